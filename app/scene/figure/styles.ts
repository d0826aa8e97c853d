import { HUES, type Hue, type Polygon, type Role } from '../../../engine/drawing/drawing.ts';
import type { Position } from '../../../engine/drawing/positions.ts';
import * as vec from '../../../engine/numbers/float-vectors.ts';
import type { Palette } from '../../ui/theme/palette.ts';

export type Glyph = 'disc' | 'ring' | 'square' | 'diamond' | 'cross' | 'target' | 'none';

export interface Style {
  readonly colour: keyof Palette;
  /** Of polygons, if it differs. */
  readonly fill?: keyof Palette;
  readonly fillOpacity: number;
  readonly hatched?: boolean;
  /** 0 draws arrowheads only. */
  readonly width: number;
  readonly dash?: readonly number[];
  readonly glyph: Glyph;
  readonly radius: number;
  /** Finer when the shape has many edges. */
  readonly thins?: boolean;
  /** Fainter with distance, because nothing hides it. */
  readonly recedes?: boolean;
  /** Drawn in full even inside or behind the shape. */
  readonly exposed?: boolean;
  /** Its fill first washes out what is under it, since orange over blue is brown. */
  readonly washes?: boolean;
  /** Labels of a strong role are placed first, and in bold. */
  readonly strong?: boolean;
}

const PLAIN = { fillOpacity: 0.16, width: 1.5, glyph: 'disc', radius: 4 } as const;
const SHAPE = { ...PLAIN, thins: true } as const;
const OUTLINE = { ...SHAPE, exposed: true, fillOpacity: 0, glyph: 'none' } as const;
const STRONG = { ...PLAIN, strong: true } as const;
const MARKED = { ...STRONG, fillOpacity: 0.42, washes: true, width: 2.6 } as const;

const STRICT_DASH = [7, 6];

const LINE_STYLES = Object.fromEntries(
  HUES.flatMap((hue) => {
    const style: Style =
      hue === 0 ? { ...PLAIN, colour: 'edge', width: 1.2 } : { ...STRONG, colour: `line${hue}`, width: 1.9 };
    return [
      [`constraint-${hue}`, style],
      [`strict-${hue}`, { ...style, width: 1.9, dash: STRICT_DASH }],
    ];
  }),
) as Record<`${'constraint' | 'strict'}-${Hue}`, Style>;

