import { abs } from '../../../numbers/integers.ts';
import {
  compare,
  digitsOf,
  divide,
  fraction,
  MINUS_ONE,
  negate,
  ONE,
  toNumber,
  ZERO,
  type Rational,
} from '../../../numbers/rational.ts';
import { exactRoot } from '../../../numbers/roots.ts';
import type { Range } from '../../diagnostics.ts';
import { replaceWith } from '../reader.ts';
import { between } from '../source.ts';
import type { Context } from './context.ts';
import {
  CONSTANT,
  constantOf,
  isConstant,
  NONE,
  scaled,
  times,
  variableForm,
  type Form,
  type Maximum,
  type Part,
} from './forms.ts';
import { readLiteral } from './literals.ts';
import { parameterFixes } from './parameter-doubts.ts';
import { refuseMissingSign, refuseOperand } from './refusals.ts';
import { readSum, readSumWithDots } from './sums.ts';
import { GAP, isName, isOpener, isPlusOrMinus, OPEN_BAR, type Token, type TokenStream } from './tokens.ts';
import { FUNCTION } from './vocabulary.ts';

type Value = Rational | Form;

const LINEAR_ONLY = 'A polyhedron needs linear constraints.';
const HALF = fraction(1n, 2n);
const PERCENT = fraction(1n, 100n);
/** A root of a higher degree is not looked for among the fractions. */
const MAX_DEGREE = 64n;
/** Each is irrational at every fraction but one. */
const TRANSCENDENTAL: Partial<
  Record<string, readonly [(x: number) => number, at: Rational, value: Rational]>
> = {
  sin: [Math.sin, ZERO, ZERO],
  cos: [Math.cos, ZERO, ONE],
  tan: [Math.tan, ZERO, ZERO],
  exp: [Math.exp, ZERO, ONE],
  ln: [Math.log, ONE, ZERO],
};

const isNumber = (value: Value): value is Rational => 'num' in value;

/**
 *   sum     = product { (+ | -) product }
 *   product = power { [* | /] power }        so 1/2x is x/2, and 2(x - 1) needs no star
 *   power   = { + | - } atom [%] [ ^ power ]
 *   atom    = number | variable | ( sum ) | |sum| | √atom | function( sum, .. ) | ∑ product
 */
export class Expressions {
  private readonly context: Context;
  private readonly stream: TokenStream;
  private depth = 0;
  private inList = false;

  constructor(context: Context) {
    this.context = context;
    this.stream = context.stream;
  }

  sum(): Form {
    const { stream } = this;
    const first = this.product();
    if (!isPlusOrMinus(stream.peek())) return first;
    const parts: Part[] = [...first.parts];
    const maxima: Maximum[] = [...first.maxima];
    while (isPlusOrMinus(stream.peek())) {
      const next = stream.at('…', 1) ? readSumWithDots(this.context, parts) : this.product();
      for (const part of next.parts) parts.push(part);
      for (const maximum of next.maxima) maxima.push(maximum);
    }
    return { parts: parts.slice(), maxima: maxima.length > 0 ? maxima : NONE };
  }

  /** A sum in a place where commas separate. */
  item(): Form {
    const { inList } = this;
    this.inList = true;
    const form = this.sum();
    this.inList = inList;
    return form;
  }

  /** The value of a form that must have no variable. */
  valueOf(form: Form): Rational | undefined {
    return isConstant(form) ? constantOf(form, this.context.checked) : undefined;
  }

