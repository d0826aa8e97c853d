// The two steps of a counting sort. A bucket is a u32: first its size in bytes, and then where its next item goes.

/** Adds to a bucket, and returns what it held. */
export function advance(bucket: usize, step: usize): usize {
  const held = load<u32>(bucket);
  store<u32>(bucket, held + step);
  return held;
}

/** Turns the sizes of `count` buckets, `stride` bytes apart, into consecutive places from `target` on. */
export function layOut(first: usize, count: usize, stride: isize, target: usize): void {
  for (let bucket = first; count > 0; count--, bucket += stride) {
    const size = load<u32>(bucket);
    store<u32>(bucket, target);
    target += size;
  }
}
