import { replaceWith } from '../reader.ts';
import type { Context } from './context.ts';
import { continuesThousands, isInnerComma, mixedFractionAt } from './literals.ts';
import { spellingKey } from './spelling.ts';
import {
  endsOperand,
  GAP,
  isAmount,
  isComparison,
  isName,
  isPlusOrMinus,
  NEWLINE,
  startsOperand,
  type Token,
  type TokenStream,
} from './tokens.ts';
import { FUNCTION } from './vocabulary.ts';

/*
 * What stands between two relations is either the middle of a chain, or the end of one constraint and the start
 * of the next:
 *
 *   x + y  <=  4   x - y  <=  2
 *   ^earlier   ^member    ^relation
 */
export interface Middle {
  /** -1 if the member is the expression of an objective. */
  readonly earlier: number;
  readonly member: number;
  /** The relation, colon or word such as "integer" that follows the member. */
  readonly relation: number;
}

/** How far along a line to look for signs that its line breaks were lost. */
const EVIDENCE_REACH = 300;

/** Where the first statement ends, or undefined in a chain. If that is in doubt, it asks. */
export function findLostBreak(context: Context, middle: Middle): number | undefined {
  return middle.relation - middle.member < 2 ? undefined : new Search(context, middle).cut();
}

class Search {
  private readonly context: Context;
  private readonly stream: TokenStream;
  private readonly middle: Middle;
  /** The tokens of the member after its first, outside brackets. */
  private readonly places: number[] = [];
  /** The variables in front of the first relation. */
  private readonly left: ReadonlySet<string>;
  /** Where the member's first and last variables are. */
  private readonly firstName: number;
  private readonly lastName: number;

  constructor(context: Context, middle: Middle) {
    const { stream } = context;
    this.context = context;
    this.stream = stream;
    this.middle = middle;
    for (let at = stream.after(middle.member); at < middle.relation; at = stream.after(at))
      this.places.push(at);
    this.left = new Set(middle.earlier < 0 ? [] : this.namesIn(middle.earlier, middle.member - 1));
    const inside = stream.tokens.slice(middle.member, middle.relation);
    const isVariable = (token: Token) => this.isVariable(token);
    this.firstName = inside.some(isVariable) ? middle.member + inside.findIndex(isVariable) : Infinity;
    this.lastName = middle.member + inside.findLastIndex(isVariable);
  }

  cut(): number | undefined {
    const { stream, places } = this;
    const { earlier, member } = this.middle;
    const commas = places.filter((at) => stream.is(at, ',') && !isInnerComma(stream, at));
    const followsConstant = commas.length > 0 && this.namesIn(member, commas[0]).length === 0;
    const gap = places.find((at) => this.isCertainBreak(at));
    if (commas.length > 0 && (followsConstant || earlier < 0) && !(gap !== undefined && gap < commas[0]))
      return commas[0];
    // A label may follow the comma.
    const comma = commas.findLast((at) => gap === undefined || at < gap);
    const isLabel = (from: number) =>
      stream.is(this.middle.relation, ':') || (gap !== undefined && this.namesIn(from, gap).length === 0);
    if (comma !== undefined && isLabel(comma)) return comma;
    if (gap !== undefined) return this.noted(gap);
    if (stream.is(this.middle.relation, ':'))
      return places.findLast((at) => this.isJuxtaposed(at) && stream.get(at).gap > GAP.none);
    if (earlier < 0) return this.onlyWideMinus();
    return commas.length > 0 ? this.amongCommas(commas) : this.withoutCommas();
  }

  private isVariable(token: Token): boolean {
    return isName(token) && !FUNCTION.test(token.text) && !this.context.isConstant(token.text);
  }

  private namesIn(from: number, to: number): string[] {
    return this.stream.tokens
      .slice(from, to)
      .filter((token) => this.isVariable(token))
      .map(({ text }) => spellingKey(text));
  }

  private isJuxtaposed(at: number): boolean {
    const { stream } = this;
    return (
      endsOperand(stream.get(at - 1)) &&
      startsOperand(stream.get(at)) &&
      !FUNCTION.test(stream.wordAt(at - 1))
    );
  }

  /** A place where nothing linear could go on, or where a wide gap follows a finished constraint. */
  private isCertainBreak(at: number): boolean {
    const { stream } = this;
    if (!this.isJuxtaposed(at)) return false;
    const [before, token] = [stream.get(at - 1), stream.get(at)];
    if (token.type === 'number') {
      const isOneNumber =
        mixedFractionAt(stream, at) > 0 || (before.type === 'number' && continuesThousands(stream, at));
      if (!isOneNumber) return token.gap > GAP.none;
      if (this.left.size > 0 && !token.text.startsWith('0')) this.ask(at, 'one number', '');
      return false;
    }

    if (isName(before) && !this.context.isConstant(before.text) && stream.wordAt(at - 1) !== 'of')
      return token.gap > GAP.none;
    const isFirstTerm = this.isFirstTerm(at);
    return (
      isFirstTerm &&
      this.left.size > 0 &&
      (token.gap >= GAP.wide || (before.type === 'number' && Number(before.text) === 0))
    );
  }

