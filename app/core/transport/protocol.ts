import type { ErrorCode } from '../../../engine/errors.ts';
import type { Progress } from '../../../engine/work.ts';
import type { EngineSettings } from '../store.ts';

export interface Source {
  readonly text: string;
  readonly settings: EngineSettings;
  /** The user wants the conversion, however hopeless it looks. */
  readonly insists?: boolean;
}

export interface Query {
  readonly name: string;
  readonly args: unknown;
}

/** Queries to answer in order. Once they have taken a while, the worker hands back those that it has not begun. */
export interface Batch {
  readonly queries: readonly Query[];
  /** Sent only when the worker does not have this revision yet. */
  readonly source?: Source;
}

export interface Failure {
  /** `internal` is a fault of ours, `crash` the death of the worker, and `empty` a set with nothing to convert. */
  readonly code: ErrorCode | 'internal' | 'crash' | 'empty';
  readonly message: string;
}

/** Nothing went wrong: the query needs a conversion that was not run. */
export const lacksConversion = (error?: Failure) => error?.code === 'hopeless' || error?.code === 'empty';

export type Outcome<T = unknown> =
  | { readonly status: 'ready'; readonly value: T }
  /** The text has an error, which the editor shows. */
  | { readonly status: 'unreadable' }
  | { readonly status: 'cancelled' }
  | { readonly status: 'failed'; readonly error: Failure };

export type JobState<T = unknown> = Outcome<T> | { readonly status: 'working'; readonly progress?: Progress };

/** About the first unanswered query of a batch. `started`: its code has loaded, and the work begins. */
export type Report = 'started' | Progress | Outcome;

/** A worker, as its lane sees it. `run` rejects if the worker dies. */
export interface Engine {
  run(batch: Batch, onReport: (report: Report) => void): Promise<void>;
  terminate(): void;
}

/** Equal for arguments with equal content. */
export function keyOf(args: unknown): string {
  return JSON.stringify(args, (_, value: unknown) => (typeof value === 'bigint' ? `${value}n` : value));
}
