import { drawMarks } from '../../../../engine/drawing/draw-marks.ts';
import type { Role } from '../../../../engine/drawing/drawing.ts';
import type { Mark } from '../../../../engine/drawing/marks.ts';
import { negate } from '../../../../engine/numbers/rational.ts';
import type { Vector } from '../../../../engine/numbers/vectors.ts';
import { compose, drawable, edgesOf, meshOf, paint, TOO_LARGE, withoutDots } from './canvas.ts';
import { cutText, type Cutting } from './cutting-words.ts';
import { closedSystem, integerCanvas, LATTICE_KEYS } from './integer-canvas.ts';
import type { Key, StepPicture } from './step.ts';
import { pointLabel } from './wording.ts';

const LEGEND: readonly Key[] = [
  { role: 'boundary', shape: 'line', text: 'cut' },
  { role: 'discarded', shape: 'area', text: 'cut away' },
  { role: 'incoming', shape: 'dot', text: 'basic point' },
  { role: 'integer-optimum', shape: 'dot', text: 'integer optimum' },
  ...LATTICE_KEYS,
];

/** The region as the cuts have left it, with the cut that is being made and what it takes away. */
export function drawCuts({ session, walk, stage }: Cutting): StepPicture {
  const { space, isDirect, lattice, note } = session.solved(integerCanvas);
  const system = session.solved(closedSystem);
  const whole = session.solved(drawable);
  const { move, point } = stage;
  const ending = move.kind === 'end' ? move.ending.status : undefined;
  const hasPoint = ending !== 'infeasible' && ending !== 'unbounded-relaxation';
  const role = ending === 'optimal' ? 'integer-optimum' : 'incoming';
  const marks: Mark[] = hasPoint
    ? [{ kind: 'point', role, at: point, label: pointLabel(session, point) }]
    : [];
  if (!whole || !isDirect) {
    const body = whole ? [paint(meshOf(whole, space), space, 'body')] : [];
    return compose(session, space, {
      body,
      overlay: [drawMarks(marks, space)],
      legend: LEGEND,
      notes: [!whole && TOO_LARGE],
    });
  }
  const cuts = walk.cuts.slice(0, stage.cuts + (move.kind === 'derive' ? 1 : 0));
  const rows = cuts.map(({ row }) => row);
  const current = move.kind === 'derive' || move.kind === 'pivot' ? cuts.at(-1) : undefined;
  const region = (more: readonly Vector[], shown: Role) =>
    withoutDots(paint(meshOf({ ...system, rows: [...system.rows, ...more] }, space), space, shown));
  const earlier = system.ambientDimension === 2 ? cuts.filter((cut) => cut !== current) : [];
  marks.unshift(...earlier.map(({ row }): Mark => ({ kind: 'hyperplane', role: 'context', row })));
  if (current)
    marks.unshift({
      kind: 'hyperplane',
      role: 'boundary',
      row: current.row,
      near: point,
      label: cutText(session, current),
    });
  return compose(session, space, {
    body: [region(rows, 'body')],
    overlay: [
      edgesOf(paint(meshOf(whole, space), space, 'first-outline')),
      ...(current ? [region([...rows.slice(0, -1), current.row.map(negate)], 'discarded')] : []),
      lattice,
      drawMarks(marks, space),
    ],
    legend: LEGEND,
    notes: [note],
  });
}
