import type { Representation } from '../../model/representation.ts';
import { denseRows, type SparseRow } from '../../model/sparse-rows.ts';
import type { Combination } from '../../lp/solver.ts';
import type { DualProof } from '../../lp/sparse/dual-proof.ts';
import { EquationBasis } from '../../lp/sparse/equations.ts';
import { SparseSolver } from '../../lp/sparse/sparse-solver.ts';
import { EXACT } from '../../numbers/arithmetic.ts';
import { negate, ZERO } from '../../numbers/rational.ts';
import { complement, range, toRowSet, type RowSet } from '../../numbers/row-sets.ts';
import { toPrimitive, toRationals, type Vector } from '../../numbers/vectors.ts';
import type { WorkOptions } from '../../work.ts';
import type { Analysis, LinearRows } from '../analysis.ts';
import type { Sifted } from '../clarkson.ts';
import type { Empty } from '../infeasible-subset.ts';
import { ConflictSearch } from './conflicts.ts';
import { rowUnits, tighten } from './tightening.ts';
import { WitnessCheck } from './witness.ts';

interface Hull extends LinearRows {
  readonly dependencies: readonly Combination[];
  readonly equations: EquationBasis;
  /** In the relative interior, in the solver's doubles. */
  readonly centre: Float64Array;
}

/** The analysis of a large sparse system, by one solver that goes from each program to the next. */
export class SparseAnalysis implements Analysis {
  readonly arithmetic = EXACT;
  private readonly solver: SparseSolver;
  private readonly options: WorkOptions;
  /** For the redundant rows that have been measured, whether they have room to spare. */
  private readonly hasRoom = new Map<number, boolean>();
  private isCountingRows = false;
  private hull: Hull | undefined;
  private sifted: Sifted | undefined;

  constructor(system: Representation, options: WorkOptions) {
    const { limits, onProgress } = options;
    this.options = options;
    this.solver = new SparseSolver(system, {
      limits,
      onProgress: onProgress && ((progress) => void (this.isCountingRows || onProgress(progress))),
    });
  }

  emptiness(): Empty | undefined {
    const conflict = new ConflictSearch(this.solver, [], this.options).find();
    return conflict && { empty: true, conflict, arithmetic: EXACT };
  }

  linearRows(): Hull {
    return (this.hull ??= this.findHull());
  }

  dependencies(): readonly Vector[] {
    const { dependencies, basis } = this.linearRows();
    const stated = new Set(this.solver.system.linearity);
    const unexplained = new Set(basis.filter((row) => !stated.has(row)));
    const sums: SparseRow[] = [];
    for (const sum of dependencies) {
      const columns = toRowSet(sum.keys());
      if (columns.filter((row) => unexplained.delete(row)).length === 0) continue;
      sums.push({ columns, values: toRationals(toPrimitive(columns.map((row) => sum.get(row) ?? ZERO))) });
    }
    return denseRows(sums, this.solver.rows.length);
  }

  facets(): Sifted {
    return (this.sifted ??= this.sift());
  }

  removableRows(): RowSet {
    return complement([...this.facets().needed, ...this.neededLinearRows()], this.solver.rows.length);
  }

  /** One exact vertex settles every row that it touches. */
  hasRoomToSpare(row: number): boolean {
    const { solver, hasRoom } = this;
    if (!hasRoom.has(row)) {
      const outcome = solver.minimize(solver.rows[row]);
      hasRoom.set(row, outcome.status === 'optimal' && outcome.proof.sign > 0);
      for (const other of range(solver.rows.length))
        if (solver.isDropped(other) && !hasRoom.has(other) && solver.signAt(other) === 0)
          hasRoom.set(other, false);
    }
    return hasRoom.get(row) === true;
  }

  private findHull(): Hull {
    const { solver } = this;
    const { linearity } = solver.system;
    const ordinary = complement(linearity, solver.rows.length);
    const linear = new Set(linearity);
    const dependencies: Combination[] = [];
    for (const sum of tighten(solver, ordinary)) {
      dependencies.push(sum);
      for (const row of sum.keys()) linear.add(row);
      this.report('Finding implicit equations', linear.size, solver.rows.length);
    }
    const centre = solver.approximatePoint();
    const implicit = ordinary.filter((row) => linear.has(row));
    const equations = new EquationBasis(solver, [...linearity, ...implicit], (done) =>
      this.report('Finding independent equations', done, linear.size),
    );
    const strict = ordinary.filter((row) => !linear.has(row));
    return { implicit, strict, basis: equations.independent, dependencies, equations, centre };
  }

