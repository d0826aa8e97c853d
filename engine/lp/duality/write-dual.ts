import { decimalNotation, linearForm, objectiveText, plainNotation } from '../../formats/describe-row.ts';
import type { Notation } from '../../formats/describe-row.ts';
import { labelOf, ROUNDED, variablesLine } from '../../formats/write/algebra.ts';
import { decimalOrFraction } from '../../formats/write/numbers.ts';
import type { Model } from '../../model/model.ts';
import type { Representation } from '../../model/representation.ts';
import { markRounded, type Decimal } from '../../numbers/decimals.ts';
import { formatRational } from '../../numbers/rational.ts';
import { dualOf, type Dual } from './dual.ts';
import { Program, type ProgramOptions } from './program.ts';

/** How `writeDual` writes its numbers. */
export interface WriteDualOptions extends ProgramOptions {
  /** Decimals for people, with ≈ before each that is rounded. Otherwise the text is exact. */
  readonly decimals?: boolean;
}

/** A row with its terms on the left. It is never turned round, which would change the sign of its price. */
export function rowInProgram(program: Program, row: number, notation: Notation): string {
  const terms = program.leftSide(row);
  const left = linearForm(
    terms.map(([, coefficient]) => coefficient),
    { ...notation, names: terms.map(([j]) => notation.names[j]), order: undefined },
  );
  const relation = program.equations.has(row) ? '=' : program.sense(row);
  return `${left} ${relation} ${notation.number(program.rightSide(row))}`;
}

const SIGN_WORDS = [
  [1, '>= 0'],
  [-1, '<= 0'],
  [0, 'free'],
] as const;

export function dualText({ model, primalVariables }: Dual, notation: Notation): string {
  const dual = new Program(model);
  const signs = SIGN_WORDS.flatMap(([sign, words]) => {
    const names = notation.names.filter((_, k) => dual.signOf(k) === sign);
    return names.length > 0 ? [`${names.join(', ')} ${words}`] : [];
  });
  const constraints = primalVariables.map(
    (_, row) => `${labelOf(model.typedRows[row].name ?? '')}: ${rowInProgram(dual, row, notation)}`,
  );
  const lines = [variablesLine(model.variables), objectiveText(dual.objective, notation)];
  return `${[...lines, ...constraints, ...signs].join('\n')}\n`;
}

/** The `dualProgram` as algebra that `parse` reads. It has decimals where the primal was typed with them. */
export function writeDual(
  primal: (Model & { readonly decimalPlaces?: number }) | Representation,
  options: WriteDualOptions = {},
): string {
  const dual = dualOf(new Program(primal, options));
  const { variables } = dual.model;
  let label = '';
  const mark = (decimal: Decimal) => {
    if (decimal.rounded) label = `# ${ROUNDED}\n`;
    return markRounded(decimal);
  };
  const number = 'decimalPlaces' in primal && primal.decimalPlaces ? decimalOrFraction : formatRational;
  const text = dualText(
    dual,
    options.decimals ? decimalNotation(variables, undefined, mark) : plainNotation(variables, number),
  );
  return label + text;
}
