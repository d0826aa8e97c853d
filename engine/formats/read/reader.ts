import { floatingPoint } from '../../numbers/arithmetic.ts';
import { rational, readRational, ZERO, type Rational } from '../../numbers/rational.ts';
import type { Choice, Diagnostic, DiagnosticCode, Fix, Range, Severity } from '../diagnostics.ts';
import type { Comment, DisabledRow, InputFormat, ParsedDocument, ParseOptions } from '../document.ts';
import { INPUT_LIMITS } from '../limits.ts';
import { ShortNumbers } from './short-numbers.ts';
import { nthMatch, Source, type Piece } from './source.ts';
import { quote } from './wording.ts';

/** What the reader of a format returns; `parse` adds the rest of the document. */
export type Reading = Pick<ParsedDocument, 'representation' | 'rowSpans'> & Partial<ParsedDocument>;

/** One input format. */
export interface FormatMark {
  readonly format: InputFormat;
  /** Whether the text bears this format's marks, even if it has mistakes. It reports nothing. */
  readonly recognizes: (reader: Reader) => boolean;
}

export type Read = (reader: Reader) => Reading;

/** Ends the reading. Its cause is already among the diagnostics. */
export class Stop extends Error {}

const MAX_DIAGNOSTICS = 50;
const DISABLED = /^off( \(linearity\))?: *(?=\S)/;

const FLOATING_POINT: Choice = {
  title: 'Use floating point',
  options: { arithmetic: floatingPoint() },
  flag: '--float',
};

const LIMIT_NAMES = {
  rows: 'rows',
  columns: 'columns',
  entries: 'entries (rows times columns in a matrix, nonzeros in a model)',
  tokens: 'numbers, names and signs',
  digits: 'digits in one number',
  totalDigits: 'digits in all, with exponents written out',
  nesting: 'levels of nesting',
  expansion: 'rows from the absolute values or ± signs of one statement',
  terms: 'terms, with lists, families and absolute values written out',
};

export function replaceWith(title: string, { start, end }: Range, text: string): Fix {
  return { title, edits: [{ start, end, text }] };
}

/** What the readers of all formats share: the text, numbers, comments, limits and diagnostics. */
export class Reader extends Source {
  readonly options: ParseOptions;
  readonly diagnostics: Diagnostic[] = [];
  readonly comments: Comment[] = [];
  readonly disabledRows: DisabledRow[] = [];
  readonly numbers = new ShortNumbers();
  /** Whether an irrational number has been rounded. */
  approximate = false;
  private readonly counts = { error: 0, warning: 0, note: 0 };
  private totalDigits = 0;

  constructor(text: string, options: ParseOptions) {
    super(text);
    this.options = options;
  }

  get failed(): boolean {
    return this.counts.error > 0;
  }

  report(severity: Severity, code: DiagnosticCode, range: Range, message: string, ...fixes: Fix[]): void {
    const number = ++this.counts[severity];
    if (number > MAX_DIAGNOSTICS) return;
    this.diagnostics.push({
      severity,
      code,
      message: number === MAX_DIAGNOSTICS ? `${message} (Further ${severity}s are not listed.)` : message,
      span: this.span(range),
      ...(fixes.length > 0 && { fixes }),
    });
    if (severity === 'error' && number === MAX_DIAGNOSTICS) throw new Stop();
  }

  /** An error after which the rest of the text is still worth reading. */
  error(code: DiagnosticCode, range: Range, message: string, ...fixes: Fix[]): void {
    this.report('error', code, range, message, ...fixes);
  }

  fail(code: DiagnosticCode, range: Range, message: string, ...fixes: Fix[]): never {
    this.error(code, range, message, ...fixes);
    throw new Stop();
  }

  /** Ends the reading after errors from which no model could follow. */
  stop(): never {
    throw new Stop();
  }

  /** Stops, until an option says how to read the text. */
  ask(range: Range, prompt: string, choices: readonly Choice[], code: DiagnosticCode = 'ambiguous'): never {
    this.offer('error', code, range, prompt, choices);
    throw new Stop();
  }

  /** Takes the usual reading and says so, with the options that would give the others. */
  assume(range: Range, message: string, choices: readonly Choice[]): void {
    this.offer('note', 'assumed', range, message, choices);
  }

  private offer(
    severity: Severity,
    code: DiagnosticCode,
    range: Range,
    prompt: string,
    choices: readonly Choice[],
  ): void {
    this.counts[severity]++;
    const question = { prompt, choices };
    this.diagnostics.push({ severity, code, message: prompt, span: this.span(range), question });
  }

