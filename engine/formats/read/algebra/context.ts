import { abs } from '../../../numbers/integers.ts';
import { digitsOf, type Rational } from '../../../numbers/rational.ts';
import type { Range } from '../../diagnostics.ts';
import { INPUT_LIMITS } from '../../limits.ts';
import type { Parameters } from './parameters.ts';
import { refuseOperand } from './refusals.ts';
import { sign, type Token, type TokenStream } from './tokens.ts';
import { INFINITY } from './vocabulary.ts';

const LONG = 1n << 256n;

/** What the statements of one text share while they are read. */
export class Context {
  stream: TokenStream;
  /** Every name, at its first use. */
  readonly mentions = new Map<string, Token>();
  /** The numbers written like `2e1`. */
  readonly exponents: Token[] = [];
  /** Names of numbers: their exact values, or doubles for those that are irrational. */
  readonly constants = new Map<string, Rational | number>();
  readonly parameters?: Parameters;
  /** Whether the text has a number such as 40,000, which shows what its commas are for. */
  readonly groupsThousands: boolean;
  private readonly assumed = new Set<string>();
  private expanded = 0;

  constructor(stream: TokenStream, parameters?: Parameters) {
    this.stream = stream;
    this.parameters = parameters;
    this.groupsThousands = /\d,000(?!\d)|\d,\d{3}[,.]\d|[$£]\d{1,3},\d{3}/.test(stream.reader.text);
  }

  mention(token: Token): string {
    if (!this.mentions.has(token.text)) {
      const word = token.type === 'name' ? token.text.toLowerCase() : '';
      if (INFINITY.test(word) || word === 'nan') refuseOperand(this.stream, sign('∞', token));
      if (word === 'or') refuseOperand(this.stream, sign('∨', token));
      this.mentions.set(token.text, token);
      // Each variable may have a few spellings.
      if (this.mentions.size > 4 * INPUT_LIMITS.columns)
        this.stream.reader.checkLimit('columns', Infinity, token);
    }
    return token.text;
  }

  /** Takes back the first mention of a name that turned out to stand for others. */
  forget(token: Token): void {
    if (this.mentions.get(token.text) === token) this.mentions.delete(token.text);
  }

  isConstant(name: string): boolean {
    return this.constants.has(name);
  }

  constant(token: Token): Rational | undefined {
    if (token.type === 'parameter') return this.parameters?.use(this, token);
    const value = token.type === 'name' ? this.constants.get(token.text) : undefined;
    return typeof value === 'number' ? this.stream.reader.irrational(token, value) : value;
  }

  /** Says what was assumed, once for each topic. */
  assume(topic: string, range: Range, message: string): void {
    if (!this.assumed.has(topic)) this.stream.reader.report('note', 'assumed', range, message);
    this.assumed.add(topic);
  }

  /** Lists, dots, families and absolute values can make many terms out of a short text. */
  spend(terms: number, range: Range): void {
    this.stream.reader.checkLimit('terms', (this.expanded += terms), range);
  }

  /** So can arithmetic make long numbers. */
  readonly checked = (value: Rational): Rational => {
    if (value.den < LONG && abs(value.num) < LONG) return value;
    const { reader, previous } = this.stream;
    const digits = digitsOf(value);
    reader.checkLimit('digits', digits, previous);
    reader.spendDigits(digits, previous);
    return value;
  };
}
