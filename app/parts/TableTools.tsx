import { useState } from 'react';
import { count } from '../../engine/formats/words.ts';
import { AS_TYPED, type Arrangement } from '../core/arrangement.ts';
import { Select, TextField } from '../ui/fields.tsx';
import { Line, Note } from './parts.tsx';

/** A table of no more lines is taken in at a glance. */
const MAX_PLAIN_LINES = 12;

export interface Sorting extends Pick<Arrangement, 'sortBy' | 'descending'> {
  readonly label: string;
}

export function bothWays(sortBy: string, noun: string): Sorting[] {
  return [
    { sortBy, descending: true, label: `Greatest ${noun}` },
    { sortBy, descending: false, label: `Least ${noun}` },
  ];
}

const USUAL: readonly Sorting[] = [
  { sortBy: '', descending: false, label: 'As typed' },
  { sortBy: 'name', descending: false, label: 'By name' },
];

export function useArrangement(size: number) {
  const [chosen, onChange] = useState(AS_TYPED);
  const isArranged = size > MAX_PLAIN_LINES && (chosen.search.trim() !== '' || chosen.sortBy !== '');
  return {
    size,
    chosen,
    onChange,
    /** Null while the table is whole and as typed. */ arrangement: isArranged ? chosen : null,
  };
}

interface TableToolsProps {
  readonly tools: ReturnType<typeof useArrangement>;
  /** What the lines are, in the plural. */
  readonly noun: string;
  readonly sortings?: readonly Sorting[];
  /** The lines that are shown. */
  readonly order: readonly number[] | undefined;
}

/** Search and order, above a table that is long enough to need them. */
export function TableTools({
  tools: { size, chosen, onChange },
  noun,
  sortings = [],
  order,
}: TableToolsProps) {
  if (size <= MAX_PLAIN_LINES) return null;
  const all = [...USUAL, ...sortings];
  const current = all.find(
    ({ sortBy, descending }) => sortBy === chosen.sortBy && descending === chosen.descending,
  );
  const sort = (label: string) => {
    const { sortBy, descending } = all.find((sorting) => sorting.label === label) ?? AS_TYPED;
    onChange({ ...chosen, sortBy, descending });
  };
  return (
    <>
      <Line>
        <TextField
          type="search"
          label={`Search the ${noun}`}
          placeholder={`Search ${noun}`}
          value={chosen.search}
          onChange={(search) => onChange({ ...chosen, search })}
        />
        <Select
          label={`Order of the ${noun}`}
          value={(current ?? all[0]).label}
          options={all.map(({ label }) => ({ value: label, label }))}
          onChange={sort}
        />
      </Line>
      {order && order.length < size && (
        <Note>
          {count(order.length)} of {count(size)} {noun} match.
        </Note>
      )}
    </>
  );
}
