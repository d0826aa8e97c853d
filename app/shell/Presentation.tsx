import { Group, Panel, Separator } from 'react-resizable-panels';
import { EditorPane } from '../features/editor/EditorPane.tsx';
import { ParameterSliders } from '../features/parameters/ParameterSliders.tsx';
import { CardSlot } from '../parts/card/CardSlot.tsx';
import { Headline } from './Headline.tsx';
import styles from './layout.module.css';
import type { PanelEntry } from './panels.ts';
import { PanelBody, PanelTabs } from './PanelTabs.tsx';
import { SettingsPopover } from './Settings.tsx';
import { StagePicture } from './Stage.tsx';

/**
 * For a projector: the picture has the whole height and two thirds of the width. All words stand in one column, where
 * the text and the panels take turns.
 */
export function Presentation({ panel }: { readonly panel?: PanelEntry }) {
  return (
    <main className={styles.columns}>
      <Group>
        <Panel id="picture-pane" minSize="18rem">
          <section aria-label="Polyhedron" className={styles.stage}>
            <StagePicture />
          </section>
        </Panel>
        <Separator className={styles.separator} aria-label="Width of the words" />
        <Panel id="words-pane" defaultSize="36%" minSize="14rem" collapsible>
          <div className={styles.sheet}>
            {!panel?.isTall && <Headline />}
            <div className={styles.pages}>
              <div inert={panel !== undefined}>
                <EditorPane />
              </div>
              {panel && <PanelBody panel={panel} />}
            </div>
            <CardSlot of="selection" />
            <ParameterSliders />
          </div>
        </Panel>
      </Group>
      <PanelTabs />
      <SettingsPopover />
    </main>
  );
}
