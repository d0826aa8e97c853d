import { checkLength, IntList, withRoom } from './buffers.ts';
import { Candidates } from './candidates.ts';
import * as cost from './costs.ts';
import { VACANT } from './rays.ts';
import type { Cut } from './skeleton.ts';

/** Zero sets as bitsets, and the search for adjacent pairs among them. */
export interface Bitsets {
  /** Makes room for this many slots and stamps. */
  reserve(slots: number, stamps: number): void;
  insert(slot: number, stamp: number): void;
  /** Ascending stamps. Valid until the next call. */
  read(slot: number): Int32Array;
  /**
   * Fills in all of `cut` but `born`, from the sign of each slot or VACANT. An edge has at least `needed` tight rows.
   */
  findCut(signs: Int8Array, needed: number, cut: Cut): void;
  /** For the cut that was found last. */
  applyCut(cut: Cut, stamp: number): void;
  /** Every edge among the first `slots` rays, once from each end, as pairs. */
  findAllEdges(slots: number, needed: number, edges: IntList): void;
  readonly work: number;
  readonly bytes: number;
}

/** What the sets alone take. It is quadratic where nearly every row is a facet and cuts few rays, as in a polygon. */
export function bitsetBytes(slots: number, stamps: number): number {
  return (slots * stamps) / 8;
}

function popcount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The plain statement of the search: count what each ray shares, then apply the combinatorial test. */
export class PlainBitsets implements Bitsets {
  work = 0;
  private bits: Int32Array = new Int32Array(0);
  private words = 1;
  private readonly candidates = new Candidates();
  private readonly adjacent = new IntList();
  private readonly stamps = new IntList();

  get bytes(): number {
    return this.bits.byteLength;
  }

  reserve(slots: number, stamps: number): void {
    if (stamps > 32 * this.words) {
      const words = Math.ceil(stamps / 24);
      const wider = new Int32Array(checkLength(slots * words));
      for (let slot = 0; slot < slots; slot++) {
        wider.set(this.bits.subarray(slot * this.words, (slot + 1) * this.words), slot * words);
      }
      [this.bits, this.words] = [wider, words];
    }
    this.bits = withRoom(this.bits, slots * this.words);
  }

  insert(slot: number, stamp: number): void {
    this.bits[slot * this.words + (stamp >> 5)] |= 1 << stamp;
  }

  read(slot: number): Int32Array {
    this.stamps.clear();
    for (let w = 0; w < this.words; w++) {
      for (let rest = this.bits[slot * this.words + w]; rest !== 0; rest &= rest - 1) {
        this.stamps.push(32 * w + 31 - Math.clz32(rest & -rest));
      }
    }
    return this.stamps.view();
  }

  findCut(signs: Int8Array, needed: number, { negative, tight, edges }: Cut): void {
    signs.forEach((sign, slot) => (sign < 0 ? negative : sign === 0 ? tight : undefined)?.push(slot));
    for (const slot of negative.view()) {
      for (const other of this.neighbours(slot, signs, needed)) {
        if (signs[other] !== 1) continue;
        edges.push(slot);
        edges.push(other);
      }
    }
  }

  applyCut({ tight, edges, born }: Cut, stamp: number): void {
    born.view().forEach((slot, k) => {
      this.writeShared(edges.items[2 * k], edges.items[2 * k + 1], this.bits, slot * this.words);
      this.insert(slot, stamp);
    });
    for (const slot of tight.view()) this.insert(slot, stamp);
  }

  findAllEdges(slots: number, needed: number, edges: IntList): void {
    const signs = new Int8Array(slots);
    for (let slot = 0; slot < slots; slot++) {
      for (const other of this.neighbours(slot, signs, needed)) {
        edges.push(slot);
        edges.push(other);
      }
    }
  }

  private neighbours(slot: number, signs: Int8Array, needed: number): Int32Array {
    const { bits, words, candidates, adjacent } = this;
    candidates.reset(words);
    for (let other = 0; other < signs.length; other++) {
      let size = 0;
      for (let w = 0; w < words; w++) size += popcount(bits[slot * words + w] & bits[other * words + w]);
      if (size < needed || other === slot || signs[other] === VACANT) continue;
      const offset = candidates.add(other, size);
      this.writeShared(slot, other, candidates.shared, offset);
    }
    this.work += cost.bitsetSearch(signs.length, words, candidates.length);
    candidates.keepAdjacent(adjacent);
    return adjacent.view();
  }

  private writeShared(first: number, second: number, target: Int32Array, offset: number): void {
    const { bits, words } = this;
    for (let w = 0; w < words; w++) target[offset + w] = bits[first * words + w] & bits[second * words + w];
  }
}
