import { pageOf } from '../core/transport/window.ts';
import type { NamedValue } from '../core/worker/writing.ts';
import { Cell, Label } from './cells.tsx';
import { RowList } from './RowList.tsx';
import { usePaging } from './use-paging.ts';

interface ValueTableProps {
  readonly label: string;
  /** From `writeValues`. */
  readonly values: readonly NamedValue[];
  /** The head of the values. */
  readonly heading?: string;
}

/** Variables and their values, however many, with decimals beside any fractions. */
export function ValueTable({ label, values, heading = 'Value' }: ValueTableProps) {
  const paging = usePaging(values.length);
  const page = { value: pageOf(paging.window, values.length, (place) => values[place]), stale: false };
  const hasDecimals = values.some(({ value }) => value.decimal);
  const columns = (
    <>
      <Label>Variable</Label> <Cell>{heading}</Cell> {hasDecimals && <Cell>Decimal</Cell>}
    </>
  );
  return (
    <RowList {...{ label, paging, page, columns }}>
      {({ name, value }) => (
        <>
          <Label>{name}</Label> <Cell>{value}</Cell>{' '}
          {hasDecimals && <Cell>{value.decimal?.replace(/^= |(?<=^≈) /, '')}</Cell>}
        </>
      )}
    </RowList>
  );
}
