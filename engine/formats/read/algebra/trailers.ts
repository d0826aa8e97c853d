import type { Range } from '../../diagnostics.ts';
import { replaceWith } from '../reader.ts';
import type { Context } from './context.ts';
import { isCircledNumber, LABEL_LENGTH, labelText, noteLabel } from './labels.ts';
import {
  endsOperand,
  GAP,
  isAmount,
  isComparison,
  isName,
  isPlusOrMinus,
  NEWLINE,
  signOf,
  type Token,
  type TokenStream,
} from './tokens.ts';
import { isRowName, isSymbol as isSymbolName } from './spelling.ts';
import { opensNext, type Usage } from './usage.ts';
import { CONNECTIVE, FUNCTION, isDomainWord, QUALIFIER, saysInteger, UNIT } from './vocabulary.ts';

/** What follows a constraint and is no part of its mathematics: `(1)`, `---- wood`, `hours`. */
export interface Trailer {
  /** The token after it. */
  readonly end: number;
  readonly name?: string;
}

const isSymbol = ({ text }: Token) => isSymbolName(text);
/** In brackets, these qualifiers only describe the row: "(in thousands)". */
const ASIDE = /^(?:per|only|hundreds|thousands|millions)$/;
const isOperator = (token: Token) => isPlusOrMinus(token) || ['*', '/', '^'].includes(signOf(token) ?? '');

/** Tells labels, remarks and units from arithmetic, at a place where an operand has ended. */
export class Trailers {
  private readonly context: Context;
  private readonly stream: TokenStream;
  private readonly usage: Usage;

  constructor(context: Context, usage: Usage) {
    this.context = context;
    this.stream = context.stream;
    this.usage = usage;
  }

  at(index: number): Trailer | undefined {
    const { stream } = this;
    const token = stream.get(index);
    if (token.type === 'name')
      return /^_{2,}$/.test(token.text) ? this.afterLeader(index, index + 1) : this.words(index);
    if (token.text === '(' || token.text === '[') return this.bracket(index);
    if (token.text === '-') return this.afterDashes(index);
    if (['…', '→', '←'].includes(token.text)) return this.afterLeader(index, index + 1);
    return isCircledNumber(stream, index) ? { end: index + 1 } : undefined;
  }

  private endsLine(index: number): boolean {
    return [NEWLINE, ';', ',', '.', ''].includes(signOf(this.stream.get(index)) ?? '?');
  }

  private afterDashes(index: number): Trailer | undefined {
    const { stream, usage } = this;
    let end = index;
    while (stream.is(end, '-') && (end === index || stream.get(end).gap === GAP.none)) end++;
    const isLongDash = /[—―]/.test(stream.typed(stream.get(index))) && stream.is(end, '(');
    if (end - index > 2 || isLongDash) return this.afterLeader(index, end);
    const next = stream.get(end);
    const isTag = stream.mate(end) === end + 2 && stream.get(end).text !== '|(' && this.endsLine(end + 3);
    const inner = stream.get(isTag ? end + 1 : end);
    const isNumber = inner.type === 'number' && (isTag || this.endsLine(end + 1));
    const isWord =
      inner.type === 'name' &&
      !usage.isVariable(inner.text) &&
      (isTag ? /^[a-hiv]|..$/u.test(inner.text) : !isSymbol(inner));
    if (end - index === 2 && (isWord || (isTag && isNumber) || (next.text === '(' && this.isRemark(end))))
      return this.afterLeader(index, end);
    if (isTag && isWord && usage.isUsedOnce(inner.text)) return this.afterLeader(index, end);
    const isLoneWord =
      !isTag &&
      (/^\p{L}{3,}$/u.test(stream.wordAt(end)) || isRowName(next.text)) &&
      usage.isUsedOnce(next.text) &&
      isAmount(stream.get(index - 1)) &&
      this.endsLine(end + 1);
    if ((isNumber && (isTag || end - index === 2)) || isLoneWord) {
      const range = stream.range(index, end + (isTag ? 3 : 1));
      const term = `${end - index === 2 ? '+' : '-'} ${isLoneWord ? '1*' : ''}${inner.text}`;
      this.ask(range, 'a term', term);
    }
    return undefined;
  }

