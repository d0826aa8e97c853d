import { Fragment } from 'react';
import type { Answer } from '../../core/transport/use-answer.ts';
import type { Window } from '../../core/transport/window.ts';
import { Cell, Label, Main } from '../../parts/cells.tsx';
import { RowList } from '../../parts/RowList.tsx';
import type { Paging } from '../../parts/use-paging.ts';
import type { ResultPage } from './worker/result.queries.ts';

/** Over more columns than this, a name like `leeds_bath` takes two lines. */
const MAX_ROOMY_COLUMNS = 5;

function Heads({ variables, hasTypes }: NonNullable<ResultPage['table']>) {
  const linesOf = (name: string) =>
    variables.length > MAX_ROOMY_COLUMNS ? (/^(.{2,}?[_ ])(.{3,})$/.exec(name)?.slice(1) ?? [name]) : [name];
  return (
    <>
      {hasTypes && <Label>Type</Label>}
      {variables.map((name) => (
        <Cell key={name}>
          {linesOf(name).map((line, place) => (
            <Fragment key={place}>
              {place > 0 && <br />}
              {line}
            </Fragment>
          ))}
        </Cell>
      ))}
    </>
  );
}

interface ResultListProps {
  readonly paging: Paging;
  readonly page: Answer<ResultPage>;
  readonly rowLines: Window;
  readonly verbatim: boolean;
}

/** Points and rays under the names of the variables, or else a line for each row. */
export function ResultList(props: ResultListProps) {
  const table = props.page.value?.table;
  return (
    <RowList
      label="The other representation"
      side="output"
      columns={table && <Heads {...table} />}
      describe={({ text, cells }) => cells && (text.rounded ?? text.exact)}
      {...props}
    >
      {({ text, cells }) =>
        cells ? (
          <>
            {table?.hasTypes && <Label>{cells.type}</Label>}
            {cells.coordinates.map((coordinate, j) => (
              <Cell key={j}>{coordinate}</Cell>
            ))}
          </>
        ) : (
          <Main>{text}</Main>
        )
      }
    </RowList>
  );
}
