import { linearForm } from '../../../../engine/formats/describe-row.ts';
import { defaultVariables } from '../../../../engine/formats/variables.ts';
import type { Mark } from '../../../../engine/drawing/marks.ts';
import { supportOf, type Vector } from '../../../../engine/numbers/vectors.ts';
import { affineImage } from '../../../../engine/transform/affine.ts';
import { integerHull, latticePoints } from '../../../../engine/transform/lattice-points.ts';
import { recessionCone } from '../../../../engine/transform/recession.ts';
import type { Session } from '../../../core/worker/session.ts';
import { resultNotation, writeDirection, writePoint } from '../../../core/worker/writing.ts';
import { count } from '../../../../engine/formats/words.ts';
import { readMap } from './operands.ts';
import { beforeAndAfter, fitTogether, paneOf, roomFor } from './panes.ts';
import { outcomeOf, ownSubject, subjectOf, withinLimits } from './subjects.ts';
import { Refusal, type Built, type MapText } from './task.ts';

const MAX_LATTICE_POINTS = 200_000;
const MAX_DRAWN_POINTS = 2500;
const MAX_WRITTEN_VARIABLES = 6;

/** A map into the same space keeps its names, and so does one that only picks out some of the variables. */
function imageVariables(variables: readonly string[], matrix: readonly Vector[]): readonly string[] {
  if (matrix.length === variables.length) return variables;
  const picked = matrix.flatMap((row) => {
    const [j, ...more] = supportOf(row);
    return more.length === 0 && j >= 0 && row[j].num === row[j].den ? variables[j] : [];
  });
  return new Set(picked).size === matrix.length ? picked : defaultVariables(matrix.length);
}

export function buildAffineImage(session: Session, typed: MapText): Built {
  const { variables } = session.document;
  const map = readMap(typed, variables);
  const names = imageVariables(variables, map.matrix);
  const { representation } = affineImage(session.input, map, session.options);
  const image = subjectOf(session, 'Image of A', representation, names);
  const forms = map.matrix.map((row, i) =>
    linearForm(row, resultNotation(session, { variables }), map.offset[i]),
  );
  return {
    ...outcomeOf(session, image),
    notes:
      variables.length > MAX_WRITTEN_VARIABLES
        ? []
        : [`(${variables.join(', ')}) goes to (${forms.join(', ')}).`],
    panes: (label) => beforeAndAfter([ownSubject(session)], image, label),
  };
}

export function buildRecessionCone(session: Session): Built {
  const { representation } = recessionCone(session.input, session.options);
  const cone = subjectOf(session, 'Recession cone of A', representation);
  return {
    ...outcomeOf(session, cone),
    notes: cone.conversion?.shape.dimension === 0 ? ['A is bounded, so the cone is the origin alone.'] : [],
    panes: (label) => [ownSubject(session), cone].map((one) => paneOf(one, label)),
  };
}

function findLatticePoints({ input, options }: Session) {
  const work = { ...options, limits: { rays: MAX_LATTICE_POINTS } };
  const both = withinLimits(() => ({
    found: latticePoints(input, work),
    hull: integerHull(input, work).representation,
  }));
  if (both) return both;
  throw new Refusal(`A is too large: the search stops at ${count(MAX_LATTICE_POINTS, 'lattice point')}.`);
}

export function buildIntegerHull(session: Session): Built {
  const { found, hull } = session.solved(findLatticePoints);
  const [own, result] = [ownSubject(session), subjectOf(session, 'Integer hull', hull)];
  const { sentence, ...outcome } = outcomeOf(session, result, [session.document]);
  const points = found.status === 'finite' ? found.points : [];
  const tooMany = points.length > MAX_DRAWN_POINTS;
  const marks = (tooMany ? [] : points).map((at): Mark => ({ kind: 'point', role: 'lattice', at }));
  const both = [own, result];
  const notes = [
    found.status === 'infinite' &&
      `They include ${writePoint(session, found.point).exact}, and every point reached from there by steps of ${writeDirection(session, found.direction).exact}.`,
    tooMany && 'They are too many to draw.',
    `Their hull: ${sentence.charAt(0).toLowerCase()}${sentence.slice(1).replace(/\.$/, '')}.`,
  ];
  return {
    ...outcome,
    sentence:
      found.status === 'finite' ? count(points.length, 'lattice point') : 'Infinitely many lattice points',
    notes: notes.filter((note) => note !== false),
    panes: (label) =>
      fitTogether(both)
        ? [paneOf(result, label, { room: roomFor(both), beside: [[own, 'second-outline']], marks })]
        : both.map((one) => paneOf(one, label)),
  };
}
