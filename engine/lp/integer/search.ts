import { constantTerm, type SparseRow } from '../../model/sparse-rows.ts';
import { abs } from '../../numbers/integers.ts';
import {
  add,
  ceiling,
  compare,
  divide,
  floor,
  integer,
  multiply,
  subtract,
  toNumber,
  type Rational,
} from '../../numbers/rational.ts';
import type { RowSet } from '../../numbers/row-sets.ts';
import type { Vector } from '../../numbers/vectors.ts';
import type { DualProof } from '../sparse/dual-proof.ts';
import { Pseudocosts, type Split } from './branching.ts';
import { NodeQueue } from './node-queue.ts';
import type { FarTest } from './proximity.ts';
import type { Restriction, Subproblems } from './subproblems.ts';
import { fractionalVariables, spacingOf } from './whole-rows.ts';

interface Node {
  readonly restrictions: Restriction | undefined;
  /** Exact: no point of the node has a lesser value. */
  readonly bound: Rational;
  /** The split of its parent that made it. */
  readonly origin?: { readonly split: Split; readonly side: 1 | -1 };
}

export interface Incumbent {
  readonly value: Rational;
  readonly point: Vector;
}

/** A double that is nearer than this to a whole number, or larger than this, is left to the exact solver. */
const [MIN_PART, MAX_GUESS] = [1e-6, 2 ** 30];
/** A dive may take this many nodes, and two more for each integer variable. In an unbounded region it might never end. */
const MIN_DIVE = 10;
/** A dive goes on while its bound is within this share of the gap between the least bound and the incumbent. */
const DIVE_SHARE = 0.5;

/**
 * Branch and bound, to minimize. Every integer point that beats the incumbent and passes the proximity test is in
 * an open node. Doubles choose where to split, but a node is closed only on an exact proof.
 *
 * It dives from the node with the least bound: diving finds points and reuses the basis, and the least bound closes
 * the gap.
 */
export class Search {
  incumbent: Incumbent | undefined;
  /** How many relaxations have been solved. */
  nodes = 0;
  private readonly subproblems: Subproblems;
  private readonly integers: RowSet;
  private readonly objective: SparseRow;
  private readonly isFar: FarTest;
  /** The step between the objective's values, if it has only integer variables. */
  private readonly spacing: Rational | undefined;
  private readonly pseudocosts: Pseudocosts;
  private readonly queue = new NodeQueue<Node>((a, b) => compare(a.bound, b.bound));
  private diving: Node | undefined;
  private diveLength = 0;

  /** @param bound the optimum of the relaxation */
  constructor(
    subproblems: Subproblems,
    integers: RowSet,
    objective: SparseRow,
    bound: Rational,
    isFar: FarTest,
  ) {
    this.subproblems = subproblems;
    this.integers = integers;
    this.objective = objective;
    this.isFar = isFar;
    this.spacing = spacingOf(objective, new Set(integers));
    this.pseudocosts = new Pseudocosts(subproblems.solver.form.structurals);
    this.diving = { restrictions: undefined, bound };
  }

  get open(): number {
    return this.queue.size + (this.diving ? 1 : 0);
  }

  /** The least value that a better point could have. Nothing once the search is over. */
  bound(): Rational | undefined {
    const bounds = [this.diving, this.queue.peek()].flatMap((node) => (node ? [node.bound] : []));
    const least = bounds.sort(compare).at(0);
    return least && this.mayImprove(least) ? this.attainable(least) : undefined;
  }

  /** Solves one more node. Call it only while there is a `bound`. */
  advance(): void {
    let node = this.diving;
    this.diving = undefined;
    if (!node || !this.mayImprove(node.bound)) {
      node = this.queue.pop();
      this.diveLength = 0;
    }
    if (!node) return;
    this.nodes++;
    this.diveLength++;
    this.solve(node);
  }

  private solve(node: Node): void {
    const { subproblems, objective } = this;
    subproblems.moveTo(node.restrictions);
    const quick = subproblems.quickProof(objective);
    if (quick === 'infeasible') return;
    if (quick) {
      const least = quick.least();
      if (node.origin)
        this.pseudocosts.record(node.origin.split, node.origin.side, toNumber(least) - toNumber(node.bound));
      if (!this.mayImprove(least)) return;
      const splits = this.guessedSplits();
      if (splits.length > 0) return this.branch(node, quick, least, splits);
    }
    const outcome = subproblems.solver.minimize(objective);
    if (outcome.status === 'infeasible') return;
    if (outcome.status === 'unbounded')
      throw new Error('Internal error in branch and bound: a part of a bounded program is unbounded.');
    const value = outcome.proof.least();
    if (!this.mayImprove(value)) return;
    const point = subproblems.solver.point();
    const splits = fractionalVariables(point, this.integers).map((variable) => {
      const below = floor(point[variable]);
      return { variable, below, part: toNumber(subtract(point[variable], integer(below))) };
    });
    if (splits.length > 0) this.branch(node, outcome.proof, value, splits);
    else this.incumbent = { value, point };
  }

