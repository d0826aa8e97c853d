import { useMemo } from 'react';
import type { Kind } from '../../../engine/model/representation.ts';
import { BLANK, mergeDrawings, type Drawing, type Link } from '../../../engine/drawing/drawing.ts';
import { relinked } from '../../../engine/drawing/overlays/dual.ts';
import type { Picture } from '../../../engine/drawing/picture.ts';
import { cameraFor } from '../../scene/camera.ts';
import { ExportMenu } from '../../scene/export/ExportMenu.tsx';
import { offerOf } from '../../scene/export/offer.ts';
import { followKey, KEY_HELP } from '../../scene/keys.ts';
import { piecesLitBy, targetOf } from '../../scene/links.ts';
import { usePointing } from '../../scene/use-pointing.ts';
import { DrawingView } from '../../scene/view/DrawingView.tsx';
import { useHighlight } from '../../core/use-highlight.ts';
import { select, useStore } from '../../core/store.ts';
import { sameTarget } from '../../core/target.ts';
import { recentred, type Camera } from '../../core/camera.ts';
import type { Pane } from './worker/task.ts';
import styles from './build.module.css';
import { partnersLitBy } from './partners.ts';

interface PaneViewProps {
  readonly pane: Pane;
  readonly picture: Picture;
  readonly inputKind: Kind;
  readonly stale: boolean;
  readonly camera: Camera;
  readonly onCamera: (camera: Camera) => void;
}

const MAX_LABELS = 10;
const MAX_LIT_LABELS = 12;

const labelCount = ({ dots, labels }: Drawing) => dots.filter(({ label }) => label).length + labels.length;
const withLabelsUpTo = (most: number, drawing: Drawing): Drawing =>
  labelCount(drawing) <= most
    ? drawing
    : { ...drawing, dots: drawing.dots.map((dot) => ({ ...dot, label: undefined })), labels: [] };

/** One picture of a construction. Whatever links to a face of the document shares the page's selection. */
export function PaneView({ pane, picture, inputKind, stale, camera, onCamera }: PaneViewProps) {
  const { overlay = BLANK, links, legend } = pane;
  const axisNames = useStore((state) => state.view.axes) ? pane.axisNames : undefined;
  const { space } = picture;
  const [hover, selection] = [useHighlight('hover'), useHighlight('selection')];
  const highlight = useMemo(() => {
    if (!links) return BLANK;
    const litBy = links === 'own' ? piecesLitBy : partnersLitBy;
    const linked = mergeDrawings([picture.drawing, overlay]);
    const lit = mergeDrawings([
      litBy(
        hover && sameTarget(hover.target, selection?.target ?? null) ? null : hover,
        linked,
        inputKind,
        'hovered',
      ),
      litBy(selection, linked, inputKind, 'selected'),
    ]);
    return withLabelsUpTo(MAX_LIT_LABELS, lit);
  }, [links, hover, selection, picture, overlay, inputKind]);
  const drawing = useMemo(() => {
    const shown = withLabelsUpTo(space.frame.axes.length < 3 ? MAX_LABELS : 1, picture.drawing);
    // What is lit brings its own label.
    const named = new Set([
      ...highlight.dots.map(({ label }) => label),
      ...highlight.labels.map(({ text }) => text),
    ]);
    const dots = shown.dots.map((dot) => (named.has(dot.label) ? { ...dot, label: undefined } : dot));
    const labelled =
      labelCount(shown) > 0
        ? { ...shown, dots, labels: shown.labels.filter(({ text }) => !named.has(text)) }
        : shown;
    return links ? labelled : relinked(labelled, () => undefined);
  }, [picture, space, links, highlight]);
  const toTarget = (link: Link | null) => (link && !stale ? targetOf(link, inputKind) : null);
  const point = usePointing();
  const perspective = useStore((state) => state.view.perspective);
  const scene = { space, drawing, overlay, axisNames, perspective };
  const turned = cameraFor(camera, picture);
  const caption = legend.map(({ name }) => name).join(', ');

  return (
    <DrawingView
      {...{ scene, highlight, onCamera }}
      camera={turned}
      label={`${caption}. ${KEY_HELP}`}
      onHover={(link) => point(toTarget(link))}
      onPick={(link) => select(toTarget(link))}
      onKeyDown={(event) => {
        if (event.key === '0' || event.key === 'Home') onCamera(recentred(camera));
        else followKey(event, stale ? BLANK : drawing, inputKind);
      }}
    >
      {(size) => (
        <div className={styles.export}>
          <ExportMenu
            label="Export this picture"
            offer={offerOf(picture, () => ({
              picture,
              size,
              caption,
              camera: turned,
              scene: { ...scene, overlay: mergeDrawings([highlight, overlay]) },
            }))}
          />
        </div>
      )}
    </DrawingView>
  );
}
