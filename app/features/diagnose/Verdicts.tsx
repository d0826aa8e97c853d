import { useAnswer } from '../../core/transport/use-answer.ts';
import type { Outline } from '../../core/worker/text.queries.ts';
import { MARKS, useMarks } from '../../parts/marks.ts';
import { Tag } from '../../parts/parts.tsx';
import { RowList } from '../../parts/RowList.tsx';
import { TableTools, useArrangement } from '../../parts/TableTools.tsx';
import { usePaging } from '../../parts/use-paging.ts';
import { NamedRow } from './NamedRow.tsx';

const SORTINGS = [{ sortBy: 'verdict', descending: false, label: 'Marked first' }];

/** Every row, with its verdict. */
export function Verdicts({ outline: { rows, rowNames } }: { readonly outline: Outline }) {
  const tools = useArrangement(rows);
  const { arrangement } = tools;
  // Only this order has to wait for the verdicts.
  const needsVerdicts = arrangement?.sortBy === 'verdict';
  const byText = useAnswer('text.arranged', needsVerdicts ? null : arrangement).value;
  const order = useAnswer('rows.byVerdict', needsVerdicts ? arrangement : null).value ?? byText;
  const paging = usePaging(rows, order);
  const page = useAnswer('text.rows', paging.window);
  const { start, end } = order ? { start: 0, end: rows } : paging.window;
  const markOf = useMarks(start, end - 1);
  return (
    <>
      <TableTools noun="rows" sortings={SORTINGS} {...{ tools, order }} />
      <RowList label="The input rows" side="input" paging={paging} page={page}>
        {(text, row) => {
          const mark = markOf(row);
          return (
            <>
              <NamedRow name={rowNames[row]} text={text} />{' '}
              {mark && <Tag tone={MARKS[mark].tone}>{MARKS[mark].label}</Tag>}
            </>
          );
        }}
      </RowList>
    </>
  );
}
