// The `Bitsets` of ../../kernel/bitsets.ts in AssemblyScript, for SIMD and 64-bit popcount.
//
// A search keeps to the rays near the cut, its members (focus.ts). For each ray on one side it lists the members
// that share D - 2 rows with it (sliced.ts), and of those keeps the ones that no other covers (covers.ts). For a
// ray with very many rows the list would be long, and elimination.ts does both at once.
import * as cost from '../costs';
import { createBuffer } from '../heap';
import { findByCovers, steps } from './covers';
import { findByElimination, rounds } from './elimination';
import { cluster, focusOn, keepNear, offsets, offsetsEnd, sizeOf } from './focus';
import { insert, intersect, listStamps, longestList, reserveSets, setOf, usedBytes } from './sets';
import { findBySlices, MAX_MISSES } from './sliced';
import { listRows, transpose } from './transpose';

export { allocate, bytesInUse } from '../heap';
export { insert } from './sets';

/** Transposing pays for at least this many rays in question, among this many members. */
const MANY_QUESTIONS: usize = 4;
const MANY_MEMBERS: usize = 96;
/** Sorting the members pays for this many rays in question. */
const WORTH_CLUSTERING: usize = 256;

const INBOX = createBuffer();
const LISTS = createBuffer();
const ROWS = createBuffer();
const EDGES = createBuffer();

/** In rough nanoseconds. */
let work: f64 = 0;

// Each list has room for all the slots.
let negative: usize = 0;
let negativeEnd: usize = 0;
let tight: usize = 0;
let tightEnd: usize = 0;
let positive: usize = 0;
let positiveEnd: usize = 0;
let members: usize = 0;
let candidates: usize = 0;
let adjacent: usize = 0;
let edgeBytes: usize = 0;
/** The start and end of `negative`, `tight` and the edges, for the host to read. */
const RANGES = memory.data(6 << 2, 4);

export function workDone(): f64 {
  return work;
}

export function reserve(slots: usize, stamps: usize): void {
  reserveSets(max<usize>(slots, 1), max<usize>(stamps, 1));
}

/** Room for the host to write the argument of the next call. */
export function inbox(count: usize, itemBytes: usize): usize {
  return INBOX.withRoom(count, itemBytes);
}

/** Leaves the stamps in the inbox, and returns how many. */
export function read(slot: usize): usize {
  return listStamps(slot, INBOX.withRoom(longestList(), 4));
}

function classify(signs: usize, slots: usize): void {
  const start = LISTS.withRoom(slots + 1, 24);
  const room = (LISTS.bytes / 24) << 2;
  let below = (negative = start);
  let on = (tight = start + room);
  let above = (positive = start + 2 * room);
  members = start + 3 * room;
  candidates = start + 4 * room;
  adjacent = start + 5 * room;
  // Signs come in no pattern, so the loop has no branch to mispredict.
  for (let slot: usize = 0; slot < slots; slot++) {
    const sign = load<i8>(signs + slot);
    store<u32>(below, slot);
    store<u32>(on, slot);
    store<u32>(above, slot);
    below += usize(sign === -1) << 2;
    on += usize(sign === 0) << 2;
    above += usize(sign === 1) << 2;
  }
  negativeEnd = below;
  tightEnd = on;
  positiveEnd = above;
  edgeBytes = 0;
}

function addEdges(slot: usize, end: usize, slotFirst: bool): void {
  const edges = edgeBytes >> 3;
  let edge = EDGES.keeping(edges, edges + ((end - adjacent) >> 2), 8) + edgeBytes;
  for (let item = adjacent; item < end; item += 4) {
    const other = <usize>load<u32>(item);
    store<u32>(edge, select(slot, other, slotFirst));
    store<u32>(edge, select(other, slot, slotFirst), 4);
    edge += other === slot ? 0 : 8;
  }
  edgeBytes = edge - EDGES.start;
}

function sift(slot: usize, start: usize, wantedEnd: usize, end: usize): usize {
  const found = findByCovers(slot, start, wantedEnd, end, adjacent);
  work += <f64>cost.SIFTED_BYTE * <f64>(end - start) + <f64>steps;
  return found;
}

/** Lists in `adjacent` the neighbours of the slot at `item` among the wanted members, and returns the end. */
function searchPlainly(item: usize, wantedEnd: usize, end: usize, needed: i32): usize {
  focusOn(item, item + 4);
  const middle = keepNear(members, wantedEnd, needed, candidates);
  work += <f64>(cost.SEARCH + end - members + usedBytes);
  return middle === candidates
    ? adjacent
    : sift(load<u32>(item), candidates, middle, keepNear(wantedEnd, end, needed, middle));
}

