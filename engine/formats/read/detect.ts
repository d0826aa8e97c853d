import { INPUT_FORMATS, type InputFormat } from '../document.ts';
import { readAlgebra } from './algebra/algebra.ts';
import { readGenerators } from './algebra/generators.ts';
import { CODE_READERS } from './code/readers.ts';
import { readNormaliz } from './geometry/normaliz.ts';
import { readMesh } from './geometry/off.ts';
import { readPanda } from './geometry/panda.ts';
import { readPorta } from './geometry/porta.ts';
import { guessFormat, type Guess } from './guess-format.ts';
import { readPolyhedra } from './polyhedra.ts';
import type { Read, Reader } from './reader.ts';
import { readLpSolve } from './solver/lp-solve.ts';
import { readLp } from './solver/lp.ts';
import { readMps } from './solver/mps.ts';
import { readTable } from './table.ts';

const READERS: Record<InputFormat, Read> = {
  algebra: readAlgebra,
  generators: readGenerators,
  table: readTable,
  polyhedra: readPolyhedra,
  normaliz: readNormaliz,
  panda: readPanda,
  porta: readPorta,
  off: readMesh,
  mps: readMps,
  'lp-solve': readLpSolve,
  lp: readLp,
  ...CODE_READERS,
};

export function readerOf(format: InputFormat | undefined): Required<Guess> | undefined {
  return format && INPUT_FORMATS.includes(format) ? { format, read: READERS[format] } : undefined;
}

export function detectFormat(reader: Reader): Required<Guess> {
  const { format, read = READERS[format] } = guessFormat(reader);
  return { format, read };
}
