import { Button } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { editText } from '../../core/edit-text.ts';
import { useStore } from '../../core/store.ts';
import { Fact, Facts, Formula, Note, Section, Tag } from '../../parts/parts.tsx';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { WrittenText } from '../../parts/WrittenText.tsx';
import styles from './build.module.css';
import { choose, type Work } from './choices.ts';
import { ResultActions } from './ResultActions.tsx';
import { ResultRows } from './ResultRows.tsx';
import { takesOperand, type Tool } from './tools.ts';
import type { Built } from './worker/task.ts';

function OffCentre({ origin, translation }: NonNullable<Built['offCentre']>) {
  const mend = (
    <Button className={styles.wrapping} onClick={() => void editText('build.centre', undefined)}>
      <span>
        Translate A by <WrittenText value={translation} />
      </span>
    </Button>
  );
  return (
    <Notice tone="warning" actions={mend}>
      {origin === 'boundary'
        ? 'The origin is on the boundary of A, so the polar is unbounded, and the faces through the origin have no partner.'
        : 'The origin is outside A, so this is the polar of the hull of A and the origin, and faces have no partners.'}{' '}
      Translating A puts the origin inside it.
    </Notice>
  );
}

function Witnesses({ witnesses = [] }: Pick<Built, 'witnesses'>) {
  return (
    <Facts>
      {witnesses.map(({ onlyIn, point, breaks, name }) => (
        <Fact key={onlyIn} name={`Only in ${onlyIn}`}>
          <Formula>
            <WrittenText value={point} />
          </Formula>
          <Note>
            It breaks {name && `${name}: `}
            <Formula>
              <WrittenText value={breaks} />
            </Formula>
            , which holds on {onlyIn === 'A' ? 'B' : 'A'}.
          </Note>
        </Fact>
      ))}
    </Facts>
  );
}

const builtOf = ({ preview, answer }: Work) =>
  preview && !answer.error && 'panes' in preview ? preview : undefined;

/** The answer of the open construction, in a sentence. */
export function Lead({ tool, work }: { readonly tool: Tool; readonly work: Work }) {
  const isFloat = useStore((state) => state.settings.arithmetic.kind === 'float');
  const built = builtOf(work);
  return (
    <p
      className={styles.sentence}
      role="status"
      data-testid="built"
      data-tool={tool.id}
      data-typed={tool.id === 'affine' || takesOperand(tool.id)}
      data-stale={work.answer.stale}
    >
      {built?.sentence ?? <span className={styles.waiting}>No result yet</span>}{' '}
      {built && isFloat && <Tag tone="warning">floating point</Tag>}
    </p>
  );
}

/** The rest of the answer, and the ways to take it away; or why there is none. */
export function Outcome({ tool, work }: { readonly tool: Tool; readonly work: Work }) {
  const { task, answer, preview, secondName } = work;
  const name = useStore((state) => state.name);
  const built = builtOf(work);
  const title = tool.title?.(name, secondName);
  const pair = <Button onClick={() => choose({ byPosition: true })}>Pair them in this order</Button>;
  return (
    <>
      <WorkStatus answer={answer} name="The construction" />
      {preview && 'refused' in preview && (
        <Notice tone="warning" actions={preview.byPosition && pair}>
          {preview.refused}
        </Notice>
      )}
      {built?.offCentre && <OffCentre {...built.offCentre} />}
      {built && (
        <Section stale={answer.stale}>
          <Witnesses witnesses={built.witnesses} />
          {built.notes.map((note) => (
            <Note key={note}>{note}</Note>
          ))}
          {task && title && built.result && (
            <ResultActions {...{ task, title }} kind={built.result.kind} disabled={!answer.fresh} />
          )}
        </Section>
      )}
      {task && built?.result && <ResultRows task={task} total={built.result.rows} />}
    </>
  );
}
