import type { Diagnostic, Range, Span } from './diagnostics.ts';
import type { Model } from '../model/model.ts';
import type { ArithmeticOptions } from '../numbers/arithmetic.ts';
import type { Rational } from '../numbers/rational.ts';

/** The formats that `parse` reads, by the names that its `format` option takes. */
export const INPUT_FORMATS = [
  'polyhedra',
  'algebra',
  'generators',
  'table',
  'json',
  'matrix',
  'porta',
  'lp',
  'lp-solve',
  'mps',
  'normaliz',
  'panda',
  'polymake',
  'sage',
  'off',
] as const;
/** One of `INPUT_FORMATS`. */
export type InputFormat = (typeof INPUT_FORMATS)[number];

/**
 * What the rows of a bare table or matrix are:
 *
 *   points         x1 .. xd
 *   inequalities   a1 .. ad b,  for a.x <= b
 *   h, v           rows of the Polyhedra format
 */
export const ROW_MEANINGS = ['points', 'inequalities', 'h', 'v'] as const;
export type RowMeaning = (typeof ROW_MEANINGS)[number];

/**
 * What `parse` should take as given instead of deciding from the text. In floating point, an irrational number is
 * read as the nearest double. Otherwise it is an error.
 */
export interface ParseOptions extends ArithmeticOptions {
  /** Detected from the text unless given. */
  readonly format?: InputFormat;
  /** Its extension settles a tie between formats, and earns a warning if it disagrees with the text. */
  readonly fileName?: string;
  readonly rowsAre?: RowMeaning;
  /** The decimal mark of a table. */
  readonly decimal?: 'point' | 'comma';
  /** What the first column of a table holds. */
  readonly firstColumn?: 'labels' | 'numbers';
}

/** A line after `end` that Facetry does not act on. */
export interface OptionLine {
  readonly text: string;
  readonly span: Span;
}

export interface Comment {
  /** Without the comment mark. */
  readonly text: string;
  readonly span: Span;
}

/** A comment such as `* off: 4 -1 -2` or `# off: x + 2y <= 4`. */
export interface DisabledRow {
  /** The row as it was typed. */
  readonly text: string;
  /** In the Polyhedra format, whether the row returns as a linearity row. */
  readonly linear: boolean;
  readonly span: Span;
}

/** A number that `let b = 18 in [0, 30] step 2` names. The rows hold its value. */
export interface Parameter {
  readonly name: string;
  readonly value: Rational;
  readonly range?: readonly [low: Rational, high: Rational];
  readonly step?: Rational;
  /** Its value is worked out from other parameters. */
  readonly isDerived: boolean;
  /** The `let` statement, which may name others too. */
  readonly span: Span;
  readonly valueSpan: Span;
  readonly uses: readonly Range[];
}

/** Where the parts of a text in the Polyhedra format are. */
export interface PolyhedraLayout {
  readonly linearityLines: readonly Range[];
  readonly objectiveLines: readonly Range[];
  readonly begin: Range;
  readonly rowCount: Range;
  readonly numberType: Range;
  readonly end: Range;
  readonly nonnegative?: Range;
  /** The rows between `begin` and `end`; those of `nonnegative` follow them. */
  readonly ownRows: number;
}

/** A model, and what else its text holds. */
export interface ParsedDocument extends Model {
  readonly format: InputFormat;
  /** For people, where the format has several: "LaTeX", "SciPy", "free MPS". */
  readonly dialect?: string;
  /** The line that declares the variables, if there is one. */
  readonly variablesSpan?: Span;
  /** Where the text first says that a variable is an integer. */
  readonly integerSpan?: Span;
  /** In the order typed. Absent if there are none. */
  readonly parameters?: readonly Parameter[];
  readonly disabledRows: readonly DisabledRow[];
  readonly comments: readonly Comment[];
  readonly options: readonly OptionLine[];
  /** The variables, from 0, that a `project` line keeps. */
  readonly project?: readonly number[];
  /** The variables, from 0, that an `eliminate` line removes. */
  readonly eliminate?: readonly number[];
  /** The most places typed after a decimal point, counting the exponent: 3 for 0.125 and 1.25e-1. 0 if none. */
  readonly decimalPlaces: number;
  /** The most significant digits typed in a number with decimal places. */
  readonly significantDigits: number;
  /** @internal */
  readonly layout?: PolyhedraLayout;
}

/** The document that a text holds, if any, and all its diagnostics. It is `ok` exactly when none is an error. */
export type ParseResult =
  | { readonly ok: true; readonly document: ParsedDocument; readonly diagnostics: readonly Diagnostic[] }
  | { readonly ok: false; readonly format: InputFormat; readonly diagnostics: readonly Diagnostic[] };
