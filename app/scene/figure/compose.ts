import type { Drawing } from '../../../engine/drawing/drawing.ts';
import { unpack } from '../../../engine/drawing/packed.ts';
import type { Space } from '../../../engine/drawing/space.ts';
import type { Palette } from '../../ui/theme/palette.ts';
import { projectionOf, type Projection } from '../camera.ts';
import type { Camera } from '../../core/camera.ts';
import type { Size } from '../../ui/use-size.ts';
import { paintAxes } from './axes.ts';
import type { Figure, PlacedText } from './figure.ts';
import { placeTexts } from './labels.ts';
import { brushFor, paintFills, paintLines, type Painted } from './paint.ts';

/** All that a view or an export shows. */
export interface Scene {
  readonly space: Space;
  /** The shape, which hides what is behind it. */
  readonly drawing: Drawing;
  /** Drawn with the shape, in the same space. */
  readonly overlay: Drawing;
  /** Without them, no axes are drawn. */
  readonly axisNames?: readonly string[];
  readonly perspective?: boolean;
}

export function viewOf({ space, axisNames, perspective }: Scene, camera: Camera, size: Size): Projection {
  return projectionOf(camera, space, size, { boxed: axisNames !== undefined, perspective });
}

export function textsOf(layers: readonly (Painted | undefined)[], size: Size): PlacedText[] {
  const labelRequests = layers.flatMap((layer) => layer?.labelRequests ?? []);
  return placeTexts(
    labelRequests,
    layers.flatMap((layer) => layer?.dots ?? []),
    size,
  );
}

/** Needs no browser. */
export function composeFigure(scene: Scene, camera: Camera, size: Size, palette: Palette): Figure {
  const { space, overlay, axisNames } = scene;
  const drawing = unpack(scene.drawing);
  const view = viewOf(scene, camera, size);
  const brush = brushFor(drawing, space, view, palette);
  const axes = axisNames && paintAxes(space, axisNames, view, palette);
  const fills = paintFills([...drawing.polygons, ...overlay.polygons], brush);
  const [shape, marks] = [paintLines(drawing, brush), paintLines(overlay, brush)];
  return {
    ...size,
    background: palette.canvas,
    shapes: [...(axes?.shapes ?? []), ...fills, ...shape.shapes, ...marks.shapes],
    texts: textsOf([axes, marks, shape], size),
  };
}
