import { range } from '../../numbers/row-sets.ts';
import type { Choice } from '../diagnostics.ts';
import type { RowMeaning } from '../document.ts';
import { cellValue, findDecimalMark, looksNumeric } from './cells.ts';
import { replaceWith, type Reader, type Reading } from './reader.ts';
import { generatorType, ROW_CHOICES, Rows } from './rows.ts';
import type { Piece } from './source.ts';
import { countsRows, findTable, type Table } from './table-layout.ts';
import { quote } from './wording.ts';

type Role = 'number' | 'label' | 'type' | 'relation' | 'empty';

const RELATIONS = new Map<string, '<=' | '>=' | '='>([
  ['<=', '<='],
  ['≤', '<='],
  ['>=', '>='],
  ['≥', '>='],
  ['=', '='],
  ['==', '='],
]);
const INDEX_HEADER = /^(?:|#|id|idx|index|no\.?|nr\.?|number|row|point|vertex|label|name|unnamed: 0)$/i;
/** The first line of an OFF file, or a vertex of an OBJ file that a line of another kind follows. */
const MESH = /^OFF *$|^v [-\d].*\s+(?:f|vn|vt) [-\d]/m;
const SUMMARY = /^(?:(?:grand |sub-?)?totals?|sum|mean|average):?$/i;
const FIRST_COLUMN_CHOICES: readonly Choice[] = [
  { title: 'Labels, to be left out', options: { firstColumn: 'labels' }, flag: '--first-column labels' },
  { title: 'A coordinate', options: { firstColumn: 'numbers' }, flag: '--first-column numbers' },
];

/** CSV, TSV and what a spreadsheet puts on the clipboard. The rows are points unless the table says otherwise. */
export function readTable(reader: Reader): Reading {
  const mesh = MESH.exec(reader.text);
  if (mesh) {
    const message =
      'This is a mesh, whose faces would be taken for points. Keep only the coordinates of its vertices.';
    reader.fail('syntax', reader.line(reader.lineAt(mesh.index)), message);
  }
  const table = findTable(reader);
  const { body, width, delimiter } = table;

  const roles = range(width).map((column) => roleOf(reader, table, column));
  const columns = range(width).filter((column) => roles[column] === 'number');
  const [typeAt, relationAt] = [roles.indexOf('type'), roles.indexOf('relation')];
  if (columns.length === 0)
    reader.fail('empty', body[0], 'The table has no column of numbers. Put one point on each line.');
  if (relationAt >= 0 && columns.filter((column) => column > relationAt).length !== 1) {
    reader.fail('syntax', body[0], 'A constraint needs exactly one number after its <=, >= or =.');
  }
  const meaning =
    relationAt >= 0 ? 'inequalities' : typeAt >= 0 ? 'points' : meaningOf(reader, table, columns);
  const mark = reader.options.decimal ?? findDecimalMark(reader, numberCells(table, columns), delimiter);
  const rows = new Rows(reader);
  for (const line of body) {
    const entries = columns.map((column) => {
      const cell = line.cells[column];
      if (cell.text === '') reader.fail('number', cell, 'This cell is empty. Write 0 if it is zero.');
      return cellValue(reader, cell, mark);
    });
    roles.forEach(
      (role, column) => role === 'label' && line.cells[column].text && reader.comment(line.cells[column]),
    );
    const relation = relationAt < 0 ? undefined : RELATIONS.get(line.cells[relationAt].text);
    const type = typeAt < 0 ? undefined : generatorType(line.cells[typeAt].text);
    if (relation) rows.addConstraint(entries.slice(0, -1), relation, entries[entries.length - 1], line);
    else if (type) rows.addGenerator(type, entries, line);
    else rows.addAs(meaning, entries, line);
  }
  const named =
    meaning === 'points' ? columns : meaning === 'inequalities' ? columns.slice(0, -1) : columns.slice(1);
  return { ...rows.finishAs(meaning, columns.length), ...namesOf(reader, table, named) };
}

function* numberCells({ body }: Table, columns: readonly number[]): Iterable<Piece> {
  for (const { cells } of body) for (const column of columns) yield cells[column];
}

function roleOf(reader: Reader, { header, body }: Table, column: number): Role {
  const all = (test: (text: string) => unknown) => body.every(({ cells }) => test(cells[column].text));
  const heading = header?.cells[column];
  if (all((text) => text === '')) {
    if (heading?.text)
      reader.report(
        'warning',
        'ignored',
        heading,
        `The column ${quote(heading.text)} is empty, so it is left out.`,
      );
    return 'empty';
  }
  if (all(generatorType)) return 'type';
  if (all((text) => RELATIONS.has(text))) return 'relation';
  const isFirst = body[0].cells.slice(0, column).every(({ text }) => text === '');
  const stated = isFirst ? reader.options.firstColumn : undefined;
  if (stated) return stated === 'labels' ? 'label' : 'number';
  if (all(isLabel) || (isFirst && heading?.text === '' && countsRows(body, column))) {
    const cells = body.map((line) => line.cells[column]);
    const odd =
      cells.some(({ text }) => /^(?:ray|line)$/i.test(text)) &&
      cells.find(({ text }) => !generatorType(text));
    if (odd)
      reader.fail('syntax', odd, `${quote(odd.text)} is not a kind of generator. Write point, ray or line.`);
    const summary = cells.find(({ text }) => SUMMARY.test(text));
    if (summary) {
      const start = reader.lineStart(reader.lineAt(summary.start));
      const fix = replaceWith('Make it a comment', { start, end: start }, '# ');
      reader.error(
        'syntax',
        summary,
        `The row ${quote(summary.text)} sums up the others. Remove it, or rename it if it is a point.`,
        fix,
      );
    }
    const message = `Column ${column + 1} holds labels, not coordinates.`;
    reader.report(isFirst ? 'note' : 'warning', 'ignored', heading ?? cells[0], message);
    return 'label';
  }
  if (isFirst && heading && INDEX_HEADER.test(heading.text)) {
    reader.ask(heading, 'The first column may number the rows. What does it hold?', FIRST_COLUMN_CHOICES);
  }
  return 'number';
}

/** A missing value or an amount such as "EUR 5" is a faulty number, not a label. */
function isLabel(text: string): boolean {
  return (
    /^(?:\p{L}|$)/u.test(text) &&
    !/^(?:nan|inf|infinity|null|n\/?a)$/i.test(text) &&
    !/^[A-Z]{3} [\d-]/.test(text)
  );
}

/** Asks when the header suggests inequalities, or the numbers look like the body of an .ext file. */
function meaningOf(
  reader: Reader,
  { header, body, delimiter }: Table,
  columns: readonly number[],
): RowMeaning {
  if (reader.options.rowsAre) return reader.options.rowsAre;
  const names = columns.map((column) => header?.cells[column].text).join(' ');
  const homogeneous = !header && delimiter === ' ' && columns.length > 2 && body.length > 1;
  if (
    /\b(?:rhs|bound|limit)$|^a_?1 .*\bb$|^b -?a_?1\b/i.test(names) ||
    (homogeneous && body.every(({ cells }) => cells[0].text === '1'))
  ) {
    reader.ask(header ?? body[0], 'What are the rows of this table?', ROW_CHOICES);
  }
  return 'points';
}

function namesOf(reader: Reader, { header }: Table, columns: readonly number[]): Pick<Reading, 'variables'> {
  if (!header || header.cells.some(looksNumeric)) return {};
  const variables = columns.map((column) => {
    const { start, end } = header.cells[column];
    // An apostrophe keeps a spreadsheet from running a name as a formula.
    return reader.original
      .slice(start, end)
      .replaceAll('""', '"')
      .replace(/^'(?=[=+\-@'\d.,#%*/])/, '');
  });
  if (!variables.includes('') && new Set(variables).size === variables.length) return { variables };
  reader.report(
    'warning',
    'variables',
    header,
    'The header is not used for names, because one is missing or repeated.',
  );
  return {};
}
