import { useCallback, useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { Boundary } from '../../ui/Boundary.tsx';
import { announce } from '../../ui/messages.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import styles from './editor.module.css';
import { EditorBar } from './EditorBar.tsx';
import { PlainEditor } from './PlainEditor.tsx';
import { Problems } from './Problems.tsx';
import { useUndoKeys } from './use-undo-keys.ts';

const AFTER_ANSWER_MS = 400;
const AT_THE_LATEST_MS = 3000;

/** Monaco is larger than the rest of the page together, so it waits until the picture has had its turn. */
function MonacoTimer({ onTime }: { readonly onTime: () => void }) {
  const answered = useAnswer('shape.summary', undefined).status !== 'working';
  useEffect(() => {
    const timer = setTimeout(onTime, answered ? AFTER_ANSWER_MS : AT_THE_LATEST_MS);
    return () => clearTimeout(timer);
  }, [answered, onTime]);
  return null;
}

/** `children` stand under the text. */
export function EditorPane({ children }: { readonly children?: ReactNode }) {
  // Not `lazy`, whose fallback would be a second text area, without the focus of the first.
  const [Monaco, setMonaco] = useState<ComponentType>();
  const load = useCallback(() => {
    import('./monaco/MonacoEditor.tsx').then(
      (module) => setMonaco(() => module.default),
      () => announce('The full editor could not be loaded. The plain one works, without hints.', 'warning'),
    );
  }, []);
  useUndoKeys();
  return (
    <section aria-label="Text" className={styles.pane}>
      <EditorBar />
      <div className={styles.text} onFocus={load}>
        {!Monaco && <MonacoTimer onTime={load} />}
        <Boundary name="The editor" fallback={<PlainEditor />}>
          {Monaco ? <Monaco /> : <PlainEditor />}
        </Boundary>
      </div>
      <Problems />
      {children}
    </section>
  );
}
