import { ratioToNumber, timesPowerOfTwo } from '../../numbers/integers.ts';
import { binaryOrder } from '../scaling.ts';
import type { Compressed, Pattern } from './compressed.ts';
import type { Quotient } from './quotients.ts';
import type { StandardForm } from './standard-form.ts';

const PASSES = 4;
/** Larger magnitudes are cut down to this, so that products of a few of them stay finite. */
export const HUGE = 1e60;

/** `value * 2^exponent` to within four roundings, unless it underflows or passes `HUGE`. */
export function scaledNumber({ num, den }: Quotient, exponent: number): number {
  if (num === 0n) return 0;
  const plain = Number(num) / Number(den);
  let value: number;
  if (Math.abs(plain) > 1e-200 && Math.abs(plain) < 1e200 && Math.abs(exponent) < 300)
    value = timesPowerOfTwo(plain, exponent);
  else if (exponent < 0) value = ratioToNumber(num, den << BigInt(-exponent));
  else value = ratioToNumber(num << BigInt(exponent), den);
  return Math.max(-HUGE, Math.min(HUGE, value));
}

/**
 * A standard form in doubles, in units that bring its entries near 1: variable k is `2^exponents[k]` times its
 * double. Each line is divided by the unit of its logical variable, so that column stays -1.
 */
export class ScaledForm {
  readonly structurals: number;
  readonly lines: number;
  readonly variables: number;
  readonly exponents: Int32Array;
  readonly byRow: Compressed;
  readonly byColumn: Compressed;

  constructor(form: StandardForm) {
    const { structurals, lines, variables, byRow, byColumn } = form;
    this.structurals = structurals;
    this.lines = lines;
    this.variables = variables;
    const orders = new Float64Array(byRow.index.length);
    for (let at = 0; at < orders.length; at++) orders[at] = binaryOrder({ num: byRow.value[at], den: 1n });
    const exponents = (this.exponents = balance(form, orders));
    const value = new Float64Array(orders.length);
    for (let line = 0; line < lines; line++) {
      for (let at = byRow.start[line]; at < byRow.start[line + 1]; at++) {
        const exponent = exponents[byRow.index[at]] - exponents[structurals + line];
        value[at] = scaledNumber({ num: byRow.value[at], den: 1n }, exponent);
      }
    }
    this.byRow = { start: byRow.start, index: byRow.index, value };
    this.byColumn = { start: byColumn.start, index: byColumn.index, value: gather(value, byColumn.source) };
  }
}

function gather(values: Float64Array, places: Int32Array): Float64Array {
  const gathered = new Float64Array(places.length);
  for (let at = 0; at < places.length; at++) gathered[at] = values[places[at]];
  return gathered;
}

/** Geometric scaling of lines and columns in turn. Then each line's largest entry is brought to 1. */
function balance(form: StandardForm, orders: Float64Array): Int32Array {
  const { structurals, lines, byRow, byColumn } = form;
  const columnOrders = gather(orders, byColumn.source);
  const columnShifts = new Float64Array(structurals);
  const lineShifts = new Float64Array(lines);
  for (let pass = 0; pass < PASSES; pass++) {
    centre(byRow, orders, columnShifts, lineShifts, 0.5);
    centre(byColumn, columnOrders, lineShifts, columnShifts, 0.5);
  }
  for (let j = 0; j < structurals; j++) columnShifts[j] = Math.round(columnShifts[j]);
  centre(byRow, orders, columnShifts, lineShifts, 1);
  const exponents = new Int32Array(form.variables);
  exponents.set(columnShifts);
  for (let line = 0; line < lines; line++) exponents[structurals + line] = -Math.round(lineShifts[line]);
  const common = commonExponent(form, exponents);
  return exponents.map((exponent) => exponent + common);
}

/** A common factor of all the units changes no entry. This one brings the smaller bounds near 1. */
function commonExponent({ images }: StandardForm, exponents: Int32Array): number {
  const orders: number[] = [];
  for (const { variable, coefficient, constant } of images)
    if (constant.num !== 0n)
      orders.push(binaryOrder(constant) - binaryOrder(coefficient) - exponents[variable]);
  return orders.length > 0 ? Math.round(Float64Array.from(orders).sort()[orders.length >> 2]) : 0;
}

/** Shifts each line so that the point `share` of the way from its least order to its greatest is 0. */
function centre(
  { start, index }: Pattern,
  orders: Float64Array,
  crossShifts: Float64Array,
  shifts: Float64Array,
  share: number,
): void {
  for (let line = 0; line < shifts.length; line++) {
    let least = Infinity;
    let greatest = -Infinity;
    for (let at = start[line]; at < start[line + 1]; at++) {
      // Logical variables follow their lines.
      if (index[at] >= crossShifts.length) continue;
      const order = orders[at] + crossShifts[index[at]];
      least = Math.min(least, order);
      greatest = Math.max(greatest, order);
    }
    if (least <= greatest) shifts[line] = -(least + share * (greatest - least));
  }
}
