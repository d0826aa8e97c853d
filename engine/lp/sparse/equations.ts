import { ONE } from '../../numbers/rational.ts';
import { Lines } from './compressed.ts';
import { Elimination } from './elimination.ts';
import { ExactBasis } from './exact-basis.ts';
import { AT_LOWER, BASIC } from './float-basis.ts';
import { scaledNumber } from './scaled-form.ts';
import type { SparseSolver } from './sparse-solver.ts';

/**
 * The rank of some rows that hold as equations at some point, by a basis in which as many of them as possible are
 * nonbasic. A row that cannot be made so is a combination of those that are.
 */
export class EquationBasis {
  /** The rows that are independent of those before them. */
  readonly independent: number[] = [];
  /** The variables of the rows that take part in some dependency. */
  readonly entangled = new Set<number>();
  private readonly solver: SparseSolver;
  readonly basis: ExactBasis;

  constructor(solver: SparseSolver, rows: readonly number[], onProgress?: (done: number) => void) {
    const { form, checkFill } = solver;
    const basis = (this.basis = new ExactBasis(form, checkFill));
    this.solver = solver;
    basis.moveTo(crash(solver, new Set(rows.map((row) => form.images[row].variable))));
    basis.regularize();
    const fixed = new Set<number>();
    rows.forEach((row, done) => {
      const { variable } = form.images[row];
      const terms = [...basis.reduce(new Map([[variable, ONE]])).keys()];
      const free = terms.find((other) => !fixed.has(other));
      if (free === undefined) for (const other of [variable, ...terms]) this.entangled.add(other);
      else {
        if (free !== variable) basis.exchange(free, variable, AT_LOWER);
        fixed.add(variable);
        this.independent.push(row);
      }
      onProgress?.(done + 1);
    });
  }

  /**
   * For each variable, in scaled units, a bound on how far it must move to mend errors of at most 1 in the
   * independent rows. These are sums of exact entries of the tableau, rounded up.
   */
  sensitivities(): Float64Array {
    const { form, scaled } = this.solver;
    const sums = new Float64Array(form.variables);
    for (const row of this.independent) {
      const source = form.images[row].variable;
      for (const [variable, rate] of this.basis.complete(new Map([[source, ONE]]))) {
        const size = Math.abs(scaledNumber(rate, scaled.exponents[source] - scaled.exponents[variable]));
        sums[variable] += size < 1e50 ? 2 * size : Infinity;
      }
    }
    return sums;
  }
}

/** A guess at that basis, by elimination in doubles, which keeps it nearly triangular. */
function crash({ scaled, checkFill }: SparseSolver, fixed: ReadonlySet<number>): Uint8Array {
  const { structurals, lines, variables, byColumn } = scaled;
  const size = Math.max(structurals, lines);
  const matrix = new Lines(size, size);
  for (let column = 0; column < size; column++) {
    if (column < structurals && !fixed.has(column)) {
      for (let at = byColumn.start[column]; at < byColumn.start[column + 1]; at++)
        if (fixed.has(structurals + byColumn.index[at])) matrix.push(byColumn.index[at], byColumn.value[at]);
    }
    matrix.endLine();
  }
  const { rank, pivotRows, pivotColumns } = new Elimination(matrix, size, 0, checkFill);
  const states = new Uint8Array(variables).fill(AT_LOWER, 0, structurals);
  for (let step = 0; step < rank; step++) {
    states[pivotColumns[step]] = BASIC;
    states[structurals + pivotRows[step]] = AT_LOWER;
  }
  return states;
}
