import { rowName } from '../../formats/names.ts';
import type { Model, Relation, TypedRow } from '../../model/model.ts';
import type { Objective, Representation } from '../../model/representation.ts';
import { denseRows, type SparseRow } from '../../model/sparse-rows.ts';
import { MINUS_ONE, negate, ONE, type Rational } from '../../numbers/rational.ts';
import type { RowSet } from '../../numbers/row-sets.ts';
import { Program, senseOfBound, type ProgramOptions } from './program.ts';

/** The dual of a linear program, and which part of the primal each of its parts stands for. */
export interface Dual {
  /** Its first rows are the constraints, one for each primal variable. The signs of its variables follow. */
  readonly model: Model;
  /** For each dual variable, its row of the primal. */
  readonly primalRows: RowSet;
  /** For each dual constraint, its variable of the primal. */
  readonly primalVariables: readonly number[];
}

const STEMS = ['y', 'u', 'v', 'w', 'p'];

/** A row's own name, with `fat (lower)` as `fat_lower`. Else its number, after a letter that the primal leaves free. */
function dualNames({ model, constraints }: Program): string[] {
  const own = constraints.map((row) => {
    const name = rowName(model, row)?.replace(/ \((?:row )?(lower|upper|\d+)\)$/, '_$1');
    return name !== undefined && /\p{L}/u.test(name) ? name : undefined;
  });
  const used = new Set([...model.variables, ...own].map((name) => name?.replace(/_?\d+$/, '')));
  const stem = STEMS.find((letter) => !used.has(letter)) ?? 'price';
  const taken = new Set<string>();
  return constraints.map((row, k) => {
    let name = own[k] ?? `${stem}${row + 1}`;
    while (taken.has(name)) name += "'";
    taken.add(name);
    return name;
  });
}

/**
 * The correspondence reads both ways, so the dual of the dual is the primal:
 *
 *   maximize c.x            minimize b.y
 *   row i is <=, >=, =      y_i is >= 0, <= 0, free
 *   x_j is >= 0, <= 0, free row j is >=, <=, =
 */
export function dualOf(program: Program): Dual {
  const { model, objective, constraints, equations, order } = program;
  const bound = senseOfBound(objective);
  const columns = model.variables.map((): [number, Rational][] => []);
  constraints.forEach((row, k) => {
    for (const [j, coefficient] of program.leftSide(row)) columns[j].push([k + 1, coefficient]);
  });

  const rows: SparseRow[] = [];
  const typedRows: TypedRow[] = [];
  const linearity: number[] = [];
  for (const j of order) {
    const sign = program.signOf(j);
    const relation: Relation = sign === 0 ? '=' : sign > 0 === (bound === '<=') ? '>=' : '<=';
    const cost = objective.coefficients[j + 1];
    const terms = cost.num === 0n ? columns[j] : [[0, negate(cost)] as const, ...columns[j]];
    if (relation === '=') linearity.push(rows.length);
    rows.push({
      columns: terms.map(([column]) => column),
      values: terms.map(([, value]) => (relation === '>=' ? value : negate(value))),
    });
    typedRows.push({ name: model.variables[j], relation, terms: [] });
  }
  const free: number[] = [];
  constraints.forEach((row, k) => {
    if (equations.has(row)) return void free.push(k);
    const isNonnegative = program.sense(row) === bound;
    rows.push({ columns: [k + 1], values: [isNonnegative ? ONE : MINUS_ONE] });
    typedRows.push({ relation: isNonnegative ? '>=' : '<=', terms: [] });
  });

  const goal: Objective = {
    sense: objective.sense === 'maximize' ? 'minimize' : 'maximize',
    coefficients: [objective.coefficients[0], ...constraints.map((row) => program.rightSide(row))],
  };
  const representation: Representation = {
    kind: 'H',
    ambientDimension: constraints.length,
    rows: denseRows(rows, constraints.length + 1),
    linearity,
    objective: goal,
  };
  const variables = dualNames(program);
  return {
    model: { representation, variables, typedRows, free, rowSpans: [], integers: [], binaries: [] },
    primalRows: constraints,
    primalVariables: order,
  };
}

/**
 * The textbook's dual of a linear program over inequalities, or of an integer program's relaxation. A row `x >= 0` or
 * `x <= 0` sets the sense of the dual constraint that is named after x. Every other row gives a dual variable of its
 * name, whose optimal value is that row's shadow price.
 */
export function dualProgram(primal: Model | Representation, options?: ProgramOptions): Dual {
  return dualOf(new Program(primal, options));
}
