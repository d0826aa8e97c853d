import { add, compare, ONE, ZERO, type Rational } from '../../../numbers/rational.ts';
import type { Range } from '../../diagnostics.ts';
import { readInfinity, readNames } from './constraints.ts';
import type { Context } from './context.ts';
import { Expressions } from './expressions.ts';
import { constantForm, variableForm } from './forms.ts';
import { renamed } from './spelling.ts';
import type { Comparison, Typing } from './system.ts';
import {
  isAmount,
  isComparison,
  isName,
  isOpener,
  isPlusOrMinus,
  NEWLINE,
  wordOf,
  type Token,
  type TokenStream,
} from './tokens.ts';
import type { Usage } from './usage.ts';
import { DOMAIN_FILLER, DOMAINS, EVERY, isDomainWord, saysInteger, VARIABLES } from './vocabulary.ts';

interface Bound {
  readonly value: Rational;
  readonly strict?: boolean;
}

/** The values that a variable may take. */
export interface Domain extends Omit<Typing, keyof Range | 'names'> {
  readonly low?: Bound;
  readonly high?: Bound;
}

export interface DomainStatement {
  /** None in `x, y >= 0 and integer`, where they are those of the statement before. */
  readonly subjects: readonly Token[];
  readonly domain: Domain;
  readonly isPlural: boolean;
}

const NONNEGATIVE: Domain = { low: { value: ZERO } };
export const BINARY: Domain = { integer: true, binary: true, low: { value: ZERO }, high: { value: ONE } };
const MEANINGS: Record<keyof typeof DOMAINS, Domain> = {
  free: { free: true },
  integer: { integer: true },
  binary: BINARY,
  nonnegative: NONNEGATIVE,
  nonpositive: { high: { value: ZERO } },
  positive: { low: { value: ZERO, strict: true } },
};
/** These are as likely to be the names of variables. */
const EVERYDAY = /^(?:whole|real|bin|int|positive|continuous|urs)$/;

function isDomainAt(stream: TokenStream, usage: Usage, index: number): boolean {
  const word = stream.wordAt(index);
  if (!isDomainWord(word) || isComparison(stream.get(index + 1))) return false;
  const isTerm =
    isPlusOrMinus(stream.get(index + 1)) ||
    isPlusOrMinus(stream.get(index - 1)) ||
    isComparison(stream.get(index - 1));
  return !isTerm && !(EVERYDAY.test(word) && usage.isVariable(word) && !stream.is(index - 1, ','));
}

/** `(integer)`, `(whole numbers)` or `(and binary)`. */
function isIntegerRemark(stream: TokenStream, open: number): boolean {
  const words = stream.inside(open, 5).map(wordOf);
  return words.some(saysInteger) && words.every((word) => isDomainWord(word) || DOMAIN_FILLER.test(word));
}

