import { range } from '../../numbers/row-sets.ts';
import type { Range } from '../diagnostics.ts';
import { cellsOf, findDelimiter, looksNumeric, type Delimiter } from './cells.ts';
import type { Reader } from './reader.ts';
import type { Piece } from './source.ts';
import { quote } from './wording.ts';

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
/** The rule under a Markdown header, or a line of empty cells. */
const BLANK = /^(?:[\s,;|]|""|:?-{3,}:?|={3,})*$/;

const hasNumber = ({ cells }: TableLine) => cells.some(looksNumeric);

/** Finds the header and the body among titles, comments and blank lines. */
export function findTable(reader: Reader): Table {
  const stated = /^\s*"?sep=([\t;|, ])/i.exec(reader.text);
  const lines: Piece[] = [];
  for (let index = stated ? reader.lineAt(stated[0].length) + 1 : 0; index < reader.lineCount; index++) {
    const [start, end] = [reader.lineStart(index), reader.lineEnd(index)];
    const text = reader.text.slice(start, end);
    // A column of row numbers may be headed "#".
    if (COMMENT.test(text) && !/^#[,;\t]/.test(text)) reader.comment(reader.line(index));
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
  const width = commonest(numeric.slice(0, 200).map(({ cells }) => cells.length));
  reader.checkLimit('columns', width, numeric[0]);
  const { header, titles, body } = divide(all, width);
  for (const title of titles) {
    const text = quote(reader.text.slice(title.start, title.end));
    reader.comment(title);
    reader.report('note', 'ignored', title, `${text} is read as a title, not as a row.`);
  }
  return { delimiter, header, body, width };
}

function commonest(values: readonly number[]): number {
  const tally = new Map<number, number>();
  for (const value of values) tally.set(value, (tally.get(value) ?? 0) + 1);
  return [...tally].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}

/**
 * The header is the last line of the table's width, with no number in it, above the first full row. Whatever is
 * above a header is a title. Without one, a line that has a number in it is a row, so a mistyped first row is
 * reported and not dropped.
 */
function divide(
  all: readonly TableLine[],
  width: number,
): { header?: TableLine; titles: TableLine[]; body: TableLine[] } {
  const last = all.findLast((line) => line.cells.length === width && hasNumber(line));
  const isFullRow = ({ cells }: TableLine) =>
    cells.length === width &&
    range(width).every((j) => looksNumeric(cells[j]) === looksNumeric(last?.cells[j] ?? cells[j]));
  const firstRow = all.findIndex(isFullRow);
  const above = all.slice(0, firstRow);
  const headerAt = above.findLastIndex((line) => line.cells.length === width && isHeader(line));
  if (headerAt < 0 && isQhullSize(above, width, all.length - firstRow))
    return { titles: above, body: all.slice(firstRow) };
  const isRow = (line: TableLine) => hasNumber(line) && !isSentence(line);
  const bodyAt = all.findIndex((line, index) => index >= firstRow || (index > headerAt && isRow(line)));
  return {
    header: all[headerAt],
    titles: all.slice(0, bodyAt).filter((_, index) => index !== headerAt),
    body: all.slice(bodyAt),
  };
}

/** pandas heads unnamed columns with their numbers: `,0,1,2`. */
function isHeader(line: TableLine): boolean {
  return !hasNumber(line) || line.cells.every(({ text }, j) => text === (j === 0 ? '' : String(j - 1)));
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
