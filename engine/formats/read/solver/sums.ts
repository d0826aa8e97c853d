import type { Term } from '../../../model/model.ts';
import { MINUS_ONE, negate, ONE } from '../../../numbers/rational.ts';
import { between } from '../source.ts';
import {
  hasVariables,
  OPPOSITE,
  type Constraint,
  type Program,
  type TermSum,
  type Variable,
} from './program.ts';
import { relationOf, type Token, type Tokens } from './tokens.ts';

const INFINITY = /^inf(?:inity)?$/i;

/** What a dialect decides about a sum. */
export interface Grammar {
  readonly program: Program;
  readonly tokens: Tokens;
  /** The variable that the next token names, unless it is no name, or starts something else. */
  readonly takeVariable: () => Variable | undefined;
  /** Whether the next token goes on with the sum, although no sign comes first. */
  readonly continuesUnsigned: () => boolean;
}

/** Any number of signs, which multiply. */
function takeSigns(tokens: Tokens): 1 | -1 {
  let negative = false;
  while (tokens.peek().kind === 'sign') negative = negative !== (tokens.next().text === '-');
  return negative ? -1 : 1;
}

function takeNumber({ program, tokens }: Grammar, start: number, sign: number): Term {
  const number = tokens.take('number', 'a number');
  const { text, kind, start: next } = tokens.peek();
  if (next === number.end && (/^[/,.]/.test(text) || kind === 'number')) {
    const message =
      'A number in this format is a plain decimal, such as 1250.5, with no fraction bar or comma.';
    program.reader.fail('number', between(number, tokens.peek()), message);
  }
  const size = program.reader.number(number);
  return { start, end: number.end, column: 0, value: sign < 0 ? negate(size) : size, scale: ONE };
}

/** A signed number or infinity. */
export function readLimit(grammar: Grammar): TermSum {
  const { tokens, program } = grammar;
  const { start } = tokens.peek();
  const sign = takeSigns(tokens);
  if (INFINITY.test(tokens.peek().text)) return { start, end: tokens.next().end, terms: [], infinite: sign };
  const term = takeNumber(grammar, start, sign);
  return program.asLimit({ start, end: term.end, terms: [term] });
}

function readTerm(grammar: Grammar, start: number, sign: number): Term {
  const { tokens, program } = grammar;
  const first = tokens.peek();
  const number = first.kind === 'number' ? takeNumber(grammar, start, sign) : undefined;
  const times = number !== undefined && tokens.skip('*');
  if (tokens.peek().text === '[') program.refuse(tokens.peek(), 'Quadratic terms');
  const variable = grammar.takeVariable();
  if (!variable)
    return number && !times ? number : tokens.expected(times ? 'a variable' : 'a number or a variable');
  const { text } = tokens.peek();
  if (text === '^' || (text === '*' && tokens.peek(1).kind === 'name'))
    program.refuse(between(first, tokens.peek(1)), 'Quadratic terms');
  const { column } = variable;
  if (number) return { start, end: number.end, column, value: number.value, scale: ONE };
  return { start, end: first.start, column, value: sign < 0 ? MINUS_ONE : ONE, scale: ONE };
}

/** One term or more, or an infinity by itself. */
export function readSum(grammar: Grammar): TermSum {
  const { tokens, program } = grammar;
  const { start } = tokens.peek();
  const terms: Term[] = [];
  do {
    const termStart = tokens.peek().start;
    const sign = takeSigns(tokens);
    if (INFINITY.test(tokens.peek().text)) {
      const { end } = tokens.next();
      if (terms.length === 0) return { start, end, terms, infinite: sign };
      program.reader.fail('number', tokens.last, 'Infinity cannot be a term of a sum.');
    }
    terms.push(readTerm(grammar, termStart, sign));
  } while (tokens.peek().kind === 'sign' || grammar.continuesUnsigned());
  return { start, end: tokens.last.end, terms };
}

/** The objective's terms. */
export function readCosts(grammar: Grammar): readonly Term[] {
  const sum = readSum(grammar);
  if (sum.infinite) grammar.program.reader.fail('number', sum, 'The objective must be finite.');
  return sum.terms;
}

/** `sum relation limit`, turned round if only the right side of the text has variables. */
export interface Comparison extends Pick<Constraint, 'relation'> {
  readonly sum: TermSum;
  readonly limit: TermSum;
}

export function comparison(program: Program, left: TermSum, relation: Token, right: TermSum): Comparison {
  return left.infinite || (hasVariables(right) && !hasVariables(left))
    ? { sum: right, relation: OPPOSITE[relationOf(relation)], limit: program.asLimit(left) }
    : { sum: left, relation: relationOf(relation), limit: program.asLimit(right) };
}

/** The two halves of `low <= sum <= high`, or of `high >= sum >= low`. */
export function twoSided(
  program: Program,
  sides: readonly TermSum[],
  relations: readonly Token[],
): Comparison[] {
  const [first, sum, last] = sides;
  const [relation, second] = relations.map(relationOf);
  if (relation !== second || relation === '=' || hasVariables(first) || hasVariables(last)) {
    const message =
      'Two relations make a range only as in 1 <= x + y <= 5: both point one way, with numbers outside. Otherwise write two constraints.';
    program.reader.fail('syntax', relations[1], message);
  }
  return [
    { sum, relation: OPPOSITE[relation], limit: program.asLimit(first) },
    { sum, relation, limit: program.asLimit(last) },
  ];
}
