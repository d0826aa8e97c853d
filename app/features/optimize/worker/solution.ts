import { findRestrictedFace } from '../../../../engine/analyze/restricted-face.ts';
import { findStrictConflict } from '../../../../engine/analyze/strictness.ts';
import { optimalFace } from '../../../../engine/lp/optimal-face.ts';
import type { LpOptions, LpSolution } from '../../../../engine/lp/solution.ts';
import { solveLp } from '../../../../engine/lp/solve.ts';
import { strictRows } from '../../../../engine/model/strict-rows.ts';
import { ONE } from '../../../../engine/numbers/rational.ts';
import type { RowSet } from '../../../../engine/numbers/row-sets.ts';
import { rationalDot, supportOf } from '../../../../engine/numbers/vectors.ts';
import { solveProgram } from '../../../core/worker/optimum.ts';
import type { Session } from '../../../core/worker/session.ts';
import { findRunaway } from '../../../../engine/analyze/diagnose/runaway.ts';

/** How to solve. Empty leaves it to the engine, as the headline does. */
export type Route = Pick<LpOptions, 'method' | 'exactPivots'>;

/** A solution of the closure, and what the strict rows make of it. */
export type Solved = LpSolution & {
  /** The strict rows that no point satisfies. */
  readonly impossible: RowSet;
  /** The strict rows that no optimal point satisfies. */
  readonly unattained: RowSet;
};

/** If the solver's own ray moves more variables, one that moves fewer is looked for. */
const MAX_PLAIN_RAY = 3;

function solveBy(session: Session, { method, exactPivots }: Route): Solved {
  const { document, input, options } = session;
  const isExact = options.arithmetic?.kind !== 'float';
  const solution =
    method || exactPivots
      ? solveLp(input, { ...options, method, exactPivots: exactPivots && isExact })
      : solveProgram(session);
  const solved = { ...solution, impossible: findStrictConflict(document, options), unattained: [] };
  const strict = strictRows(document);
  if (
    solved.status === 'unbounded' &&
    input.kind === 'H' &&
    supportOf(solved.direction).length > MAX_PLAIN_RAY
  ) {
    const few = findRunaway(input, options);
    if (few?.improving) return { ...solved, point: few.point, direction: few.direction };
  }
  if (solved.status !== 'optimal') return solved;
  const vertex = [ONE, ...solved.point];
  if (strict.every((row) => rationalDot(input.rows[row], vertex).num > 0n)) return solved;
  // The vertex is not in the set as it was typed, but another optimal point may be.
  const representation = optimalFace(input, solution);
  const inner = findRestrictedFace(representation, { strict }, options);
  return inner.exists && inner.proof === 'point'
    ? { ...solved, point: inner.point }
    : { ...solved, unattained: findStrictConflict({ ...document, representation }, options) };
}

const solveAsUsual = (session: Session) => solveBy(session, {});

/** Undefined if the text has no objective. The usual route is kept apart, so that another does not displace it. */
export function solutionOf(session: Session, route: Route = {}): Solved | undefined {
  if (!session.input.objective) return undefined;
  return route.method || route.exactPivots ? session.solved(solveBy, route) : session.solved(solveAsUsual);
}
