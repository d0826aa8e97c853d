import { range } from '../../../numbers/row-sets.ts';
import type { Range } from '../../diagnostics.ts';
import { INPUT_LIMITS } from '../../limits.ts';
import type { TokenStream } from './tokens.ts';
import type { Usage } from './usage.ts';

/** `j = 1, 2`, `∀i ∈ {1, .., 4}` or `for all i, j`. */
export interface Quantifier extends Range {
  readonly letters: readonly string[];
  /** Absent if it runs over every index that the text uses, from `least` on. */
  readonly values?: readonly number[];
  readonly least: number;
}

const EVERY = /^(?:all|each|every|any)$/;
const VALUES = [/^= ([\d, …:a-z]+)$/i, /^(?:∈|in) [{[] ([\d, …:a-z]+) [}\]]$/i, /^(?:∈|in) ([\d, …:a-z]+)$/i];

export function startsQuantifier(stream: TokenStream, index: number): boolean {
  if (stream.is(index, '∀') || stream.wordAt(index) === 'forall') return true;
  return (
    stream.wordAt(index) === 'for' &&
    (EVERY.test(stream.wordAt(index + 1)) || /^[ijk]$/.test(stream.wordAt(index + 1)))
  );
}

/** Reads one, if it comes next. */
export function readQuantifier(stream: TokenStream, usage: Usage): Quantifier | undefined {
  const from = stream.position;
  const isAnnounced = startsQuantifier(stream, from);
  let at = from + (isAnnounced ? (EVERY.test(stream.wordAt(from + 1)) ? 2 : 1) : 0);
  const low = stream.get(at).type === 'number' && stream.is(at + 1, '<=') ? stream.get(at).text : undefined;
  if (low) at += 2;
  const letters: string[] = [];
  while (usage.isIndexLetter(stream.get(at))) {
    letters.push(stream.get(at++).text);
    if (stream.is(at, ',') && usage.isIndexLetter(stream.get(at + 1)) && letters.length < 4) at++;
    else break;
  }
  const refuse = (to: number) =>
    stream.refuse(
      'syntax',
      stream.range(from, to),
      'This range of an index is not read. Write it as in "x_i >= 0, i = 1, ..., 4".',
    );
  if (letters.length === 0) return isAnnounced ? refuse(at + 1) : undefined;
  const end = low ? at + 2 : endOfValues(stream, at);
  const text = stream.tokens
    .slice(at, end)
    .map((token) => token.text)
    .join(' ');
  const listed = low
    ? text.replace(/^<= /, `${low} … `)
    : VALUES.map((pattern) => pattern.exec(text)?.[1]).find(Boolean);
  if (!isAnnounced && (listed === undefined || !/[,…:]| to /.test(listed))) return undefined;
  const values =
    listed === undefined ? (text === '' ? { least: 0 } : undefined) : valuesOf(listed, text.includes('['));
  if (!values || stream.tokens.slice(at, end).some(({ type }) => type === 'parameter')) return refuse(end);
  stream.position = end;
  stream.take(':');
  return { ...stream.range(from, end), letters, ...values };
}

function endOfValues(stream: TokenStream, from: number): number {
  if (!stream.is(from, '=') && !stream.is(from, '∈') && stream.wordAt(from) !== 'in') return from;
  if (stream.mate(from + 1) > from) return stream.after(from + 1);
  const isJoint = (index: number) =>
    [',', '…'].includes(stream.get(index).text) ||
    stream.wordAt(index) === 'to' ||
    (stream.is(index, ':') && stream.get(index).gap + stream.get(index + 1).gap === 0);
  let end = from + 2;
  for (;;) {
    let next = end;
    let hasDots = false;
    for (; isJoint(next); next++) hasDots ||= !stream.is(next, ',');
    const isValue =
      stream.get(next).type === 'number'
        ? !/^[<>]/.test(stream.get(next + 1).text) &&
          stream.get(next + 1).gap + Number(stream.get(next + 1).type === 'sign') > 0
        : hasDots && ['name', 'parameter'].includes(stream.get(next).type);
    if (next === end || !isValue) return end;
    end = next + 1;
  }
}

/** `1 , 2 , … , 5`, where the last may be a letter. In square brackets, `n` is 1 to n. */
function valuesOf(listed: string, isSquare: boolean): Pick<Quantifier, 'values' | 'least'> | undefined {
  const words = listed.replace(/ (?::|to) /g, ' … ').split(/[ ,]+/);
  if (isSquare && !words.includes('…') && words.length <= 2)
    words.splice(-1, 0, ...(words.length === 1 ? ['1', '…'] : ['…']));
  const dots = words.indexOf('…');
  const numbers = words.slice(0, dots < 0 ? undefined : dots).map(Number);
  // The name of an index set.
  if (words.length === 1 && /^[A-Z]$/.test(words[0])) return { least: 0 };
  if (numbers.length === 0 || !numbers.every(Number.isSafeInteger)) return undefined;
  const [least] = numbers;
  if (dots < 0) return { least, values: numbers };
  if (dots !== words.length - 2 || numbers.some((value, place) => value !== least + place)) return undefined;
  if (/^[a-z]$/i.test(words[dots + 1])) return { least };
  const count = Number(words[dots + 1]) - least + 1;
  return count >= numbers.length && count < INPUT_LIMITS.columns
    ? { least, values: range(count).map((step) => least + step) }
    : undefined;
}
