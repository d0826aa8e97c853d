import { ONE, ZERO } from '../../numbers/rational.ts';
import { range, toRowSet } from '../../numbers/row-sets.ts';
import type { Vector } from '../../numbers/vectors.ts';
import type { Range, Span } from '../diagnostics.ts';
import type { Kind } from '../../model/representation.ts';
import { listedNames, nameOf } from './declarations.ts';
import { BEGIN, SIZE_LINE } from './polyhedra-marks.ts';
import { checkLrsFinished, checkLrsLimits, refusePartial } from './polyhedra-lrs.ts';
import {
  checkStrayRows,
  noStatements,
  readIndices,
  readObjective,
  readStatements,
  statedKind,
  type Statement,
  type Statements,
} from './polyhedra-options.ts';
import { cutRows, readBody, type Body, type Size } from './polyhedra-rows.ts';
import { replaceWith, type Reader, type Reading } from './reader.ts';
import { checkLead } from './rows.ts';
import { between, split, type Piece } from './source.ts';
import { count, isNear, quote } from './wording.ts';

const NUMBER_TYPES = ['integer', 'rational', 'real'];

export function readPolyhedra(reader: Reader): Reading {
  const { begin, from, to } = findBlock(reader);
  const statements = noStatements();
  const before = { start: from, end: begin.start };
  readStatements(reader, before, 'before', statements);
  const size = readSize(reader, begin);
  const isOutput = size.rows === undefined;
  if (isOutput) checkLrsFinished(reader, { start: from, end: to });
  const body = readBody(reader, size.numberType.end);
  const end = body.end ?? reportMissingEnd(reader, body, size);
  const { rows, rowSpans } = cutRows(reader, body, size);
  const after = { start: end.end, end: Math.max(to, end.end) };
  if (!isOutput) for (const stretch of [before, after]) checkLrsFinished(reader, stretch);
  checkLrsLimits(reader, { before, after }, { rows: rows.length, isOutput });
  readStatements(reader, after, 'after', statements);
  checkStrayRows(reader, statements, size.columns);

  const kind = statedKind(reader, statements) ?? assumeH(reader, begin);
  if (kind === 'V') rows.forEach((row, index) => checkLead(reader, row, rowSpans[index]));
  const ownRows = rows.length;
  const dimension = size.columns - 1;
  const listed = statements.linearity.map((line) => readIndices(reader, line, 'row', ownRows) ?? []);
  const linearity = toRowSet(listed.flat());
  if (listed.some((list) => list.length < linearity.length)) {
    reader.report(
      'warning',
      'linearity',
      statements.linearity[1],
      'The rows of all linearity lines count. Merge them.',
    );
  }
  const nonnegative = addNonnegative(reader, statements, kind, size, rows, rowSpans);
  // lrs repeats the keyword of its input's objective above its output.
  const objectiveLines = statements.objectives.filter(({ start }) => !isOutput || start > begin.start);
  for (const echo of statements.objectives.filter((line) => !objectiveLines.includes(line))) {
    reader.report(
      'warning',
      'objective',
      echo,
      'lrs was given an objective, so it may have listed only the optimal vertices.',
    );
  }
  const objectiveLine = lastOf(reader, objectiveLines);
  const objective = objectiveLine && readObjective(reader, objectiveLine, size.columns);
  const [project, eliminate] = [statements.project, statements.eliminate].map((lines) => {
    const line = lastOf(reader, lines);
    return line && readIndices(reader, line, 'variable', dimension);
  });
  const plain = (part: Range) => between(part, part);
  return {
    representation: { kind, ambientDimension: dimension, rows, linearity, ...(objective && { objective }) },
    rowSpans,
    options: statements.kept,
    ...readVariables(reader, dimension),
    ...(objectiveLine && { objectiveSpan: reader.span(objectiveLine) }),
    ...(project && { project }),
    ...(eliminate && { eliminate }),
    layout: {
      linearityLines: statements.linearity.map(plain),
      objectiveLines: objectiveLines.map(plain),
      begin,
      rowCount: plain(size.rowCount),
      numberType: plain(size.numberType),
      end: plain(end),
      ownRows,
      ...(nonnegative && { nonnegative: plain(nonnegative) }),
    },
  };
}

/**
 * The matrix to read, and the stretch of text that belongs to it. When lrs overflows it abandons a matrix, with
 * or without `end`, and starts again; cddlib may print further matrices and set families after the first.
 */
