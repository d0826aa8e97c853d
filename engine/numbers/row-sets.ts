/** Row numbers from 0, ascending, each once. */
export type RowSet = readonly number[];

/** A list of subsets of `0 .. universe - 1`: an incidence relation, or a graph by its neighbourhoods. */
export interface SetFamily {
  readonly universe: number;
  readonly sets: readonly RowSet[];
}

export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

export function toRowSet(rows: Iterable<number>): number[] {
  return [...new Set(rows)].sort((a, b) => a - b);
}

export function complement(set: RowSet, universe: number): number[] {
  const members = new Set(set);
  return range(universe).filter((row) => !members.has(row));
}

export function hasRow(set: RowSet, row: number): boolean {
  let low = 0;
  let high = set.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (set[middle] < row) low = middle + 1;
    else high = middle;
  }
  return set[low] === row;
}

/** Searching a set beats merging with it when it is this many times the longer, as the base of a prism is. */
const LOPSIDED = 16;

export function intersectRows(a: RowSet, b: RowSet): number[] {
  if (b.length > LOPSIDED * a.length) return a.filter((row) => hasRow(b, row));
  if (a.length > LOPSIDED * b.length) return b.filter((row) => hasRow(a, row));
  const common: number[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (a[i] < b[j]) i++;
    else if (a[i] > b[j]) j++;
    else common.push(a[i++]);
  }
  return common;
}

export function isSubset(part: RowSet, whole: RowSet): boolean {
  if (part.length > whole.length) return false;
  if (whole.length > LOPSIDED * part.length) return part.every((row) => hasRow(whole, row));
  let at = 0;
  for (let k = 0; k < part.length; k++) {
    while (at < whole.length && whole[at] < part[k]) at++;
    if (at === whole.length || whole[at] !== part[k]) return false;
  }
  return true;
}

/** For each element, the sets that hold it. */
export function transpose(family: SetFamily): SetFamily {
  const sets = Array.from({ length: family.universe }, (): number[] => []);
  family.sets.forEach((set, index) => set.forEach((element) => sets[element].push(index)));
  return { universe: family.sets.length, sets };
}
