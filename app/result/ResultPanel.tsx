import { PanelFrame } from '../panel/parts.tsx';
import { Main, RowList } from '../panel/RowList.tsx';
import { usePaging } from '../panel/use-paging.ts';
import { useAnswer } from '../worker/use-answer.ts';

export default function ResultPanel() {
  const paging = usePaging(useAnswer('shape.summary', undefined).value?.outputRows ?? 0);
  const page = useAnswer('result.rows', paging.window);
  return (
    <PanelFrame title="Result">
      <RowList label="Result rows" side="output" paging={paging} page={page}>
        {(text) => <Main>{text}</Main>}
      </RowList>
    </PanelFrame>
  );
}
