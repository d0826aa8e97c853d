// The transpose of the zero sets: for each stamp, one bit a slot, set when the ray misses that row.
import { allocate } from '../heap';
import {
  capacity,
  forgetStale,
  isStale,
  listStamps,
  sets,
  stale,
  staleCount,
  stride,
  usedBytes,
} from './sets';

/** Misses are counted in four bits and hits in six. */
const MOST_MISSES: i32 = 15;
const MOST_HITS: i32 = 64;

let misses: usize = 0;
let rowBytes: usize = 0;
/** Rows that no ray misses and that every ray misses, to pad a query to a multiple of four. */
let missedByNone: usize = 0;
let missedByAll: usize = 0;
/** The zero sets as the index has them. */
let indexed: usize = 0;
let query: usize = 0;

/** The index is built when a search first needs it. */
export function discardIndex(): void {
  misses = 0;
}

function updateIndex(): void {
  if (!misses) {
    // One odd cache line more keeps the rows from sharing cache sets.
    rowBytes = (((capacity >> 3) + 63) & ~63) | 64;
    misses = allocate(rowBytes * (stride << 3));
    memory.fill(misses, 0xff, rowBytes * (stride << 3));
    missedByNone = allocate(rowBytes);
    missedByAll = allocate(rowBytes);
    memory.fill(missedByAll, 0xff, rowBytes);
    indexed = allocate(capacity * stride);
    query = allocate(((stride << 3) + 4) << 2);
  }
  for (let k: usize = 0; k < staleCount; k++) {
    const slot = <usize>load<u32>(stale + (k << 2));
    store<u8>(isStale + slot, 0);
    for (let at: usize = 0; at < usedBytes; at += 8) {
      const word = load<u64>(sets + slot * stride + at);
      for (let changed = word ^ load<u64>(indexed + slot * stride + at); changed; changed &= changed - 1) {
        const byte = misses + ((at << 3) + <usize>ctz(changed)) * rowBytes + (slot >> 3);
        store<u8>(byte, load<u8>(byte) ^ (1 << ((<u8>slot) & 7)));
      }
      store<u64>(indexed + slot * stride + at, word);
    }
  }
  forgetStale();
}

function carryOf(a: v128, b: v128, c: v128): v128 {
  return v128.or(v128.and(a, b), v128.and(v128.xor(a, b), c));
}

function sumOf(a: v128, b: v128, c: v128): v128 {
  return v128.xor(v128.xor(a, b), c);
}

function listBits(word: u64, first: usize, target: usize, count: usize): usize {
  for (; word; word &= word - 1) store<u32>(target + (count++ << 2), first + <usize>ctz(word));
  return count;
}

function listSlots(found: v128, block: usize, target: usize, count: usize): usize {
  count = listBits(i64x2.extract_lane(found, 0), block << 3, target, count);
  return listBits(i64x2.extract_lane(found, 1), (block << 3) + 64, target, count);
}

function anyOf(a: v128, b: v128, c: v128, d: v128): v128 {
  return v128.or(v128.or(a, b), v128.or(c, d));
}

/** The bits that are set in at least two of the five. */
function twoOf(a: v128, b: v128, c: v128, d: v128, e: v128): v128 {
  const bc = v128.or(b, c);
  const de = v128.or(d, e);
  return anyOf(v128.and(b, c), v128.and(d, e), v128.and(bc, de), v128.and(a, v128.or(bc, de)));
}

/** Bit `bit` of `value` in every position. */
function plane(value: i32, bit: i32): v128 {
  return i32x4.splat(-((value >> bit) & 1));
}

/*
 * The counts are bit-sliced, for the 128 slots at byte `block` at once: bit i of `ones`, `twos`, `fours` ... is
 * the counter of slot i. The counters start so that they overflow at the threshold. The addresses of the rows
 * lie between `first` and `last`; the latest rows go first, since they tell most about where a ray lies.
 */

