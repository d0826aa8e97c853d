import type { Representation } from '../../model/representation.ts';
import type { Vector } from '../../numbers/vectors.ts';
import type { LpMethod } from '../solver.ts';
import { dictionaryAt, type Basis, type Dictionary, type Quantity } from './dictionary.ts';
import {
  applyPivot,
  basisKey,
  improvingEdges,
  startingBasis,
  walkPrimal,
  type PivotRule,
  type PrimalPivot,
} from './primal.ts';
import { coordinateBasis, traceLp, type TraceStep } from './trace.ts';

/** A pivot, without its dictionary. `basisAfter` and `dictionaryAt` bring that back. */
export interface RecordedPivot extends Partial<Pick<TraceStep, 'phase' | 'goal'>> {
  readonly column: number;
  readonly entering: Quantity;
  readonly degenerate: boolean;
}

export type WalkEnd =
  | { readonly status: 'optimal' }
  | { readonly status: 'unbounded'; readonly direction: Vector; readonly column?: number }
  | { readonly status: 'infeasible'; readonly multipliers: Vector }
  | { readonly status: 'cycling'; readonly period: number }
  /** There are pivots left to choose. `period` says that the last so many led back to this basis. */
  | { readonly status: 'open'; readonly period?: number }
  | { readonly status: 'limit' };

export interface Walk {
  /** Absent when the primal method has no feasible basis to start from. */
  readonly start?: Basis;
  readonly pivots: readonly RecordedPivot[];
  readonly end: WalkEnd;
}

export interface RecordOptions {
  readonly maxPivots?: number;
  /** Hears the basic point of every basis in turn. */
  readonly onPoint?: (point: Vector) => void;
}

class TooLong extends Error {}

/** The basis after so many of the pivots. */
export function basisAfter(start: Basis, pivots: readonly RecordedPivot[], count: number): Basis {
  const basis = [...start];
  for (const { column, entering } of pivots.slice(0, count)) basis[column] = entering;
  return basis;
}

function record(start: Basis, most: number, run: (add: (pivot: RecordedPivot) => void) => WalkEnd): Walk {
  const pivots: RecordedPivot[] = [];
  try {
    const end = run((pivot) => {
      if (pivots.length >= most) throw new TooLong();
      pivots.push(pivot);
    });
    return { start, pivots, end };
  } catch (error) {
    if (error instanceof TooLong) return { start, pivots, end: { status: 'limit' } };
    throw error;
  }
}

function followRule(
  system: Representation,
  rule: PivotRule,
  basis: Basis,
  { maxPivots = Infinity, onPoint }: RecordOptions,
): Walk {
  return record(basis, maxPivots, (add) => {
    const outcome = walkPrimal(system, rule, {
      basis,
      observe({ from, edge, entering, degenerate }) {
        onPoint?.(from.point);
        add({ column: edge.column, entering: { kind: 'row', row: entering }, degenerate });
      },
    });
    if (outcome.status === 'infeasible') return outcome;
    onPoint?.(outcome.dictionary.point);
    if (outcome.status === 'cycling') return { status: 'cycling', period: outcome.period };
    if (outcome.status === 'optimal') return { status: 'optimal' };
    return { status: 'unbounded', direction: outcome.edge.direction, column: outcome.edge.column };
  });
}

function standing(dictionary: Dictionary, period?: number): WalkEnd {
  const edges = improvingEdges(dictionary);
  const endless = edges.find(({ step }) => !step);
  if (endless) return { status: 'unbounded', direction: endless.direction, column: endless.column };
  return edges.length === 0 ? { status: 'optimal' } : { status: 'open', period };
}

function followChoices(
  system: Representation,
  choices: readonly PrimalPivot[],
  start: Basis,
  { onPoint }: RecordOptions,
): Walk {
  const pivots: RecordedPivot[] = [];
  const met: string[] = [];
  let dictionary = dictionaryAt(system, start);
  for (const choice of choices) {
    onPoint?.(dictionary.point);
    met.push(basisKey(dictionary.basis));
    const basis = applyPivot(dictionary, choice);
    const degenerate = dictionary.slacks[choice.entering][0].num === 0n;
    pivots.push({ column: choice.column, entering: basis[choice.column], degenerate });
    dictionary = dictionaryAt(system, basis);
  }
  onPoint?.(dictionary.point);
  const earlier = met.lastIndexOf(basisKey(dictionary.basis));
  return { start, pivots, end: standing(dictionary, earlier < 0 ? undefined : met.length - earlier) };
}

/** The primal simplex method on the system's own objective, by a rule or by the given pivots. */
export function recordPrimal(
  system: Representation,
  guide: PivotRule | readonly PrimalPivot[],
  options: RecordOptions = {},
): Walk {
  const start = startingBasis(system);
  if (!start.feasible) return { pivots: [], end: { status: 'infeasible', multipliers: start.multipliers } };
  return typeof guide === 'string'
    ? followRule(system, guide, start.basis, options)
    : followChoices(system, guide, start.basis, options);
}

/** The pivots of `solveLp` itself. */
export function recordSolver(system: Representation, method: LpMethod, options: RecordOptions = {}): Walk {
  const { maxPivots = Infinity, onPoint } = options;
  const start = coordinateBasis(system.ambientDimension);
  onPoint?.(dictionaryAt(system, start).point);
  return record(start, maxPivots, (add) => {
    const observe = ({ basis, entering, degenerate, phase, goal, point }: TraceStep) => {
      const column = basis.findIndex((member) => basisKey([member]) === basisKey([entering]));
      add({ column, entering, degenerate, phase, goal });
      onPoint?.(point);
    };
    const solution = traceLp(system, observe, { method });
    if (solution.status === 'optimal') return { status: 'optimal' };
    return solution.status === 'unbounded'
      ? { status: 'unbounded', direction: solution.direction }
      : { status: 'infeasible', multipliers: solution.multipliers };
  });
}
