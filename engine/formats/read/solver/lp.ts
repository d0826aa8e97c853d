import type { Range } from '../../diagnostics.ts';
import { replaceWith, type Reader, type Reading } from '../reader.ts';
import { between } from '../source.ts';
import { quote } from '../wording.ts';
import { refuseModellingLanguage } from './languages.ts';
import { readLindoStatements } from './lindo.ts';
import { readBounds, readIntegers, settleIntegers } from './lp-declarations.ts';
import { dialectOf, isWrittenByProgram } from './lp-dialects.ts';
import { LpGrammar } from './lp-grammar.ts';
import { headingAt, type Heading } from './lp-sections.ts';
import { finishProgram } from './program-rows.ts';
import { hasVariables, type TermSum } from './program.ts';
import { headOf, lpEvidence } from './recognize.ts';
import { comparison, readCosts, readLimit, readSum, twoSided, type Comparison } from './sums.ts';

const SENSE = /^(?:max|min)(?:imi[sz]e|imum)?$/i;

/** The CPLEX LP format, as the solvers that share it write it, and its forerunner LINDO. */
export function readLp(reader: Reader): Reading {
  refuseModellingLanguage(reader);
  const grammar = new LpGrammar(reader, dialectOf(reader.text, headOf(reader)));
  const { tokens, program, dialect } = grammar;
  readObjective(grammar);
  let heading = headingAt(tokens, true);
  if (!heading && !grammar.done) tokens.expected('a sign or "Subject To"');
  for (; heading; heading = headingAt(tokens)) {
    for (let taken = 0; taken < heading.length; taken++) tokens.next();
    if (heading.section === 'end') break;
    readSection(grammar, heading);
  }
  if (!heading) reportMissingEnd(grammar);
  else if (dialect === 'LINDO') readLindoStatements(grammar);
  else if (!grammar.done) {
    reader.fail(
      'syntax',
      tokens.peek(),
      'Solvers read nothing after "End". Move this above it, or delete it.',
    );
  }
  settleIntegers(grammar);
  grammar.checkNames();
  return finishProgram(program, dialect, lpEvidence(reader) !== 'strong');
}

function readObjective(grammar: LpGrammar): void {
  const { tokens, program } = grammar;
  if (headingAt(tokens, true)?.section === 'constraints') return;
  if (!SENSE.test(tokens.peek().text))
    tokens.expected('"Maximize" or "Minimize", with which an LP file starts');
  const keyword = tokens.next();
  if (/^multi-?objective/i.test(program.reader.text.slice(tokens.peek().start, tokens.peek(2).end)))
    program.refuseObjectives(between(keyword, tokens.peek()));
  tokens.skip(':');
  const isOver = () => grammar.done || headingAt(tokens, true) !== undefined;
  const name = isOver() ? undefined : grammar.takeLabel();
  const terms = isOver() ? [] : readCosts(grammar);
  const sense = /^max/i.test(keyword.text) ? 'maximize' : 'minimize';
  program.goal = { sense, terms, name, range: between(keyword, tokens.last) };
  if (!isOver() && (grammar.atLabel || SENSE.test(tokens.peek().text))) {
    const message =
      'A model has one objective, and multiple objectives are not read. If this is a constraint, put "Subject To" above it.';
    program.reader.fail('unsupported', tokens.peek(), message);
  }
}

function readSection(grammar: LpGrammar, heading: Heading): void {
  const { tokens, program } = grammar;
  const { section } = heading;
  if (grammar.dialect === 'LINDO' && section !== 'constraints') {
    const message = `In LINDO, ${quote(heading.text)} belongs after END. In CPLEX LP, a heading stands on a line of its own.`;
    program.reader.fail('ambiguous', heading, message);
  }
  if (section === 'bounds') return readBounds(grammar);
  if (section === 'generals' || section === 'integers' || section === 'binaries')
    return readIntegers(grammar, section);
  // Gurobi may follow the heading with a level of laziness.
  if (
    section === 'lazy' &&
    !tokens.peek().startsLine &&
    tokens.peek().kind === 'number' &&
    tokens.peek(1).startsLine
  )
    tokens.next();
  if (grammar.atSectionEnd) return;
  if (section === 'lazy' || section === 'cuts')
    program.noteOnce(heading, 'Lazy constraints and user cuts are read as ordinary rows.');
  else if (section !== 'constraints') program.refuse(heading, section);
  for (let first = true; !grammar.atSectionEnd; first = false) readConstraint(grammar, first);
}

