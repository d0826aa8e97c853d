import type { Range, Span } from '../model/span.ts';
import type { ParseOptions } from './document.ts';

export type { Range, Span };

/** Replaces a range by `text`. The edits of one list refer to the same text and never overlap. */
export interface TextEdit extends Range {
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

export interface Choice {
  readonly title: string;
  /** Add these to the options and parse again. */
  readonly options: ParseOptions;
  /** The same at the command line: `--decimal comma`. */
  readonly flag: string;
}

export interface Question {
  readonly prompt: string;
  readonly choices: readonly Choice[];
}

export type Severity = 'error' | 'warning' | 'note';

/** The kind of a diagnostic, for programs. The message is for people. */
export type DiagnosticCode =
  | 'empty'
  | 'syntax'
  | 'number'
  | 'limit'
  | 'ambiguous'
  /** Something had to be assumed, and the message says what. */
  | 'assumed'
  /** Part of the text plays no part in the result. */
  | 'ignored'
  | 'misspelled'
  | 'missing-begin'
  | 'missing-end'
  | 'size-line'
  | 'row-count'
  | 'column-count'
  | 'row-length'
  | 'linearity'
  | 'negative-lead'
  | 'kind'
  | 'extension'
  | 'objective'
  | 'option'
  | 'variables'
  /** The value or range that `let` gives, or a use of its name as a variable. */
  | 'parameter'
  | 'strict'
  | 'non-linear'
  /** A number such as sqrt(2), which only floating point can hold. */
  | 'irrational'
  /** Some variables are integers, and the rows are only the relaxation. */
  | 'integer'
  /** A format, or a part of one, that is recognised but not read. */
  | 'unsupported';

/** An error, a warning or a note about a place in a text, with any edits that would mend it. */
export interface Diagnostic {
  readonly severity: Severity;
  readonly code: DiagnosticCode;
  /** The cause, then what to do about it. Plain text, which may quote the input. */
  readonly message: string;
  readonly span: Span;
  readonly fixes?: readonly Fix[];
  /** Other ways to read the text. */
  readonly question?: Question;
}

/** The text after the edits, such as those of a diagnostic's fix. They may come in any order, but must not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const parts: string[] = [];
  let position = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    parts.push(text.slice(position, edit.start), edit.text);
    position = edit.end;
  }
  return parts.join('') + text.slice(position);
}
