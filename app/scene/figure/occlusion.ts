import type { Drawing, Polygon, Role } from '../../../engine/drawing/drawing.ts';
import type { Position } from '../../../engine/drawing/positions.ts';
import * as vec from '../../../engine/numbers/float-vectors.ts';
import { facing, remoteness, toPixel, type Projection } from '../camera.ts';
import { narrowed, spanWithin, wallsOf, type Span, type Walls } from './pixels.ts';

interface Segment {
  readonly role: Role;
  readonly from: Position;
  readonly to: Position;
  readonly normals?: readonly Position[];
}

/** The parts of a segment, as seen on screen, that the shape's facets hide, in order. A point is a segment of length 0. */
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

const isBody = ({ role }: Polygon) => role === 'body';

/** The facets that may hide a mark. */
function screensOf({ polygons, packed }: Drawing): Polygon[] {
  const body = packed ? [] : polygons.filter(isBody);
  return body.length > MAX_SCREENS ? [] : body;
}

/**
 * For a segment in the solid, the normals of the facets that it lies on: none if it is inside. That settles for every
 * camera whether it is hidden. Undefined if there is no solid, or the segment leaves it.
 */
export function facetsUnder(drawing: Drawing): (from: Position, to: Position) => Position[] | undefined {
  const planes = screensOf(drawing)
    .filter(({ solid }) => solid)
    .map(({ normal, corners, cut }) => ({ normal, cut, offset: vec.dot(normal, corners[0]) }));
  return (from, to) => {
    const normals: Position[] = [];
    for (const { normal, offset, cut } of planes) {
      const [start, end] = [vec.dot(normal, from) - offset, vec.dot(normal, to) - offset];
      if (Math.max(start, end) > ON_SURFACE) return undefined;
      if (!cut && Math.min(start, end) > -ON_SURFACE) normals.push(normal);
    }
    return planes.length > 0 ? normals : undefined;
  };
}

/**
 * On a convex solid, an edge is at the back when every polygon at it faces away. It is then hidden, except
 * where one looks in through an opening that the box has cut. Anything else is tested against each facet.
 */
export function occlusionBy(drawing: Drawing, view: Projection): Occlusion {
  if (view.dimension < 3) return () => [];
  const sideOf = ({ normal, corners }: Polygon) => facing(view, normal, corners[0]);
  const walls = (polygon: Polygon): Walls => wallsOf(polygon.corners.map((corner) => toPixel(view, corner)));
  const openings = drawing.polygons
    .filter((polygon) => polygon.cut && isBody(polygon) && sideOf(polygon) > 1e-9)
    .map(walls);
  let screens: { polygon: Polygon; side: number; walls: Walls }[] | undefined;
  const findScreens = () =>
    screensOf(drawing).flatMap((polygon) => {
      const side = sideOf(polygon);
      const hides = side > 1e-9 || (side < -1e-9 && (!polygon.solid || openings.length > 0));
      return hides && !polygon.cut ? { polygon, side: Math.sign(side), walls: walls(polygon) } : [];
    });

  return ({ role, from, to, normals }) => {
    const atBack = normals?.every((normal) => facing(view, normal, from) < -1e-9);
    if (normals && role === 'body' && !atBack) return [];
    if (atBack && (role !== 'body' || openings.length === 0)) return WHOLE;
    const [start, end] = [toPixel(view, from), toPixel(view, to)];
    if (atBack)
      return gapsBetween(
        union(openings.flatMap((opening) => [spanWithin(opening, start, end)]).filter((span) => !!span)),
      );
    screens ??= findScreens();
    const hidden = screens.map(({ polygon: { normal, corners }, side, walls }) => {
      // What is linear in space is linear on screen once it is divided by the remoteness.
      const depth = (at: Position) =>
        (side * vec.dot(vec.subtract(corners[0], at), normal) - ON_SURFACE) / remoteness(view, at);
      const span = spanWithin(walls, start, end);
      return span && narrowed(span, depth(from), depth(to));
    });
    return union(hidden.filter((span) => !!span)).filter(([low, high]) => high - low > 1e-4);
  };
}