  /** The signs and the constant factors in front are the coefficient as typed. */
  product(): Form {
    const { stream, context } = this;
    const [first, opening] = [stream.peek(), stream.position];
    let coefficient = this.signs();
    let end = Math.max(first.start, stream.done ? first.end : stream.peek().start);
    let scale = ONE;
    let variable: { readonly form: Form; readonly bare: boolean } | undefined;
    for (let divides = false; ;) {
      const from = stream.position;
      const factor = this.power();
      if (isNumber(factor)) {
        if (divides && factor.num === 0n)
          stream.refuse('number', between(first, stream.previous), 'This divides by zero.');
        const multiplier = divides ? divide(ONE, factor) : factor;
        if (variable) scale = context.checked(times(scale, multiplier));
        else [coefficient, end] = [context.checked(times(multiplier, coefficient)), stream.previous.end];
      } else if (divides || variable) {
        const range = between(first, stream.previous);
        const cause = divides ? 'divides by a variable' : 'multiplies variables';
        const advice = /\p{L}{2} +\p{L}/u.test(stream.typed(range))
          ? 'Put a colon after a label, and # before a remark.'
          : LINEAR_ONLY;
        const names = stream.tokens.slice(opening, stream.position).filter(isName);
        stream.refuse(
          'non-linear',
          range,
          `${stream.quoted(range)} is not linear: it ${cause}. ${advice}`,
          ...parameterFixes(
            stream,
            names.map(({ text }) => text),
          ),
        );
      } else variable = { form: factor, bare: stream.position === from + 1 };
      if (divides) this.checkDivisor(from);
      divides = stream.take('/');
      if (!divides && !stream.take('*') && !this.factorFollows()) break;
    }
    if (variable && !variable.bare) return this.scaledBy(variable.form, times(coefficient, scale));
    const name = variable?.form.parts[0].name ?? CONSTANT;
    return { parts: [{ start: first.start, end, name, value: coefficient, scale }], maxima: NONE };
  }

  /** `1/2x` can only be x/2, but `1/2b` may be 1/(2b). */
  private checkDivisor(from: number): void {
    const { stream } = this;
    const next = stream.peek();
    if (next.type !== 'parameter' || next.gap > GAP.none) return;
    const range = stream.range(from, stream.position + 1);
    stream.refuse(
      'ambiguous',
      range,
      `${stream.quoted(next)} could be part of the divisor, or a factor. Add brackets or a *.`,
      replaceWith('It is a factor', { start: next.start, end: next.start }, ' * '),
      replaceWith('It is in the divisor', range, `(${stream.typed(range)})`),
    );
  }

  private scaledBy(form: Form, factor: Rational): Form {
    const result = scaled(form, factor);
    for (const { scale } of result.parts) this.context.checked(scale);
    for (const { weight } of result.maxima) this.context.checked(weight);
    return result;
  }

  private signs(): Rational {
    let negative = false;
    while (isPlusOrMinus(this.stream.peek())) negative = negative !== (this.stream.next().text === '-');
    return negative ? MINUS_ONE : ONE;
  }

  private factorFollows(): boolean {
    const { stream } = this;
    const token = stream.peek();
    if (token.type === 'number') refuseMissingSign(stream);
    if (token.gap === GAP.fence || (token.type === 'name' && stream.word() === 'and')) return false;
    return isName(token) || token.type === 'parameter' || isOpener(token) || stream.at('√') || stream.at('∑');
  }

  private power(): Value {
    const { stream } = this;
    const sign = this.signs();
    const first = stream.peek();
    let value = this.atom();
    if (isNumber(value) && stream.take('%')) {
      const range = between(first, stream.previous);
      this.context.assume(
        'percent',
        range,
        `${stream.quoted(range)} is read as a percentage. Start a comment with #.`,
      );
      value = times(value, PERCENT);
      stream.takeWord(/^of$/);
    }
    if (stream.take('^'))
      value = this.raised(
        value,
        this.nested(() => this.power()),
        between(first, stream.previous),
      );
    if (sign === ONE) return value;
    return isNumber(value) ? negate(value) : scaled(value, sign);
  }

  private raised(base: Value, exponent: Value, range: Range): Value {
    const { stream, context } = this;
    if (isNumber(exponent) && exponent.num === exponent.den) return base;
    if (!isNumber(base) || !isNumber(exponent))
      return stream.refuse(
        'non-linear',
        range,
        `A power with a variable in it is not linear. ${LINEAR_ONLY}`,
      );
    if (base.num === 0n && exponent.num < 0n) stream.refuse('number', range, 'This divides by zero.');
    const root =
      exponent.den === 1n ? base : exponent.den <= MAX_DEGREE ? exactRoot(base, exponent.den) : undefined;
    if (!root) {
      const [x, y] = [toNumber(base), toNumber(exponent)];
      return stream.reader.irrational(range, y === 0.5 ? Math.sqrt(x) : x ** y);
    }
    const { num, den } = exponent.num < 0n ? divide(ONE, root) : root;
    const count = abs(exponent.num);
    stream.reader.checkLimit('digits', digitsOf({ num, den }) * Number(count), range);
    return context.checked({ num: num ** count, den: den ** count });
  }

