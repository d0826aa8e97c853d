import type { Vector } from '../../../../engine/numbers/vectors.ts';
import { useStore } from '../../../core/store.ts';
import { ask, request } from '../../../core/transport/client.ts';
import { keyOf } from '../../../core/transport/protocol.ts';
import { writeTouched } from './pen.ts';

/** A picture that takes longer than this does not hold up the text. */
const MAX_WAIT_MS = 300;

/**
 * An answer to an earlier text is dropped, so edits that came faster than pictures would leave the picture still.
 * A lane answers in order: once it has answered this, it has drawn.
 */
async function pictureDrawn(row: number): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve));
  await Promise.race([
    ask('touch.movable', row, 'conversion'),
    new Promise((resolve) => setTimeout(resolve, MAX_WAIT_MS)),
  ]);
}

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
      await pictureDrawn(this.#row);
    }
    this.#busy = false;
  }
}