function findBlock(reader: Reader): { begin: Range; from: number; to: number } {
  const { text } = reader;
  const begins = Array.from(text.matchAll(BEGIN), (match) => ({
    start: match.index + match[1].length,
    end: match.index + match[0].length,
  }));
  if (begins.length === 0) reportMissingBegin(reader);
  let from = 0;
  let chosen = 0;
  for (; chosen + 1 < begins.length; chosen++) {
    const stretch = text.slice(begins[chosen].end, begins[chosen + 1].start);
    const restart = stretch.search(/^\*\s?m?p?lrs:/m);
    if (restart < 0 || /^\*Totals/m.test(stretch)) break;
    from = begins[chosen].end + restart;
  }
  if (chosen > 0) {
    const message =
      'lrs gave up this matrix and started again with longer numbers. Only its last attempt is read.';
    reader.report('note', 'ignored', begins[0], message);
  }
  const begin = begins[chosen];
  const next = begins.at(chosen + 1);
  if (!next) return { begin, from, to: text.length };
  reader.report('warning', 'ignored', next, 'A second "begin" starts here. Only the first matrix is read.');
  const heading = text.slice(begin.end, next.start).search(/^[ \t]*(?:[HV]-representation|[ie][ac]d_file)/im);
  return { begin, from, to: heading < 0 ? next.start : begin.end + heading };
}

function reportMissingBegin(reader: Reader): never {
  checkLrsFinished(reader, { start: 0, end: reader.text.length });
  const verdict = /^\*? ?No feasible solution/im.exec(reader.text);
  if (verdict) {
    const message = 'This output of lrs holds no matrix: the polyhedron was empty. Open its input instead.';
    reader.fail('missing-begin', reader.line(reader.lineAt(verdict.index)), message);
  }
  if (/^\*lrs:/m.test(reader.text)) {
    reader.fail(
      'missing-begin',
      reader.line(0),
      'This output of lrs holds no matrix. Its own messages say why.',
    );
  }
  const lines = range(reader.lineCount).map((line) => reader.line(line));
  const typo = lines.find(({ text }) => isNear(text.toLowerCase(), 'begin'));
  if (typo)
    reader.fail(
      'misspelled',
      typo,
      `${quote(typo.text)} should be "begin".`,
      replaceWith('Change to begin', typo, 'begin'),
    );
  const size = lines.find(({ text }) => SIZE_LINE.test(text));
  const place =
    size ?? lines.find(({ text }) => /^[+-]?\d/.test(text)) ?? lines.findLast(({ text }) => text) ?? lines[0];
  const fixes = size ? [replaceWith('Add "begin"', size, `begin${reader.newline}${size.text}`)] : [];
  const message =
    'There is no "begin" line. The rows go between "begin" and "end", after a size line such as "4 3 rational".';
  return reader.fail('missing-begin', place, message, ...fixes);
}

