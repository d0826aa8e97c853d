import { compareGenerators, toRow } from '../../../../engine/convert/canonical.ts';
import { replayInsertion, traceConversion } from '../../../../engine/convert/trace.ts';
import type { Birth, Description, Insertion, NamedOrder } from '../../../../engine/convert/trace.ts';
import { landmarksOf } from '../../../../engine/drawing/representations.ts';
import type { Representation } from '../../../../engine/model/representation.ts';
import type { Landmarks } from '../../../../engine/drawing/frame.ts';
import { range, toRowSet } from '../../../../engine/numbers/row-sets.ts';
import { opposite, toPrimitive, unitVector, type IntegerVector } from '../../../../engine/numbers/vectors.ts';
import type { Session } from '../../../core/worker/session.ts';
import { outputKind, type Written } from '../../../core/worker/writing.ts';
import { chartFor, collectPoints, NO_LANDMARKS, spaceFor, withNear } from './canvas.ts';
import { drawCutting } from './conversion-cutting.ts';
import { drawGrowing } from './conversion-growing.ts';
import { isPoint, tellConversion, TRACE_LIMIT, type Moment } from './conversion-words.ts';
import type { Group, Step } from './step.ts';
import { group, writeRow } from './wording.ts';

/** An intermediate vertex this many times farther out than the answer's own is still in the frame. */
const REACH = 3.2;
/** Room for the part of a ray that a facet of the answer cuts off. */
const MARGIN = 0.3;

function typedLandmarks({ rows, linearity, ambientDimension }: Representation): Landmarks {
  const vectors = rows.map(toPrimitive);
  const points = vectors.filter(isPoint);
  const directions = [...vectors, ...linearity.map((row) => opposite(vectors[row]))].filter(
    ([lead]) => lead === 0n,
  );
  return { points: points.length > 0 ? points : [unitVector(ambientDimension + 1, 0)], directions };
}

function traceOf({ input, options }: Session, order: NamedOrder) {
  const points: IntegerVector[] = [];
  const { insertions, conversion } = traceConversion(input, order, {
    work: TRACE_LIMIT.work,
    limits: { rays: TRACE_LIMIT.size },
    onProgress: options.onProgress,
    onBorn: input.kind === 'H' ? collectPoints(points) : undefined,
  });
  const answer = conversion && input.kind === 'H' ? landmarksOf(conversion) : NO_LANDMARKS;
  const chart = chartFor(input);
  const space =
    input.kind === 'H'
      ? spaceFor(chart, withNear(chart, answer, points, REACH), MARGIN)
      : spaceFor(chart, typedLandmarks(input));
  // For each insertion, the first of its steps. A row that cuts takes two.
  const starts: number[] = [];
  let next = 1;
  for (const { effect } of insertions) {
    starts.push(next);
    next += effect === 'cut' ? 2 : 1;
  }
  return { insertions, conversion, space, starts, count: next + 1 };
}

function insertionAt({ input }: Session, order: NamedOrder, index: number): Insertion {
  return replayInsertion(input, order, index);
}

/** What there is before the first row, or without any. */
function opening({ input }: Session): Insertion {
  const [origin, ...lines] = range(input.ambientDimension + 1).map((axis, _, { length }) =>
    unitVector(length, axis),
  );
  const all: Description = input.kind === 'H' ? { lines, rays: [origin] } : { lines: [], rays: [] };
  return { before: all, after: all, kept: [], tight: [], cut: [], born: [] };
}

function groupsOf(session: Session, { phase, insertion, conversion }: Moment): Group[] {
  const kind = outputKind(session);
  const text = (ray: IntegerVector, linear = false) => writeRow(session, kind, toRow(kind, ray), linear);
  const listed = (title: string, role: Group['role'], rays: readonly IntegerVector[], linear = false) =>
    group(title, role, kind === 'V' ? rays.toSorted(compareGenerators) : rays, (ray) => ({
      text: text(ray, linear),
    }));
  const [lines, rays, cut, tight] =
    kind === 'V'
      ? ['Lines', 'Points and rays', 'Cut', 'Tight']
      : ['Equations', 'Facets', 'Visible', 'Coplanar'];
  if (phase === 'end' && conversion) {
    const { rows, linearity } = conversion.outputSize;
    const answer = (row: number) => ({
      text: writeRow(session, kind, conversion.outputRow(row), row < linearity),
    });
    return [
      ...group(lines, undefined, range(linearity), answer),
      ...group(rays, 'body', range(rows).slice(linearity), answer),
    ];
  }
  const { after, born } = insertion;
  const linear = listed(lines, undefined, after.lines, true);
  const sorted = [...listed(tight, 'touched', insertion.tight), ...listed('Kept', 'body', insertion.kept)];
  if (phase === 'meet') return [...listed(cut, 'discarded', insertion.cut), ...sorted, ...linear];
  if (phase !== 'born') return [...listed(rays, 'body', after.rays), ...linear];
  const both = (first: IntegerVector, second: IntegerVector, opening: string, link: string): Written => {
    const [a, b] = [text(first), text(second)];
    const phrase = (one: string, other: string) => `${opening} ${one} ${link} ${other}`;
    return {
      exact: phrase(a.exact, b.exact),
      rounded: (a.rounded ?? b.rounded) && phrase(a.rounded ?? a.exact, b.rounded ?? b.exact),
    };
  };
  const parents = ({ cut, kept }: Birth) => {
    if (kind === 'H') return both(cut, kept, 'from', 'and');
    const [first, second] = [cut, kept].sort(compareGenerators);
    return isPoint(first) && !isPoint(second)
      ? both(first, second, 'from', 'along')
      : both(first, second, 'between', 'and');
  };
  const births = group('New', 'created', born, (birth) => ({ text: text(birth.ray), note: parents(birth) }));
  return [...births, ...sorted, ...linear];
}

export function conversionStep(session: Session, order: NamedOrder, wanted: number): Step {
  const { insertions, conversion, space, starts, count } = session.solved(traceOf, order);
  const index = Math.min(wanted, count - 1);
  const place = starts.findLastIndex((start) => start <= index);
  const isEnd = index === count - 1;
  const current = isEnd || place < 0 ? undefined : insertions[place];
  const phaseOf = (): Moment['phase'] => {
    if (!current) return isEnd ? 'end' : 'start';
    if (current.effect === 'cut') return index === starts[place] ? 'meet' : 'born';
    return current.effect === 'line' ? 'line' : 'meet';
  };
  const inserted = insertions.slice(0, place + 1).map(({ row }) => row);
  const moment: Moment = {
    phase: phaseOf(),
    row: current?.row,
    earlier: current ? inserted.slice(0, -1) : inserted,
    insertion: place < 0 ? opening(session) : session.solved(insertionAt, order, place),
    conversion,
    peak: insertions.reduce((most, { size }) => Math.max(most, size), 0),
  };
  return {
    index,
    count,
    ...tellConversion(session, moment),
    rows: current ? [current.row] : [],
    others: isEnd ? [] : toRowSet(moment.earlier),
    picture: (session.input.kind === 'H' ? drawCutting : drawGrowing)(session, space, moment),
    groups: groupsOf(session, moment),
    inserted: inserted.length - Number(moment.phase === 'meet' && current?.effect === 'cut'),
  };
}
