import { FacetryError } from '../../errors.ts';
import { PlainBitsets, type Bitsets } from './bitsets.ts';
import type { IntList } from './buffers.ts';
import { SIMD_BINARY } from './simd-binary.generated.ts';

interface Exports extends Pick<Bitsets, 'insert' | 'intersect' | 'clear'> {
  readonly memory: { readonly buffer: ArrayBuffer };
  readonly signs: { readonly value: number };
  readonly result: { readonly value: number };
  readonly work: { readonly value: number };
  /** Nonzero if the tables moved. */
  reserve(slots: number, stamps: number): number;
  setSlotCount(count: number): void;
  read(slot: number): number;
  neighbours(slot: number, wanted: number, needed: number): number;
}

/** The little that is needed of a global which is in neither the language's types nor every host. */
declare const WebAssembly: {
  readonly Module: new (bytes: Uint8Array) => object;
  readonly Instance: new (module: object) => { readonly exports: Exports };
};

let compiled: object | undefined;

/** The module traps only when its memory cannot grow. */
function outOfMemory(): FacetryError {
  return new FacetryError('limit', 'The conversion needs more memory than WebAssembly can have here.');
}

/** Bitsets in WebAssembly: see ../assembly. */
export class SimdBitsets implements Bitsets {
  private readonly wasm = new WebAssembly.Instance(
    (compiled ??= new WebAssembly.Module(Uint8Array.from(SIMD_BINARY))),
  ).exports;
  private result: Int32Array = new Int32Array(0);
  private signs: Int8Array = new Int8Array(0);
  readonly insert = this.wasm.insert;
  readonly intersect = this.wasm.intersect;
  readonly clear = this.wasm.clear;

  get work(): number {
    return this.wasm.work.value;
  }

  get bytes(): number {
    return this.wasm.memory.buffer.byteLength;
  }

  reserve(slots: number, stamps: number): void {
    try {
      if (this.wasm.reserve(slots, stamps)) this.renewViews();
    } catch {
      throw outOfMemory();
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
    } catch {
      throw outOfMemory();
    }
    const result = this.resultView();
    for (let k = 0; k < count; k++) found.push(result[k]);
  }

  /** Growing the memory detaches every view of it. */
  private resultView(): Int32Array {
    if (this.result.length === 0) this.renewViews();
    return this.result;
  }

  private renewViews(): void {
    this.result = new Int32Array(this.wasm.memory.buffer, this.wasm.result.value);
    this.signs = new Int8Array(this.wasm.memory.buffer, this.wasm.signs.value);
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
