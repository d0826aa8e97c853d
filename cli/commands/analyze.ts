import type { Command } from 'commander';
import type { Io } from '../io.ts';
import { registerLp } from './analyze/lp.ts';
import { registerMatrix } from './analyze/matrix.ts';
import { registerPoints } from './analyze/points.ts';
import { registerRelations } from './analyze/relations.ts';
import { registerRows } from './analyze/rows.ts';

export function registerAnalyze(program: Command, io: Io): void {
  for (const register of [registerLp, registerRows, registerPoints, registerRelations, registerMatrix]) {
    register(program, io);
  }
}
