import { abs, bitLength } from '../../numbers/integers.ts';
import { add, divide, multiply, negate, ONE, ZERO, type Rational } from '../../numbers/rational.ts';
import type { DiagnosticCode, Fix, Range } from '../diagnostics.ts';
import type { Reader } from './reader.ts';
import { between } from './source.ts';
import type { Token, TokenStream } from './tokens.ts';
import { quote } from './wording.ts';

/** `constant + sum of coefficient * variable`. A variable that was written stays, even with coefficient 0. */
export interface Linear {
  constant: Rational;
  readonly terms: Map<string, Rational>;
}

/** Abandons one line. Its cause is already among the diagnostics. */
export class SkipLine extends Error {}

export function refuse(
  reader: Reader,
  code: DiagnosticCode,
  range: Range,
  message: string,
  ...fixes: Fix[]
): never {
  reader.error(code, range, message, ...fixes);
  throw new SkipLine();
}

/** Every name and every number with an exponent, at its first use. */
export interface Mentions {
  readonly variables: Map<string, Token>;
  readonly exponents: Token[];
  /** The names that stand somewhere other than where a unit would, as `hours` does in `x <= 40 hours`. */
  readonly unlikeUnits: Set<string>;
}

const LINEAR_ONLY = 'A polyhedron needs linear constraints.';
/** Words that end an expression. */
const CONNECTIVES = new Set(['and', 'subject', 'such', 'st', 'free']);
const LONG = 1n << 256n;
const DIGITS_PER_BIT = Math.log10(2);

/**
 *   sum     = product { (+ | -) product }
 *   product = power { [* | /] power }        so 1/2x is x/2, and 2(x - 1) needs no star
 *   power   = { + | - } atom [ ^ power ]
 *   atom    = number | variable | ( sum )
 */
export class Expressions {
  private readonly tokens: TokenStream;
  private readonly reader: Reader;
  private readonly mentions: Mentions;
  private depth = 0;

  constructor(tokens: TokenStream, mentions: Mentions) {
    this.tokens = tokens;
    this.reader = tokens.reader;
    this.mentions = mentions;
  }

  sum(): Linear {
    const total = this.product();
    while (this.tokens.at('+') || this.tokens.at('-')) {
      const { constant, terms } = this.product();
      if (constant.num !== 0n) total.constant = this.checked(add(total.constant, constant));
      for (const [name, value] of terms) {
        const earlier = total.terms.get(name);
        total.terms.set(name, earlier ? this.checked(add(earlier, value)) : value);
      }
    }
    return total;
  }

  private product(): Linear {
    const { tokens, reader } = this;
    const first = tokens.peek();
    let left = this.power();
    for (;;) {
      const divides = tokens.take('/');
      if (!divides && !tokens.take('*') && !this.factorFollows()) return left;
      const right = this.power();
      const range = between(first, tokens.peek(-1));
      if (right.terms.size > 0 && (divides || left.terms.size > 0)) {
        const cause = divides ? 'divides by a variable' : 'multiplies variables';
        const typed = quote(reader.text.slice(range.start, range.end));
        refuse(reader, 'non-linear', range, `${typed} is not linear: it ${cause}. ${LINEAR_ONLY}`);
      }
      if (divides && right.constant.num === 0n) refuse(reader, 'number', range, 'This divides by zero.');
      if (right.terms.size > 0) left = this.scaled(right, left.constant);
      else left = this.scaled(left, divides ? divide(ONE, right.constant) : right.constant);
    }
  }

  private factorFollows(): boolean {
    const { tokens } = this;
    const token = tokens.peek();
    if (token.type === 'number') {
      refuse(this.reader, 'syntax', token, `A sign is missing before ${quote(token.text)}. Add +, - or *.`);
    }
    return token.type === 'quoted' || token.text === '(' || this.nameFollows();
  }

  private nameFollows(): boolean {
    const { tokens } = this;
    if (tokens.peek().type !== 'name') return false;
    return !CONNECTIVES.has(tokens.word()) && !(tokens.word() === 's' && tokens.at('.', 1));
  }

  private power(): Linear {
    const { tokens, reader } = this;
    let negative = false;
    while (tokens.at('+') || tokens.at('-')) negative = negative !== (tokens.next().text === '-');
    const first = tokens.peek();
    let value = this.atom();
    if (tokens.take('^')) {
      const exponent = this.nested(() => this.power());
      value = this.raised(value, exponent, between(first, tokens.peek(-1)));
    } else if (tokens.peek().type === 'sign' && /^[²³⁴-⁹]$/.test(tokens.peek().text)) {
      const range = between(first, tokens.next());
      if (value.terms.size === 0) refuse(reader, 'number', range, 'Write an exponent with ^, as in 10^3.');
      refuse(reader, 'non-linear', range, `A power is not linear. ${LINEAR_ONLY}`);
    }
    if (!negative) return value;
    value.constant = negate(value.constant);
    for (const [name, coefficient] of value.terms) value.terms.set(name, negate(coefficient));
    return value;
  }