/** The search of a simple ray, 256 slots at a time: one bit for a first miss, and one for a second. */
function listMissingAtMostOne(slots: usize, first: usize, last: usize, target: usize): usize {
  let count: usize = 0;
  for (let block: usize = 0; block << 3 < slots; block += 32) {
    let onceLow = i32x4.splat(0);
    let onceHigh = onceLow;
    let twiceLow = onceLow;
    let twiceHigh = onceLow;
    let anyAlive = true;
    for (let at = last - 16; at + 16 > first && anyAlive; at -= 16) {
      const a = load<u32>(at) + block;
      const b = load<u32>(at, 4) + block;
      const c = load<u32>(at, 8) + block;
      const d = load<u32>(at, 12) + block;
      twiceLow = v128.or(twiceLow, twoOf(onceLow, v128.load(a), v128.load(b), v128.load(c), v128.load(d)));
      twiceHigh = v128.or(
        twiceHigh,
        twoOf(onceHigh, v128.load(a, 16), v128.load(b, 16), v128.load(c, 16), v128.load(d, 16)),
      );
      anyAlive = v128.any_true(v128.not(v128.and(twiceLow, twiceHigh)));
      if (!anyAlive) break;
      onceLow = v128.or(onceLow, anyOf(v128.load(a), v128.load(b), v128.load(c), v128.load(d)));
      onceHigh = v128.or(
        onceHigh,
        anyOf(v128.load(a, 16), v128.load(b, 16), v128.load(c, 16), v128.load(d, 16)),
      );
    }
    if (!anyAlive) continue;
    count = listSlots(v128.not(twiceLow), block, target, count);
    count = listSlots(v128.not(twiceHigh), block + 16, target, count);
  }
  return count;
}

function missingAtMost(allowed: i32, block: usize, first: usize, last: usize): v128 {
  const start = MOST_MISSES - allowed;
  let ones = plane(start, 0);
  let twos = plane(start, 1);
  let fours = plane(start, 2);
  let eights = plane(start, 3);
  let alive = i32x4.splat(-1);
  for (let at = last - 16; at + 16 > first && v128.any_true(alive); at -= 16) {
    const a = v128.load(load<u32>(at) + block);
    const b = v128.load(load<u32>(at, 4) + block);
    const c = v128.load(load<u32>(at, 8) + block);
    const d = v128.load(load<u32>(at, 12) + block);
    const low = carryOf(a, b, ones);
    ones = sumOf(a, b, ones);
    const high = carryOf(c, d, ones);
    ones = sumOf(c, d, ones);
    const toFours = carryOf(low, high, twos);
    twos = sumOf(low, high, twos);
    const toEights = v128.and(fours, toFours);
    fours = v128.xor(fours, toFours);
    alive = v128.andnot(alive, v128.and(eights, toEights));
    eights = v128.or(eights, toEights);
  }
  return alive;
}

function hittingAtLeast(needed: i32, block: usize, first: usize, last: usize): v128 {
  const start = MOST_HITS - needed;
  let ones = plane(start, 0);
  let twos = plane(start, 1);
  let fours = plane(start, 2);
  let eights = plane(start, 3);
  let sixteens = plane(start, 4);
  let thirtyTwos = plane(start, 5);
  let reached = i32x4.splat(0);
  for (let at = last - 8; at + 8 > first; at -= 8) {
    const a = v128.not(v128.load(load<u32>(at) + block));
    const b = v128.not(v128.load(load<u32>(at, 4) + block));
    const toTwos = carryOf(a, b, ones);
    ones = sumOf(a, b, ones);
    const toFours = v128.and(twos, toTwos);
    twos = v128.xor(twos, toTwos);
    const toEights = v128.and(fours, toFours);
    fours = v128.xor(fours, toFours);
    const toSixteens = v128.and(eights, toEights);
    eights = v128.xor(eights, toEights);
    const toThirtyTwos = v128.and(sixteens, toSixteens);
    sixteens = v128.xor(sixteens, toSixteens);
    reached = v128.or(reached, v128.and(thirtyTwos, toThirtyTwos));
    thirtyTwos = v128.or(thirtyTwos, toThirtyTwos);
  }
  return reached;
}

export function canSlice(size: i32, needed: i32): bool {
  return needed > 0 && size >= needed && (size - needed <= MOST_MISSES || needed <= MOST_HITS);
}

/** Writes to `target` the slots that have at least `needed` of the rows of `slot`, and returns how many. */
export function findBySlices(slot: usize, needed: i32, slots: usize, target: usize): usize {
  if (staleCount || !misses) updateIndex();
  const first = query + 16;
  const size = listStamps(slot, first);
  const last = first + (size << 2);
  const allowed = <i32>size - needed;
  const byMisses = allowed <= MOST_MISSES;
  for (let at = query; at < first; at += 4) store<u32>(at, byMisses ? missedByNone : missedByAll);
  for (let at = first; at < last; at += 4) store<u32>(at, misses + load<u32>(at) * rowBytes);
  if (allowed === 1) return listMissingAtMostOne(slots, first, last, target);
  let count: usize = 0;
  for (let block: usize = 0; block << 3 < slots; block += 16) {
    const found = byMisses
      ? missingAtMost(allowed, block, first, last)
      : hittingAtLeast(needed, block, first, last);
    if (v128.any_true(found)) count = listSlots(found, block, target, count);
  }
  return count;
}
