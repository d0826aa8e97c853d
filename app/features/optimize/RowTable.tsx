import { useAnswer } from '../../core/transport/use-answer.ts';
import type { Outline } from '../../core/worker/text.queries.ts';
import { Cell, Main } from '../../parts/cells.tsx';
import { RowList } from '../../parts/RowList.tsx';
import { usePaging } from '../../parts/use-paging.ts';
import type { Route } from './worker/solution.ts';

interface RowTableProps {
  readonly outline: Outline;
  readonly route: Route;
  /** Only an optimum has multipliers. */
  readonly optimal: boolean;
}

export function RowTable({ outline, route, optimal }: RowTableProps) {
  const paging = usePaging(outline.rows);
  const page = useAnswer('lp.rows', { route, ...paging.window });
  const [measure, multiplier] = outline.kind === 'V' ? ['Value', 'Weight'] : ['Slack', 'Multiplier'];
  return (
    <RowList
      label={`${measure}${optimal ? ` and ${multiplier.toLowerCase()}` : ''} of each row`}
      side="input"
      paging={paging}
      page={page}
      columns={
        <>
          <Main>Row</Main> <Cell>{measure}</Cell> {optimal && <Cell>{multiplier}</Cell>}
        </>
      }
    >
      {(row) => (
        <>
          <Main>{row.text}</Main> <Cell>{row.measure}</Cell> {optimal && <Cell>{row.multiplier}</Cell>}
        </>
      )}
    </RowList>
  );
}
