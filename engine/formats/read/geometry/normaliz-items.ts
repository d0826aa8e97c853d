import type { Range } from '../../diagnostics.ts';
import type { Reader } from '../reader.ts';
import type { Numeral } from '../rows.ts';
import { between, type Piece } from '../source.ts';
import { count, quote } from '../wording.ts';
import { readConstraints, type Constraint } from './normaliz-constraints.ts';
import { readMatrix, readVector, type MatrixRow } from './normaliz-matrices.ts';
import {
  CONSTRAINT_TYPES,
  isGoal,
  isOldType,
  isUnsupported,
  MATRIX_TYPES,
  PARAMETERS,
  refuseType,
  SWITCHES,
  VECTOR_TYPES,
} from './normaliz-types.ts';
import { isNumeric, Words } from './normaliz-words.ts';

/** A keyword with its rows. A vector is one row, and a switch has none. */
export interface Item {
  readonly keyword: Piece;
  readonly rows: readonly (MatrixRow | Constraint)[];
}

export interface NormalizInput {
  /** The value of `amb_space`. */
  readonly dimension: number;
  /** What stands for the file as a whole: its `amb_space`, or the size of its first matrix. */
  readonly heading: Range;
  readonly items: readonly Item[];
}

/** The items of a Normaliz file, before they are given a meaning. */
export function readItems(reader: Reader): NormalizInput {
  const words = new Words(reader);
  const input = words.next && isNumeric(words.next) ? readOldSyntax(words) : readNewSyntax(words);
  if (input.dimension < 1) reader.fail('size-line', input.heading, 'The dimension must be at least 1.');
  return input;
}

function readNewSyntax(words: Words): NormalizInput {
  const { reader } = words;
  const start = words.next?.start ?? 0;
  if (!words.accept('amb_space')) words.refuse('its first item, "amb_space" and the dimension');
  let dimension = words.accept('auto') ? undefined : words.whole('the dimension, or "auto"').value;
  const heading = { start, end: words.end };
  const items: Item[] = [];
  if (dimension === 0) return { dimension, heading, items };
  reader.checkLimit('columns', (dimension ?? 0) + 1, heading);
  let rowCount = 0;
  while (words.next) {
    const keyword = words.take('an input type');
    const rows = readItem(words, keyword, dimension, rowCount, items.at(-1));
    if (!rows) continue;
    if (rows.length > 0) dimension ??= rows[0].entries.length - (MATRIX_TYPES.get(keyword.text) ?? 0);
    if (dimension !== undefined && dimension < 1) return { dimension, heading, items };
    reader.checkSize((rowCount += rows.length), (dimension ?? 0) + 1, keyword);
    items.push({ keyword, rows });
  }
  const message = '"amb_space auto" takes the dimension from a matrix in brackets, but there is none.';
  return { dimension: dimension ?? reader.fail('size-line', heading, message), heading, items };
}

/** Undefined for what only steers Normaliz's computation. */
function readItem(
  words: Words,
  keyword: Piece,
  dimension: number | undefined,
  earlierRows: number,
  previous: Item | undefined,
): Item['rows'] | undefined {
  const reader: Reader = words.reader;
  const type = keyword.text;
  const extraColumns = MATRIX_TYPES.get(type);
  if (extraColumns !== undefined)
    return readMatrix(words, keyword, dimension && dimension + extraColumns, earlierRows);
  if (VECTOR_TYPES.includes(type)) return [readVector(words, keyword, dimension)];
  if (SWITCHES.includes(type)) return [];
  if (CONSTRAINT_TYPES.includes(type)) {
    if (dimension === undefined)
      reader.fail('size-line', keyword, 'Constraints need the dimension. Give it in place of "auto".');
    return readConstraints(words, keyword, type === 'constraints' ? dimension : dimension - 1, earlierRows);
  }
  if (isNumeric(keyword)) {
    const owner = previous ? `"${previous.keyword.text}" has room for` : 'the items above have room for';
    reader.fail('row-count', keyword, `This number is more than ${owner}. Correct its count, or amb_space.`);
  }
  const takesData = words.next && (isNumeric(words.next) || words.next.text === '[');
  if (PARAMETERS.includes(type)) words.numeral(`the value of "${type}"`);
  else if (!isGoal(type) || takesData) refuseType(reader, keyword);
  noteGoal(reader, keyword);
  return undefined;
}

function noteGoal(reader: Reader, word: Piece): void {
  reader.report(
    'note',
    'option',
    word,
    `${quote(word.text)} tells Normaliz what to compute, and has no effect here.`,
  );
}

/** Normaliz 2 has no `amb_space`: each matrix is its two sizes, its entries, and then its type. */
function readOldSyntax(words: Words): NormalizInput {
  const { reader } = words;
  const items: Item[] = [];
  let first: Pick<NormalizInput, 'dimension' | 'heading'> | undefined;
  do {
    const [height, width] = [words.whole('the number of rows'), words.whole('the number of columns')];
    const heading = between(height, width);
    reader.checkSize(height.value, width.value + 1, heading);
    if (width.value === 0) reader.fail('size-line', width, 'A matrix needs at least 1 column.');
    const rows: MatrixRow[] = [];
    while (rows.length < height.value) {
      const entries: Numeral[] = [];
      while (entries.length < width.value) entries.push(words.numeral('another entry of the matrix'));
      rows.push({ ...between(entries[0], entries[entries.length - 1]), entries });
    }
    if (words.next && isNumeric(words.next)) words.refuse('the type of the matrix, as a word');
    const keyword = words.take('the type of the matrix');
    const isVector = VECTOR_TYPES.includes(keyword.text);
    if (!isOldType(keyword.text) || isUnsupported(keyword.text)) refuseType(reader, keyword);
    const dimension = width.value - (MATRIX_TYPES.get(keyword.text) ?? 0);
    first ??= { dimension, heading };
    if (dimension !== first.dimension || (isVector && rows.length !== 1)) {
      const size = `${isVector ? '1 row and ' : ''}${count(width.value + first.dimension - dimension, 'column')}`;
      reader.fail('size-line', heading, `Here "${keyword.text}" needs ${size}.`);
    }
    items.push({ keyword, rows });
  } while (words.next);
  return { ...first, items };
}
