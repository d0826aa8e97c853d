/*
 * The neighbours of a ray u with many rows, which shares enough of them with most members.
 *
 * A member v is adjacent to u unless another covers it: has all the rows that v shares with u. Whatever covers
 * v covers many more, so each cover that is found strikes out all that it covers, and few need a search.
 */
import { Buffer, createBuffer } from '../heap';
import { setOf, usedBytes } from './sets';
import { BLOCK, listRows } from './transpose';

const ROWS = createBuffer();
const PENDING = createBuffer();
const RIVALS = createBuffer();

export let rounds: usize = 0;

/** One bit for each of the first `count` members, in room for `bytes`. */
function firstMembers(buffer: Buffer, count: usize, bytes: usize): usize {
  const bits = buffer.withRoom(bytes + 8);
  for (let at: usize = 0; at < bytes; at += 8) store<u64>(bits + at, at < count >> 3 ? -1 : 0);
  store<u64>(bits + ((count >> 6) << 3), ((<u64>1) << count) - 1);
  return bits;
}

function flip(bits: usize, place: usize): void {
  const word = bits + ((place >> 6) << 3);
  store<u64>(word, load<u64>(word) ^ ((<u64>1) << place));
}

function firstOf(bits: v128, block: usize): usize {
  const low = i64x2.extract_lane(bits, 0);
  return (block << 3) + <usize>(low ? ctz(low) : 64 + ctz(i64x2.extract_lane(bits, 1)));
}

/** Those of `bits` that have all the rows of a list. */
function havingAll(bits: v128, block: usize, start: usize, end: usize): v128 {
  for (; end > start && v128.any_true(bits); end -= 4) bits = v128.andnot(bits, v128.load(load<u32>(end - 4) + block));
  return bits;
}

/** Those of `bits` that have none. */
function havingNone(bits: v128, block: usize, start: usize, end: usize): v128 {
  for (; end > start && v128.any_true(bits); end -= 4) bits = v128.and(bits, v128.load(load<u32>(end - 4) + block));
  return bits;
}

/** Of `bits`, one that none of the others covers. The list is cut down to the rows that it misses. */
function keepFullest(bits: v128, block: usize, start: usize, end: usize): v128 {
  missedEnd = start;
  let kept = start;
  for (let row = start; row < end; row += 4) {
    const having = v128.andnot(bits, v128.load(load<u32>(row) + block));
    store<u32>(kept, load<u32>(row));
    if (v128.any_true(having)) bits = having;
    else kept += 4;
  }
  missedEnd = kept;
  return bits;
}
let missedEnd: usize = 0;

/** Appends to `target` those of the first `wanted` members that are adjacent to `slot`, and returns its new end. */
export function findByElimination(slot: usize, members: usize, wanted: usize, count: usize, target: usize): usize {
  const own = setOf(slot);
  const bytes = ((count + 127) >> 7) * BLOCK;
  const wantedBytes = ((wanted + 127) >> 7) * BLOCK;
  const rows = ROWS.withRoom(usedBytes << 5);
  const pending = firstMembers(PENDING, wanted, wantedBytes);
  const rivals = firstMembers(RIVALS, count, bytes);
  // No other ray has all the rows of `slot`.
  const all = listRows(own, own, true, rows);
  for (let block: usize = 0; block < bytes; block += BLOCK) {
    const itself = havingAll(v128.load(rivals + block), block, rows, all);
    v128.store(rivals + block, v128.andnot(v128.load(rivals + block), itself));
    if (block < wantedBytes) v128.store(pending + block, v128.andnot(v128.load(pending + block), itself));
  }
  rounds = 0;
  for (let next: usize = 0; next < wantedBytes; ) {
    if (!v128.any_true(v128.load(pending + next))) {
      next += BLOCK;
      continue;
    }
    rounds++;
    const place = firstOf(v128.load(pending + next), next);
    const candidate = <usize>load<u32>(members + (place << 2));
    flip(pending, place);
    flip(rivals, place);
    const shared = listRows(own, setOf(candidate), true, rows);
    let block = bytes;
    let covers = i32x4.splat(0);
    while (block > 0 && !v128.any_true(covers)) {
      block -= BLOCK;
      covers = havingAll(v128.load(rivals + block), block, rows, shared);
    }
    let missed = listRows(own, setOf(candidate), false, rows);
    let cover = place;
    if (v128.any_true(covers)) {
      cover = firstOf(keepFullest(covers, block, rows, missed), block);
      missed = missedEnd;
    } else {
      flip(rivals, place);
      store<u32>(target, candidate);
      target += 4;
    }
    const word = pending + ((cover >> 6) << 3);
    const spared = cover < wanted ? load<u64>(word) & ((<u64>1) << cover) : 0;
    for (let at = next; at < wantedBytes; at += BLOCK) {
      const bits = v128.load(pending + at);
      v128.store(pending + at, v128.andnot(bits, havingNone(bits, at, rows, missed)));
    }
    if (spared) flip(pending, cover);
  }
  return target;
}
