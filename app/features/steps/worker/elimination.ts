import { linearForm } from '../../../../engine/formats/describe-row.ts';
import { quoteName } from '../../../../engine/formats/variables.ts';
import { divide, multiply, negate, ONE, ZERO, type Rational } from '../../../../engine/numbers/rational.ts';
import { complement, range, toRowSet, type RowSet } from '../../../../engine/numbers/row-sets.ts';
import { toPrimitive, toRationals, type Vector } from '../../../../engine/numbers/vectors.ts';
import type { FourierCombination } from '../../../../engine/transform/projection/fourier-events.ts';
import type { Session } from '../../../core/worker/session.ts';
import { resultNotation, shownOrder, write, type Written } from '../../../core/worker/writing.ts';
import { count, list } from '../../../../engine/formats/words.ts';
import { columnSum } from './column-sum.ts';
import { drawElimination } from './elimination-picture.ts';
import { countRounds, MAX_ROWS, replayRound, type Round, type Rounds } from './elimination-rounds.ts';
import type { Group, Item, Step } from './step.ts';
import {
  countIs,
  group,
  MAX_QUOTED,
  numberText,
  rowTitle,
  typedRow,
  typesetWritten,
  writeRow,
} from './wording.ts';

type Told = Omit<Step, 'index' | 'count' | 'picture'>;

const RECENT_RESULTS = 30;
const MAX_NAMED_VARIABLES = 6;

/** What a `project` or `eliminate` line asks for; otherwise the last variable, or all past the third. */
function defaultVariables(session: Session): readonly number[] {
  const { eliminate, project } = session.document;
  const order = session.cached(shownOrder);
  if (eliminate?.length) return eliminate;
  const kept =
    project && project.length < order.length ? project : order.slice(0, Math.min(3, order.length - 1));
  return order.filter((j) => !kept.includes(j)).reverse();
}

/** A row solved for the variable: `z ≥ x + y − 3`. */
function writeBound(session: Session, { split: { system, variable } }: Round, row: number): Written {
  const entries = system.rows[row];
  const own = entries[variable + 1];
  const [constant, ...rest] = entries.map((entry, j) =>
    j === variable + 1 ? ZERO : divide(negate(entry), own),
  );
  const relation = system.linearity.includes(row) ? '=' : own.num > 0n ? '≥' : '≤';
  const name = quoteName(session.document.variables[variable]);
  return typesetWritten(
    write(session, (notation) => `${name} ${relation} ${linearForm(rest, notation, constant)}`),
  );
}

function writeCombined(
  session: Session,
  { result: { combined }, combinedSources }: Round,
  row: number,
): Written {
  const { typed } = combinedSources[row];
  if (typed !== undefined) return { exact: typedRow(session, typed) };
  return writeRow(session, 'H', combined.rows[row], combined.linearity.includes(row));
}

/** The multiple of a combination that is written down, and the factor that takes the combination to it. */
function asWritten(session: Session, row: Vector): { row: Vector; scale: Rational } {
  const written = session.cached(resultNotation).rescale?.(row) ?? row;
  const column = row.findIndex(({ num }) => num !== 0n);
  return { row: written, scale: column < 0 ? ONE : divide(written[column], row[column]) };
}

const originsOf = (sources: Round['sources'], rows: RowSet) =>
  toRowSet(rows.flatMap((row) => sources[row].origins));

function boundGroups(session: Session, round: Round, current: readonly number[]): Group[] {
  const { split, sources } = round;
  const item = (row: number): Item => ({
    name: sources[row].name,
    text: writeBound(session, round, row),
    state: current.includes(row) ? 'current' : undefined,
  });
  return [
    ...group('Positive rows: lower bounds', 'lower', split.positive, item),
    ...group('Negative rows: upper bounds', 'upper', split.negative, item),
  ];
}

function combinedItem(session: Session, round: Round, row: number): Item {
  const state = round.result.redundant.includes(row) ? 'dropped' : undefined;
  return { name: round.combinedSources[row].name, text: writeCombined(session, round, row), state };
}

function solvedEquation(session: Session, round: Round, equation: number, variable: string): string {
  const { name, typed } = round.sources[equation];
  const { exact } = writeBound(session, round, equation);
  const says = exact.length > MAX_QUOTED ? `gives a formula for ${variable}` : `says that ${exact}`;
  return `${typed === undefined ? name : rowTitle(session, typed)} ${says}`;
}

