import { range } from '../numbers/row-sets.ts';
import type { Dot, Drawing, Link, Polygon, Role, Stroke } from './drawing.ts';
import { normalPlacer, placePoint, type Axis } from './frame.ts';
import type { Cell, Mesh } from './mesh.ts';
import type { Position } from './positions.ts';

export interface MeshStyle {
  readonly role: Role;
  readonly linkOf: (cell: Cell) => Link | undefined;
  /** An edge that runs into the box goes on for ever, and gets an arrow. */
  readonly arrows: boolean;
}

/** A vertex made by the box gets no dot, and nothing made by the box gets a link. */
export function drawMesh(mesh: Mesh, axes: readonly Axis[], { role, linkOf, arrows }: MeshStyle): Drawing {
  const solid = mesh.dimension === 3;
  const places = mesh.vertices.map(({ point }) => placePoint(axes, point));
  const placeNormal = normalPlacer(axes);
  const link = (cell: Cell) => (cell.cut ? undefined : linkOf(cell));
  const side = (from: number, to: number) => from * places.length + to;
  const sideAt = (cycle: readonly number[], i: number) => side(cycle[i], cycle[(i + 1) % cycle.length]);

  const cutEdges = new Set(
    mesh.edges.filter(({ cut }) => cut).flatMap(({ ends: [a, b] }) => [side(a, b), side(b, a)]),
  );
  const polygons = mesh.polygons.map((polygon): Polygon => {
    const { cycle, normal, cut } = polygon;
    return {
      role,
      link: link(polygon),
      cut,
      corners: cycle.map((vertex) => places[vertex]),
      normal: normal ? placeNormal(normal) : [0, 0, 1],
      solid,
      cutSides:
        cutEdges.size > 0 ? range(cycle.length).filter((i) => cutEdges.has(sideAt(cycle, i))) : undefined,
    };
  });

  // For each vertex and each neighbour, the normal of the polygon that runs from one to the other.
  const leaving = mesh.vertices.map(() => new Map<number, Position>());
  if (solid) {
    mesh.polygons.forEach(({ cycle }, index) =>
      cycle.forEach((from, i) => leaving[from].set(cycle[(i + 1) % cycle.length], polygons[index].normal)),
    );
  }

  const strokes = mesh.edges.map((edge): Stroke => {
    const [from, to] = mesh.vertices[edge.ends[0]].cut ? edge.ends.toReversed() : edge.ends;
    const endless = arrows && !edge.cut && mesh.vertices[to].cut;
    return {
      role,
      link: link(edge),
      cut: edge.cut,
      from: places[from],
      to: places[to],
      arrow: !endless ? undefined : mesh.vertices[from].cut ? 'both' : 'end',
      normals: solid
        ? [leaving[from].get(to), leaving[to].get(from)].filter((normal) => !!normal)
        : undefined,
    };
  });

  const dots = mesh.vertices.flatMap((vertex, index): Dot | [] => {
    const normals = solid ? [...leaving[index].values()] : undefined;
    return vertex.cut ? [] : { role, link: linkOf(vertex), at: places[index], normals };
  });
  return { polygons, strokes, dots, labels: [] };
}
