import { registerAnalyze } from './analyze.ts';
import { registerConvert } from './convert.ts';
import { registerRewrite } from './rewrite.ts';
import { registerServe } from './serve.ts';
import { registerTransform } from './transform.ts';

export const ALL_COMMANDS = [
  registerServe,
  registerConvert,
  registerRewrite,
  registerAnalyze,
  registerTransform,
];
