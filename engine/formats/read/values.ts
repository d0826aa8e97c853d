import type { Rational } from '../../numbers/rational.ts';
import { range } from '../../numbers/row-sets.ts';
import type { Vector } from '../../numbers/vectors.ts';
import type { Range } from '../diagnostics.ts';
import type { Reader } from './reader.ts';
import type { Piece } from './source.ts';
import { count } from './wording.ts';

/** A scalar as it was typed, or a list; what JSON, NumPy and MATLAB have in common. */
export type Value = Piece | List;

export interface List extends Range {
  readonly items: Value[];
  /** If only line ends cut it into rows, it may be one long vector as NumPy prints it: these entries. */
  readonly unwrapped?: Piece[];
}

export const isList = (value: Value): value is List => 'items' in value;
export const isBlank = (value: Value) =>
  isList(value) ? value.items.length === 0 : /^(?:null|None)$/.test(value.text);

/** A flat list is one row. */
export function matrixOf(reader: Reader, value: Value): List[] {
  if (isBlank(value)) return [];
  if (!isList(value)) return [{ ...value, items: [value] }];
  if (!value.items.some(isList)) return [value];
  return value.items.map((row) =>
    isList(row) ? row : reader.fail('syntax', row, 'A row of a matrix needs its own brackets.'),
  );
}

export function checkWidth(reader: Reader, row: List, width: number): void {
  if (row.items.length === width) return;
  const cause = `This has ${count(row.items.length, 'entry', 'entries')} where ${width} ${width === 1 ? 'is' : 'are'} needed.`;
  reader.fail('row-length', row, `${cause} Give every row the same length.`);
}

export function vectorOf(reader: Reader, row: List, width: number): Vector {
  checkWidth(reader, row, width);
  return row.items.map((item) => numberOf(reader, item));
}

export function numberOf(reader: Reader, value: Value): Rational {
  return isList(value)
    ? reader.fail('syntax', value, 'A number is needed here, not a list.')
    : reader.number(value);
}

/** `-A` and `A.T`, for code. */
export function negated(value: Value): Value {
  if (isList(value)) return { ...value, items: value.items.map(negated) };
  return {
    ...value,
    text: value.text.startsWith('-') ? value.text.slice(1) : `-${value.text.replace(/^\+/, '')}`,
  };
}

export function transposed(reader: Reader, value: Value): Value {
  const matrix = matrixOf(reader, value);
  const width = matrix.at(0)?.items.length ?? 0;
  for (const row of matrix) checkWidth(reader, row, width);
  const columns = range(width).map((j) => {
    const items = matrix.map((row) => row.items[j]);
    return { start: items[0].start, end: items[0].end, items };
  });
  return { start: value.start, end: value.end, items: columns };
}
