import * as vec from '../../../engine/numbers/float-vectors.ts';
import { isOnScreen, type Pixel } from '../camera.ts';
import type { Figure, PaintedPaths } from '../figure/figure.ts';
import { outlineWithin, screenWalls, spanWithin, type Walls } from '../figure/pixels.ts';
import { clamp } from '../../core/camera.ts';
import type { Size } from '../../ui/use-size.ts';

/** In pixels: more than any line's width or disc's radius, so that no cut end shows. */
const MARGIN = 32;

/** The pieces of an open line that are inside. */
function piecesWithin(walls: Walls, line: Pixel[]): Pixel[][] {
  return line.slice(1).flatMap((to, i) => {
    const span = spanWithin(walls, line[i], to);
    return span ? [span.map((share) => vec.lerp(line[i], to, share))] : [];
  });
}

function clipPath(path: Pixel[], { fill, radius }: PaintedPaths, size: Size): Pixel[][] {
  if (path.every((at) => isOnScreen(size, at, MARGIN))) return [path];
  if (radius !== undefined) return [];
  const walls = screenWalls(size, -MARGIN);
  const pieces = fill ? [outlineWithin(walls, path)] : piecesWithin(walls, path);
  // Where the ends are very far away, rounding may leave a crossing off its wall.
  const bounded = ([x, y]: Pixel): Pixel => [
    clamp(x, -MARGIN, size.width + MARGIN),
    clamp(y, -MARGIN, size.height + MARGIN),
  ];
  return pieces
    .filter((piece) => piece.length > 1 && piece.flat().every(Number.isFinite))
    .map((piece) => piece.map(bounded));
}

/** The same picture, with nothing that reaches far out of the view. */
export function clipToView(figure: Figure): Figure {
  return {
    ...figure,
    shapes: figure.shapes
      .map((shape) => ({ ...shape, paths: shape.paths.flatMap((path) => clipPath(path, shape, figure)) }))
      .filter(({ paths }) => paths.length > 0),
    texts: figure.texts.filter(({ at }) => isOnScreen(figure, at, MARGIN)),
  };
}
