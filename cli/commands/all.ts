import { polyhedronText, rowKey, rowNamesJson } from '../output.ts';
import type { CommandGroup } from '../program.ts';
import { registerAnalyze } from './analyze.ts';
import { registerConvert } from './convert.ts';
import { registerRewrite } from './rewrite.ts';
import { registerServe } from './serve.ts';
import { registerTransform } from './transform.ts';

export const ALL_COMMANDS: readonly CommandGroup[] = [
  registerServe,
  (program, io) => registerConvert(program, io, { polyhedronText, rowKey, rowNamesJson }),
  registerRewrite,
  registerAnalyze,
  registerTransform,
];
