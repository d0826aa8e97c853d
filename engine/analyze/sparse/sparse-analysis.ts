import type { Representation } from '../../model/representation.ts';
import { denseRows, RowBuilder, type SparseRow } from '../../model/sparse-rows.ts';
import type { Combination } from '../../lp/solver.ts';
import { EquationBasis } from '../../lp/sparse/equations.ts';
import { Probe } from '../../lp/sparse/probe.ts';
import { SparseSolver } from '../../lp/sparse/sparse-solver.ts';
import { EXACT } from '../../numbers/arithmetic.ts';
import { add, negate, ZERO } from '../../numbers/rational.ts';
import { complement, range, toRowSet, type RowSet } from '../../numbers/row-sets.ts';
import { toPrimitive, toRationals, type Vector } from '../../numbers/vectors.ts';
import type { WorkOptions } from '../../work.ts';
import type { Analysis, LinearRows } from '../analysis.ts';
import type { Sifted } from '../clarkson.ts';
import type { Empty } from '../infeasible-subset.ts';
import { ConflictSearch } from './conflicts.ts';
import { roundedInside } from './inner-point.ts';
import { RedundancyTest } from './redundancy-test.ts';
import { tighten } from './tightening.ts';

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
  /** Those whose first proof left none. */
  private unmeasured: RowSet = [];
  private isSumUseful = true;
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

  /** Some point of the relative interior, well clear of the boundary where doubles can find one. */
  innerPoint(): Vector {
    const { solver } = this;
    const { strict, centre, equations } = this.linearRows();
    const fixed = new Set(this.holdLinearRows().map((row) => solver.form.images[row].variable));
    const z = roundedInside(
      solver,
      equations,
      fixed,
      new Probe(solver, centre, equations.basis.states).centre,
    );
    if (z) return solver.coordinates(z);
    Array.from(tighten(solver, strict));
    return solver.point();
  }

  facets(): Sifted {
    return (this.sifted ??= this.sift());
  }

  removableRows(): RowSet {
    return complement([...this.facets().needed, ...this.neededLinearRows()], this.solver.rows.length);
  }

  /**
   * One exact vertex settles every row that it touches, so the sum of the open rows is minimised first. Only if that
   * touches none of them is this row minimised alone.
   */
  hasRoomToSpare(row: number): boolean {
    const { solver, hasRoom } = this;
    while (!hasRoom.has(row)) {
      const open = this.unmeasured.filter((other) => !hasRoom.has(other));
      const outcome = solver.minimize(this.isSumUseful ? sumOf(solver, open) : solver.rows[row]);
      const touched = open.filter((other) => solver.signAt(other) === 0);
      for (const other of touched) hasRoom.set(other, false);
      if (!this.isSumUseful) hasRoom.set(row, outcome.status === 'optimal' && outcome.proof.sign > 0);
      this.isSumUseful &&= touched.length > 0;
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

  /** Makes the implicit rows equations, and returns them after the stated ones. */
  private holdLinearRows(): number[] {
    const { implicit } = this.linearRows();
    for (const row of implicit) this.solver.makeEquation(row);
    return [...this.solver.system.linearity, ...implicit];
  }

  /** Each row is tested against those that remain, from the last to the first, so that of equals the first stays. */
  private sift(): Sifted {
    const { solver } = this;
    const { strict, centre, equations } = this.linearRows();
    const linear = this.holdLinearRows();
    const test = new RedundancyTest(solver, centre, linear, equations);
    const isLinear = new Set(linear);
    const reasons = new Map<number, RowSet>();
    strict.toReversed().forEach((row, done) => {
      this.report('Testing rows', done, strict.length);
      const proof = test.dropIfImplied(row);
      if (proof?.hasRoom) this.hasRoom.set(row, true);
      else if (proof)
        reasons.set(
          row,
          proof.rows.filter((other) => !isLinear.has(other)),
        );
    });
    this.unmeasured = [...reasons.keys()];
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

function sumOf({ rows, form }: SparseSolver, chosen: RowSet): SparseRow {
  const sum = new RowBuilder(form.structurals + 1);
  for (const row of chosen)
    rows[row].columns.forEach((column, k) => sum.set(column, add(sum.get(column), rows[row].values[k])));
  return sum.take();
}

function withoutConstant({ columns, values }: SparseRow): SparseRow {
  const first = columns[0] === 0 ? 1 : 0;
  return { columns: columns.slice(first), values: values.slice(first) };
}
