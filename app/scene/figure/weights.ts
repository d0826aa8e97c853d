import type { Drawing, Role } from '../../../engine/drawing/drawing.ts';
import type { Frame } from '../../../engine/drawing/frame.ts';
import { countPieces } from '../../../engine/drawing/packed.ts';
import { clamp } from '../../core/camera.ts';
import type { Projection } from '../camera.ts';
import { STYLES } from './styles.ts';

/** How heavily lines and dots are drawn, in pixels, by SVG and WebGL alike. */
export interface Weights {
  /** So many edges that those at the back would only blur those in front. */
  readonly crowded: boolean;
  /** 1 for a shape of few edges, less for one of many, more for one that is only a point or an edge. */
  readonly fineness: number;
  widthOf(role: Role): number;
  radiusOf(role: Role): number;
}

const MAX_EDGES_SEEN_THROUGH = 1500;
/** In pixels. Vertices that are nearer to each other than this get no dots. */
const DOT_SPACING = 12;

/** What is behind a facet: its size, as a share of the usual one, and its opacity. */
export const HIDDEN = { width: 0.68, radius: 0.8, opacity: 0.5, dash: [4, 4] } as const;

export function weightsFor(shape: Drawing, { radius }: Frame, view: Projection): Weights {
  const edges = countPieces(shape, 'strokes');
  const crowded = edges > MAX_EDGES_SEEN_THROUGH;
  const fineness =
    edges < 2 && countPieces(shape, 'polygons') === 0
      ? 1.7
      : Math.round(16 * clamp((90 / edges) ** 0.25, 0.4, 1)) / 16;
  // The length of an edge on screen, were the shape a sphere or a circle. Zooming in brings the weight back.
  const isFlat = view.dimension < 3;
  const spacing = (6.5 * radius * view.scale) / (isFlat ? edges : Math.sqrt(edges));
  const ofBody = clamp(Math.min(0.07 * Math.sqrt(spacing), spacing / 45), 0.02, 0.8);
  const share = (role: Role, dense: number) =>
    crowded && role === 'body' ? dense : STYLES[role].thins ? fineness : 1;
  return {
    crowded,
    fineness,
    widthOf: (role) => STYLES[role].width * share(role, isFlat ? 0.8 : ofBody),
    radiusOf: (role) => STYLES[role].radius * share(role, spacing < DOT_SPACING ? 0 : ofBody),
  };
}
