import type { Range } from '../../diagnostics.ts';
import { replaceWith } from '../reader.ts';
import type { Context } from './context.ts';
import {
  GAP,
  isAmount,
  isComparison,
  isName,
  isOpener,
  isPlusOrMinus,
  NEWLINE,
  signOf,
  startsOperand,
  type TokenStream,
} from './tokens.ts';
import { isSymbol } from './spelling.ts';
import type { Usage } from './usage.ts';
import { CONNECTIVE, EVERY, FILLER, isKeyword, OTHER_SECTION, SENSE, VARIABLES } from './vocabulary.ts';

/** The most tokens in a label. */
export const LABEL_LENGTH = 24;
/** The numbers and letters that people count rows with. */
const COUNTER = /^(?:[a-h]|[ivx]{1,4}(?<!^x)|\p{L}{3,}\d*|[CREP]\d*)$/iu;
const PHRASE_END = /^(?:subject(?:ed)? to|(?:such|given) that)$| (?:and|constraints|conditions|where|with)$/;
const CIRCLED = /^[①-⑳❶-❿]$/;

export const isCircledNumber = (stream: TokenStream, index: number) => CIRCLED.test(stream.get(index).text);

export function noteLabel(context: Context, range: Range): void {
  const typed = context.stream.quoted(range);
  context.assume(
    'label',
    range,
    `${typed} is read as a label of its row, as are any others like it. If it is a factor, add a *.`,
  );
}

/** A label's text, without its brackets and markup. */
export function labelText(stream: TokenStream, from: number, to: number): string {
  const tokens = stream.tokens.slice(from, to);
  return tokens.map(({ text, gap }, place) => (place > 0 && gap > GAP.none ? ' ' : '') + text).join('');
}

/**
 * Passes what stands in front of a statement: bullets, numbering, headings and a name with a colon.
 * Returns the name that it gives the row, if any.
 */
export function readLead(context: Context, usage: Usage): string | undefined {
  const { stream } = context;
  let name: string | undefined;
  for (let from = -1; from < stream.position;) {
    from = stream.position;
    stream.take('•');
    if (stream.word() === 'st' && !isComparison(stream.peek(1))) {
      stream.next();
      stream.take(':');
    } else if (stream.word(1) === 'to' || stream.word(1) === 'that') skipFillers(stream, 2);
    name = readNumbering(context, usage) ?? name;
    name = readColonLabel(stream) ?? readBareLabel(context, usage) ?? name;
    skipFillers(stream);
  }
  return name;
}

/** Such a word is a variable if it is part of a sum, a list or a relation. */
function skipFillers(stream: TokenStream, most = Infinity): void {
  for (let skipped = 0; skipped < most; skipped++) {
    const [word, next] = [stream.word(), stream.peek(1)];
    const endsPhrase = PHRASE_END.test(`${stream.word(-1)} ${word}`);
    const isSummed = isPlusOrMinus(next) || (stream.at(',', 1) && isName(stream.peek(2)));
    const isOperand =
      isComparison(next) || ['*', '/', '∈'].includes(signOf(next) ?? '') || (isSummed && !endsPhrase);
    const isEvery = EVERY.test(word) && isName(next) && isComparison(stream.peek(2));
    if (isOperand || !(FILLER.test(word) || isEvery)) return;
    stream.next();
    stream.take(':');
    if (/^(?:problem|model)$/.test(word) && stream.peek().type === 'number' && stream.at(NEWLINE, 1))
      stream.next();
  }
}

