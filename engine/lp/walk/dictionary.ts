import { FacetryError } from '../../errors.ts';
import {
  checkLength,
  checkRowIndex,
  type Objective,
  type ObjectiveLike,
  type Representation,
} from '../../model/representation.ts';
import { add, negate, type Rational } from '../../numbers/rational.ts';
import { range, type RowSet } from '../../numbers/row-sets.ts';
import type { Vector } from '../../numbers/vectors.ts';
import { ExactTableau } from '../exact-tableau.ts';
import type { Matrix } from '../matrix.ts';
import { objectiveOf, programMatrix } from '../solve.ts';
import { NONE } from '../tableau.ts';

/** An affine function of x that a basis can hold at zero. */
export type Quantity =
  /** The slack b + a.x of a row. */
  | { readonly kind: 'row'; readonly row: number }
  /** A coordinate: before rows have taken every place, or for good if the polyhedron has a line. */
  | { readonly kind: 'variable'; readonly variable: number }
  /** The objective less its constant term, which only the dual simplex's phase one holds. */
  | { readonly kind: 'objective' };

/**
 * d independent quantities, which are all zero at just one point. A textbook calls them the nonbasic variables:
 * the row that leaves this basis is its entering variable, and the row that enters is its leaving variable.
 */
export type Basis = readonly Quantity[];

/**
 * Everything in terms of the quantities q1 .. qd of a basis. Each line `(v, c1, .., cd)` reads
 * v + c1 q1 + .. + cd qd, so v is its value at the basic point. Slacks are those of the rows as written, unscaled.
 */
export interface Dictionary {
  readonly basis: Basis;
  /** One for each row. That of a row in the basis is a unit vector, which a textbook leaves out. */
  readonly slacks: readonly Vector[];
  /** One for each coordinate. */
  readonly variables: readonly Vector[];
  readonly objective: Vector;
  readonly sense: Objective['sense'];
  /** The rows that are equations. They never leave a basis. */
  readonly equations: RowSet;
  readonly point: Vector;
  readonly value: Rational;
  /** The rows that the point violates. The basis is feasible when there are none. */
  readonly violated: RowSet;
  /** The inequalities that are tight at the point without being in the basis. It is degenerate if there are any. */
  readonly alsoTight: RowSet;
}

/** Checks that a walk is possible, and returns its objective. */
export function walkObjective(system: Representation, objective?: ObjectiveLike): Objective {
  const checked = objectiveOf(system, objective);
  if (system.kind !== 'H')
    throw new FacetryError('kind', 'The simplex method needs inequalities. Convert the generators first.');
  return checked;
}

/** What a row of `programMatrix` stands for. */
export function quantityOf({ horizon }: Matrix, row: number): Quantity {
  if (row > horizon) return { kind: 'variable', variable: row - horizon - 1 };
  return row === horizon - 1 ? { kind: 'objective' } : { kind: 'row', row };
}

function matrixRow(system: Representation, { horizon }: Matrix, quantity: Quantity): number {
  if (quantity.kind === 'objective') return horizon - 1;
  if (quantity.kind === 'row') {
    checkRowIndex(system, quantity.row);
    return quantity.row;
  }
  if (!range(system.ambientDimension).includes(quantity.variable)) {
    throw new FacetryError('variable-index', `There is no variable index ${quantity.variable}.`);
  }
  return horizon + 1 + quantity.variable;
}

/** The exact dictionary of any basis, feasible or not. The objective is the system's own unless given. */
export function dictionaryAt(system: Representation, basis: Basis, given?: Objective): Dictionary {
  const objective = walkObjective(system, given);
  checkLength(basis, system.ambientDimension, 'The basis');
  const matrix = programMatrix(system, objective);
  const { horizon } = matrix;
  const members = [horizon, ...basis.map((quantity) => matrixRow(system, matrix, quantity))];
  const tableau = new ExactTableau(matrix);
  tableau.moveTo(members);
  const slots = members.map((row) => tableau.slotOf(row));
  if (slots.includes(NONE) || new Set(slots).size < slots.length) {
    throw new FacetryError('argument', 'These rows are no basis: their normals are linearly dependent.');
  }

  // The matrix holds the objective negated when it is to be maximized.
  const costs = horizon - 1;
  const turn = (value: Rational, row: number) =>
    row === costs && objective.sense === 'maximize' ? negate(value) : value;
  const line = (row: number) =>
    slots.map((slot, k) => turn(turn(tableau.coefficient(row, slot), row), members[k]));
  const slacks = range(system.rows.length).map(line);
  const variables = range(system.ambientDimension).map((variable) => line(horizon + 1 + variable));
  const [linearPart, ...rates] = line(costs);
  const value = add(objective.coefficients[0], linearPart);
  const linear = new Set(system.linearity);
  const rowsWhere = (holds: (slack: bigint, row: number) => boolean) =>
    range(slacks.length).filter((row) => holds(slacks[row][0].num, row));
  return {
    basis,
    slacks,
    variables,
    objective: [value, ...rates],
    sense: objective.sense,
    equations: system.linearity,
    point: variables.map(([coordinate]) => coordinate),
    value,
    violated: rowsWhere((slack, row) => (linear.has(row) ? slack !== 0n : slack < 0n)),
    alsoTight: rowsWhere((slack, row) => slack === 0n && !linear.has(row) && !members.includes(row)),
  };
}
