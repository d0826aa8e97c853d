// The syntax of `let b = 18 in [0, 30] step 2`.
import type { Range } from '../../diagnostics.ts';
import { isReserved } from '../../variables.ts';
import { replaceWith, type Reader } from '../reader.ts';
import { generatorType } from '../rows.ts';
import { isInnerComma } from './literals.ts';
import {
  GAP,
  isComparison,
  isName,
  isOpener,
  NEWLINE,
  signOf,
  TokenStream,
  wordOf,
  type Token,
} from './tokens.ts';
import { FUNCTION, INFINITY, isKeyword, UNIT } from './vocabulary.ts';

/** One name of a `let` statement, with its expressions not yet worked out. */
export interface Definition {
  /** The whole statement, which may define other names too. */
  readonly statement: Range;
  readonly name: Token;
  readonly value: readonly Token[];
  readonly ends?: readonly [low: readonly Token[], high: readonly Token[]];
  readonly step?: readonly Token[];
}

export const LET_ADVICE = 'Write "let b = 18", or with a range "let b = 18 in [0, 30] step 2".';

const STEP = /^(?:steps?|by|increment)$/;
const JOINING_WORD = /^(?:in|from|to|between|and|range|with|where|for|of|min|max)$/;
const JOINING_SIGNS = new Set([',', '…', ':', '∈']);

const endsStatement = (token: Token) => [NEWLINE, ';', ''].includes(signOf(token) ?? '?');
const isMark = (word: string) => STEP.test(word) || JOINING_WORD.test(word);

/** Takes the `let` statements out of the tokens. Elsewhere the word is a name like any other. */
export function takeDefinitions(
  reader: Reader,
  tokens: Token[],
): { tokens: Token[]; definitions: Definition[] } {
  if (!/\blet\b/i.test(reader.text)) return { tokens, definitions: [] };
  const stream = new TokenStream(reader, tokens);
  const rest: Token[] = [];
  const definitions: Definition[] = [];
  for (let at = 0; at < tokens.length; at++) {
    if (!opensDefinition(stream, at)) {
      rest.push(tokens[at]);
      continue;
    }
    let end = at;
    while (!endsStatement(stream.get(end))) end++;
    const last = stream.is(end - 1, '.') || stream.is(end - 1, ',') ? end - 1 : end;
    for (const [from, to] of splitList(stream, at + 1, last))
      definitions.push(readDefinition(stream, stream.range(at, end), from, to));
    at = end - 1;
  }
  return { tokens: rest, definitions };
}

function opensDefinition(stream: TokenStream, at: number): boolean {
  const [before, after] = [stream.get(at - 1), stream.get(at + 2)];
  return (
    stream.wordAt(at) === 'let' &&
    (endsStatement(before) || signOf(before) === ',') &&
    isName(stream.get(at + 1)) &&
    (endsStatement(after) || /^(?:=|∈|be|in|from)$/.test(after.text))
  );
}

/** `a = 1, b = 2 and c = 3`. */
function splitList(stream: TokenStream, first: number, end: number): [from: number, to: number][] {
  const items: [number, number][] = [];
  let from = first;
  for (let at = first; at < end; at = stream.after(at)) {
    if (!stream.is(at, ',') && stream.wordAt(at) !== 'and') continue;
    let name = at + 1;
    while (/^(?:and|let)$/.test(stream.wordAt(name))) name++;
    if (!isName(stream.get(name)) || !stream.is(name + 1, '=') || isMark(stream.wordAt(name))) continue;
    items.push([from, at]);
    from = at = name;
  }
  return [...items, [from, end]];
}

