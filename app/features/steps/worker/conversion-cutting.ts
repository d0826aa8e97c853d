import type { Description } from '../../../../engine/convert/trace.ts';
import { integerRepresentation } from '../../../../engine/drawing/representations.ts';
import { selectRows } from '../../../../engine/model/representation.ts';
import { cartesian } from '../../../../engine/drawing/chart.ts';
import { rowLabel } from '../../../../engine/formats/names.ts';
import { drawMarks } from '../../../../engine/drawing/draw-marks.ts';
import type { Drawing, Role } from '../../../../engine/drawing/drawing.ts';
import type { LabelText } from '../../../../engine/drawing/labels.ts';
import type { Mark } from '../../../../engine/drawing/marks.ts';
import type { Mesh } from '../../../../engine/drawing/mesh.ts';
import type { Space } from '../../../../engine/drawing/space.ts';
import { sign } from '../../../../engine/numbers/integers.ts';
import { negate } from '../../../../engine/numbers/rational.ts';
import { range } from '../../../../engine/numbers/row-sets.ts';
import {
  combine,
  dot,
  toPrimitive,
  toRationals,
  type IntegerVector,
  type Vector,
} from '../../../../engine/numbers/vectors.ts';
import type { Session } from '../../../core/worker/session.ts';
import { compose, edgesOf, meshOf, MAX_DRAWN, paint, TOO_LARGE, withoutDots } from './canvas.ts';
import { isPoint, type Moment } from './conversion-words.ts';
import type { Key, StepPicture } from './step.ts';
import { pointLabel } from './wording.ts';

const MAX_LABELS = 8;
const MAX_INNER_POINTS = 300;

const LEGEND: readonly Key[] = [
  { role: 'boundary', shape: 'line', text: 'hyperplane' },
  { role: 'body', shape: 'dot', text: 'kept' },
  { role: 'touched', shape: 'dot', text: 'tight' },
  { role: 'discarded', shape: 'dot', text: 'cut' },
  { role: 'created', shape: 'dot', text: 'new' },
];

function pointMarks(
  rays: readonly IntegerVector[],
  role: Role,
  labelOf?: (point: Vector) => LabelText | undefined,
): Mark[] {
  const points = rays.filter(isPoint).map(cartesian);
  const few = points.length <= MAX_LABELS;
  return points.map((at) => ({ kind: 'point', role, at, label: few ? labelOf?.(at) : undefined }));
}

/** A set with lines has no vertices or edges that would show its generators. */
function generatorMarks({ lines, rays }: Description): Mark[] {
  const base = rays.find(isPoint);
  if (!base || lines.length === 0) return [];
  const arrow = (vector: IntegerVector, bothWays: boolean): Mark => {
    const direction = toRationals(vector.slice(1));
    return { kind: 'arrow', role: 'generator', from: cartesian(base), direction, bothWays, length: 0.5 };
  };
  return [
    ...lines.map((line) => arrow(line, true)),
    ...rays.filter((ray) => !isPoint(ray)).map((ray) => arrow(ray, false)),
    ...pointMarks(rays, 'generator'),
  ];
}

/** A ray shows as the edges that run from a vertex into the box, on which the row has the ray's sign. */
function endlessEdges(
  mesh: Mesh,
  space: Space,
  row: IntegerVector,
  side: number,
  role: Role,
): Partial<Drawing> {
  const marked = mesh.edges.map(({ ends, cut }) => {
    const [from, to] = ends.map((end) => mesh.vertices[end]).sort((a, b) => Number(a.cut) - Number(b.cut));
    if (cut || from.cut || !to.cut) return false;
    return sign(dot(row, combine(from.point[0], to.point, -to.point[0], from.point))) === side;
  });
  return { strokes: paint(mesh, space, role).strokes.filter((_, k) => marked[k]) };
}

/** A step for H input: the hyperplane, and what it does to the generators. */
export function drawCutting(session: Session, space: Space, moment: Moment): StepPicture {
  const { input } = session;
  const { phase, row, earlier, insertion } = moment;
  const shown = phase === 'meet' ? insertion.before : insertion.after;
  if (shown.rays.length > MAX_DRAWN)
    return compose(session, space, { body: [], overlay: [], legend: [], notes: [TOO_LARGE] });

  const labelOf = (point: Vector) => pointLabel(session, point);
  const direct = input.ambientDimension <= 3;
  const { lines, rays } = shown;
  const generators = rays.some(isPoint) ? [...lines, ...rays] : [];
  const mesh = meshOf(
    integerRepresentation(
      'V',
      input.ambientDimension,
      generators,
      generators.length > 0 ? range(lines.length) : [],
    ),
    space,
  );
  const inner = direct || rays.length > MAX_INNER_POINTS ? [] : pointMarks(rays, 'skeleton');
  const body = [drawMarks([...inner, ...generatorMarks(shown)], space), paint(mesh, space, 'body')];
  if (row === undefined) {
    const labels = phase === 'end' && input.ambientDimension <= 2 ? pointMarks(rays, 'body', labelOf) : [];
    return compose(session, space, { body, overlay: [drawMarks(labels, space)], legend: [] });
  }

  const vector = toPrimitive(input.rows[row]);
  const overlay: Partial<Drawing>[] = [];
  if (phase !== 'born' || input.ambientDimension < 3) {
    const halfSpace = phase !== 'born' && !input.linearity.includes(row);
    const plane: Mark = {
      kind: 'hyperplane',
      role: 'boundary',
      row: input.rows[row],
      halfSpace,
      label: rowLabel(session.document, row),
    };
    overlay.push(drawMarks([plane], space));
  }
  if (direct && insertion.cut.length > 0 && insertion.before.rays.some(isPoint)) {
    const before = selectRows(input, earlier);
    const offcut = meshOf({ ...before, rows: [...before.rows, input.rows[row].map(negate)] }, space);
    const onPlane = (corners: readonly IntegerVector[]) =>
      corners.every((corner) => dot(vector, corner) === 0n);
    const doomed = paint(offcut, space, 'discarded', (corners) => !onPlane(corners));
    overlay.push(
      ...(phase === 'meet'
        ? [{ polygons: doomed.polygons }, edgesOf(paint(offcut, space, 'upper', onPlane))]
        : [edgesOf(doomed), withoutDots(paint(mesh, space, 'created', onPlane))]),
    );
  }
  if (direct && phase === 'meet') {
    overlay.push(
      endlessEdges(mesh, space, vector, -1, 'discarded'),
      endlessEdges(mesh, space, vector, 0, 'touched'),
    );
  }
  const born = phase === 'born' ? insertion.born : [];
  const cutEdges = (direct ? [] : born)
    .filter(({ cut, ray }) => isPoint(cut) && isPoint(ray))
    .map(({ cut, ray }): Mark => ({
      kind: 'segment',
      role: 'discarded',
      from: cartesian(cut),
      to: cartesian(ray),
    }));
  const marks = [
    ...cutEdges,
    ...pointMarks(insertion.cut, 'discarded', phase === 'meet' ? labelOf : undefined),
    ...pointMarks(insertion.tight, 'touched'),
    ...pointMarks(
      born.map(({ ray }) => ray),
      'created',
      labelOf,
    ),
  ];
  overlay.push(drawMarks(marks.slice(0, MAX_DRAWN), space));
  return compose(session, space, { body, overlay, legend: phase === 'line' ? LEGEND.slice(0, 1) : LEGEND });
}
