/*
 * A vector is the address of one of three records. Its largest magnitude says which.
 *
 *   below NARROW   | largest: f64 | approximations: i16 |
 *   below SMALL    | largest: f64 | approximations: f64 |
 *   otherwise      | largest: f64 | approximations: f64 | an address a column: u32 | long integers |
 *
 * The approximations are padded with 0 to an even number. One below SMALL is the entry itself, and each of the others
 * has a long integer. The four bytes before a record give its size class.
 */
import { allocate, allocateAligned, createBuffer } from '../heap';
import { copy, fromWord, INTEGER_BYTES, lengthOf, toDouble } from './integers';

const NARROW: f64 = 32768;
/** Sums and products of integers are exact in doubles while they stay below this, 2^52. */
export const SMALL: f64 = 4503599627370496;
/** Fewer digits than this keep an approximation finite. */
const TOO_LONG: usize = 37;
export const VACANT: i32 = 2;
const APPROXIMATIONS: usize = 8;

/** For each size class, the first of a chain of free records. */
const FREE = memory.data(256 << 2, 4);
const HOMES = createBuffer();
const SIGNS = createBuffer();

export let columns: usize = 0;
export let paddedColumns: usize = 0;
/** The approximations of a vector in the making, as doubles. */
export let draft: usize = 0;
/** One byte a slot: VACANT, or its sign when all were last evaluated. */
export let signs: usize = 0;
let homes: usize = 0;

export function setColumns(count: usize): void {
  columns = count;
  paddedColumns = (count + 1) & ~1;
  draft = allocate(paddedColumns, 8);
}

/** Room for a long integer in each column. */
export function allocateEntries(): usize {
  return allocate(columns, INTEGER_BYTES);
}

export function entryAt(entries: usize, column: usize): usize {
  return entries + column * INTEGER_BYTES;
}

export function vectorIn(slot: usize): usize {
  return load<u32>(homes + (slot << 2));
}

export function largestOf(vector: usize): f64 {
  return load<f64>(vector);
}

export function isNarrow(vector: usize): bool {
  return largestOf(vector) < NARROW;
}

export function approximationOf(vector: usize, column: usize): f64 {
  return isNarrow(vector)
    ? <f64>load<i16>(vector + (column << 1), APPROXIMATIONS)
    : load<f64>(vector + (column << 3), APPROXIMATIONS);
}

/** The approximations in an even column and the next. */
export function pairOf(vector: usize, narrow: bool, column: usize): v128 {
  if (!narrow) return v128.load(vector + (column << 3), APPROXIMATIONS);
  return f64x2.convert_low_i32x4_s(
    i32x4.extend_low_i16x8_s(v128.load32_zero(vector + (column << 1), APPROXIMATIONS)),
  );
}

function addressOf(vector: usize, column: usize): usize {
  return vector + APPROXIMATIONS + (paddedColumns << 3) + (column << 2);
}

/** The address of an entry as a long integer. A small one is written to `spare` for the purpose. */
export function entryOf(vector: usize, column: usize, spare: usize): usize {
  const approximation = approximationOf(vector, column);
  return abs(approximation) < SMALL
    ? fromWord(<i64>approximation, spare)
    : load<u32>(addressOf(vector, column));
}

/** Sizes are rounded up to four significant bits, and records of one size are used again. */
function allocateRecord(bytes: usize): usize {
  const shift = max<u32>(28 - clz((<u32>bytes + 3) | 15), 3);
  const units = ((bytes + 3) >> shift) + 1;
  const sizeClass = 8 * (shift - 3) + units;
  const free = <usize>load<u32>(FREE + (sizeClass << 2));
  if (free) {
    store<u32>(FREE + (sizeClass << 2), load<u32>(free));
    return free;
  }
  const record = allocateAligned(units, 1 << shift, 4) + 4;
  store<u32>(record - 4, sizeClass);
  return record;
}

export function release(slot: usize): void {
  const vector = vectorIn(slot);
  const chain = FREE + (load<u32>(vector - 4) << 2);
  store<u32>(vector, load<u32>(chain));
  store<u32>(chain, vector);
  store<i8>(signs + slot, VACANT);
}

/** Makes the draft the vector of a slot, with `more` bytes after its approximations. New slots ascend. */
export function keepDraft(slot: usize, largest: f64, more: usize = 0): usize {
  const narrow = largest < NARROW;
  const vector = allocateRecord(APPROXIMATIONS + (paddedColumns << (narrow ? 1 : 3)) + more);
  store<f64>(vector, largest);
  for (let j: usize = 0, from = draft, end = paddedColumns; j < end; j += 2) {
    if (!narrow) v128.store(vector + (j << 3), v128.load(from + (j << 3)), APPROXIMATIONS);
    else {
      const words = i32x4.trunc_sat_f64x2_s_zero(v128.load(from + (j << 3)));
      store<i32>(
        vector + (j << 1),
        i32x4.extract_lane(i16x8.narrow_i32x4_s(words, words), 0),
        APPROXIMATIONS,
      );
    }
  }
  if (slot >= SIGNS.bytes) signs = SIGNS.keeping(slot, slot + 256, 1);
  if (slot >= HOMES.bytes >> 2) homes = HOMES.keeping(slot, slot + 256, 4);
  store<u32>(homes + (slot << 2), vector);
  store<i8>(signs + slot, 0);
  return vector;
}

/** Makes long integers the vector of a slot. Returns false, and does not, if one is too long. */
export function keepEntries(slot: usize, entries: usize): bool {
  let largest: f64 = 0;
  let bytes: usize = 0;
  for (let j: usize = 0; j < columns; j++) {
    const entry = entryAt(entries, j);
    if (lengthOf(entry) >= TOO_LONG) return false;
    const approximation = toDouble(entry);
    store<f64>(draft + (j << 3), approximation);
    if (abs(approximation) > largest) largest = abs(approximation);
    if (abs(approximation) >= SMALL) bytes += (1 + lengthOf(entry)) << 2;
  }
  const vector = keepDraft(slot, largest, bytes ? bytes + (columns << 2) : 0);
  for (let j: usize = 0, next = addressOf(vector, columns); j < columns && bytes; j++) {
    if (abs(approximationOf(vector, j)) < SMALL) continue;
    store<u32>(addressOf(vector, j), copy(entryAt(entries, j), next));
    next += (1 + lengthOf(next)) << 2;
  }
  return true;
}

export function setUnit(slot: usize, axis: usize): void {
  memory.fill(draft, 0, paddedColumns << 3);
  store<f64>(draft + (axis << 3), 1);
  keepDraft(slot, 1);
}