  /** The value of `sqrt(5)` or `pi`, given as a double. Only floating point reads it. */
  irrational(range: Range, value: number): Rational {
    const typed = quote(this.text.slice(range.start, range.end));
    if (!Number.isFinite(value)) this.fail('number', range, `${typed} is not a finite real number.`);
    if (this.options.arithmetic?.kind !== 'float') {
      const message = `${typed} is irrational, so no exact fraction holds it. Write a fraction, or accept an approximate answer.`;
      this.ask(range, message, [FLOATING_POINT], 'irrational');
    }
    if (!this.approximate) {
      const message = `${typed} is irrational. It is rounded to 16 digits, as are any others, so every answer is approximate.`;
      this.report('note', 'irrational', range, message);
    }
    this.approximate = true;
    return rational(value);
  }

  checkLimit(limit: keyof typeof LIMIT_NAMES, value: number, range: Range): void {
    if (value <= INPUT_LIMITS[limit]) return;
    const most = INPUT_LIMITS[limit].toLocaleString('en-US');
    this.fail('limit', range, `This passes the limit of ${most} ${LIMIT_NAMES[limit]}.`);
  }

  checkSize(rows: number, columns: number, range: Range): void {
    this.checkLimit('rows', rows, range);
    this.checkLimit('columns', columns, range);
    this.checkLimit('entries', rows * columns, range);
  }

  /** Each token becomes an object, so a stretch is counted before it is read. */
  checkTokens({ start, end }: Range): void {
    if (end - start <= INPUT_LIMITS.tokens) return;
    const last = nthMatch(this.text.slice(start, end), /[+-]?[\w.]+|[^ \r\n]/g, INPUT_LIMITS.tokens + 1);
    if (last >= 0) this.checkLimit('tokens', Infinity, { start: start + last - 1, end: start + last });
  }

  /** Records a comment, given with its marks. */
  comment(range: Range, marks = /^(?:[*∗#%!]|\/\/) ?/): void {
    const text = this.original.slice(range.start, range.end).replace(marks, '');
    const disabled = DISABLED.exec(text);
    const span = this.span(range);
    if (!disabled) this.comments.push({ text, span });
    else this.disabledRows.push({ text: text.slice(disabled[0].length), linear: !!disabled[1], span });
  }

  /** The exact value of the text from `start` to `end`. If it is no number: an error, and zero. */
  numberAt(start: number, end: number): Rational {
    return (
      this.numbers.read(this.text, start, end) ??
      this.longNumber({ text: this.text.slice(start, end), start, end })
    );
  }

  /** The same for a piece, whose text the caller may have tidied. */
  number(piece: Piece): Rational {
    return this.numbers.read(piece.text, 0, piece.text.length) ?? this.longNumber(piece);
  }

  private longNumber(piece: Piece): Rational {
    this.checkLimit('digits', piece.text.length, piece);
    // Fortran writes its exponents with a D.
    const text = piece.text.replace(/^([+-]) +/, '$1').replace(/(\.\d*)d(?=[+-]?\d+$)/i, '$1e');
    const value = readRational(text);
    if (typeof value === 'object') {
      const [, whole = '', places = '', exponent = '0'] = /^[+-]?(\d*)\.?(\d*)(?:e(.+))?/i.exec(text) ?? [];
      this.numbers.noteDecimal(places.length - Number(exponent), (whole + places).replace(/^0+/, '').length);
      this.spendDigits(text.length + Math.abs(Number(exponent)), piece);
      return value;
    }
    if (value === 'exponent') {
      const most = INPUT_LIMITS.exponent.toLocaleString('en-US');
      this.error('limit', piece, `The exponent of ${quote(text)} passes the limit of ${most}.`);
    } else if (value === 'zero-denominator') {
      this.error('number', piece, `${quote(text)} divides by zero. Give it a denominator other than 0.`);
    } else this.reportNonNumber(piece);
    return ZERO;
  }

  spendDigits(digits: number, range: Range): void {
    this.checkLimit('totalDigits', (this.totalDigits += digits), range);
  }

  private reportNonNumber(piece: Piece): void {
    const { text } = piece;
    const cause = `${quote(text)} is not a number.`;
    if (/^[+-]?\d+,\d+$/.test(text)) {
      const mended = text.replace(',', '.');
      const advice = 'Write decimals with a point, and separate numbers with spaces.';
      this.error('number', piece, `${cause} ${advice}`, replaceWith(`Change to ${mended}`, piece, mended));
    } else if (/\d[,;]/.test(text) && !/[^\d,;./+-]/.test(text)) {
      this.error(
        'number',
        piece,
        `${cause} Separate the numbers of a row in one way throughout; in the Polyhedra format, with spaces.`,
      );
    } else if (/^[+-]?(?:(?:np\.)?(?:inf(?:inity)?|nan)|∞)$/i.test(text)) {
      this.error(
        'number',
        piece,
        `${cause} Every entry must be finite; leave out a row that bounds nothing.`,
      );
    } else {
      this.error(
        'number',
        piece,
        `${cause} Write an integer, a fraction such as -3/4, or a decimal such as 2.5.`,
      );
    }
  }
}
