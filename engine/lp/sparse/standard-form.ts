import { constantTerm, countVariables, type SparseRow } from '../../model/sparse-rows.ts';
import { gcd } from '../../numbers/integers.ts';
import { fraction, ONE, type Rational } from '../../numbers/rational.ts';
import { commonDenominator } from '../../numbers/vectors.ts';
import { transposePattern, type Pattern } from './compressed.ts';

export interface IntegerMatrix extends Pattern {
  readonly value: readonly bigint[];
}

/** A row of the input, as `constant + coefficient * variable`. */
export interface RowImage {
  readonly variable: number;
  readonly coefficient: Rational;
  readonly constant: Rational;
}

/**
 * Rows as bounds on the variables z = (x, s) of the system
 *
 *   A x - s = 0
 *
 * A row in one coordinate bounds that x. Any other bounds a logical variable s, whose line of A is the row's
 * normal in coprime integers. Parallel rows share one, so a range costs one line. A constant row bounds an s
 * whose line is empty.
 */
export class StandardForm {
  /** The number of the x. The logical variable of line i is `structurals + i`. */
  readonly structurals: number;
  readonly lines: number;
  readonly variables: number;
  /** [A -I] by rows and by columns. */
  readonly byRow: IntegerMatrix;
  readonly byColumn: IntegerMatrix & { readonly source: Int32Array };
  readonly images: readonly RowImage[];

  constructor(rows: readonly SparseRow[], structurals: number) {
    const matrix = new LineTable(structurals);
    this.images = rows.map((row) => matrix.imageOf(row));
    this.structurals = structurals;
    this.lines = matrix.start.length - 1;
    this.variables = structurals + this.lines;
    const { value } = matrix;
    this.byRow = { start: Int32Array.from(matrix.start), index: Int32Array.from(matrix.index), value };
    const { start, index, source } = transposePattern(this.byRow, this.lines, this.variables);
    const turned = new Array<bigint>(source.length);
    for (let at = 0; at < source.length; at++) turned[at] = value[source[at]];
    this.byColumn = { start, index, value: turned, source };
  }
}

/** The distinct lines of [A -I]. */
class LineTable {
  readonly start = [0];
  readonly index: number[] = [];
  readonly value: bigint[] = [];
  private readonly structurals: number;
  private readonly byHash = new Map<number, number[]>();

  constructor(structurals: number) {
    this.structurals = structurals;
  }

  imageOf(row: SparseRow): RowImage {
    const constant = constantTerm(row);
    const first = row.columns.length - countVariables(row);
    const values = row.values.slice(first);
    if (values.length === 0) return { variable: this.append([], []), coefficient: ONE, constant };
    if (values.length === 1) return { variable: row.columns[first] - 1, coefficient: values[0], constant };
    const denominator = commonDenominator(values);
    let content = 0n;
    for (let k = 0; k < values.length && content !== 1n; k++) content = gcd(content, values[k].num);
    if (values[0].num < 0n) content = -content;
    const integers = values.map(({ num, den }) => (num / content) * (denominator / den));
    const variable = this.find(row.columns.slice(first), integers);
    return { variable, coefficient: fraction(content, denominator), constant };
  }

  private find(columns: readonly number[], integers: readonly bigint[]): number {
    const { start, index, value, structurals } = this;
    let hash = 0;
    for (let k = 0; k < columns.length; k++)
      hash = Math.imul(hash ^ columns[k], 0x9e3779b1) ^ Number(BigInt.asIntN(30, integers[k]));
    const alike = this.byHash.get(hash >> 1) ?? [];
    const same = alike.find((variable) => {
      const at = start[variable - structurals];
      if (start[variable - structurals + 1] - at !== columns.length + 1) return false;
      return columns.every((column, k) => index[at + k] === column - 1 && value[at + k] === integers[k]);
    });
    if (same !== undefined) return same;
    const variable = this.append(columns, integers);
    alike.push(variable);
    this.byHash.set(hash >> 1, alike);
    return variable;
  }

  private append(columns: readonly number[], integers: readonly bigint[]): number {
    const variable = this.structurals + this.start.length - 1;
    for (let k = 0; k < columns.length; k++) {
      this.index.push(columns[k] - 1);
      this.value.push(integers[k]);
    }
    this.index.push(variable);
    this.start.push(this.value.push(-1n));
    return variable;
  }
}