  /** Each row is tested against those that remain, from the last to the first, so that of equals the first stays. */
  private sift(): Sifted {
    const { solver } = this;
    const { implicit, strict, centre, equations } = this.linearRows();
    for (const row of implicit) solver.makeEquation(row);
    const linear = [...solver.system.linearity, ...implicit];
    const check = new WitnessCheck(solver, centre, linear, equations);
    const isLinear = new Set(linear);
    const reasons = new Map<number, RowSet>();
    strict.toReversed().forEach((row, done) => {
      this.report('Testing rows', done, strict.length);
      const proof = this.implication(row, check);
      if (!proof) return solver.restore(row);
      solver.drop(row);
      if (proof.sign > 0) this.hasRoom.set(row, true);
      else
        reasons.set(
          row,
          proof.rows.filter((other) => !isLinear.has(other)),
        );
    });
    // A facet is a combination of other rows only by being a multiple of each.
    const repeats = new Map<number, number>();
    for (const row of strict) {
      const originals = new Set(reasons.get(row)?.map((other) => repeats.get(other) ?? other));
      const [original] = originals;
      if (originals.size === 1 && !solver.isDropped(original)) repeats.set(row, original);
    }
    return { needed: strict.filter((row) => !solver.isDropped(row)), repeats };
  }

  /**
   *   min  row   subject to the other rows,  row >= -margin
   *
   * Nothing if that is negative. Half of an exact solve usually settles it: the dual solution alone for a redundant
   * row, and error bounds on the point for a needed one.
   */
  private implication(row: number, check: WitnessCheck): DualProof | undefined {
    const { solver } = this;
    const objective = solver.rows[row];
    solver.relax(row, rowUnits(solver, row, Math.ceil(Math.log2(Math.max(1, check.slackAtCentre(row))))));
    solver.estimate(objective);
    if (check.provesNeeded(row)) return undefined;
    const bound = solver.provenBound(objective);
    if (bound && bound.sign >= 0) return bound;
    const outcome = solver.minimize(objective);
    return outcome.status === 'optimal' && outcome.proof.sign >= 0 ? outcome.proof : undefined;
  }

  /**
   * Only linear rows imply a linear row, and only those that share a dependency with it. They all pass through one
   * point, which may as well be the origin: a row is then implied unless it falls without end.
   */
  private neededLinearRows(): number[] {
    const { implicit, basis, equations } = this.linearRows();
    if (implicit.length === 0) return [...basis];
    const { system, rows, form } = this.solver;
    const stated = new Set(system.linearity);
    const isEntangled = (row: number) => equations.entangled.has(form.images[row].variable);
    const doubtful = [...basis.filter((row) => stated.has(row) && isEntangled(row)), ...implicit];
    const normals = doubtful.map((row) => withoutConstant(rows[row]));
    const { ambientDimension } = system;
    const linearity = range(doubtful.length - implicit.length);
    const cone = new SparseSolver(
      { kind: 'H', ambientDimension, rows: denseRows(normals, ambientDimension + 1), linearity },
      { limits: this.options.limits },
    );
    for (let k = doubtful.length - 1; k >= 0; k--) {
      this.report('Testing equations', doubtful.length - k, doubtful.length);
      const sides = [normals[k], { ...normals[k], values: normals[k].values.map(negate) }];
      cone.drop(k);
      if (
        sides
          .slice(0, k < linearity.length ? 2 : 1)
          .some((side) => cone.minimize(side).status === 'unbounded')
      )
        cone.restore(k);
    }
    const alone = basis.filter((row) => stated.has(row) && !isEntangled(row));
    return [...alone, ...doubtful.filter((_, k) => !cone.isDropped(k))];
  }

  /** Once rows are being counted, the pivots of each are not. */
  private report(task: string, done: number, total: number): void {
    this.isCountingRows = true;
    this.options.onProgress?.({ task, done, total });
  }
}

function withoutConstant({ columns, values }: SparseRow): SparseRow {
  const first = columns[0] === 0 ? 1 : 0;
  return { columns: columns.slice(first), values: values.slice(first) };
}
