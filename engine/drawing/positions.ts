import * as vec from '../numbers/float-vectors.ts';

/** A place or direction in a frame, where the shape has a size near 1. Unused coordinates are 0. */
export type Position = readonly [number, number, number];

export const CENTRE: Position = [0, 0, 0];

export function toPosition([x = 0, y = 0, z = 0]: readonly number[]): Position {
  return [x, y, z];
}

export function meanOf(positions: readonly Position[]): Position {
  return positions.reduce((sum, position) => vec.addScaled(sum, position, 1 / positions.length), CENTRE);
}

export interface Bounds {
  readonly low: Position;
  readonly high: Position;
}

export function boundsOf(positions: readonly Position[]): Bounds {
  const [low, high] = [0, 1].map(() => [...(positions[0] ?? CENTRE)]);
  for (const at of positions) {
    for (let j = 0; j < 3; j++) {
      low[j] = Math.min(low[j], at[j]);
      high[j] = Math.max(high[j], at[j]);
    }
  }
  return { low: toPosition(low), high: toPosition(high) };
}
