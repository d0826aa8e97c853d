import type { Representation } from '../model/representation.ts';
import { EXACT, type Arithmetic } from '../numbers/arithmetic.ts';
import { ratioToNumber } from '../numbers/integers.ts';
import {
  clearDenominators,
  dot,
  toRationals,
  unitVector,
  type IntegerVector,
  type Vector,
} from '../numbers/vectors.ts';
import { checkMemory, type WorkOptions } from '../work.ts';
import { binaryOrder, columnExponents } from './scaling.ts';

/** An entry of a row is held as a fraction, a double and an integer; one of the inverse is so several times over. */
const [BYTES_PER_ENTRY, BYTES_PER_INVERSE_ENTRY] = [24, 150];

/** Refuses a polyhedron whose matrix, with the inverse of a basis, would not fit the limit. */
export function checkDenseMemory({ rows, ambientDimension }: Representation, options: WorkOptions): void {
  const columns = ambientDimension + 1;
  const bytes = columns * (BYTES_PER_ENTRY * rows.length + BYTES_PER_INVERSE_ENTRY * columns);
  checkMemory(bytes, 'The dense linear program', options);
}

/** A change of units: coordinate j is multiplied by `2^exponents[j]`. */
interface Units {
  readonly exponents: readonly number[];
  /** The powers themselves; NaN where one is so extreme that a product with it could lose digits. */
  readonly factors: Float64Array;
}

function unitsOf(exponents: readonly number[]): Units {
  return { exponents, factors: Float64Array.from(exponents, (e) => (Math.abs(e) < 300 ? 2 ** e : NaN)) };
}

/**
 * Writes `vector`, in the given units, divided by its length, and returns log2 of that length. Up to a common
 * positive factor, each entry has relative error at most 5 * 2^-53, and absolute error far below 2^-100.
 */
function writeApproximation(vector: Vector, units: Units, target: Float64Array, offset: number): number {
  const columns = vector.length;
  let squares = 0;
  let top = 0;
  for (let j = 0; j < columns; j++) {
    const { num, den } = vector[j];
    let value = Number(num);
    if (den !== 1n) value = Number(den) < Infinity ? value / Number(den) : NaN;
    value *= units.factors[j];
    target[offset + j] = value;
    squares += value * value;
  }
  if (!(squares > 1e-200 && squares < 1e200)) {
    top = Math.ceil(Math.max(...vector.map((entry, j) => binaryOrder(entry) + units.exponents[j])));
    target.fill(0, offset, offset + columns);
    if (top === -Infinity) return 0;
    squares = 0;
    vector.forEach(({ num, den }, j) => {
      const shift = BigInt(units.exponents[j] - top);
      const value = shift < 0n ? ratioToNumber(num, den << -shift) : ratioToNumber(num << shift, den);
      target[offset + j] = value;
      squares += value * value;
    });
  }
  const length = Math.sqrt(squares);
  for (let j = 0; j < columns; j++) target[offset + j] /= length;
  return top + Math.log2(length);
}

/**
 * Homogeneous rows prepared for any number of linear programs. Each has an approximation, a unit vector of doubles
 * that points the same way, and an integer multiple that is worked out only if the approximation ever fails to decide.
 *
 * The given rows keep their numbers. The coordinate rows e_0 .. e_d follow them, and make the first basis.
 */
export class Matrix {
  readonly rows: readonly Vector[];
  readonly columns: number;
  /** The number of the row e_0. As an inequality it reads 1 >= 0, and is tight only at infinity. */
  readonly horizon: number;
  readonly approximations: Float64Array;
  /** log2 of what each row was divided by to make its approximation. */
  readonly orders: Float64Array;
  /** A product of two approximations that is larger in magnitude than this has the sign of the exact product. */
  readonly errorBound: number;
  /** The units of the approximations of points, inverse to those of rows, so that products are unchanged. */
  readonly pointUnits: Units;
  private readonly integers: (IntegerVector | undefined)[];

  constructor(rows: readonly Vector[], columns: number, arithmetic: Arithmetic = EXACT) {
    const coordinates = Array.from({ length: columns }, (_, j) => toRationals(unitVector(columns, j)));
    const rowUnits = unitsOf(columnExponents(rows, columns, arithmetic));
    this.rows = rows.concat(coordinates);
    this.columns = columns;
    this.horizon = rows.length;
    this.approximations = new Float64Array(this.rows.length * columns);
    this.orders = new Float64Array(this.rows.length);
    for (let row = 0; row < this.rows.length; row++) {
      this.orders[row] = writeApproximation(this.rows[row], rowUnits, this.approximations, row * columns);
    }
    // 5 roundings in each factor and `columns` in the sum, against unit vectors; doubled for second order.
    this.errorBound = (columns + 10) * 2 ** -52;
    this.pointUnits = unitsOf(rowUnits.exponents.map((exponent) => -exponent));
    this.integers = new Array<IntegerVector | undefined>(this.rows.length);
  }

  /** The row times its common denominator. */
  integerRow(row: number): IntegerVector {
    return (this.integers[row] ??= clearDenominators(this.rows[row]));
  }

  approximationOf(point: IntegerVector): Float64Array {
    const approximation = new Float64Array(this.columns);
    writeApproximation(toRationals(point), this.pointUnits, approximation, 0);
    return approximation;
  }

  /** The product of a row's approximation with a point's. */
  estimate(row: number, approximation: Float64Array): number {
    const { columns, approximations } = this;
    let sum = 0;
    for (let j = 0, at = row * columns; j < columns; j++, at++) sum += approximations[at] * approximation[j];
    return sum;
  }

  product(row: number, point: IntegerVector): bigint {
    return dot(this.integerRow(row), point);
  }
}
