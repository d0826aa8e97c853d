import type { Rays } from './rays.ts';

/** Slots that generate a cone: all combinations of `lines`, plus the nonnegative ones of `rays`. */
export interface Generators {
  lines: number[];
  rays: number[];
}

/**
 * Inserts a row that is not zero on some line. That line becomes a ray, on the row's positive side and last in
 * `rays`; every other generator slides along it onto the row. So the old rays gain the row in their zero sets,
 * and the new one is tight on every earlier row.
 *
 * Returns false, and changes nothing, if the row is zero on every line.
 */
export function cutLine(store: Rays, cone: Generators, row: number): boolean {
  store.select(row);
  const crossing = cone.lines.filter((slot) => store.evaluate(slot) !== 0);
  if (crossing.length === 0) return false;
  const pivot = store.choosePivot(crossing);
  const slide = (slot: number): number => {
    if (store.evaluate(slot) === 0) return slot;
    const moved = store.combine(slot, pivot);
    store.release(slot);
    return moved;
  };
  cone.lines = cone.lines.filter((slot) => slot !== pivot).map(slide);
  cone.rays = cone.rays.map(slide);
  if (store.signs[pivot] < 0) store.negate(pivot);
  cone.rays.push(pivot);
  return true;
}