  /** Whether only a number stands in front of this place. */
  private isFirstTerm(at: number): boolean {
    const { stream } = this;
    let from = this.middle.member;
    if (isPlusOrMinus(stream.get(from))) from++;
    const isPartOfNumber = (index: number) =>
      isAmount(stream.get(index)) ||
      ['/', '(', ')'].includes(stream.get(index).text) ||
      isInnerComma(stream, index);
    while (from < at && isPartOfNumber(from)) from++;
    return from === at;
  }

  private onlyWideMinus(): number | undefined {
    const wide = this.places.filter((at) => isPlusOrMinus(this.stream.get(at)) && this.isWide(at));
    return wide.length === 1 && this.stream.is(wide[0], '-') ? wide[0] : undefined;
  }

  /** `0 <= x, y <= 1` bounds both variables twice, and `x <= y, y <= z` is two constraints. */
  private amongCommas(commas: readonly number[]): number | undefined {
    const { stream, context } = this;
    const { member, relation } = this.middle;
    const last = commas[commas.length - 1];
    const names = this.namesIn(member, relation);
    if (this.namesIn(last, relation).length === 0) return last;
    const bounds = [member - 1, ...commas, relation];
    const isBare = bounds
      .slice(1)
      .map((end, item) => end - bounds[item] === 2 && !isAmount(stream.get(end - 1)));
    const isList = new Set(names).size === names.length && isBare.slice(1).every(Boolean);
    if (isList && commas[0] - member > 1 && this.isFirstTerm(commas[0] - 1) && this.left.size > 0) {
      const at = commas[0] - 1;
      if (this.left.has(names[0]) || this.hasLostBreaks()) return this.noted(at);
      if (stream.get(at).gap > GAP.none) this.ask(at, 'a product', '*');
    }
    const isEnclosed = this.left.size === 0 && this.runsOneWay() && this.isConstantAfter();
    if (isEnclosed && isList && isBare[0]) {
      const message =
        'Both bounds apply to everything in this list. To separate two constraints, use a semicolon.';
      context.assume('list', stream.range(member, relation), message);
      return undefined;
    }
    if (commas.length > 1 || (isEnclosed && isBare.every((bare) => !bare))) {
      const message = 'These commas can be read in several ways. Write one constraint a line.';
      stream.refuse('ambiguous', stream.range(member, relation), message);
    }
    return commas[0];
  }

  private isConstantAfter(): boolean {
    const { stream } = this;
    let at = this.middle.relation + 1;
    if (isPlusOrMinus(stream.get(at))) at++;
    return (
      this.namesIn(at, stream.after(at)).length === 0 &&
      !(isName(stream.get(at + 1)) && stream.get(at + 1).gap === GAP.none)
    );
  }

  private directions(): string {
    const { stream, middle } = this;
    return stream.get(middle.member - 1).text[0] + stream.get(middle.relation).text[0];
  }

  private runsOneWay(): boolean {
    return ['<<', '>>'].includes(this.directions());
  }

  private withoutCommas(): number | undefined {
    const { stream, places, left } = this;
    const { member, relation } = this.middle;
    const inner = places.find((at) => isInnerComma(stream, at) && !continuesThousands(stream, at + 1));
    if (inner !== undefined) {
      const isTight = !isName(stream.get(inner + 2)) || stream.get(inner + 2).gap === GAP.none;
      const separates =
        isTight &&
        !stream.reader.options.decimal &&
        (left.size > 0 || this.namesIn(member, inner).length > 0);
      return separates ? this.noted(inner) : undefined;
    }
    const candidates = places.filter((at) => this.couldSplit(at));
    const wide = candidates.filter((at) => this.isWide(at));
    const isPlus = (at: number) => stream.is(at, '+');
    if (wide.length > 0)
      return wide.length === 1 && left.size > 0 && !isPlus(wide[0]) ? wide[0] : this.askAt(wide[0]);
    // No constraint that has lost its line starts with a plus.
    const [first, second] = candidates.filter((at) => !isPlus(at));
    if (first === undefined) return undefined;
    const isCertain = ['<>', '><'].includes(this.directions()) || this.hasLostBreaks();
    if (left.size === 0 || !this.isFirstTerm(first)) {
      const names = this.namesIn(member, relation);
      const lopsided = candidates.find(
        (at) => stream.is(at, '-') && stream.get(at).gap > stream.get(at + 1).gap,
      );
      const isOdd =
        new Set(names).size < names.length ||
        (left.size > 0 && (lopsided !== undefined || this.isFirstTerm(candidates[0])));
      return isCertain || isOdd || this.repeatsLeft(member) ? this.askAt(lopsided ?? first) : undefined;
    }
    const isSetOff = stream.get(first).gap > GAP.none;
    if (
      isSetOff &&
      second === undefined &&
      (isCertain || (this.isJuxtaposed(first) && this.repeatsLeft(first)))
    )
      return this.noted(first);
    const isSingleTerm = second === undefined && this.isJuxtaposed(first) && !isSetOff;
    const isSpaced = stream.get(relation).gap > GAP.none;
    return isSingleTerm && !isCertain && (isSpaced || left.size === 1) ? undefined : this.askAt(first);
  }

