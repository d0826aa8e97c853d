import type { Point2D } from '../../../engine/drawing/layout/plane.ts';
import { isSubset } from '../../../engine/numbers/row-sets.ts';
import { endHover, select, setHover } from '../../core/store.ts';
import type { Highlight, Side, Target } from '../../core/target.ts';
import type { GraphDrawing } from './worker/graph.ts';
import type { LatticeDrawing } from './worker/lattice.ts';

const rowsOn = (side: Side, highlight: Highlight) =>
  side === 'input' ? highlight.inputRows : highlight.outputRows;

/** The props that make an element hover and select its target. */
export function linkTo(target: Target | null) {
  if (!target) return {};
  return {
    'data-linked': true,
    onPointerEnter: () => setHover(target),
    onPointerLeave: () => endHover(target),
    onClick: () => select(target),
  };
}

/** An implicit apex has no row, and lies in every face. */
export function litNodes({ nodes, side }: GraphDrawing, highlight: Highlight | null): boolean[] {
  const lit = new Set(highlight ? rowsOn(side, highlight) : []);
  const isFace = (highlight?.dimension ?? -1) >= 0;
  return nodes.map(({ rows }) => (rows.length === 0 ? isFace : rows.some((row) => lit.has(row))));
}

export interface LitFaces {
  /** The face itself. A ray has none. */
  readonly own?: number;
  /** With the faces in it, and those that hold it. */
  readonly related: ReadonlySet<number>;
}

export function litFaces({ faces, side }: LatticeDrawing, highlight: Highlight | null): LitFaces {
  if (!highlight) return { related: new Set() };
  const rows = rowsOn(side, highlight);
  const holding = [...faces.keys()].filter((face) => isSubset(rows, faces[face].generators));
  const own = holding.find((face) => faces[face].dimension === highlight.dimension);
  if (own === undefined) return { related: new Set(rows.length > 0 ? holding : []) };
  const reach = (way: 'below' | 'above') => {
    const found = new Set([own]);
    for (const face of found) for (const next of faces[face][way]) found.add(next);
    return found;
  };
  return { own, related: new Set(faces[own].dimension < 0 ? [own] : [...reach('below'), ...reach('above')]) };
}

export const ARROWS: Partial<Record<string, Point2D>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The nearest position in a direction, where going sideways counts double. Stays if there is none. */
export function nextNode(positions: readonly Point2D[], from: number, [dx, dy]: Point2D): number {
  const cost = ([x, y]: Point2D) => {
    const [across, down] = [x - positions[from][0], y - positions[from][1]];
    const ahead = across * dx + down * dy;
    return ahead > 1e-6 ? ahead + 2 * Math.abs(across * dy - down * dx) : Infinity;
  };
  return positions.reduce(
    (best, position, place) => (cost(position) < cost(positions[best]) ? place : best),
    from,
  );
}
