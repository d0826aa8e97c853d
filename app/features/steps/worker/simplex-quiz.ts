// What the student may choose in a tableau, and the reason why each choice is right or wrong.
import {
  checkClaim,
  CLAIMS,
  pivotJudge,
  type Claim,
  type Fault,
} from '../../../../engine/lp/walk/choices.ts';
import type { Pivot } from '../../../../engine/lp/walk/full-tableau.ts';
import {
  dualRatios,
  gainOf,
  improvingColumns,
  isArtificial,
  negativeLines,
  nextMove,
  primalRatios,
  urgentColumns,
} from '../../../../engine/lp/walk/rules.ts';
import { ZERO } from '../../../../engine/numbers/rational.ts';
import { basicName, goalName, isOpen, listColumns, MAX_HINTS, type Context } from './simplex-context.ts';
import { pivotReason } from './simplex-words.ts';
import type { Quiz } from './step.ts';
import { numberText, relate } from './wording.ts';

function faultText(context: Context, { line, column }: Pivot, fault: Fault): string {
  const { session, plan, names, stage } = context;
  const [enters, leaves, z] = [names.columns[column], basicName(context, line), goalName(context)];
  const isPrimal = stage.side === 'primal';
  switch (fault.fault) {
    case 'no-such-entry':
    case 'basic':
      return `${enters} is in the basis already, so it cannot enter.`;
    case 'not-improving': {
      const { m, plain } = gainOf(stage, column);
      const effect = m.num === 0n && plain.num === 0n ? `leaves ${z} as it is` : `makes ${z} worse`;
      return `Raising ${enters} ${effect}: look at its entry in the row of ${z}.`;
    }
    case 'not-negative':
      return `${leaves} is not negative. The dual method takes out a variable that is.`;
    case 'wrong-sign': {
      const rule =
        plan.layout === 'tableau' ? ` The pivot must be ${isPrimal ? 'positive' : 'negative'}.` : '';
      return isPrimal
        ? `${leaves} does not fall as ${enters} grows, so it sets no limit.${rule}`
        : `${leaves} does not rise as ${enters} grows, so ${enters} cannot bring it up to 0.${rule}`;
    }
    case 'ratio': {
      if (!isPrimal) {
        const other = names.columns[fault.least.column];
        const ratio = numberText(session, dualRatios(stage, line)[column] ?? ZERO);
        return `The ratio of ${enters}, ${ratio}, is not the least: after this pivot ${other} would improve ${z}, and the tableau would not be dual feasible.`;
      }
      const first = basicName(context, fault.least.line);
      const step = numberText(session, primalRatios(stage.tableau, column)[fault.least.line] ?? ZERO);
      return `${first} falls to 0 before ${leaves} does, at ${relate(enters, '=', step)}; this pivot would make ${first} negative.`;
    }
  }
}

/** Whether the student has chosen a pivot here, and may choose again, or has yet to choose. */
const isAsked = ({ stage }: Context) =>
  stage.turn !== undefined && (stage.move.kind === 'pivot' || isOpen(stage));

/** For each entry: its pivot, or why the method may not make it. Nothing unless it is the student's turn. */
export function choiceMaker(context: Context): ((pivot: Pivot) => Pivot | string) | undefined {
  if (!isAsked(context)) return undefined;
  const judge = pivotJudge(context.stage);
  return (pivot) => {
    const fault = judge(pivot);
    return fault ? faultText(context, pivot, fault) : pivot;
  };
}

/** Why this tableau does not prove the claim. It names no column, which would give the pivot away. */
function objection(context: Context, claim: Claim): string {
  const { stage } = context;
  const z = goalName(context);
  if (stage.side !== 'primal') {
    if (claim === 'optimal') return 'A basic variable is negative, so this point is not feasible.';
    if (claim === 'unbounded') return `No variable improves ${z}, so its present value is a bound.`;
    return negativeLines(stage.tableau).length === 0
      ? 'No basic variable is negative, so this point is feasible.'
      : 'That takes a negative variable that nothing can raise, and here each can be raised.';
  }
  if (isArtificial(stage)) {
    return claim === 'infeasible'
      ? 'The sum of the artificial variables may still be lowered, so it is too early to say.'
      : 'An artificial variable is positive, so this point is not even feasible.';
  }
  if (claim === 'infeasible') return 'The point of this tableau satisfies every row.';
  if (claim === 'optimal') return `Some variable still improves ${z}: look at the signs in its row.`;
  return improvingColumns(stage).length === 0
    ? `No variable improves ${z}, so its present value is a bound.`
    : `That takes a variable that improves ${z} and that no row limits, and here each is limited.`;
}

function hintText(context: Context): string {
  const { names, stage, hints } = context;
  const next = nextMove(stage, 'dantzig');
  const z = goalName(context);
  if ('status' in next) {
    if (next.status === 'unbounded')
      return `${names.columns[next.column]} improves ${z}, and no row limits it: the program is unbounded.`;
    if (next.status === 'optimal')
      return `The point is feasible and no variable improves ${z}: it is optimal.`;
    return next.line === undefined
      ? 'The artificial variables cannot all be brought to 0: the program is infeasible.'
      : `${basicName(context, next.line)} is negative, and nothing can raise it: the program is infeasible.`;
  }
  if (hints >= MAX_HINTS) return pivotReason(context, next, 'dantzig');
  if (stage.side === 'dual')
    return `${basicName(context, next.line)} is the most negative, so let it leave. Which variable raises it at the least cost?`;
  const improving = urgentColumns(stage);
  const choice = improving.length > 1 ? `, and ${names.columns[next.column]} has the best rate` : '';
  return `${listColumns(context, improving)} would improve ${z}${choice}. Which row limits it first?`;
}

export function quizOf(context: Context): Quiz | undefined {
  const { stage, hints } = context;
  if (stage.turn === undefined || !isAsked(context)) return undefined;
  return {
    turn: stage.turn,
    claims: CLAIMS.map((claim) => ({
      claim,
      objection: checkClaim(stage, claim) ? undefined : objection(context, claim),
    })),
    hint: isOpen(stage) && hints > 0 ? hintText(context) : undefined,
    hasHint: isOpen(stage) && hints < ('status' in nextMove(stage, 'dantzig') ? 1 : MAX_HINTS),
  };
}

/** What is said of the choice that led here, while it is the latest. */
export function praiseOf(context: Context, before?: Context['stage']): string | undefined {
  const { stage } = context;
  if (stage.turn !== undefined && !isOpen(stage))
    return stage.move.kind === 'end' ? 'Right: this tableau proves it.' : undefined;
  if (before?.turn === undefined || before.move.kind !== 'pivot') return undefined;
  return `Right: ${pivotReason({ ...context, stage: before }, before.move.pivot, 'student')}`;
}
