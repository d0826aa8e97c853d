import { FacetryError } from '../errors.ts';
import { checkLength, checkRowIndex, type Representation } from '../model/representation.ts';
import { linearForm, plainNotation, rowText, type Notation } from '../formats/describe-row.ts';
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
  checkRowIndex(polyhedron, row);
  const { arithmetic } = classification;
  const count = polyhedron.rows.length;
  const against = (others: string, without: RowSet) => {
    const evidence = checkRedundancy(polyhedron, row, { arithmetic, without });
    const reason = evidence.redundant
      ? describeImplication(polyhedron, row, evidence, arithmetic)
      : describeWitness(evidence, row, others, plainNotation(variables, numberWriter({ arithmetic })));
    return { reason, evidence };
  };
  if (classification.empty)
    return against('the rest of the conflict', complement(classification.conflict.rows, count));

  const { roles, removable } = classification;
  checkLength(roles, count, 'The classification');
  const role = roles[row];
  if (role.role === 'implicit-linearity') return explainLinearity(polyhedron, row, arithmetic);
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

function explainLinearity(polyhedron: Representation, row: number, arithmetic: Arithmetic): RowExplanation {
  const evidence = checkLinearity(polyhedron, row, { arithmetic });
  if (evidence.proof !== 'combination') {
    const symptom = `row ${row + 1} is not the implicit linearity it was classified as`;
    throw arithmetic.kind === 'float'
      ? numericalError(symptom, arithmetic.tolerance)
      : new FacetryError('argument', `This classification is of other rows: ${symptom}.`);
  }
  const zero = describeCombination(
    evidence.multipliers.with(row, add(evidence.multipliers[row], ONE)),
    arithmetic,
  );
  const effect = polyhedron.kind === 'H' ? 'always holds with equality' : 'lies along a line';
  return { reason: `${zero} = 0, so row ${row + 1} ${effect}`, evidence };
}

function describeImplication(
  { kind }: Representation,
  row: number,
  found: Implication,
  arithmetic: Arithmetic,
): string {
  const sum = describeCombination(found.multipliers, arithmetic);
  if (found.proof === 'contradiction') return `${sum} gives 0 <= -1 without row ${row + 1}`;
  const spare = found.spare.num === 0n ? '' : `, with ${numberWriter({ arithmetic })(found.spare)} to spare`;
  const trivially = kind === 'H' ? 'holds everywhere' : 'is zero';
  return `row ${row + 1} ${sum === '0' ? trivially : `= ${sum}`}${spare}`;
}

function describeWitness(witness: Witness, row: number, others: string, notation: Notation): string {
  const name = `row ${row + 1}`;
  if (witness.proof === 'point')
    return `(${witness.point.map(notation.number).join(', ')}) satisfies ${others} but not ${name}`;
  if (witness.inequality.slice(1).every(({ num }) => num === 0n)) return `without ${name} there is no point`;
  return `${rowText('H', witness.inequality, false, notation)} holds for ${others} but not for ${name}`;
}