  /** After dots, dashes or an arrow, the rest of the line is a label, unless it holds mathematics. */
  private afterLeader(index: number, from: number): Trailer | undefined {
    const { stream } = this;
    const isRange =
      stream.is(index, '…') &&
      isAmount(stream.get(index - 1)) &&
      isAmount(stream.get(from)) &&
      stream.get(index).gap === stream.get(from).gap &&
      stream.typed(stream.get(index)).length < 4;
    if (isRange)
      stream.refuse(
        'ambiguous',
        stream.range(index - 1, from + 1),
        'This looks like a range. Write it as 1 <= x <= 5, or put a label in brackets.',
      );
    let start = from;
    while (['…', '→', '-', '.'].includes(signOf(stream.get(start)) ?? '')) start++;
    const close = stream.mate(start);
    let end = close > start ? close + 1 : start;
    while (close < start && end < start + LABEL_LENGTH && !this.endsLine(end) && !stream.is(end, '+')) end++;
    const [first, last] = close > start ? [start + 1, close] : [start, end];
    const inside = stream.tokens.slice(first, last);
    const isLoneVariable = close < start && inside.length === 1 && this.usage.isVariable(inside[0].text);
    if (
      inside.length === 0 ||
      inside.some(isComparison) ||
      isLoneVariable ||
      (close < start && !this.endsLine(end))
    )
      return undefined;
    return this.label(stream.range(index, end), first, last, end);
  }

  private bracket(open: number): Trailer | undefined {
    const { stream, usage } = this;
    const close = stream.mate(open);
    const before = stream.get(open - 1);
    if (
      close < open + 2 ||
      close > open + LABEL_LENGTH ||
      (before.type === 'name' && FUNCTION.test(before.text))
    )
      return undefined;
    const inside = stream.tokens.slice(open + 1, close);
    const range = stream.range(open, close + 1);
    const isSetOff = stream.get(open).gap > GAP.none;
    const names = inside.filter(isName);
    if (names.every(({ text }) => FUNCTION.test(text)) && inside.some(({ type }) => type === 'parameter')) {
      // `(b)` and `(2b)` number rows too.
      const isFactor = !isSetOff || inside.some(isOperator) || names.length > 0;
      return isFactor ? undefined : this.ask(range, 'a factor', `* ${stream.typed(range)}`);
    }
    const [only] = inside;
    const isTag =
      inside.length === 1 ||
      (inside.length === 2 &&
        only.type === 'number' &&
        isName(inside[1]) &&
        !usage.isVariable(inside[1].text));
    const isNumeric = names.length === 0 && inside.some(({ type }) => type === 'number');
    const isRemark = !isTag && !isNumeric && this.isRemark(open);
    if (!isTag && !isNumeric && !isRemark) {
      const hasWords = names.some(
        (name) => !isSymbol(name) && !usage.isVariable(name.text) && !FUNCTION.test(name.text),
      );
      const isWhole = this.endsLine(close + 1) && isSetOff && hasWords;
      return isWhole ? this.ask(range, 'a factor', `* ${stream.typed(range)}`) : undefined;
    }
    const isVariable = isTag && isName(only) && usage.isVariable(only.text);
    if (
      !isSetOff &&
      isTag &&
      isName(only) &&
      (isVariable || isSymbol(only)) &&
      isAmount(before) &&
      !/^[a-hi]$/.test(only.text)
    )
      return undefined;
    const isArithmetic = isNumeric && inside.length > 1 && inside.some(isOperator);
    const goesOn = isOperator(stream.get(close + 1)) || isComparison(stream.get(close + 1));
    if (isArithmetic && (goesOn || !isSetOff || before.type !== 'number')) return undefined;
    if (!isSetOff && goesOn) return undefined;
    const isDoubtful =
      isArithmetic ||
      (goesOn && stream.get(close + 1).gap < GAP.wide) ||
      (isVariable && isSymbol(only)) ||
      (isTag && /^[w-z]$/.test(only.text)) ||
      (!isSetOff && (isNumeric || isTag));
    if (isDoubtful) this.ask(range, 'a factor', `* ${stream.typed(range)}`);
    return this.label(range, open + 1, close, close + 1);
  }

