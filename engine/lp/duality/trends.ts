import { add, negate, subtract, type Rational } from '../../numbers/rational.ts';
import type { RowSet } from '../../numbers/row-sets.ts';
import type { WorkOptions } from '../../work.ts';
import { costsOf } from '../generators.ts';
import { ParametricSolver, type Side } from './parametric.ts';
import type { Program } from './program.ts';

/** One number of a linear program: the cost of a variable, or the right side of a row as typed. Both count from 0. */
export type CostOrRightSide =
  { readonly kind: 'cost'; readonly variable: number } | { readonly kind: 'rhs'; readonly row: number };

/** How the optimum changes to one side of a cost or right side. */
export interface Trend {
  /** The change in the optimum for each unit that the number grows. */
  readonly rate: Rational;
  /** The value of the number at which that rate ends, or null if it never does. */
  readonly until: Rational | null;
}

export function currentValue(program: Program, number: CostOrRightSide): Rational {
  return number.kind === 'cost'
    ? program.objective.coefficients[number.variable + 1]
    : program.rightSide(number.row);
}

/** The linear pieces of the optimum from the present value outwards, as far as there is an optimum. */
export type Trends = (number: CostOrRightSide, side: Side) => Generator<Trend, undefined>;

/** Puts a `ParametricSolver`, which minimizes and moves constants, in the terms of the program as typed. */
export function trendsOf(program: Program, basis: RowSet, options: WorkOptions): Trends {
  const { model, objective } = program;
  const solver = new ParametricSolver(model.representation, costsOf(objective), basis, options);
  const isMinimum = objective.sense === 'minimize';
  return function* (number, side): Generator<Trend, undefined> {
    const isSameWay = number.kind === 'cost' ? isMinimum : program.sense(number.row) === '<=';
    const way = isSameWay === side > 0 ? 1 : -1;
    const stretches =
      number.kind === 'cost' ? solver.alongCost(number.variable, way) : solver.alongRow(number.row, way);
    const start = currentValue(program, number);
    for (const { rate, end } of stretches) {
      yield {
        rate: isMinimum === side > 0 ? rate : negate(rate),
        until: end && (side > 0 ? add : subtract)(start, end),
      };
    }
  };
}
