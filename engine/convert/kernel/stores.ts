import type { Arithmetic } from '../../numbers/arithmetic.ts';
import { FloatRays } from './float-rays.ts';
import { PlainRays } from './plain-rays.ts';
import type { RowTable } from './row-table.ts';
import { SCALED } from './approximation.ts';
import { SimdRays } from './simd-rays.ts';
import { simdOrPlain } from './webassembly.ts';

export type Store = FloatRays | PlainRays | SimdRays;

/** An instance of WebAssembly costs about as much as this many coordinates of new rays in TypeScript. */
const WORTH_AN_INSTANCE = 5000;

export function createStore(table: RowTable, arithmetic: Arithmetic, simd = false): Store {
  if (arithmetic.kind === 'float') return new FloatRays(table, arithmetic.tolerance);
  const plain = () => new PlainRays(table);
  return simd && table.norms.every((norm) => norm < SCALED)
    ? simdOrPlain(() => new SimdRays(table), plain)
    : plain();
}

/** By the upper bound theorem, m rows in d + 1 columns give at most 2 C(m - ceil(d/2), floor(d/2)) rays. */
export function mayRepaySimd({ length, columns }: RowTable): boolean {
  let rays = 2;
  for (let k = 0; k < (columns - 1) >> 1; k++) rays *= Math.max(1, (length - (columns >> 1) - k) / (k + 1));
  return (rays + length + columns ** 2) * columns > WORTH_AN_INSTANCE;
}
