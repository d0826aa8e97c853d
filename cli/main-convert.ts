// A bundle of its own, since loading all the other commands takes longer than most conversions.
import { registerConvert } from './commands/convert.ts';
import { runProcess } from './process.ts';

runProcess([registerConvert]);
