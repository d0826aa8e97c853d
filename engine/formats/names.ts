import type { Model, TypedRow } from '../model/model.ts';
import { isTypedAsUpper } from './as-typed.ts';
import { count, list } from './words.ts';

type NamedRows = Pick<Model, 'typedRows'>;

const rowsByName = new WeakMap<readonly TypedRow[], ReadonlyMap<string, readonly number[]>>();

function rowsNamed(typedRows: readonly TypedRow[], wanted: string): readonly number[] {
  let index = rowsByName.get(typedRows);
  if (!index) {
    const groups = new Map<string, number[]>();
    typedRows.forEach(({ name }, row) => {
      if (!name) return;
      const group = groups.get(name);
      if (group) group.push(row);
      else groups.set(name, [row]);
    });
    rowsByName.set(typedRows, (index = groups));
  }
  return index.get(wanted) ?? [];
}

/** Whether two rows bound the same variables, one from below and one from above. */
function areSidesOfRange(pair: readonly TypedRow[]): boolean {
  if (pair.some(({ relation }) => relation === undefined || relation === '=')) return false;
  const [first, second] = pair.map(({ terms }) => terms.flatMap(({ column }) => column || []).join());
  return first === second && isTypedAsUpper(pair[0]) !== isTypedAsUpper(pair[1]);
}

/**
 * The user's name for a row, from 0, if it has one other than its own number. Rows that share a name are told apart:
 * `fat (lower)` and `fat (upper)` for the sides of a range, and otherwise `signs (row 4)`.
 */
export function rowName({ typedRows }: NamedRows, row: number): string | undefined {
  const name = row < typedRows.length ? typedRows[row].name : undefined;
  if (!name) return undefined;
  const sharing = rowsNamed(typedRows, name);
  if (sharing.length === 1) return name.replace(/^row ?/i, '') === String(row + 1) ? undefined : name;
  const isRange = sharing.length === 2 && areSidesOfRange(sharing.map((other) => typedRows[other]));
  return `${name} (${isRange ? (isTypedAsUpper(typedRows[row]) ? 'upper' : 'lower') : `row ${row + 1}`})`;
}

/** For a sentence: the name, or `row 3`. A name that is a number is quoted, so as not to pass for a row's number. */
export function rowLabel(model: NamedRows, row: number): string {
  const name = rowName(model, row)?.replace(/\p{Cc}/gu, ' ');
  return name?.replace(/^(?:row )?[\d.]+(?= \(|$)/, '"$&"') ?? `row ${row + 1}`;
}

/** `budget and demand`, `rows 1, 2 and 5`, `budget, demand and rows 4 and 7`. Past `limit` rows: `and 12 more`. */
export function listRows(model: NamedRows, rows: readonly number[], limit = 12): string {
  const isNamed = (row: number) => rowName(model, row) !== undefined;
  const named = rows.filter(isNamed).slice(0, limit);
  const unnamed = rows.filter((row) => !isNamed(row)).slice(0, limit - named.length);
  const names = named.map((row) => rowLabel(model, row));
  const numbers = unnamed.map((row) => String(row + 1));
  if (numbers.length > 0) numbers[0] = `${numbers.length === 1 ? 'row' : 'rows'} ${numbers[0]}`;
  const rest = rows.length - names.length - numbers.length;
  if (rest > 0) return list([...names, ...numbers, `${count(rest)} more`]);
  return list(numbers.length > 0 ? [...names, list(numbers)] : names);
}

/** Names that have an order of their own share a family: x, y, z and w; or x1, x2, x10; or ship[1,2], ship[2,1]. */
function familyOf(name: string): string {
  return /^[w-z]$/i.test(name) ? '' : name.normalize('NFKC').replace(/\d+/g, '0');
}

/**
 * The variables, from 0, in the order in which to show them: as declared, or else as they first appear, the objective
 * first. The members of a family, such as x, y, z or x1 .. xn, fill their places in natural order.
 */
export function variableOrder({ variables, appearance }: Pick<Model, 'variables' | 'appearance'>): number[] {
  if (!appearance) return [...variables.keys()];
  const families = variables.map(familyOf);
  // The columns are in natural order, so each stack has its least member on top.
  const waiting = new Map(families.map((family): [string, number[]] => [family, []]));
  for (let j = variables.length - 1; j >= 0; j--) waiting.get(families[j])?.push(j);
  return appearance.map((j) => waiting.get(families[j])?.pop() ?? j);
}
