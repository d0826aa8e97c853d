import * as vec from '../../../engine/numbers/float-vectors.ts';
import type { Pixel } from '../camera.ts';
import type { Size } from '../../ui/use-size.ts';

/** A part of a segment, by shares of the way along it. */
export type Span = readonly [number, number];

/** Of unit length; upwards if the two coincide. */
export function unitDirection(from: Pixel, to: Pixel): Pixel {
  const length = vec.distance(from, to);
  return length > 1e-9 ? [(to[0] - from[0]) / length, (to[1] - from[1]) / length] : [0, -1];
}

export function sideways([x, y]: Pixel): Pixel {
  return [-y, x];
}

/** The part of a span on which a linear function, with the given values at 0 and 1, is at least 0. */
export function narrowed(span: Span | undefined, atStart: number, atEnd: number): Span | undefined {
  if (!span || (atStart < 0 && atEnd < 0)) return undefined;
  const zero = atStart / (atStart - atEnd);
  const low = atStart < 0 ? Math.max(span[0], zero) : span[0];
  const high = atEnd < 0 ? Math.min(span[1], zero) : span[1];
  return low < high ? [low, high] : undefined;
}

/** Linear functions that are all at least 0 just inside a convex outline. */
export type Walls = readonly ((at: Pixel) => number)[];

export function screenWalls({ width, height }: Size, inset: number): Walls {
  return [
    ([x]) => x - inset,
    ([x]) => width - inset - x,
    ([, y]) => y - inset,
    ([, y]) => height - inset - y,
  ];
}

export function signedArea(outline: readonly Pixel[]): number {
  const [x0, y0] = outline[0];
  return outline.reduce((sum, [x, y], i) => {
    const [nx, ny] = outline[(i + 1) % outline.length];
    return sum + ((x - x0) * (ny - y0) - (nx - x0) * (y - y0)) / 2;
  }, 0);
}

export function wallsOf(outline: readonly Pixel[]): Walls {
  const turn = signedArea(outline) < 0 ? -1 : 1;
  return outline.flatMap((from, i) => {
    const to = outline[(i + 1) % outline.length];
    if (vec.distance(from, to) < 1e-9) return [];
    const [nx, ny] = sideways(unitDirection(from, to));
    return ([x, y]: Pixel) => turn * (nx * (x - from[0]) + ny * (y - from[1])) + 1e-7;
  });
}

export function spanWithin(walls: Walls, from: Pixel, to: Pixel): Span | undefined {
  let span: Span | undefined = [0, 1];
  for (let i = 0; span && i < walls.length; i++) span = narrowed(span, walls[i](from), walls[i](to));
  return span;
}

/** Sutherland and Hodgman's clipping. */
export function outlineWithin(walls: Walls, outline: Pixel[]): Pixel[] {
  return walls
    .filter((wall) => outline.some((at) => wall(at) < 0))
    .reduce(
      (rest, wall) =>
        rest.flatMap((from, i) => {
          const to = rest[(i + 1) % rest.length];
          const [here, there] = [wall(from), wall(to)];
          const crossing = here < 0 !== there < 0 ? [vec.lerp(from, to, here / (here - there))] : [];
          return here < 0 ? crossing : [from, ...crossing];
        }),
      outline,
    );
}

/** Diagonal lines across a convex outline. They depend on the screen alone, so neighbours join up. */
export function hatching(outline: Pixel[], { width, height }: Size, gap: number, slope: 1 | -1): Pixel[][] {
  if (outline.length < 3 || Math.abs(signedArea(outline)) < 1) return [];
  const walls = wallsOf(outline);
  const lines: Pixel[][] = [];
  for (let x = -height; x < width; x += gap) {
    const from: Pixel = [x, slope > 0 ? height : 0];
    const to: Pixel = [x + height, slope > 0 ? 0 : height];
    const span = spanWithin(walls, from, to);
    if (span) lines.push(span.map((share) => vec.lerp(from, to, share)));
  }
  return lines;
}
