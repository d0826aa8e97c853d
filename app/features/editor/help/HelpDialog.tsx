import { Dialog } from '../../../ui/Dialog.tsx';
import { Fact, Facts, Note } from '../../../parts/parts.tsx';
import { FORMS } from './forms.ts';
import styles from './help.module.css';

const CONTROL = /Mac|iP/.test(navigator.userAgent) ? '⌘' : 'Ctrl';

const KEYS = [
  ['↑ ↓', 'Select the next row, in the text or in a list'],
  ['Esc', 'Clear the selection'],
  [`${CONTROL} /`, 'Switch a row off or on, as its dot in the margin does'],
  [`${CONTROL} .`, 'Quick fixes for this line'],
  [`${CONTROL} Z`, 'Undo any change of the text, whatever made it'],
];

const CONTROLS = [
  {
    label: 'Fractions, Decimals',
    summary: 'How answers are written. A rounded number has ≈, and is copied exactly',
  },
  { label: 'Settings', summary: 'Exact or floating-point arithmetic, and the insertion order' },
];

interface HelpDialogProps {
  readonly tabs: readonly { readonly label: string; readonly summary: string }[];
  readonly onClose: () => void;
}

export default function HelpDialog({ tabs, onClose }: HelpDialogProps) {
  return (
    <Dialog title="What you can type" className={styles.dialog} onClose={onClose}>
      <div className={styles.forms}>
        {FORMS.map(({ title, remark, sample }) => (
          <div key={title}>
            <h3>{title}</h3>
            <Note>{remark}</Note>
            <pre>{sample}</pre>
          </div>
        ))}
      </div>
      <h3 className={styles.heading}>Where the answers are</h3>
      <Facts>
        {[...tabs, ...CONTROLS].map(({ label, summary }) => (
          <Fact key={label} name={label}>
            {summary}
          </Fact>
        ))}
      </Facts>
      <h3 className={styles.heading}>Keys</h3>
      <Facts>
        {KEYS.map(([keys, effect]) => (
          <Fact key={keys} name={keys}>
            {effect}
          </Fact>
        ))}
      </Facts>
    </Dialog>
  );
}
