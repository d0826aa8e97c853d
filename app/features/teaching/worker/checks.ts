import { inputRoles } from '../../../../engine/convert/incidence.ts';
import type { Combining, Goal } from '../../../../examples/lessons.ts';
import { equals } from '../../../../engine/analyze/containment.ts';
import { rowLabel } from '../../../../engine/formats/names.ts';
import { variablesLine } from '../../../../engine/formats/write/algebra.ts';
import { solveLp } from '../../../../engine/lp/solve.ts';
import {
  compare,
  divide,
  formatRational,
  multiply,
  readRational,
  ZERO,
  type Rational,
} from '../../../../engine/numbers/rational.ts';
import { range } from '../../../../engine/numbers/row-sets.ts';
import { linearCombination, toPrimitive, type Vector } from '../../../../engine/numbers/vectors.ts';
import { sameTarget, type Target } from '../../../core/target.ts';
import { rowText } from '../../../core/worker/mentions.ts';
import { highlight } from '../../../core/worker/selection.queries.ts';
import type { Session } from '../../../core/worker/session.ts';
import { sumOf } from '../../../core/worker/sums.ts';
import { numberText, writePoint } from '../../../core/worker/writing.ts';
import { count } from '../../../../engine/formats/words.ts';
import { sessionFor } from './thumbnail.ts';
import { createSession } from '../../../core/worker/create-session.ts';

export interface Verdict {
  readonly right: boolean;
  /** What is still wrong, in a sentence. */
  readonly remark?: string;
  /** For multipliers, the inequality that they add up to. */
  readonly sum?: string;
}

export interface GoalQuestion {
  readonly goal: Goal;
  /** The step's own text, and that of the document which the goal names. */
  readonly start: string;
  readonly same?: string;
}

type Fault = (session: Session, question: GoalQuestion) => string | false | undefined;

const otherSpace: Fault = ({ input }, { start }) => {
  const { ambientDimension, kind } = sessionFor(start).input;
  if (input.kind !== kind) return `Keep to ${kind === 'H' ? 'inequalities' : 'points'} in this step.`;
  return (
    input.ambientDimension !== ambientDimension &&
    `Keep to the ${count(ambientDimension, 'variable')} of this step.`
  );
};

const lostRow: Fault = ({ input }, { goal, start }) => {
  const given = sessionFor(start);
  const present = new Set(
    input.rows.filter((_, row) => !input.linearity.includes(row)).map((row) => toPrimitive(row).join()),
  );
  const lost = goal.keeps?.find((row) => !present.has(toPrimitive(given.input.rows[row - 1]).join()));
  return lost !== undefined && `Keep the row \`${rowText(given, 'input', lost - 1)}\` as it was.`;
};

const otherSet: Fault = (session, { same }) => {
  const verdict = same === undefined ? undefined : equals(session.input, sessionFor(same).input);
  if (!verdict || verdict.equal) return undefined;
  const point = writePoint(session, verdict.point).exact;
  return verdict.onlyIn === 'first'
    ? `Your set holds ${point}, and should not.`
    : `Your set should hold ${point}, and does not.`;
};

const otherShape: Fault = ({ conversion: { shape } }, { goal: { shape: wanted } }) => {
  if (!wanted) return undefined;
  const { dimension = shape.dimension, bounded = shape.bounded, points = shape.points } = wanted;
  if (shape.dimension < 0) return wanted.dimension !== -1 && 'Now the set is empty.';
  if (dimension !== shape.dimension)
    return dimension < 0 ? 'There is still a solution.' : `The set has dimension ${shape.dimension}.`;
  if (bounded !== shape.bounded)
    return shape.bounded ? 'The set is bounded.' : `The set still has ${count(shape.rays, 'extreme ray')}.`;
  return points !== shape.points && `The set has ${count(shape.points, 'vertex')}.`;
};

const otherCount: Fault = ({ input: { rows } }, { goal }) =>
  goal.rows !== undefined &&
  goal.rows !== rows.length &&
  `There ${rows.length === 1 ? 'is' : 'are'} ${count(rows.length, 'row')}, where ${goal.rows} are wanted.`;

const redundantRow: Fault = ({ conversion, document }, { goal: { needs } }) => {
  if (needs === undefined) return undefined;
  if (conversion.shape.dimension < conversion.shape.ambientDimension)
    return 'That goes too far: no interior is left.';
  return (
    !inputRoles(conversion).essential.includes(needs - 1) &&
    `That leaves ${rowLabel(document, needs - 1)} redundant.`
  );
};

