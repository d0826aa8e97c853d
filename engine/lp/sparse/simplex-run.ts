import { NONE, type IndexedVector } from './compressed.ts';

/** How a run in doubles is carried out. These affect speed, and never an answer. */
export interface SimplexRun {
  /** How far a value may be outside its bounds, and a reduced cost on the wrong side of zero. */
  readonly tolerance: number;
  /** The least magnitude of a pivot. */
  readonly minPivot: number;
  /** Accounts for one pivot, with a guess at how many remain. False when it is time to give up. */
  readonly proceed: (remaining: number) => boolean;
}

/** A number in [1, 2) with no pattern, the same each time, so that perturbed ratios do not tie. */
export function jitter(variable: number): number {
  const mixed = Math.imul(variable + 1, 0x9e3779b1);
  return 1 + (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 8) / 2 ** 24;
}

/** Takes from a list of merits the place with the greatest, for the given weights. `NONE` if all are zero. */
export function bestOf(merits: IndexedVector, weights: Float64Array): number {
  merits.prune();
  const { index, value, count } = merits;
  let best = NONE;
  let most = 0;
  for (let k = 0; k < count; k++) {
    const place = index[k];
    if (value[place] > most * weights[place]) {
      most = value[place] / weights[place];
      best = place;
    }
  }
  return best;
}
