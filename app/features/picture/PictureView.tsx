import { useMemo, useRef, useState } from 'react';
import { BLANK, mergeDrawings, type Link } from '../../../engine/drawing/drawing.ts';
import { shownText } from '../../../engine/drawing/labels.ts';
import type { Picture } from '../../../engine/drawing/picture.ts';
import { useHighlight } from '../../core/use-highlight.ts';
import { select, useStore } from '../../core/store.ts';
import { useTouching } from './touch/use-touching.tsx';
import type { Outlook, Shown } from '../../parts/worker/scene.queries.ts';
import { cameraFor } from '../../scene/camera.ts';
import { Label } from './controls/Label.tsx';
import { LensControls } from './controls/LensControls.tsx';
import { LevelSlider } from './controls/LevelSlider.tsx';
import { Toolbar } from './controls/Toolbar.tsx';
import { followDrag } from './drags.ts';
import type { Scene } from '../../scene/figure/compose.ts';
import { followKey, KEY_HELP } from '../../scene/keys.ts';
import { piecesLitBy, targetOf } from '../../scene/links.ts';
import styles from './picture.module.css';
import { useOverlays } from './use-overlays.ts';
import { canNumberAll, coordinatesHelp, withVertexLabels } from './vertex-labels.ts';
import { usePointing } from '../../scene/use-pointing.ts';
import { Viewport } from './Viewport.tsx';
import { sizeOf } from '../../ui/use-size.ts';

interface PictureViewProps {
  readonly shown: Shown;
  readonly picture: Picture;
  readonly outlook: Outlook;
  readonly stale: boolean;
}

/** The document's picture, joined to the store. */
export function PictureView({ shown, picture, outlook, stale }: PictureViewProps) {
  const { space } = picture;
  const { inputKind, variables } = shown;
  const axes = useStore((state) => state.view.axes);
  const perspective = useStore((state) => state.view.perspective);
  const numbers = useStore((state) => state.view.vertexNumbers);
  const helps = useMemo(() => coordinatesHelp(picture), [picture]);
  const labelled = useStore((state) => state.view.labels) ?? helps;
  const area = useRef<HTMLDivElement>(null);
  const [pointerInside, setPointerInside] = useState(false);
  const overlays = useOverlays(shown, outlook, !pointerInside);
  const [hover, selection] = [useHighlight('hover'), useHighlight('selection')];

  const numbersAll = useMemo(() => numbers && canNumberAll(picture.drawing), [numbers, picture]);
  const except = overlays.namedOptimum;
  const drawing = useMemo(
    () => withVertexLabels(picture.drawing, { coordinates: labelled, numbers: numbersAll, except }),
    [picture, labelled, numbersAll, except],
  );
  const axisNames = useMemo(
    () => (axes ? space.chart.coordinates?.map((j) => variables[j]) : undefined),
    [axes, space, variables],
  );
  const scene: Scene = { space, drawing, overlay: overlays.drawing, axisNames, perspective };
  const linked = useMemo(
    () => mergeDrawings([picture.drawing, overlays.drawing]),
    [picture, overlays.drawing],
  );
  const selected = useMemo(
    () =>
      withVertexLabels(piecesLitBy(selection, linked, inputKind, 'selected'), { coordinates: true, numbers }),
    [selection, linked, inputKind, numbers],
  );
  const highlight = useMemo(() => {
    const hovered = piecesLitBy(hover, linked, inputKind, 'hovered');
    return mergeDrawings([withVertexLabels(hovered, { coordinates: true, numbers }), selected]);
  }, [hover, linked, inputKind, selected, numbers]);
  // The rows of an outdated picture may be other rows by now.
  const toTarget = (link: Link | null) => (link && !stale ? targetOf(link, inputKind) : null);
  const point = usePointing();
  const touch = useTouching(area, { shown, stale, space, drawing: linked });
  const caption = touch.help ?? shownText(shown.caption);
  const snapshot = () => ({
    scene: { ...scene, overlay: mergeDrawings([selected, scene.overlay]) },
    size: area.current ? sizeOf(area.current) : { width: 800, height: 600 },
    camera: cameraFor(useStore.getState().view.camera, picture),
    ...{ picture, caption },
  });

  return (
    <>
      <div
        ref={area}
        className={styles.area}
        data-stale={stale}
        onPointerEnter={() => setPointerInside(true)}
        onPointerLeave={() => setPointerInside(false)}
      >
        <Viewport
          {...{ scene, highlight, picture, overlays }}
          label={`The polyhedron. ${caption} ${KEY_HELP}`}
          onHover={(link) => point(toTarget(touch.hoverable(link)))}
          onPick={(link, at, view) => touch.takesClick(link, at, view) || select(toTarget(link))}
          handles={touch.handles}
          onDrag={(drag) => followDrag(drag, space)}
          onKeyDown={(event) => followKey(event, stale ? BLANK : drawing, inputKind)}
          withNotes={!touch.dragging}
          unnumbered={numbers && !numbersAll}
        />
      </div>
      <div className={styles.foot}>
        {caption && (
          <p className={styles.caption} data-testid="caption">
            <Label text={touch.help ?? shown.caption} />
          </p>
        )}
        <LensControls {...{ shown, picture }} />
        {overlays.levels && overlays.level && (
          <LevelSlider levels={overlays.levels} level={overlays.level} decimals={shown.decimals} />
        )}
        {touch.button}
        <Toolbar {...{ shown, picture, labelled, snapshot }} />
      </div>
    </>
  );
}
