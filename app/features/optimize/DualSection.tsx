import { FilePlus2 } from 'lucide-react';
import { Fragment } from 'react';
import { openDerived } from '../../core/open-derived.ts';
import { useStore } from '../../core/store.ts';
import { request } from '../../core/transport/client.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { Main } from '../../parts/cells.tsx';
import { Line, Note, Tag } from '../../parts/parts.tsx';
import { RowList } from '../../parts/RowList.tsx';
import { usePaging } from '../../parts/use-paging.ts';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { WrittenText } from '../../parts/WrittenText.tsx';
import { Button } from '../../ui/Button.tsx';
import styles from './optimize.module.css';
import type { DualOutline, Statement } from './worker/dual.queries.ts';
import type { Route } from './worker/solution.ts';

async function openDual(): Promise<void> {
  const text = await request('dual.text', undefined);
  if (text !== undefined) openDerived(`Dual of ${useStore.getState().name}`, text);
}

function remarkOn({ primal, dual }: DualOutline): string {
  if (primal === 'optimal')
    return 'Complementary slackness: of two inequalities side by side, at least one is tight. So the optima are equal, and each dual variable is its row’s shadow price.';
  if (primal === 'unbounded') return 'The primal is unbounded, so the dual is infeasible.';
  return `The primal is infeasible, and the dual is ${dual === 'infeasible' ? 'too' : dual}.`;
}

/** A long sum wraps between its terms. */
function Side({ statement: { text, value, isTight } }: { readonly statement: Statement }) {
  return (
    <Main>
      {text.split(/(?<=:) | (?=(?:[-+…]|[<>=]=?) )/).map((term, place) => (
        <Fragment key={place}>
          <span className={styles.term}>{term}</span>{' '}
        </Fragment>
      ))}
      <span className={styles.standing}>
        {value && <WrittenText value={value} />} {isTight && <Tag tone="success">tight</Tag>}
      </span>
    </Main>
  );
}

/** The dual beside the primal: each constraint faces the other program's variable. */
export function DualSection({ route }: { readonly route: Route }) {
  const outline = useAnswer('dual.outline', route);
  const paging = usePaging(outline.value?.pairs ?? 0);
  const page = useAnswer('dual.pairs', { route, ...paging.window });
  const columns = (
    <>
      <Main>Primal</Main> <Main>Dual</Main>
    </>
  );
  return (
    <>
      <WorkStatus answer={outline} name="The dual" />
      <div className={styles.pairs}>
        <RowList
          label="The primal and its dual"
          {...{ paging, page, columns }}
          targetOf={({ row }) => (row === undefined ? null : { kind: 'input', row })}
        >
          {({ primal, dual }) => (
            <>
              <Side statement={primal} /> <Side statement={dual} />
            </>
          )}
        </RowList>
      </div>
      {outline.value && <Note>{remarkOn(outline.value)}</Note>}
      <Line>
        <Button icon={FilePlus2} disabled={!outline.fresh} onClick={() => void openDual()}>
          Open the dual as a document
        </Button>
      </Line>
    </>
  );
}
