import { range } from '../../numbers/row-sets.ts';
import type { Range } from '../diagnostics.ts';
import { askDecimalMark, cellsOf, findDelimiter, looksNumeric, type Delimiter } from './cells.ts';
import type { Reader } from './reader.ts';
import type { Piece } from './source.ts';
import { count, quote } from './wording.ts';

export interface TableLine extends Range {
  readonly cells: readonly Piece[];
}

export interface Table {
  readonly delimiter: Delimiter;
  readonly header?: TableLine;
  readonly body: readonly TableLine[];
  readonly width: number;
}

const COMMENT = /^\s*(?:[#%*]|\/\/)/;
/** The heading of a column of row numbers, or a spreadsheet's error value. */
const NOT_A_COMMENT = /^\s*#(?:[,;\t]\p{L}|[\p{Lu}/0]+[!?]|N\/?[AVD]\b|#{2,}[,;\t])/u;
/** The rule under a Markdown header, or a line of empty cells. */
const BLANK = /^[\s,;|"]*$|^(?=.*(?:---|===))[\s|:+=-]*$/;

const hasNumber = ({ cells }: TableLine) => cells.some(looksNumeric);

/** Finds the header and the body among titles, comments and blank lines. */
export function findTable(reader: Reader): Table {
  const stated = /^\s*"?sep=([\t;|, ])/i.exec(reader.text);
  const lines: Piece[] = [];
  for (let index = stated ? reader.lineAt(stated[0].length) + 1 : 0; index < reader.lineCount; index++) {
    const [start, end] = [reader.lineStart(index), reader.lineEnd(index)];
    const text = reader.text.slice(start, end);

    if (COMMENT.test(text) && !NOT_A_COMMENT.test(text)) reader.comment(reader.line(index));
    else if (!BLANK.test(text)) lines.push({ text, start, end });
    reader.checkLimit('rows', lines.length - 1, { start, end });
  }
  const delimiter = (stated?.[1] as Delimiter | undefined) ?? findDelimiter(lines, reader.options.decimal);
  let entries = 0;
  const all = lines.map((line): TableLine => {
    const cells = cellsOf(reader, line, delimiter);
    reader.checkLimit('entries', (entries += cells.length), line);
    const { start, end } = reader.piece(line.start, line.end);
    return { start, end, cells };
  });
  const numeric = all.filter(hasNumber);
  if (numeric.length === 0) {
    reader.fail('empty', all[0] ?? reader.line(0), 'The table has no numbers. Put one point on each line.');
  }
  const needed = commonest(numeric.slice(0, 200).map(numericWidth));
  const { header, titles, body } = divide(all, needed, delimiter);
  for (const title of titles) {
    const text = quote(reader.text.slice(title.start, title.end));
    reader.comment(title);
    reader.report('note', 'ignored', title, `${text} is read as a title, not as a row.`);
  }
  checkWidths(reader, body, needed);
  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), header?.cells.length ?? 0);
  reader.checkSize(body.length, width, body[0]);
  if (!header) askIfOneColumn(reader, titles.at(-1), body, delimiter);
  return {
    delimiter,
    width,
    header: header && padded(header, width),
    body: body.map((line) => padded(line, width)),
  };
}

/** The cells up to the last number. Any after it are remarks. */
function numericWidth({ cells }: TableLine): number {
  return cells.findLastIndex(looksNumeric) + 1;
}

function commonest(values: readonly number[]): number {
  const tally = new Map<number, number>();
  for (const value of values) tally.set(value, (tally.get(value) ?? 0) + 1);
  return [...tally].reduce((best, entry) =>
    entry[1] > best[1] || (entry[1] === best[1] && entry[0] > best[0]) ? entry : best,
  )[0];
}

function padded(line: TableLine, width: number): TableLine {
  if (line.cells.length === width) return line;
  return {
    ...line,
    cells: range(width).map((j) => line.cells[j] ?? { text: '', start: line.end, end: line.end }),
  };
}

function checkWidths(reader: Reader, body: readonly TableLine[], needed: number): void {
  const odd = body.filter(
    (line) => line.cells.length < needed || (line.cells.length > needed && numericWidth(line) > needed),
  );
  odd.forEach((line, index) => {
    const cause = `This row has ${count(line.cells.length, 'cell')}, but the others have ${needed}.`;
    const advice = hasNumber(line) ? 'Give every row the same length.' : 'Remove it, or start it with #.';
    reader[index + 1 < odd.length ? 'error' : 'fail']('row-length', line, `${cause} ${advice}`);
  });
}

/**
 * The header is the last line above the first full row that has no number and about as many cells. Whatever is
 * above a header is a title. Without one, a line that has a number in it is a row, so a mistyped first row is
 * reported and not dropped.
 */
function divide(
  all: readonly TableLine[],
  width: number,
  delimiter: Delimiter,
): Pick<Table, 'header' | 'body'> & { titles: TableLine[] } {
  const model = all.findLast((line) => numericWidth(line) === width)?.cells ?? [];
  const isFullRow = (line: TableLine) =>
    numericWidth(line) === width &&
    range(width).every((j) => looksNumeric(line.cells[j]) === looksNumeric(model[j]));
  const firstRow = all.findIndex(isFullRow);
  const [above, rows] = [all.slice(0, firstRow), all.slice(firstRow)];
  // R and pandas print no heading over their row names.
  const hasRowNames = (line: TableLine) =>
    line.cells.length === width - 1 && width > 2 && (!looksNumeric(model[0]) || countsRows(rows, 0));
  const fits = (line: TableLine) =>
    delimiter === ' '
      ? [width, model.length].includes(line.cells.length) || hasRowNames(line)
      : line.cells.length >= Math.min(width, 2);
  const headerAt = above.findLastIndex((line) => fits(line) && isHeader(line, rows));
  if (headerAt < 0 && isQhullSize(above, width, rows.length)) return { titles: above, body: rows };
  const isRow = (line: TableLine) => hasNumber(line) && !isSentence(line);
  const bodyAt = all.findIndex((line, index) => index >= firstRow || (index > headerAt && isRow(line)));
  const titles = all.slice(0, bodyAt).filter((_, index) => index !== headerAt);
  if (headerAt < 0) return { titles, body: all.slice(bodyAt) };
  const line = all[headerAt];
  const cells = hasRowNames(line)
    ? [{ text: '#', start: line.start, end: line.start }, ...line.cells]
    : line.cells;
  return { header: { ...line, cells }, titles, body: all.slice(bodyAt) };
}

/** Whether a column reads 0, 1, 2, .. or 1, 2, 3, .. */
export function countsRows(rows: readonly TableLine[], column: number): boolean {
  return [0, 1].some((first) => rows.every(({ cells }, row) => cells[column]?.text === String(first + row)));
}

/** pandas heads unnamed columns with their numbers: `,0,1,2`. */
function isHeader(line: TableLine, rows: readonly TableLine[]): boolean {
  return (
    !hasNumber(line) ||
    (line.cells.every(({ text }, j) => text === (j === 0 ? '' : String(j - 1))) &&
      rows[0].cells[0].text === '0' &&
      countsRows(rows, 0))
  );
}

/** "Corners of plot 7" has a number in it, but more words. */
function isSentence({ cells }: TableLine): boolean {
  const words = cells.filter(({ text }) => /\p{L}{2}/u.test(text)).length;
  return words > cells.filter(looksNumeric).length;
}

/** Qhull's input starts with the dimension and the number of points. */
function isQhullSize(above: readonly TableLine[], width: number, rows: number): boolean {
  return (
    above.length === 2 &&
    above[0].cells[0]?.text === String(width) &&
    above[1].cells[0]?.text === String(rows)
  );
}

/** Under a single name, `2,5` may be one number. */
function askIfOneColumn(
  reader: Reader,
  title: TableLine | undefined,
  body: readonly TableLine[],
  delimiter: Delimiter,
): void {
  if (
    reader.options.decimal ||
    delimiter !== ',' ||
    !title ||
    /\s/.test(reader.text.slice(title.start, title.end))
  )
    return;
  if (body.every(({ start, end }) => /^[+-]?\d+,\d+$/.test(reader.text.slice(start, end)))) {
    askDecimalMark(reader, reader.piece(body[0].start, body[0].end));
  }
}
