let top: usize = (__heap_base + 63) & ~63;

/** Zeroed memory on a cache line. Nothing is freed: tables grow geometrically, and a run drops its instance. */
export function allocate(bytes: usize): usize {
  const start = top;
  top = (top + bytes + 63) & ~63;
  const missing = <i32>(top >> 16) + 1 - memory.size();
  if (top < start || (missing > 0 && memory.grow(missing) < 0)) unreachable();
  return start;
}
