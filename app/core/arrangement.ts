/** How the user has searched and sorted a table. */
export interface Arrangement {
  readonly search: string;
  /** `name`, one of the table's own keys, or empty for the order typed. */
  readonly sortBy: string;
  readonly descending: boolean;
}

export const AS_TYPED: Arrangement = { search: '', sortBy: '', descending: false };

export interface Table {
  readonly size: number;
  readonly nameOf: (index: number) => string;
  /** What a search looks through besides the name. */
  readonly textOf?: (index: number) => string;
  /** Doubles will do, since they only order the lines. */
  readonly keys?: Partial<Record<string, (index: number) => number>>;
}

/** The items that have every word of the search, in order. Ties stay as typed, and x2 comes before x10. */
export function arrange(
  { size, nameOf, textOf, keys }: Table,
  { search, sortBy, descending }: Arrangement,
): number[] {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const matches = (index: number) => {
    const text = `${nameOf(index)} ${textOf?.(index) ?? ''}`.toLowerCase();
    return words.every((word) => text.includes(word));
  };
  const all = Array.from({ length: size }, (_, index) => index);
  const found = words.length > 0 ? all.filter(matches) : all;
  const sortedBy = <Key>(keyOf: (index: number) => Key, compare: (a: Key, b: Key) => number) =>
    found
      .map((index) => ({ index, key: keyOf(index) }))
      .sort((a, b) => (descending ? compare(b.key, a.key) : compare(a.key, b.key)))
      .map(({ index }) => index);
  if (sortBy === 'name') {
    const collator = new Intl.Collator('en', { numeric: true });
    return sortedBy(nameOf, (a, b) => collator.compare(a, b));
  }
  const key = keys?.[sortBy];
  return key ? sortedBy(key, (a, b) => Number(a > b) - Number(a < b)) : found;
}
