import { HALF } from '../../../../engine/numbers/decimals.ts';
import { drawMarks } from '../../../../engine/drawing/draw-marks.ts';
import { BLANK, type Drawing, type Role } from '../../../../engine/drawing/drawing.ts';
import { rowLabel } from '../../../../engine/formats/names.ts';
import type { Mark } from '../../../../engine/drawing/marks.ts';
import type { Space } from '../../../../engine/drawing/space.ts';
import { improvingEdges } from '../../../../engine/lp/walk/primal.ts';
import { add, compare, negate } from '../../../../engine/numbers/rational.ts';
import { range, type RowSet } from '../../../../engine/numbers/row-sets.ts';
import {
  addScaledVector,
  dot,
  lerpVectors,
  toPrimitive,
  type Vector,
} from '../../../../engine/numbers/vectors.ts';
import type { Session } from '../../../core/worker/session.ts';
import { compose, drawable, meshOf, paint, TOO_LARGE, withoutDots } from './canvas.ts';
import { namesOf } from './simplex-names.ts';
import { heldDirection, isPrimal, type Position } from './simplex-words.ts';
import type { Key, StepPicture } from './step.ts';
import { pointLabel } from './wording.ts';

const MAX_LINES = 24;

const differ = (a: Vector, b: Vector) => a.some((entry, j) => compare(entry, b[j]) !== 0);

function segment(role: Role, from: Vector, to: Vector, label?: string): Mark[] {
  return differ(from, to) ? [{ kind: 'segment', role, from, to, arrow: 'end', label }] : [];
}

/** With its arrowhead halfway, clear of the dots. */
function travelled(from: Vector, to: Vector): Mark[] {
  if (!differ(from, to)) return [];
  const middle = lerpVectors(from, to, HALF);
  return [
    ...segment('path', from, middle),
    { kind: 'segment', role: 'path', from: middle, to },
    { kind: 'point', role: 'path', at: from },
  ];
}

function choiceMarks(session: Session, { dictionary }: Position): Mark[] {
  const { point } = dictionary;
  return improvingEdges(dictionary).flatMap(({ step, direction, leaving }) => {
    if (!step) return [];
    const to = addScaledVector(point, direction, step);
    return segment('created', point, to, `${session.cached(namesOf).of(leaving)} enters`);
  });
}

/** `path` ends with the point after the coming pivot, if there is one. */
function pathMarks(session: Session, path: readonly Vector[], position: Position): Mark[] {
  const { index, dictionary, pivot, end } = position;
  const { point } = dictionary;
  const marks = range(index).flatMap((k) => travelled(path[k], path[k + 1]));
  if (pivot) marks.push(...segment('created', path[index], path[index + 1]));
  if (end?.status === 'open') marks.push(...choiceMarks(session, position));
  if (end?.status === 'unbounded')
    marks.push({
      kind: 'arrow',
      role: 'created',
      from: point,
      direction: end.direction,
      length: 1.1,
      label: 'for ever',
    });
  const held = pivot && heldDirection(dictionary);
  if (held)
    marks.push({ kind: 'arrow', role: 'shot', from: point, direction: held, label: 'improving direction' });
  const role = end?.status === 'optimal' ? 'optimum' : 'incoming';
  return [...marks, { kind: 'point', role, at: point, label: pointLabel(session, point) }];
}

function inputMesh(session: Session, space: Space) {
  const conversion = session.solved(drawable);
  return conversion && meshOf(conversion, space);
}

/** The path so far, the coming pivot, and the rows that it is about. */
export function drawWalk(
  session: Session,
  space: Space,
  path: readonly Vector[],
  position: Position | undefined,
  rows: RowSet,
): StepPicture {
  const { input } = session;
  const { ambientDimension, objective } = input;
  const mesh = session.solved(inputMesh, space);
  const outside = !position || !isPrimal(position.rule);
  const plane = (row: number, role: Role, halfSpace: boolean): Mark => {
    const label = role === 'context' ? undefined : rowLabel(session.document, row);
    return { kind: 'hyperplane', role, row: input.rows[row], halfSpace, label };
  };
  // Points outside the polyhedron lie where the lines of its rows cross.
  const arrangement =
    outside && ambientDimension === 2 && input.rows.length <= MAX_LINES ? range(input.rows.length) : [];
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
  if (objective && position) {
    const { coefficients, sense } = objective;
    const { point, value } = position.dictionary;
    const level = coefficients.with(0, add(coefficients[0], negate(value)));
    const uphill = sense === 'maximize' ? coefficients : coefficients.map(negate);
    if (ambientDimension === 2) marks.push({ kind: 'hyperplane', role: 'level', row: level });
    marks.push(
      { kind: 'gradient', role: 'probe', row: uphill, from: point, length: 0.3 },
      ...pathMarks(session, path, position),
    );
  }
  const leaving = position?.pivot ? (outside ? 'row made tight' : 'blocking row') : 'rows in conflict';
  const legend: Key[] = [
    { role: 'path', shape: 'line', text: 'path so far' },
    { role: 'created', shape: 'line', text: position?.pivot ? 'this pivot' : 'improving edge' },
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
