import { Group, Panel, Separator } from 'react-resizable-panels';
import { EditorPane } from '../features/editor/EditorPane.tsx';
import { useStore } from '../core/store.ts';
import styles from './layout.module.css';
import { PanelBody, PanelTabs } from './PanelTabs.tsx';
import { PANELS } from './panels.ts';
import { Stage } from './Stage.tsx';
import { useNarrow } from '../ui/use-narrow.ts';

export function Workbench() {
  const narrow = useNarrow();
  const panel = useStore(({ preferences }) => PANELS.find(({ id }) => id === preferences.panel));
  if (narrow) {
    return (
      <main className={styles.stack}>
        <Stage />
        <EditorPane />
        <PanelTabs orientation="horizontal" />
        {panel && <PanelBody panel={panel} />}
      </main>
    );
  }
  return (
    <main className={styles.columns}>
      <Group>
        <Panel id="text-pane" defaultSize="31.5%" minSize="14rem" collapsible>
          <EditorPane />
        </Panel>
        <Separator className={styles.separator} aria-label="Width of the text" />
        <Panel id="picture-pane" minSize="18rem">
          <Stage />
        </Panel>
        {panel && (
          <>
            <Separator className={styles.separator} aria-label="Width of the answers" />
            <Panel id="answers-pane" defaultSize="24%" minSize="18.5rem">
              <PanelBody panel={panel} />
            </Panel>
          </>
        )}
      </Group>
      <PanelTabs orientation="vertical" />
    </main>
  );
}
