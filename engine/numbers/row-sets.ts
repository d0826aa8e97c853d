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

export function intersectRows(a: RowSet, b: RowSet): number[] {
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
