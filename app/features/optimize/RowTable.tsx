import type { ReactNode } from 'react';
import { useAnswer } from '../../core/transport/use-answer.ts';
import type { Outline } from '../../core/worker/text.queries.ts';
import { Cell, Label, Main } from '../../parts/cells.tsx';
import { RowList } from '../../parts/RowList.tsx';
import { usePaging } from '../../parts/use-paging.ts';
import { WrittenText } from '../../parts/WrittenText.tsx';
import { bothWays, TableTools, useArrangement } from '../../parts/TableTools.tsx';
import styles from './optimize.module.css';
import type { RangedPrice, Ranges } from './worker/sensitivity.queries.ts';
import type { Route } from './worker/solution.ts';

interface RowTableProps {
  readonly outline: Outline;
  readonly route: Route;
  /** Only an optimum has multipliers. */
  readonly optimal: boolean;
  /** Adds the range of each right side. */
  readonly prices?: Ranges['prices'];
}

const ARROWS = { down: '↓', up: '↑' };

const stacked = (prices: readonly RangedPrice[], line: (price: RangedPrice) => ReactNode) =>
  prices.map((price, place) => (
    <span key={place} className={styles.stacked}>
      {line(price)}
      {place < prices.length - 1 && ' '}
    </span>
  ));

const priceLine = ({ direction, price }: RangedPrice) => (
  <>
    {price ? <WrittenText value={price} /> : 'none'}
    {direction && ` ${ARROWS[direction]}`}
  </>
);

const rangeLine = ({ range }: RangedPrice) => (range ? <WrittenText value={range} /> : 'infeasible');

export function RowTable({ outline, route, optimal, prices }: RowTableProps) {
  const tools = useArrangement(outline.rows);
  const order = useAnswer('lp.arranged', tools.arrangement && { route, ...tools.arrangement }).value;
  const paging = usePaging(outline.rows, order);
  const page = useAnswer('lp.rows', { route, ...paging.window });
  const [measure, multiplier] = outline.kind === 'V' ? ['Value', 'Weight'] : ['Slack', 'Shadow price'];
  const sortings = [
    ...bothWays('measure', measure.toLowerCase()),
    ...(optimal ? bothWays('multiplier', multiplier.toLowerCase()) : []),
  ];
  return (
    <>
      <TableTools noun="rows" {...{ tools, sortings, order }} />
      <RowList
        // Other columns need their width measured afresh.
        key={prices ? 'ranged' : 'plain'}
        label={`${measure}${optimal ? ` and ${multiplier.toLowerCase()}` : ''} of each row`}
        side="input"
        paging={paging}
        page={page}
        columns={
          <>
            <Main>Row</Main> <Cell>{measure}</Cell> {optimal && <Cell>{multiplier}</Cell>}{' '}
            {prices && <Label>RHS range</Label>}
          </>
        }
      >
        {(row, index) => {
          const ranged = prices?.[index];
          return (
            <>
              <Main>{row.text}</Main> <Cell>{row.measure}</Cell>{' '}
              {optimal && <Cell>{ranged ? stacked(ranged, priceLine) : row.multiplier}</Cell>}{' '}
              {prices && <Label>{ranged && stacked(ranged, rangeLine)}</Label>}
            </>
          );
        }}
      </RowList>
    </>
  );
}
