import { range } from '../numbers/row-sets.ts';
import type { Dot, Drawing, Link, Polygon, Role, Stroke } from './drawing.ts';
import { placeNormal, placePoint, type Axis } from './frame.ts';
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
  const piece = (cell: Cell) => (cell.cut ? { role, cut: true } : { role, link: linkOf(cell) });

  const cutEdges = new Set(
    mesh.edges.filter(({ cut }) => cut).flatMap(({ ends }) => [ends.join(), ends.toReversed().join()]),
  );
  const cutSides = (cycle: readonly number[]) =>
    range(cycle.length).filter((i) => cutEdges.has(`${cycle[i]},${cycle[(i + 1) % cycle.length]}`));

  const polygons = mesh.polygons.map((polygon): Polygon => ({
    ...piece(polygon),
    corners: polygon.cycle.map((vertex) => places[vertex]),
    normal: polygon.normal ? placeNormal(axes, polygon.normal) : [0, 0, 1],
    solid,
    ...(cutEdges.size > 0 && { cutSides: cutSides(polygon.cycle) }),
  }));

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
      ...piece(edge),
      from: places[from],
      to: places[to],
      ...(endless && { arrow: mesh.vertices[from].cut ? 'both' : 'end' }),
      ...(solid && { normals: [leaving[from].get(to), leaving[to].get(from)].filter((normal) => !!normal) }),
    };
  });

  const dots = mesh.vertices.flatMap((vertex, index): Dot[] =>
    vertex.cut
      ? []
      : [{ ...piece(vertex), at: places[index], ...(solid && { normals: [...leaving[index].values()] }) }],
  );
  return { polygons, strokes, dots, labels: [] };
}