/** Roles that can meet differ in dash, glyph or hatching as well as in colour. */
export const STYLES: Readonly<Record<Role, Style>> = {
  body: { ...SHAPE, colour: 'edge', fill: 'facet', fillOpacity: 0.56, width: 1.6, radius: 3.4 },
  open: { ...SHAPE, colour: 'edge', width: 1.6, dash: STRICT_DASH },
  lined: { ...PLAIN, colour: 'edge', width: 0 },
  ...LINE_STYLES,
  wire: { ...SHAPE, colour: 'edge', width: 1.7, radius: 3.6, recedes: true },
  skeleton: {
    ...SHAPE,
    recedes: true,
    colour: 'ray',
    fill: 'facet',
    fillOpacity: 0.16,
    width: 1.1,
    radius: 2.4,
  },
  context: { ...PLAIN, colour: 'axis', fillOpacity: 0, width: 0.9, dash: [5, 3], glyph: 'none' },
  operand: { ...SHAPE, colour: 'special', fillOpacity: 0.26, width: 1.6, glyph: 'square', radius: 2.8 },
  'first-outline': { ...OUTLINE, colour: 'ray', width: 0.9, dash: [5, 3] },
  'second-outline': { ...OUTLINE, colour: 'special', width: 1.2, dash: [2, 3] },
  lattice: { ...PLAIN, colour: 'text', radius: 3.2 },
  'integer-slice': { ...PLAIN, colour: 'edge', fillOpacity: 0.2, width: 1.3, radius: 2.4 },
  'integer-hull': { ...PLAIN, colour: 'special', fillOpacity: 0.2, width: 1.8, glyph: 'none', exposed: true },
  'integer-optimum': { ...STRONG, colour: 'special', glyph: 'diamond', radius: 8, exposed: true },
  normal: { ...PLAIN, colour: 'success', width: 1.7, radius: 3, recedes: true },
  wall: { ...PLAIN, colour: 'objective', fillOpacity: 0.07, width: 1.7, recedes: true },
  cone: { ...PLAIN, colour: 'objective', fillOpacity: 0.34, width: 1, radius: 2.8, recedes: true },
  generator: { ...PLAIN, colour: 'ray', width: 1.8, glyph: 'square', radius: 3.6 },
  redundant: {
    ...PLAIN,
    hatched: true,
    colour: 'textMuted',
    width: 1.2,
    dash: [7, 4],
    glyph: 'ring',
    radius: 3,
  },
  'strongly-redundant': {
    ...PLAIN,
    colour: 'textMuted',
    width: 1.7,
    dash: [0.1, 4],
    glyph: 'cross',
    radius: 3,
  },
  duplicate: {
    ...PLAIN,
    colour: 'special',
    fillOpacity: 0.35,
    width: 1.4,
    dash: [8, 3, 0.1, 3],
    glyph: 'ring',
    radius: 6.5,
  },
  implicit: { ...PLAIN, colour: 'warning', width: 1.3, dash: [13, 4, 4, 4], glyph: 'diamond' },
  selected: { ...STRONG, colour: 'selection', fillOpacity: 0.4, washes: true, width: 3, radius: 5.5 },
  hovered: { ...STRONG, colour: 'hover', fillOpacity: 0.3, washes: true, width: 2.6, radius: 5 },
  boundary: { ...STRONG, colour: 'selection', fillOpacity: 0.13, width: 1.4 },
  gain: { ...STRONG, colour: 'special', fillOpacity: 0.14, hatched: true, width: 1.1, glyph: 'none' },
  witness: { ...STRONG, exposed: true, colour: 'special', glyph: 'cross', radius: 5 },
  conflict: { ...STRONG, colour: 'conflict', fillOpacity: 0.22, width: 2 },
  allowed: { ...STRONG, colour: 'accent', fill: 'facet', fillOpacity: 0.45, hatched: true, radius: 3 },
  objective: { ...STRONG, exposed: true, colour: 'objective', width: 2.8, radius: 6 },
  level: { ...STRONG, colour: 'objective', fillOpacity: 0.13, width: 1.3, dash: [6, 4], glyph: 'none' },
  section: { ...PLAIN, colour: 'objective', fillOpacity: 0.6, width: 2.2, glyph: 'ring', radius: 2.5 },
  optimal: { ...STRONG, colour: 'objective', fillOpacity: 0.7, width: 4, radius: 5, thins: true },
  optimum: { ...STRONG, colour: 'objective', glyph: 'target', radius: 6, exposed: true },
  uphill: { ...PLAIN, colour: 'edge', width: 0 },
  value: { ...PLAIN, colour: 'objective' },
  interior: { ...STRONG, exposed: true, colour: 'interior', glyph: 'diamond', radius: 6 },
  ball: { ...PLAIN, colour: 'interior', fillOpacity: 0.3, washes: true, width: 0, glyph: 'none' },
  'great-circle': { ...PLAIN, exposed: true, colour: 'interior', width: 1.3 },
  probe: { ...STRONG, exposed: true, colour: 'text', width: 1.6, glyph: 'target', radius: 4 },
  shot: { ...STRONG, exposed: true, colour: 'text', width: 1.2, dash: [8, 3], glyph: 'cross', radius: 4.5 },
  cell: { ...PLAIN, colour: 'selection', fillOpacity: 0.3, width: 1, glyph: 'none' },
  handle: { ...STRONG, colour: 'text', glyph: 'none' },
  discarded: { ...MARKED, colour: 'conflict', width: 2, dash: [6, 4], glyph: 'cross', radius: 5 },
  touched: { ...MARKED, colour: 'special', glyph: 'diamond', radius: 6 },
  created: { ...MARKED, colour: 'objective', radius: 5.5 },
  incoming: { ...STRONG, exposed: true, colour: 'selection', width: 2.6, glyph: 'target', radius: 6 },
  path: { ...STRONG, exposed: true, colour: 'special', width: 3, radius: 4.5 },
  horizon: { ...STRONG, colour: 'text', width: 3.4, radius: 5.5 },
  lower: { ...MARKED, colour: 'special', width: 2, glyph: 'diamond', radius: 6 },
  upper: { ...MARKED, colour: 'selection', width: 2, radius: 5.5 },
  shadow: { ...PLAIN, colour: 'textMuted', fillOpacity: 0.3, width: 2, radius: 3 },
  graph: { ...STRONG, colour: 'special', width: 2.2, radius: 5.5 },
  weak: { ...PLAIN, colour: 'special', width: 1.1, dash: [3, 4] },
};

export function channels(colour: string): number[] {
  return [1, 3, 5].map((start) => parseInt(colour.slice(start, start + 2), 16));
}

function toColour(values: readonly number[]): string {
  return `#${values.map((value) => Math.round(value).toString(16).padStart(2, '0')).join('')}`;
}

export function mix(from: string, to: string, share: number): string {
  const target = channels(to);
  return toColour(channels(from).map((value, i) => value + share * (target[i] - value)));
}

/** The lamp moves with the camera: above the viewer's left shoulder. The shader uses the same numbers. */
export const LIGHT = { direction: vec.normalize([-0.45, 0.72, 0.53]), shade: 2.3, glow: 0.42 };

/** @param normal of the side that is seen, in the camera's axes: right, up, towards the viewer */
export function lit(colour: string, normal: Position): string {
  const light = 0.5 + 0.5 * vec.dot(normal, LIGHT.direction);
  // A power deepens the colour, where mixing in black would turn it grey.
  const deep = toColour(channels(colour).map((value) => 235 * (value / 255) ** LIGHT.shade));
  return mix(deep, mix(colour, '#ffffff', LIGHT.glow), light * light);
}

/** In the plane, a fill has this share of its opacity. */
export const FLAT_OPACITY = 0.62;
/** The opacity of the wash under a fill: so many times the fill's, up to a limit. */
export const WASH = { factor: 2.7, most: 0.86 };

/** The opacity of a polygon's near and far side. Where the box cuts a solid, it is left open. */
export function opacitiesOf(polygon: Polygon): [number, number] {
  const { fillOpacity } = STYLES[polygon.role];
  if (!polygon.solid) return [fillOpacity, fillOpacity];
  if (polygon.cut) return [0, fillOpacity * 0.14];
  // Through a cut, the far side is seen with nothing in front of it.
  return [fillOpacity, fillOpacity * (polygon.cutSides ? 0.9 : 0.5)];
}
