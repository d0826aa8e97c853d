import type { Kind } from '../model/representation.ts';
import { compareLexicographically } from '../numbers/vectors.ts';
import { compareGenerators } from './canonical.ts';
import type { DoubleRays } from './kernel/double-rays.ts';
import { PlainRays } from './kernel/plain-rays.ts';
import { SCALED, SMALL } from './kernel/approximation.ts';
import { SimdRays } from './kernel/simd-rays.ts';
import type { Store } from './kernel/stores.ts';

/** Two products of approximations that differ by more than this part of their size differ the same way exactly. */
const PRODUCT_ERROR = 2 ** -50;

/** Puts slots in the order of `canonicalRows`. */
export function sortForOutput(kind: Kind, rays: Store, slots: Int32Array): void {
  if (rays instanceof SimdRays) rays.sort(slots, kind);
  else slots.sort(outputOrder(kind, rays));
}

/** The approximations decide wherever they can. */
function outputOrder(kind: Kind, rays: DoubleRays): (first: number, second: number) => number {
  const { coordinates, columns } = rays;
  const compareVectors = kind === 'V' ? compareGenerators : compareLexicographically;
  const exact = rays instanceof PlainRays ? rays : undefined;
  const exactly = (first: number, second: number): number =>
    exact ? compareVectors(exact.vector(first), exact.vector(second)) : first - second;

  return (first, second) => {
    if (exact && Math.max(exact.largest[first], exact.largest[second]) >= SCALED)
      return exactly(first, second);
    const a = first * columns;
    const b = second * columns;
    let scaleA = 1;
    let scaleB = 1;
    if (kind === 'V') {
      const pointA = rays.isPoint(first);
      if (pointA !== rays.isPoint(second)) return pointA ? -1 : 1;
      if (pointA) {
        scaleA = coordinates[b];
        scaleB = coordinates[a];
      }
    }
    for (let j = kind === 'V' ? 1 : 0; j < columns; j++) {
      const left = coordinates[a + j] * scaleA;
      const right = coordinates[b + j] * scaleB;
      const size = Math.abs(left) + Math.abs(right);
      if (size >= SMALL && Math.abs(left - right) <= PRODUCT_ERROR * size) return exactly(first, second);
      if (left !== right) return left < right ? -1 : 1;
    }
    return 0;
  };
}
