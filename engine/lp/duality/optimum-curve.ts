import { FacetryError } from '../../errors.ts';
import type { Model } from '../../model/model.ts';
import { checkRowIndex, type Representation } from '../../model/representation.ts';
import { constantTerm, denseRows, RowBuilder, toSparseRow } from '../../model/sparse-rows.ts';
import { add, compare, integer, multiply, negate, subtract, type Rational } from '../../numbers/rational.ts';
import { range } from '../../numbers/row-sets.ts';
import { checkCount, type WorkOptions } from '../../work.ts';
import { costsOf } from '../generators.ts';
import { solveLp } from '../solve.ts';
import { SparseSolver } from '../sparse/sparse-solver.ts';
import { coneOf } from './parametric.ts';
import { Program, slackAt, type ProgramOptions } from './program.ts';
import { currentValue, trendsOf, type CostOrRightSide } from './trends.ts';

/** Where the optimum is `intercept + slope * t`. Null stands for no end. */
export interface CurvePiece {
  readonly from: Rational | null;
  readonly to: Rational | null;
  readonly slope: Rational;
  readonly intercept: Rational;
}

/** The optimum as a function of one cost or right side t. With no piece and no breakpoint, there never is one. */
export interface OptimumCurve {
  /** The value that t has in the model, and the optimum there, if there is one. */
  readonly current: { readonly at: Rational; readonly value: Rational | null };
  /** From left to right, each with another slope than the last. */
  readonly pieces: readonly CurvePiece[];
  /** The ends of the pieces. If there is an optimum for only one t, that one. */
  readonly breakpoints: readonly { readonly at: Rational; readonly value: Rational }[];
  /** What the program is beyond a first or last breakpoint. */
  readonly beyond: 'infeasible' | 'unbounded';
}

/** The program with a right side at which it is feasible, if there is one. */
function withFeasibleRow(program: Program, row: number, options: WorkOptions): Program | undefined {
  const { model, objective, rows } = program;
  const { representation } = model;
  const solver = new SparseSolver(representation, options);
  solver.drop(row);
  if (solver.refute()) return undefined;
  const width = representation.ambientDimension + 1;
  const builder = new RowBuilder(width);
  rows[row].columns.forEach((column, k) => builder.set(column, rows[row].values[k]));
  builder.set(0, subtract(constantTerm(rows[row]), slackAt(rows[row], solver.point())));
  const moved = { ...representation, rows: denseRows(rows.with(row, builder.take()), width) };
  return new Program({ ...model, representation: moved }, { objective });
}

/** The program with a cost at which no ray that moves this variable improves, if there is one. */
function withBoundedCost(program: Program, j: number, options: WorkOptions): Program | undefined {
  const { model, objective, rows } = program;
  const solver = new SparseSolver(coneOf(model.representation), options);
  for (const k of range(model.variables.length)) solver.drop(rows.length + k);
  for (const step of [1n, -1n].map(integer)) {
    solver.bounds.set(rows.length + j, { kind: 'equation', shift: negate(step) });
    const steepest = solver.minimize(toSparseRow(costsOf(objective).with(0, integer(0n))));
    if (steepest.status !== 'optimal') continue;
    const change = multiply(steepest.proof.least(), objective.sense === 'minimize' ? negate(step) : step);
    const coefficients = objective.coefficients.with(j + 1, add(objective.coefficients[j + 1], change));
    return new Program(model, { objective: { ...objective, coefficients } });
  }
  return undefined;
}

function checkNumber({ model }: Program, number: CostOrRightSide): void {
  if (number.kind === 'rhs') return checkRowIndex(model.representation, number.row);
  const { length } = model.variables;
  if (!Number.isInteger(number.variable) || number.variable < 0 || number.variable >= length)
    throw new FacetryError(
      'variable-index',
      `There is no variable index ${number.variable} among ${length}.`,
    );
}

/**
 * The optimum of a linear program over inequalities as one cost or right side takes every value, with its exact
 * breakpoints. The program need not have an optimum as it stands.
 */
export function optimumCurve(
  model: Model | Representation,
  number: CostOrRightSide,
  options: ProgramOptions & WorkOptions = {},
): OptimumCurve {
  const given = new Program(model, options);
  checkNumber(given, number);
  const work = { limits: options.limits, onProgress: options.onProgress };
  const solve = ({ model, objective }: Program) => solveLp(model.representation, { ...work, objective });
  const beyond = number.kind === 'cost' ? 'unbounded' : 'infeasible';
  const first = solve(given);
  const current = { at: currentValue(given, number), value: first.status === 'optimal' ? first.value : null };
  const program =
    first.status !== beyond
      ? given
      : number.kind === 'cost'
        ? withBoundedCost(given, number.variable, work)
        : withFeasibleRow(given, number.row, work);
  const solution = program && program !== given ? solve(program) : first;
  if (!program || solution.status !== 'optimal') return { current, pieces: [], breakpoints: [], beyond };

  const start = { at: currentValue(program, number), value: solution.value };
  const trends = trendsOf(program, solution.basis, work);
  let found = 0;
  const [left, right] = ([-1, 1] as const).map((side) => {
    const pieces: CurvePiece[] = [];
    let { at, value } = start;
    for (const { rate: slope, until } of trends(number, side)) {
      checkCount(++found, 'pieces', work);
      work.onProgress?.({ task: 'Following the optimum', done: found, total: 0 });
      const intercept = subtract(value, multiply(slope, at));
      pieces.push({ from: side > 0 ? at : until, to: side > 0 ? until : at, slope, intercept });
      if (until) [at, value] = [until, add(intercept, multiply(slope, until))];
    }
    return pieces;
  });
  if (left.length > 0 && right.length > 0 && compare(left[0].slope, right[0].slope) === 0)
    right[0] = { ...right[0], from: left.splice(0, 1)[0].from };
  const pieces = [...left.reverse(), ...right];
  const breakpoints = pieces.flatMap(({ from, to, slope, intercept }, k) =>
    (k === 0 ? [from, to] : [to]).flatMap((at) =>
      at ? [{ at, value: add(intercept, multiply(slope, at)) }] : [],
    ),
  );
  return { current, pieces, breakpoints: pieces.length > 0 ? breakpoints : [start], beyond };
}
