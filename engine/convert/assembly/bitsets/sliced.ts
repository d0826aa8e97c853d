// Counts how many of a ray's rows each member misses, for 128 members at once.
import { missedByNone } from './transpose';

/** Misses are counted in four bits. */
export const MAX_MISSES: i32 = 15;

function carryOf(a: v128, b: v128, c: v128): v128 {
  return v128.or(v128.and(a, b), v128.and(v128.xor(a, b), c));
}

function sumOf(a: v128, b: v128, c: v128): v128 {
  return v128.xor(v128.xor(a, b), c);
}

/** The members that are asked about, as places. */
let from: usize = 0;
let to: usize = 0;

function listWord(word: u64, first: usize, members: usize, target: usize): usize {
  for (; word; word &= word - 1) {
    const place = first + <usize>ctz(word);
    if (place < from || place >= to) continue;
    store<u32>(target, load<u32>(members + (place << 2)));
    target += 4;
  }
  return target;
}

function listMembers(found: v128, block: usize, members: usize, target: usize): usize {
  target = inline.always(listWord(i64x2.extract_lane(found, 0), block << 3, members, target));
  return inline.always(listWord(i64x2.extract_lane(found, 1), (block << 3) + 64, members, target));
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
 * The counts are bit-sliced, for the 128 members at byte `block` at once: bit i of `ones`, `twos`, `fours` ... is
 * the counter of member i. The counters start so that they overflow at the threshold. The addresses of the rows
 * lie between `first` and `last`; the latest rows go first, since they tell most about where a ray lies.
 */

/** The search of a simple ray, 256 members at a time: one bit for a first miss, and one for a second. */
function listMissingAtMostOne(first: usize, last: usize, members: usize, target: usize): usize {
  for (let block = (from >> 7) << 4, end = to; block << 3 < end; block += 32) {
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
    target = listMembers(v128.not(twiceLow), block, members, target);
    target = listMembers(v128.not(twiceHigh), block + 16, members, target);
  }
  return target;
}

function missingAtMost(allowed: i32, block: usize, first: usize, last: usize): v128 {
  const start = MAX_MISSES - allowed;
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

/**
 * Appends to `target` the members in the places from `start` to `end` that miss at most `allowed` rows, and returns
 * its new end. The list of rows has room for four more before it.
 */
export function findBySlices(
  first: usize,
  last: usize,
  allowed: i32,
  members: usize,
  start: usize,
  end: usize,
  target: usize,
): usize {
  from = start;
  to = end;
  v128.store(first - 16, i32x4.splat(<i32>missedByNone));
  if (allowed === 1) return listMissingAtMostOne(first, last, members, target);
  for (let block = (start >> 7) << 4; block << 3 < end && allowed >= 0; block += 16) {
    const found = missingAtMost(allowed, block, first, last);
    if (v128.any_true(found)) target = listMembers(found, block, members, target);
  }
  return target;
}
