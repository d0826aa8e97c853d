import { Scan } from 'lucide-react';
import { useState, type CSSProperties, type ReactNode } from 'react';
import { useLasting } from '../../ui/use-lasting.ts';
import { Button } from '../../ui/Button.tsx';
import { STYLES } from '../../scene/figure/styles.ts';
import { useStore } from '../../core/store.ts';
import { usePalette } from '../../ui/theme/theme.ts';
import { recentred } from '../../core/camera.ts';
import type { Pane } from './worker/task.ts';
import type { Preview } from './worker/build.queries.ts';
import styles from './build.module.css';
import { useTask } from './choices.ts';
import { PaneView } from './PaneView.tsx';

type Drawn = Extract<Preview, { panes: unknown }>;

const STALE_AFTER_MS = 350;

function Legend({ pane: { legend, caption, picture } }: { readonly pane: Pane }) {
  const palette = usePalette();
  return (
    <figcaption>
      {legend.map(({ role, name }) => {
        const { colour, fill = colour, fillOpacity, dash } = STYLES[role];
        const swatch: CSSProperties = {
          borderColor: palette[colour],
          borderStyle: dash ? 'dashed' : 'solid',
          background: `color-mix(in srgb, ${palette[fill]} ${100 * fillOpacity}%, transparent)`,
        };
        return (
          <span key={role}>
            <i style={swatch} />
            {name}
          </span>
        );
      })}
      {picture && caption && <small>{caption}</small>}
    </figcaption>
  );
}

/** One camera turns all the panes, so that a direction in one is the same direction in the others. */
function Panes({
  preview: { panes, inputKind },
  stale,
}: {
  readonly preview: Drawn;
  readonly stale: boolean;
}) {
  const [camera, setCamera] = useState(() => recentred(useStore.getState().view.camera));
  const dimmed = useLasting(stale, STALE_AFTER_MS);
  const moved = camera.zoom !== 1 || camera.target.some((entry) => entry !== 0);
  return (
    <div className={styles.stage} data-testid="construction">
      <div className={styles.panes} data-count={panes.length} data-stale={dimmed}>
        {panes.map((pane, place) => (
          <figure key={place} aria-label={pane.legend[0].name}>
            <Legend pane={pane} />
            <div className={styles.area}>
              {pane.picture ? (
                <PaneView
                  {...{ pane, inputKind, stale, camera }}
                  picture={pane.picture}
                  onCamera={setCamera}
                />
              ) : (
                <p>{pane.caption}</p>
              )}
            </div>
          </figure>
        ))}
      </div>
      {moved && (
        <Button className={styles.fit} icon={Scan} onClick={() => setCamera(recentred(camera))}>
          Fit
        </Button>
      )}
    </div>
  );
}

export default function BuildPicture({ usual }: { readonly usual: ReactNode }) {
  const { task, answer, preview } = useTask();
  const opened = useStore((state) => state.opened);
  const current = preview && 'panes' in preview ? preview : undefined;
  // A half-typed row is refused for a moment. The last picture waits, dimmed, for the rest of it.
  const [last, setLast] = useState<{ preview: Drawn; opened: number }>();
  if (current && last?.preview !== current) setLast({ preview: current, opened });
  const isTyped = task && (task.tool === 'affine' || ('operand' in task && task.operand.typed));
  const waiting =
    isTyped && last?.preview.tool === task.tool && last.opened === opened ? last.preview : undefined;
  const shown = current ?? waiting;
  return shown ? <Panes key={shown.tool} preview={shown} stale={answer.stale || !current} /> : usual;
}
