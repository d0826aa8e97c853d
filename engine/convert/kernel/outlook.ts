import { FacetryError } from '../../errors.ts';
import { limitsOf, type WorkOptions } from '../../work.ts';
import * as cost from './costs.ts';

/*
 * Whether a conversion looks hopeless, for a caller who would rather be told than wait. These are forecasts from counted
 * work, in rough nanoseconds, so they repeat exactly. They end a run, and never change a result.
 */

/** The first cone evaluates each row on up to `columns` lines of that length, before there is any growth to judge. */
const MAX_OPENING_PRODUCTS = 1e9;
/** The most entries, zeros included, that are written out for rows that are stored sparsely. */
const MAX_SPARSE_ENTRIES = 2e6;
/** The first cone is the cheap part, with no more generators than columns. */
const MAX_OPENING_WORK = 2e8;
/** A run is not judged before it has this much work done or in sight. */
const MIN_WORK = 1e8;
/** Five minutes. */
const MAX_WORK = 3e11;

function hopeless(cause: string): FacetryError {
  return new FacetryError('hopeless', `This conversion is unlikely to finish: ${cause}.`);
}

const inDigits = (count: number) => count.toLocaleString('en');

export function checkSize(rows: number, columns: number, isSparse: boolean): void {
  if (rows * columns ** 2 > MAX_OPENING_PRODUCTS || (isSparse && rows * columns > MAX_SPARSE_ENTRIES))
    throw hopeless(`it has ${inDigits(rows)} rows in ${inDigits(columns - 1)} variables`);
}

export function checkOpening(work: number, columns: number): void {
  if (work > MAX_OPENING_WORK)
    throw hopeless(`even its first ${inDigits(columns - 1)} rows, one for each variable, are slow`);
}

/**
 * Carries the growth over the latter half of the rows so far on to the last row, as a power of their number. That is how
 * a run in fixed dimension grows, and it understates one that doubles with every few rows.
 */
export class Outlook {
  /** After the first cone, and after each row since. */
  private readonly rays: number[];
  private readonly work: number[];
  private readonly columns: number;
  private readonly maxRays: number;

  constructor(rays: number, work: number, columns: number, options: WorkOptions) {
    this.rays = [rays];
    this.work = [Math.max(1, work)];
    this.columns = columns;
    this.maxRays = limitsOf(options).rays;
  }

  /** Before the search for a row's edges, which cannot be interrupted. There is at most one for each pair across it. */
  checkSearch(rays: number, sample: () => number | undefined): void {
    if (rays ** 2 / 4 > this.maxRays && (sample() ?? 0) > this.maxRays)
      throw hopeless(`its next row would make more than ${inDigits(this.maxRays)} intermediate rays`);
  }

  /** One row can square the number of rays, so this comes before the `born` ones are made, and counts the next search. */
  checkCut(rays: number, born: number, work: number, remaining: number): void {
    const done = this.rays.push(rays);
    this.work.push(work);
    const inSight =
      born * cost.smallCombination(this.columns) + cost.pairSearchCut(rays, rays / 2, this.columns);
    if (remaining === 0 || work + inSight < MIN_WORK) return;
    const half = done >> 1;
    const forecast = (history: readonly number[]) => {
      const [then, now] = [history[half - 1], history[done - 1]];
      const power = Math.log(now / then) / Math.log(done / half);
      return now * ((done + remaining) / done) ** power;
    };
    if (forecast(this.rays) > this.maxRays || forecast(this.work) > MAX_WORK) {
      const rows = remaining === 1 ? 'row' : 'rows';
      throw hopeless(
        `it has ${inDigits(rays)} intermediate rays, and ${inDigits(remaining)} ${rows} still to go`,
      );
    }
  }
}
