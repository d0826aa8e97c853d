import { FacetryError } from '../errors.ts';
import { checkLength, checkRowIndex, type Representation } from '../model/representation.ts';
import { derivedRowText, linearForm, plainNotation, type Notation } from '../formats/describe-row.ts';
import { defaultVariables } from '../formats/variables.ts';
import { numberWriter } from '../formats/write/polyhedra.ts';
import { EXACT, numericalError, type Arithmetic } from '../numbers/arithmetic.ts';
import { add, ONE } from '../numbers/rational.ts';
import { complement, type RowSet } from '../numbers/row-sets.ts';
import type { Vector } from '../numbers/vectors.ts';
import type { Classification, RowRole } from './classify.ts';
import type { Witness } from './cone.ts';
import { checkLinearity, type RowLinearity } from './linearity.ts';
import { checkRedundancy, type Implication, type Redundancy } from './redundancy.ts';

/** Why a row has its role, in words and as a certificate. */
export interface RowExplanation {
  /** One phrase, with rows numbered from 1: "row 5 = 1/2 row 1 + row 3, with 2 to spare". */
  readonly reason: string;
  readonly evidence: Redundancy | RowLinearity;
}

/** Multipliers of rows in words: "1/2 row 1 + row 3 - 2 row 4", with rows numbered from 1, or "0" if all are zero. */
export function describeCombination(multipliers: Vector, arithmetic: Arithmetic = EXACT): string {
  const names = multipliers.map((y, row) => (y.num === 0n ? '' : `row ${row + 1}`));
  const number = numberWriter({ arithmetic });
  return linearForm(multipliers, { number, names, term: (coefficient, name) => `${coefficient} ${name}` });
}

/** How an explanation names rows and writes numbers. */
export interface Phrasing {
  readonly notation: Notation;
  readonly row: (row: number) => string;
  readonly point: (point: Vector) => string;
  readonly combination: (multipliers: Vector) => string;
  /** A clause, for multipliers whose sum reads 0 <= -1. */
  readonly contradiction: (multipliers: Vector) => string;
}

export type Grounds =
  /** `others` says which rows the row was tested against. */
  | { readonly evidence: Redundancy; readonly others: string }
  | { readonly evidence: Extract<RowLinearity, { proof: 'combination' }> };

/**
 * Why a row has its role. A removable row is written in terms of the rows that stay; in an empty set those are
 * the rows of the conflict, each with a point that satisfies the rest of them.
 */
export function explainRow(
  polyhedron: Representation,
  classification: Classification,
  row: number,
  variables: readonly string[] = defaultVariables(polyhedron.ambientDimension),
): RowExplanation {
  const grounds = findGrounds(polyhedron, classification, row);
  const { arithmetic } = classification;
  const notation = plainNotation(variables, numberWriter({ arithmetic }));
  const reason = describeGrounds(polyhedron, row, grounds, {
    notation,
    row: (index) => `row ${index + 1}`,
    point: (point) => `(${point.map(notation.number).join(', ')})`,
    combination: (multipliers) => describeCombination(multipliers, arithmetic),
    contradiction: (multipliers) => `${describeCombination(multipliers, arithmetic)} gives 0 <= -1`,
  });
  return { reason, evidence: grounds.evidence };
}

/** The mathematics of `explainRow`. */
export function findGrounds(
  polyhedron: Representation,
  classification: Classification,
  row: number,
): Grounds {
  checkRowIndex(polyhedron, row);
  const { arithmetic } = classification;
  const count = polyhedron.rows.length;
  const against = (others: string, without: RowSet) => ({
    evidence: checkRedundancy(polyhedron, row, { arithmetic, without }),
    others,
  });
  if (classification.empty)
    return against('the rest of the conflict', complement(classification.conflict.rows, count));

  const { roles, removable } = classification;
  checkLength(roles, count, 'The classification');
  const role = roles[row];
  if (role.role === 'implicit-linearity') return linearityGrounds(polyhedron, row, arithmetic);
  if (role.role === 'duplicate')
    return against('its original', complement([role.of, ...linearRows(roles)], count));
  if (role.role === 'needed' || role.role === 'linearity') {
    const alone = against('the other rows', []);
    if (!alone.evidence.redundant) return alone;
  }
  return against('the other rows that stay', removable);
}

function linearRows(roles: readonly RowRole[]): number[] {
  return roles.flatMap(({ role }, row) =>
    role === 'linearity' || role === 'implicit-linearity' ? [row] : [],
  );
}

function linearityGrounds(polyhedron: Representation, row: number, arithmetic: Arithmetic): Grounds {
  const evidence = checkLinearity(polyhedron, row, { arithmetic });
  if (evidence.proof === 'combination') return { evidence };
  const symptom = `row ${row + 1} is not the implicit linearity it was classified as`;
  throw arithmetic.kind === 'float'
    ? numericalError(symptom, arithmetic.tolerance)
    : new FacetryError('argument', `This classification is of other rows: ${symptom}.`);
}

/** The wording of `explainRow`. */
export function describeGrounds(
  polyhedron: Representation,
  row: number,
  grounds: Grounds,
  phrasing: Phrasing,
): string {
  const name = phrasing.row(row);
  if ('others' in grounds) {
    const { evidence, others } = grounds;
    return evidence.redundant
      ? describeImplication(polyhedron, name, evidence, phrasing)
      : describeWitness(evidence, name, others, phrasing);
  }
  const { multipliers } = grounds.evidence;
  const zero = phrasing.combination(multipliers.with(row, add(multipliers[row], ONE)));
  const effect = polyhedron.kind === 'H' ? 'always holds with equality' : 'lies along a line';
  return `${zero} = 0, so ${name} ${effect}`;
}

function describeImplication(
  { kind }: Representation,
  name: string,
  found: Implication,
  { combination, contradiction, notation }: Phrasing,
): string {
  if (found.proof === 'contradiction') return `${contradiction(found.multipliers)} without ${name}`;
  const sum = combination(found.multipliers);
  const spare = found.spare.num === 0n ? '' : `, with ${notation.number(found.spare)} to spare`;
  const trivially = kind === 'H' ? 'holds everywhere' : 'is zero';
  return `${name} ${sum === '0' ? trivially : `= ${sum}`}${spare}`;
}

function describeWitness(
  witness: Witness,
  name: string,
  others: string,
  { point, notation }: Phrasing,
): string {
  if (witness.proof === 'point') return `${point(witness.point)} satisfies ${others} but not ${name}`;
  if (witness.inequality.slice(1).every(({ num }) => num === 0n)) return `without ${name} there is no point`;
  return `${derivedRowText('H', witness.inequality, false, notation)} holds for ${others} but not for ${name}`;
}
