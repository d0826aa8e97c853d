// The picture of the graphical method: each constraint's whole line, seen from the origin.
import type { Representation } from '../../model/representation.ts';
import {
  add,
  compare,
  divide,
  integer,
  magnitude,
  multiply,
  negate,
  ONE,
  subtract,
  ZERO,
} from '../../numbers/rational.ts';
import { toPrimitive, type IntegerVector } from '../../numbers/vectors.ts';
import type { Drawing, Hue, Stroke } from '../drawing.ts';
import { largerOf, spanOf, type Landmarks } from '../frame.ts';
import type { Mark } from '../marks.ts';

export interface ConstraintLine {
  readonly row: number;
  readonly hue: Hue;
  readonly isStrict: boolean;
}

/** The origin is left out of view if it would make the picture this many times as large as the region. */
const MAX_DISTANCE = integer(25n);
/** Where a line meets an axis is shown, if that is within this many times the region's reach along it. */
const MAX_INTERCEPT = integer(2n);

const ORIGIN: IntegerVector = [1n, 0n, 0n];

/** The region's landmarks, the origin, and the intercepts by which one would draw the lines by hand. */
export function roomForLines(
  own: Landmarks,
  { rows }: Representation,
  lines: readonly ConstraintLine[],
): Landmarks {
  const spans = [0, 1].map((j) => spanOf(own.points, j));
  const size = spans.map(([low, high]) => subtract(high, low)).reduce(add);
  const reaches = spans.map((span) => span.map(magnitude).reduce(largerOf));
  if (own.points.length > 1 && compare(reaches.reduce(add), multiply(size, MAX_DISTANCE)) > 0) return own;
  const intercepts = lines.flatMap(({ row }) =>
    [0, 1].flatMap((j) => {
      if (rows[row][j + 1].num === 0n) return [];
      const at = negate(divide(rows[row][0], rows[row][j + 1]));
      const isOnOwnSide = at.num > 0n ? spans[j][1].num > 0n : spans[j][0].num < 0n;
      const isNear = isOnOwnSide && compare(magnitude(at), multiply(reaches[j], MAX_INTERCEPT)) <= 0;
      return isNear ? [toPrimitive([ONE, ZERO, ZERO].with(j + 1, at))] : [];
    }),
  );
  return { ...own, points: [...own.points, ORIGIN, ...intercepts] };
}

export function constraintMarks(
  { rows }: Representation,
  lines: readonly ConstraintLine[],
  labelOf: (line: ConstraintLine) => string | undefined,
): Mark[] {
  return lines.map((line) => ({
    kind: 'hyperplane',
    role: `${line.isStrict ? 'strict' : 'constraint'}-${line.hue}`,
    link: { kind: 'inequality', row: line.row },
    row: rows[line.row],
    label: labelOf(line),
  }));
}

/**
 * Marks the edges that lie on a strict row.
 *
 * @param isLined their whole lines are drawn dashed, and two rows of dashes would fill each other's gaps
 */
export function withOpenEdges(
  drawing: Drawing,
  isStrict: (row: number) => boolean,
  isLined: boolean,
): Drawing {
  const isOpen = ({ role, link, cut }: Stroke) =>
    role === 'body' && !cut && link?.kind === 'face' && link.inequalities.some(isStrict);
  if (!drawing.strokes.some(isOpen)) return drawing;
  const role = isLined ? 'lined' : 'open';
  return {
    ...drawing,
    strokes: drawing.strokes.map((stroke) => (isOpen(stroke) ? { ...stroke, role } : stroke)),
  };
}
