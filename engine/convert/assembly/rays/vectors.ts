/*
 * A vector is the address of
 *
 *   | largest: f64 | block: u32 | its size class: u32 | shadow: f64, one a column, padded with 0 to pairs |
 *
 * A shadow below SMALL is the entry itself. The other entries are long integers in the block, which begins with
 * the address of each.
 */
import { allocate } from '../heap';
import { copy, fromWord, INTEGER_BYTES, lengthOf, negate, toDouble } from './integers';

/** Sums and products of integers are exact in doubles while they stay below this, 2^52. */
export const SMALL: f64 = 4503599627370496;
/** Fewer digits than this keep a shadow finite. */
const TOO_LONG: usize = 37;
export const VACANT: i32 = 2;
export const SHADOW: usize = 16;

/** For each size class, the first of a chain of free blocks. */
const FREE = memory.data(32 << 2, 4);

export let columns: usize = 0;
export let shadowBytes: usize = 0;
/** One byte a slot: VACANT, or its sign when all were last evaluated. */
export let signs: usize = 0;
let homes: usize = 0;
let capacity: usize = 0;

export function setColumns(count: usize): void {
  columns = count;
  shadowBytes = ((count + 1) & ~1) << 3;
}

/** Room for a long integer in each column. */
export function allocateEntries(): usize {
  return allocate(columns * INTEGER_BYTES);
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

export function shadowOf(vector: usize, column: usize): f64 {
  return load<f64>(vector + (column << 3), SHADOW);
}

/** The address of an entry as a long integer. A small one is written to `spare` for the purpose. */
export function entryOf(vector: usize, column: usize, spare: usize): usize {
  const shadow = shadowOf(vector, column);
  return abs(shadow) < SMALL ? fromWord(<i64>shadow, spare) : load<u32>(load<u32>(vector, 8) + (column << 2));
}

function addSlots(): void {
  const larger = 4 * capacity + 1024;
  const newHomes = allocate(larger << 2);
  const newSigns = allocate(larger);
  memory.copy(newHomes, homes, capacity << 2);
  memory.copy(newSigns, signs, capacity);
  homes = newHomes;
  signs = newSigns;
  capacity = larger;
}

/** The vector of a slot that is about to be filled. New slots come in ascending order. */
export function occupy(slot: usize): usize {
  if (slot === capacity) addSlots();
  if (!vectorIn(slot)) store<u32>(homes + (slot << 2), allocate(SHADOW + shadowBytes, 16));
  store<i8>(signs + slot, 0);
  return vectorIn(slot);
}

export function release(slot: usize): void {
  const vector = vectorIn(slot);
  store<i8>(signs + slot, VACANT);
  if (largestOf(vector) < SMALL) return;
  const chain = FREE + (load<u32>(vector, 12) << 2);
  store<u32>(load<u32>(vector, 8), load<u32>(chain));
  store<u32>(chain, load<u32>(vector, 8));
}

function attachBlock(vector: usize, bytes: usize): usize {
  const sizeClass = 32 - clz(<u32>bytes - 1);
  const chain = FREE + (sizeClass << 2);
  let block = <usize>load<u32>(chain);
  if (block) store<u32>(chain, load<u32>(block));
  else block = allocate(1 << sizeClass, 16);
  store<u32>(vector, block, 8);
  store<u32>(vector, sizeClass, 12);
  return block;
}

/** Returns false, and leaves the vector unusable, if an entry is too long. */
export function fill(vector: usize, entries: usize): bool {
  let largest: f64 = 0;
  let bytes = columns << 2;
  for (let j: usize = 0; j < columns; j++) {
    const entry = entryAt(entries, j);
    if (lengthOf(entry) >= TOO_LONG) return false;
    const shadow = toDouble(entry);
    store<f64>(vector + (j << 3), shadow, SHADOW);
    if (abs(shadow) > largest) largest = abs(shadow);
    if (abs(shadow) >= SMALL) bytes += (1 + lengthOf(entry)) << 2;
  }
  store<f64>(vector, largest);
  if (largest < SMALL) return true;
  const block = attachBlock(vector, bytes);
  for (let j: usize = 0, next = block + (columns << 2); j < columns; j++) {
    if (abs(shadowOf(vector, j)) < SMALL) continue;
    store<u32>(block + (j << 2), copy(entryAt(entries, j), next));
    next += (1 + lengthOf(next)) << 2;
  }
  return true;
}

export function setUnit(slot: usize, axis: usize): void {
  const vector = occupy(slot);
  memory.fill(vector + SHADOW, 0, shadowBytes);
  store<f64>(vector + (axis << 3), 1, SHADOW);
  store<f64>(vector, 1);
}

export function negateSlot(slot: usize): void {
  const vector = vectorIn(slot);
  for (let j: usize = 0; j < columns; j++) {
    if (abs(shadowOf(vector, j)) >= SMALL) negate(entryOf(vector, j, 0));
    store<f64>(vector + (j << 3), -shadowOf(vector, j), SHADOW);
  }
}
