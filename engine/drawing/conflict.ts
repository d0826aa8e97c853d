import { selectRows, type Representation } from '../model/representation.ts';
import * as vec from '../numbers/float-vectors.ts';
import type { RowSet } from '../numbers/row-sets.ts';
import { toPrimitive } from '../numbers/vectors.ts';
import { chartDimension } from './chart.ts';
import { drawMarks } from './draw-marks.ts';
import { chooseFrame } from './frame.ts';
import { lookAtConflict } from './lens.ts';
import type { Mark } from './marks.ts';
import type { Picture, PictureOptions } from './picture.ts';
import { landmarksOf } from './representations.ts';
import { imageOf } from './image.ts';

/**
 * Why a set is empty. The rows are an irreducible contradiction, so all but the last still allow something.
 * That region is drawn, with the last row's half-space facing away from it.
 *
 * Undefined for one row that is false everywhere, and if three dimensions cannot show the contradiction.
 */
export function drawConflict(
  system: Representation,
  conflict: RowSet,
  nameOf: (rows: RowSet) => string,
  options: PictureOptions = {},
): Picture | undefined {
  const look = lookAtConflict(
    conflict.map((row) => toPrimitive(system.rows[row])),
    system.ambientDimension,
  );
  if (!look || conflict.length < 2) return undefined;
  const { lens, chart } = look;
  const without = (left: number) =>
    selectRows(
      system,
      conflict.filter((row) => row !== left),
    );
  const parts = conflict.map((row) => landmarksOf(imageOf(without(row), chart)));
  const landmarks = {
    points: parts.flatMap(({ points }) => points),
    directions: parts.at(-1)?.directions ?? [],
  };
  const { frame, box: fitted } = chooseFrame(landmarks, chartDimension(chart), { ...options, margin: 0.3 });
  // The rows may meet far outside a frame that is held, and planes that reached so far would fill the view.
  const box = options.hold ? { low: vec.scale(frame.extent, -1), high: frame.extent } : fitted;
  const space = { frame, box, chart, anchor: vec.midpoint(box.low, box.high) };

  const others = conflict.slice(0, -1);
  const planes = (chartDimension(chart) === 3 && conflict.length > 2 ? conflict.slice(-1) : conflict).map(
    (row): Mark => ({
      kind: 'hyperplane',
      role: 'conflict',
      link: { kind: 'inequality', row },
      label: nameOf([row]),
      row: system.rows[row],
      halfSpace: !system.linearity.includes(row),
    }),
  );
  const allowed: Mark[] =
    others.length > 1 || !system.linearity.includes(others[0])
      ? [
          {
            kind: 'polyhedron',
            role: 'allowed',
            set: selectRows(system, others),
            label: `allowed by ${nameOf(others)}`,
          },
        ]
      : [];
  const drawing = drawMarks([...allowed, ...planes], space);
  const edgeOn = drawing.polygons.findLast(({ role }) => role === 'conflict')?.normal;
  return { lens, space, drawing, dimension: -1, clipped: false, edgeOn };
}
