import type { Command } from 'commander';
import type { Io } from '../io.ts';
import { registerConstructions } from './transform/constructions.ts';
import { registerFaces } from './transform/faces.ts';
import { registerGenerate } from './transform/generate.ts';
import { registerLattice } from './transform/lattice.ts';
import { registerProjection } from './transform/projection.ts';

export function registerTransform(program: Command, io: Io): void {
  for (const register of [
    registerProjection,
    registerFaces,
    registerConstructions,
    registerLattice,
    registerGenerate,
  ]) {
    register(program, io);
  }
}
