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

/** Scratch space that grows. Memory that it has never used is not touched. */
@unmanaged
export class Buffer {
  start: usize = 0;
  bytes: usize = 0;

  /** The address of at least `bytes`. What it held may be lost. */
  withRoom(bytes: usize): usize {
    return bytes <= this.bytes ? this.start : this.keeping(0, bytes);
  }

  keeping(kept: usize, bytes: usize): usize {
    if (bytes <= this.bytes) return this.start;
    const old = this.start;
    this.bytes = bytes + (bytes < 1 << 22 ? 3 * bytes : bytes >> 1);
    this.start = allocate(this.bytes);
    memory.copy(this.start, old, kept);
    return this.start;
  }
}

export function createBuffer(): Buffer {
  return changetype<Buffer>(allocate(offsetof<Buffer>(), 4));
}
