import type { Command } from 'commander';
import type { Io } from '../io.ts';
import { registerCheck } from './analyze/check.ts';
import { registerDuality } from './analyze/duality.ts';
import { registerLp } from './analyze/lp.ts';
import { registerMatrix } from './analyze/matrix.ts';
import { registerPoints } from './analyze/points.ts';
import { registerRanges } from './analyze/ranges.ts';
import { registerRelations } from './analyze/relations.ts';
import { registerRows } from './analyze/rows.ts';

export function registerAnalyze(program: Command, io: Io): void {
  for (const register of [
    registerLp,
    registerRanges,
    registerCheck,
    registerDuality,
    registerRows,
    registerPoints,
    registerRelations,
    registerMatrix,
  ]) {
    register(program, io);
  }
}
