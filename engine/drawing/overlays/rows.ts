import { innerPoint } from '../../analyze/faces/inner-point.ts';
import type { Conversion } from '../../convert/conversion.ts';
import { incidenceOf, inputRoles } from '../../convert/incidence.ts';
import { echelon } from '../../numbers/linear-algebra.ts';
import { compare, fraction } from '../../numbers/rational.ts';
import { dot, type IntegerVector, type Vector } from '../../numbers/vectors.ts';
import type { Role } from '../drawing.ts';
import { smallerOf } from '../frame.ts';
import type { Mark } from '../marks.ts';
import { landmarksOf } from '../representations.ts';

export interface SpareRow {
  readonly row: number;
  readonly role: Extract<Role, 'redundant' | 'strongly-redundant' | 'duplicate' | 'implicit'>;
  readonly repeats?: number;
}

/** The input rows that are not what they seem: redundant, or equations and lines in disguise. */
export function spareRows(conversion: Conversion): SpareRow[] {
  const { input } = conversion;
  const { linear, redundant, repeats } = inputRoles(conversion);
  const { H, V } = incidenceOf(conversion);
  const stated = new Set(input.linearity);
  const touches = (row: number) =>
    input.kind === 'H'
      ? H.tightWith[row].some((generator) => V.rows[generator][0] > 0n)
      : V.tightWith[row].some((facet) => H.isEssential(facet));
  return [
    ...linear.filter((row) => !stated.has(row)).map((row): SpareRow => ({ row, role: 'implicit' })),
    ...redundant.map((row): SpareRow =>
      repeats.has(row)
        ? { row, role: 'duplicate', repeats: repeats.get(row) }
        : { row, role: touches(row) ? 'redundant' : 'strongly-redundant' },
    ),
  ].filter(({ row }) => input.rows[row].some(({ num }) => num !== 0n));
}

/** The middle of the vertices at which the row has the least to spare. */
function nearestTo(row: IntegerVector, points: readonly IntegerVector[]): Vector {
  const slacks = points.map((point) => fraction(dot(row, point), point[0]));
  const least = slacks.reduce(smallerOf);
  return innerPoint(points.filter((_, i) => compare(slacks[i], least) === 0));
}

/** Rows with one role on one hyperplane share a mark, which links to the first of them. */
export function spareInequalityMarks(
  conversion: Conversion,
  spare: readonly SpareRow[],
  labelOf: (alike: readonly SpareRow[]) => string,
): Mark[] {
  const { points } = landmarksOf(conversion);
  const { rows } = incidenceOf(conversion).H;
  const groups = new Map<string, SpareRow[]>();
  for (const found of spare) {
    const key = `${found.role} ${echelon([rows[found.row]]).rows.join()}`;
    groups.set(key, [...(groups.get(key) ?? []), found]);
  }
  return [...groups.values()].map((alike) => {
    const [{ role, row }] = alike;
    const plane = { row: conversion.input.rows[row], near: nearestTo(rows[row], points) };
    return { kind: 'hyperplane', role, link: { kind: 'inequality', row }, label: labelOf(alike), ...plane };
  });
}