function readSize(reader: Reader, begin: Range): Size {
  const words: Piece[] = [];
  for (let line = reader.lineAt(begin.end); words.length < 3 && line < reader.lineCount; line++) {
    const rest = reader.piece(Math.max(begin.end, reader.lineStart(line)), reader.lineEnd(line));
    const unknownCount = words.length === 0 && /^\*{3,}\s+\d+\s+[a-z]/i.test(rest.text);
    const mark = unknownCount ? -1 : rest.text.search(/[*#%!]|\/\//);
    const code = mark < 0 ? rest : reader.piece(rest.start, rest.start + mark);
    words.push(
      ...split({ ...code, text: /^(?:\S+\s*){0,3}/.exec(code.text)?.[0] ?? '' }).slice(0, 3 - words.length),
    );
    if (mark >= 0 && words.length < 3) reader.comment(reader.piece(rest.start + mark, rest.end));
  }
  const [rowCount, columnCount, numberType] = words;
  const typeName = numberType?.text.toLowerCase();
  const counted = words.length >= 2 && /^(?:\d+|\*+)$/.test(rowCount.text) && /^\d+$/.test(columnCount.text);
  if (!counted || !NUMBER_TYPES.includes(typeName)) return reportSize(reader, begin, words, counted);
  const rows = rowCount.text.startsWith('*') ? undefined : Number(rowCount.text);
  const columns = Number(columnCount.text);
  reader.checkSize(rows ?? 0, columns, between(rowCount, columnCount));
  if (columns === 0)
    reader.fail('size-line', columnCount, 'There must be at least 1 column: one more than the dimension.');
  return { rows, columns, rowCount, columnCount, numberType };
}

function reportSize(reader: Reader, begin: Range, words: readonly Piece[], counted: boolean): never {
  const usage = 'the number of rows, the number of columns, and integer, rational or real';
  if (words.length === 0) reader.fail('size-line', begin, `After "begin" comes a size line: ${usage}.`);
  const line = reader.line(reader.lineAt(words[0].start));
  const type = words.at(2);
  if (counted && type && type.end <= line.end && /^\p{L}/u.test(type.text)) {
    const meant = NUMBER_TYPES.find((name) => isNear(type.text.toLowerCase(), name)) ?? 'rational';
    const message = `${quote(type.text)} is not a number type. Write integer, rational or real.`;
    reader.fail('size-line', type, message, replaceWith(`Change to ${meant}`, type, meant));
  }
  if (/\p{L}{2}/u.test(line.text) || line.start < begin.end) {
    reader.fail('size-line', line, `${quote(line.text)} is not a size line. Write ${usage}.`);
  }
  const [first, second, ...others] = readBody(reader, line.start).lines;
  if (
    counted &&
    first?.entries === 2 &&
    (second?.entries ?? Number(words[1].text)) === Number(words[1].text)
  ) {
    const fix = replaceWith('Add "rational"', words[1], `${words[1].text} rational`);
    reader.fail(
      'size-line',
      line,
      'The size line lacks its number type. Add integer, rational or real.',
      fix,
    );
  }
  const size = `${others.length + (second ? 2 : 1)} ${first?.entries} rational`;
  const fix = replaceWith(`Add "${size}"`, { start: line.start, end: line.start }, size + reader.newline);
  return reader.fail('size-line', line, `The size line is missing. After "begin", write ${usage}.`, fix);
}

function reportMissingEnd(reader: Reader, body: Body, size: Size): never {
  const last = body.lines.at(-1) ?? size.numberType;
  if (size.rows === undefined) refusePartial(reader, last, 'it stops before "end"');
  const at = reader.lineEnd(reader.lineAt(last.end));
  const fix = replaceWith('Add "end"', { start: at, end: at }, `${reader.newline}end`);
  return reader.fail(
    'missing-end',
    last,
    'There is no "end" after the last row. Add it, unless the file was cut short.',
    fix,
  );
}

/** Other programs take the keyword from the middle of a sentence, so there the default deserves a warning. */
function assumeH(reader: Reader, begin: Range): Kind {
  const mention = reader.comments.find(
    ({ text, span }) => span.start < begin.start && /V-representation/i.test(text),
  );
  if (mention) {
    const fix = replaceWith('Add "V-representation"', begin, `V-representation${reader.newline}begin`);
    const message =
      'The rows are read as inequalities. If they are points, put "V-representation" on a line of its own.';
    reader.report('warning', 'kind', mention.span, message, fix);
  }
  return 'H';
}

function addNonnegative(
  reader: Reader,
  statements: Statements,
  kind: Kind,
  { columns }: Size,
  rows: Vector[],
  rowSpans: Span[],
): Range | undefined {
  const line = statements.nonnegative.at(0);
  if (!line) return undefined;
  if (kind === 'V') {
    reader.report(
      'warning',
      'option',
      line,
      '"nonnegative" applies only to inequalities, so it has no effect here.',
    );
    return undefined;
  }
  reader.checkSize(rows.length + columns - 1, columns, line);
  const span = reader.span(line);
  for (let axis = 1; axis < columns; axis++) {
    rows.push(range(columns).map((j) => (j === axis ? ONE : ZERO)));
    rowSpans.push(span);
  }
  return line;
}

function lastOf(reader: Reader, lines: readonly Statement[]): Statement | undefined {
  for (const line of lines.slice(0, -1)) {
    reader.report(
      'warning',
      'ignored',
      line,
      'A later line of the same kind overrides this one. Remove one of them.',
    );
  }
  return lines.at(-1);
}

/** The format has no place for names, so they travel in a comment: `* variables: x, y`. */
function readVariables(reader: Reader, dimension: number): Pick<Reading, 'variables' | 'variablesSpan'> {
  const index = reader.comments.findIndex(({ text }) => /^\s*variables:/i.test(text));
  if (index < 0) return {};
  const { span } = reader.comments[index];
  const list = reader.piece(reader.text.indexOf(':', span.start) + 1, span.end);
  const variables = listedNames(list).map((name) => nameOf(reader, name));
  if (variables.length !== dimension || new Set(variables).size < dimension) {
    const message = `These names are not used, because the rows need ${count(dimension, 'distinct name')}.`;
    reader.report('warning', 'variables', span, message);
    return {};
  }
  reader.comments.splice(index, 1);
  return { variables, variablesSpan: span };
}
