import { FacetryError } from '../../errors.ts';
import { PlainBitsets, type Bitsets } from './bitsets.ts';
import { SIMD_BINARY } from './simd-binary.generated.ts';

interface Exports extends Pick<Bitsets, 'reserve' | 'insert' | 'intersect' | 'clear'> {
  readonly memory: { readonly buffer: ArrayBuffer };
  readonly signs: { readonly value: number };
  readonly result: { readonly value: number };
  readonly work: { readonly value: number };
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
      this.wasm.reserve(slots, stamps);
    } catch {
      throw outOfMemory();
    }
    this.result = new Int32Array(this.wasm.memory.buffer, this.wasm.result.value);
  }

  read(slot: number): Int32Array {
    return this.resultOfLength(this.wasm.read(slot));
  }

  setSigns(signs: Int8Array): void {
    new Int8Array(this.wasm.memory.buffer).set(signs, this.wasm.signs.value);
    this.wasm.setSlotCount(signs.length);
  }

  neighbours(slot: number, wanted: number, needed: number): Int32Array {
    try {
      return this.resultOfLength(this.wasm.neighbours(slot, wanted, needed));
    } catch {
      throw outOfMemory();
    }
  }

  /** Growing the memory detaches every view of it. */
  private resultOfLength(length: number): Int32Array {
    if (this.result.length === 0)
      this.result = new Int32Array(this.wasm.memory.buffer, this.wasm.result.value);
    return this.result.subarray(0, length);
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