function tellSplit(session: Session, round: Round, name: string): Told {
  const { split, sources, combinations } = round;
  const { positive, negative, zero, equation } = split;
  const carried =
    zero.length > 0
      ? `, and the ${count(zero.length, 'row')} without ${name} ${zero.length === 1 ? 'stays' : 'stay'}`
      : '';
  const bounds = `${name} has ${count(positive.length, 'lower bound')} and ${count(negative.length, 'upper bound')}`;
  const sentence =
    equation !== null
      ? `${solvedEquation(session, round, equation, name)}, which is put into the ${count(combinations.length, 'other row')} with ${name}${carried}.`
      : combinations.length === 0
        ? `${bounds}, so some value of it always fits and there is no pair to combine${carried}.`
        : `${bounds}; each lower bound must be at most each upper one, which makes ${count(combinations.length, 'pair')}${carried}.`;
  return {
    title: `Sort the rows by ${name}`,
    sentence,
    rows: originsOf(sources, equation === null ? positive : [equation]),
    others: originsOf(sources, equation === null ? negative : [...positive, ...negative]),
    groups: [
      ...boundGroups(session, round, []),
      ...group(`Rows without ${name}`, undefined, range(zero.length), (row) => ({
        ...combinedItem(session, round, row),
        state: undefined,
      })),
    ],
  };
}

function scaling(session: Session, divisor: Rational): string {
  if (divisor.num === divisor.den) return 'That is';
  return divisor.num === 1n ? `Multiplied by ${divisor.den}` : `Divided by ${numberText(session, divisor)}`;
}

function tellPair(session: Session, round: Round, name: string, pair: FourierCombination): Told {
  const { split, sources, combinations, result } = round;
  const { rows, multipliers, position } = pair;
  const bounds = rows.map((row) => writeBound(session, round, row).exact);
  const [first, second] = rows.map((row, k) => `${bounds[k]} (${sources[row].name})`);
  const text = writeCombined(session, round, position).exact;
  const claim =
    [...bounds, text].join('').length > 2 * MAX_QUOTED
      ? `Multiples of ${list(rows.map((row) => sources[row].name))} add up to ${round.combinedSources[position].name}`
      : `${first} and ${second} give ${text}`;
  const redundant = result.redundant.includes(position);
  const constant = pair.result.slice(1).every(({ num }) => num === 0n);
  const absurd =
    constant &&
    (pair.result[0].num < 0n || (pair.result[0].num > 0n && result.combined.linearity.includes(position)));
  const verdict = absurd
    ? 'which is impossible'
    : constant
      ? 'which always holds'
      : redundant
        ? 'which the other results imply'
        : `which is free of ${name}`;
  const written = rows.map((row) =>
    sources[row].typed === undefined
      ? asWritten(session, split.system.rows[row])
      : { row: split.system.rows[row], scale: ONE },
  );
  const { scale } = asWritten(session, pair.result);
  const weights = written.map((line, k) => divide(multiply(multipliers[k], scale), line.scale));
  // By hand one multiplies by whole numbers, and divides afterwards.
  const factors = toRationals(toPrimitive(weights));
  const divisor = divide(factors[0], weights[0]);
  const summands = rows.map((row, k) => ({
    name: sources[row].name,
    factor: factors[k],
    row: written[k].row,
    linear: split.system.linearity.includes(row),
  }));
  const made = range(position + 1)
    .slice(split.zero.length)
    .reverse();
  const [results] = group('Results, latest first', 'created', made.slice(0, RECENT_RESULTS), (row) => {
    const item = combinedItem(session, round, row);
    return { ...item, note: item.state && { exact: 'redundant' } };
  });
  return {
    title: `Pair ${count(made.length)} of ${count(combinations.length)} for ${name}`,
    sentence: `${claim}, ${verdict}.`,
    callout: absurd
      ? { tone: 'danger', text: 'Contradiction' }
      : redundant
        ? { tone: 'warning', text: 'Redundant' }
        : undefined,
    rows: originsOf(sources, rows),
    others: [],
    sum: {
      ...columnSum(session, summands, split.variable),
      conclusion: `${scaling(session, divisor)}, ${text}.`,
    },
    groups: [...boundGroups(session, round, rows), { ...results, total: made.length }],
  };
}

