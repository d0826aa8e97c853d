import { decade, powerOfTen, roundTo } from '../../../engine/numbers/decimals.ts';
import { fromAxis } from '../../../engine/drawing/frame.ts';
import { unpack } from '../../../engine/drawing/packed.ts';
import type { Picture } from '../../../engine/drawing/picture.ts';
import { toPosition, type Position } from '../../../engine/drawing/positions.ts';
import * as vec from '../../../engine/numbers/float-vectors.ts';
import { divide, toNumber } from '../../../engine/numbers/rational.ts';

/** As much of a picture as its meshes need. */
export type Surfaced = Pick<Picture, 'drawing' | 'space' | 'clipped' | 'dimension'> & {
  readonly lens: Pick<Picture['lens'], 'kind'>;
};

/** The drawn polygons on shared vertices. With the cut ones, a solid's are closed and all face outwards. */
export interface Surface {
  readonly vertices: readonly Position[];
  readonly faces: readonly (readonly number[])[];
  readonly edges: number;
  /** What a reader of the file must know. */
  readonly notes: readonly string[];
}

/**
 * In the polyhedron's own coordinates, unless numbers with this many digits could not tell its vertices apart.
 * Then it is centred and scaled as in the picture.
 */
export function surfaceOf({ drawing, space, clipped }: Surfaced, digits: number): Surface {
  const { axes } = space.frame;
  const asTyped = axes.every(({ origin, unit }) => {
    const [size, offset] = [toNumber(unit), Math.abs(toNumber(divide(origin, unit)))];
    return size > 1e-25 && size < 1e25 && offset < 10 ** (digits - 5);
  });
  const numbers = new Map<string, number>();
  const vertices: Position[] = [];
  const numberOf = (corner: Position) => {
    const number = numbers.get(String(corner)) ?? vertices.length;
    if (number < vertices.length) return number;
    numbers.set(String(corner), number);
    // Rounding takes off the noise of the way through the frame, so that 1 is written as 1.
    const typed = () =>
      axes.map((axis, j) => toNumber(roundTo(fromAxis(axis, corner[j]), powerOfTen(decade(axis.unit) - 13))));
    vertices.push(asTyped ? toPosition(typed()) : corner);
    return number;
  };
  const polygons = unpack(drawing).polygons.filter(({ role }) => role === 'body');
  const faces = polygons.map(({ corners }) => corners.map(numberOf));
  const sides = faces.reduce((sum, face) => sum + face.length, 0);
  const notes = [
    clipped && 'The polyhedron is unbounded, and was clipped to a box.',
    !asTyped && 'The coordinates are centred and scaled, because floating point cannot hold the true ones.',
  ].filter((note) => note !== false);
  return { vertices, faces, edges: polygons[0]?.solid ? sides / 2 : sides, notes };
}

/** Comments follow the data, where no reader trips over them. */
export function writeOff({ vertices, faces, edges, notes }: Surface): string {
  return [
    'OFF',
    `${vertices.length} ${faces.length} ${edges}`,
    ...vertices.map((vertex) => vertex.join(' ')),
    ...faces.map((face) => `${face.length} ${face.join(' ')}`),
    ...notes.map((note) => `# ${note}`),
    '',
  ].join('\n');
}

/** STL has no comments, so the solid's name says whether it was clipped. */
export function writeStl({ vertices, faces }: Surface, clipped: boolean): string {
  const name = clipped ? 'unbounded_polyhedron_clipped_to_a_box' : 'polyhedron';
  const write = (position: Position) => position.map((value) => value.toExponential()).join(' ');
  const triangles = faces.flatMap((face) =>
    face.slice(2).flatMap((last, i) => {
      const [a, b, c] = [face[0], face[i + 1], last].map((vertex) => vertices[vertex]);
      const normal = vec.normalize(vec.cross(vec.subtract(b, a), vec.subtract(c, a)));
      const corners = [a, b, c].map((corner) => `      vertex ${write(corner)}`);
      return [`  facet normal ${write(normal)}`, '    outer loop', ...corners, '    endloop', '  endfacet'];
    }),
  );
  return [`solid ${name}`, ...triangles, `endsolid ${name}\n`].join('\n');
}
