import type { Shape } from '../engine/convert/conversion.ts';
import type { Claims, Show } from './catalog.ts';
import branchAndBound from './lessons/branch-and-bound.json';
import duality from './lessons/duality.json';
import farkas from './lessons/farkas.json';
import hAndV from './lessons/h-and-v.json';
import projection from './lessons/projection.json';
import redundancy from './lessons/redundancy.json';
import sensitivity from './lessons/sensitivity.json';
import twoPhase from './lessons/two-phase.json';
import unboundedness from './lessons/unboundedness.json';

/** A change to a step's text: one more line, or one piece in place of another. */
export type Change = { readonly add: string } | { readonly from: string; readonly to: string };

/** What the student's text must come to, by any route. Rows count from 1. */
export interface Goal {
  /** Rows of the step's text that must still be there. */
  readonly keeps?: readonly number[];
  /** The name of a document that describes the same set. */
  readonly sameAs?: string;
  readonly rows?: number;
  readonly shape?: Partial<Pick<Shape, 'dimension' | 'bounded' | 'points'>>;
  /** A row that must not be redundant. */
  readonly needs?: number;
  readonly lp?: { readonly status: string; readonly value?: string };
}

export interface Combining {
  readonly rows: readonly number[];
  /** An inequality that the sum must imply. */
  readonly proves: string;
  readonly solution: readonly string[];
}

export type Task = {
  readonly ask: string;
  readonly hint: string;
  /** Said once the engine has accepted the answer. */
  readonly done: string;
} & (
  | /** Edit the text, or choose one of several edits. */ {
      readonly goal: Goal;
      readonly options?: readonly (Change & { readonly label: string })[];
      readonly solution: Change;
    }
  | /** Select the row that is written so. */ { readonly select: string }
  | /** Type a multiplier for each of some rows. */ { readonly combine: Combining }
);

export interface Step {
  readonly title: string;
  /** Here and in a task, mathematics stands between backticks. */
  readonly prose: string;
  readonly document: string;
  readonly show?: Show;
  readonly task?: Task;
  /** Every count and value that the step states: about its own document, and under `of` about others. */
  readonly claims: Claims & { readonly of?: Readonly<Record<string, Claims>> };
}

export interface Lesson {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  /** The document on its thumbnail. */
  readonly cover: string;
  /** By name, a line at a time. */
  readonly documents: Readonly<Record<string, readonly string[]>>;
  readonly steps: readonly Step[];
}

export const LESSONS: readonly Lesson[] = [
  hAndV,
  unboundedness,
  redundancy,
  duality,
  farkas,
  projection,
  twoPhase,
  sensitivity,
  branchAndBound,
];

export function documentOf({ documents }: Lesson, name: string): string {
  return `${documents[name].join('\n')}\n`;
}

export function changed(text: string, change: Change): string {
  return 'add' in change ? `${text}${change.add}\n` : text.replace(change.from, change.to);
}
