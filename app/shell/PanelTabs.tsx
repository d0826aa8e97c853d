import { moveFocus } from '../ui/arrow-keys.ts';
import { Boundary } from '../ui/Boundary.tsx';
import { useStore } from '../core/store.ts';
import { openPanel } from '../core/panels.ts';
import styles from './layout.module.css';
import { PANELS, type PanelEntry } from './panels.ts';

/** Choosing the open tab again closes its panel, which leaves the room to the picture. */
export function PanelTabs({ orientation }: { readonly orientation: 'horizontal' | 'vertical' }) {
  const open = useStore((state) => state.preferences.panel);
  const tabStop = PANELS.find(({ id }) => id === open) ?? PANELS[0];
  return (
    <div
      role="tablist"
      aria-label="Answers"
      aria-orientation={orientation}
      className={styles.tabs}
      onKeyDown={(event) => moveFocus(event, '[role=tab]')}
    >
      {PANELS.map(({ id, label, summary, icon: Icon }) => (
        <button
          key={id}
          id={`tab-${id}`}
          type="button"
          role="tab"
          title={id === open ? 'Close this panel' : summary}
          aria-selected={id === open}
          aria-controls={id === open ? 'answer-panel' : undefined}
          tabIndex={id === tabStop.id ? 0 : -1}
          onClick={() => openPanel(id === open ? null : id)}
        >
          <Icon aria-hidden />
          {label}
        </button>
      ))}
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
