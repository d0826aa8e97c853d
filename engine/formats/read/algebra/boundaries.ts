import type { Context } from './context.ts';
import { startsPredicate } from './domains.ts';
import { findLostBreak } from './lost-breaks.ts';
import { startsQuantifier } from './quantifiers.ts';
import { refuseOperand } from './refusals.ts';
import { COORDINATES } from './structure.ts';
import {
  endsOperand,
  GAP,
  isAmount,
  isComparison,
  isPlusOrMinus,
  NEWLINE,
  sign,
  signOf,
  type TokenStream,
} from './tokens.ts';
import { Trailers, type Trailer } from './trailers.ts';
import type { Usage } from './usage.ts';
import { CONNECTIVE } from './vocabulary.ts';

const SEPARATORS = new Set([NEWLINE, ';', '.', '∧', '∩', '']);

/** A sign that stands between statements and means nothing else. */
export function isSeparator(stream: TokenStream, index: number): boolean {
  return SEPARATORS.has(signOf(stream.get(index)) ?? '?');
}

export interface Boundary {
  /** The token after the mathematics of the statement. */
  readonly end: number;
  /** The token after its labels, and the name that they give it. */
  readonly next: number;
  readonly name?: string;
}

/** Finds where a constraint or an objective ends, before it is parsed. */
export class Boundaries {
  private readonly context: Context;
  private readonly stream: TokenStream;
  private readonly usage: Usage;
  private readonly trailers: Trailers;

  constructor(context: Context, usage: Usage) {
    this.context = context;
    this.stream = context.stream;
    this.usage = usage;
    this.trailers = new Trailers(context, usage);
  }

  /** Of the statement that starts at the stream's position. */
  find(isObjective: boolean): Boundary {
    const { stream, usage } = this;
    // The member of the chain that is being passed, and the one before it.
    let member = stream.position;
    let earlier = -1;
    for (let at = member; ; at = stream.after(at)) {
      const token = stream.get(at);
      const isComplete = (earlier >= 0 || isObjective) && at > member && endsOperand(stream.get(at - 1));
      if (this.stopsAt(at, isComplete)) return this.closedAt(at, earlier >= 0 ? member : at);
      const isPredicate = at > member && (signOf(token) === '∈' || startsPredicate(stream, usage, at));
      if (isComparison(token) || isPredicate || (signOf(token) === ':' && isComplete)) {
        if (earlier >= 0 || isObjective) {
          if (earlier < 0 && token.text === ':' && isSeparator(stream, at + 1)) return { end: at, next: at };
          const cut = findLostBreak(this.context, { earlier, member, relation: at });
          if (cut !== undefined) return { end: cut, next: cut };
          if (!isComparison(token)) return { end: at, next: at };
        }
        [earlier, member] = [member, at + 1];
      } else if (isComplete) {
        const trailer = this.trailers.at(at);
        if (trailer) return this.withTrailers(at, trailer);
        if (token.text === ',' && this.isLabelAlone(at + 1)) return this.closedAt(at, member);
      }
    }
  }

  /** The token after any numbering that follows a statement of another kind. */
  afterLabels(index: number): number {
    const trailer = this.stream.get(index).type === 'sign' && this.trailers.at(index);
    return trailer ? trailer.end : index;
  }

  private stopsAt(index: number, isComplete: boolean): boolean {
    const { stream } = this;
    const [token, next] = [stream.get(index), stream.get(index + 1)];
    if (isSeparator(stream, index) || token.text === COORDINATES || token.text === '•') return true;
    if (index === stream.position) return false;
    if (token.type === 'name' || token.text === '∀') {
      const word = stream.wordAt(index);
      if (word === 'or' && isComplete && !isComparison(next)) refuseOperand(stream, sign('∨', token));
      if (CONNECTIVE.test(word))
        return (!isComparison(next) && endsOperand(stream.get(index - 1))) || stream.is(index - 1, ',');
      if (word === 'and' ? isComplete : startsQuantifier(stream, index)) return true;
    }
    if (token.gap < GAP.fence || !isComplete || isComparison(token)) return false;
    // A sign with a fence on both sides is a column of an alignment.
    if (isPlusOrMinus(token)) return token.text === '-' && next.gap < GAP.fence && !stream.is(index + 1, '-');
    return !this.trailers.at(index);
  }

  /** Punctuation may come between a statement and its label. */
  private closedAt(index: number, lastMember: number): Boundary {
    const { stream } = this;
    const end = stream.is(index - 1, ',') && index - 1 > stream.position ? index - 1 : index;
    this.checkLastMember(lastMember, end);
    const isPunctuation = [';', '.', ','].includes(stream.get(index).text);
    const trailer = isPunctuation && this.isLabelAlone(index + 1) && this.trailers.at(index + 1);
    return trailer ? this.withTrailers(end, trailer) : { end, next: end };
  }

  private isLabelAlone(open: number): boolean {
    const { stream } = this;
    const close = stream.mate(open);
    return (
      close > open &&
      stream.get(open).gap > GAP.none &&
      (stream.is(close + 1, NEWLINE) || stream.is(close + 1, ''))
    );
  }

  private withTrailers(end: number, first: Trailer): Boundary {
    let { end: next, name } = first;
    for (let more; (more = this.trailers.at(next)); next = more.end) name ??= more.name;
    return { end, next, name };
  }

  /** A product is not spread over a wide gap, unless it is a column of a sum. */
  private checkLastMember(from: number, to: number): void {
    const { stream } = this;
    if (
      to !== from + 2 ||
      !isAmount(stream.get(from)) ||
      stream.get(from + 1).type === 'sign' ||
      stream.get(from + 1).gap < GAP.wide
    )
      return;
    const range = stream.range(from, to);
    stream.refuse(
      'ambiguous',
      range,
      `${stream.quoted(range)} could be a product, or a number and then something else. Write a * or a #.`,
    );
  }
}
