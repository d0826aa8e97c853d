import { pageOf } from '../core/transport/window.ts';
import type { NamedValue } from '../core/worker/writing.ts';
import { useMemo } from 'react';
import { arrange } from '../core/arrangement.ts';
import { Cell, Label } from './cells.tsx';
import { RowList } from './RowList.tsx';
import { usePaging } from './use-paging.ts';
import { bothWays, TableTools, useArrangement } from './TableTools.tsx';

interface ValueTableProps {
  readonly label: string;
  /** From `writeValues`. */
  readonly values: readonly NamedValue[];
  /** The head of the values. */
  readonly heading?: string;
}

/** Variables and their values, however many, with decimals beside any fractions. */
export function ValueTable({ label, values, heading = 'Value' }: ValueTableProps) {
  const tools = useArrangement(values.length);
  const { arrangement } = tools;
  const order = useMemo(() => {
    const keys = { value: (place: number) => values[place].approximately };
    return arrangement
      ? arrange({ size: values.length, nameOf: (place) => values[place].name, keys }, arrangement)
      : undefined;
  }, [values, arrangement]);
  const paging = usePaging(values.length, order);
  const page = { value: pageOf(paging.window, values.length, (place) => values[place]), stale: false };
  const hasDecimals = values.some(({ value }) => value.decimal);
  const columns = (
    <>
      <Label>Variable</Label> <Cell>{heading}</Cell> {hasDecimals && <Cell>Decimal</Cell>}
    </>
  );
  return (
    <>
      <TableTools noun="variables" sortings={bothWays('value', 'value')} {...{ tools, order }} />
      <RowList {...{ label, paging, page, columns }}>
        {({ name, value }) => (
          <>
            <Label>{name}</Label> <Cell>{value}</Cell>{' '}
            {hasDecimals && <Cell>{value.decimal?.replace(/^= |(?<=^≈) /, '')}</Cell>}
          </>
        )}
      </RowList>
    </>
  );
}
