// Branch and bound as it is taught: the rows as typed, and both halves of a split solved at once.
import type { Representation } from '../../model/representation.ts';
import { HALF } from '../../numbers/decimals.ts';
import {
  compare,
  floor,
  integer,
  magnitude,
  negate,
  subtract,
  ZERO,
  type Rational,
} from '../../numbers/rational.ts';
import { range, type RowSet } from '../../numbers/row-sets.ts';
import { supportOf, type Vector } from '../../numbers/vectors.ts';
import { objectiveOf, solveLp } from '../solve.ts';
import { fractionalVariables, isWhole } from './whole-rows.ts';

/** Each splits on the variable that is nearest to a half. Depth first takes the lower half of a split first. */
export type NodeRule = 'best-bound' | 'depth-first';

/** Split this node, counted from 0 as they are made, on this variable. Plain JSON. */
export interface BranchChoice {
  readonly node: number;
  readonly variable: number;
}

export interface Branch {
  readonly variable: number;
  readonly relation: '<=' | '>=';
  readonly limit: Rational;
}

export interface Relaxed {
  readonly value: Rational;
  readonly point: Vector;
  /** The value, rounded to a whole number if the objective takes no others. */
  readonly bound: Rational;
}

export type Closing =
  | { readonly reason: 'branched' | 'infeasible' | 'integer' }
  /** Its bound is no better than the value of the node `by`. */
  | { readonly reason: 'bound'; readonly by: number };

export interface TreeNode {
  readonly parent?: number;
  /** From the root down. */
  readonly branches: readonly Branch[];
  /** Absent if its relaxation has no optimum. */
  readonly relaxed?: Relaxed;
  /** The stage at which it appears. */
  readonly born: number;
  readonly closed?: Closing & { readonly stage: number };
}

/** Stage 0 has the root alone, and each later one follows a split. */
export interface TreeStage {
  readonly split?: BranchChoice;
  /** The node with the best integer point so far. */
  readonly incumbent?: number;
  readonly open: readonly number[];
  /** The best bound of an open node. */
  readonly bound?: Rational;
}

export interface Tree {
  readonly nodes: readonly TreeNode[];
  readonly stages: readonly TreeStage[];
  /** `open` waits for the student. With `unbounded-relaxation` there are no bounds to go by. */
  readonly ending: 'optimal' | 'infeasible' | 'unbounded-relaxation' | 'open' | 'limit';
}

export interface TreeOptions {
  /** A rule, or a student's choices, which are followed as far as they are possible. */
  readonly guide?: NodeRule | readonly BranchChoice[];
  readonly maxNodes?: number;
  readonly onNode?: (nodes: number) => void;
}

/** The H row of a branch. */
export function branchRow({ variable, relation, limit }: Branch, ambientDimension: number): Vector {
  const row = range(ambientDimension + 1).map((j) =>
    j === 0 ? negate(limit) : j === variable + 1 ? integer(1n) : ZERO,
  );
  return relation === '>=' ? row : row.map(negate);
}

/** The part of the region that a node stands for. */
export function pieceOf(system: Representation, branches: readonly Branch[]): Representation {
  return {
    ...system,
    rows: [...system.rows, ...branches.map((branch) => branchRow(branch, system.ambientDimension))],
  };
}

/** `x <= floor(value)` and `x >= floor(value) + 1`. */
export function branchesAt(variable: number, value: Rational): [Branch, Branch] {
  const below = floor(value);
  return [
    { variable, relation: '<=', limit: integer(below) },
    { variable, relation: '>=', limit: integer(below + 1n) },
  ];
}

function mostFractional(point: Vector, integers: RowSet): number {
  const offCentre = (j: number) => magnitude(subtract(subtract(point[j], integer(floor(point[j]))), HALF));
  return fractionalVariables(point, integers).reduce((a, b) =>
    compare(offCentre(b), offCentre(a)) < 0 ? b : a,
  );
}

/** Every node of a search on the H rows' own objective, and the state after each split. */
export function growTree(system: Representation, integers: RowSet, options: TreeOptions = {}): Tree {
  const { guide = 'best-bound', maxNodes = Infinity } = options;
  const { sense, coefficients } = objectiveOf(system, undefined);
  const isObjectiveWhole =
    coefficients.every(isWhole) && supportOf(coefficients.slice(1)).every((j) => integers.includes(j));
  const rounded = (value: Rational) =>
    sense === 'maximize' ? integer(floor(value)) : integer(-floor(negate(value)));
  const beats = (a: Rational, b: Rational) => compare(a, b) === (sense === 'maximize' ? 1 : -1);

  const nodes: TreeNode[] = [];
  const stages: TreeStage[] = [];
  let open: (Relaxed & { readonly node: number })[] = [];
  let incumbent: { readonly node: number; readonly value: Rational } | undefined;
  const close = (node: number, closing: Closing) =>
    (nodes[node] = { ...nodes[node], closed: { ...closing, stage: stages.length } });

  const solve = (branches: readonly Branch[], parent?: number) => {
    const solution = solveLp(pieceOf(system, branches));
    const node = nodes.push({ parent, branches, born: stages.length }) - 1;
    options.onNode?.(nodes.length);
    if (solution.status === 'infeasible') close(node, { reason: 'infeasible' });
    if (solution.status !== 'optimal') return solution.status;
    const { value, point } = solution;
    const relaxed = { value, point, bound: isObjectiveWhole ? rounded(value) : value };
    nodes[node] = { ...nodes[node], relaxed };
    if (fractionalVariables(point, integers).length > 0) open.push({ ...relaxed, node });
    else {
      close(node, { reason: 'integer' });
      if (!incumbent || beats(value, incumbent.value)) incumbent = { node, value };
    }
    return solution.status;
  };
  const best = () => open.reduce((a, b) => (beats(b.value, a.value) ? b : a));
  const endStage = (split?: BranchChoice) => {
    for (const { node, bound } of open)
      if (incumbent && !beats(bound, incumbent.value)) close(node, { reason: 'bound', by: incumbent.node });
    open = open.filter(({ node }) => !nodes[node].closed);
    const bound = open.length > 0 ? best().bound : undefined;
    stages.push({ split, incumbent: incumbent?.node, open: open.map(({ node }) => node), bound });
  };
  const nextChoice = (): BranchChoice | undefined => {
    if (typeof guide !== 'string') return guide.at(stages.length - 1);
    const { node, point } =
      guide === 'best-bound'
        ? best()
        : open.reduce((a, b) => (nodes[b.node].born > nodes[a.node].born ? b : a));
    return { node, variable: mostFractional(point, integers) };
  };
  const finish = (ending: Tree['ending']): Tree => ({ nodes, stages, ending });

  const root = solve([]);
  endStage();
  if (root === 'unbounded') return finish('unbounded-relaxation');
  while (open.length > 0) {
    if (nodes.length + 2 > maxNodes) return finish('limit');
    const choice = nextChoice();
    const parent = open.find(({ node }) => node === choice?.node);
    if (!choice || !parent || !fractionalVariables(parent.point, integers).includes(choice.variable))
      return finish('open');
    close(parent.node, { reason: 'branched' });
    open = open.filter((other) => other !== parent);
    for (const branch of branchesAt(choice.variable, parent.point[choice.variable]))
      solve([...nodes[parent.node].branches, branch], parent.node);
    endStage(choice);
  }
  return finish(stages[stages.length - 1].incumbent === undefined ? 'infeasible' : 'optimal');
}