function readDefinition(stream: TokenStream, statement: Range, from: number, to: number): Definition {
  const { reader } = stream;
  const name = stream.get(from);
  const word = wordOf(name);
  if (isReserved(word) || isKeyword(word) || isMark(word) || INFINITY.test(word) || generatorType(word))
    reader.fail('syntax', name, `${stream.quoted(name)} has a meaning of its own. Choose another name.`);
  const hasValue = stream.is(from + 1, '=') || stream.wordAt(from + 1) === 'be';
  const [value, ...others] = hasValue ? runsOf(stream, from + 2, to) : [];
  if (value?.marks.length !== 0)
    return reader.fail('syntax', statement, `${stream.quoted(name)} needs a value. ${LET_ADVICE}`);
  // The name itself stands in the middle of `0 <= b <= 30`.
  const numbers = others.filter(({ tokens }) => tokens.length > 1 || tokens[0].text !== name.text);
  const steps = numbers.filter(({ marks }) => marks.some((mark) => STEP.test(mark)));
  const ends = numbers.filter((run) => !steps.includes(run));
  const isProse = value.tokens.some((token) => /^\p{L}{3,}$/u.test(wordOf(token))) && others.length > 0;
  const isOtherRow =
    numbers.length === others.length && ends.some(({ marks }) => marks.some((mark) => /[<>]/.test(mark)));
  if (steps.length > 1 || isOtherRow || (ends.length !== 0 && ends.length !== 2)) {
    const range = { start: value.tokens[value.tokens.length - 1].end, end: stream.get(to - 1).end };
    if (isProse) refuseDescription(reader, statement, statement);
    reader.fail('syntax', reader.piece(range.start, range.end), `This is not a range. ${LET_ADVICE}`);
  }
  if (ends[0]?.marks.includes('max') || (ends[1]?.marks.includes('>=') && !ends[0].marks.includes('<=')))
    ends.reverse();
  return {
    statement,
    name,
    value: value.tokens,
    ...(ends.length > 0 && { ends: [ends[0].tokens, ends[1].tokens] }),
    ...(steps.length > 0 && { step: steps[0].tokens }),
  };
}

/** Books open with "Let x = the number of chairs". */
export function refuseDescription(reader: Reader, statement: Range, place: Range, cause = ''): never {
  const line = reader.line(reader.lineAt(statement.start));
  const isAlone = line.start === statement.start && !line.text.includes(';');
  return reader.fail(
    'syntax',
    place,
    `${cause}A "let" line names a number, as in "let b = 18". If it describes a variable, start it with #.`,
    ...(isAlone ? [replaceWith('Make it a comment', { start: line.start, end: line.start }, '# ')] : []),
  );
}

/** An expression, and the words and signs in front of it. */
interface Run {
  readonly marks: readonly string[];
  readonly tokens: Token[];
}

function runsOf(stream: TokenStream, from: number, to: number): Run[] {
  const runs: Run[] = [];
  const closers = new Set<number>();
  let marks: string[] = [];
  for (let at = from; at < to; at++) {
    const token = stream.get(at);
    const isList = isOpener(token) && holdsRange(stream, at);
    if (isList) closers.add(stream.mate(at));
    if (isList || closers.has(at) || joins(stream, at, closers.size > 0 || runs.length > 1)) {
      marks.push(token.text === '>' ? '>=' : token.text.toLowerCase());
      continue;
    }
    if (marks.length > 0 || runs.length === 0) runs.push({ marks, tokens: [] });
    marks = [];
    const next = Math.min(stream.after(at), to);
    runs[runs.length - 1].tokens.push(...stream.tokens.slice(at, next));
    at = next - 1;
  }
  return runs;
}

function joins(stream: TokenStream, at: number, inRange: boolean): boolean {
  const token = stream.get(at);
  if (isInnerComma(stream, at)) return inRange;
  const isCall = FUNCTION.test(token.text) && stream.is(at + 1, '(') && stream.get(at + 1).gap === GAP.none;
  return isComparison(token) || JOINING_SIGNS.has(signOf(token) ?? '') || (isMark(wordOf(token)) && !isCall);
}

function holdsRange(stream: TokenStream, open: number): boolean {
  if (FUNCTION.test(stream.wordAt(open - 1)) && stream.get(open).gap === GAP.none) return false;
  for (let at = open + 1; at < stream.mate(open); at = stream.after(at))
    if (joins(stream, at, true)) return true;
  return false;
}

/** The `hours` of `let b = 40 hours`. */
export function endsInUnit(tokens: readonly Token[]): boolean {
  const [amount, word] = tokens.slice(-2);
  return tokens.length > 1 && amount.type === 'number' && word.text.length > 1 && UNIT.test(wordOf(word));
}
