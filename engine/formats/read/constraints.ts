import { negate, subtract, ZERO, type Rational } from '../../numbers/rational.ts';
import type { Range } from '../diagnostics.ts';
import { Expressions, refuse, type Linear, type Mentions } from './expressions.ts';
import { replaceWith, type Reader } from './reader.ts';
import { between } from './source.ts';
import type { Token, TokenStream } from './tokens.ts';
import { quote } from './wording.ts';

/** `greater - lesser >= 0`, or `= 0`. */
export interface Comparison {
  readonly lesser: Linear;
  readonly greater: Linear;
  readonly linear: boolean;
  /** The chain that it is part of; its comparisons share this object. */
  readonly chain: Range;
}

interface Item extends Range {
  readonly form: Linear;
}

const RELATIONS = new Set(['<=', '>=', '=', '<', '>', '!=']);

const isConstant = ({ form }: Item) => form.terms.size === 0;

/**
 * Reads `list relation list relation ..`, where a list is expressions with commas between them. A comma either
 * lists, as in `x, y >= 0`, or separates, as in `x >= 0, y >= 0`.
 */
export function readComparisons(tokens: TokenStream, mentions: Mentions): Comparison[] {
  const { reader } = tokens;
  const expressions = new Expressions(tokens, mentions);
  const lists = [readList(tokens, expressions)];
  const relations: Token[] = [];
  while (tokens.peek().type === 'sign' && RELATIONS.has(tokens.peek().text)) {
    relations.push(checkRelation(reader, tokens.next()));
    lists.push(readList(tokens, expressions));
  }
  if (relations.length === 0) {
    if (!tokens.done && !tokens.at(';')) refuseToken(tokens);
    const message = 'This is not a constraint. Add <=, >= or = and a right side, or start a comment with #.';
    refuse(reader, 'syntax', between(lists[0][0], tokens.peek(-1)), message);
  }
  const comparisons: Comparison[] = [];
  let left = lists[0];
  let chain = { start: left[0].start, end: 0 };
  relations.forEach((relation, index) => {
    const list = lists[index + 1];
    const cut =
      index + 1 < relations.length ? separatingComma(reader, left, list, lists[index + 2]) : list.length;
    const right = list.slice(0, cut);
    checkLists(reader, left, right);
    chain.end = right[right.length - 1].end;
    for (const a of left) {
      for (const b of right) {
        const [lesser, greater] = relation.text[0] === '>' ? [b.form, a.form] : [a.form, b.form];
        comparisons.push({ lesser, greater, linear: relation.text === '=', chain });
      }
    }
    left = cut < list.length ? list.slice(cut) : list;
    if (cut < list.length) chain = { start: left[0].start, end: 0 };
  });
  return comparisons;
}

function readList(tokens: TokenStream, expressions: Expressions): Item[] {
  const items: Item[] = [];
  for (;;) {
    const { start } = tokens.peek();
    const form = expressions.sum();
    items.push({ form, start, end: tokens.peek(-1).end });
    // A comma that ends the line, or comes before "and", is punctuation.
    if (!tokens.at(',') || tokens.at('', 1) || tokens.word(1) === 'and') return items;
    tokens.next();
    if (tokens.at('…') || tokens.at('.')) {
      refuse(tokens.reader, 'syntax', tokens.peek(), 'Dots cannot stand for variables. List every one.');
    }
  }
}

/** How many items of a list between two relations belong to the first of them. */
function separatingComma(reader: Reader, before: Item[], list: Item[], after: Item[]): number {
  if (list.length === 1 || isConstant(list[0])) return 1;
  if (isConstant(list[list.length - 1])) return list.length - 1;
  const range = between(list[0], list[list.length - 1]);
  if (isConstant(before[0]) && isConstant(after[0])) {
    const message =
      'Both bounds apply to everything in this list. To separate two constraints, use a semicolon.';
    reader.report('note', 'assumed', range, message);
    return list.length;
  }
  if (list.length > 2)
    refuse(reader, 'syntax', range, 'These commas can be read in several ways. Write one constraint a line.');
  return 1;
}

function checkLists(reader: Reader, left: Item[], right: Item[]): void {
  const stray = [left, right].find((list) => list.length > 1 && list.some(isConstant));
  if (stray ?? (left.length > 1 && right.length > 1)) {
    const message =
      'A list such as "x, y >= 0" holds variables, on one side only. Write one constraint a line.';
    refuse(reader, 'syntax', between(left[0], right[right.length - 1]), message);
  }
}

function checkRelation(reader: Reader, relation: Token): Token {
  if (relation.text === '!=') {
    refuse(
      reader,
      'strict',
      relation,
      '"Not equal" does not describe a polyhedron, which is closed and convex. Use <=, >= or =.',
    );
  }
  if (relation.text === '<' || relation.text === '>') {
    const closed = `${relation.text}=`;
    const message = `A strict inequality does not describe a polyhedron, which is closed. Write ${closed}.`;
    reader.error('strict', relation, message, replaceWith(`Change to ${closed}`, relation, closed));
  }
  return relation;
}

export function refuseToken(tokens: TokenStream): never {
  const token = tokens.peek();
  const advice = token.text === ')' ? 'It closes no bracket.' : 'Write a constraint such as x + 2y <= 4.';
  return refuse(tokens.reader, 'syntax', token, `${quote(token.text)} does not belong here. ${advice}`);
}

/** `(c0, c1, .., cd)` of `plus - minus`. Variables that have no column are left out. */
export function toRow(columns: ReadonlyMap<string, number>, plus: Linear, minus?: Linear): Rational[] {
  const row = new Array<Rational>(columns.size + 1).fill(ZERO);
  row[0] = minus ? subtract(plus.constant, minus.constant) : plus.constant;
  for (const [name, value] of plus.terms) {
    const column = columns.get(name);
    if (column) row[column] = value;
  }
  for (const [name, value] of minus?.terms ?? []) {
    const column = columns.get(name);
    if (column) row[column] = row[column] === ZERO ? negate(value) : subtract(row[column], value);
  }
  return row;
}

export function columnsOf(variables: readonly string[]): Map<string, number> {
  return new Map(variables.map((name, index) => [name, index + 1]));
}
