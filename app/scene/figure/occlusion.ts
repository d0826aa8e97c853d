import type { Drawing, Polygon, Role } from '../../../engine/drawing/drawing.ts';
import type { Position } from '../../../engine/drawing/positions.ts';
import * as vec from '../../../engine/numbers/float-vectors.ts';
import { toPixel, type Projection } from '../camera.ts';
import { narrowed, spanWithin, wallsOf, type Span, type Walls } from './pixels.ts';

interface Segment {
  readonly role: Role;
  readonly from: Position;
  readonly to: Position;
  readonly normals?: readonly Position[];
}

/** The parts of a segment that the shape's facets hide, in order. A point is a segment of length 0. */
export type Occlusion = (segment: Segment) => readonly Span[];

/** What is nearer to a facet than this, in frame units, lies on it. Only dashes depend on it. */
const ON_SURFACE = 1e-7;
/** With more facets than this, marks that are not part of the shape are drawn as if nothing hid them. */
const MAX_SCREENS = 600;
const WHOLE: readonly Span[] = [[0, 1]];

function union(spans: readonly Span[]): Span[] {
  const merged: [number, number][] = [];
  for (const [low, high] of spans.toSorted((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && low <= last[1] + 1e-6) last[1] = Math.max(last[1], high);
    else merged.push([low, high]);
  }
  return merged;
}

export function gapsBetween(spans: readonly Span[]): Span[] {
  const ends = [0, ...spans.flat(), 1];
  return ends.flatMap((low, i) =>
    i % 2 === 0 && ends[i + 1] - low > 1e-4 ? [[low, ends[i + 1]] as const] : [],
  );
}

/**
 * On a convex solid, an edge is at the back when every polygon at it faces away. It is then hidden, except
 * where one looks in through an opening that the box has cut. Anything else is tested against each facet.
 */
export function occlusionBy({ polygons }: Drawing, view: Projection): Occlusion {
  if (view.dimension < 3) return () => [];
  const facing = (normal: Position) => vec.dot(normal, view.toward);
  const walls = (polygon: Polygon): Walls => wallsOf(polygon.corners.map((corner) => toPixel(view, corner)));
  const body = polygons.filter(({ role, normal }) => role === 'body' && Math.abs(facing(normal)) > 1e-9);
  const openings = body.filter(({ cut, normal }) => cut && facing(normal) > 0).map(walls);
  let screens: { polygon: Polygon; walls: Walls }[] | undefined;
  const findScreens = () =>
    (body.length > MAX_SCREENS ? [] : body)
      .filter(({ cut, solid, normal }) => !cut && (!solid || openings.length > 0 || facing(normal) > 0))
      .map((polygon) => ({ polygon, walls: walls(polygon) }));

  return ({ role, from, to, normals }) => {
    const atBack = normals?.every((normal) => facing(normal) < -1e-9);
    if (normals && role === 'body' && !atBack) return [];
    if (atBack && (role !== 'body' || openings.length === 0)) return WHOLE;
    const [start, end] = [toPixel(view, from), toPixel(view, to)];
    if (atBack)
      return gapsBetween(
        union(openings.flatMap((opening) => [spanWithin(opening, start, end)]).filter((span) => !!span)),
      );
    screens ??= findScreens();
    const hidden = screens.map(({ polygon: { normal, corners }, walls }) => {
      const depth = (at: Position) =>
        Math.sign(facing(normal)) * vec.dot(vec.subtract(corners[0], at), normal) - ON_SURFACE;
      const span = spanWithin(walls, start, end);
      return span && narrowed(span, depth(from), depth(to));
    });
    return union(hidden.filter((span) => !!span)).filter(([low, high]) => high - low > 1e-4);
  };
}
