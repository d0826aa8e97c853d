import { Settings2, X } from 'lucide-react';
import { lazy, useEffect, useRef } from 'react';
import { openSettings } from '../core/panels.ts';
import { useStore } from '../core/store.ts';
import { PanelFrame } from '../parts/parts.tsx';
import { Boundary } from '../ui/Boundary.tsx';
import { Button } from '../ui/Button.tsx';
import styles from './layout.module.css';

const SettingsForm = lazy(() => import('./SettingsForm.tsx'));

const BUTTON_ID = 'settings-button';
const POPOVER_ID = 'settings';

export function SettingsButton() {
  const open = useStore((state) => state.settingsOpen);
  return (
    <button
      id={BUTTON_ID}
      type="button"
      className={styles.tab}
      title="Arithmetic and insertion order"
      aria-haspopup="dialog"
      aria-expanded={open}
      aria-controls={open ? POPOVER_ID : undefined}
      onClick={() => openSettings(!open)}
    >
      <Settings2 aria-hidden />
      Settings
    </button>
  );
}

function close(): void {
  openSettings(false);
  document.getElementById(BUTTON_ID)?.focus({ preventScroll: true });
}

/** On a click and not on a press, so that a field in the popover is left, and so committed, first. */
function closeIfOutside({ target }: MouseEvent): void {
  if (target instanceof Element && !target.closest(`#${POPOVER_ID}, #${BUTTON_ID}`)) openSettings(false);
}

function Popover() {
  const popover = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // An embedded page that opens with its settings does not take the focus from the page around it.
    if (document.hasFocus()) popover.current?.focus({ preventScroll: true });
    addEventListener('click', closeIfOutside, true);
    return () => removeEventListener('click', closeIfOutside, true);
  }, []);
  return (
    <div
      ref={popover}
      id={POPOVER_ID}
      role="dialog"
      aria-label="Settings"
      tabIndex={-1}
      className={styles.settings}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <PanelFrame title="Settings" actions={<Button icon={X} label="Close the settings" onClick={close} />}>
        <Boundary name="The settings">
          <SettingsForm />
        </Boundary>
      </PanelFrame>
    </div>
  );
}

/** Not modal, and clear of the stage, so that the answer is seen to change with each setting. */
export function SettingsPopover() {
  return useStore((state) => state.settingsOpen) && <Popover />;
}
