import { FacetryError } from '../../../../engine/errors.ts';
import type { Session } from '../../../core/worker/session.ts';
import { writeHandout, type Handout, type HandoutOptions } from './handout/document.ts';
import type { Plan, Step } from './step.ts';
import { at } from './steps.queries.ts';

/** The walk-through as LaTeX. A student's goes as far as the student has. */
export function latex(
  session: Session,
  { plan, ...options }: { plan: Plan } & Omit<HandoutOptions, 'algorithm'>,
): Handout {
  const stepAt = (index: number): Step => {
    const step = at(session, { plan, index });
    if ('obstacle' in step) throw new FacetryError('argument', 'This text has no such walk-through.');
    return step;
  };
  return writeHandout(session, stepAt(0), stepAt, { ...options, algorithm: plan.algorithm });
}
