import * as vec from '../../../engine/numbers/float-vectors.ts';
import type { Pixel } from '../camera.ts';
import type { Batches } from './figure.ts';
import { sideways } from './pixels.ts';
import type { Glyph } from './styles.ts';

export interface GlyphPaint {
  readonly colour: string;
  readonly background: string;
  readonly radius: number;
  readonly opacity?: number;
}

const AXIAL: Pixel[] = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];
const DIAGONAL = AXIAL.map(([x, y]): Pixel => [x - y, x + y]);

export function addGlyph(batches: Batches, name: string, glyph: Glyph, at: Pixel, paint: GlyphPaint): void {
  const { colour, background, radius, opacity } = paint;
  const around = (ways: Pixel[], reach: number) => ways.map((way) => vec.addScaled(at, way, reach));
  const solid = { fill: colour, stroke: background, width: 1, opacity };
  if (glyph === 'disc' || glyph === 'target') batches.add(name, { ...solid, radius }, [at]);
  if (glyph === 'target')
    batches.add(name, { stroke: colour, width: 1.5, radius: radius + 3.5, opacity }, [at]);
  if (glyph === 'ring') batches.add(name, { stroke: colour, width: 1.3, radius, opacity }, [at]);
  if (glyph === 'square') batches.add(name, solid, around(DIAGONAL, radius));
  if (glyph === 'diamond') batches.add(name, solid, around(AXIAL, radius * 1.2));
  if (glyph === 'cross') {
    const [a, b, c, d] = around(DIAGONAL, radius);
    batches.add(name, { stroke: colour, width: radius / 2.2, opacity }, [a, c], [b, d]);
  }
}

export function arrowhead(tip: Pixel, way: Pixel, length: number): Pixel[] {
  const base = vec.addScaled(tip, way, -length);
  const wing = (side: number) => vec.addScaled(base, sideways(way), side * length * 0.4);
  return [tip, wing(1), vec.addScaled(base, way, length * 0.2), wing(-1)];
}
