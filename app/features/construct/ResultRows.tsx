import { useAnswer } from '../../core/transport/use-answer.ts';
import { Cell, Label, Main } from '../../parts/cells.tsx';
import { RowList } from '../../parts/RowList.tsx';
import { usePaging } from '../../parts/use-paging.ts';
import type { ResultRow } from './worker/result.ts';
import type { Task } from './worker/task.ts';

/** Constraints with the names that they keep, or generators under the names of the variables. */
export function ResultRows({ task, total }: { readonly task: Task; readonly total: number }) {
  const paging = usePaging(total);
  const page = useAnswer('build.rows', { task, ...paging.window });
  const { variables, hasNames, hasTypes } = page.value ?? {};
  const heads = (variables ?? hasNames) && (
    <>
      {hasNames && <Label>Name</Label>}
      {hasTypes && <Label>Type</Label>}
      {variables?.map((name) => <Cell key={name}>{name}</Cell>) ?? <Main>Constraint</Main>}
    </>
  );
  const describe = ({ name, type, cells }: ResultRow) => {
    if (!variables) return undefined;
    const coordinates = cells.map(({ exact, rounded = exact }, j) => `${variables[j]} ${rounded}`);
    return [name ?? [], type, ...coordinates].flat().join(', ');
  };
  return (
    <RowList label="The rows of the result" columns={heads} describe={describe} {...{ paging, page }}>
      {({ name, type, cells }) => (
        <>
          {hasNames && <Label>{name}</Label>}
          {hasTypes && <Label>{type}</Label>}
          {variables ? cells.map((cell, j) => <Cell key={j}>{cell}</Cell>) : <Main>{cells[0]}</Main>}
        </>
      )}
    </RowList>
  );
}
