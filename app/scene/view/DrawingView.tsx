import { Suspense, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { BLANK, mergeDrawings, type Drawing, type Link } from '../../../engine/drawing/drawing.ts';
import { usePalette } from '../../ui/theme/theme.ts';
import { projectionOf, type Pixel, type Projection } from '../camera.ts';
import { viewOf, type Scene } from '../figure/compose.ts';
import { Shapes, Texts } from './FigureLayers.tsx';
import { Handle, type Drag } from './Handle.tsx';
import { pick } from './pick.ts';
import { useGestures } from './use-gestures.ts';
import { useLayers } from './use-layers.ts';
import { usePainter, WebGlLayer, type PainterState } from './use-painter.tsx';
import { useSize } from '../../ui/use-size.ts';
import type { Camera } from '../../core/camera.ts';
import styles from './view.module.css';

export interface DrawingViewProps {
  readonly scene: Scene;
  /** Painted over everything else, and cheap to change. */
  readonly highlight?: Drawing;
  readonly camera: Camera;
  readonly onCamera: (camera: Camera) => void;
  /** What the picture shows, for a screen reader. */
  readonly label: string;
  readonly onHover?: (link: Link | null) => void;
  /** Null for a click on nothing. */
  readonly onPick?: (link: Link | null, at: Pixel, view: Projection) => void;
  readonly onDrag?: (drag: Drag) => void;
  /** Keys that the camera does not use. */
  readonly onKeyDown?: (event: KeyboardEvent) => void;
  /** Handles of the caller's own. They lie in the picture, whose wheel and keys work over them. */
  readonly handles?: (view: Projection) => ReactNode;
  /** Anything that depends on what is in view. */
  readonly children?: (view: Projection, painter: PainterState) => ReactNode;
}

/** Shows any scene, and knows nothing of the store. It fills its nearest positioned ancestor. */
export function DrawingView(props: DrawingViewProps) {
  const { scene, highlight = BLANK, camera, onCamera, label, onHover, onPick, onDrag, children } = props;
  const { space, drawing, overlay, axisNames, perspective } = scene;
  const element = useRef<HTMLDivElement>(null);
  const size = useSize(element);
  const palette = usePalette();
  const [pointing, setPointing] = useState(false);
  const boxed = axisNames !== undefined;
  const view = useMemo(
    () => projectionOf(camera, space, size, { boxed, perspective }),
    [camera, space, size, boxed, perspective],
  );
  const painter = usePainter(drawing, view);
  const layers = useLayers(scene, highlight, view, palette, painter);
  const everything = useMemo(() => mergeDrawings([drawing, overlay]), [drawing, overlay]);
  const handled = useMemo(() => everything.dots.filter(({ handle }) => handle), [everything]);
  const linkAt = (at: Pixel | null, farSide: boolean) =>
    (at && pick(everything, at, layers.brush, farSide)?.link) ?? null;

  const gestures = useGestures(element, {
    camera,
    onCamera,
    width: size.width,
    viewFor: (moved) => viewOf(scene, moved, size),
    onClick: (at, shift) => onPick?.(linkAt(at, shift), at, view),
    onPoint(at, shift) {
      const link = linkAt(at, shift);
      setPointing(link !== null);
      onHover?.(link);
    },
  });
  const sheet = { className: styles.sheet, viewBox: `0 0 ${size.width} ${size.height}`, 'aria-hidden': true };

  return (
    <div className={styles.frame}>
      <div
        ref={element}
        role="application"
        aria-roledescription="picture"
        aria-label={label}
        tabIndex={0}
        className={styles.view}
        data-dimension={view.dimension}
        data-painter={painter.name}
        data-pointing={pointing || undefined}
        {...gestures}
        onKeyDown={(event) => {
          gestures.onKeyDown(event);
          if (!event.defaultPrevented) props.onKeyDown?.(event);
        }}
      >
        {size.width > 0 && (
          <>
            <svg {...sheet}>{layers.axes && <Shapes shapes={layers.axes.shapes} />}</svg>
            {painter.wanted && (
              <Suspense>
                <WebGlLayer
                  {...{ space, drawing }}
                  overlay={view.dimension === 3 ? overlay.polygons : BLANK.polygons}
                  tints={highlight.polygons}
                  brush={layers.brush}
                  onStatus={painter.onStatus}
                />
              </Suspense>
            )}
            <svg {...sheet}>
              <Shapes shapes={layers.fills} />
              <Shapes shapes={layers.glow} />
              <Shapes shapes={layers.shape.shapes} />
              <Shapes shapes={layers.lit.shapes} />
              <Shapes shapes={layers.marks.shapes} />
              <Texts texts={layers.texts} />
            </svg>
            {props.handles?.(view)}
            {onDrag &&
              handled.map(
                ({ handle, at }) =>
                  handle && <Handle key={handle} name={handle} {...{ at, space, view, onDrag }} />,
              )}
          </>
        )}
      </div>
      {size.width > 0 && children?.(view, painter)}
    </div>
  );
}
