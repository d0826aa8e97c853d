import styles from './editor.module.css';
import { PlainEditor } from './PlainEditor.tsx';

export function EditorPane() {
  return (
    <section aria-label="Text" className={styles.pane}>
      <div className={styles.text}>
        <PlainEditor />
      </div>
    </section>
  );
}
