import type { Written } from '../core/worker/writing.ts';
import { Main } from './cells.tsx';
import { RowList, type RowListProps } from './RowList.tsx';

/** A text of any length, a line to a row. */
export function TextLines(props: Omit<RowListProps<string | Written>, 'children'>) {
  return <RowList {...props}>{(line) => <Main>{line}</Main>}</RowList>;
}
