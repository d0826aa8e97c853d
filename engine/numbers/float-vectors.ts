/*
 * Vectors of two or three doubles, for pictures. Import the module as `vec`.
 * The exact ones in ./vectors.ts have the same verbs.
 */

type Triple = readonly [number, number, number];
export type FloatVector = readonly [number, number] | Triple;

/** Of the same length as V, whatever its entries. */
type Like<V extends FloatVector> = { readonly [Axis in keyof V]: number };

/** `a + t b`. */
export function addScaled<V extends FloatVector>(a: V, b: Like<V>, t: number): Like<V> {
  const [x, y] = [a[0] + t * b[0], a[1] + t * b[1]];
  return (a.length === 2 ? [x, y] : [x, y, a[2] + t * (b as Triple)[2]]) as FloatVector as Like<V>;
}

export function add<V extends FloatVector>(a: V, b: Like<V>): Like<V> {
  return addScaled(a, b, 1);
}

export function subtract<V extends FloatVector>(a: V, b: Like<V>): Like<V> {
  return addScaled(a, b, -1);
}

/** Adding zero turns -0 into 0, which keeps angles and printed numbers free of it. */
export function scale<V extends FloatVector>(a: V, factor: number): Like<V> {
  return a.map((entry) => entry * factor + 0) as unknown as Like<V>;
}

/** `a` at t = 0, and `b` at t = 1. */
export function lerp<V extends FloatVector>(a: V, b: Like<V>, t: number): Like<V> {
  return addScaled(a, addScaled(b as V, a as Like<V>, -1), t);
}

export function midpoint<V extends FloatVector>(a: V, b: Like<V>): Like<V> {
  return lerp(a, b, 0.5);
}

export function dot<V extends FloatVector>(a: V, b: Like<V>): number {
  const plane = a[0] * b[0] + a[1] * b[1];
  return a.length === 2 ? plane : plane + a[2] * (b as Triple)[2];
}

export function cross(a: Triple, b: Triple): Triple {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function length(a: FloatVector): number {
  return a.length === 2 ? Math.hypot(a[0], a[1]) : Math.hypot(a[0], a[1], a[2]);
}

export function distance<V extends FloatVector>(a: V, b: Like<V>): number {
  return length(subtract(a, b) as FloatVector);
}

/** The zero vector stays. */
export function normalize<V extends FloatVector>(a: V): Like<V> {
  return scale(a, 1 / (length(a) || 1));
}
