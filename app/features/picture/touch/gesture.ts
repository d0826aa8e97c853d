import type { Vector } from '../../../../engine/numbers/vectors.ts';
import { useStore } from '../../../core/store.ts';
import { answersDrawn, request } from '../../../core/transport/client.ts';
import { keyOf } from '../../../core/transport/protocol.ts';
import { writeTouched } from './pen.ts';

/** One drag, or one run of arrow keys, on one row: a single undo step. */
export class Gesture {
  readonly #row: number;
  readonly #from = useStore.getState().text;
  #written = this.#from;
  #busy = false;
  #superseded = false;
  /** The row as the user last wanted it, which the text may not show yet. */
  wanted: Vector;

  /** @param before the last gesture on this row, whose unwritten end this one takes over */
  constructor(row: number, start: Vector, before?: Gesture) {
    this.#row = row;
    this.wanted = start;
    if (!before) return;
    if (before.#busy && before.isLive) void this.#catchUp();
    before.#superseded = true;
  }

  /** Nothing else has changed the text since it began. */
  get isLive(): boolean {
    return !this.#superseded && useStore.getState().text === this.#written;
  }

  moveTo(vector: Vector): void {
    if (keyOf(vector) === keyOf(this.wanted)) return;
    this.wanted = vector;
    if (!this.#busy) void this.#catchUp();
  }

  async #catchUp(): Promise<void> {
    this.#busy = true;
    for (let vector; vector !== this.wanted;) {
      vector = this.wanted;
      const touched = await request('touch.move', { from: this.#from, row: this.#row, vector });
      if (!touched || !this.isLive) break;
      this.#written = touched.text;
      writeTouched(touched, this);
      await answersDrawn(['conversion']);
    }
    this.#busy = false;
  }
}
