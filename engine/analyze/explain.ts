import { checkLength, checkRowIndex, type Representation } from '../formats/representation.ts';
import { linearForm, plainNotation, rowText } from '../formats/describe-row.ts';
import { defaultVariables } from '../formats/variables.ts';
import { numberWriter } from '../formats/write/polyhedra.ts';
import { EXACT, type Arithmetic } from '../numbers/arithmetic.ts';
import { add, ONE } from '../numbers/rational.ts';
import { complement } from '../numbers/row-sets.ts';
import type { Vector } from '../numbers/vectors.ts';
import type { Classification, RowRole } from './classify.ts';
import type { Witness } from './cone.ts';
import { checkLinearity, type RowLinearity } from './linearity.ts';
import { checkRedundancy, type Redundancy } from './redundancy.ts';

export interface RowExplanation {
  /** One phrase, with rows numbered from 1: "row 5 = 1/2 row 1 + row 3, with 2 to spare". */
  readonly reason: string;
  readonly evidence: Redundancy | RowLinearity;
}

/** "1/2 row 1 + row 3 - 2 row 4", with rows numbered from 1; "0" if every multiplier is zero. */
export function describeCombination(multipliers: Vector, arithmetic: Arithmetic = EXACT): string {
  const names = multipliers.map((y, row) => (y.num === 0n ? '' : `row ${row + 1}`));
  const number = numberWriter({ arithmetic });
  return linearForm(multipliers, { number, names, term: (coefficient, name) => `${coefficient} ${name}` });
}

/**
 * Why a row has its role, in terms of the rows that stay. In an empty set those are the rows of the conflict,
 * each with a point that satisfies the rest of them.
 */
export function explainRow(
  polyhedron: Representation,
  classification: Classification,
  row: number,
  variables?: readonly string[],
): RowExplanation {
  checkRowIndex(polyhedron, row);
  const { arithmetic } = classification;
  const count = polyhedron.rows.length;
  const name = `row ${row + 1}`;
  const sum = (multipliers: Vector) => describeCombination(multipliers, arithmetic);
  let without: readonly number[];
  if (classification.empty) {
    without = complement(classification.conflict.rows, count);
  } else {
    checkLength(classification.roles, count, 'The classification');
    const role = classification.roles[row];
    const evidence =
      role.role === 'implicit-linearity' ? checkLinearity(polyhedron, row, { arithmetic }) : undefined;
    if (evidence?.linear) {
      const zero = sum(evidence.multipliers.with(row, add(evidence.multipliers[row], ONE)));
      const effect = polyhedron.kind === 'H' ? 'always holds with equality' : 'lies along a line';
      return { reason: `${zero} = 0, so ${name} ${effect}`, evidence };
    }
    without =
      role.role === 'duplicate'
        ? complement([role.of, ...linearRows(classification.roles)], count)
        : classification.removable;
  }

  const evidence = checkRedundancy(polyhedron, row, { arithmetic, without });
  if (!evidence.redundant) {
    const others = classification.empty ? 'the rest of the conflict' : 'the other rows';
    return { reason: describeWitness(evidence, name, others, arithmetic, variables), evidence };
  }
  if (evidence.proof === 'contradiction') {
    return { reason: `${sum(evidence.multipliers)} gives 0 <= -1 without ${name}`, evidence };
  }
  const spare =
    evidence.spare.num === 0n ? '' : `, with ${numberWriter({ arithmetic })(evidence.spare)} to spare`;
  const trivial = evidence.multipliers.every(({ num }) => num === 0n);
  const claim = !trivial
    ? `= ${sum(evidence.multipliers)}`
    : polyhedron.kind === 'H'
      ? 'holds everywhere'
      : 'is zero';
  return { reason: `${name} ${claim}${spare}`, evidence };
}

function linearRows(roles: readonly RowRole[]): number[] {
  return roles.flatMap(({ role }, row) =>
    role === 'linearity' || role === 'implicit-linearity' ? [row] : [],
  );
}

function describeWitness(
  witness: Witness,
  name: string,
  others: string,
  arithmetic: Arithmetic,
  variables?: readonly string[],
): string {
  const number = numberWriter({ arithmetic });
  if (witness.proof === 'point')
    return `(${witness.point.map(number).join(', ')}) satisfies ${others} but not ${name}`;
  const { inequality } = witness;
  if (inequality.slice(1).every(({ num }) => num === 0n)) return `without ${name} there is no point`;
  const notation = plainNotation(variables ?? defaultVariables(inequality.length - 1), number);
  return `${rowText('H', inequality, false, notation)} holds for ${others} but not for ${name}`;
}
