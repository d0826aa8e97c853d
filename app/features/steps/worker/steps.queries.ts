import { practiceProblem, type PracticeOptions } from '../../../../engine/lp/walk/practice.ts';
import { EXACT } from '../../../../engine/numbers/arithmetic.ts';
import type { Session } from '../../../core/worker/session.ts';
import { writeDocument } from '../../../core/worker/documents.ts';
import { branchingStep } from './branching.ts';
import { conversionStep } from './conversion.ts';
import { cuttingStep } from './cutting.ts';
import { eliminationStep } from './elimination.ts';
import { compareOrders, type OrderComparison } from './orders.ts';
import { simplexStep } from './simplex.ts';
import type { Obstacle, Plan, Step } from './step.ts';
import { createSession } from '../../../core/worker/create-session.ts';

/** A walk-through is exact whatever the page's arithmetic: a tie that rounding breaks would teach the wrong thing. */
function exactly(session: Session): Session {
  const { text, settings, options } = session;
  if (settings.arithmetic.kind === 'exact') return session;
  return createSession({ text, settings: { ...settings, arithmetic: EXACT } }, options.onProgress);
}

interface StepRequest {
  readonly plan: Plan;
  /** Past the end, it gives the last step. */
  readonly index: number;
  /** How many a student has asked for at this step. */
  readonly hints?: number;
}

/** One step of a walk-through. */
export function at(given: Session, { plan, index, hints }: StepRequest): Step | Obstacle {
  const session = given.cached(exactly);
  const { kind, objective, ambientDimension } = session.input;
  if (plan.algorithm === 'conversion') return conversionStep(session, plan.order, index);
  if (kind === 'V') return { obstacle: 'generators' };
  if (ambientDimension === 0) return { obstacle: 'no-variables' };
  if (plan.algorithm === 'elimination') return eliminationStep(session, plan.variables, index);
  if (!objective) return { obstacle: 'no-objective' };
  if (plan.algorithm === 'simplex') return simplexStep(session, plan, index, hints);
  if (session.document.integers.length === 0) return { obstacle: 'no-integers' };
  return plan.algorithm === 'gomory'
    ? cuttingStep(session, plan, index)
    : branchingStep(session, plan, index);
}

/** The text of a problem to practise on. It owes nothing to the open text. */
export function practice(_: Session, options: PracticeOptions): string {
  return practiceProblem(options);
}

export function orders(session: Session): OrderComparison {
  return session.solved(compareOrders);
}

/** A text of generators as the simplex method and elimination need it. */
export function asInequalities(session: Session): string {
  return writeDocument(
    session,
    { ...session.conversion.output, objective: session.input.objective },
    'readable',
  );
}
