// The selected row, and its value on a vector.
import { allocate } from '../heap';
import { addProduct, fromWord, INTEGER_BYTES, ONE, signOf, takeSum } from './integers';
import {
  allocateEntries,
  columns,
  entryAt,
  entryOf,
  largestOf,
  isNarrow,
  paddedColumns,
  pairOf,
  signs,
  SMALL,
  VACANT,
  vectorIn,
} from './vectors';

/** The host writes the selected row there, as a long integer for each column. */
declare function writeRow(entries: usize): void;

const SPARE = memory.data(INTEGER_BYTES, 4);
const VALUE = memory.data(INTEGER_BYTES, 4);
/** A row has at most 18 digits an entry, so this many terms fit in a sum. */
const TERMS_A_CARRY: usize = 16;

/** The host writes the approximations of all the rows here, one after another. */
export let table: usize = 0;
let selected: usize = 0;
let entries: usize = 0;
let hasEntries = false;
/** The pairs of columns in which the row is not zero, as | two approximations | the first column: u32 |. */
let pairs: usize = 0;
let pairsEnd: usize = 0;
const PAIR_BYTES: usize = 32;
/** The sum of the magnitudes of the row. */
let norm: f64 = 0;

/**
 * The computed dot product of two approximations with n columns differs from the true one by at most
 * (n + 4) 2^-53 (1 + o(1)) times the sum of the magnitudes of its terms: n roundings in the sum, one in the row
 * and three in the vector. Twice that also covers the o(1) and the rounding of the bound itself. A bound that
 * overflows decides nothing.
 */
let errorFactor: f64 = 0;

export function reserveRows(count: usize): void {
  entries = allocateEntries();
  table = allocate(count, columns << 3);
  pairs = allocate(paddedColumns / 2, PAIR_BYTES);
  errorFactor = <f64>(columns + 4) / SMALL;
}

export function selectRow(row: usize): void {
  selected = table + ((row * columns) << 3);
  hasEntries = false;
  let sum: f64 = 0;
  let pair = pairs;
  for (let j: usize = 0; j < columns; j += 2) {
    const first = load<f64>(selected + (j << 3));
    const second = j + 1 < columns ? load<f64>(selected + (j << 3), 8) : 0;
    const size = abs(first) + abs(second);
    store<f64>(pair, first);
    store<f64>(pair, second, 8);
    store<u32>(pair, j, 16);
    sum += size;
    pair += size > 0 ? PAIR_BYTES : 0;
  }
  norm = sum;
  pairsEnd = pair;
}

function termsAt(pair: usize, vector: usize, narrow: bool): v128 {
  return f64x2.mul(v128.load(pair), inline.always(pairOf(vector, narrow, load<u32>(pair, 16))));
}

function total(lanes: v128): f64 {
  return f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
}

function estimate(vector: usize): f64 {
  const narrow = isNarrow(vector);
  let sum = f64x2.splat(0);
  for (let pair = pairs, end = pairsEnd; pair < end; pair += PAIR_BYTES)
    sum = f64x2.add(sum, inline.always(termsAt(pair, vector, narrow)));
  return total(sum);
}

/** The sum of the magnitudes of the terms of `estimate`. */
function magnitude(vector: usize): f64 {
  const narrow = isNarrow(vector);
  let sum = f64x2.splat(0);
  for (let pair = pairs; pair < pairsEnd; pair += PAIR_BYTES)
    sum = f64x2.add(sum, f64x2.abs(inline.always(termsAt(pair, vector, narrow))));
  return total(sum);
}

/** The exact value if doubles can give it, and otherwise NaN. */
export function smallValue(vector: usize): f64 {
  return norm * largestOf(vector) < SMALL || magnitude(vector) < SMALL ? estimate(vector) : NaN;
}

function loadEntries(): void {
  hasEntries = true;
  if (norm >= SMALL) return writeRow(entries);
  for (let j: usize = 0; j < columns; j++) fromWord(<i64>load<f64>(selected + (j << 3)), entryAt(entries, j));
}

export function longValue(vector: usize, target: usize): usize {
  if (!hasEntries) loadEntries();
  for (let j: usize = 0; j < columns; j++) {
    if (j % TERMS_A_CARRY === TERMS_A_CARRY - 1) addProduct(ONE, takeSum(target));
    addProduct(entryAt(entries, j), entryOf(vector, j, SPARE));
  }
  return takeSum(target);
}

function decides(value: f64, bound: f64): bool {
  return bound < SMALL || abs(value) > errorFactor * bound;
}

function signOfDouble(value: f64): i32 {
  return i32(value > 0) - i32(value < 0);
}

/** Norms overstate the error when columns differ in scale, so it is bounded term by term before going exact. */
function closeSign(vector: usize, value: f64): i32 {
  return decides(value, magnitude(vector)) ? signOfDouble(value) : signOf(longValue(vector, VALUE));
}

export function evaluate(slot: usize): i32 {
  const vector = vectorIn(slot);
  const value = inline.always(estimate(vector));
  return decides(value, norm * largestOf(vector)) ? signOfDouble(value) : closeSign(vector, value);
}

/** Returns where the signs are. */
export function evaluateAll(slots: usize): usize {
  const target = signs;
  for (let slot: usize = 0; slot < slots; slot++) {
    if (load<i8>(target + slot) !== VACANT) store<i8>(target + slot, inline.always(evaluate(slot)));
  }
  return target;
}
