import type { Arithmetic } from '../numbers/arithmetic.ts';
import { bitLength } from '../numbers/integers.ts';
import type { Rational } from '../numbers/rational.ts';
import type { Vector } from '../numbers/vectors.ts';

const SAMPLE = 256;
const PASSES = 4;
/** An entry this many bits below the largest of both its row and its column looks like rounding noise. */
const NOISE_BITS = 44;

/** log2 of the magnitude, to within 1 however long the number is; -Infinity for 0. */
export function binaryOrder({ num, den }: Rational): number {
  if (num === 0n) return -Infinity;
  const order = Math.log2(Math.abs(Number(num) / Number(den)));
  return Number.isFinite(order) ? order : bitLength(num) - bitLength(den);
}

function median(values: readonly number[]): number {
  const sorted = Float64Array.from(values).sort();
  return sorted.length === 0 ? 0 : (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * For each column, the power of two that brings its typical entry level with the rest of its row. A change of
 * units alters no sign, so this only decides how often doubles are good enough, and a sample of rows will do.
 * In floating point, an entry within the tolerance counts as zero, and is never magnified to look like more.
 */
export function columnExponents(rows: readonly Vector[], columns: number, arithmetic: Arithmetic): number[] {
  const count = Math.min(rows.length, SAMPLE);
  const orders = Array.from({ length: count }, (_, k) =>
    rows[Math.floor((k * rows.length) / count)].map(binaryOrder),
  );
  const exponents = new Array<number>(columns).fill(0);
  const columnTops = exponents.map((_, j) => Math.max(...orders.map((row) => row[j])));
  const zero = arithmetic.kind === 'float' ? Math.log2(arithmetic.tolerance) : -Infinity;
  const supports = orders.map((row) => {
    const top = Math.max(...row);
    return [...row.keys()].filter(
      (j) => row[j] > Math.max(Math.min(top, columnTops[j]) - NOISE_BITS, Math.min(top, 0) + zero),
    );
  });
  for (let pass = 0; pass < PASSES; pass++) {
    const deficits = exponents.map((): number[] => []);
    supports.forEach((support, k) => {
      if (support.length < 2) return;
      const level = support.reduce((sum, j) => sum + orders[k][j] + exponents[j], 0) / support.length;
      for (const j of support) deficits[j].push(level - orders[k][j]);
    });
    deficits.forEach((values, j) => (exponents[j] = Math.round(median(values))));
  }
  return exponents;
}
