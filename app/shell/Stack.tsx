import { useEffect, useRef } from 'react';
import { Group, Panel, Separator, usePanelRef } from 'react-resizable-panels';
import { useStore } from '../core/store.ts';
import { EditorPane } from '../features/editor/EditorPane.tsx';
import { CardSlot } from '../parts/card/CardSlot.tsx';
import { useSideways } from '../ui/use-narrow.ts';
import styles from './layout.module.css';
import type { PanelEntry } from './panels.ts';
import { PanelBody, PanelTabs } from './PanelTabs.tsx';
import { SettingsPopover } from './Settings.tsx';
import { Stage } from './Stage.tsx';

const STAGE_SHARE = '52%';
const TALL_STAGE_SHARE = '70%';

/** For a phone: the stage is always in view, and the text and the panels take turns in a sheet beside it. */
export function Stack({ panel }: { readonly panel?: PanelEntry }) {
  const sideways = useSideways();
  const settingsOpen = useStore((state) => state.settingsOpen);
  const share = panel?.isTall && !sideways && !settingsOpen ? TALL_STAGE_SHARE : STAGE_SHARE;
  const stage = usePanelRef();
  const dragged = useRef(false);
  useEffect(() => {
    if (!dragged.current) stage.current?.resize(share);
  }, [stage, share]);
  return (
    <main className={styles.stack}>
      <Group
        orientation={sideways ? 'horizontal' : 'vertical'}
        onLayoutChanged={(_, { isUserInteraction }) => (dragged.current ||= isUserInteraction)}
      >
        <Panel id="picture-pane" panelRef={stage} defaultSize={STAGE_SHARE} minSize="20%">
          <Stage />
        </Panel>
        <Separator className={styles.grip} aria-label="Size of the picture" />
        <Panel id="sheet-pane" minSize={sideways ? '19.5rem' : '3rem'}>
          <div className={styles.sheet}>
            <PanelTabs stacked />
            <SettingsPopover />
            <div className={styles.pages} inert={settingsOpen}>
              <div
                id="text-panel"
                role={panel ? undefined : 'tabpanel'}
                aria-labelledby={panel ? undefined : 'tab-text'}
                inert={panel !== undefined}
              >
                <EditorPane />
              </div>
              {panel && <PanelBody panel={panel} />}
            </div>
            <CardSlot of="selection" />
          </div>
        </Panel>
      </Group>
    </main>
  );
}
