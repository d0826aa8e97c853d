import type { Conversion } from '../../../../engine/convert/conversion.ts';
import { hasPoint } from '../../../../engine/convert/homogenize.ts';
import type { Insertion } from '../../../../engine/convert/trace.ts';
import { rowLabel } from '../../../../engine/formats/names.ts';
import type { IntegerVector } from '../../../../engine/numbers/vectors.ts';
import type { Session } from '../../../core/worker/session.ts';
import { count, list } from '../../../../engine/formats/words.ts';
import type { Telling } from './step.ts';
import { countIs, MAX_QUOTED, rowTitle, typedRow } from './wording.ts';

/** A step is found by replay, so the whole run must stay quick. */
export const TRACE_LIMIT = { work: 400_000_000, size: 20_000 };

/** One step of the double description method. */
export interface Moment {
  /** A row uses up a line in one step. Any other first meets the rays, and then if it cuts, new ones are born. */
  readonly phase: 'start' | 'line' | 'meet' | 'born' | 'end';
  readonly row?: number;
  /** The rows inserted before it. */
  readonly earlier: readonly number[];
  readonly insertion: Insertion;
  /** The answer, unless the run passed the limit. */
  readonly conversion?: Conversion;
  readonly peak: number;
}

export const isPoint = ([lead]: IntegerVector) => lead > 0n;

function counted(parts: readonly (readonly [number, string])[]): string {
  return list(parts.filter(([amount]) => amount > 0).map(([amount, noun]) => count(amount, noun)));
}

function generators(rays: readonly IntegerVector[], lines: number, withLines = false): string {
  const points = rays.filter(isPoint).length;
  return counted([
    [points, lines > 0 ? 'point' : 'vertex'],
    [rays.length - points, 'ray'],
    [withLines ? lines : 0, 'line'],
  ]);
}

const areOr = (amount: number, none: string) =>
  amount === 0 ? none : `${count(amount)} ${amount === 1 ? 'is' : 'are'}`;

function cutting(session: Session, { phase, insertion }: Moment, row: number): Telling {
  const { before, after, kept, tight, cut, born } = insertion;
  const lines = after.lines.length;
  const name = rowTitle(session, row);
  const title = `${name} comes in`;
  const typed = typedRow(session, row);
  const [subject, text] =
    typed.length > MAX_QUOTED ? [name, rowLabel(session.document, row)] : [typed, typed];
  const empty = { tone: 'danger', text: 'Empty' } as const;
  if (!before.rays.some(isPoint)) {
    const sentence = `No point is left for ${text} to cut; the method only goes on with the directions of the cone, which generate nothing without one.`;
    return { title, sentence, callout: empty };
  }
  const emptied = !after.rays.some(isPoint);
  const left = generators(after.rays, lines, true);
  if (session.input.linearity.includes(row)) {
    if (emptied)
      return {
        title,
        sentence: `${subject} contradicts the equations before it: no point is left.`,
        callout: empty,
      };
    return phase === 'line'
      ? {
          title,
          sentence: `The equation ${text} takes away one line and moves the rest onto its hyperplane, which leaves ${left}.`,
        }
      : { title, sentence: `The equation ${text} follows from those before it, so nothing changes.` };
  }
  if (phase === 'line') {
    const sentence = `${subject} cuts a line in half: that line becomes a ray and the other generators slide along it onto the hyperplane, which leaves ${left}.`;
    return { title, sentence };
  }
  if (cut.length === 0) {
    const touching = tight.length > 0 ? ` (${generators(tight, lines)} on its hyperplane)` : '';
    const sentence = `Every generator already satisfies ${text}${touching}, so nothing changes.`;
    return { title, sentence, callout: { tone: 'warning', text: 'Redundant' } };
  }
  if (phase === 'meet') {
    const sentence = `${subject} cuts off ${generators(cut, lines)}; of the other generators ${areOr(tight.length, 'none is')} tight and ${areOr(kept.length, 'none is')} kept.`;
    return { title, sentence };
  }
  const cuts = `${name} cuts`;
  if (emptied)
    return {
      title: cuts,
      sentence: 'Every point has been cut off, so the polyhedron is empty.',
      callout: empty,
    };
  if (born.length === 0) {
    return {
      title: cuts,
      sentence: `No edge joins a cut generator to a kept one, so nothing new appears, which leaves ${left}.`,
    };
  }
  const fresh = generators(
    born.map(({ ray }) => ray),
    lines,
  );
  return {
    title: cuts,
    sentence: `Each edge from a cut generator to a kept one gives a new one on the hyperplane: ${fresh}, for ${left} in all.`,
  };
}

