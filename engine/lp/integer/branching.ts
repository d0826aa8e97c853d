/** The choice between `x[variable] <= below` and `x[variable] >= below + 1`. Any such choice keeps every integer point. */
export interface Split {
  readonly variable: number;
  readonly below: bigint;
  /** How far the relaxation's point is past `below`, between 0 and 1. */
  readonly part: number;
}

/** A variable is tried out until each of its sides has been seen this often. */
const RELIABLE = 2;
const MAX_TRIALS = 8;
/** Keeps a side that gains nothing from hiding what the other gains. */
const MIN_GAIN = 1e-6;
const SIDES = [-1, 1] as const;

const distance = ({ part }: Split, side: number) => Math.max(side < 0 ? part : 1 - part, MIN_GAIN);
const placeOf = ({ variable }: Split, side: number) => 2 * variable + (side < 0 ? 0 : 1);
const product = ([down, up]: readonly number[]) => Math.max(down, MIN_GAIN) * Math.max(up, MIN_GAIN);

/**
 * Reliability branching (Achterberg, Koch and Martin). A pseudocost is the mean gain of the bound for each unit that a
 * variable was pushed. The split with the greatest product of gains wins; one with little history is tried out first.
 */
export class Pseudocosts {
  private readonly sums: Float64Array;
  private readonly counts: Uint32Array;
  private readonly overall = { sum: 0, count: 0 };

  constructor(variables: number) {
    this.sums = new Float64Array(2 * variables);
    this.counts = new Uint32Array(2 * variables);
  }

  record(split: Split, side: number, gain: number): void {
    if (!Number.isFinite(gain)) return;
    const rate = Math.max(gain, 0) / distance(split, side);
    this.sums[placeOf(split, side)] += rate;
    this.counts[placeOf(split, side)]++;
    this.overall.sum += rate;
    this.overall.count++;
  }

  /** @param trial the gain of one side of a split, found by solving it roughly */
  choose(splits: readonly Split[], trial: (split: Split, side: 1 | -1) => number): Split {
    if (splits.length === 1) return splits[0];
    const ranked = splits
      .map((split) => ({ split, score: product(SIDES.map((side) => this.expectedGain(split, side))) }))
      .sort((a, b) => b.score - a.score);
    const isUnreliable = (split: Split) => SIDES.some((side) => this.counts[placeOf(split, side)] < RELIABLE);
    for (const entry of ranked.filter(({ split }) => isUnreliable(split)).slice(0, MAX_TRIALS)) {
      const gains = SIDES.map((side) => trial(entry.split, side));
      SIDES.forEach((side, k) => this.record(entry.split, side, gains[k]));
      entry.score = product(gains);
      if (entry.score === Infinity) break;
    }
    return ranked.reduce((best, entry) => (entry.score > best.score ? entry : best)).split;
  }

  private expectedGain(split: Split, side: number): number {
    const place = placeOf(split, side);
    const { sum, count } =
      this.counts[place] > 0 ? { sum: this.sums[place], count: this.counts[place] } : this.overall;
    return (sum > 0 ? sum / count : 2 * MIN_GAIN) * distance(split, side);
  }
}
