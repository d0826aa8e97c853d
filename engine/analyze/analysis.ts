import type { Representation } from '../model/representation.ts';
import { suitsSparseSolver } from '../lp/sparse/choice.ts';
import type { Arithmetic } from '../numbers/arithmetic.ts';
import { complement, type RowSet } from '../numbers/row-sets.ts';
import type { Vector } from '../numbers/vectors.ts';
import type { Sifted } from './clarkson.ts';
import { Cone, type AnalysisOptions } from './cone.ts';
import type { Empty } from './infeasible-subset.ts';
import { SparseAnalysis } from './sparse/sparse-analysis.ts';
import { Depth } from './strong-redundancy.ts';
import { dependenciesOf, facetsOf, removableRows } from './structure.ts';
import { spanOf, type Span } from './support.ts';
import { emptinessOf } from './dense-conflict.ts';

export type LinearRows = Omit<Span, 'interior'>;

/** What linear programs tell about the rows of a polyhedron. All but `emptiness` are for one that is not empty. */
export interface Analysis {
  readonly arithmetic: Arithmetic;
  emptiness(): Empty | undefined;
  linearRows(): LinearRows;
  /** Sums of rows that are zero, and so force the implicit ones. */
  dependencies(): readonly Vector[];
  /** The facets, or vertices and rays, among the rows that are not linear. */
  facets(): Sifted;
  /** A maximal set of rows that can go together. */
  removableRows(): RowSet;
  /** Of a removable row that is not linear, whether it is strongly redundant. */
  hasRoomToSpare(row: number): boolean;
}

/** By whichever solver suits the polyhedron. */
export function analysisOf(polyhedron: Representation, options: AnalysisOptions): Analysis {
  return suitsSparseSolver(polyhedron, options)
    ? new SparseAnalysis(polyhedron, options)
    : new DenseAnalysis(polyhedron, options);
}

export class DenseAnalysis implements Analysis {
  readonly cone: Cone;
  readonly arithmetic: Arithmetic;
  private readonly options: AnalysisOptions;
  private span: Span | undefined;
  private sifted: Sifted | undefined;
  private removable: RowSet | undefined;
  private depth: Depth | undefined;

  constructor(polyhedron: Representation, options: AnalysisOptions) {
    this.cone = new Cone(polyhedron, { arithmetic: options.arithmetic, limits: options.limits });
    this.arithmetic = this.cone.arithmetic;
    this.options = options;
  }

  emptiness(): Empty | undefined {
    return emptinessOf(this.cone);
  }

  linearRows(): Span {
    return (this.span ??= spanOf(this.cone, this.cone.constraints()));
  }

  dependencies(): readonly Vector[] {
    return dependenciesOf(this.cone, this.linearRows());
  }

  facets(): Sifted {
    return (this.sifted ??= facetsOf(this.cone, this.linearRows(), this.options));
  }

  removableRows(): RowSet {
    return (this.removable ??= removableRows(this.cone, this.linearRows(), this.facets()));
  }

  hasRoomToSpare(row: number): boolean {
    const { polyhedron, count, arithmetic } = this.cone;
    this.depth ??= new Depth(polyhedron, complement(this.removableRows(), count), arithmetic);
    return this.depth.isPositive(row);
  }
}
