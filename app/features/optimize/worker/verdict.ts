import { count, list } from '../../../../engine/formats/words.ts';
import type { Rational } from '../../../../engine/numbers/rational.ts';
import type { Vector } from '../../../../engine/numbers/vectors.ts';
import { conflictOf, conflictText } from '../../../core/worker/conflict.ts';
import type { Session } from '../../../core/worker/session.ts';
import {
  assignmentText,
  inputRowNames,
  MAX_NAMED_ZEROS,
  shownOrder,
  writeBriefly,
  type Written,
} from '../../../core/worker/writing.ts';
import type { Solved } from './solution.ts';

/** The answer to a linear or integer program, short enough for a headline. */
export type Verdict =
  | {
      readonly status: 'optimal';
      /** `Minimum`, `Supremum`, `Relaxed maximum` or `Integer maximum`. */
      readonly title: string;
      /** Of the objective. */
      readonly name?: string;
      readonly value: Written;
      /** The first coordinates that matter: `oats = 3.3`. */
      readonly at: readonly Written[];
      /** The variables that `at` leaves out. */
      readonly others: { readonly count: number; readonly areZero: boolean };
      /** The strict rows that every optimal point breaks, if the optimum is not attained. */
      readonly unattained?: string;
    }
  | {
      readonly status: 'infeasible' | 'unbounded' | 'undecided';
      readonly title: string;
      readonly reason: string;
    };

/** In characters. A longer fraction is rounded even among fractions, and marked as any rounded number is. */
const MAX_NUMBER_LENGTH = 20;
const MAX_POINT_LENGTH = 48;
const MAX_RUNAWAYS = 3;

export const WORDS = {
  maximize: { attained: 'Maximum', approached: 'Supremum', improves: 'grows' },
  minimize: { attained: 'Minimum', approached: 'Infimum', improves: 'falls' },
};

export function writeShortly(session: Session, value: Rational): Written {
  return writeBriefly(session, value, MAX_NUMBER_LENGTH);
}

export function firstCoordinates(session: Session, point: Vector) {
  const order = session.cached(shownOrder);
  const telling = order.length > MAX_NAMED_ZEROS ? order.filter((j) => point[j].num !== 0n) : order;
  const at: Written[] = [];
  let length = 0;
  for (const j of telling) {
    const name = session.document.variables[j];
    const { exact, rounded } = writeShortly(session, point[j]);
    length += assignmentText(name, rounded ?? exact).length + ', '.length;
    if (length > MAX_POINT_LENGTH && at.length > 0) break;
    at.push({ exact: assignmentText(name, exact), rounded: rounded && assignmentText(name, rounded) });
  }
  return { at, others: { count: order.length - at.length, areZero: at.length === telling.length } };
}

/** `chairs and tables grow and desks falls`. */
export function runawayText(session: Session, direction: Vector): string {
  const clause = (sign: bigint, verb: string) => {
    const moving = session.cached(shownOrder).filter((j) => sign * direction[j].num > 0n);
    const named = moving.length > MAX_RUNAWAYS ? moving.slice(0, MAX_RUNAWAYS - 1) : moving;
    const names = named.map((j) => session.document.variables[j]);
    if (named.length < moving.length) names.push(`${count(moving.length - named.length)} more`);
    return moving.length === 0 ? [] : [`${list(names)} ${moving.length === 1 ? `${verb}s` : verb}`];
  };
  return list([...clause(1n, 'grow'), ...clause(-1n, 'fall')]);
}

export function verdictOf(session: Session, solution: Solved): Verdict {
  const { objectiveName: name, integers } = session.document;
  const { attained, approached, improves } = WORDS[solution.objective.sense];
  const relaxed = (word: string) => (integers.length > 0 ? `Relaxed ${word.toLowerCase()}` : word);
  if (solution.status === 'infeasible' || solution.impossible.length > 0) {
    const conflict = solution.status === 'infeasible' ? conflictOf(session) : undefined;
    const strictly = solution.impossible.length > 0 && inputRowNames(session, solution.impossible);
    const reason = strictly
      ? `${strictly} cannot hold strictly`
      : conflict
        ? conflictText(session, conflict.rows)
        : 'no point satisfies the rows';
    return { status: 'infeasible', title: 'No solution', reason };
  }
  if (solution.status === 'unbounded') {
    return {
      status: 'unbounded',
      title: `No ${relaxed(attained).toLowerCase()}`,
      reason: `${name ?? 'the objective'} ${improves} without end as ${runawayText(session, solution.direction)}`,
    };
  }
  const isAttained = solution.unattained.length === 0;
  return {
    status: 'optimal',
    title: relaxed(isAttained ? attained : approached),
    name,
    value: writeShortly(session, solution.value),
    ...firstCoordinates(session, solution.point),
    unattained: isAttained ? undefined : inputRowNames(session, solution.unattained),
  };
}
