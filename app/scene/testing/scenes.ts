import { BLANK } from '../../../engine/drawing/drawing.ts';
import { drawPicture } from '../../../engine/drawing/picture.ts';
import { converted } from '../../../engine/drawing/testing/shapes.ts';
import { PALETTES } from '../../ui/theme/palette.ts';
import { composeFigure } from '../figure/compose.ts';
import { HOME_CAMERA } from '../../core/camera.ts';

export const SIZE = { width: 640, height: 560 };

export function sceneOf(text, axisNames = ['x', 'y', 'z']) {
  const { space, drawing } = drawPicture(converted(text));
  return { space, drawing, overlay: BLANK, axisNames };
}

export const figureOf = (scene, camera = {}) =>
  composeFigure(scene, { ...HOME_CAMERA, ...camera }, SIZE, PALETTES.light);
