import type { Model } from '../../model/model.ts';
import { checkRepresentation, type Representation } from '../../model/representation.ts';
import { constantTerm, countVariables, sparseRows } from '../../model/sparse-rows.ts';
import { StandardForm } from '../../lp/sparse/standard-form.ts';
import { powerOfTen } from '../../numbers/decimals.ts';
import { compare, divide, magnitude, multiply, negate, ONE, type Rational } from '../../numbers/rational.ts';
import { hasRow } from '../../numbers/row-sets.ts';
import { requireInequalities } from '../cone.ts';
import { findLoneVariables, type LoneVariable } from './lone-variables.ts';
import { isSign, termsOf } from './systems.ts';

/** A coefficient, with its row and variable from 0. The value is its magnitude. */
export interface Coefficient {
  readonly row: number;
  readonly variable: number;
  readonly value: Rational;
}

/** Something in a model that is often a mistake. Rows and variables count from 0. */
export type Suspicion =
  | LoneVariable
  /** No variable is left in the row, so it always holds or never does. */
  | { readonly kind: 'empty-row'; readonly row: number; readonly holds: boolean }
  /** The row has the left side of another, up to a factor, and says the same, says less, or cannot hold with it. */
  | {
      readonly kind: 'parallel-rows';
      readonly row: number;
      readonly other: number;
      readonly relation: 'repeats' | 'is-weaker' | 'contradicts';
    }
  /** The constraints' coefficients span more than nine orders of magnitude, which floating-point solvers handle badly. */
  | { readonly kind: 'scale'; readonly smallest: Coefficient; readonly largest: Coefficient };

type ParallelRows = Extract<Suspicion, { kind: 'parallel-rows' }>;

const MAX_SPAN = powerOfTen(9);

/**
 * What looks like a slip in a model, found without solving anything. The two sides of a range are not reported as
 * parallel, nor is `x >= 0` beside a tighter bound.
 */
export function findSuspicions(model: Pick<Model, 'representation' | 'variables'>): Suspicion[] {
  const system = model.representation;
  requireInequalities(checkRepresentation(system), 'Checking a model');
  const form = new StandardForm(sparseRows(system), system.ambientDimension);
  return [
    ...findLoneVariables(model, form),
    ...emptyRows(system),
    ...parallelRows(system, form),
    ...wideScale(system),
  ];
}

function emptyRows(system: Representation): Suspicion[] {
  return sparseRows(system).flatMap((entries, row) => {
    if (countVariables(entries) > 0) return [];
    const { num } = constantTerm(entries);
    return [{ kind: 'empty-row', row, holds: hasRow(system.linearity, row) ? num === 0n : num >= 0n }];
  });
}

/** A row as a limit on the common left side of its family: from below (1), from above (-1), or an equation (0). */
interface Limit {
  readonly row: number;
  readonly side: number;
  readonly value: Rational;
}

function parallelRows(system: Representation, { images }: StandardForm): Suspicion[] {
  const rows = sparseRows(system);
  const families = new Map<number, Limit[]>();
  images.forEach(({ variable, coefficient, constant }, row) => {
    const side = hasRow(system.linearity, row) ? 0 : coefficient.num > 0n ? 1 : -1;
    const family = families.get(variable) ?? [];
    family.push({ row, side, value: divide(negate(constant), coefficient) });
    families.set(variable, family);
  });
  const isRoutine = ({ row, side }: Limit) => side !== 0 && isSign(rows[row]);
  return [...families.values()].flatMap((family) => clashes(family, isRoutine)).sort((a, b) => a.row - b.row);
}

function clashes(family: readonly Limit[], isRoutine: (limit: Limit) => boolean): ParallelRows[] {
  // Of limits that tie, an equation is the tightest, and then the first.
  const [lower, upper] = [1, -1].map((side) =>
    family
      .filter((limit) => limit.side !== -side)
      .sort((a, b) => side * compare(b.value, a.value) || Math.abs(a.side) - Math.abs(b.side))
      .at(0),
  );
  const kind = 'parallel-rows' as const;
  if (lower && upper && compare(lower.value, upper.value) > 0) {
    const [other, row] = [lower.row, upper.row].sort((a, b) => a - b);
    return [{ kind, row, other, relation: 'contradicts' } as const];
  }
  return family.flatMap((limit) => {
    const tightest = limit.side < 0 ? upper : lower;
    if (
      !tightest ||
      tightest === limit ||
      isRoutine(limit) ||
      (isRoutine(tightest) && limit.value.num === 0n)
    )
      return [];
    const isSame = limit.side === tightest.side && compare(limit.value, tightest.value) === 0;
    return [
      { kind, row: limit.row, other: tightest.row, relation: isSame ? 'repeats' : 'is-weaker' } as const,
    ];
  });
}

/** The 1 of a plain bound is no coefficient of the matrix. */
function wideScale(system: Representation): Suspicion[] {
  let smallest: Coefficient | undefined;
  let largest: Coefficient | undefined;
  for (const [row, entries] of sparseRows(system).entries()) {
    for (const [variable, signed] of termsOf(entries)) {
      const value = magnitude(signed);
      if (countVariables(entries) === 1 && compare(value, ONE) === 0) continue;
      if (!smallest || compare(value, smallest.value) < 0) smallest = { row, variable, value };
      if (!largest || compare(value, largest.value) > 0) largest = { row, variable, value };
    }
  }
  return smallest && largest && compare(largest.value, multiply(MAX_SPAN, smallest.value)) > 0
    ? [{ kind: 'scale', smallest, largest }]
    : [];
}
