import { PlainBitsets, type Bitsets } from './bitsets.ts';
import type { IntList } from './buffers.ts';
import { BITSETS_BINARY } from './simd-binary.generated.ts';
import { asLimit, instancesOf, type Global, type Heap } from './webassembly.ts';

interface Exports extends Heap, Pick<Bitsets, 'insert' | 'intersect' | 'clear'> {
  readonly signs: Global;
  readonly result: Global;
  readonly work: Global;
  /** Nonzero if the tables moved. */
  reserve(slots: number, stamps: number): number;
  setSlotCount(count: number): void;
  read(slot: number): number;
  neighbours(slot: number, wanted: number, needed: number): number;
}

const instantiate = instancesOf(BITSETS_BINARY);

/** Bitsets in WebAssembly: see ../assembly/bitsets. */
export class SimdBitsets implements Bitsets {
  private readonly wasm = instantiate() as Exports;
  private result: Int32Array = new Int32Array(0);
  private signs: Int8Array = new Int8Array(0);
  readonly insert = this.wasm.insert;
  readonly intersect = this.wasm.intersect;
  readonly clear = this.wasm.clear;

  get work(): number {
    return this.wasm.work.value;
  }

  get bytes(): number {
    return this.wasm.bytesInUse();
  }

  reserve(slots: number, stamps: number): void {
    try {
      if (this.wasm.reserve(slots, stamps)) this.renewViews();
    } catch (error) {
      throw asLimit(error);
    }
  }

  read(slot: number): Int32Array {
    return this.resultView().subarray(0, this.wasm.read(slot));
  }

  setSigns(signs: Int8Array): void {
    if (this.signs.length === 0) this.renewViews();
    this.signs.set(signs);
    this.wasm.setSlotCount(signs.length);
  }

  findNeighbours(slot: number, wanted: number, needed: number, found: IntList): void {
    let count: number;
    try {
      count = this.wasm.neighbours(slot, wanted, needed);
    } catch (error) {
      throw asLimit(error);
    }
    const result = this.resultView();
    for (let k = 0; k < count; k++) found.push(result[k]);
  }

  private resultView(): Int32Array {
    if (this.result.length === 0) this.renewViews();
    return this.result;
  }

  private renewViews(): void {
    this.result = new Int32Array(this.wasm.memory.buffer, this.wasm.result.value >>> 0);
    this.signs = new Int8Array(this.wasm.memory.buffer, this.wasm.signs.value >>> 0);
  }
}

/** The plain search serves a host that lacks WebAssembly or its SIMD, or whose policy forbids it. */
export function createBitsets(): Bitsets {
  try {
    return new SimdBitsets();
  } catch {
    return new PlainBitsets();
  }
}
