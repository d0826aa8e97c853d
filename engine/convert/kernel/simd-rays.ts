import { asciiText } from '../../formats/decode.ts';
import type { Kind } from '../../model/representation.ts';
import type { Sign } from '../../numbers/integers.ts';
import type { IntegerVector } from '../../numbers/vectors.ts';
import { readInteger, writeVector } from './digits.ts';
import { Rays, type ExactRays } from './rays.ts';
import type { RowTable } from './row-table.ts';
import { SMALL } from './approximation.ts';
import { RAYS_BINARY } from './simd-binary.generated.ts';
import { instancesOf, MemoryView, type Global, type Heap } from './webassembly.ts';

/** Addresses come back as signed numbers. A `boolean` result is 0 or 1. */
interface Exports extends Heap {
  readonly table: Global;
  readonly sums: Global;
  start(columns: number, rows: number): void;
  selectRow(row: number): void;
  evaluate(slot: number): Sign;
  evaluateAll(slots: number): number;
  combine(slot: number, u: number, v: number): boolean;
  adopt(slot: number): boolean;
  setUnit(slot: number, axis: number): void;
  negateSlot(slot: number): void;
  release(slot: number): void;
  approximation(slot: number, column: number): number;
  longEntry(slot: number, column: number): number;
  allocateList(count: number): number;
  sort(list: number, count: number, generators: boolean): void;
  allocateText(bytes: number): number;
  writeSlot(at: number, slot: number, isGenerator: boolean): number;
}

const instantiate = instancesOf(RAYS_BINARY);
const CHUNK_BYTES = 1 << 15;

/** An entry has passed about 2^1000, which ends the use of the store. */
export class Outgrown extends Error {}

/** Primitive integer vectors in WebAssembly: see ../assembly/rays. No row may have a scaled approximation. */
export class SimdRays extends Rays implements ExactRays {
  private readonly wasm = instantiate({
    row: { writeRow: (at: number) => writeVector(this.rows.exact(this.row), this.memory.words, at) },
  }) as Exports;
  private readonly memory = new MemoryView(this.wasm);
  private text = 0;

  constructor(rows: RowTable) {
    super(rows);
    this.wasm.start(rows.columns, rows.length);
    new Float64Array(this.wasm.memory.buffer, this.wasm.table.value >>> 0).set(rows.dense);
  }

  get work(): number {
    return this.wasm.workDone();
  }

  get bytes(): number {
    return this.wasm.bytesInUse();
  }

  override select(row: number): void {
    this.row = row;
    this.wasm.selectRow(row);
  }

  evaluate(slot: number): Sign {
    return (this.signs[slot] = this.wasm.evaluate(slot));
  }

  override evaluateAll(): void {
    const at = this.wasm.evaluateAll(this.slots) >>> 0;
    this.signs.set(this.memory.bytes.subarray(at, at + this.slots));
  }

  combine(u: number, v: number): number {
    const slot = this.allocate();
    if (this.wasm.combine(slot, u, v)) return slot;
    throw new Outgrown();
  }

  addUnit(axis: number): number {
    const slot = this.allocate();
    this.wasm.setUnit(slot, axis);
    return slot;
  }

  addCopy(source: ExactRays, slot: number): number {
    const copy = this.allocate();
    if (writeVector(source.vector(slot), this.memory.words, this.wasm.sums.value) && this.wasm.adopt(copy))
      return copy;
    throw new Outgrown();
  }

  vector(slot: number): IntegerVector {
    const vector = new Array<bigint>(this.columns);
    for (let j = 0; j < this.columns; j++) {
      const approximation = this.wasm.approximation(slot, j);
      vector[j] =
        Math.abs(approximation) < SMALL
          ? BigInt(approximation)
          : readInteger(this.memory.words, this.wasm.longEntry(slot, j));
    }
    return vector;
  }

  isPoint(slot: number): boolean {
    return this.wasm.approximation(slot, 0) > 0;
  }

  negate(slot: number): void {
    this.wasm.negateSlot(slot);
  }

  override release(slot: number): void {
    this.wasm.release(slot);
    super.release(slot);
  }

  /** Puts slots in the order of the output. */
  sort(slots: Int32Array, kind: Kind): void {
    const list = this.wasm.allocateList(slots.length) >>> 2;
    this.memory.words.set(slots, list);
    this.wasm.sort(4 * list, slots.length, kind === 'V');
    slots.set(this.memory.words.subarray(list, list + slots.length));
  }

  /** The slots as lines of a Polyhedra file, many lines at a time. */
  *lines(slots: Int32Array, kind: Kind): Generator<string> {
    const start = (this.text ||= this.wasm.allocateText(CHUNK_BYTES) >>> 0);
    for (let k = 0; k < slots.length;) {
      let end = start;
      while (k < slots.length && end - start < CHUNK_BYTES)
        end = this.wasm.writeSlot(end, slots[k++], kind === 'V') >>> 0;
      yield asciiText(new Uint8Array(this.wasm.memory.buffer, start, end - start));
    }
  }
}
