import { TextCursor } from 'lucide-react';
import { moveFocus } from '../ui/arrow-keys.ts';
import { Boundary } from '../ui/Boundary.tsx';
import { useStore } from '../core/store.ts';
import { openPanel } from '../core/panels.ts';
import styles from './layout.module.css';
import { PANELS, type PanelEntry } from './panels.ts';
import { SettingsButton } from './Settings.tsx';

const TEXT_TAB = { id: null, label: 'Text', summary: 'Edit the text', icon: TextCursor };

/**
 * Choosing the open tab again closes its panel, which leaves the room to the picture. Where the panes are
 * `stacked`, the text is a tab like the others, and is open while no panel is.
 */
export function PanelTabs({ stacked = false }: { readonly stacked?: boolean }) {
  const open = useStore((state) => state.preferences.panel);
  const tabs = stacked ? [TEXT_TAB, ...PANELS] : PANELS;
  const tabStop = tabs.find(({ id }) => id === open) ?? tabs[0];
  return (
    <div className={styles.rail}>
      <div
        role="tablist"
        aria-label="Answers"
        aria-orientation={stacked ? 'horizontal' : 'vertical'}
        className={styles.tabs}
        onKeyDown={(event) => moveFocus(event, '[role=tab]')}
      >
        {tabs.map(({ id, label, summary, icon: Icon }) => (
          <button
            key={label}
            id={`tab-${id ?? 'text'}`}
            type="button"
            role="tab"
            className={styles.tab}
            title={id === open && !stacked ? 'Close this panel' : summary}
            aria-selected={id === open}
            aria-controls={id === open ? (id ? 'answer-panel' : 'text-panel') : undefined}
            tabIndex={id === tabStop.id ? 0 : -1}
            onClick={() => openPanel(id === open && !stacked ? null : id)}
          >
            <Icon aria-hidden />
            {label}
          </button>
        ))}
      </div>
      <SettingsButton />
    </div>
  );
}

export function PanelBody({ panel: { id, Component } }: { readonly panel: PanelEntry }) {
  // A panel's own state, such as chosen rows or variables, means nothing in another document.
  const opened = useStore((state) => state.opened);
  return (
    <section id="answer-panel" role="tabpanel" aria-labelledby={`tab-${id}`} className={styles.panel}>
      <Boundary key={`${id} ${opened}`} name="This panel">
        <Component />
      </Boundary>
    </section>
  );
}
