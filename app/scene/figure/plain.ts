import type { Dot, Drawing, Role, Stroke } from '../../../engine/drawing/drawing.ts';
import { STYLES } from './styles.ts';

/*
 * The plain pieces of a shape are its facets, and the lines and dots that may come in thousands. WebGL paints
 * those. What it leaves to SVG is little: hatching, the dotted cut, arrowheads, odd glyphs and labels.
 */

const ROLES: ReadonlySet<Role> = new Set(['body', 'wire', 'skeleton', 'normal', 'wall', 'cone']);

/** With more dots than this, labels no longer keep off them. */
const MAX_AVOIDED = 400;

export const isPlainStroke = ({ role, cut }: Stroke) => ROLES.has(role) && !cut;
export const isPlainDot = ({ role, value }: Dot) =>
  (ROLES.has(role) || role === 'redundant') && value === undefined;

/** The pieces that still have something for SVG to paint. */
export function ornamentsOf({ polygons, strokes, dots, labels }: Drawing): Drawing {
  const avoided = dots.length <= MAX_AVOIDED;
  return {
    polygons: polygons.filter(({ role, cut }) => cut || STYLES[role].hatched),
    strokes: strokes.filter(
      (stroke) => !isPlainStroke(stroke) || stroke.arrow || stroke.label || stroke.side,
    ),
    dots: dots.filter((dot) => avoided || !isPlainDot(dot) || dot.label),
    labels,
  };
}
