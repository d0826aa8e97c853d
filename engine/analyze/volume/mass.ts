import { gcd } from '../../numbers/integers.ts';
import type { Rational } from '../../numbers/rational.ts';
import { primitive, type IntegerVector } from '../../numbers/vectors.ts';

/**
 * A weighted family of vertex lists, as `sums / denominator`. Entry 0 is the total weight, and entry j the
 * weighted sum of coordinate j over all their vertices. One denominator spares a gcd for each entry.
 */
export interface Mass {
  readonly sums: IntegerVector;
  readonly denominator: bigint;
}

export function scaleMass({ sums, denominator }: Mass, { num, den }: Rational): Mass {
  return { sums: sums.map((sum) => sum * num), denominator: denominator * den };
}

/** Appends a vertex to every list. */
export function withVertex({ sums, denominator }: Mass, vertex: IntegerVector): Mass {
  const lead = vertex[0];
  return {
    sums: sums.map((sum, j) => (j === 0 ? sum * lead : sum * lead + sums[0] * vertex[j])),
    denominator: denominator * lead,
  };
}

export function addMasses(a: Mass, b: Mass): Mass {
  const common = gcd(a.denominator, b.denominator);
  const [forA, forB] = [b.denominator / common, a.denominator / common];
  return { sums: a.sums.map((sum, j) => sum * forA + b.sums[j] * forB), denominator: a.denominator * forA };
}

export function reduceMass(mass: Mass): Mass {
  const [denominator, ...sums] = primitive([mass.denominator, ...mass.sums]);
  return { sums, denominator };
}
