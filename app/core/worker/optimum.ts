import type { LpSolution } from '../../../engine/lp/solution.ts';
import { solveLp } from '../../../engine/lp/solve.ts';
import type { Session } from './session.ts';

export type Optimum = Extract<LpSolution, { status: 'optimal' }>;

const solve = ({ input, options }: Session) => solveLp(input, options);
const solveExactly = ({ input, options: { onProgress } }: Session) => solveLp(input, { onProgress });

/** The text's linear program, solved once for each worker. The text must have an objective. */
export function solveProgram(session: Session): LpSolution {
  return session.solved(solve);
}

/** Exact under any arithmetic, so that a row is tight on the solution or is not. */
export function solveProgramExactly(session: Session): LpSolution {
  return session.settings.arithmetic.kind === 'exact' ? solveProgram(session) : session.solved(solveExactly);
}

/** Exact. Undefined if there is none. */
export function optimumOf(session: Session): Optimum | undefined {
  const solution = session.input.objective && solveProgramExactly(session);
  return solution?.status === 'optimal' ? solution : undefined;
}
