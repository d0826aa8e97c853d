import { convert } from '../../convert/convert.ts';
import { FacetryError } from '../../errors.ts';
import {
  checkRowIndex,
  type Objective,
  type ObjectiveLike,
  type Representation,
} from '../../model/representation.ts';
import { sparseRows, toSparseRow, type SparseRow } from '../../model/sparse-rows.ts';
import { negate, ONE, type Rational } from '../../numbers/rational.ts';
import { range, toRowSet, type RowSet } from '../../numbers/row-sets.ts';
import { rationalDot, type Vector } from '../../numbers/vectors.ts';
import { checkMemory, type WorkOptions } from '../../work.ts';
import { costsOf } from '../generators.ts';
import { objectiveOf } from '../solve.ts';
import { proximityTest } from './proximity.ts';
import { Search } from './search.ts';
import { Subproblems } from './subproblems.ts';
import { mixedStrictRows, roundRows } from './whole-rows.ts';

/** What `solveIntegerProgram` optimizes, over which points, and for how long. */
export interface IntegerOptions extends WorkOptions {
  /** The representation's own objective unless given. */
  readonly objective?: ObjectiveLike;
  /** The variables, from 0, that must be whole: a model's `integers`. All of them unless given. */
  readonly integers?: RowSet;
  /** The H rows, from 0, that must hold strictly. */
  readonly strict?: RowSet;
  /** The most nodes to solve, 100,000 unless given. Reaching it is an outcome, not an error. */
  readonly maxNodes?: number;
  /** Makes every pivot in exact arithmetic, instead of checking a basis that was found in doubles. */
  readonly exactPivots?: boolean;
}

type IntegerOutcome =
  | { readonly status: 'optimal'; readonly value: Rational; readonly point: Vector }
  | { readonly status: 'infeasible' }
  /** `point + k direction` is a solution for every whole k >= 0, and improves as k grows. */
  | { readonly status: 'unbounded'; readonly point: Vector; readonly direction: Vector }
  /**
   * The search stopped at `maxNodes`. `point` is the best solution so far, if one was found, and none does better
   * than `bound`. There is no bound if the relaxation is unbounded: the program is then unbounded or infeasible.
   */
  | {
      readonly status: 'limit';
      readonly value?: Rational;
      readonly point?: Vector;
      readonly bound?: Rational;
    };

/** The outcome of `solveIntegerProgram`, the objective that it was for, and how many nodes it took. */
export type IntegerSolution = IntegerOutcome & { readonly objective: Objective; readonly nodes: number };

export const DEFAULT_MAX_NODES = 100_000;
const NO_OBJECTIVE: SparseRow = { columns: [], values: [] };
/** About what an open node keeps: its bound, its split and its share of the restrictions. */
const BYTES_PER_NODE = 600;

/**
 * Optimises a linear function over the points of a polyhedron at which some or all variables are whole, exactly, by
 * branch and bound. A strict row with a continuous variable throws an `undefined` error if the best point of the
 * closure lies on it.
 */
export function solveIntegerProgram(
  polyhedron: Representation,
  options: IntegerOptions = {},
): IntegerSolution {
  return new IntegerSolver(polyhedron, options).run(options.maxNodes);
}

/** A search that can go on from its node limit. */
export class IntegerSolver {
  private readonly objective: Objective;
  private readonly options: IntegerOptions;
  private readonly system: Representation;
  private readonly openRows: RowSet;
  /** Nothing if the relaxation is infeasible. */
  private readonly search: Search | undefined;
  /** An improving ray of the relaxation, in whole numbers. With it, any one solution shows the program unbounded. */
  private readonly direction: Vector | undefined;

  constructor(polyhedron: Representation, options: IntegerOptions = {}) {
    const { limits, exactPivots, strict = [] } = options;
    this.objective = objectiveOf(polyhedron, options.objective);
    this.options = options;
    const integers = checkedIntegers(polyhedron, options.integers);
    for (const row of strict) checkRowIndex(polyhedron, row);
    if (polyhedron.kind === 'V' && strict.length > 0)
      throw new FacetryError('kind', 'Only inequalities can be strict, and these rows are generators.');
    const given = polyhedron.kind === 'H' ? polyhedron : convert(polyhedron, { limits }).output;
    this.system = roundRows(given, integers, strict);
    this.openRows = mixedStrictRows(given, integers, strict);

    const subproblems = new Subproblems(this.system, integers, { limits, exactPivots });
    let costs = toSparseRow(costsOf(this.objective));
    let root = subproblems.solver.minimize(costs);
    if (root.status === 'unbounded') {
      this.direction = root.direction;
      costs = NO_OBJECTIVE;
      root = subproblems.solver.minimize(costs);
    }
    if (root.status !== 'optimal') return;
    const isFar = proximityTest(sparseRows(this.system), subproblems.solver.point());
    this.search = new Search(subproblems, integers, costs, root.proof.least(), isFar);
  }

  /** @param maxNodes counts those of earlier runs too */
  run(maxNodes = DEFAULT_MAX_NODES): IntegerSolution {
    if (!(maxNodes >= 1))
      throw new FacetryError('argument', `The node limit must be at least 1, not ${maxNodes}.`);
    const { search, objective, options } = this;
    if (!search) return { status: 'infeasible', objective, nodes: 1 };
    while (search.nodes < maxNodes && search.bound()) {
      search.advance();
      checkMemory(BYTES_PER_NODE * search.open, 'Branch and bound', options);
      options.onProgress?.({
        task: 'Branching',
        done: search.nodes,
        total: Number.isFinite(maxNodes) ? maxNodes : 0,
      });
    }
    return { ...this.outcome(search), objective, nodes: search.nodes };
  }

  private outcome(search: Search): IntegerOutcome {
    const { direction, objective } = this;
    const { incumbent } = search;
    const bound = search.bound();
    const signed = (value: Rational) => (objective.sense === 'minimize' ? value : negate(value));
    const broken = incumbent && this.brokenRow(incumbent.point);
    const best = incumbent && { value: signed(incumbent.value), point: incumbent.point };
    if (bound)
      return {
        status: 'limit',
        ...(broken === undefined && best),
        ...(!direction && { bound: signed(bound) }),
      };
    if (!best) return { status: 'infeasible' };
    if (broken !== undefined) {
      throw new FacetryError(
        'undefined',
        `Row ${broken + 1} is strict and has a continuous variable, and the best point found lies on its boundary. Write it with <= or >=, and a margin if it needs one.`,
      );
    }
    return direction ? { status: 'unbounded', point: best.point, direction } : { status: 'optimal', ...best };
  }

  /** The search is over the closure of these rows, so its answer stands only if it keeps off them. */
  private brokenRow(point: Vector): number | undefined {
    return this.openRows.find((row) => rationalDot(this.system.rows[row], [ONE, ...point]).num === 0n);
  }
}

function checkedIntegers(
  { ambientDimension }: Representation,
  given: RowSet = range(ambientDimension),
): RowSet {
  const stray = given.find((j) => !Number.isInteger(j) || j < 0 || j >= ambientDimension);
  if (stray !== undefined)
    throw new FacetryError(
      'variable-index',
      `There is no variable index ${stray} among ${ambientDimension} variables.`,
    );
  return toRowSet(given);
}
