import type { Model } from '../../model/model.ts';
import { sparseRows } from '../../model/sparse-rows.ts';
import type { StandardForm } from '../../lp/sparse/standard-form.ts';
import { abs } from '../../numbers/integers.ts';
import { hasRow, range } from '../../numbers/row-sets.ts';
import { termsOf } from './systems.ts';

/** A variable that is used at most once, as a misspelt name is. A row in one variable is no use, and a range is one. */
export interface LoneVariable {
  readonly kind: 'lone-variable';
  readonly variable: number;
  /** Its one use: a row, the objective, or nothing but bounds. */
  readonly use: number | 'objective' | 'none';
  /** A variable with more uses whose name differs by one slip of the keyboard. */
  readonly resembles?: number;
}

/** More lone variables than this, or than this share of all, are the way the model is written. */
const [MAX_LONE, MAX_SHARE] = [10, 1 / 10];
/** Shorter names resemble each other by chance. */
const MIN_NAME_LENGTH = 4;

export function findLoneVariables(
  { representation, variables }: Pick<Model, 'representation' | 'variables'>,
  { images }: StandardForm,
): LoneVariable[] {
  const { linearity, objective } = representation;
  const uses = variables.map((_, j): LoneVariable['use'][] =>
    objective?.coefficients[j + 1].num ? ['objective'] : [],
  );
  const families = new Set<number>();
  const rows = sparseRows(representation).map(termsOf);
  rows.forEach((terms, row) => {
    if (terms.length < 2 || families.has(images[row].variable)) return;
    families.add(images[row].variable);
    for (const [variable] of terms) uses[variable].push(row);
  });
  /** With the coefficient 1 or -1 in an equation, it takes up a difference or names a sum. */
  const isSlack = ({ variable, use }: LoneVariable) =>
    typeof use === 'number' &&
    hasRow(linearity, use) &&
    rows[use].some(([other, { num, den }]) => other === variable && abs(num) === den);

  const common = range(variables.length).filter((j) => uses[j].length > 1);
  const similarTo = nameIndex(variables, common);
  const lone = uses.flatMap((list, variable): LoneVariable[] => {
    if (list.length > 1) return [];
    const resembles = similarTo(variables[variable]);
    return [
      {
        kind: 'lone-variable',
        variable,
        use: list.at(0) ?? 'none',
        ...(resembles !== undefined && { resembles }),
      },
    ];
  });
  const misspelt = lone.filter(({ resembles }) => resembles !== undefined);
  const unexplained = lone.filter((each) => each.resembles !== undefined || !isSlack(each));
  const few = Math.max(1, Math.min(MAX_LONE, MAX_SHARE * variables.length));
  if (unexplained.length <= few && common.length > 1) return unexplained;
  return misspelt.length <= Math.max(few, 3) ? misspelt : [];
}

/**
 * Finds the one name that differs from another in case, or by one letter added, dropped, changed or moved: then they
 * agree once each loses at most a letter. Digits are not slips, since x1 and x2 are meant to differ. Nor is a name that
 * is near to several, as the codes of a generated model are.
 */
function nameIndex(
  names: readonly string[],
  listed: readonly number[],
): (name: string) => number | undefined {
  const index = new Map<string, number[]>();
  for (const variable of listed) {
    for (const key of keysOf(names[variable])) {
      const holders = index.get(key);
      if (holders) holders.push(variable);
      else index.set(key, [variable]);
    }
  }
  return (name) => {
    const near = new Set(keysOf(name).flatMap((key) => index.get(key)?.slice(0, 2) ?? []));
    return near.size === 1 ? [...near][0] : undefined;
  };
}

function keysOf(name: string): string[] {
  const plain = name.toLowerCase();
  const letters = plain.length < MIN_NAME_LENGTH ? [] : [...plain.matchAll(/[\p{L}_]/gu)];
  const shorter = letters.map(
    ({ 0: letter, index }) => plain.slice(0, index) + plain.slice(index + letter.length),
  );
  return [...new Set([plain, ...shorter])];
}