const otherOutcome: Fault = (session, { goal: { lp } }) => {
  const { input } = session;
  if (!lp) return undefined;
  if (!input.objective) return 'There is no objective.';
  const solution = solveLp(input);
  if (solution.status !== lp.status) return `The program is ${solution.status}.`;
  if (solution.status !== 'optimal' || lp.value === undefined) return undefined;
  return (
    formatRational(solution.value) !== lp.value &&
    `That makes the best value ${numberText(session, solution.value)}.`
  );
};

const FAULTS = [otherSpace, lostRow, otherSet, otherShape, otherCount, redundantRow, otherOutcome];

/** Any text that meets the goal is right. Of several faults, the most basic is named. */
export function checkGoal(session: Session, question: GoalQuestion): Verdict {
  for (const fault of FAULTS) {
    const remark = fault(session, question);
    if (remark) return { right: false, remark };
  }
  return { right: true };
}

function inFractions(session: Session): Session {
  const { text, settings, options } = session;
  return createSession(
    { text, settings: { ...settings, numbers: 'fractions' } },
    options.onProgress,
    session,
  );
}

/** The row of the text or the result that is written so in fractions, however the page writes it. */
export function findRow(given: Session, text: string): Target | undefined {
  const session = given.cached(inFractions);
  const sizes = { input: session.input.rows.length, output: session.conversion.outputSize.rows };
  return (['input', 'output'] as const)
    .flatMap((kind) => range(sizes[kind]).map((row) => ({ kind, row })))
    .find(({ kind, row }) => rowText(session, kind, row) === text);
}

/** In the picture, a ray is selected by an edge that runs along it. */
export function checkSelection(
  session: Session,
  { wanted, selection }: { wanted: string; selection: Target },
): Verdict {
  const target = findRow(session, wanted);
  if (!target || target.kind === 'face')
    return { right: false, remark: 'The text has changed. Start the step again.' };
  const { dimension, inputRows, outputRows } = highlight(session, selection);
  const isAlong =
    wanted.startsWith('ray') &&
    dimension === 1 &&
    (target.kind === 'input' ? inputRows : outputRows).includes(target.row);
  if (sameTarget(target, selection) || isAlong) return { right: true };
  // Looking at a row of the text is no attempt.
  if (selection.kind === 'input') return { right: false };
  return {
    right: false,
    remark:
      selection.kind === 'face' ? 'Not that face.' : `Not the ${rowText(session, 'output', selection.row)}.`,
  };
}

/** Whether `b + a.x >= 0` is a positive multiple of `goal`, or of a stronger row with the same normal. */
function compareRows(
  [constant, ...normal]: Vector,
  [bound, ...wanted]: Vector,
): 'implies' | 'weaker' | 'other' {
  const pivot = wanted.findIndex(({ num }) => num !== 0n);
  const factor = pivot < 0 ? ZERO : divide(normal[pivot], wanted[pivot]);
  const isParallel = normal.every((entry, j) => compare(entry, multiply(factor, wanted[j])) === 0);
  if (!isParallel || (pivot >= 0 && factor.num <= 0n)) return 'other';
  return (pivot < 0 ? constant.num < 0n : compare(constant, multiply(factor, bound)) <= 0)
    ? 'implies'
    : 'weaker';
}

export interface MultiplierQuestion extends Omit<Combining, 'solution'> {
  /** The step's own text, to which the rows refer. */
  readonly start: string;
  /** One for each of `rows`; a blank is 0. */
  readonly typed: readonly string[];
}

export function checkMultipliers(
  { settings }: Session,
  { start, rows, proves, typed }: MultiplierQuestion,
): Verdict {
  const session = sessionFor(start, settings.numbers);
  const multipliers = session.input.rows.map((): Rational => ZERO);
  for (const [place, row] of rows.entries()) {
    const value = readRational(
      typed[place]
        .replaceAll('−', '-')
        .replace(/\s*\/\s*/, '/')
        .trim() || '0',
    );
    if (typeof value === 'string')
      return {
        right: false,
        remark: `For ${rowLabel(session.document, row - 1)}, type a number such as 2, 0.5 or 1/2.`,
      };
    if (value.num < 0n)
      return { right: false, remark: 'A negative multiplier would turn its inequality round.' };
    multipliers[row - 1] = value;
  }
  const { left, relation, right } = sumOf(session, multipliers, '<=').total;
  const sum = `${left} ${relation} ${right.exact}`;
  const [goal] = sessionFor(`${variablesLine(session.document.variables)}\n${proves}`).input.rows;
  const total = linearCombination(session.input.rows, multipliers, goal.length);
  const outcome = compareRows(total, goal);
  if (outcome === 'implies') return { right: true, sum };
  const started = multipliers.some(({ num }) => num !== 0n);
  const remark =
    outcome === 'weaker'
      ? 'The left side fits, but the bound is too weak.'
      : `The left side should be \`${proves.split(' <=')[0]}\`.`;
  return { right: false, sum, remark: started ? remark : undefined };
}
