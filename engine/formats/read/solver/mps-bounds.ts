import type { Relation } from '../../../model/model.ts';
import { ONE } from '../../../numbers/rational.ts';
import type { Piece } from '../source.ts';
import { quote } from '../wording.ts';
import { impliedBound, type Program, type TermSum, type Variable } from './program.ts';

const WITH_VALUE = new Map<string, Relation>(
  Object.entries({ LO: '>=', LI: '>=', UP: '<=', UI: '<=', FX: '=' } as const),
);
const WITHOUT_VALUE = /^(?:FR|MI|PL|BV)$/;

/** A number of an RHS, RANGES or BOUNDS line. */
export function limitIn(program: Program, word: Piece): TermSum {
  const { start, end, text } = word;
  if (/^[+-]?inf(?:inity)?$/i.test(text))
    return { start, end, terms: [], infinite: text.startsWith('-') ? -1 : 1 };
  const value = program.reader.number(word);
  return { start, end, terms: [{ start, end, column: 0, value, scale: ONE }] };
}

/** `type [set] column [value]`. `isUsed` says whether the set is the one that is read. */
export function readBound(
  program: Program,
  line: Piece,
  words: readonly Piece[],
  isUsed: (set?: Piece) => boolean,
): void {
  const { reader } = program;
  const type = words[0].text.toUpperCase();
  if (type === 'SC') program.refuse(line, 'Semi-continuous variables');
  if (type === 'SI') program.refuse(line, 'Semi-integer variables');
  const relation = WITH_VALUE.get(type);
  if (!relation && !WITHOUT_VALUE.test(type)) {
    const message = `${quote(words[0].text)} is no type of bound. Use UP, LO, FX, FR, MI, PL, BV, LI or UI.`;
    return reader.error('syntax', words[0], message);
  }
  if (words.length < (relation ? 3 : 2) || words.length > 4) {
    const message = `A bound ${type} has the name of its set, then a column${relation ? ' and a number' : ''}.`;
    return reader.error('syntax', line, message);
  }
  const setIsOmitted =
    words.length === 2 ||
    (words.length === 3 &&
      program.find(words[1].text) !== undefined &&
      (relation !== undefined || !program.find(words[2].text)));
  const [name, number] = words.slice(setIsOmitted ? 1 : 2) as [Piece, Piece?];
  const variable = program.find(name.text);
  if (!variable)
    return reader.error('variables', name, `${quote(name.text)} is not in COLUMNS. Check its spelling.`);
  if (relation && !number)
    return reader.error('syntax', line, `A bound ${type} needs a number after its column.`);
  // Some programs put a number on every line, where it means nothing.
  const limit = number && limitIn(program, number);
  if (!isUsed(setIsOmitted ? undefined : words[1])) return;
  if (type === 'LI' || type === 'UI') variable.integer = line;
  if (relation && limit)
    program.setBound(variable, relation, program.boundOf(relation, program.asLimit(limit), line));
  else if (type === 'FR') program.setFree(variable, line);
  else if (type === 'BV') program.setBinary(variable, line);
  else program.setBound(variable, type === 'MI' ? '>=' : '<=', impliedBound(undefined, line));
}

/** The two defaults on which solvers differ. */
export function settleBounds(program: Program, variable: Variable): void {
  const { lower, upper, integer, firstUse, name } = variable;
  if (integer && !lower && !upper) {
    variable.upper = impliedBound(ONE, firstUse);
    program.noteOnce(
      firstUse,
      'An integer column with no line in BOUNDS lies between 0 and 1, as in GLPK, Cbc and HiGHS. A bound PL lifts that.',
    );
  } else if (integer && !upper) {
    program.noteOnce(
      firstUse,
      'An integer column with only a lower bound has no upper bound. Between markers, GLPK would add 1.',
    );
  } else if (!lower && upper?.value && upper.value.num < 0n) {
    variable.lower = impliedBound(undefined, upper.range);
    const message = `${quote(name)} has a negative upper bound and no lower bound, so it is not bounded below, as in Cbc. GLPK would keep 0.`;
    program.reader.report('warning', 'assumed', upper.range, message);
  }
}
