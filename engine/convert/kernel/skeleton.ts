import { IntList } from './buffers.ts';

/**
 * What one row does to the cone.
 *
 *        +  o-------o  +        kept
 *           |        \
 *     ------*---------o------   the row:  * is born on a cut edge,  o is tight
 *           |        /
 *        -  o-------o  -        cut off
 */
export class Cut {
  readonly negative = new IntList();
  readonly tight = new IntList();
  /** The cut edges, each as its negative end and then its positive end. */
  readonly edges = new IntList();
  /** One new ray for each cut edge. */
  readonly born = new IntList();

  clear(): void {
    this.negative.clear();
    this.tight.clear();
    this.edges.clear();
    this.born.clear();
  }
}

/** What a skeleton starts from: the number of stamps so far, and the ascending stamps of each ray. */
export interface ZeroSets {
  readonly stamps: number;
  of(slot: number): Int32Array | readonly number[];
}

/**
 * The combinatorial side of the method: each ray's zero set, and which edges a row cuts.
 *
 * Zero sets name only rows that cut something, by their stamp: 0 for the first such row, 1 for the next. The
 * other rows are redundant, and adjacency is the same without them.
 */
export interface Skeleton {
  /** Selects the row and fills in all of `cut` but `born`. If no ray is negative, the rest need not be filled. */
  findCut(row: number, cut: Cut): void;
  /** About how many edges the row cuts, from a sample, where finding them all could take long. */
  sampleCut?(row: number): number;
  applyCut(cut: Cut, stamp: number): void;
  /** Ascending stamps. Valid until the next call. */
  zeroSet(slot: number): Int32Array;
  /** In rough nanoseconds, like `Rays.work`. */
  readonly work: number;
  readonly bytes: number;
}
