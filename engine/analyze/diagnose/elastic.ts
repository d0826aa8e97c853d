import type { Representation } from '../../model/representation.ts';
import { sparseRows, type SparseRow } from '../../model/sparse-rows.ts';
import { SparseSolver } from '../../lp/sparse/sparse-solver.ts';
import { MINUS_ONE, multiply, negate, ONE, ZERO, type Rational } from '../../numbers/rational.ts';
import type { Vector } from '../../numbers/vectors.ts';
import type { WorkOptions } from '../../work.ts';
import { systemOf } from './systems.ts';

/** By row: what is added to its constant term. Never zero. */
export type Shifts = ReadonlyMap<number, Rational>;

/** A system in which some rows give way, each in one direction s:  `row + s e >= 0` or `= 0`,  with `e >= 0`. */
export class ElasticSystem {
  private readonly solver: SparseSolver;
  private readonly dimension: number;
  private readonly elastics: ReadonlyMap<number, { column: number; bound: number; sign: Rational }>;

  /** @param directions for each row that gives way, a number with the sign of its shift */
  constructor(system: Representation, directions: Shifts, options: WorkOptions) {
    const { ambientDimension, linearity } = system;
    const rows = [...sparseRows(system)];
    const elastics = [...directions.keys()]
      .sort((a, b) => a - b)
      .map((row, k) => {
        const column = ambientDimension + 1 + k;
        const sign = (directions.get(row) ?? ONE).num > 0n ? ONE : MINUS_ONE;
        rows[row] = { columns: [...rows[row].columns, column], values: [...rows[row].values, sign] };
        return [row, { column, sign, bound: rows.push({ columns: [column], values: [ONE] }) - 1 }] as const;
      });
    this.dimension = ambientDimension;
    this.elastics = new Map(elastics);
    this.solver = new SparseSolver(systemOf(rows, ambientDimension + elastics.length, linearity), options);
  }

  /** Makes a row shift by just this much. */
  fix(row: number, shift: Rational = ZERO): void {
    const { bound, sign } = this.elasticOf(row);
    this.solver.bounds.set(bound, { kind: 'equation', shift: negate(multiply(sign, shift)) });
  }

  release(row: number): void {
    this.solver.restore(this.elasticOf(row).bound);
  }

  /** The shifts of least weighted size that leave the system a point, if any do. */
  solve(weightOf: (row: number) => Rational = () => ONE): Shifts | undefined {
    const elastics = [...this.elastics];
    const cost: SparseRow = {
      columns: elastics.map(([, { column }]) => column),
      values: elastics.map(([row]) => weightOf(row)),
    };
    if (this.solver.minimize(cost).status !== 'optimal') return undefined;
    const shifts = elastics.map(
      ([row, { column, sign }]) => [row, multiply(sign, this.solver.coordinate(column - 1))] as const,
    );
    return new Map(shifts.filter(([, { num }]) => num !== 0n));
  }

  /** After a `solve` that found shifts: a point of the shifted system. */
  point(): Vector {
    return this.solver.point().slice(0, this.dimension);
  }

  private elasticOf(row: number) {
    const elastic = this.elastics.get(row);
    if (!elastic) throw new Error(`Internal error: row index ${row} does not give way.`);
    return elastic;
  }
}
