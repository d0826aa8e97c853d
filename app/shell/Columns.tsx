import { useLayoutEffect, useRef } from 'react';
import {
  Group,
  Panel,
  Separator,
  useGroupRef,
  type Layout,
  type LayoutChangedMeta,
} from 'react-resizable-panels';
import { EditorPane } from '../features/editor/EditorPane.tsx';
import { useTextWidth } from '../features/editor/text-width.ts';
import { CardSlot } from '../parts/card/CardSlot.tsx';
import { useSize } from '../ui/use-size.ts';
import { useWantedWidth } from '../ui/wanted-width.ts';
import styles from './layout.module.css';
import { MIN_ANSWERS, paneWidths } from './pane-widths.ts';
import type { PanelEntry } from './panels.ts';
import { PanelBody, PanelTabs } from './PanelTabs.tsx';
import { SettingsPopover } from './Settings.tsx';
import { Stage } from './Stage.tsx';

const [TEXT, PICTURE, ANSWERS] = ['text-pane', 'picture-pane', 'answers-pane'];
const UNITS_A_REM = 16;

/** Each side pane follows its content, until the user gives it a width. */
function useFittedLayout(wantedText: number, wantedAnswers: number) {
  const wantedStage = useWantedWidth('stage');
  const groupRef = useGroupRef();
  const elementRef = useRef<HTMLDivElement>(null);
  const total = useSize(elementRef).width / UNITS_A_REM;
  const latest = useRef<Layout>({});
  const dragged = useRef<Partial<Layout>>({});
  useLayoutEffect(() => {
    if (total === 0) return;
    const widths = paneWidths(total, { text: wantedText, answers: wantedAnswers }, wantedStage);
    const text = dragged.current[TEXT] ?? (100 * widths.text) / total;
    const answers = wantedAnswers && (dragged.current[ANSWERS] ?? (100 * widths.answers) / total);
    // The group learns of a new panel in a render of its own, which comes before the next frame.
    const frame = requestAnimationFrame(() =>
      groupRef.current?.setLayout({
        [TEXT]: text,
        [PICTURE]: Math.max(0, 100 - text - answers),
        ...(wantedAnswers > 0 && { [ANSWERS]: answers }),
      }),
    );
    return () => cancelAnimationFrame(frame);
  }, [groupRef, total, wantedText, wantedAnswers, wantedStage]);
  const onLayoutChanged = (layout: Layout, { isUserInteraction }: LayoutChangedMeta) => {
    const moved = [TEXT, ANSWERS].filter((id) => Math.abs(layout[id] - latest.current[id]) > 0.01);
    if (isUserInteraction) for (const id of moved) dragged.current[id] = layout[id];
    latest.current = layout;
  };
  return { groupRef, elementRef, onLayoutChanged };
}

/** The text, the stage and the open panel, side by side. */
export function Columns({ panel }: { readonly panel?: PanelEntry }) {
  const wanted = Math.max(MIN_ANSWERS, useWantedWidth());
  const layout = useFittedLayout(useTextWidth(), panel ? wanted : 0);
  return (
    <main className={styles.columns}>
      <Group {...layout}>
        <Panel id={TEXT} defaultSize="31.5%" minSize="14rem" collapsible>
          <EditorPane>
            <CardSlot of="selection" />
          </EditorPane>
        </Panel>
        <Separator className={styles.separator} aria-label="Width of the text" />
        <Panel id={PICTURE} minSize="18rem">
          <Stage />
        </Panel>
        {panel && (
          <>
            <Separator className={styles.separator} aria-label="Width of the answers" />
            <Panel id={ANSWERS} defaultSize="24%" minSize={`${MIN_ANSWERS}rem`}>
              <PanelBody panel={panel} />
            </Panel>
          </>
        )}
      </Group>
      <PanelTabs />
      <SettingsPopover />
    </main>
  );
}
