import { FacetryError } from '../errors.ts';
import { checkRepresentation, type Representation } from '../model/representation.ts';
import { isPoint } from '../lp/generators.ts';
import { checkDenseMemory, Matrix } from '../lp/matrix.ts';
import type { Problem } from '../lp/problem.ts';
import { readDirection, readMultipliers, readPoint } from '../lp/readout.ts';
import type { RowPool } from '../lp/row-pool.ts';
import { inconsistency, Solver, type Combination } from '../lp/solver.ts';
import type { Arithmetic, ArithmeticOptions } from '../numbers/arithmetic.ts';
import { complement, type RowSet } from '../numbers/row-sets.ts';
import type { IntegerVector, Vector } from '../numbers/vectors.ts';
import type { WorkOptions } from '../work.ts';

/** The options of the analyses that solve many linear programs instead of converting. */
export interface AnalysisOptions extends ArithmeticOptions, WorkOptions {}

/** What shows that a row can take some sign: for H rows a point, for V rows an inequality `(b, a)`. */
export type Witness =
  | { readonly proof: 'point'; readonly point: Vector }
  | { readonly proof: 'inequality'; readonly inequality: Vector };

/** Rows of a matrix that bound a cone: `equations.z = 0`, `inequalities.z >= 0`. */
export interface Constraints {
  readonly equations: readonly number[];
  readonly inequalities: RowPool;
}

interface ConeOptions extends ArithmeticOptions, Pick<WorkOptions, 'limits'> {
  /** Vectors to ask about. They are numbered after the polyhedron's rows, and bound nothing. */
  readonly extra?: readonly Vector[];
  /** Whether every solution must be an extreme one. */
  readonly vertex?: boolean;
}

/**
 * Both kinds of representation as one thing: the cone of the z on which every row is nonnegative, and every
 * linearity row zero. For H rows z is (1, x) or a direction; for V rows z is a valid inequality. A row is
 * redundant, or linear, in the polyhedron exactly when it is so in this cone.
 *
 * The row (1, 0, .., 0) joins the inequalities where it is implicit: as 1 >= 0, or as the apex of a cone.
 */
export class Cone {
  readonly polyhedron: Representation;
  readonly solver: Solver;
  readonly arithmetic: Arithmetic;
  /** The number of the polyhedron's rows. */
  readonly count: number;
  readonly horizon: number;
  /** The horizon if it is implicit, or nothing. */
  readonly implicitRows: RowSet;
  /** The polyhedron's rows that are not stated linearity. */
  readonly ordinary: RowSet;

  constructor(polyhedron: Representation, { arithmetic, limits, extra = [], vertex }: ConeOptions = {}) {
    const { kind, rows, linearity, ambientDimension } = checkRepresentation(polyhedron);
    checkDenseMemory(polyhedron, { limits });
    this.polyhedron = polyhedron;
    this.solver = new Solver(new Matrix(rows.concat(extra), ambientDimension + 1, arithmetic), {
      arithmetic,
      vertex,
    });
    this.arithmetic = this.solver.arithmetic;
    this.count = rows.length;
    this.horizon = this.solver.matrix.horizon;
    this.implicitRows = kind === 'H' || (rows.length > 0 && !rows.some(isPoint)) ? [this.horizon] : [];
    this.ordinary = complement(linearity, rows.length);
  }

  /** Every row but the given ones. */
  constraints(without: Iterable<number> = []): Constraints {
    const omitted = new Set(without);
    const kept = (row: number) => !omitted.has(row);
    return {
      equations: this.polyhedron.linearity.filter(kept),
      inequalities: this.pool(this.ordinary.filter(kept)),
    };
  }

  /** The given rows, and the one that is implicit. */
  pool(rows: readonly number[]): RowPool {
    return this.solver.pool(rows.concat(this.implicitRows));
  }

  /** The problem of finding a point (1, x) under the constraints. */
  feasibility({ equations, inequalities }: Constraints): Problem {
    return { unit: this.horizon, side: 1, equations, inequalities };
  }

  multipliers(combination: Combination): Vector {
    return readMultipliers(combination, this.count, this.arithmetic);
  }

  witness(z: IntegerVector): Witness {
    if (this.polyhedron.kind === 'V')
      return { proof: 'inequality', inequality: readDirection(z, this.arithmetic) };
    if (z[0] <= 0n) throw inconsistency(this.arithmetic, 'a point lies at infinity');
    return { proof: 'point', point: readPoint(z, this.arithmetic) };
  }

  /** The sign of any row at z. */
  signsAt(z: IntegerVector): (row: number) => number {
    const { arithmetic, solver } = this;
    const approximation = solver.matrix.approximationOf(z);
    const doubt = arithmetic.kind === 'float' ? arithmetic.tolerance : solver.matrix.errorBound;
    return (row) => {
      const estimate = solver.matrix.estimate(row, approximation);
      if (Math.abs(estimate) > doubt) return Math.sign(estimate);
      return arithmetic.kind === 'float' ? 0 : Math.sign(Number(solver.matrix.product(row, z)));
    };
  }

  /** The rows that are linearly independent of those before them. */
  independent(rows: readonly number[]): number[] {
    const equations: number[] = [];
    const inequalities = this.solver.pool();
    for (const unit of rows) {
      if (equations.length === this.solver.matrix.columns) break;
      if (this.solver.solve({ unit, side: 1, equations, inequalities }).status === 'optimal')
        equations.push(unit);
    }
    return equations;
  }
}

/** @param operation its name, as the subject of a sentence */
export function requireInequalities({ kind }: Representation, operation: string): void {
  if (kind !== 'H')
    throw new FacetryError('kind', `${operation} needs inequalities. Convert the generators first.`);
}

/** The witness alone, out of a result that carries one. */
export function witnessOf(result: Witness): Witness {
  return result.proof === 'point'
    ? { proof: 'point', point: result.point }
    : { proof: 'inequality', inequality: result.inequality };
}
