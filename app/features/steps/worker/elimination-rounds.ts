import { rowLabel } from '../../../../engine/formats/names.ts';
import type { HRepresentation, Representation } from '../../../../engine/model/representation.ts';
import { complement, range, toRowSet, type RowSet } from '../../../../engine/numbers/row-sets.ts';
import type {
  FourierCombination,
  FourierEvent,
} from '../../../../engine/transform/projection/fourier-events.ts';
import type { FourierResult, FourierSplit } from '../../../../engine/transform/projection/fourier-events.ts';
import { rowsAfter } from '../../../../engine/transform/projection/fourier.ts';
import { eliminate } from '../../../../engine/transform/projection/project.ts';
import type { Session } from '../../../core/worker/session.ts';

/** Of one round, before the redundant ones are dropped. */
export const MAX_ROWS = 2000;

export interface Source {
  /** `budget` or `row 3` of the text, or `B2` for the second combination of the second round. */
  readonly name: string;
  /** Its row in the text, unless it is a combination. */
  readonly typed?: number;
  /** The rows of the text that it is a combination of. */
  readonly origins: RowSet;
}

/** The elimination of one variable. */
export interface Round {
  readonly split: FourierSplit;
  readonly combinations: readonly FourierCombination[];
  readonly result: FourierResult;
  /** For each row of the split system, and for each of the combined one. */
  readonly sources: readonly Source[];
  readonly combinedSources: readonly Source[];
}

class Stop extends Error {}

/** Returns nothing if the observer stops the run. */
function watch(session: Session, variables: readonly number[], stops: (event: FourierEvent) => boolean) {
  const observer = (event: FourierEvent) => {
    if (stops(event)) throw new Stop();
  };
  try {
    return eliminate(session.input, variables, { observer, onProgress: session.options.onProgress })
      .representation;
  } catch (error) {
    if (error instanceof Stop) return undefined;
    throw error;
  }
}

export interface Rounds {
  /** The number of combinations in each round that was made. */
  readonly sizes: readonly number[];
  /** After those rounds, in the coordinates of the text. */
  readonly system: Representation;
  /** The engine's answer in the variables that are left, or else the number of rows that were too many. */
  readonly answer: Representation | number;
}

export function countRounds(session: Session, variables: readonly number[]): Rounds {
  const sizes: number[] = [];
  let system = session.input as HRepresentation;
  let rows = 0;
  const answer = watch(session, variables, (event) => {
    if (event.type === 'combination') sizes[sizes.length - 1]++;
    else if (event.type === 'result') system = event.system;
    else if ((rows = rowsAfter(event)) > MAX_ROWS) return true;
    else sizes.push(0);
    return false;
  });
  return { sizes, system, answer: answer ?? rows };
}

const letterOf = (round: number) => String.fromCharCode(65 + (round % 26)).repeat(1 + Math.floor(round / 26));

/** Runs again to the end of one round, and keeps only that. */
export function replayRound(session: Session, variables: readonly number[], wanted: number): Round {
  let sources = range(session.input.rows.length).map((row): Source => ({
    name: rowLabel(session.document, row),
    typed: row,
    origins: [row],
  }));
  const taken = new Set(sources.map(({ name }) => name));
  const unused = (name: string): string => (taken.has(name) ? unused(`${name}′`) : name);
  let split: FourierSplit;
  let combinations: FourierCombination[] = [];
  const found: Round[] = [];
  let round = 0;
  watch(session, variables, (event) => {
    if (event.type === 'split') [split, combinations] = [event, []];
    if (event.type === 'combination') combinations.push(event);
    if (event.type !== 'result') return false;
    const made = combinations.map(({ rows }, k) => ({
      name: unused(`${letterOf(round)}${k + 1}`),
      origins: toRowSet(rows.flatMap((row) => sources[row].origins)),
    }));
    const combinedSources = [...split.zero.map((row) => sources[row]), ...made];
    if (round++ === wanted) found.push({ split, combinations, result: event, sources, combinedSources });
    sources = complement(event.redundant, combinedSources.length).map((row) => combinedSources[row]);
    return found.length > 0;
  });
  return found[0];
}