/** `(1)`, `[wood]`, `1)`, `a)`, `1.` or `①`. */
function readNumbering(context: Context, usage: Usage): string | undefined {
  const { stream } = context;
  const from = stream.position;
  const first = stream.peek();
  if (isCircledNumber(stream, from)) {
    stream.next();
    return undefined;
  }
  const isBracketed = (stream.at('(') || stream.at('[')) && stream.mate(from) === from + 2;
  const tag = stream.peek(isBracketed ? 1 : 0);
  const isHalfBracketed = !isBracketed && stream.at(')', 1) && stream.mate(from + 1) < 0;
  const isDotted = first.type === 'number' && /^\d+\.$/.test(first.text);
  const isLettered = /^[a-h]$/.test(first.text) && stream.at('.', 1);
  if (!(isBracketed || isHalfBracketed || isDotted || isLettered) || tag.type === 'sign') return undefined;
  const to = from + (isBracketed ? 3 : isDotted ? 1 : 2);
  const next = stream.get(to);
  const range = stream.range(from, to);
  if (isBracketed || isDotted) {
    const isSetOff = next.gap > GAP.none || stream.at('[');
    if (!isSetOff || !(startsOperand(next) || isPlusOrMinus(next))) return undefined;
    if (!isAmount(tag) && isPlusOrMinus(next) && (usage.isVariable(tag.text) || !COUNTER.test(tag.text)))
      return undefined;
    if (tag.type === 'number' && (/^0?\.|\//.test(tag.text) || hasFellowFactor(stream, to, isDotted)))
      return undefined;
    if (tag.type === 'parameter' || (tag.type === 'number' && /\.\d/.test(tag.text))) {
      stream.refuse(
        'ambiguous',
        range,
        `${stream.quoted(range)} could be a label or a factor. Put a colon after a label, or a * after a factor.`,
        replaceWith('It is a label', range, `${tag.text}:`),
        replaceWith('It is a factor', range, `${stream.typed(range)} *`),
      );
    }
    if (!stream.at('[')) noteLabel(context, range);
  }
  stream.position = to;
  stream.take(':');
  return tag.type === 'number' || tag.text.length < 2 ? undefined : tag.text;
}

/** In `(2) x + (3) y` and in Mathematica's `2. x + 3. y`, the second number shows what the first is. */
function hasFellowFactor(stream: TokenStream, from: number, isDotted: boolean): boolean {
  for (
    let at = from;
    at < stream.tokens.length && !stream.is(at, NEWLINE) && !isComparison(stream.get(at));
    at++
  ) {
    const { type, text } = stream.get(at);
    if (type === 'number' && (isDotted ? text.endsWith('.') : stream.mate(at - 1) === at + 1)) return true;
  }
  return false;
}

/** `wood:`, `Labour (hours):` or `Constraint 2:`. */
function readColonLabel(stream: TokenStream): string | undefined {
  const from = stream.position;
  let colon = from;
  const isInLabel = (index: number) =>
    (stream.get(index).type !== 'sign' && (index === from || !CONNECTIVE.test(stream.wordAt(index)))) ||
    ['(', '[', '.'].includes(stream.get(index).text) ||
    (['-', '/'].includes(stream.get(index).text) && index > from && stream.get(index).gap === GAP.none);
  while (colon < from + LABEL_LENGTH && isInLabel(colon)) colon = stream.after(colon);
  if (colon === from || colon > from + LABEL_LENGTH || !stream.is(colon, ':')) return undefined;
  const words = stream.tokens.slice(from, colon).map((_, place) => stream.wordAt(from + place));
  const sense = words.findIndex((word) => SENSE.test(word));
  const hasTerm = stream.tokens
    .slice(from, colon - 1)
    .some(({ type, text }) => type === 'number' || isSymbol(text));
  if (sense >= 0 && (words.length === 1 || hasTerm || !isInequality(stream, colon + 1))) return undefined;
  if (VARIABLES.test(words.at(-1) ?? '')) {
    if (words.length === 2 && words[0] === 'decision') stream.next();
    return undefined;
  }
  const isHeading = stream.is(colon + 1, NEWLINE) || stream.is(colon + 1, '');
  if (OTHER_SECTION.test(words.at(-1) ?? '') && (isHeading || !isInequality(stream, colon + 1))) {
    const range = stream.range(from, colon + 1);
    stream.refuse(
      'syntax',
      range,
      `What follows ${stream.quoted(range)} is not part of the constraints. Remove it, or give it alone.`,
    );
  }
  stream.position = colon + 1;
  const isNameless =
    words.every((word) => FILLER.test(word)) || (colon === from + 1 && stream.get(from).type === 'number');
  return isNameless ? undefined : labelText(stream, from, colon);
}

/** A word that stands nowhere else, and that an arrow or a wide gap sets off: `Labour   2x + y <= 40`. */
function readBareLabel(context: Context, usage: Usage): string | undefined {
  const { stream } = context;
  const [word, next] = [stream.peek(), stream.peek(1)];
  const isSetOff = stream.at('→', 1) || (next.gap === GAP.wide && startsOperand(next) && !isOpener(next));
  if (
    !isSetOff ||
    !/^\p{L}{3,}\d*$/u.test(stream.word()) ||
    isKeyword(stream.word()) ||
    !usage.isUsedOnce(word.text)
  )
    return undefined;
  noteLabel(context, stream.next());
  stream.take('→');
  return word.text;
}

/** Whether `<=` or `>=` comes before anything that would end an objective. */
function isInequality(stream: TokenStream, from: number): boolean {
  for (let at = from; at < stream.tokens.length; at++) {
    const token = stream.get(at);
    if (isComparison(token) && (token.text !== '=' || at > from + 1)) return true;
    if ([NEWLINE, ';', ':'].includes(token.text) || /^(?:st|subject|such)$/.test(stream.wordAt(at)))
      return false;
  }
  return false;
}
