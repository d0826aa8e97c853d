import type { BranchChoice, NodeRule } from '../../../../engine/lp/integer/tree.ts';
import type { SimplexNotation } from './step.ts';

/** Plain JSON. */
export interface BranchingPlan {
  readonly algorithm: 'branch-and-bound';
  readonly nodeRule: NodeRule | 'student';
  /** The student's. They are followed as far as they are possible. */
  readonly branches: readonly BranchChoice[];
  /** The node whose piece of the region is marked. */
  readonly node: number | null;
}

/** Plain JSON. */
export interface CuttingPlan extends SimplexNotation {
  readonly algorithm: 'gomory';
  readonly cutRule: 'largest-fraction' | 'student';
  /** The student's lines, one for each cut. They are followed as far as they are possible. */
  readonly cutLines: readonly number[];
}

export interface TreeNodeView {
  /** `P3`. */
  readonly name: string;
  readonly parent?: number;
  /** What it adds to its parent: `x ≤ 3`. */
  readonly branch?: string;
  /** Of its relaxation, if that has an optimum: `z = 41` and `(4, 9/5)`. A long point is left out. */
  readonly value?: string;
  readonly point?: string;
  readonly state: 'open' | 'branched' | 'infeasible' | 'integer' | 'incumbent' | 'pruned' | 'unbounded';
  /** The state in a word or two. */
  readonly verdict: string;
  /** All about it, in sentences. */
  readonly account: string;
  /** It was made by this step. */
  readonly isNew: boolean;
  /** Nodes of one depth are at least 1 apart, and the leftmost of the whole walk is at 0. */
  readonly x: number;
  readonly depth: number;
}

/** A branch-and-bound tree, ready to typeset. A parent comes before its children, and the lower half first. */
export interface TreeView {
  readonly nodes: readonly TreeNodeView[];
  /** The columns that the whole walk needs, so that nodes keep their places as it plays. */
  readonly width: number;
  /** The best point so far and the bound, in a sentence. */
  readonly standing: string;
  /** What the coordinates of a point are, if that is not plain. */
  readonly legend?: string;
  readonly selected?: number;
}

/** What a student may do next. It takes the place of the choice at `turn` and of all later ones. */
export interface Options {
  readonly prompt: string;
  readonly turn: number;
  readonly choices: readonly { readonly label: string; readonly choice: BranchChoice | number }[];
}
