import { rowLabel, rowName } from '../../../../engine/formats/names.ts';
import type { Quantity } from '../../../../engine/lp/walk/dictionary.ts';
import type { Session } from '../../../core/worker/session.ts';

export interface Names {
  readonly objective: string;
  /** What slacks are called before their row's number or name: `s3`, `s[budget]`. */
  readonly slack: string;
  /** For each variable with a row `x >= 0`, that row. Its slack is the variable, and goes by the same name. */
  readonly signRows: ReadonlyMap<number, number>;
  readonly row: (row: number) => string;
  readonly of: (quantity: Quantity) => string;
}

/** The first of the usual letters that the text leaves free. */
function freeName(letters: readonly string[], isTaken: (name: string) => boolean): string {
  let name = letters.find((letter) => !isTaken(letter)) ?? letters[0];
  while (isTaken(name)) name += '′';
  return name;
}

export function namesOf({ input, document }: Session): Names {
  const { variables, objectiveName } = document;
  const signRows = new Map<number, number>();
  input.rows.forEach((entries, row) => {
    const [column, ...more] = entries.flatMap(({ num }, j) => (num === 0n ? [] : [j]));
    const isPlain = column > 0 && more.length === 0 && entries[column].num === entries[column].den;
    if (isPlain && !signRows.has(column - 1) && !input.linearity.includes(row)) signRows.set(column - 1, row);
  });
  const variableOf = new Map([...signRows].map(([variable, row]) => [row, variables[variable]]));
  const slack = freeName(['s', 'w', 'u'], (name) =>
    variables.some((taken) => taken.replace(/\d+$|\[.*\]$/, '') === name),
  );
  const objective = freeName([...(objectiveName ? [objectiveName] : []), 'z', 'f', 'g'], (name) =>
    variables.includes(name),
  );
  const subscript = (index: number) =>
    rowName(document, index) === undefined ? index + 1 : `[${rowLabel(document, index)}]`;
  const row = (index: number) => variableOf.get(index) ?? `${slack}${subscript(index)}`;
  const held = input.objective?.coefficients[0].num === 0n ? objective : `Δ${objective}`;
  const of = (quantity: Quantity) => {
    if (quantity.kind === 'objective') return held;
    return quantity.kind === 'row' ? row(quantity.row) : variables[quantity.variable];
  };
  return { objective, slack, signRows, row, of };
}
