import type { TypedRow } from '../../model/model.ts';
import { markRounded, type Decimal } from '../../numbers/decimals.ts';
import type { RowSet } from '../../numbers/row-sets.ts';
import type { Vector } from '../../numbers/vectors.ts';
import { isKeyword, MAGNITUDES } from '../read/algebra/vocabulary.ts';
import { relationAsTyped } from '../as-typed.ts';
import {
  constraintOf,
  decimalNotation,
  objectiveText,
  plainNotation,
  rowText,
  type Notation,
} from '../describe-row.ts';
import { checkRepresentation, type Kind, type Representation } from '../../model/representation.ts';
import { areDefaultVariables, naturalOrder, quoteName } from '../variables.ts';
import { commentLines, numberWriter, variablesOf, type WriteOptions } from './polyhedra.ts';

export function variablesLine(variables: readonly string[]): string {
  return `variables ${variables.map(quoteName).join(', ')}`.trimEnd();
}

/** The lines that the rows need above them, if they do not themselves show the kind, the names and their order. */
export function algebraHead({ kind, rows }: Representation, variables: readonly string[]): string[] {
  if (rows.length === 0) return [...(kind === 'V' ? ['generators'] : []), variablesLine(variables)];
  // Undeclared, x beside x1 could be the whole family, and 2k could be two thousand.
  const stems = new Set(variables.map((name) => /^[a-z](?=\d)/.exec(name)?.[0]));
  const isEvident = (name: string, j: number) =>
    /^[a-z]\d*$/.test(name) &&
    !stems.has(name) &&
    !MAGNITUDES.has(name) &&
    rows.some((row) => row[j + 1].num !== 0n);
  const evident =
    kind === 'V'
      ? areDefaultVariables(variables)
      : variables.every(isEvident) && naturalOrder(variables).join() === variables.join();
  return evident ? [] : [variablesLine(variables)];
}

/** In quotes, a name cannot be taken for a heading or a type. */
export function labelOf(name: string): string {
  return /^\w+$/.test(name) && !isKeyword(name.toLowerCase()) ? quoteName(name) : JSON.stringify(name);
}

/** A row with its name, and as strict as it was typed. */
export function typedRowText(
  kind: Kind,
  row: Vector,
  linear: boolean,
  notation: Notation,
  typed?: TypedRow,
): string {
  const label = typed?.name ? `${labelOf(typed.name)}: ` : '';
  if (kind === 'V') return label + rowText(kind, row, linear, notation);
  const { left, relation, right } = constraintOf(row, linear, notation);
  return `${label}${left} ${relationAsTyped(relation, typed)} ${right}`;
}

export function integerLines(variables: readonly string[], integers: RowSet = []): string[] {
  return integers.length > 0 ? [`${integers.map((j) => quoteName(variables[j])).join(', ')} integer`] : [];
}

export const ROUNDED = 'numbers marked ≈ are rounded, so this text is for reading only';

/** One constraint a line for inequalities, and one generator a line for points. */
export function writeAlgebra(representation: Representation, options: WriteOptions = {}): string {
  const { kind, rows, linearity, objective, ambientDimension } = checkRepresentation(representation);
  const variables = variablesOf(ambientDimension, options);
  let label: string[] = [];
  const mark = (decimal: Decimal) => {
    if (decimal.rounded) label = [ROUNDED];
    return markRounded(decimal);
  };
  const notation =
    options.notation ??
    (options.decimals
      ? decimalNotation(variables, undefined, mark)
      : plainNotation(variables, numberWriter(options)));
  const rescale = kind === 'H' && !options.model ? notation.rescale : undefined;
  const linear = new Set(linearity);
  const body = [
    ...algebraHead(representation, variables),
    ...rows.map((row, index) =>
      typedRowText(
        kind,
        rescale?.(row) ?? row,
        linear.has(index),
        notation,
        options.model?.typedRows.at(index),
      ),
    ),
    ...integerLines(variables, options.model?.integers),
    ...(objective ? [objectiveText(objective, notation)] : []),
  ];
  const lines = [...[...label, ...commentLines(options)].map((line) => `# ${line}`.trimEnd()), ...body];
  return `${lines.join('\n')}\n`;
}
