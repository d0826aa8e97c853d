import { bitLength } from '../../numbers/integers.ts';

/** A vector with only those entries present that its shadow does not hold exactly. */
export type LongVector = readonly (bigint | undefined)[];

/** The BigInt coordinates of the slots that have any, and an estimate of the memory they take. */
export class LongEntries {
  bytes = 0;
  private readonly vectors: (LongVector | undefined)[] = [];
  private readonly sizes: number[] = [];

  get(slot: number, column: number): bigint | undefined {
    return this.vectors[slot]?.[column];
  }

  /** @param bits about how long the entries are; measured if that is not known */
  set(slot: number, vector: LongVector, bits?: number): void {
    while (this.vectors.length <= slot) {
      this.vectors.push(undefined);
      this.sizes.push(0);
    }
    let size = 32 + 8 * vector.length;
    for (const entry of vector) if (entry !== undefined) size += 24 + ((bits ?? bitLength(entry)) >> 3);
    this.delete(slot);
    this.vectors[slot] = vector;
    this.sizes[slot] = size;
    this.bytes += size;
  }

  delete(slot: number): void {
    this.bytes -= this.sizes[slot];
    this.sizes[slot] = 0;
    this.vectors[slot] = undefined;
  }
}
