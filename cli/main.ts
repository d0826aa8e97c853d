import { ALL_COMMANDS } from './commands/all.ts';
import { runProcess } from './process.ts';

runProcess(ALL_COMMANDS);