function growing(session: Session, { phase, insertion, earlier }: Moment, row: number): Telling {
  const { input } = session;
  const { after, kept, tight, cut, born } = insertion;
  const name = rowTitle(session, row);
  const title = `${name} comes in`;
  const isPointRow = (other: number) => input.rows[other][0].num > 0n;
  const text = typedRow(session, row);
  const subject = text.length > MAX_QUOTED ? name : `The ${text.startsWith('(') ? 'point ' : ''}${text}`;
  if (hasPoint(input) && !earlier.some(isPointRow)) {
    return isPointRow(row)
      ? { title, sentence: `${subject} is the first point, and gives a hull with ${hullText(after)}.` }
      : {
          title,
          sentence: `${subject} is noted, but generates nothing until there is a point to start from.`,
        };
  }
  if (phase === 'line') {
    const dimension = input.ambientDimension - after.lines.length;
    return {
      title,
      sentence: `${subject} leaves the affine hull so far, so the dimension rises to ${dimension}, with ${hullText(after)}.`,
    };
  }
  if (cut.length === 0) {
    const place =
      tight.length > 0 ? `lies on ${count(tight.length, 'facet')} and violates none` : 'violates no facet';
    return {
      title,
      sentence: `${subject} ${place}, so nothing changes.`,
      callout: { tone: 'warning', text: 'Redundant' },
    };
  }
  if (phase === 'meet') {
    const sentence = `${subject} sees ${count(cut.length, 'facet')}, whose ${cut.length === 1 ? 'inequality' : 'inequalities'} it violates; of the others ${areOr(tight.length, 'none is')} coplanar and ${areOr(kept.length, 'none is')} kept.`;
    return { title, sentence };
  }
  const goes = cut.length === 1 ? 'The visible facet goes' : 'The visible facets go';
  const rise =
    born.length === 0
      ? 'nothing new rises'
      : `${count(born.length, 'new facet')} ${born.length === 1 ? 'rises' : 'rise'}`;
  const stretched = tight.length > 0 ? ` and ${countIs(tight.length, 'coplanar facet')} extended` : '';
  return {
    title: `${name} joins the hull`,
    sentence: `${goes}; ${rise} from the horizon${stretched}, for ${count(after.rays.length, 'facet')} in all.`,
  };
}

function hullText({ lines, rays }: Insertion['after']): string {
  return (
    counted([
      [lines.length, 'equation'],
      [rays.length, 'facet'],
    ]) || 'no constraint at all'
  );
}

function ending({ input }: Session, { conversion, earlier, peak }: Moment): Telling {
  if (!conversion) {
    return {
      title: 'Stopped',
      sentence: `The walk-through stops after ${count(earlier.length)} of ${count(input.rows.length, 'row')}, at its limit of ${count(TRACE_LIMIT.size)} intermediate generators or facets, or ${count(TRACE_LIMIT.work / 1e6)} million operations; another order may get further.`,
      callout: { tone: 'warning', text: 'Limit' },
    };
  }
  const { dimension, points, rays, lines, facets, equations } = conversion.shape;
  if (dimension < 0) {
    const sentence = 'There is no point, so the polyhedron is empty.';
    return { title: 'Done', sentence, callout: { tone: 'danger', text: 'Empty' } };
  }
  const answer =
    input.kind === 'H'
      ? counted([
          [points, lines > 0 ? 'point' : 'vertex'],
          [rays, 'ray'],
          [lines, 'line'],
        ])
      : counted([
          [equations, 'equation'],
          [facets, 'facet'],
        ]) || 'no constraint at all';
  const detour =
    peak > (input.kind === 'H' ? points + rays : facets)
      ? `, after as many as ${count(peak)} on the way`
      : '';
  return { title: 'Done', sentence: `Every row is in: the polyhedron has ${answer}${detour}.` };
}

export function tellConversion(session: Session, moment: Moment): Telling {
  const { input } = session;
  if (moment.phase === 'end') return ending(session, moment);
  if (moment.row !== undefined) return (input.kind === 'H' ? cutting : growing)(session, moment, moment.row);
  const start =
    input.kind === 'H'
      ? `the whole space, generated by ${generators(moment.insertion.after.rays, 1)}${input.ambientDimension > 0 ? ` and ${count(input.ambientDimension, 'line')}` : ''}, and cut it down`
      : `${hasPoint(input) || input.rows.length === 0 ? 'the empty set' : 'the origin, the apex of the cone'}, and grow the hull`;
  const first = input.kind === 'H' ? 'cut a line' : 'raise the dimension';
  return { title: 'Start', sentence: `Begin with ${start} one row at a time; rows that ${first} go first.` };
}