/** The same, once the members are transposed. */
function searchBySlices(item: usize, wanted: usize, count: usize, needed: i32): usize {
  const slot = <usize>load<u32>(item);
  const size = sizeOf(slot);
  const allowed = <i32>size - needed;
  if (allowed > MAX_MISSES) {
    const found = findByElimination(members, (item - members) >> 2, wanted, count, adjacent);
    work += <f64>rounds * <f64>(cost.ELIMINATION_ROW * size + count / cost.MEMBERS_ELIMINATED_PER_NS);
    return found;
  }
  const rows = ROWS.withRoom(size + 7, 4) + 16;
  const rowsEnd = listRows(setOf(slot), setOf(slot), true, rows);
  work +=
    <f64>cost.SEARCH + (<f64>(allowed > 1 ? count : wanted / 3) * <f64>size) / <f64>cost.BITS_SLICED_PER_NS;
  // All that a simple ray shares D - 2 rows with are its neighbours.
  if (allowed <= 1) return findBySlices(rows, rowsEnd, allowed, members, 0, wanted, adjacent);
  const middle = findBySlices(rows, rowsEnd, allowed, members, 0, wanted, candidates);
  if (middle === candidates) return adjacent;
  return sift(slot, candidates, middle, findBySlices(rows, rowsEnd, allowed, members, wanted, count, middle));
}

/** Finds the edges from the members in a range, which are in focus, to those before `wantedEnd`. */
function search(
  start: usize,
  end: usize,
  wantedEnd: usize,
  membersEnd: usize,
  needed: i32,
  slotFirst: bool,
): void {
  const wanted = (wantedEnd - members) >> 2;
  const count = (membersEnd - members) >> 2;
  const sliced = (end - start) >> 2 >= MANY_QUESTIONS && count >= MANY_MEMBERS;
  if (sliced) {
    transpose(members, count);
    work += <f64>count * <f64>(offsetsEnd - offsets);
  }
  for (let item = start; item < end; item += 4) {
    const slot = <usize>load<u32>(item);
    const found = sliced
      ? searchBySlices(item, wanted, count, needed)
      : searchPlainly(item, wantedEnd, membersEnd, needed);
    addEdges(slot, found, slotFirst);
  }
}

function report(): usize {
  store<u32>(RANGES, negative);
  store<u32>(RANGES, negativeEnd, 4);
  store<u32>(RANGES, tight, 8);
  store<u32>(RANGES, tightEnd, 12);
  store<u32>(RANGES, EDGES.start, 16);
  store<u32>(RANGES, EDGES.start + edgeBytes, 20);
  return RANGES;
}

/** Takes one sign a slot from the inbox. Asks from the side of the row that has fewer rays. */
export function findCut(slots: usize, needed: i32): usize {
  classify(INBOX.start, slots);
  if (negativeEnd === negative || positiveEnd === positive) return report();
  const fromBelow = negativeEnd - negative <= positiveEnd - positive;
  const start = fromBelow ? negative : positive;
  const end = fromBelow ? negativeEnd : positiveEnd;
  focusOn(start, end);
  work += <f64>slots * <f64>(cost.CLASSIFIED_SLOT + ((offsetsEnd - offsets) >> 1));
  // The members are the other side, then the side that asks, then the tight rays.
  const wantedEnd = fromBelow
    ? keepNear(positive, positiveEnd, needed, members)
    : keepNear(negative, negativeEnd, needed, members);
  const askingEnd = keepNear(start, end, needed, wantedEnd);
  const membersEnd = keepNear(tight, tightEnd, needed, askingEnd);
  if ((askingEnd - wantedEnd) >> 2 >= WORTH_CLUSTERING) {
    cluster(members, wantedEnd, candidates);
    cluster(wantedEnd, askingEnd, candidates);
    cluster(askingEnd, membersEnd, candidates);
  }
  search(wantedEnd, askingEnd, wantedEnd, membersEnd, needed, fromBelow);
  return report();
}

/** Takes the new ray of each edge from the inbox. */
export function applyCut(stamp: usize): void {
  for (let at: usize = 0; at < edgeBytes; at += 8) {
    const born = <usize>load<u32>(INBOX.start + (at >> 1));
    intersect(born, load<u32>(EDGES.start + at), load<u32>(EDGES.start + at, 4));
    insert(born, stamp);
  }
  for (let item = tight; item < tightEnd; item += 4) insert(load<u32>(item), stamp);
}

/** Finds every edge, from both ends, among slots that have sign 0 in the inbox. */
export function findAllEdges(slots: usize, needed: i32): usize {
  classify(INBOX.start, slots);
  focusOn(tight, tightEnd);
  const end = keepNear(tight, tightEnd, needed, members);
  search(members, end, end, end, needed, true);
  return report();
}
