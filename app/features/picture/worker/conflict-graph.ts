import { constraintAsTyped } from '../../../../engine/formats/as-typed.ts';
import { rowLabel } from '../../../../engine/formats/names.ts';
import { sparseRows } from '../../../../engine/model/sparse-rows.ts';
import { range } from '../../../../engine/numbers/row-sets.ts';
import type { Session } from '../../../core/worker/session.ts';
import { inputNotation } from '../../../core/worker/writing.ts';
import { isBound } from './pattern.ts';

export interface ConstraintNode {
  readonly row: number;
  readonly name: string;
  /** As typed, if the constraints are few. */
  readonly text?: string;
}

export interface VariableNode {
  readonly variable: number;
  readonly name: string;
  /** Those that are in the conflict: `>= 0`. */
  readonly bounds: readonly { readonly row: number; readonly text: string }[];
}

/** Between places in the two lists. In the proof each variable cancels, so something holds it up and something down. */
export interface Edge {
  readonly constraint: number;
  readonly variable: number;
  readonly holdsUp: boolean;
}

export interface ConflictGraph {
  readonly constraints: readonly ConstraintNode[];
  readonly variables: readonly VariableNode[];
  readonly edges: readonly Edge[];
}

const MAX_WRITTEN_OUT = 8;
const MAX_TEXT_LENGTH = 30;
const SWEEPS = 6;

/** The edges show a long row's variables, so it keeps only its right side. */
function briefText(session: Session, row: number): string {
  const { left, relation, right } = constraintAsTyped(session.document, row, session.cached(inputNotation));
  const rest = ` ${relation} ${right}`;
  return (left.length + rest.length > MAX_TEXT_LENGTH ? '…' : left) + rest;
}

/** The constraints by distance from one of them, which strings out a chain. */
function breadthFirst(start: number, uses: readonly number[][], users: readonly number[][]): number[] {
  const reached = new Set([start]);
  const passed = new Set<number>();
  for (const constraint of reached) {
    for (const variable of uses[constraint]) {
      if (passed.has(variable)) continue;
      passed.add(variable);
      for (const other of users[variable]) reached.add(other);
    }
  }
  return [...new Set([...reached, ...uses.keys()])];
}

function placesIn(order: readonly number[]): number[] {
  const places = order.slice();
  order.forEach((node, place) => (places[node] = place));
  return places;
}

/** The barycentre heuristic for few crossings: each node goes to the mean place of its neighbours. */
function byNeighbours(neighbours: readonly number[][], otherOrder: readonly number[]): number[] {
  const places = placesIn(otherOrder);
  const means = neighbours.map(
    (near) => near.reduce((sum, node) => sum + places[node], 0) / (near.length || 1),
  );
  return range(neighbours.length).toSorted((a, b) => means[a] - means[b]);
}

function arrange(edges: readonly Edge[], constraintCount: number, variableCount: number) {
  const uses = Array.from({ length: constraintCount }, (): number[] => []);
  const users = Array.from({ length: variableCount }, (): number[] => []);
  for (const { constraint, variable } of edges) {
    uses[constraint].push(variable);
    users[variable].push(constraint);
  }
  let constraints =
    constraintCount > 0 ? breadthFirst(breadthFirst(0, uses, users)[constraintCount - 1], uses, users) : [];
  for (let sweep = 0; sweep < SWEEPS; sweep++)
    constraints = byNeighbours(uses, byNeighbours(users, constraints));
  return { constraints, variables: byNeighbours(users, constraints) };
}

export function conflictGraphOf(session: Session): ConflictGraph | null {
  const { conflict, document, input } = session;
  if (!conflict) return null;
  const rows = conflict.rows.filter((row) => !isBound(session, row));
  const termsOf = (row: number) => {
    const { columns, values } = sparseRows(input)[row];
    const sign = conflict.multipliers[row].num;
    return columns.flatMap((column, k) =>
      column > 0 ? { variable: column - 1, holdsUp: values[k].num * sign > 0n } : [],
    );
  };
  const used = [...new Set(conflict.rows.flatMap(termsOf).map(({ variable }) => variable))];
  const nodeOf = new Map(used.map((variable, node) => [variable, node]));
  const bounds = used.map((): VariableNode['bounds'][number][] => []);
  for (const row of conflict.rows.filter((row) => isBound(session, row))) {
    const [{ variable }] = termsOf(row);
    const notation = session.cached(inputNotation);
    const { left, relation, right } = constraintAsTyped(document, row, notation);
    const text = `${left === notation.names[variable] ? '' : `${left} `}${relation} ${right}`;
    bounds[nodeOf.get(variable) ?? 0].push({ row, text });
  }
  const edges = rows.flatMap((row, constraint) =>
    termsOf(row).map(({ variable, holdsUp }) => ({
      constraint,
      variable: nodeOf.get(variable) ?? 0,
      holdsUp,
    })),
  );
  const order = arrange(edges, rows.length, used.length);
  const [constraintPlaces, variablePlaces] = [order.constraints, order.variables].map(placesIn);
  return {
    constraints: order.constraints.map((node) => ({
      row: rows[node],
      name: rowLabel(document, rows[node]),
      text: rows.length <= MAX_WRITTEN_OUT ? briefText(session, rows[node]) : undefined,
    })),
    variables: order.variables.map((node) => ({
      variable: used[node],
      name: document.variables[used[node]],
      bounds: bounds[node],
    })),
    edges: edges.map((edge) => ({
      ...edge,
      constraint: constraintPlaces[edge.constraint],
      variable: variablePlaces[edge.variable],
    })),
  };
}