  private atom(): Value {
    const { stream, context } = this;
    if (stream.peek().type === 'number') return readLiteral(context, this.inList);
    const token = stream.next();
    if (token.type === 'name' && this.isCalled(token)) return this.call(token);
    if (isName(token) || token.type === 'parameter')
      return context.constant(token) ?? variableForm(context.mention(token), token);
    if (token.text === '√')
      return this.raised(
        this.nested(() => this.atom()),
        HALF,
        between(token, stream.previous),
      );
    if (token.text === '∑') return this.nested(() => readSum(context, token, () => this.product()));
    if (!isOpener(token)) return refuseOperand(stream, token);
    const [inner, second] = this.arguments(token, false);
    if (second)
      stream.refuse(
        'syntax',
        token,
        'A point cannot stand among constraints. Give either constraints or points.',
      );
    if (token.text === OPEN_BAR) return this.absolute(inner, between(token, stream.previous));
    return this.valueOf(inner) ?? inner;
  }

  /** A single letter in front of a bracket multiplies it. */
  private isCalled({ text }: Token): boolean {
    const next = this.stream.peek();
    if (FUNCTION.test(text)) return isOpener(next) && next.text !== OPEN_BAR;
    return (
      /^\p{L}{2}/u.test(text) &&
      next.gap === GAP.none &&
      (next.text === '(' || next.text === '[') &&
      !this.context.isConstant(text)
    );
  }

  /** What stands between a bracket that has just been passed and its mate. */
  private arguments(opener: Token, isList: boolean): Form[] {
    const { stream } = this;
    const close = stream.mate(stream.position - 1);
    const forms: Form[] = [];
    do forms.push(this.nested(() => (isList ? this.item() : this.sum())));
    while (stream.take(','));
    if (stream.position !== close || stream.done) {
      const closer = { '(': ')', '[': ']', '{': '}' }[opener.text] ?? '|';
      stream.refuse(
        'syntax',
        opener,
        `This ${closer === '|' ? 'bar' : 'bracket'} is not closed. Add "${closer}".`,
      );
    }
    stream.next();
    return forms;
  }

  private call(name: Token): Value {
    const { stream } = this;
    const word = name.text.toLowerCase();
    const known = Object.hasOwn(TRANSCENDENTAL, word) ? TRANSCENDENTAL[word] : undefined;
    if (!known && !/^(?:abs|max|min|sqrt)$/.test(word))
      stream.refuse(
        'non-linear',
        name,
        `The function ${stream.quoted(name)} is not read. Write out the linear expression or the number.`,
      );
    const isExtremum = word === 'max' || word === 'min';
    const forms = this.arguments(stream.next(), isExtremum);
    const range = between(name, stream.previous);
    if (isExtremum) {
      if (forms.length < 2)
        stream.refuse(
          'syntax',
          range,
          `${stream.quoted(name)} needs two or more expressions, with commas between them.`,
        );
      const sign = word === 'max' ? ONE : MINUS_ONE;
      return this.maximum(
        sign,
        forms.map((form) => ({ form, sign })),
        range,
      );
    }
    if (forms.length > 1) stream.refuse('syntax', range, `${stream.quoted(name)} takes one expression.`);
    if (word === 'abs') return this.absolute(forms[0], range);
    const value = this.valueOf(forms[0]);
    if (!value)
      return stream.refuse('non-linear', range, `${stream.quoted(range)} is not linear. ${LINEAR_ONLY}`);
    if (!known) return this.raised(value, HALF, range);
    return compare(value, known[1]) === 0
      ? known[2]
      : stream.reader.irrational(range, known[0](toNumber(value)));
  }

  private absolute(form: Form, range: Range): Value {
    return this.maximum(
      ONE,
      [ONE, MINUS_ONE].map((sign) => ({ form, sign })),
      range,
    );
  }

  private maximum(weight: Rational, pieces: Maximum['pieces'], { start, end }: Range): Value {
    if (!pieces.every(({ form }) => isConstant(form)))
      return { parts: NONE, maxima: [{ start, end, weight, pieces }] };
    const values = pieces.map(({ form, sign }) => times(constantOf(form, this.context.checked), sign));
    return times(
      values.reduce((best, value) => (compare(value, best) > 0 ? value : best)),
      weight,
    );
  }

  private nested<T>(read: () => T): T {
    this.stream.reader.checkLimit('nesting', ++this.depth, this.stream.previous);
    const value = read();
    this.depth--;
    return value;
  }
}
