import { FilePlus2 } from 'lucide-react';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { Button } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { keepOpenDocument } from '../../core/storage/autosave.ts';
import { readName } from '../../core/storage/contents.ts';
import { editText } from '../../core/edit-text.ts';
import { Fact, Facts, Formula, Line, Note, Section, Tag } from '../../parts/parts.tsx';
import { TextLines } from '../../parts/TextLines.tsx';
import { usePaging } from '../../parts/use-paging.ts';
import { announce } from '../../ui/messages.ts';
import { useStore } from '../../core/store.ts';
import { openText } from '../../core/text.ts';
import type { Built, Task } from './worker/task.ts';
import { request } from '../../core/transport/client.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import styles from './build.module.css';
import { choose, type Work } from './choices.ts';
import type { Tool } from './tools.ts';

async function openResult(task: Task, title: string): Promise<void> {
  const text = await request('build.text', { task, title });
  if (text === undefined) return;
  // The operand stays within reach, even if it is an example that nobody has edited.
  keepOpenDocument();
  openText(text, readName(title), { settings: { arithmetic: useStore.getState().settings.arithmetic } });
  keepOpenDocument();
  choose({ tool: null });
  announce(`Opened “${title}” as a new document.`, 'success');
}

function OffCentre({ origin, translation }: NonNullable<Built['offCentre']>) {
  const mend = (
    <Button onClick={() => void editText('build.centre', undefined)}>Translate A by {translation}</Button>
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
      {witnesses.map(({ onlyIn, point, breaks }) => (
        <Fact key={onlyIn} name={`Only in ${onlyIn}`}>
          <Formula>{point}</Formula>
          <Note>
            It breaks <Formula>{breaks}</Formula>, which holds on {onlyIn === 'A' ? 'B' : 'A'}.
          </Note>
        </Fact>
      ))}
    </Facts>
  );
}

/** The answer of the open construction, and the way to open it. */
export function Outcome({ tool, work }: { readonly tool: Tool; readonly work: Work }) {
  const { task, answer, preview, secondName } = work;
  const name = useStore((state) => state.name);
  const isFloat = useStore((state) => state.settings.arithmetic.kind === 'float');
  const built = preview && !answer.error && 'panes' in preview ? preview : undefined;
  const paging = usePaging(built?.rows ?? 0);
  const page = useAnswer('build.rows', task && built?.rows ? { task, ...paging.window } : null);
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
        <Section title="Result" stale={answer.stale}>
          <p className={styles.sentence} role="status" data-testid="built">
            {built.sentence} {isFloat && <Tag tone="warning">floating point</Tag>}
          </p>
          <Witnesses witnesses={built.witnesses} />
          {built.notes.map((note) => (
            <Note key={note}>{note}</Note>
          ))}
          {task && title && (
            <Line>
              <Button
                variant="primary"
                icon={FilePlus2}
                disabled={!answer.fresh}
                onClick={() => void openResult(task, title)}
              >
                Open as a new document
              </Button>
            </Line>
          )}
        </Section>
      )}
      {built?.rows ? <TextLines label="The rows of the result" paging={paging} page={page} /> : null}
    </>
  );
}
