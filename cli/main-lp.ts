// A bundle of its own for MPS files, since loading the other commands and readers takes longer than most programs.
import { registerLp } from './commands/analyze/lp.ts';
import { runProcess } from './process.ts';

runProcess([registerLp]);
