import { HALF } from '../../../../engine/numbers/decimals.ts';
import { drawMarks } from '../../../../engine/drawing/draw-marks.ts';
import { BLANK, type Drawing, type Role } from '../../../../engine/drawing/drawing.ts';
import { rowLabel } from '../../../../engine/formats/names.ts';
import type { Mark } from '../../../../engine/drawing/marks.ts';
import type { Space } from '../../../../engine/drawing/space.ts';
import { pointOf } from '../../../../engine/lp/walk/ending.ts';
import { pivotOn } from '../../../../engine/lp/walk/full-tableau.ts';
import { improvingColumns, leastRatios, primalRatios } from '../../../../engine/lp/walk/rules.ts';
import type { Ending } from '../../../../engine/lp/walk/simplex.ts';
import { negate, ONE, subtract, ZERO } from '../../../../engine/numbers/rational.ts';
import { range, type RowSet } from '../../../../engine/numbers/row-sets.ts';
import {
  dot,
  equalVectors,
  lerpVectors,
  rationalDot,
  toPrimitive,
  type Vector,
} from '../../../../engine/numbers/vectors.ts';
import type { Session } from '../../../core/worker/session.ts';
import { compose, drawable, meshOf, paint, TOO_LARGE, withoutDots } from './canvas.ts';
import { isOpen, type Context } from './simplex-context.ts';
import type { Key, StepPicture } from './step.ts';
import { pointLabel } from './wording.ts';

const MAX_LINES = 24;

/** The basic point of a tableau. */
export interface Waypoint {
  readonly at: Vector;
  readonly outside: boolean;
}

interface Progress {
  /** One for each tableau of the walk. */
  readonly path: readonly Waypoint[];
  /** Of the tableau on show. The standard form has none. */
  readonly place?: number;
  readonly rows: RowSet;
}

/** Only the three coordinates that the picture shows. */
export const inShadow = (point: Vector): Vector => point.map((coordinate, j) => (j < 3 ? coordinate : ZERO));

const differ = (a: Vector, b: Vector) => !equalVectors(a, b);

function segment(role: Role, from: Vector, to: Vector, label?: string): Mark[] {
  return differ(from, to) ? [{ kind: 'segment', role, from, to, arrow: 'end', label }] : [];
}

/** With its arrowhead halfway, clear of the dots. */
function travelled({ at: from, outside }: Waypoint, to: Vector): Mark[] {
  if (!differ(from, to)) return [];
  const middle = lerpVectors(from, to, HALF);
  return [
    ...segment('path', from, middle),
    { kind: 'segment', role: 'path', from: middle, to },
    { kind: 'point', role: outside ? 'discarded' : 'path', at: from },
  ];
}

/** Each improving column's edge, as far as the ratio test lets it go. */
function choiceMarks({ form, names, stage }: Context, point: Vector): Mark[] {
  return improvingColumns(stage).flatMap((column) => {
    const line = leastRatios(primalRatios(stage.tableau, column)).at(0);
    if (line === undefined) return [];
    const to = inShadow(pointOf(form, pivotOn(stage.tableau, { line, column })));
    return segment('created', point, to, `${names.columns[column]} enters`);
  });
}

function endMarks(context: Context, ending: Ending, point: Vector): Mark[] {
  const ray = (role: Role, direction: Vector, label: string): Mark[] => [
    { kind: 'arrow', role, from: point, direction, length: 1.1, label },
  ];
  if (ending.status === 'unbounded') return ray('created', ending.direction, 'for ever');
  if (ending.status === 'open')
    return context.hints > 0 && context.stage.side === 'primal'
      ? choiceMarks(context, point).slice(0, MAX_LINES)
      : [];
  const other = ending.status === 'optimal' && ending.alternative;
  if (!other) return [];
  if ('direction' in other) return ray('optimal', other.direction, 'all optimal');
  const to = inShadow(other.point);
  if (!differ(point, to)) return [];
  return [
    { kind: 'segment', role: 'optimal', from: point, to },
    { kind: 'point', role: 'optimum', at: to, label: pointLabel(context.session, other.point) },
  ];
}