  /** Only splits that leave each side a smaller range, whatever the doubles say. */
  private guessedSplits(): Split[] {
    const splits: Split[] = [];
    for (const variable of this.integers) {
      const guess = this.subproblems.guess(variable);
      const part = guess - Math.floor(guess);
      if (!(part > MIN_PART && part < 1 - MIN_PART && Math.abs(guess) < MAX_GUESS)) continue;
      const below = BigInt(Math.floor(guess));
      const [lower, upper] = [this.subproblems.boundOf(variable, 1), this.subproblems.boundOf(variable, -1)];
      if ((!lower || lower.num <= below) && (!upper || below < upper.num))
        splits.push({ variable, below, part });
    }
    return splits;
  }

  private branch(node: Node, proof: DualProof, least: Rational, splits: readonly Split[]): void {
    const bound = compare(least, node.bound) > 0 ? least : node.bound;
    const above = this.fixByReducedCosts(node.restrictions, proof, least, splits);
    const sideOf = ({ variable, below }: Split, side: 1 | -1): Restriction => ({
      variable,
      side,
      limit: side > 0 ? below + 1n : below,
      above,
    });
    const split = this.pseudocosts.choose(
      splits,
      (tried, side) => this.subproblems.trial(this.objective, sideOf(tried, side)) - toNumber(bound),
    );
    for (const side of split.part < 0.5 ? ([-1, 1] as const) : ([1, -1] as const)) {
      const restrictions = sideOf(split, side);
      if (this.isFar(split.variable, side, restrictions.limit)) continue;
      const child = { restrictions, bound, origin: { split, side } };
      if (!this.diving && this.isWorthDiving(bound)) this.diving = child;
      else this.queue.push(child);
    }
  }

  /**
   * The objective is at least  least + rate (x - bound),  so a point that beats the incumbent keeps x within
   * gap / |rate| of that bound.
   */
  private fixByReducedCosts(
    restrictions: Restriction | undefined,
    proof: DualProof,
    least: Rational,
    splits: readonly Split[],
  ): Restriction | undefined {
    const { incumbent, spacing, subproblems } = this;
    if (!incumbent) return restrictions;
    const gap = subtract(spacing ? subtract(incumbent.value, spacing) : incumbent.value, least);
    let above = restrictions;
    for (const { rate, bound } of proof.terms) {
      const { variable } = subproblems.solver.form.images[bound.row];
      if (!subproblems.isInteger(variable) || splits.some((split) => split.variable === variable)) continue;
      const side = rate.num > 0n ? -1 : 1;
      const room = (gap.num * rate.den) / (gap.den * abs(rate.num));
      const limit = side < 0 ? bound.value.num + room : bound.value.num - room;
      const known = subproblems.boundOf(variable, side);
      // Narrowing a wide range gains little, and would lengthen the list at every node.
      if (room <= 1n && (!known || known.num * BigInt(side) < limit * BigInt(side)))
        above = { variable, side, limit, above };
    }
    return above;
  }

  private isWorthDiving(bound: Rational): boolean {
    if (this.diveLength > MIN_DIVE + 2 * this.integers.length) return false;
    const rival = this.queue.peek();
    if (!rival || !this.incumbent) return true;
    const least = toNumber(rival.bound);
    return toNumber(bound) - least <= DIVE_SHARE * (toNumber(this.incumbent.value) - least);
  }

  /** A bound, raised to the next value that the objective can take. */
  private attainable(bound: Rational): Rational {
    const { spacing } = this;
    if (!spacing) return bound;
    const constant = constantTerm(this.objective);
    return add(constant, multiply(spacing, integer(ceiling(divide(subtract(bound, constant), spacing)))));
  }

  private mayImprove(bound: Rational): boolean {
    return !this.incumbent || compare(this.attainable(bound), this.incumbent.value) < 0;
  }
}