function readConstraint(grammar: LpGrammar, isFirst: boolean): void {
  const { tokens, program } = grammar;
  const [previous, start] = [tokens.last, tokens.peek()];
  const name = grammar.takeLabel();
  if (/^s[12]$/i.test(tokens.peek().text) && tokens.peek(1).text === ':')
    program.refuse(tokens.peek(), 'Special ordered sets (SOS)');
  // Without a label, only a line break or LINDO's habit tells a new constraint from more of the last right side.
  const sharesLine = !isFirst && name === undefined && !start.startsLine;
  const mayShare = grammar.dialect === 'LINDO' && start.kind !== 'sign' && start.start > previous.end;
  if (start.text === '->' || start.text === '<->') program.refuse(start, 'Indicator constraints');
  if (sharesLine && !mayShare) refuseRightSide(grammar, start);
  const parts = readComparisons(grammar, name !== undefined);
  const range = between(start, tokens.last);
  if (sharesLine && grammar.spansLines(range)) refuseRightSide(grammar, start);
  program.constraints.push(
    parts.flatMap(({ sum, relation, limit }) => program.rowsOf(sum, relation, limit, range, name)),
  );
}

function readComparisons(grammar: LpGrammar, isNamed: boolean): Comparison[] {
  const { tokens, program } = grammar;
  const { start, kind } = tokens.peek();
  const left: TermSum = isNamed && kind === 'relation' ? { start, end: start, terms: [] } : readSum(grammar);
  const relation = tokens.take('relation', 'a sign or a relation such as <=');
  const right = tokens.peek();
  if (/^s[12]$/i.test(right.text) && !program.find(right.text))
    program.refuse(right, 'Special ordered sets (SOS)');
  if (hasVariables(left) || left.end === left.start || isLimitAlone(grammar)) {
    if (right.kind === 'name' && !/^inf/i.test(right.text)) refuseRightSide(grammar, right);
    return [comparison(program, left, relation, readLimit(grammar))];
  }
  const sum = readSum(grammar);
  const isRange = tokens.peek().kind === 'relation';
  if (grammar.spansLines(sum) && !(isRange && isNamed)) {
    const message =
      'It is not clear where this constraint ends. Put its variables on the left, or give the range a name.';
    program.reader.fail('ambiguous', between(left, sum), message);
  }
  if (!isRange) return [comparison(program, left, relation, sum)];
  const second = tokens.next();
  return twoSided(program, [left, sum, readLimit(grammar)], [relation, second]);
}

/** Whether a number ends the line, as in `0 >= -5`. */
function isLimitAlone({ tokens }: LpGrammar): boolean {
  const signs = tokens.peek().kind === 'sign' ? 1 : 0;
  return tokens.peek(signs).kind === 'number' && tokens.peek(signs + 1).startsLine;
}

function refuseRightSide({ program, dialect }: LpGrammar, range: Range): never {
  const message = `In ${dialect}, a constraint ends with one number. Move any variables to the left, and start the next constraint on a new line.`;
  return program.reader.fail('syntax', range, message);
}

function reportMissingEnd({ tokens, program: { reader } }: LpGrammar): void {
  const end = reader.text.trimEnd().length;
  const fix = replaceWith('Add "End"', { start: end, end }, `${reader.newline}End`);
  const severity = isWrittenByProgram(headOf(reader)) ? 'error' : 'warning';
  const message = 'There is no "End" after the last section. Add it, unless the file was cut short.';
  reader.report(severity, 'missing-end', tokens.last, message, fix);
}
