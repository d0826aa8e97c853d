import type { Drawing } from '../../../engine/drawing/drawing.ts';
import { firstCell, piecesOf, type PackedMesh, type PieceKind } from '../../../engine/drawing/packed.ts';

/** A list of floats that grows. */
export class Floats {
  #values = new Float32Array(256);
  length = 0;

  /** A vector, and a fourth number. */
  add(vector: readonly number[], last: number): void {
    if (this.length === this.#values.length) {
      const longer = new Float32Array(2 * this.length);
      longer.set(this.#values);
      this.#values = longer;
    }
    for (let j = 0; j < 3; j++) this.#values[this.length + j] = vector[j];
    this.#values[this.length + 3] = last;
    this.length += 4;
  }

  get values(): Float32Array {
    return this.#values.subarray(0, this.length);
  }
}

const CELLS_AT_ONCE = 2000;

/** The packed pieces of one kind, a few at a time and without their links. */
export function* portionsOf(mesh: PackedMesh | undefined, kind: PieceKind): Generator<Drawing> {
  if (!mesh) return;
  const end = firstCell(mesh, kind) + mesh.counts[kind];
  for (let start = firstCell(mesh, kind); start < end; start += CELLS_AT_ONCE) {
    const cells = [];
    for (let cell = start; cell < Math.min(end, start + CELLS_AT_ONCE); cell++) cells.push(cell);
    yield piecesOf(mesh, cells, false);
  }
}
