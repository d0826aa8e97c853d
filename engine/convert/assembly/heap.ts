let top: usize = (__heap_base + 63) & ~63;

/** Zeroed memory. Nothing is given back: tables grow geometrically, and a run drops its instance. */
export function allocate(bytes: usize, alignment: usize = 64): usize {
  const start = (top + alignment - 1) & ~(alignment - 1);
  const end = start + bytes;
  const missing = <i32>(end >> 16) + 1 - memory.size();
  if (start < top || end < start) unreachable();
  // Growing is slow, and pages that are never written cost nothing.
  if (missing > 0 && memory.grow(missing + min(memory.size() + 16, 1024)) < 0 && memory.grow(missing) < 0) {
    unreachable();
  }
  top = end;
  return start;
}

export function bytesInUse(): f64 {
  return <f64>top;
}
