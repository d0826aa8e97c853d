import { Fragment, useState } from 'react';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { Cell, Label, Main } from '../../parts/cells.tsx';
import { Note, Tag } from '../../parts/parts.tsx';
import { RowList } from '../../parts/RowList.tsx';
import { usePaging } from '../../parts/use-paging.ts';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import type { Corners } from './worker/corners.queries.ts';

function remarkOn({ region, total, hasOptimum }: Corners): string | undefined {
  if (region === 'empty') return 'The region is empty, so it has no corners.';
  if (total === 0) return 'There is no corner to list.';
  if (region === 'bounded') return undefined;
  return hasOptimum
    ? 'The region is unbounded, but the objective improves along none of its rays, so the best corner is optimal.'
    : 'The objective improves for ever along a ray, so even the best corner is not optimal.';
}

/** The last step of the graphical method. */
export function CornerTable({ variables }: { readonly variables: readonly string[] }) {
  const [total, setTotal] = useState(0);
  const paging = usePaging(total);
  const page = useAnswer('corners.table', paging.window);
  if (page.value && page.value.total !== total) setTotal(page.value.total);
  const remark = page.value && remarkOn(page.value);
  const columns = (
    <>
      {variables.map((name) => (
        <Fragment key={name}>
          <Cell>{name}</Cell>{' '}
        </Fragment>
      ))}
      <Cell>Objective</Cell> <Label>{null}</Label> <Main>{page.value?.items.at(0)?.rows && 'On'}</Main>
    </>
  );
  return (
    <>
      <WorkStatus answer={page} name="The conversion" />
      <RowList label="Corners" {...{ paging, page, columns }} targetOf={({ target }) => target}>
        {({ coordinates, value, rows, isOptimal, isExcluded }) => (
          <>
            {variables.map((name, j) => (
              <Fragment key={name}>
                <Cell>{coordinates.at(j)}</Cell>{' '}
              </Fragment>
            ))}
            <Cell>{value}</Cell>{' '}
            <Label>
              {isOptimal && <Tag tone="success">best</Tag>} {isExcluded && <Tag>excluded</Tag>}
            </Label>{' '}
            <Main>{rows}</Main>
          </>
        )}
      </RowList>
      {remark && <Note>{remark}</Note>}
    </>
  );
}
