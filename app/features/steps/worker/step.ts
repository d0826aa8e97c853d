import type { NamedOrder } from '../../../../engine/convert/trace.ts';
import type { Drawing, Role } from '../../../../engine/drawing/drawing.ts';
import type { LpMethod } from '../../../../engine/lp/solver.ts';
import type { PivotRule, PrimalPivot } from '../../../../engine/lp/walk/primal.ts';
import type { RowSet } from '../../../../engine/numbers/row-sets.ts';
import type { Written } from '../../../core/worker/writing.ts';
import type { Scene } from '../../../scene/figure/compose.ts';

export type SimplexRule = PivotRule | LpMethod | 'student';

/** With the text, all that a walk-through depends on. */
export type Plan =
  | { readonly algorithm: 'conversion'; readonly order: NamedOrder }
  | { readonly algorithm: 'simplex'; readonly rule: SimplexRule; readonly choices: readonly PrimalPivot[] }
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
  readonly total: number;
  readonly items: readonly Item[];
}

/** A signed multiple of a variable. One that is zero has an empty `size` and `name`. */
export interface Term {
  readonly sign: '+' | '−' | '';
  readonly size: string;
  readonly name: string;
}

export interface DictionaryEntry extends Term {
  /** When the student chooses: the pivot that this entry stands for, or why it is none. */
  readonly choice?: PrimalPivot | string;
}

export interface DictionaryLine {
  readonly kind: 'slack' | 'free' | 'objective';
  readonly name: string;
  readonly constant: string;
  readonly entries: readonly DictionaryEntry[];
  readonly leaving?: boolean;
  readonly violated?: boolean;
  /** Its bound on the entering variable. */
  readonly ratio?: string;
}

export interface DictionaryView {
  readonly lines: readonly DictionaryLine[];
  /** How many more lines there are. */
  readonly omitted: number;
  /** The position of the entering variable among the entries. */
  readonly entering?: number;
  readonly point: Written;
  readonly note: string;
}

/**
 * A tableau, ready to typeset. Numbers read `−3/2` or `2M − 1/2`, and names `x1`, `s[wood]`, `x⁺` or `y′`.
 *
 *   tableau      name | entries | constant | ratio     under a heading of `columns`; an entry is its `size` alone
 *   dictionary   name = constant entries | ratio
 *   equations    name   entries = constant             the standard form; an objective has no constant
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
}

export interface TableauLine {
  readonly kind: 'constraint' | 'objective';
  readonly name: string;
  readonly entries: readonly Term[];
  readonly constant: string;
  readonly leaving?: boolean;
  /** Its basic variable is negative, or artificial and positive. */
  readonly violated?: boolean;
  /** Its bound on the entering variable. */
  readonly ratio?: string;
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
  readonly dictionary?: DictionaryView;
  readonly tableau?: TableauView;
  readonly sum?: ColumnSum;
  /** Of a simplex walk: it has come back to an earlier dictionary. */
  readonly cycling?: boolean;
  /** Of a conversion: how many rows are in. */
  readonly inserted?: number;
  /** Of an elimination: the variables that go, in order. */
  readonly eliminated?: readonly number[];
}

/** Why the algorithm cannot run on this text. */
export interface Obstacle {
  readonly obstacle: 'generators' | 'no-objective' | 'no-variables';
}
