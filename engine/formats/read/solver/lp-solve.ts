import { compare, divide, MINUS_ONE, ONE, type Rational } from '../../../numbers/rational.ts';
import type { Range } from '../../diagnostics.ts';
import { replaceWith, type Reader, type Reading } from '../reader.ts';
import { between } from '../source.ts';
import { quote } from '../wording.ts';
import { refuseModellingLanguage, withoutCComments } from './languages.ts';
import { finishProgram } from './program-rows.ts';
import {
  boundSides,
  OPPOSITE,
  Program,
  scaled,
  type Bound,
  type Constraint,
  type TermSum,
  type Variable,
} from './program.ts';
import { lpSolveEvidence } from './recognize.ts';
import { comparison, readCosts, readSum, twoSided, type Comparison, type Grammar } from './sums.ts';
import { MAX_NAME_LENGTH, relationOf, Tokens, type Lexicon } from './tokens.ts';

const LEXICON: Lexicon = {
  comment: /\/\*|\/\/[^\r\n]*/y,
  commentMarks: /^\/[/*] ?| ?\*\/$/g,
  name: new RegExp(
    String.raw`[\p{L}_](?:\[\w{1,255}(?:,\w{1,255}){1,99}\]|[\p{L}\p{N}_\[\]{}.&#$%~'@^]|/(?![/*])){0,${MAX_NAME_LENGTH}}`,
    'uy',
  ),
};
const INFINITY_EXPONENT = 30;
const SENSE = /^(?:max|min)(?:imi[sz]e)?$/i;
const AFTER_RELATION = /[<>=] *[+-]?$/;
const DECLARATION = /^(?:int|integer|bin|binary|free|sec|sin|sos\d*)$/i;

/** lp_solve's own LP format: an objective, constraints and declarations, each ended by a semicolon. */
export function readLpSolve(reader: Reader): Reading {
  refuseModellingLanguage(reader);
  return new LpSolveFile(reader).read();
}

/** A constraint that a later `name: <= 6;` can make a range. */
interface OpenRow {
  readonly rows: Constraint[];
  readonly parts: Comparison[];
}

class LpSolveFile implements Grammar {
  readonly program: Program;
  readonly tokens: Tokens;
  private readonly reader: Reader;
  private readonly isCertain: boolean;
  private readonly named = new Map<string, OpenRow>();

  constructor(reader: Reader) {
    this.reader = reader;
    this.program = new Program(reader, INFINITY_EXPONENT);
    this.tokens = new Tokens(reader, LEXICON);
    this.isCertain = reader.options.format === 'lp-solve' || lpSolveEvidence(reader) === 'strong';
  }

  read(): Reading {
    this.readObjective();
    while (this.tokens.peek().kind !== 'end') {
      if (this.atDeclaration) this.readDeclaration();
      else this.readConstraint();
      this.endStatement();
    }
    this.checkNames();
    return finishProgram(this.program, 'lp_solve LP', !this.isCertain);
  }

  /** A label, a declaration, or a new line after `<= 4`, starts a statement: a semicolon is missing before it. */
  readonly takeVariable = (): Variable | undefined => {
    const { tokens, reader } = this;
    const { kind, startsLine } = tokens.peek();
    if (kind !== 'name' || tokens.peek(1).text === ':') return undefined;
    const { last } = tokens;
    const followsLimit = () =>
      last.kind === 'number' &&
      AFTER_RELATION.test(reader.text.slice(Math.max(0, last.start - 8), last.start));
    return startsLine && (this.atDeclaration || followsLimit())
      ? undefined
      : this.program.variable(tokens.next());
  };

  /** `3 x y` is 3 x + y to lp_solve. Far more often, a semicolon or a sign was forgotten. */
  readonly continuesUnsigned = (): boolean => {
    const { tokens, reader } = this;
    const token = tokens.peek();
    const isTerm = token.kind === 'name' || token.kind === 'number';
    if (!isTerm || token.startsLine || tokens.peek(1).text === ':' || this.atDeclaration) return false;
    const fix = replaceWith('Add the sign +', { start: token.start, end: token.start }, '+ ');
    const severity = this.isCertain && tokens.last.kind === 'name' ? 'warning' : 'error';
    const message = 'No sign comes before this term. lp_solve adds such terms: it never multiplies them.';
    reader.report(severity, 'ambiguous', token, message, fix);
    return true;
  };

  private get atDeclaration(): boolean {
    const after = this.tokens.peek(1);
    return (
      DECLARATION.test(this.tokens.peek().text) &&
      (['name', 'end'].includes(after.kind) || after.text === ';')
    );
  }

  private endStatement(): void {
    const { tokens } = this;
    const { end } = tokens.last;
    if (tokens.skip(';')) return;
    const fixes = tokens.peek().startsLine
      ? [replaceWith('Add the semicolon', { start: end, end }, ';')]
      : [];
    tokens.expected('a semicolon', ...fixes);
  }

  private readObjective(): void {
    const { tokens, reader } = this;
    const first = tokens.peek();
    const stated = /^[ \t]*(?:max|min)(?:imi[sz]e)? *:/im.exec(
      withoutCComments(reader.text.slice(0, reader.text.indexOf(';'))),
    );
    if (stated && stated.index > first.start)
      reader.fail(
        'syntax',
        first,
        'Only comments may come before the objective. Put this between /* and */.',
      );
    const isStated = SENSE.test(first.text);
    if (isStated) {
      tokens.next();
      if (!tokens.skip(':'))
        tokens.expected('a colon', replaceWith('Add the colon', first, `${first.text}:`));
    }
    const misplaced =
      'An lp_solve file starts with its objective, as in "max: 3x + 2y;", or with "min: ;" for none.';
    if (tokens.peek(1).text === ':') reader.fail('objective', tokens.peek(), misplaced);
    const terms = tokens.peek().text === ';' ? [] : readCosts(this);
    if (tokens.peek().kind === 'relation') reader.fail('objective', tokens.peek(), misplaced);
    this.endStatement();
    const range = between(first, tokens.last);
    this.program.goal = {
      sense: isStated && /^min/i.test(first.text) ? 'minimize' : 'maximize',
      terms,
      range,
    };
    if (isStated || terms.length === 0) return;
    const state = (sense: string) =>
      replaceWith(`Write ${sense}:`, { start: first.start, end: first.start }, `${sense}: `);
    const message =
      'The objective has no "max:" or "min:". It is maximized, as the manual of lp_solve 5.5 says.';
    reader.report('warning', 'assumed', range, message, state('max'), state('min'));
  }

  private readConstraint(): void {
    const { tokens, program } = this;
    const first = tokens.peek();
    const name = first.kind === 'name' && tokens.peek(1).text === ':' ? tokens.next().text : undefined;
    if (name !== undefined) {
      tokens.next();
      if (tokens.peek().kind === 'relation') return this.readRange(name, first);
    }
    const left = readSum(this);
    if (name !== undefined && SENSE.test(name) && tokens.peek().text === ';') program.refuseObjectives(first);
    const relation = tokens.take('relation', 'a sign or a relation such as <=');
    const right = readSum(this);
    const second = tokens.peek().kind === 'relation' && tokens.next();
    const parts = second
      ? twoSided(program, [left, right, readSum(this)], [relation, second])
      : [comparison(program, left, relation, right)];
    const range = between(first, tokens.last);
    if (name === undefined && parts.every(isBound))
      return parts.forEach((part) => this.addBound(part, range));
    const rows = parts.flatMap((part) => program.rowsOf(part.sum, part.relation, part.limit, range, name));
    program.constraints.push(rows);
    const key = name ?? `R${program.constraints.length}`;
    if (!this.named.has(key)) this.named.set(key, { rows, parts });
  }

  /** `name: <= 6` limits the variable terms of an earlier constraint from the other side. */
  private readRange(name: string, label: Range): void {
    const { tokens, program, reader } = this;
    const relation = relationOf(tokens.next());
    const limit = program.asLimit(readSum(this));
    const range = between(label, limit);
    const row = this.named.get(name);
    if (!row)
      return reader.fail(
        'syntax',
        label,
        `No constraint above is named ${quote(name)}, so it cannot be given a range.`,
      );
    const [part] = row.parts;
    if (
      row.parts.length > 1 ||
      relation === '=' ||
      part.relation !== OPPOSITE[relation] ||
      variableTerms(limit).length > 0
    ) {
      const message = `A range gives ${quote(name)} the limit that it lacks: one number, from the other side.`;
      reader.fail('syntax', range, message);
    }
    const terms = [...variableTerms(part.sum), ...scaled(variableTerms(part.limit), MINUS_ONE)];
    const sum = { start: label.start, end: label.start, terms };
    row.parts.push({ sum, relation, limit });
    row.rows.push(...program.rowsOf(sum, relation, limit, range, name));
    row.rows.forEach((constraint, index) => (row.rows[index] = { ...constraint, name }));
  }

  /** `2 x + 1 <= 5` is the bound x <= 2. */
  private addBound({ sum, relation: typed, limit }: Comparison, range: Range): void {
    const { program } = this;
    const [{ column, value: coefficient }] = variableTerms(sum);
    const isNegative = coefficient.num < 0n;
    const relation = isNegative ? OPPOSITE[typed] : typed;
    const constants = [
      ...limit.terms,
      ...scaled(
        sum.terms.filter((term) => term.column === 0),
        MINUS_ONE,
      ),
    ];
    const infinite = limit.infinite && isNegative ? (-limit.infinite as 1 | -1) : limit.infinite;
    const terms = scaled(constants, divide(ONE, coefficient)).sort((a, b) => a.start - b.start);
    const isBare = sum.terms.length === 1 && compare(coefficient, ONE) === 0;
    const bound = program.boundOf(relation, { ...limit, terms, infinite }, range, isBare ? sum : undefined);
    const variable = program.variables[column - 1];
    for (const side of boundSides(relation)) this.tighten(variable, side, bound);
  }

  /** Of two bounds on the same side, lp_solve keeps the tighter. */
  private tighten(variable: Variable, side: 'lower' | 'upper', bound: Bound): void {
    const earlier = variable[side];
    const isTighter = (a: Rational | undefined, b: Rational | undefined) =>
      a !== undefined && (b === undefined || compare(a, b) === (side === 'lower' ? 1 : -1));
    const [kept, dropped] =
      !earlier || isTighter(bound.value, earlier.value) ? [bound, earlier] : [earlier, bound];
    variable[side] = kept;
    if (!dropped?.value) return;
    const message = `${quote(variable.name)} has another ${side} bound that is at least as tight, so this one gives no row.`;
    this.reader.report('note', 'ignored', dropped.range, message);
  }

  private readDeclaration(): void {
    const { tokens, program } = this;
    const keyword = tokens.next();
    const word = keyword.text.toLowerCase();
    while (
      tokens.peek().kind === 'name' &&
      !(tokens.peek().startsLine && this.atDeclaration && !program.find(tokens.peek().text))
    ) {
      if (word.startsWith('sos')) program.refuse(keyword, 'Special ordered sets (SOS)');
      if (word === 'sec') program.refuse(keyword, 'Semi-continuous variables');
      if (word === 'sin') program.refuse(keyword, 'Semi-integer variables');
      const name = tokens.next();
      const variable = program.find(name.text);
      if (!variable) {
        const message = `${quote(name.text)} is not used above, so lp_solve ignores it here. Check its spelling.`;
        this.reader.report('warning', 'ignored', name, message);
      } else if (word === 'free') program.setFree(variable, name);
      else if (word.startsWith('bin')) program.setBinary(variable, name);
      else variable.integer = name;
      tokens.skip(',');
    }
  }

  /** lp_solve takes these for new variables, which their authors rarely mean. */
  private checkNames(): void {
    const { program, reader } = this;
    const inRows = new Set(
      program.constraints.flat().flatMap(({ terms }) => terms.map(({ column }) => column)),
    );
    for (const { column } of program.goal?.terms ?? []) inRows.add(column);
    for (const { name, column, firstUse } of program.variables) {
      if (/[/^][\d.]+$/.test(name)) {
        const message = `To lp_solve, ${quote(name)} is the name of one variable: it has no fractions or powers. Write a decimal coefficient, or rename the variable.`;
        reader.error('ambiguous', firstUse, message);
      } else if (this.named.has(name) && !inRows.has(column)) {
        const message = `This bounds a new variable ${quote(name)}, not the row of that name. To limit the row, start with ${quote(`${name}:`)} and a relation.`;
        reader.report('warning', 'variables', firstUse, message);
      }
    }
  }
}

function variableTerms({ terms }: TermSum): TermSum['terms'] {
  return terms.filter(({ column }) => column > 0);
}

/** One variable, written once. */
function isBound({ sum, limit }: Comparison): boolean {
  const terms = variableTerms(sum);
  return terms.length === 1 && terms[0].value.num !== 0n && variableTerms(limit).length === 0;
}
