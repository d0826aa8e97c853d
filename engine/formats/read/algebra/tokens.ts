import type { DiagnosticCode, Fix, Range } from '../../diagnostics.ts';
import type { Reader } from '../reader.ts';
import type { Piece } from '../source.ts';
import { quote } from '../wording.ts';

/** How far a token is set off from the one before. */
export const GAP = {
  none: 0,
  space: 1,
  /** A run of spaces, a tab, `\quad`, or a column of a LaTeX alignment. */
  wide: 2,
  /** `&` outside LaTeX, or the edge of a formula. */
  fence: 3,
} as const;

/** The text of a token is its plain spelling: `<=` for `≤`, `x1` for `x₁`, and a line feed for `\\`. */
export interface Token extends Piece {
  /** A `set` is what follows ∈, such as `R^3` or `Z_+`. A `parameter` is a name that `let` has given to a number. */
  readonly type: 'number' | 'name' | 'quoted' | 'set' | 'sign' | 'parameter';
  readonly gap: number;
  /** Inside LaTeX's `\text`. */
  readonly prose: boolean;
}

export const NEWLINE = '\n';
/** The two bars of an absolute value, once they are told apart. */
export const [OPEN_BAR, CLOSE_BAR] = ['|(', ')|'];

const COMPARISONS = new Set(['<=', '>=', '=', '<', '>', '!=']);
const OPENERS = new Set(['(', '[', '{', OPEN_BAR]);
const CLOSERS = new Set([')', ']', '}', CLOSE_BAR]);
const POSTFIXES = new Set(['%', '∞']);

export function sign(text: string, { start, end }: Range, gap: number = GAP.none): Token {
  return { type: 'sign', text, start, end, gap, prose: false };
}

export const signOf = (token: Token) => (token.type === 'sign' ? token.text : undefined);
export const isName = ({ type }: Token) => type === 'name' || type === 'quoted';
export const isAmount = ({ type }: Token) => type === 'number' || type === 'parameter';
export const isComparison = (token: Token) => token.type === 'sign' && COMPARISONS.has(token.text);
export const isOpener = (token: Token) => token.type === 'sign' && OPENERS.has(token.text);
export const isCloser = (token: Token) => token.type === 'sign' && CLOSERS.has(token.text);
export const isPlusOrMinus = (token: Token) => signOf(token) === '+' || signOf(token) === '-';
export const startsOperand = (token: Token) => token.type !== 'sign' || OPENERS.has(token.text);
export const endsOperand = (token: Token) =>
  token.type !== 'sign' || CLOSERS.has(token.text) || POSTFIXES.has(token.text);

/** In lower case, if it is a word outside quotes. */
export const wordOf = (token: Token) => (token.type === 'name' ? token.text.toLowerCase() : '');

/** Abandons one line. Its cause is already among the diagnostics. */
export class SkipLine extends Error {}

/** A list of tokens with its brackets matched, and a place in it. */
export class TokenStream {
  readonly reader: Reader;
  tokens: readonly Token[];
  position = 0;
  /** Where the statement that is being read ends. `peek` and `next` see nothing from there on. */
  limit: number;
  private readonly mates: Int32Array;
  private readonly finish: Token;

  constructor(reader: Reader, tokens: readonly Token[]) {
    const end = tokens.at(-1)?.end ?? 0;
    this.reader = reader;
    this.tokens = tokens;
    this.limit = tokens.length;
    this.mates = matchBrackets(tokens);
    this.finish = sign('', { start: end, end });
  }

  /** Outside the list, a sign with no text. */
  get(index: number): Token {
    return index >= 0 && index < this.tokens.length ? this.tokens[index] : this.finish;
  }

  is(index: number, text: string): boolean {
    return signOf(this.get(index)) === text;
  }

  wordAt(index: number): string {
    return wordOf(this.get(index));
  }

  /** The bracket that matches the one at an index, or -1. */
  mate(index: number): number {
    return index >= 0 && index < this.mates.length ? this.mates[index] : -1;
  }

  /** The next index outside any bracket that opens at this one. */
  after(index: number): number {
    return Math.max(index, this.mate(index)) + 1;
  }

  /** The first tokens inside a bracket. None if it is not closed. */
  inside(open: number, most: number): Token[] {
    return this.tokens.slice(open + 1, Math.max(open, Math.min(this.mate(open), open + 1 + most)));
  }

  /** The text from one index up to another. */
  range(from: number, to: number): Range {
    const { start } = this.get(from);
    return { start, end: Math.max(start, this.get(Math.max(from, to - 1)).end) };
  }

  typed({ start, end }: Range): string {
    return this.reader.original.slice(start, end);
  }

  quoted(range: Range): string {
    return quote(this.typed(range));
  }

  get done(): boolean {
    return this.position >= this.limit;
  }

  get previous(): Token {
    return this.get(Math.min(this.position, this.limit) - 1);
  }

  peek(ahead = 0): Token {
    return this.position + ahead < this.limit ? this.get(this.position + ahead) : this.finish;
  }

  next(): Token {
    const token = this.peek();
    this.position++;
    return token;
  }

  at(text: string, ahead = 0): boolean {
    return signOf(this.peek(ahead)) === text;
  }

  take(text: string): boolean {
    const found = this.at(text);
    if (found) this.position++;
    return found;
  }

  word(ahead = 0): string {
    return wordOf(this.peek(ahead));
  }

  takeWord(pattern: RegExp): boolean {
    const found = this.peek().type === 'name' && pattern.test(this.word());
    if (found) this.position++;
    return found;
  }

  refuse(code: DiagnosticCode, range: Range, message: string, ...fixes: Fix[]): never {
    this.reader.error(code, range, message, ...fixes);
    throw new SkipLine();
  }

  /** The tokens of a large text take more memory than its rows. */
  release(): void {
    this.tokens = [];
  }

  /** Calls `read` until the tokens run out. After a refusal it goes on with the next line. */
  readAll(read: () => void): void {
    while (this.position < this.tokens.length) {
      const from = this.position;
      try {
        read();
      } catch (error) {
        if (!(error instanceof SkipLine)) throw error;
        this.position = Math.max(from, Math.min(this.position, this.limit) - 1);
        while (this.position < this.tokens.length && !this.is(this.position++, NEWLINE));
      }
      this.limit = this.tokens.length;
    }
  }
}

/** Round and square brackets match each other, as in the interval `[0, 1)`. Braces and bars match their own kind. */
function matchBrackets(tokens: readonly Token[]): Int32Array {
  const mates = new Int32Array(tokens.length).fill(-1);
  const open: number[] = [];
  const kindOf = ({ text }: Token) => ('{}'.includes(text) ? 'brace' : text.includes('|') ? 'bar' : 'round');
  let braces = 0;
  tokens.forEach((token, index) => {
    if (isOpener(token)) {
      open.push(index);
      if (token.text === '{') braces++;
    } else if (isCloser(token)) {
      if (token.text === '}' && braces > 0) {
        while (tokens[open[open.length - 1]].text !== '{') open.pop();
        braces--;
      }
      const opener = open.at(-1);
      if (opener === undefined || kindOf(tokens[opener]) !== kindOf(token)) return;
      open.pop();
      mates[opener] = index;
      mates[index] = opener;
    }
  });
  return mates;
}
