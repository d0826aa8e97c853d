import { FacetryError } from '../errors.ts';
import {
  checkRepresentation,
  toObjective,
  type Objective,
  type ObjectiveLike,
  type Representation,
} from '../model/representation.ts';
import { EXACT, type Arithmetic } from '../numbers/arithmetic.ts';
import { add, negate, ZERO } from '../numbers/rational.ts';
import { complement, toRowSet } from '../numbers/row-sets.ts';
import { costsOf, scanGenerators } from './generators.ts';
import { checkDenseMemory, Matrix } from './matrix.ts';
import type { Problem } from './problem.ts';
import { readDirection, readMultipliers, readNumber, readPoint } from './readout.ts';
import type { LpOptions, LpOutcome, LpSolution } from './solution.ts';
import { LP_METHODS, Solver, type SolverOptions } from './solver.ts';
import { suitsSparseSolver } from './sparse/choice.ts';
import { solveSparse } from './sparse/solve.ts';
import { SparseSolver } from './sparse/sparse-solver.ts';

/** Optimises a linear function over a polyhedron. Each of the three outcomes carries its proof. */
export function solveLp(polyhedron: Representation, options: LpOptions = {}): LpSolution {
  const { arithmetic = EXACT, method, exactPivots } = options;
  const objective = objectiveOf(polyhedron, options.objective);
  if (method !== undefined && !LP_METHODS.includes(method)) {
    throw new FacetryError('argument', `The method must be ${LP_METHODS.join(' or ')}, not "${method}".`);
  }
  if (exactPivots && arithmetic.kind === 'float') {
    throw new FacetryError('argument', 'Exact pivots cannot be combined with floating-point arithmetic.');
  }
  if (polyhedron.kind === 'V') return scanGenerators(polyhedron, objective, arithmetic);
  if (method !== 'criss-cross' && suitsSparseSolver(polyhedron, options)) {
    const { limits, onProgress } = options;
    return solveSparse(
      new SparseSolver(polyhedron, { limits, onProgress, vertex: true, exactPivots }),
      objective,
    );
  }
  checkDenseMemory(polyhedron, options);
  return solveInequalities(polyhedron, objective, { arithmetic, method, exactPivots });
}

/** Checks the polyhedron too. */
export function objectiveOf(
  polyhedron: Representation,
  given: ObjectiveLike | undefined = polyhedron.objective,
): Objective {
  const objective = given && toObjective(given);
  checkRepresentation({ ...polyhedron, objective });
  if (!objective)
    throw new FacetryError('missing-objective', 'There is no objective to maximize or minimize.');
  return objective;
}

/** The system's rows, then the row to minimise: the objective without its constant term, negated to maximize. */
export function programMatrix(system: Representation, objective: Objective, arithmetic?: Arithmetic): Matrix {
  return new Matrix(
    [...system.rows, costsOf(objective).with(0, ZERO)],
    system.ambientDimension + 1,
    arithmetic,
  );
}

export function solveInequalities(
  system: Representation,
  objective: Objective,
  options: SolverOptions,
): LpSolution {
  const count = system.rows.length;
  const matrix = programMatrix(system, objective, options.arithmetic);
  const solver = new Solver(matrix, { ...options, vertex: true });
  const { arithmetic } = solver;
  const inequalities = solver.pool(complement(system.linearity, count));
  const feasibility: Problem = { unit: matrix.horizon, side: 1, equations: system.linearity, inequalities };
  const finish = (outcome: LpOutcome): LpSolution => {
    const basis = toRowSet(solver.tableau.basis.filter((row) => row < count));
    return { ...outcome, objective, basis, pivots: solver.pivots, arithmetic };
  };

  let verdict = solver.solve({ ...feasibility, objective: count });
  // A ray shows that the program is unbounded only if it has a feasible point to start from.
  const ray = verdict.status === 'ray' ? solver.direction(verdict) : undefined;
  if (ray) verdict = solver.solve(feasibility);
  if (verdict.status === 'infeasible') {
    const multipliers = readMultipliers(solver.refutation(feasibility, verdict.row), count, arithmetic);
    return finish({ status: 'infeasible', multipliers });
  }
  const point = readPoint(solver.solution(feasibility), arithmetic);
  if (ray) return finish({ status: 'unbounded', point, direction: readDirection(ray.slice(1), arithmetic) });
  const dual = solver.expand(count);
  // Rounding both terms first lets them cancel without a residue.
  const constant = readNumber(objective.coefficients[0], arithmetic);
  const least = readNumber(dual.get(matrix.horizon) ?? ZERO, arithmetic);
  const value = add(constant, objective.sense === 'minimize' ? least : negate(least));
  const multipliers = readMultipliers(dual, count, arithmetic);
  return finish({ status: 'optimal', value: readNumber(value, arithmetic), point, multipliers });
}
