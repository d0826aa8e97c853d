/** A place or direction in a frame, where the shape has a size near 1. Unused coordinates are 0. */
export type Position = readonly [number, number, number];

export const CENTRE: Position = [0, 0, 0];

export function toPosition([x = 0, y = 0, z = 0]: readonly number[]): Position {
  return [x, y, z];
}

/** `a + t b`. */
export function along(a: Position, b: Position, t = 1): Position {
  return [a[0] + t * b[0], a[1] + t * b[1], a[2] + t * b[2]];
}

export function between(a: Position, b: Position, t = 0.5): Position {
  return along(a, along(b, a, -1), t);
}

export function inner(a: Position, b: Position): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Position, b: Position): Position {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The zero vector stays. */
export function normalized(a: Position): Position {
  return along(CENTRE, a, 1 / (Math.hypot(...a) || 1));
}

export function meanOf(positions: readonly Position[]): Position {
  return positions.reduce((sum, position) => along(sum, position, 1 / positions.length), CENTRE);
}

export interface Bounds {
  readonly low: Position;
  readonly high: Position;
}

export function boundsOf(positions: readonly Position[]): Bounds {
  const extreme = (pick: (a: number, b: number) => number) =>
    toPosition(
      CENTRE.map((_, j) => positions.reduce((best, at) => pick(best, at[j]), positions[0]?.[j] ?? 0)),
    );
  return { low: extreme(Math.min), high: extreme(Math.max) };
}