  /** Whether what is in a bracket could not be arithmetic, or has words and no variable. */
  private isRemark(open: number): boolean {
    const { stream, usage } = this;
    const inside = stream.inside(open, LABEL_LENGTH);
    const words = inside.filter((token) => isName(token) && !FUNCTION.test(token.text));
    const isProse = inside.some(
      (token, place) =>
        place > 0 && isName(inside[place - 1]) && (token.type !== 'sign' || token.text === '.'),
    );
    const isStars = inside.length > 0 && inside.every(({ text }) => /^[*^†']$/.test(text));
    return (
      isProse ||
      isStars ||
      (words.length > 0 && words.every((word) => !isSymbol(word) && !usage.isVariable(word.text)))
    );
  }

  private words(from: number): Trailer | undefined {
    const { stream, usage, context } = this;
    const first = stream.get(from);
    if (usage.isVariable(first.text) || context.isConstant(first.text) || FUNCTION.test(first.text))
      return undefined;
    if (stream.is(from - 1, '%')) return undefined;
    const afterNumber =
      stream.wordAt(from - 1) === 'of' ||
      isAmount(stream.get(from - 1)) ||
      (stream.is(from - 1, ')') &&
        isAmount(stream.get(from - 2)) &&
        !endsOperand(stream.get(stream.mate(from - 1) - 1)));
    const isUnit = UNIT.test(stream.wordAt(from));
    let end = from + 1;
    const isRemarkWord = (index: number) => {
      const word = stream.wordAt(index);
      return (
        stream.get(index).gap < GAP.wide &&
        word !== '' &&
        word !== 'and' &&
        !CONNECTIVE.test(word) &&
        !isDomainWord(word) &&
        !(usage.isVariable(word) && isSymbol(stream.get(index)))
      );
    };
    while (
      end < from + LABEL_LENGTH &&
      (isRemarkWord(end) ||
        (['-', '/'].includes(stream.get(end).text) &&
          stream.get(end).gap === GAP.none &&
          isRemarkWord(end + 1)))
    )
      end++;
    // The last word may open the next statement.
    const isOpening = (index: number) =>
      (isOperator(stream.get(index)) && !opensNext(stream, index)) ||
      isComparison(stream.get(index)) ||
      stream.is(index, ':');
    if (end > from + 1 && isOpening(end) && stream.get(end - 1).gap > GAP.none) end--;
    // `Material 1` or `Eq. 2`.
    const number = stream.is(end, '.') ? end + 1 : end;
    if (first.gap >= GAP.wide && stream.get(number).type === 'number' && this.endsLine(number + 1))
      end = number + 1;
    const range = stream.range(from, end);
    const isSetOff = first.gap >= GAP.wide || (first.prose && end > from + 1);
    const isLetter = isSymbol(first);
    if (
      afterNumber &&
      !isSetOff &&
      first.gap > GAP.none &&
      isRowName(first.text) &&
      usage.isUsedOnce(first.text) &&
      this.endsLine(end)
    )
      this.ask(range, 'a variable', `* ${stream.typed(range)}`);
    if (isOpening(end)) return undefined;
    if (isLetter && !isSetOff && !(isUnit && afterNumber)) return undefined;
    // In `cost <= 15 hours`, a word is compared with a word.
    const isRate =
      isComparison(stream.get(from - 2)) &&
      /^\p{L}{3,}$/u.test(stream.wordAt(from - 3)) &&
      !endsOperand(stream.get(from - 4)) &&
      !isOperator(stream.get(from - 4));
    const isDoubtful = isSetOff ? /^[a-z]$/.test(first.text) && !first.prose : !isUnit || isLetter || isRate;
    if (afterNumber && isDoubtful) {
      if (first.gap === GAP.none && !isUnit) return undefined;
      this.checkQualifiers(from, end);
      this.ask(range, 'a variable', `* ${stream.typed(range)}`);
    }
    if (!isUnit) return this.label(range, from, end, end);
    this.checkQualifiers(from, end, /^per$/);
    context.assume(
      'unit',
      range,
      `${stream.quoted(range)} is read as a unit, and no unit is converted. If it is a variable, put a * before it.`,
    );
    return { end };
  }

  private label(range: Range, from: number, to: number, end: number): Trailer {
    const { stream } = this;
    this.checkQualifiers(from, to, stream.is(from - 1, '(') ? ASIDE : undefined);
    noteLabel(this.context, range);
    const text = labelText(stream, from, to);
    return {
      end,
      ...(/\p{L}{2}|^\p{L}_?\d/u.test(text) && !/^[ivx]+$|^eqn?\b/i.test(text) && { name: text }),
    };
  }

  private checkQualifiers(from: number, to: number, harmless?: RegExp): void {
    const { stream } = this;
    for (let at = from; at < to; at++) {
      const word = stream.wordAt(at);
      if (
        !(
          QUALIFIER.test(word) ||
          (saysInteger(word) && !this.usage.isVariable(word) && !/^(?:whole|bin)$/.test(word))
        ) ||
        harmless?.test(word)
      )
        continue;
      const range = stream.range(from, to);
      stream.refuse(
        'ambiguous',
        range,
        `${stream.quoted(range)} may change this row, and words are not read. Write it as mathematics, or start a comment with #.`,
      );
    }
  }

  private ask(range: Range, what: string, spelledOut: string): never {
    const { stream } = this;
    const { reader } = stream;
    const isLast = reader.line(reader.lineAt(range.end)).end <= range.end;
    const typed = stream.typed(range);
    return stream.refuse(
      'ambiguous',
      range,
      `${stream.quoted(range)} could be a label or ${what}. Put # before a label, or write ${spelledOut}.`,
      replaceWith(isLast ? 'It is a label' : 'It is a label: remove it', range, isLast ? ` # ${typed}` : ';'),
      replaceWith(`It is ${what}`, range, spelledOut),
    );
  }
}
