import { FacetryError } from '../../errors.ts';

type Growable = Int8Array | Int32Array | Float64Array;

/** Places in one array are kept in others, as 32-bit integers. */
export const MAX_INT32 = 2 ** 31 - 1;

export function checkLength(length: number): number {
  if (length <= MAX_INT32) return length;
  throw new FacetryError('limit', `The conversion needs a table of more than ${MAX_INT32} entries.`);
}

/** `array` itself if it has room for `length` entries, or else a longer copy. Pages never written cost nothing. */
export function withRoom<Buffer extends Growable>(array: Buffer, length: number): Buffer {
  if (length <= array.length) return array;
  const Kind = array.constructor as new (length: number) => Buffer;
  const ample = Math.min((array.byteLength < 2 ** 25 ? 4 : 2) * array.length, MAX_INT32);
  const larger = new Kind(Math.max(checkLength(length), ample));
  larger.set(array);
  return larger;
}

/** A growing list of integers that keeps its storage when cleared. */
export class IntList {
  items: Int32Array = new Int32Array(16);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) this.items = withRoom(this.items, this.length + 1);
    this.items[this.length++] = item;
  }

  assign(items: Int32Array): void {
    this.length = items.length;
    this.items = withRoom(this.items, this.length);
    this.items.set(items);
  }

  clear(): void {
    this.length = 0;
  }

  /** Valid until the next change. */
  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}

/**
 * Many short lists of integers in one array: list `k` is `items[start[k] .. start[k] + size[k])`.
 * A list that outgrows its room moves to the end with twice as much, so at most half the array is abandoned.
 */
export class ListPool {
  items: Int32Array = new Int32Array(256);
  start: Int32Array = new Int32Array(16);
  size: Int32Array = new Int32Array(16);
  private room: Int32Array = new Int32Array(16);
  private used = 0;

  /** Makes list `list` empty, with room for `room` items. */
  open(list: number, room: number): void {
    if (list >= this.start.length) {
      this.start = withRoom(this.start, list + 1);
      this.size = withRoom(this.size, list + 1);
      this.room = withRoom(this.room, list + 1);
    }
    this.size[list] = 0;
    if (room > this.room[list]) this.move(list, Math.max(room, 2 * this.room[list]));
  }

  push(list: number, item: number): void {
    if (this.size[list] === this.room[list]) this.move(list, 2 * this.room[list] + 1);
    this.items[this.start[list] + this.size[list]++] = item;
  }

  set(list: number, items: ArrayLike<number>): void {
    this.open(list, items.length);
    this.items.set(items, this.start[list]);
    this.size[list] = items.length;
  }

  /** Valid until the next change. */
  view(list: number): Int32Array {
    return this.items.subarray(this.start[list], this.start[list] + this.size[list]);
  }

  get bytes(): number {
    return 4 * this.used + 3 * this.start.byteLength;
  }

  private move(list: number, room: number): void {
    this.items = withRoom(this.items, this.used + room);
    const from = this.start[list];
    if (this.size[list] > 0) this.items.copyWithin(this.used, from, from + this.size[list]);
    this.start[list] = this.used;
    this.room[list] = room;
    this.used += room;
  }
}
