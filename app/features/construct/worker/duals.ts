import { BLANK, mergeDrawings, type Drawing } from '../../../../engine/drawing/drawing.ts';
import type { Labeller } from '../../../../engine/drawing/labels.ts';
import type { Mark } from '../../../../engine/drawing/marks.ts';
import { linkToPartners } from '../../../../engine/drawing/overlays/dual.ts';
import { conesAtVertices, drawFan, fanSpace } from '../../../../engine/drawing/overlays/fan.ts';
import { ZERO } from '../../../../engine/numbers/rational.ts';
import type { Vector } from '../../../../engine/numbers/vectors.ts';
import { roundCentring } from '../../../../engine/transform/centring.ts';
import { normalFan } from '../../../../engine/transform/normal-fan.ts';
import { polar } from '../../../../engine/transform/polar.ts';
import type { Session } from '../../../core/worker/session.ts';
import { writeDirection } from '../../../core/worker/writing.ts';
import { count, list } from '../../../../engine/formats/words.ts';
import { fitTogether, paneOf, roomFor } from './panes.ts';
import { outcomeOf, ownSubject, subjectOf, type Subject } from './subjects.ts';
import { Refusal, type Built, type Pane } from './task.ts';
import { labellerOf } from '../../../parts/worker/scene-shown.ts';

/** Linking walks both face lattices, which grow quickly with the dimension. */
const MAX_LINKED_DIMENSIONS = 5;
/** Vertices and facets together. */
const MAX_FAN_FACES = 1500;

const polarOf = ({ input, options }: Session) => polar(input, options);

/** A translation that makes the origin interior: a round one if there is one nearby, since the text will show it. */
export function centring(session: Session): Vector | undefined {
  const found = session.solved(polarOf);
  return 'translation' in found
    ? roundCentring(session.input, found.translation, session.options)
    : undefined;
}

function paneWithOrigin(subject: Subject, label: Labeller): Pane {
  const at = subject.variables.map(() => ZERO);
  const origin: Mark = { kind: 'point', role: 'interior', at, label: '0' };
  const direct = fitTogether([subject]);
  return paneOf(subject, label, direct ? { room: roomFor([subject], [at]), marks: [origin] } : {});
}

function linkedPane(
  pane: Pane,
  { conversion: dual }: Subject,
  { conversion: original }: Subject,
): Pane | undefined {
  const { picture } = pane;
  if (!picture || !dual || !original || original.shape.dimension > MAX_LINKED_DIMENSIONS) return undefined;
  return {
    ...pane,
    links: 'dual',
    picture: { ...picture, drawing: linkToPartners(picture.drawing, dual, original) },
  };
}

export function buildPolar(session: Session): Built {
  const found = session.solved(polarOf);
  const [original, dual] = [ownSubject(session), subjectOf(session, 'Polar of A', found.representation)];
  const holdsOrigin = found.origin === 'interior' || found.origin === 'boundary';
  const [own, pane] = [original, dual].map((one) => paneWithOrigin(one, labellerOf(session)));
  const linked = holdsOrigin ? linkedPane(pane, dual, original) : undefined;
  const linking = linked
    ? 'Point at a face in either picture to see its partner in the other.'
    : `Faces are linked to their partners up to dimension ${MAX_LINKED_DIMENSIONS}, where both can be drawn.`;
  return {
    ...outcomeOf(session, dual),
    notes: holdsOrigin ? [linking] : [],
    offCentre:
      'translation' in found
        ? {
            origin: found.origin,
            translation: writeDirection(session, session.solved(centring) ?? found.translation),
          }
        : undefined,
    panes: () => [own, linked ?? pane],
  };
}

export function buildFan(session: Session): Built {
  const { ambientDimension } = session.input;
  if (ambientDimension > 3 || ambientDimension === 0) {
    throw new Refusal(
      `The fan is drawn for 1 to 3 variables, and A has ${ambientDimension}. ` +
        'The command “facetry normal-fan” lists its cones in any dimension.',
    );
  }
  const { conversion, options } = session;
  const { dimension, bounded, points, facets } = conversion.shape;
  if (dimension < 0) throw new Refusal('The empty set has no faces, and so no normal fan.');
  if (points + facets > MAX_FAN_FACES)
    throw new Refusal(
      `With ${count(points, 'vertex')} and ${count(facets, 'facet')}, the fan is too fine to draw.`,
    );

  const fan = normalFan(conversion, options);
  const original = ownSubject(session);
  const sizes = [1, 2, 3].flatMap((k) => {
    const cones = fan.cones.filter((cone) => cone.dimension === k).length;
    if (cones === 0) return [];
    return k > 1
      ? `${count(cones, 'cone')} of dimension ${k}`
      : count(cones, fan.lines.length > 0 ? 'line' : 'ray');
  });
  return {
    sentence: sizes.length > 0 ? `A fan of ${list(sizes)}` : 'A fan of the origin alone',
    notes: [
      bounded
        ? 'The cones cover every direction, because A is bounded.'
        : 'An objective outside every cone grows without bound on A.',
      'Point at a face to see its cone, or at a cone to see its face.',
    ],
    panes: (label) => fanPanes(original, drawFan(conversion, fan, label), label),
  };
}

function fanPanes(original: Subject, drawing: Drawing, label: Labeller): Pane[] {
  const { ambientDimension } = original.set;
  // With a scale for each axis, the normals would not look perpendicular to their facets.
  const own = paneOf(original, label, {
    equalScales: true,
    margin: ambientDimension === 2 ? 0.34 : undefined,
  });
  const corners = ambientDimension === 2 && own.picture ? conesAtVertices(drawing, own.picture) : [];
  const space = fanSpace(ambientDimension);
  return [
    { ...own, overlay: mergeDrawings([{ polygons: corners }]) },
    {
      legend: [{ role: 'cone', name: 'Normal fan of A' }],
      picture: { lens: { kind: 'direct' }, space, drawing, dimension: ambientDimension, clipped: false },
      overlay: BLANK,
      links: 'dual',
    },
  ];
}