function tellResult(session: Session, round: Round, name: string): Told {
  const { combined, redundant } = round.result;
  const kept = complement(redundant, combined.rows.length);
  const item = (row: number) => combinedItem(session, round, row);
  return {
    title: `Drop what is redundant`,
    sentence:
      combined.rows.length === 0
        ? `${name} is gone, and no row is left.`
        : redundant.length === 0
          ? `${name} is gone, and no row without it is redundant.`
          : `${name} is gone, and of the ${count(combined.rows.length, 'row')} without it ${countIs(redundant.length, 'row')} redundant, which leaves ${count(kept.length)}.`,
    rows: originsOf(round.combinedSources, kept),
    others: [],
    groups: [...group('Needed', 'created', kept, item), ...group('Redundant', 'redundant', redundant, item)],
  };
}

function tellEnd(session: Session, variables: readonly number[], { answer, sizes }: Rounds): Told {
  const names = session.document.variables;
  const nothing = { rows: [], others: [], groups: [] };
  if (typeof answer === 'number') {
    const sentence = `Eliminating ${names[variables[sizes.length]]} would make ${count(answer, 'row')}, and the walk-through stops at ${count(MAX_ROWS)}; the Build tab has quicker methods.`;
    return { ...nothing, title: 'Stopped', sentence, callout: { tone: 'warning', text: 'Limit' } };
  }
  const kept = complement(toRowSet(variables), names.length);
  const { rows, linearity } = answer;
  const widened = (row: number) => [
    rows[row][0],
    ...names.map((_, j) => (kept.includes(j) ? rows[row][kept.indexOf(j) + 1] : ZERO)),
  ];
  const groups = group('The shadow', 'shadow', range(rows.length), (row) => ({
    text: writeRow(session, 'H', widened(row), linearity.includes(row)),
  }));
  if (rows.some(([constant, ...normal]) => constant.num < 0n && normal.every(({ num }) => num === 0n))) {
    const sentence =
      'The rows that are left contradict each other, so the shadow is empty, and so is the polyhedron.';
    return { ...nothing, groups, title: 'Done', sentence, callout: { tone: 'danger', text: 'Empty' } };
  }
  const parts = [
    ...(linearity.length > 0 ? [count(linearity.length, 'equation')] : []),
    ...(rows.length > linearity.length ? [count(rows.length - linearity.length, 'inequality')] : []),
  ];
  const left = session.cached(shownOrder).flatMap((j) => (kept.includes(j) ? names[j] : []));
  const sentence =
    kept.length === 0
      ? 'No variable is left and no contradiction arose, so the polyhedron has a point.'
      : `The shadow on ${left.length > MAX_NAMED_VARIABLES ? `the other ${count(left.length)} variables` : list(left)} is ${parts.length > 0 ? `described by ${list(parts)}` : 'the whole space'}.`;
  return { ...nothing, groups, title: 'Done', sentence };
}

/** Each round is a split, its pairs and a result; one more step gives the answer. */
export function eliminationStep(session: Session, chosen: readonly number[] | null, wanted: number): Step {
  const valid = [...new Set(chosen)].filter((variable) => variable < session.input.ambientDimension);
  const variables = valid.length > 0 ? valid : defaultVariables(session);
  const rounds = session.solved(countRounds, variables);
  const total = rounds.sizes.reduce((sum, size) => sum + size + 2, 1);
  const index = Math.min(wanted, total - 1);
  const common = { index, count: total, eliminated: variables };
  let [place, within] = [0, index];
  while (place < rounds.sizes.length && within >= rounds.sizes[place] + 2)
    within -= rounds.sizes[place++] + 2;
  if (place === rounds.sizes.length) {
    const picture = drawElimination(session, variables, { phase: 'end', done: place, system: rounds.system });
    return { ...common, ...tellEnd(session, variables, rounds), picture };
  }
  const round = session.solved(replayRound, variables, place);
  const name = session.document.variables[round.split.variable];
  const pair = within > 0 ? round.combinations.at(within - 1) : undefined;
  const phase = within === 0 ? 'split' : pair ? 'pair' : 'result';
  const told = pair
    ? tellPair(session, round, name, pair)
    : (within === 0 ? tellSplit : tellResult)(session, round, name);
  return {
    ...common,
    ...told,
    picture: drawElimination(session, variables, { phase, done: place, round, pair }),
  };
}
