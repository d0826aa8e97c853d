import { clamp } from '../../../core/camera.ts';
import type { Size } from '../../../ui/use-size.ts';
import type { Pattern } from '../worker/pattern.ts';

/*
 *            left
 *             | names of the columns
 *   top  -----+----------------+
 *     names   | cells          | height
 *             +----------------+
 *     lower   | bounds         |
 *     upper   +---- width -----+
 */

/** At zoom 1 the whole matrix is in view. `column` and `line` are the first in view, and may be fractions. */
export interface Scroll {
  readonly zoom: number;
  readonly column: number;
  readonly line: number;
}

export const WHOLE: Scroll = { zoom: 1, column: 0, line: 0 };

export interface Layout extends Scroll, Size {
  readonly left: number;
  readonly top: number;
  readonly cell: Size;
  /** Where the line of lower bounds begins. That of upper bounds follows. */
  readonly boundsTop: number;
}

export const BOUND_HEIGHT = 13;
export const CHARACTER_WIDTH = 6.6;
/** Between the names and the cells, for the marks of the rows. */
export const GUTTER = 12;
const MAX_CELL = { width: 30, height: 24 };
const MARGIN = 12;
const GAP = 5;

/** The lengths of the longest names. */
export interface NameLengths {
  readonly rows: number;
  readonly columns: number;
}

export function layOut({ rows, variables }: Pattern, size: Size, names: NameLengths, scroll: Scroll): Layout {
  const [lines, columns] = [rows.length || 1, variables.length];
  const namesWidth = Math.min(Math.max(names.rows, 5) * CHARACTER_WIDTH, 0.28 * size.width) + GUTTER + MARGIN;
  const namesHeight = Math.min(names.columns * CHARACTER_WIDTH, 0.22 * size.height) + 2 * GAP;
  const below = GAP + 2 * BOUND_HEIGHT + GAP;
  const width = clamp(size.width - namesWidth - MARGIN, 1, columns * MAX_CELL.width);
  const height = clamp(size.height - namesHeight - below, 1, lines * MAX_CELL.height);
  const maxZoom = Math.max((columns * MAX_CELL.width) / width, (lines * MAX_CELL.height) / height);
  const zoom = clamp(scroll.zoom, 1, maxZoom);
  const cell = {
    width: Math.min(MAX_CELL.width, (zoom * width) / columns),
    height: Math.min(MAX_CELL.height, (zoom * height) / lines),
  };
  const top = namesHeight + (size.height - namesHeight - below - height) / 2;
  return {
    ...{ zoom, width, height, cell, top },
    left: namesWidth + (size.width - namesWidth - MARGIN - width) / 2,
    boundsTop: top + height + GAP,
    column: clamp(scroll.column, 0, Math.max(0, columns - width / cell.width)),
    line: clamp(scroll.line, 0, Math.max(0, lines - height / cell.height)),
  };
}

export function panned({ zoom, column, line, cell }: Layout, dx: number, dy: number): Scroll {
  return { zoom, column: column - dx / cell.width, line: line - dy / cell.height };
}

/** The cell under the point stays where it is. */
export function zoomed(
  before: Layout,
  layoutAt: (scroll: Scroll) => Layout,
  factor: number,
  x: number,
  y: number,
): Scroll {
  const { zoom, cell } = layoutAt({ ...before, zoom: before.zoom * factor });
  const [across, down] = [clamp(x - before.left, 0, before.width), clamp(y - before.top, 0, before.height)];
  return {
    zoom,
    column: before.column + across / before.cell.width - across / cell.width,
    line: before.line + down / before.cell.height - down / cell.height,
  };
}

/** Brings a line or a column that is out of view to the middle. -1 is none. */
export function revealing(layout: Layout, line: number, column: number): Scroll {
  const first = (wanted: number, now: number, inView: number) =>
    wanted < 0 || (wanted >= now && wanted + 1 <= now + inView) ? now : wanted + 0.5 - inView / 2;
  return {
    zoom: layout.zoom,
    line: first(line, layout.line, layout.height / layout.cell.height),
    column: first(column, layout.column, layout.width / layout.cell.width),
  };
}

/** The input row and the column at a point, each -1 if there is none. A name stands for its row or column. */
export function cellAt(
  pattern: Pattern,
  layout: Layout,
  x: number,
  y: number,
): { row: number; column: number } {
  const { left, top, width, height, cell, boundsTop } = layout;
  const column = x >= left && x < left + width ? Math.floor(layout.column + (x - left) / cell.width) : -1;
  if (y >= top && y < top + height && x < left + width)
    return { row: pattern.rows[Math.floor(layout.line + (y - top) / cell.height)] ?? -1, column };
  const side = [pattern.lower, pattern.upper][Math.floor((y - boundsTop) / BOUND_HEIGHT)] as
    Int32Array | undefined;
  return { row: side?.[column] ?? -1, column: side || y < top ? column : -1 };
}