/** The tokens of `= 0 or 1`, `= 0/1` or `= {0, 1}`. 0 if they do not start here. */
function lengthOfZeroOrOne(stream: TokenStream, index: number): number {
  if (!stream.is(index, '=')) return 0;
  const text = stream.tokens
    .slice(index + 1, index + 7)
    .map((token) => token.text)
    .join(' ');
  return (
    /^(?:0 (?:or|\/) 1|\{ 0 , 1 \})(?=$| [\n;,.(]| and| for| ∀)/.exec(text)?.[0].split(' ').concat('=')
      .length ?? 0
  );
}

/** Whether words such as "are all integers" or "in Z" start here. */
export function startsPredicate(stream: TokenStream, usage: Usage, index: number): boolean {
  const word = stream.wordAt(index);
  if (word.length < 2) return stream.is(index, '(') && isIntegerRemark(stream, index);
  if (word === 'in') return stream.get(index + 1).type === 'set' || isOpener(stream.get(index + 1));
  let at = index;
  if (/^(?:is|are|must|all|both)$/.test(word))
    while (at < index + 6 && DOMAIN_FILLER.test(stream.wordAt(at))) at++;
  return isDomainAt(stream, usage, at);
}

/** `x, y integer`, `int x`, `x ∈ [0, 1]` or `all variables are nonnegative`, if that comes next. */
export function readDomainStatement(context: Context, usage: Usage): DomainStatement | undefined {
  const { stream } = context;
  const from = stream.position;
  const isPredicate = (index: number) => startsPredicate(stream, usage, index);
  if (isPredicate(from) && stream.word() !== 'in') return readPredicateFirst(context, usage);
  if (EVERY.test(stream.word()) && isName(stream.peek(1))) stream.next();
  const isListed =
    isOpener(stream.peek()) ||
    stream.at(',', 1) ||
    stream.at('∈', 1) ||
    lengthOfZeroOrOne(stream, stream.position + 1) > 0 ||
    stream.peek(1).type === 'name' ||
    isPredicate(stream.position + 1);
  const subjects = isListed ? readNames(context, isPredicate) : [];
  if (subjects.length > 0 && (stream.at('∈') || isPredicate(stream.position))) {
    const isSet = stream.take('∈') || stream.takeWord(/^in$/);
    return { subjects, domain: isSet ? readSet(context) : readPredicate(stream, usage), isPlural: true };
  }
  const binary = subjects.length > 0 ? lengthOfZeroOrOne(stream, stream.position) : 0;
  if (binary > 0) {
    stream.position += binary;
    return { subjects, domain: BINARY, isPlural: true };
  }
  stream.position = from;
  return undefined;
}

/** Whether a comparison starts here whose left side is a sum or a multiple, and so no list of variables. */
function startsRow(stream: TokenStream, from: number): boolean {
  let [hasName, hasArithmetic] = [false, false];
  for (let at = from; at < stream.tokens.length; at = stream.after(at)) {
    const token = stream.get(at);
    if (isComparison(token)) return hasName && hasArithmetic;
    if ([NEWLINE, ';', ',', ':'].includes(token.text) || /^(?:and|for|where|st)$/.test(stream.wordAt(at)))
      break;
    hasName ||= isName(token) || isOpener(token);
    hasArithmetic ||= isAmount(token) || isPlusOrMinus(token);
  }
  return false;
}

/** Nothing for `bin: x + y <= 10`, where the word names a row. */
function readPredicateFirst(context: Context, usage: Usage): DomainStatement | undefined {
  const { stream } = context;
  const from = stream.position;
  const domain = readPredicate(stream, usage);
  const words = stream.tokens.slice(from, stream.position);
  if (stream.at(':') && startsRow(stream, stream.position + 1)) {
    const range = stream.range(from, stream.position);
    const message = `${stream.quoted(range)} is read as the name of its row, and says nothing of the variables.`;
    context.assume('domain-label', range, message);
    stream.position = from;
    return undefined;
  }
  const hasColon = stream.take(':');
  const afterWords = stream.position;
  if (hasColon) stream.take(NEWLINE);
  const listStart = stream.position;
  const subjects = readNames(context, (index) => /^(?:for|st|subject|where)$/.test(stream.wordAt(index)));
  const isPlural = words.some(({ text }) => /^(?:are|all|both|integers|numbers)$/i.test(text));
  if (subjects.length > 0 && isComparison(stream.peek())) {
    // In `integer x >= 0` the constraint is read next.
    stream.position = listStart;
    return { subjects, domain: domain.integer ? domain : {}, isPlural };
  }
  if (subjects.length > 0) return { subjects, domain, isPlural };
  stream.position = afterWords;
  const every = words.find(
    ({ text }) => EVERY.test(text.toLowerCase()) || VARIABLES.test(text.toLowerCase()),
  );
  return { subjects: every ? [renamed(every, 'all')] : [], domain, isPlural };
}

function readPredicate(stream: TokenStream, usage: Usage): Domain {
  const isBracketed = stream.take('(');
  let domain: Domain = {};
  for (;;) {
    let at = stream.position;
    while (DOMAIN_FILLER.test(stream.wordAt(at))) at++;
    if (!isDomainAt(stream, usage, at)) break;
    const [, meaning] =
      Object.entries(MEANINGS).find(([key]) =>
        DOMAINS[key as keyof typeof DOMAINS].test(stream.wordAt(at)),
      ) ?? [];
    domain = { ...domain, ...meaning };
    stream.position = at + 1;
  }
  if (stream.word() === 'in' && stream.word(1) === 'sign') stream.position += 2;
  stream.takeWord(/^(?:numbers?|variables?|values?|valued)$/);
  if (isBracketed) stream.take(')');
  return domain;
}

/** What follows ∈. */
export function readSet(context: Context): Domain {
  const { stream } = context;
  const from = stream.position;
  const domain =
    stream.peek().type === 'set'
      ? numberSet(context, stream.next())
      : stream.at('{')
        ? readListed(context)
        : readInterval(context);
  if (!domain) {
    const message =
      'This set is not read. Write R, Z, N, R_+, {0, 1}, a run of whole numbers, or an interval such as [0, 5].';
    return stream.refuse('unsupported', stream.range(from, stream.after(from)), message);
  }
  if (!stream.take('^')) return domain;
  const exponent = stream.get(stream.at('{') ? stream.position + 1 : stream.position);
  stream.position = stream.after(stream.position);
  return { ...domain, ...(/^\d+$/.test(exponent.text) && { dimension: Number(exponent.text) }) };
}

function numberSet(context: Context, token: Token): Domain | undefined {
  const text = token.text.replace(
    /^(NonNegative)?(Reals|Integers)/,
    (_, sign: string | undefined, name: string) => (name === 'Reals' ? 'R' : 'Z') + (sign ? '≥0' : ''),
  );
  const [, size] = /(?:\^|^.)(\d+|[a-z])(?=$|[_^+≥>])/.exec(text) ?? [];
  const sign = text
    .slice(1)
    .replace(size ?? '', '')
    .replace(/[_^]/g, '');
  if (!/^(?:|\+|\+0|0\+?|≥0|>0|\+\+|-)$/.test(sign)) return undefined;
  const letter = text[0];
  if (letter === 'N' ? sign === '' : letter === 'Z' && sign === '+')
    context.assume('naturals', token, `${context.stream.quoted(token)} is taken to include 0.`);
  const isPositive = sign === '>0' || sign === '++' || (letter === 'N' && sign === '+');
  const isWhole = letter === 'Z' || letter === 'N';
  const low = isPositive ? (isWhole ? { value: ONE } : { value: ZERO, strict: true }) : { value: ZERO };
  return {
    ...(letter === 'B' ? BINARY : isWhole && { integer: true }),
    ...(sign === '-' ? MEANINGS.nonpositive : sign !== '' || letter === 'N' ? { low } : {}),
    ...(/^\d/.test(size ?? '') && { dimension: Number(size) }),
  };
}

function readNumber(context: Context): Rational | undefined {
  const expressions = new Expressions(context);
  return expressions.valueOf(expressions.item());
}

/** `{0, 1}`, `{1, 2, 3}`, `{0, ..., 5}` or `{0, 1, 2, ...}`. */
function readListed(context: Context): Domain | undefined {
  const { stream } = context;
  stream.next();
  const values: Rational[] = [];
  let hasDots = false;
  do {
    if (stream.take('…')) {
      hasDots = true;
      if (stream.at('}') || stream.at(',')) continue;
    }
    const value = readNumber(context);
    const last = values.at(-1);
    if (
      value?.den !== 1n ||
      (last && (hasDots ? compare(value, last) <= 0 : compare(value, add(last, ONE)) !== 0))
    )
      return undefined;
    if (hasDots && !last) return undefined;
    values.push(value);
    hasDots = false;
  } while (stream.take(',') || stream.at('…'));
  if (!stream.take('}') || values.length === 0) return undefined;
  const [low, high] = [values[0], values[values.length - 1]];
  if (!hasDots && low.num === 0n && high.num === 1n) return BINARY;
  return { integer: true, low: { value: low }, ...(!hasDots && { high: { value: high } }) };
}

function readInterval(context: Context): Domain | undefined {
  const { stream } = context;
  const opener = stream.next().text;
  if (opener !== '[' && opener !== '(') return undefined;
  const below = readInfinity(stream);
  const low = below ? undefined : readNumber(context);
  if (!(below?.negative ?? low) || !stream.take(',')) return undefined;
  const above = readInfinity(stream);
  const high = above ? undefined : readNumber(context);
  const closer = stream.next().text;
  if (!(above ? !above.negative : high) || (closer !== ']' && closer !== ')')) return undefined;
  return {
    ...(low && { low: { value: low, strict: opener === '(' } }),
    ...(high && { high: { value: high, strict: closer === ')' } }),
  };
}

/** The rows that a domain adds. Their numbers have no place in the text that could be retyped. */
export function boundsOf({ low, high }: Domain, names: readonly string[], { end }: Range): Comparison[] {
  const nowhere = { start: end, end };
  return (
    [
      [low, '>='],
      [high, '<='],
    ] as const
  ).flatMap(([bound, relation]) =>
    bound
      ? names.map((name) => ({
          left: { ...nowhere, form: variableForm(name, nowhere) },
          relation,
          strict: bound.strict ?? false,
          right: { ...nowhere, form: constantForm(bound.value, nowhere) },
        }))
      : [],
  );
}