function pathMarks(context: Context, { path, place }: Progress): Mark[] {
  const { session, form, stage } = context;
  const { move } = stage;
  const { at, outside } = path[place ?? 0];
  const marks = range(place ?? 0).flatMap((k) => travelled(path[k], path[k + 1].at));
  const ending = place !== undefined && move.kind === 'end' ? move.ending : undefined;
  if (place !== undefined && 'pivot' in move) marks.push(...segment('created', at, path[place + 1].at));
  if (ending) marks.push(...endMarks(context, ending, at));
  const role = ending?.status === 'optimal' ? 'optimum' : outside ? 'discarded' : 'incoming';
  return [...marks, { kind: 'point', role, at, label: pointLabel(session, pointOf(form, stage.tableau)) }];
}

function inputMesh(session: Session, space: Space) {
  const conversion = session.solved(drawable);
  return conversion && meshOf(conversion, space);
}

/** The path so far, the coming pivot, and the rows that it is about. */
export function drawWalk(context: Context, space: Space, progress: Progress): StepPicture {
  const { session, form, stage, hints } = context;
  const { path, place, rows } = progress;
  const { input } = session;
  const { ambientDimension, objective } = input;
  const mesh = session.solved(inputMesh, space);
  const { outside } = path[place ?? 0];
  const plane = (row: number, role: Role, halfSpace: boolean): Mark => {
    const label = role === 'context' ? undefined : rowLabel(session.document, row);
    return { kind: 'hyperplane', role, row: input.rows[row], halfSpace, label };
  };
  // Points outside the polyhedron lie where the lines of its rows cross.
  const arrangement =
    path.some((point) => point.outside) && ambientDimension === 2 && input.rows.length <= MAX_LINES
      ? range(input.rows.length)
      : [];
  const asFacet = !outside && ambientDimension === 3 && mesh;
  const facets = (asFacet ? rows : []).map((row): Drawing => {
    const vector = toPrimitive(input.rows[row]);
    return mesh
      ? withoutDots(paint(mesh, space, 'upper', (corners) => corners.every((at) => dot(vector, at) === 0n)))
      : BLANK;
  });
  const marks = [
    ...arrangement.map((row) => plane(row, 'context', false)),
    ...(asFacet ? [] : rows.slice(0, MAX_LINES)).map((row) =>
      plane(row, 'boundary', outside && !input.linearity.includes(row)),
    ),
  ];
  // Which way is uphill would give a student's choice away, and phase one does not go by it.
  const isUndisclosed = stage.turn !== undefined && (place === undefined || (isOpen(stage) && hints === 0));
  if (objective && !isUndisclosed && (stage.goal === 'objective' || stage.goal === 'big-m')) {
    const { coefficients, sense } = objective;
    const point = pointOf(form, stage.tableau);
    const level = coefficients.with(0, subtract(coefficients[0], rationalDot(coefficients, [ONE, ...point])));
    const uphill = sense === 'maximize' ? coefficients : coefficients.map(negate);
    if (ambientDimension === 2) marks.push({ kind: 'hyperplane', role: 'level', row: level });
    marks.push({ kind: 'gradient', role: 'probe', row: uphill, from: point, length: 0.3 });
  }
  marks.push(...pathMarks(context, progress));
  const isConflict = stage.move.kind === 'end' && !isOpen(stage);
  const leaving = isConflict ? 'rows in conflict' : outside ? 'row made tight' : 'blocking row';
  const legend: Key[] = [
    { role: 'discarded', shape: 'dot', text: 'outside the region' },
    { role: 'path', shape: 'line', text: 'path so far' },
    { role: 'created', shape: 'line', text: 'pivot' in stage.move ? 'this pivot' : 'improving edge' },
    { role: 'optimal', shape: 'line', text: 'optimal points' },
    { role: 'boundary', shape: 'line', text: leaving },
    { role: 'upper', shape: 'area', text: leaving },
    { role: 'probe', shape: 'line', text: 'objective' },
  ];
  return compose(session, space, {
    body: mesh ? [paint(mesh, space, 'body')] : [],
    overlay: [...facets, drawMarks(marks, space)],
    legend,
    notes: [!mesh && TOO_LARGE],
  });
}
