import { Program } from '../../../../engine/lp/duality/program.ts';
import type { LpSolution } from '../../../../engine/lp/solution.ts';
import { solveProgramExactly } from '../../../core/worker/optimum.ts';
import type { Session } from '../../../core/worker/session.ts';
import { solutionOf, type Route } from './solution.ts';

const readProgram = ({ document }: Session) => new Program(document);

/** Undefined unless the text has inequalities and an objective. */
export function programOf(session: Session): Program | undefined {
  const { kind, objective } = session.input;
  return kind === 'H' && objective ? session.solved(readProgram) : undefined;
}

/** The solution on show. Ties decide ranges and slackness, so in floating point the program is solved again. */
export function exactSolutionOf(session: Session, route: Route): LpSolution {
  const isExact = session.settings.arithmetic.kind === 'exact';
  return (isExact ? solutionOf(session, route) : undefined) ?? solveProgramExactly(session);
}
