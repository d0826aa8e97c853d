import type { Range } from '../diagnostics.ts';
import { cellsOf, findDelimiter, looksNumeric, relationOf, type Delimiter } from './cells.ts';
import type { Reader } from './reader.ts';
import { generatorType } from './rows.ts';
import type { Piece, Source } from './source.ts';
import { quote } from './wording.ts';

export interface TableLine extends Range {
  readonly cells: readonly Piece[];
}

/** What may start a comment, and also a label such as `% fat` or `#3`. */
export const MARK = /^\s*(?:[#%*]|\/\/)/;
/** The heading of a column of row numbers, or a spreadsheet's error value. */
const NOT_A_COMMENT = /^\s*#(?:[,;\t]\p{L}|[\p{Lu}/0]+[!?]|N\/?[AVD]\b|#{2,}[,;\t])/u;
const SWITCHED_OFF = /^\s*\S{1,2} ?off:/;
/** The rule under a Markdown header, or a line of empty cells. */
const BLANK = /^[\s,;|"]*$|^(?=.*(?:---|===|--\||:-))[\s|:+=-]*$/;
const SAMPLE = 200;

export const hasNumber = ({ cells }: TableLine) => cells.some(looksNumeric);

/** The cells up to the last number. Any after it are remarks. */
export function numericWidth({ cells }: TableLine): number {
  return cells.findLastIndex(looksNumeric) + 1;
}

/** The greater of a tie, and 0 of none. */
export function commonest(values: readonly number[]): number {
  const tally = new Map<number, number>();
  for (const value of values) tally.set(value, (tally.get(value) ?? 0) + 1);
  return [...tally].reduce(
    (best, entry) => (entry[1] > best[1] || (entry[1] === best[1] && entry[0] > best[0]) ? entry : best),
    [0, 0],
  )[0];
}

/** The lines that are neither blank nor comments, cut into cells. */
export function tableLines(reader: Reader): { delimiter: Delimiter; lines: TableLine[] } {
  const stated = /^\s*"?sep=([\t;|, ])/i.exec(reader.text);
  const pieces: Piece[] = [];
  const plain: Piece[] = [];
  const isMarked = ({ text }: Piece) => MARK.test(text) && !NOT_A_COMMENT.test(text);
  for (let index = stated ? reader.lineAt(stated[0].length) + 1 : 0; index < reader.lineCount; index++) {
    const [start, end] = [reader.lineStart(index), reader.lineEnd(index)];
    const piece = { text: reader.text.slice(start, end), start, end };
    if (BLANK.test(piece.text)) continue;
    pieces.push(piece);
    if (!isMarked(piece)) reader.checkLimit('rows', plain.push(piece) - 1, piece);
  }
  const sample = (plain.some(({ text }) => /\d/.test(text)) ? plain : pieces).slice(0, SAMPLE);
  const delimiter = (stated?.[1] as Delimiter | undefined) ?? findDelimiter(sample, reader.options.decimal);
  const cut = (piece: Piece) => cutLine(reader, piece, delimiter);
  const shape = formOf(plain.slice(0, SAMPLE).map(cut), delimiter);
  const lines: TableLine[] = [];
  let entries = 0;
  for (const piece of pieces) {
    const line = cut(piece);
    if (isMarked(piece) && !isMarkedRow(reader, piece, line, shape)) reader.comment(line);
    else {
      reader.checkLimit('entries', (entries += line.cells.length), line);
      lines.push(line);
    }
  }
  return { delimiter, lines };
}

/** Between spaces, a label of several words is one cell where it can be nothing else: before a constraint. */
export function cutLine(source: Source, line: Piece, delimiter: Delimiter): TableLine {
  const cells = cellsOf(source, line, delimiter);
  if (delimiter === ' ') {
    const loneMark =
      /^(?:[#%*]|\/\/)$/.test(cells[0]?.text ?? '') && cells.length > 1 && !looksNumeric(cells[1]);
    const words = cells.some(relationOf) ? cells.findIndex(looksNumeric) : loneMark ? 2 : 0;
    if (words > 1 && !cells.slice(0, words).some(relationOf))
      cells.splice(0, words, source.piece(cells[0].start, cells[words - 1].end));
  }
  const { start, end } = source.piece(line.start, line.end);
  return { start, end, cells };
}

/** What the lines with no mark say about the table. */
interface TableForm {
  readonly delimiter: Delimiter;
  /** A typical row, if there is any. */
  readonly model?: TableLine;
  readonly hasLabels: boolean;
  readonly hasHeader: boolean;
}

function formOf(sample: readonly TableLine[], delimiter: Delimiter): TableForm {
  const numeric = sample.filter(hasNumber);
  const width = commonest(numeric.map(numericWidth));
  const model = numeric.findLast((line) => numericWidth(line) === width);
  const header = sample.find((line) => line.cells.length >= width && !hasNumber(line));
  const isNamed = /^(?:#|id|name|label|point|vertex|row|constraint)$/i.test(header?.cells[0]?.text ?? '');
  return {
    delimiter,
    model,
    hasLabels: !model || isNamed || !(looksNumeric(model.cells[0]) || generatorType(model.cells[0].text)),
    hasHeader: !!header,
  };
}

/** A line that starts with a comment mark is a comment only if it cannot be a row, sound or faulty. */
function isMarkedRow(reader: Reader, piece: Piece, line: TableLine, shape: TableForm): boolean {
  const { delimiter, model, hasLabels, hasHeader } = shape;
  if (SWITCHED_OFF.test(piece.text)) return false;
  const [label, ...rest] = line.cells;
  const numbers = rest.filter(looksNumeric).length;
  const isAsLong = line.cells.length === model?.cells.length;
  if (numbers === 0 && hasLabels && delimiter !== ' ' && rest.some(relationOf)) return true;
  // A header such as "% fat,protein".
  if (numbers === 0)
    return (
      delimiter !== ' ' &&
      isAsLong &&
      !hasHeader &&
      /^(?:%\s?|\*\*)\p{L}/u.test(label.text) &&
      rest.length > 0 &&
      line.start < model.start
    );
  const usual = model?.cells.slice(1).filter(looksNumeric).length ?? 1;
  const fits =
    rest.some(relationOf) ||
    (delimiter === ' '
      ? isAsLong && numbers >= usual
      : isAsLong || numbers >= usual || (usual > 2 && numbers === usual - 1));
  if (!fits) return false;
  const typed = quote(label.text);
  if (!hasLabels) {
    const message =
      'This line is read as a comment. If it is a row, write it like the others, which have no label.';
    if (rest.some(relationOf) || numbers >= usual) reader.report('warning', 'ignored', line, message);
    return false;
  }
  const message = `${typed} is read as the label of a row, not as a comment. To leave the row out, delete it.`;
  reader.report(/^(?:#|\/\/) /.test(label.text) ? 'warning' : 'note', 'assumed', label, message);
  return true;
}
