import { seededRandom, shuffled } from '../../numbers/random.ts';
import type { InsertionOrder } from '../conversion.ts';
import * as cost from './costs.ts';
import { VACANT, type Rays } from './rays.ts';
import type { RowTable } from './row-table.ts';

/** The manual's orders, and max-cutoff judged on a sample of the rays. */
export type Order = Exclude<InsertionOrder, 'auto'> | 'sampled-cutoff';

const SAMPLED_RAYS = 32;
const SAMPLED_ROWS = 96;

/** The rows as an order ranks them before anything is known of the cone. Cutoff orders break ties this way. */
export function arrange(rows: readonly number[], table: RowTable, order: Order, seed: number): number[] {
  switch (order) {
    case 'max-index':
      return rows.toReversed();
    case 'lex-min':
      return rows.toSorted((a, b) => table.compare(a, b));
    case 'lex-max':
      return rows.toSorted((a, b) => table.compare(b, a));
    case 'random':
      return shuffled(rows, seededRandom(seed));
    default:
      return [...rows];
  }
}

/** The score of a row that cuts off `cut` of `all` rays. The highest goes next. */
const CUTOFF_SCORES: Partial<Record<Order, (cut: number, all: number) => number>> = {
  'min-cutoff': (cut) => -cut,
  'max-cutoff': (cut) => cut,
  'mix-cutoff': (cut, all) => Math.max(cut, all - cut),
  'sampled-cutoff': (cut) => cut,
};

/** Hands out the rows still to be inserted. */
export class Schedule {
  work = 0;
  readonly order: Order;
  private readonly rows: number[];
  private readonly random = seededRandom(0);
  private taken = 0;

  constructor(order: Order, arranged: number[]) {
    this.order = order;
    this.rows = arranged;
  }

  get remaining(): number {
    return this.rows.length - this.taken;
  }

  get pending(): number[] {
    return this.rows.slice(this.taken);
  }

  next(rays: Rays): number {
    const scoreOf = CUTOFF_SCORES[this.order];
    if (scoreOf && this.remaining > 1) {
      const [best] = this.rows.splice(this.findBest(rays, scoreOf), 1);
      this.rows.splice(this.taken, 0, best);
    }
    return this.rows[this.taken++];
  }

  private findBest(rays: Rays, scoreOf: (cut: number, all: number) => number): number {
    const sampled = this.order === 'sampled-cutoff';
    const slots = sampled && rays.count > SAMPLED_RAYS ? this.sample(rays) : rays.occupied();
    const stride = sampled ? Math.ceil(this.remaining / SAMPLED_ROWS) : 1;
    this.work += (this.remaining / stride) * slots.length * cost.evaluation(rays.columns);
    let best = this.taken;
    let bestScore = -Infinity;
    for (
      let place = this.taken + Math.floor(this.random() * stride);
      place < this.rows.length;
      place += stride
    ) {
      rays.select(this.rows[place]);
      let cut = 0;
      for (let k = 0; k < slots.length; k++) if (rays.evaluate(slots[k]) < 0) cut++;
      // A row that cuts nothing off never will, so it goes at once and is not weighed again.
      if (cut === 0 && slots.length === rays.count) return place;
      const score = scoreOf(cut, slots.length);
      if (score > bestScore) [best, bestScore] = [place, score];
    }
    return best;
  }

  private sample(rays: Rays): Int32Array {
    return new Int32Array(SAMPLED_RAYS).map(() => {
      for (;;) {
        const slot = Math.floor(this.random() * rays.slots);
        if (rays.signs[slot] !== VACANT) return slot;
      }
    });
  }
}