  /** Whether both parts could be constraints, if the member were cut in front of this token. */
  private couldSplit(at: number): boolean {
    const { stream } = this;
    if (!this.isJuxtaposed(at) && !(isPlusOrMinus(stream.get(at)) && endsOperand(stream.get(at - 1))))
      return false;
    const isSpaced = stream.get(this.middle.relation).gap > GAP.none;
    if (
      stream.get(at).type === 'number' ||
      (stream.get(at).gap === GAP.none && (isSpaced || !this.isFirstTerm(at)))
    )
      return false;
    return (this.left.size > 0 || at > this.firstName) && (at <= this.lastName || !this.isConstantAfter());
  }

  /** Wider than the gaps that follow it, so that it is no column of an alignment. */
  private isWide(at: number): boolean {
    const { stream } = this;
    const isAligned = isPlusOrMinus(stream.get(at)) && stream.get(at + 1).gap >= GAP.wide;
    return stream.get(at).gap >= GAP.wide && !isAligned && !(this.left.size === 0 && this.isJuxtaposed(at));
  }

  /** A chain seldom has the same variable in two of its members. */
  private repeatsLeft(from: number): boolean {
    return this.left.size > 1 && this.namesIn(from, this.middle.relation).some((name) => this.left.has(name));
  }

  private askAt(at: number): never {
    return this.isJuxtaposed(at) ? this.ask(at, 'a product', '*') : this.ask(at, 'a sum');
  }

  /** Whether somewhere else on the line two constraints certainly meet with only a space between them. */
  private hasLostBreaks(): boolean {
    const { stream } = this;
    const { member } = this.middle;
    let from = member;
    while (from > 0 && from > member - EVIDENCE_REACH && !stream.is(from - 1, NEWLINE)) from--;
    for (let at = from; at < member + EVIDENCE_REACH && !stream.is(at, NEWLINE) && !stream.is(at, ''); at++) {
      const [amount, next] = [stream.get(at + 1), stream.get(at + 2)];
      if (!isComparison(stream.get(at)) || amount.type !== 'number' || next.gap !== GAP.space) continue;
      const isOneNumber = mixedFractionAt(stream, at + 2) > 0 || continuesThousands(stream, at + 2);
      if (
        next.type === 'number'
          ? !isOneNumber
          : amount.text === '0' && isName(next) && next.text.length < 4 && next.text !== 'and'
      )
        return true;
    }
    return false;
  }

  private noted(at: number): number {
    const { stream } = this;
    if (stream.get(at).gap < GAP.wide) {
      const range = stream.range(at - 1, at + 1);
      this.context.assume(
        'break',
        range,
        `A new constraint is taken to start inside ${stream.quoted(range)}, and at other such places. Put each on a line of its own to be sure.`,
      );
    }
    return at;
  }

  /** @param joint what to put in the gap to make one expression for certain; without it, the member gets brackets */
  private ask(at: number, what: string, joint?: string): never {
    const { stream } = this;
    const gap = { start: stream.get(at - 1).end, end: stream.get(at).start };
    const whole = stream.range(this.middle.member, this.middle.relation);
    const range = stream.range(at - 1, at + 1);
    const joined = joint === '' && mixedFractionAt(stream, at) > 0 ? undefined : joint;
    return stream.refuse(
      'ambiguous',
      range,
      `${stream.quoted(range)} could be ${what}, or the end of one constraint and the start of the next. Put each constraint on a line of its own.`,
      replaceWith('A new constraint starts here', { start: gap.end, end: gap.end }, stream.reader.newline),
      joined === undefined
        ? replaceWith(`It is ${what}`, whole, `(${stream.typed(whole)})`)
        : replaceWith(`It is ${what}`, gap, joined),
    );
  }
}
