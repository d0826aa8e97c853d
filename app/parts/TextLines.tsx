import { Main } from './cells.tsx';
import { RowList, type RowListProps } from './RowList.tsx';

/** A text of any length, a line to a row. */
export function TextLines(props: Omit<RowListProps<string>, 'children'>) {
  return (
    <RowList wide {...props}>
      {(line) => <Main>{line}</Main>}
    </RowList>
  );
}
