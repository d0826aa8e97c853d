import { IntList, withRoom } from './buffers.ts';

/**
 * The rays that may be adjacent to one ray u, each with the zero set that it shares with u, as a bitset.
 *
 * The combinatorial test: v is adjacent to u exactly when no other candidate shares strictly more. Otherwise
 * the least face through u and v is not an edge, and an edge of that face at u has a larger zero set.
 */
export class Candidates {
  /** Candidate `k` shares `shared[k * words ..]`. */
  shared: Int32Array = new Int32Array(64);
  private words = 0;
  private readonly slots = new IntList();
  private readonly sizes = new IntList();
  private readonly maximal = new IntList();
  private readonly bySize: number[] = [];

  get length(): number {
    return this.slots.length;
  }

  reset(words: number): void {
    this.words = words;
    this.slots.clear();
    this.sizes.clear();
  }

  /** Returns where the caller writes the bitset, in `shared`. It starts empty. */
  add(slot: number, size: number): number {
    const offset = this.slots.length * this.words;
    this.slots.push(slot);
    this.sizes.push(size);
    this.shared = withRoom(this.shared, offset + this.words);
    for (let w = 0; w < this.words; w++) this.shared[offset + w] = 0;
    return offset;
  }

  /** Fills `adjacent`. Largest first, so that a candidate is tested against neighbours only. */
  keepAdjacent(adjacent: IntList): void {
    const { bySize, maximal } = this;
    const sizes = this.sizes.items;
    bySize.length = 0;
    for (let k = 0; k < this.length; k++) bySize.push(k);
    bySize.sort((a, b) => sizes[b] - sizes[a]);
    maximal.clear();
    adjacent.clear();
    for (const candidate of bySize) {
      if (this.isDominated(candidate)) continue;
      maximal.push(candidate);
      adjacent.push(this.slots.items[candidate]);
    }
  }

  private isDominated(candidate: number): boolean {
    const { shared, words, maximal } = this;
    const sizes = this.sizes.items;
    for (let k = 0; k < maximal.length && sizes[maximal.items[k]] > sizes[candidate]; k++) {
      const other = maximal.items[k];
      let w = 0;
      while (w < words && (shared[candidate * words + w] & ~shared[other * words + w]) === 0) w++;
      if (w === words) return true;
    }
    return false;
  }
}
