import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { Button } from '../../ui/Button.tsx';
import { editText } from '../../core/edit-text.ts';
import { Main } from '../../parts/cells.tsx';
import { Line, Note, PanelFrame, Section, Tag } from '../../parts/parts.tsx';
import { RowList } from '../../parts/RowList.tsx';
import { usePaging } from '../../parts/use-paging.ts';
import type { Census, Mark } from '../../parts/worker/rows.queries.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { MARKS, useMarks } from '../../parts/marks.ts';
import { count, list } from '../../../engine/formats/words.ts';

function verdict({ rows, marked, removable }: Census): string {
  if (marked.conflict === rows) return 'The set is empty, and every row takes part in the conflict.';
  if (marked.conflict)
    return `The set is empty, and the conflict takes ${count(marked.conflict)} of the ${count(rows, 'row')}.`;
  const parts = (Object.keys(marked) as Mark[]).map(
    (mark) => `${count(marked[mark] ?? 0)} ${MARKS[mark].label}`,
  );
  if (parts.length === 0) return rows === 0 ? 'There are no rows.' : 'Every row is needed.';
  return `${count(rows, 'row')}: ${list(parts)}. ${removable > 0 ? `${count(removable)} can be removed together.` : ''}`;
}

export default function RowsPanel() {
  const outline = useAnswer('text.outline', undefined).value;
  const census = useAnswer('rows.census', undefined);
  const paging = usePaging(outline?.rows ?? 0);
  const page = useAnswer('text.rows', paging.window);
  const markOf = useMarks(paging.window.start, paging.window.end - 1);
  const { value, fresh } = census;
  return (
    <PanelFrame title="Rows and redundancy">
      <WorkStatus answer={census} name="The search for redundant rows" />
      {value && (
        <Section stale={census.stale}>
          <p>{verdict(value)}</p>
          <Note>The matrix has rank {value.rank}. Select a row to see the reason for its verdict.</Note>
          <Line>
            {value.removable > 0 && (
              <Button disabled={!fresh} onClick={() => void editText('rows.removeRedundant', undefined)}>
                {value.marked.conflict ? 'Keep only the conflict' : `Remove ${count(value.removable, 'row')}`}
              </Button>
            )}
            {(value.marked.equation ?? value.marked.line) && (
              <Button disabled={!fresh} onClick={() => void editText('rows.stateLinearity', undefined)}>
                State the {value.marked.equation ? 'equations' : 'lines'}
              </Button>
            )}
            <Button disabled={!fresh} onClick={() => void editText('rows.canonicalize', undefined)}>
              Canonicalize
            </Button>
          </Line>
        </Section>
      )}
      <RowList label="The input rows" side="input" paging={paging} page={page}>
        {(text, row) => {
          const mark = markOf(row);
          return (
            <>
              <Main>{text}</Main> {mark && <Tag tone={MARKS[mark].tone}>{MARKS[mark].label}</Tag>}
            </>
          );
        }}
      </RowList>
    </PanelFrame>
  );
}