  private raised(base: Linear, { constant: exponent, terms }: Linear, range: Range): Linear {
    const { reader } = this;
    if (terms.size === 0 && exponent.num === exponent.den) return base;
    if (terms.size > 0 || base.terms.size > 0) {
      refuse(reader, 'non-linear', range, `A power with a variable in it is not linear. ${LINEAR_ONLY}`);
    }
    if (exponent.den !== 1n)
      refuse(reader, 'number', range, 'A root is not exact. Write a fraction or a decimal.');
    if (base.constant.num === 0n && exponent.num < 0n)
      refuse(reader, 'number', range, 'This divides by zero.');
    const { num, den } = exponent.num < 0n ? divide(ONE, base.constant) : base.constant;
    const times = abs(exponent.num);
    reader.checkLimit('digits', digitsOf({ num, den }) * Number(times), range);
    return { constant: this.checked({ num: num ** times, den: den ** times }), terms };
  }

  private atom(): Linear {
    const { tokens, reader } = this;
    const token = tokens.next();
    if (token.type === 'number') {
      this.checkNumber(token);
      return { constant: reader.number(token), terms: new Map() };
    }
    if (token.type !== 'sign') {
      this.checkName(token);
      if (!this.mentions.variables.has(token.text)) this.mentions.variables.set(token.text, token);
      if (!this.standsAsUnit(token)) this.mentions.unlikeUnits.add(token.text);
      return { constant: ZERO, terms: new Map([[token.text, ONE]]) };
    }
    if (token.text !== '(') return this.refuseSign(token);
    const inner = this.nested(() => this.sum());
    if (tokens.at(',')) {
      refuse(
        reader,
        'syntax',
        token,
        'A point cannot stand among constraints. Give either constraints or points.',
      );
    }
    if (!tokens.take(')')) refuse(reader, 'syntax', token, 'This bracket is not closed. Add ")".');
    return inner;
  }

  /** Whether the name just read is set off after a number, and the two are all that follows a relation. */
  private standsAsUnit(name: Token): boolean {
    const { tokens } = this;
    const amount = tokens.peek(-2);
    if (amount.type !== 'number' || amount.end === name.start) return false;
    if (tokens.at('+') || tokens.at('-') || this.nameFollows()) return false;
    let before = -3;
    while (tokens.at('/', before) && tokens.peek(before - 1).type === 'number') before -= 2;
    if (tokens.at('-', before)) before--;
    return ['<=', '>=', '='].some((relation) => tokens.at(relation, before));
  }

  private checkNumber(token: Token): void {
    const { tokens } = this;
    if (/e/i.test(token.text)) this.mentions.exponents.push(token);
    const after = tokens.peek(1);
    if (tokens.at(',') && after.type === 'number' && after.start === token.end + 1) {
      const advice =
        'Write decimals with a point and no thousands separator, or put a space after the comma.';
      refuse(
        this.reader,
        'number',
        between(token, after),
        `A comma inside a number can be read two ways. ${advice}`,
      );
    }
  }

  private checkName(token: Token): void {
    const { tokens, reader } = this;
    if (token.type === 'quoted') return;
    if (/^(?:inf|infinity|nan)$/i.test(token.text)) this.refuseSign({ ...token, text: '∞' });
    const root = /^(?:sqrt|exp|log|ln|sin|cos|tan|abs)\[/.test(token.text);
    if (root || (tokens.at('(') && tokens.peek().start === token.end && token.text.length > 1)) {
      const advice = 'Write a constant as a fraction or a decimal.';
      refuse(
        reader,
        'non-linear',
        token,
        `The function ${quote(token.text.split('[')[0])} is not linear. ${advice}`,
      );
    }
  }

  private refuseSign(token: Token): never {
    const { reader, tokens } = this;
    if (token.text === '|') {
      refuse(reader, 'non-linear', token, 'An absolute value is not linear. Write |x| <= 1 as -1 <= x <= 1.');
    }
    if (token.text === '∞')
      refuse(reader, 'number', token, 'Every number must be finite. Leave out a bound that is infinite.');
    if (token.text === '√')
      refuse(reader, 'number', token, 'A root is not exact. Write a fraction or a decimal.');
    if (token.text !== '')
      refuse(reader, 'syntax', token, `A number or a variable is needed where ${quote(token.text)} is.`);
    const last = tokens.peek(-2);
    return refuse(
      reader,
      'syntax',
      last,
      `The line ends after ${quote(last.text)}. Add a number or a variable.`,
    );
  }

  private nested(read: () => Linear): Linear {
    this.reader.checkLimit('nesting', ++this.depth, this.tokens.peek(-1));
    const value = read();
    this.depth--;
    return value;
  }

  private scaled(form: Linear, factor: Rational): Linear {
    if (form.constant.num !== 0n) form.constant = this.checked(multiply(form.constant, factor));
    for (const [name, value] of form.terms) {
      form.terms.set(name, this.checked(value === ONE ? factor : multiply(value, factor)));
    }
    return form;
  }

  /** Arithmetic can make long numbers out of a short text. */
  private checked(value: Rational): Rational {
    if (value.den < LONG && abs(value.num) < LONG) return value;
    const digits = digitsOf(value);
    this.reader.checkLimit('digits', digits, this.tokens.peek(-1));
    this.reader.spendDigits(digits, this.tokens.peek(-1));
    return value;
  }
}

function digitsOf({ num, den }: Rational): number {
  return Math.max(bitLength(num), bitLength(den)) * DIGITS_PER_BIT;
}
