import type { NamedOrder } from '../../../../engine/convert/trace.ts';
import type { Drawing, Role } from '../../../../engine/drawing/drawing.ts';
import type { Choice, Claim } from '../../../../engine/lp/walk/choices.ts';
import type { Naming } from '../../../../engine/lp/walk/column-names.ts';
import type { Pivot } from '../../../../engine/lp/walk/full-tableau.ts';
import type { PivotRule } from '../../../../engine/lp/walk/rules.ts';
import type { SimplexMethod } from '../../../../engine/lp/walk/simplex.ts';
import type { RowSet } from '../../../../engine/numbers/row-sets.ts';
import type { Written } from '../../../core/worker/writing.ts';
import type { Scene } from '../../../scene/figure/compose.ts';
import type { BranchingPlan, CuttingPlan, Options, TreeView } from './integer-step.ts';

export type SimplexRule = PivotRule | 'student';

/** How tableaux are written. None of it changes a walk's steps. */
export interface SimplexNotation {
  readonly layout: 'tableau' | 'dictionary';
  /** A tableau has z_j - c_j in its top row, or c_j - z_j in its bottom row. */
  readonly objectiveRow: 'z-c' | 'c-z';
  readonly naming: Naming;
}

/** Plain JSON. */
export interface SimplexPlan extends SimplexNotation {
  readonly algorithm: 'simplex';
  readonly method: SimplexMethod;
  readonly rule: SimplexRule;
  /** The student's. They are followed as far as they are right. */
  readonly choices: readonly Choice[];
}

/** With the text, all that a walk-through depends on. */
export type Plan =
  | { readonly algorithm: 'conversion'; readonly order: NamedOrder }
  | SimplexPlan
  | BranchingPlan
  | CuttingPlan
  /** `variables` go in the order given; null leaves the choice to the text. */
  | { readonly algorithm: 'elimination'; readonly variables: readonly number[] | null };

export interface Item {
  readonly name?: string;
  readonly text: Written;
  readonly note?: Written;
  readonly state?: 'current' | 'dropped';
}

/** The first `items` of `total` things of one sort, which the picture draws in `role`. */
export interface Group {
  readonly title: string;
  readonly role?: Role;
  /** They are the lines of one argument, which are not counted. */
  readonly isDerivation?: boolean;
  readonly total: number;
  readonly items: readonly Item[];
}

/** A signed multiple of a variable. One that is zero has an empty `size` and `name`. */
export interface Term {
  readonly sign: '+' | '−' | '';
  readonly size: string;
  readonly name: string;
}

export interface TableauEntry extends Term {
  /** When the student chooses: the pivot that this entry stands for, or why it is none. */
  readonly choice?: Pivot | string;
}

/**
 * A tableau, ready to typeset. Numbers read `−3/2` or `2M − 1/2`, and names `x1`, `s[wood]`, `x⁺` or `y′`.
 *
 *   tableau      name | entries | constant | ratio     under a heading of `columns`; an entry is its `size` alone
 *   dictionary   name = constant entries | ratio
 *   equations    name   entries = constant             the standard form; the objective's line is `name entries constant`
 */
export interface TableauView {
  readonly layout: 'tableau' | 'dictionary' | 'equations';
  /** One for each entry of a line. `ratio` is that of the dual method, which goes under its column. */
  readonly columns: readonly {
    readonly name: string;
    readonly entering?: boolean;
    readonly ratio?: string;
  }[];
  /** From top to bottom. The pivot is where a leaving line meets an entering column. */
  readonly lines: readonly TableauLine[];
  /** Sentences to go under it. */
  readonly notes: readonly string[];
  /** How to read it. */
  readonly reading?: string;
  /** The row operations of its pivot. */
  readonly operations?: readonly string[];
}

export interface TableauLine {
  readonly kind: 'constraint' | 'objective';
  readonly name: string;
  readonly entries: readonly TableauEntry[];
  readonly constant: string;
  readonly leaving?: boolean;
  /** Its basic variable is negative, or artificial and positive. */
  readonly violated?: boolean;
  /** Its bound on the entering variable. */
  readonly ratio?: string;
}

/** What a student can do at a tableau, besides pressing an entry. */
export interface Quiz {
  /** The place of this choice among the student's. */
  readonly turn: number;
  /** A claim with no objection is right. */
  readonly claims: readonly { readonly claim: Claim; readonly objection?: string }[];
  readonly hint?: string;
  /** Whether there is a further hint to ask for. */
  readonly hasHint: boolean;
}

/** A way on, from a walk that cycles or cannot start. */
export interface Remedy {
  readonly label: string;
  readonly change: Partial<Pick<SimplexPlan, 'method' | 'rule'>>;
}

export interface ArithmeticLine {
  readonly name: string;
  readonly factor?: string;
  readonly terms: readonly Term[];
  readonly relation: string;
  readonly right: string;
}

/** Multiples of rows, in columns, over their sum. */
export interface ColumnSum {
  readonly lines: readonly ArithmeticLine[];
  readonly total: ArithmeticLine;
  /** The position among the terms of the variable that cancels. */
  readonly cancelled?: number;
  /** The total, in its simplest form. */
  readonly conclusion?: string;
}

export interface Key {
  readonly role: Role;
  readonly shape: 'dot' | 'line' | 'area';
  readonly text: string;
}

export interface StepPicture {
  readonly scene: Scene;
  /** Marked facets, which are painted over the shape so that their colours stay clean. */
  readonly tints: Drawing;
  readonly legend: readonly Key[];
  /** What the picture shows or leaves out, where that is not plain. */
  readonly caption: string;
}

export interface Telling {
  readonly title: string;
  readonly sentence: string;
  readonly callout?: { readonly tone: 'success' | 'warning' | 'danger'; readonly text: string };
}

export interface Step extends Telling {
  readonly index: number;
  readonly count: number;
  /** The input rows that the step is about, and others in play. */
  readonly rows: RowSet;
  readonly others: RowSet;
  readonly picture: StepPicture;
  readonly groups: readonly Group[];
  readonly tableau?: TableauView;
  /** The rem that the walk's tableaux need. */
  readonly tableauWidth?: number;
  readonly tree?: TreeView;
  readonly options?: Options;
  readonly sum?: ColumnSum;
  readonly quiz?: Quiz;
  /** Why the student's last choice was right. */
  readonly praise?: string;
  readonly remedies?: readonly Remedy[];
  /** The student is to find the answer, so the headline must not give it. */
  readonly hidesAnswer?: boolean;
  /** Of a conversion: how many rows are in. */
  readonly inserted?: number;
  /** Of an elimination: the variables that go, in order. */
  readonly eliminated?: readonly number[];
}

/** Why the algorithm cannot run on this text. */
export interface Obstacle {
  readonly obstacle: 'generators' | 'no-objective' | 'no-variables' | 'no-integers' | 'too-large';
}
