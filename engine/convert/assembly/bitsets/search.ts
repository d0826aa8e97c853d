// The `Bitsets` of ../../kernel/bitsets.ts in AssemblyScript, for SIMD and 64-bit popcount.
import { allocate } from '../heap';
import { capacity, listStamps, reserveSets, sets, stride, usedBytes } from './sets';
import { canSlice, discardIndex, findBySlices } from './sliced';

export { bytesInUse } from '../heap';
export { clear, insert, intersect } from './sets';

const VACANT: i32 = 2;

const ENDS = memory.data(66 << 2, 4);
/** The covers that have served so far, with their signatures. */
const REMEMBERED: usize = 64;
const COVERS = memory.data((<i32>REMEMBERED) << 2, 4);
const COVER_SIGNATURES = memory.data((<i32>REMEMBERED) << 3, 8);

/** The caller writes one sign a slot here. */
export let signs: usize = 0;
/** Where `read` and `neighbours` leave their lists. */
export let result: usize = 0;
export let work: f64 = 0;

let slots: usize = 0;
let candidates: usize = 0;
/** For each candidate, the words that it shares with the ray in question, folded into one. */
let signatures: usize = 0;
let ranked: usize = 0;
let rankedSignatures: usize = 0;
/** The set of the ray in question is `own`. Its nonzero words lie in the `span` bytes from offset `low`. */
let own: usize = 0;
let low: usize = 0;
let span: usize = 0;
/** The offsets of those `ownWords` words, fullest first. The first `foldedWords` make the signatures. */
let fullest: usize = 0;
let ownWords: usize = 0;
let foldedWords: usize = 0;

export function reserve(slotCount: usize, stamps: usize): bool {
  if (!reserveSets(max<usize>(slotCount, 1), max<usize>(stamps, 1))) return false;
  discardIndex();
  signs = allocate(capacity);
  result = allocate(max(capacity, stride << 3) << 2);
  candidates = allocate(capacity << 2);
  signatures = allocate(capacity << 3);
  ranked = allocate(capacity << 2);
  rankedSignatures = allocate(capacity << 3);
  fullest = allocate(stride);
  return true;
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

/** The first slot in a list, other than `slot` itself, that covers `slot`; or `count`. */
function findCover(list: usize, marks: usize, count: usize, slot: usize, signature: u64): usize {
  for (let i: usize = 0; i < count; i++) {
    if (signature & ~load<u64>(marks + (i << 3))) continue;
    const other = <usize>load<u32>(list + (i << 2));
    if (other !== slot && covers(other, slot)) return i;
  }
  return count;
}

/** A ray's tight rows have rank D - 1. If it shares all but one of them, those have rank D - 2: an edge. */
function sharesAllButOne(slot: usize): bool {
  const set = sets + slot * stride;
  let others = 0;
  for (let at: usize = 0; at < usedBytes && others < 2; at += 8) {
    others += <i32>popcnt(load<u64>(set + at) & ~load<u64>(own + at));
  }
  return others < 2;
}

/** Sorts the candidates into `ranked`, fullest signature first. Those with `n` bits or more end at `ends[n]`. */
function rank(count: usize): void {
  memory.fill(ENDS, 0, 66 << 2);
  for (let i: usize = 0; i < count; i++) {
    const bucket = ENDS + ((<usize>popcnt(load<u64>(signatures + (i << 3)))) << 2);
    store<u32>(bucket, load<u32>(bucket) + 1);
  }
  for (let bits = 64, start: u32 = 0; bits >= 0; bits--) {
    const size = load<u32>(ENDS + (bits << 2));
    store<u32>(ENDS + (bits << 2), start);
    start += size;
  }
  for (let i: usize = 0; i < count; i++) {
    const signature = load<u64>(signatures + (i << 3));
    const bucket = ENDS + ((<usize>popcnt(signature)) << 2);
    const place = <usize>load<u32>(bucket);
    store<u32>(bucket, place + 1);
    store<u32>(ranked + (place << 2), load<u32>(candidates + (i << 2)));
    store<u64>(rankedSignatures + (place << 3), signature);
  }
}

/**
 * A candidate is adjacent when no other covers it. If any does, a true neighbour does, with strictly more rows.
 * A few covers serve for most candidates, so those found so far are tried first.
 */
export function neighbours(slot: usize, wanted: i32, needed: i32): usize {
  const size = loadOwn(slot);
  const sliced = slots > 96 && canSlice(size, needed);
  const count = sign(slot, sliced ? findBySlices(slot, needed, slots, candidates) : findByCounting(needed));
  const isSimple = size === needed + 1;
  // Only a signature that is the whole set must grow with it.
  const moreBits: usize = span <= 8 ? 1 : 0;
  let adjacent: usize = 0;
  let known: usize = 0;
  let steps: usize = 0;
  for (let i: usize = 0; i < count; i++) {
    const candidate = <usize>load<u32>(candidates + (i << 2));
    if (load<i8>(signs + candidate) !== wanted) continue;
    if (!isSimple && !sharesAllButOne(candidate)) {
      if (steps === 0) rank(count);
      const signature = load<u64>(signatures + (i << 3));
      const remembered = findCover(COVERS, COVER_SIGNATURES, known, candidate, signature);
      steps += remembered + 8;
      if (remembered < known) continue;
      const end = <usize>load<u32>(ENDS + ((<usize>popcnt(signature) + moreBits) << 2));
      const cover = findCover(ranked, rankedSignatures, end, candidate, signature);
      steps += cover;
      if (cover < end) {
        if (known === REMEMBERED) continue;
        store<u32>(COVERS + (known << 2), load<u32>(ranked + (cover << 2)));
        store<u64>(COVER_SIGNATURES + (known++ << 3), load<u64>(rankedSignatures + (cover << 3)));
        continue;
      }
    }
    store<u32>(result + (adjacent++ << 2), candidate);
  }
  const counting = sliced ? (slots * min(size, 4 * needed)) / 128 : 4 * slots;
  work += <f64>(150 + counting + 8 * count + (span > 8 ? 2 : 1) * steps);
  return adjacent;
}
