import { hasPoint } from '../../../../engine/convert/homogenize.ts';
import { generatorOf } from '../../../../engine/formats/describe-row.ts';
import { selectRows } from '../../../../engine/model/representation.ts';
import { rowName } from '../../../../engine/formats/names.ts';
import { drawMarks } from '../../../../engine/drawing/draw-marks.ts';
import { BLANK, type Drawing, type Role } from '../../../../engine/drawing/drawing.ts';
import type { LabelText } from '../../../../engine/drawing/labels.ts';
import type { Mark } from '../../../../engine/drawing/marks.ts';
import type { Space } from '../../../../engine/drawing/space.ts';
import { ZERO, type Rational } from '../../../../engine/numbers/rational.ts';
import { complement, toRowSet } from '../../../../engine/numbers/row-sets.ts';
import { dot, type IntegerVector } from '../../../../engine/numbers/vectors.ts';
import type { Session } from '../../../core/worker/session.ts';
import { compose, edgesOf, meshOf, MAX_DRAWN, paint, TOO_LARGE, withoutDots } from './canvas.ts';
import type { Moment } from './conversion-words.ts';
import type { Key, StepPicture } from './step.ts';
import { pointLabel } from './wording.ts';

const MAX_LOOSE_POINTS = 400;

function legendFor(dimension: number): Key[] {
  const shape = dimension === 3 ? 'area' : 'line';
  return [
    { role: 'incoming', shape: 'dot', text: 'coming in' },
    { role: 'discarded', shape, text: 'visible' },
    { role: 'touched', shape, text: 'coplanar' },
    { role: 'horizon', shape: dimension === 3 ? 'line' : 'dot', text: 'horizon' },
    { role: 'created', shape, text: 'new' },
    { role: 'redundant', shape: 'dot', text: 'still to come' },
  ];
}

const onOneOf = (facets: readonly IntegerVector[]) => (corners: readonly IntegerVector[]) =>
  facets.some((facet) => corners.every((corner) => dot(facet, corner) === 0n));

/** A step for V input, in the primal: the point, the facets that it sees, and those that rise from the horizon. */
export function drawGrowing(session: Session, space: Space, moment: Moment): StepPicture {
  const { input } = session;
  const { phase, row, earlier, insertion } = moment;
  const { before, after, cut, tight, kept, born } = insertion;
  const isPointRow = (other: number) => input.rows[other][0].num > 0n;
  const reached = row === undefined ? earlier : [...earlier, row];
  const first = reached.find(isPointRow);
  const origin = hasPoint(input) ? undefined : new Array<Rational>(input.ambientDimension).fill(ZERO);
  const base = first === undefined ? origin : generatorOf(input.rows[first], false).coordinates;
  const markOf = (other: number, role: Role, label?: LabelText): Mark => {
    const { coordinates } = generatorOf(input.rows[other], false);
    if (isPointRow(other)) return { kind: 'point', role, at: coordinates, label };
    return {
      kind: 'arrow',
      role,
      from: base,
      direction: coordinates,
      bothWays: input.linearity.includes(other),
      label,
    };
  };

  const tooLarge = Math.max(before.rays.length, after.rays.length) > MAX_DRAWN;
  const hullOf = (rows: readonly number[]) =>
    meshOf(selectRows(input, tooLarge || (hasPoint(input) && !rows.some(isPointRow)) ? [] : rows), space);
  const mesh = hullOf(phase === 'meet' ? earlier : reached);
  const crowded = input.rows.length > MAX_LOOSE_POINTS;
  const waiting = complement(toRowSet(reached), input.rows.length).filter(isPointRow);
  const loose = crowded
    ? []
    : [
        ...waiting.map((other) => markOf(other, 'redundant')),
        ...earlier.map((other) => markOf(other, isPointRow(other) ? 'skeleton' : 'generator')),
      ];

  const overlay: Drawing[] = [];
  if (input.ambientDimension <= 3 && (phase === 'meet' || phase === 'born')) {
    const old = phase === 'meet' ? mesh : hullOf(earlier);
    // The facets of a segment are its ends, and only there do dots stand for facets.
    const facets = (drawing: Drawing) => (mesh.dimension > 1 ? withoutDots(drawing) : drawing);
    const [isVisible, isUnseen] = [onOneOf(cut), onOneOf([...kept, ...tight])];
    const visible = paint(old, space, 'discarded', isVisible);
    const horizon = paint(old, space, 'horizon', (corners) => isVisible(corners) && isUnseen(corners));
    overlay.push(
      phase === 'meet' ? facets(visible) : edgesOf(visible),
      facets(paint(mesh, space, 'touched', onOneOf(tight))),
      phase === 'born' ? facets(paint(mesh, space, 'created', onOneOf(born.map(({ ray }) => ray)))) : BLANK,
      old.dimension === 3 ? withoutDots(horizon) : horizon,
    );
    const [apex] =
      row === undefined || phase === 'born' ? [] : drawMarks([markOf(row, 'incoming')], space).dots;
    const sightLines = apex
      ? horizon.dots.map(({ at }) => ({ role: 'context' as const, from: apex.at, to: at }))
      : [];
    overlay.push({ ...BLANK, strokes: sightLines });
  }
  if (row !== undefined) {
    const { coordinates } = generatorOf(input.rows[row], false);
    const label = rowName(session.document, row) ?? pointLabel(session, coordinates);
    overlay.push(drawMarks([markOf(row, 'incoming', label)], space));
  }
  return compose(session, space, {
    body: [drawMarks(loose, space), paint(mesh, space, 'body')],
    overlay,
    legend: legendFor(mesh.dimension),
    notes: [tooLarge && TOO_LARGE, crowded && 'Points that are not vertices are too many to draw.'],
  });
}
