import type { Shape } from '../../../engine/convert/conversion.ts';
import { count, list } from '../../../engine/formats/words.ts';
import { range } from '../../../engine/numbers/row-sets.ts';

/** Null where the faces have not been counted. */
export type FVector = readonly (number | null)[];

/** The entries that the conversion alone gives. */
export function knownFVector({ dimension, lines, points, facets }: Shape): FVector {
  return range(Math.max(0, dimension)).map((k) =>
    k < lines ? 0 : k === lines ? points : k === dimension - 1 ? facets : null,
  );
}

function nounOf(k: number, dimension: number): string {
  if (k === 0) return 'vertex';
  if (k === dimension - 1) return 'facet';
  if (k === 1) return 'edge';
  return k === dimension - 2 ? 'ridge' : `${k}-face`;
}

/** `12 edges`, or `edges` if they have not been counted. */
export function facesInWords(fVector: FVector, k: number): string {
  const [amount, noun] = [fVector[k], nounOf(k, fVector.length)];
  return amount === null ? `${noun}s` : count(amount, noun);
}

const MAX_SPELLED_OUT = 5;

/** `8 vertices, 12 edges and 6 facets`. Of a long f-vector, only the faces that have names of their own. */
export function fVectorInWords(fVector: FVector): string {
  const { length } = fVector;
  const isTold = (k: number) => fVector[k] && (length <= MAX_SPELLED_OUT || k <= 1 || k >= length - 2);
  return list(
    range(length)
      .filter(isTold)
      .map((k) => facesInWords(fVector, k)),
  );
}
