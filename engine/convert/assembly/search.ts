// The `Bitsets` of ../kernel/bitsets.ts in AssemblyScript, for SIMD and 64-bit popcount.
import { allocate } from './heap';
import { capacity, listStamps, reserveSets, sets, stride, usedBytes } from './sets';
import { canSlice, discardIndex, findBySlices } from './sliced';

export { clear, insert, intersect } from './sets';

const VACANT: i32 = 2;

/** The caller writes one sign a slot here. */
export let signs: usize = 0;
/** Where `read` and `neighbours` leave their lists. */
export let result: usize = 0;
export let work: f64 = 0;

let slots: usize = 0;
let candidates: usize = 0;
/** For each candidate, the words that it shares with the ray in question, folded into one. */
let signatures: usize = 0;
/** The neighbours met so far, on any side, with their signatures. */
let maximal: usize = 0;
let maximalSignatures: usize = 0;
/** The set of the ray in question is `own`. Its nonzero words lie in the `span` bytes from offset `low`. */
let own: usize = 0;
let low: usize = 0;
let span: usize = 0;
/** The offsets of those `ownWords` words, fullest first. The first `foldedWords` make the signatures. */
let fullest: usize = 0;
let ownWords: usize = 0;
let foldedWords: usize = 0;

export function reserve(slotCount: usize, stamps: usize): void {
  if (!reserveSets(max<usize>(slotCount, 1), max<usize>(stamps, 1))) return;
  discardIndex();
  signs = allocate(capacity);
  result = allocate(max(capacity, stride << 3) << 2);
  candidates = allocate(capacity << 2);
  signatures = allocate(capacity << 3);
  maximal = allocate(capacity << 2);
  maximalSignatures = allocate(capacity << 3);
  fullest = allocate(stride);
}

export function setSlotCount(count: usize): void {
  slots = count;
}

export function read(slot: usize): usize {
  return listStamps(slot, result);
}

/** Returns the size of the zero set. */
function loadOwn(slot: usize): i32 {
  own = sets + slot * stride;
  let size = 0;
  low = span = foldedWords = 0;
  for (let at: usize = 0; at < usedBytes; at += 8) {
    const bits = <i32>popcnt(load<u64>(own + at));
    if (bits === 0) continue;
    if (size === 0) low = at;
    span = at + 8 - low;
    size += bits;
    let place = foldedWords++;
    for (
      ;
      place > 0 && <i32>popcnt(load<u64>(own + load<u32>(fullest + (place << 2) - 4))) <= bits;
      place--
    ) {
      store<u32>(fullest + (place << 2), load<u32>(fullest + (place << 2) - 4));
    }
    store<u32>(fullest + (place << 2), at);
  }
  ownWords = foldedWords;
  // A signature with more than one row to a bit soon has every bit set.
  for (let folded = size; foldedWords > 1 && folded > 64;) {
    folded -= <i32>popcnt(load<u64>(own + load<u32>(fullest + (--foldedWords << 2))));
  }
  return size;
}

function sharesEnough(set: usize, ownSet: usize, offsets: usize, end: usize, needed: i32): bool {
  let size = 0;
  for (let k = offsets; k < end && size < needed; k += 4) {
    const at = load<u32>(k);
    size += <i32>popcnt(load<u64>(ownSet + at) & load<u64>(set + at));
  }
  return size >= needed;
}

function findByCounting(needed: i32): usize {
  let count: usize = 0;
  const end = fullest + (ownWords << 2);
  for (let slot: usize = 0; slot < slots; slot++) {
    if (load<i8>(signs + slot) === VACANT) continue;
    store<u32>(candidates + (count << 2), slot);
    count += <usize>sharesEnough(sets + slot * stride, own, fullest, end, needed);
  }
  return count;
}

/** Takes `slot` itself off the list. A subset has a subset's signature, and for one word the converse holds. */
function sign(slot: usize, found: usize): usize {
  const list = candidates;
  const marks = signatures;
  const ownSet = own;
  const offsets = fullest;
  const end = offsets + (foldedWords << 2);
  let count: usize = 0;
  for (let i: usize = 0; i < found; i++) {
    const other = <usize>load<u32>(list + (i << 2));
    const set = sets + other * stride;
    let signature: u64 = 0;
    for (let k = offsets; k < end; k += 4) {
      signature = rotl(signature, 23) | (load<u64>(ownSet + load<u32>(k)) & load<u64>(set + load<u32>(k)));
    }
    store<u32>(list + (count << 2), other);
    store<u64>(marks + (count << 3), signature);
    count += <usize>(other !== slot);
  }
  return count;
}

/** Whether `cover` has all that `slot` shares with the ray in question. */
function covers(cover: usize, slot: usize): bool {
  if (span <= 8) return true;
  const ownSet = own + low;
  const part = sets + slot * stride + low;
  const whole = sets + cover * stride + low;
  let at = span;
  for (; at >= 16; at -= 16) {
    const shared = v128.and(v128.load(ownSet + at - 16), v128.load(part + at - 16));
    if (v128.any_true(v128.andnot(shared, v128.load(whole + at - 16)))) return false;
  }
  return at === 0 || (load<u64>(ownSet) & load<u64>(part) & ~load<u64>(whole)) === 0;
}

/** The first place from `from` on in a list whose slot, not `slot` itself, covers `slot`; or `count`. */
function findCover(list: usize, marks: usize, from: usize, count: usize, slot: usize, signature: u64): usize {
  for (let i = from; i < count; i++) {
    if (signature & ~load<u64>(marks + (i << 3))) continue;
    const other = <usize>load<u32>(list + (i << 2));
    if (other !== slot && covers(other, slot)) return i;
  }
  return count;
}

/**
 * A candidate is adjacent when no other covers it. One that is covered climbs to its cover, and so on along
 * the list, which ends at a true neighbour. Those are few and cover most candidates, so they are tried first.
 */
export function neighbours(slot: usize, wanted: i32, needed: i32): usize {
  const size = loadOwn(slot);
  const sliced = slots > 96 && canSlice(size, needed);
  const found = sliced ? findBySlices(slot, needed, slots, candidates) : findByCounting(needed);
  const count = sign(slot, found);
  let adjacent: usize = 0;
  let known: usize = 0;
  let steps: usize = 0;
  for (let i: usize = 0; i < count; i++) {
    const candidate = <usize>load<u32>(candidates + (i << 2));
    if (load<i8>(signs + candidate) !== wanted) continue;
    let top = candidate;
    let signature = load<u64>(signatures + (i << 3));
    const cover = findCover(maximal, maximalSignatures, 0, known, top, signature);
    steps += cover + 4;
    if (cover < known) continue;
    for (
      let at: usize = 0;
      (at = findCover(candidates, signatures, at, count, top, signature)) < count;
      at++
    ) {
      top = load<u32>(candidates + (at << 2));
      signature = load<u64>(signatures + (at << 3));
    }
    steps += count;
    if (top === candidate) store<u32>(result + (adjacent++ << 2), candidate);
    store<u32>(maximal + (known << 2), top);
    store<u64>(maximalSignatures + (known++ << 3), signature);
  }
  work += <f64>(100 + (sliced ? (slots * size) / 256 : 4 * slots) + 4 * count + (span > 8 ? 2 : 1) * steps);
  return adjacent;
}
