import type { Rational } from '../../numbers/rational.ts';
import type { Choice } from '../diagnostics.ts';
import type { Reader } from './reader.ts';
import { split, type Piece } from './source.ts';
import { quote } from './wording.ts';

/** A space stands for any run of spaces. */
export type Delimiter = '\t' | ';' | '|' | ',' | ' ';
type DecimalMark = 'point' | 'comma';

/** Whether a cell is meant as a number, however it is spelled and whether or not it is a good one. */
export function looksNumeric({ text }: Piece): boolean {
  return /^[+-]? ?[.,]?\d[\d.,'’ /]*(?:[eE][+-]?\d+)?$/.test(text);
}

/** The delimiter that most lines with numbers have. A comma comes late, since it may be a decimal mark. */
export function findDelimiter(lines: readonly Piece[], decimal?: DecimalMark): Delimiter {
  const withDigits = lines.slice(0, 200).filter(({ text }) => /\d/.test(text));
  const mostlyNumbers = withDigits.filter(({ text }) => !/\p{L}{2}/u.test(text));
  const sample = (
    mostlyNumbers.length > 0 ? mostlyNumbers : withDigits.length > 0 ? withDigits : lines.slice(-1)
  ).map(({ text }) => text.replace(/"[^"]*"/g, '0'));
  const usual = (pattern: RegExp) => 2 * sample.filter((text) => pattern.test(text)).length > sample.length;
  if (usual(/[^\s,;|] *\t\s*[^\s,;|]/)) return '\t';
  if (usual(/;\s*[^\s;]/)) return ';';
  if (usual(/\|/)) return '|';
  const spaced =
    usual(/^[^,]*$|(?:^|\s)[+-]?[\d.]*,?\d+ +[+-]?\d/) && !usual(/,.*\d \d{3}\b|\d \d{3}\b.*,|, /);
  if (spaced || (decimal === 'comma' && !lines.some(({ text }) => text.includes('"')))) return ' ';
  return usual(/,/) ? ',' : ' ';
}

const QUOTED = / *"((?:[^"]|"")*)" */y;

/** The cells of a line, without their quotes, and without the empty ones at its end. */
export function cellsOf(reader: Reader, line: Piece, delimiter: Delimiter): Piece[] {
  if (delimiter === ' ') return split(line, /"(?:[^"]|"")*"|\S+/g).map((cell) => unquoted(reader, cell));
  const cells: Piece[] = [];
  const { text } = line;
  for (let from = 0; from <= text.length;) {
    QUOTED.lastIndex = from;
    const found = text.indexOf(delimiter, QUOTED.test(text) ? QUOTED.lastIndex : from);
    const to = found < 0 ? text.length : found;
    cells.push(unquoted(reader, reader.piece(line.start + from, line.start + to)));
    from = to + 1;
  }
  while (cells.at(-1)?.text === '') cells.pop();
  return cells;
}

function unquoted(reader: Reader, cell: Piece): Piece {
  if (cell.text.length < 2 || cell.text[0] !== '"' || !cell.text.endsWith('"')) return cell;
  const inner = reader.piece(cell.start + 1, cell.end - 1);
  return { ...inner, text: inner.text.replaceAll('""', '"') };
}

const DECIMAL_CHOICES: Record<DecimalMark, string> = {
  point: 'A point, as in 2.5; a comma separates thousands or cells',
  comma: 'A comma, as in 2,5; a point separates thousands',
};
const EITHER = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** The last mark of a number is its decimal mark, unless it occurs twice. Only `1,234` says nothing. */
export function findDecimalMark(reader: Reader, cells: Iterable<Piece>, delimiter: Delimiter): DecimalMark {
  let doubtful: Piece | undefined;
  for (const cell of cells) {
    const marks = cell.text.match(/[.,]/g);
    if (!marks || !looksNumeric(cell)) continue;
    if (EITHER.test(cell.text)) {
      // A point that groups thousands is found only where semicolons separate the cells.
      if (marks[0] === ',' || delimiter === ';') doubtful ??= cell;
      continue;
    }
    const repeated = marks.length > 1 && marks[0] === marks.at(-1);
    if ((marks.at(-1) === ',') === repeated) return 'point';
    reader.report(
      'note',
      'assumed',
      cell,
      `The decimal mark is taken to be a comma, as in ${quote(cell.text)}.`,
    );
    return 'comma';
  }
  return doubtful ? askDecimalMark(reader, doubtful) : 'point';
}

export function askDecimalMark(reader: Reader, cell: Piece): never {
  const choices = (['point', 'comma'] as const).map((decimal): Choice => ({
    title: DECIMAL_CHOICES[decimal],
    options: { decimal },
    flag: `--decimal ${decimal}`,
  }));
  return reader.ask(cell, `${quote(cell.text)} can be read two ways. What is the decimal mark?`, choices);
}

const GROUPED = {
  point: /^[+-]?[1-9]\d{0,2}(?:[,'’ ]\d{3})+(?=\.\d*$|$)/,
  comma: /^[+-]?[1-9]\d{0,2}(?:[.'’ ]\d{3})+(?=,\d*$|$)/,
};

export function cellValue(reader: Reader, cell: Piece, mark: DecimalMark): Rational {
  if (mark === 'point' ? !/[,'’ ]/.test(cell.text) : !/[.,'’ ]/.test(cell.text)) return reader.number(cell);
  const ungrouped = cell.text.replace(GROUPED[mark], (whole) => whole.replace(/[.,'’ ]/g, ''));
  if (looksNumeric(cell) && ungrouped.includes(mark === 'point' ? ',' : '.')) {
    reader.fail(
      'number',
      cell,
      `${quote(cell.text)} does not fit the table's decimal ${mark}. Use one mark throughout.`,
    );
  }
  return reader.number(looksNumeric(cell) ? { ...cell, text: ungrouped.replace(',', '.') } : cell);
}
