import type { Conversion } from '../../convert/conversion.ts';
import * as vec from '../../numbers/float-vectors.ts';
import { ONE, ZERO } from '../../numbers/rational.ts';
import { range } from '../../numbers/row-sets.ts';
import { toPrimitive, toRationals, toScaledDoubles, type IntegerVector } from '../../numbers/vectors.ts';
import type { NormalFan } from '../../transform/normal-fan.ts';
import { directChart, orthogonalize } from '../chart.ts';
import { mergeDrawings, type Drawing, type Link, type Piece, type Polygon } from '../drawing.ts';
import type { Labeller } from '../labels.ts';
import type { Picture } from '../picture.ts';
import { CENTRE, meanOf, toPosition, type Position } from '../positions.ts';
import type { Space } from '../space.ts';
import { linkTo } from './dual.ts';

/** Cones are cut off at the unit sphere, and rays reach a little beyond it. */
const RAY_LENGTH = 1.17;
const ROOM = 1.3;
const ARC_STEP = Math.PI / 24;
/** The size of a cone that is set on its vertex, as a share of the frame's. */
const CORNER_SCALE = 0.24;

const unit = (vector: IntegerVector) => vec.normalize(toPosition(toScaledDoubles(vector)));
const reversed = (way: Position) => vec.scale(way, -1);

export function fanSpace(dimension: number): Space {
  const extent = toPosition(range(dimension).map(() => ROOM));
  return {
    chart: directChart(dimension),
    frame: { axes: range(dimension).map(() => ({ origin: ZERO, unit: ONE })), extent, radius: RAY_LENGTH },
    box: { low: reversed(extent), high: extent },
    anchor: CENTRE,
  };
}

/** Along the unit circle through unit vectors, each less than a half turn from the last. */
function arcThrough(stops: readonly Position[]): Position[] {
  const legs = stops.slice(1).flatMap((to, i) => {
    const from = stops[i];
    const across = vec.addScaled(to, from, -vec.dot(from, to));
    const angle = Math.atan2(Math.hypot(...across), vec.dot(from, to));
    const steps = Math.max(1, Math.ceil(angle / ARC_STEP));
    return range(steps).map((k) => {
      const turn = (angle * (k + 1)) / steps;
      return vec.addScaled(vec.scale(from, Math.cos(turn)), vec.normalize(across), Math.sin(turn));
    });
  });
  return [stops[0], ...legs];
}

/** A cone of dimension 2: between two rays, a half-plane or a plane. */
function drawSector(rays: readonly Position[], lines: readonly Position[], piece: Piece): Partial<Drawing> {
  const [first, second] = [...lines, ...rays];
  const turns = [first, second, reversed(first), reversed(second), first];
  const arc = arcThrough(turns.slice(0, [2, 3, 5][lines.length]));
  const corners = lines.length === 0 ? [CENTRE, ...arc] : lines.length === 1 ? arc : arc.slice(1);
  return {
    polygons: [{ ...piece, corners, normal: vec.normalize(vec.cross(first, second)) }],
    strokes: arc.slice(1).map((to, i) => ({ ...piece, from: arc[i], to })),
  };
}

/**
 * The normal fan of a polyhedron in at most three coordinates. Each piece links to the face whose cone it is.
 * A cone of full dimension has a dot in its middle, which is labelled with its vertex.
 */
export function drawFan(conversion: Conversion, fan: NormalFan, label: Labeller): Drawing {
  const basis = orthogonalize(fan.lines.map(toPrimitive));
  const normals = fan.rays.map((ray) => orthogonalize([...basis, toPrimitive(ray)])[basis.length]);
  const [lines, headings] = [basis.map(unit), normals.map(unit)];
  const { ambientDimension } = conversion.shape;
  return mergeDrawings(
    fan.cones.flatMap(({ face, dimension, rays }): Partial<Drawing>[] => {
      const link = linkTo(conversion, fan.lattice.faces[face]);
      const own = rays.map((ray) => headings[ray]);
      if (dimension === 0) return [{ dots: [{ role: 'normal', link, at: CENTRE }] }];
      if (dimension === 1) {
        const isLine = lines.length > 0;
        const to = vec.scale(isLine ? lines[0] : own[0], RAY_LENGTH);
        const text = label(({ tuple }) => tuple(toRationals(isLine ? basis[0] : normals[rays[0]])));
        const from = isLine ? reversed(to) : CENTRE;
        return [
          { strokes: [{ role: 'normal', link, from, to, arrow: isLine ? 'both' : 'end' }] },
          { labels: [{ role: 'normal', link, at: to, text }] },
        ];
      }
      const { point } = fan.lattice.faces[face];
      const at = vec.lerp(CENTRE, vec.normalize(meanOf(own)), dimension === 2 ? 0.6 : 1);
      const middle = point && dimension === ambientDimension;
      return [
        dimension === 2 ? drawSector(own, lines, { role: middle ? 'cone' : 'wall', link }) : {},
        {
          dots: middle ? [{ role: 'cone', link, at, label: label(({ tuple }) => `at ${tuple(point)}`) }] : [],
        },
      ];
    }),
  );
}

/** In the plane, a small copy of each vertex's cone, set on that vertex. */
export function conesAtVertices(fan: Drawing, { drawing: shape, space }: Picture): Polygon[] {
  const size = CORNER_SCALE * Math.max(...space.frame.extent);
  const nameOf = (link?: Link) => (link?.kind === 'face' ? link.inequalities.join() : undefined);
  const places = new Map(shape.dots.map(({ link, at }) => [nameOf(link), at]));
  return fan.polygons.flatMap((sector) => {
    const at = places.get(nameOf(sector.link));
    return at ? { ...sector, corners: sector.corners.map((corner) => vec.addScaled(at, corner, size)) } : [];
  });
}
