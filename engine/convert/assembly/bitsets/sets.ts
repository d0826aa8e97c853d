import { allocate } from '../heap';

/** Slot `s` has its zero set in the `stride` bytes from `sets + s * stride`. Only `usedBytes` of them matter. */
export let sets: usize = 0;
export let stride: usize = 0;
export let usedBytes: usize = 0;
/** A multiple of 256. */
export let capacity: usize = 0;

/** The slots whose sets have changed since the index saw them: a flag for each slot, and a list. */
export let isStale: usize = 0;
export let stale: usize = 0;
export let staleCount: usize = 0;

/** Returns whether the tables moved. Every slot is then stale. */
export function reserveSets(slots: usize, stamps: usize): bool {
  usedBytes = ((stamps + 63) >> 6) << 3;
  if (slots <= capacity && usedBytes <= stride) return false;
  const newCapacity = slots <= capacity ? capacity : (2 * slots + 255) & ~255;
  // An odd number of words, so that the sets do not all fall in the same cache sets.
  const newStride = usedBytes <= stride ? stride : max(usedBytes, 2 * stride) | 8;
  const newSets = allocate(newCapacity * newStride);
  isStale = allocate(newCapacity);
  stale = allocate(newCapacity << 2);
  staleCount = 0;
  for (let slot: usize = 0; slot < capacity; slot++) {
    memory.copy(newSets + slot * newStride, sets + slot * stride, stride);
    touch(slot);
  }
  sets = newSets;
  stride = newStride;
  capacity = newCapacity;
  return true;
}

function touch(slot: usize): void {
  if (load<u8>(isStale + slot)) return;
  store<u8>(isStale + slot, 1);
  store<u32>(stale + (staleCount++ << 2), slot);
}

export function forgetStale(): void {
  staleCount = 0;
}

export function insert(slot: usize, stamp: usize): void {
  const byte = sets + slot * stride + (stamp >> 3);
  store<u8>(byte, load<u8>(byte) | (1 << ((<u8>stamp) & 7)));
  touch(slot);
}

export function intersect(slot: usize, first: usize, second: usize): void {
  for (let at: usize = 0; at < usedBytes; at += 8) {
    const shared = load<u64>(sets + first * stride + at) & load<u64>(sets + second * stride + at);
    store<u64>(sets + slot * stride + at, shared);
  }
  touch(slot);
}

export function clear(slot: usize): void {
  for (let at: usize = 0; at < usedBytes; at += 8) store<u64>(sets + slot * stride + at, 0);
  touch(slot);
}

/** Writes the stamps of a slot to `target`, ascending, and returns how many. */
export function listStamps(slot: usize, target: usize): usize {
  let count: usize = 0;
  for (let at: usize = 0; at < usedBytes; at += 8) {
    for (let rest = load<u64>(sets + slot * stride + at); rest; rest &= rest - 1) {
      store<u32>(target + (count++ << 2), (at << 3) + <usize>ctz(rest));
    }
  }
  return count;
}
