import { convert } from '../../convert/convert.ts';
import { FacetryError } from '../../errors.ts';
import type { Representation } from '../../model/representation.ts';
import * as vec from '../../numbers/float-vectors.ts';
import type { RowSet } from '../../numbers/row-sets.ts';
import { toRationals } from '../../numbers/vectors.ts';
import { integerSlices, mixedIntegerHull } from '../../transform/integer-slices.ts';
import { latticePoints } from '../../transform/lattice-points.ts';
import { boxRows } from '../frame.ts';
import type { Mark } from '../marks.ts';
import { isIdentity, type Space } from '../space.ts';

/** More would run together. Slices are lines or planes. */
const MAX_SHOWN = { pointsInPlane: 2000, pointsInSpace: 700, slices: 150 };
/** The hull is made from the two ends of each run of lattice points, or from each slice. */
const MAX_FOR_HULL = { runs: 3000, slices: 300 };
/** A flat view may show more than its box, by this many units of the frame on each side. */
const FLAT_MARGIN = [1, 1, 0] as const;

function unlessTooLarge<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof FacetryError && error.code === 'limit') return undefined;
    throw error;
  }
}

/** All of a polytope, and of any other polyhedron the part in view. */
function boundedPart(system: Representation, { chart, frame, box }: Space): Representation | undefined {
  if (convert(system).shape.bounded) return system;
  if (!isIdentity(chart)) return undefined;
  const window =
    frame.axes.length === 3
      ? box
      : { low: vec.subtract(box.low, FLAT_MARGIN), high: vec.add(box.high, FLAT_MARGIN) };
  const walls = boxRows(frame.axes.slice(0, system.ambientDimension), window);
  return { ...system, rows: [...system.rows, ...walls.map((wall) => toRationals(wall))] };
}

/** Where the integer variables are whole in H rows: points, or slices if some are continuous. Nothing if too many. */
export function latticeMarks(system: Representation, integers: RowSet, space: Space): Mark[] | undefined {
  const part = boundedPart(system, space);
  if (!part) return undefined;
  return unlessTooLarge(() => {
    if (integers.length < system.ambientDimension) {
      const slices = integerSlices(part, integers, { limits: { rays: MAX_SHOWN.slices } });
      // The view picks the slices, and each then runs on as far as the polyhedron does.
      const linearity = [...system.linearity, ...integers.map((_, k) => system.rows.length + k)];
      return slices.map(({ rows }): Mark => {
        const set = { ...system, rows: [...system.rows, ...rows.slice(-integers.length)], linearity };
        return { kind: 'polyhedron', role: 'integer-slice', set };
      });
    }
    const rays = system.ambientDimension < 3 ? MAX_SHOWN.pointsInPlane : MAX_SHOWN.pointsInSpace;
    const found = latticePoints(part, { limits: { rays } });
    return (found.status === 'finite' ? found.points : []).map((at): Mark => ({
      kind: 'point',
      role: 'lattice',
      at,
    }));
  });
}

/** Nothing if it would take too long. */
export function integerHullMarks(system: Representation, integers: RowSet): Mark[] | undefined {
  const rays = integers.length < system.ambientDimension ? MAX_FOR_HULL.slices : MAX_FOR_HULL.runs;
  const set = unlessTooLarge(() => mixedIntegerHull(system, integers, { limits: { rays } }).representation);
  return set && (set.rows.length > 0 ? [{ kind: 'polyhedron', role: 'integer-hull', set }] : []);
}
