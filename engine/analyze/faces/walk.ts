import { FacetryError } from '../../errors.ts';
import { range, type RowSet } from '../../numbers/row-sets.ts';
import { checkCount, limitsOf, type WorkOptions } from '../../work.ts';
import type { FacetIncidence } from './facet-incidence.ts';
import { FaceLevel, subfacesOf } from './subfaces.ts';

export interface WalkedFace {
  readonly generators: RowSet;
  /** Positions, in the level above, of the faces that this is a facet of. */
  readonly parents: number[];
}

/** Stops a walk over faces before its estimated memory passes the limit. */
export function checkFaces(count: number, bytes: number, options: WorkOptions): void {
  checkCount(count, 'faces', options);
  const { megabytes } = limitsOf(options);
  if (bytes > megabytes * 2 ** 20) {
    throw new FacetryError('limit', `The faces need more memory than the limit of ${megabytes} MB.`);
  }
}

const BYTES_PER_FACE = 500;
const BYTES_PER_INCIDENCE = 24;

/** The nonempty faces, one dimension at a time from the polyhedron itself down to its minimal faces. */
export function* walkFaces(
  incidence: FacetIncidence,
  dimension: number,
  options: WorkOptions,
): Generator<readonly WalkedFace[]> {
  let faces: WalkedFace[] = [{ generators: range(incidence.generators.length), parents: [] }];
  let found = 1;
  for (let done = 0; faces.length > 0; done++) {
    yield faces;
    const below = new FaceLevel<WalkedFace>();
    faces.forEach((face, position) => {
      for (const { generators } of subfacesOf(face.generators, incidence)) {
        below.findOrAdd(generators, () => ({ generators, parents: [] })).parents.push(position);
      }
      const held = faces.length + below.entries.length;
      const count = found + below.entries.length;
      checkFaces(count, held * BYTES_PER_FACE + below.incidences * BYTES_PER_INCIDENCE, options);
      options.onProgress?.({ task: 'Finding faces', done, total: dimension + 1, rays: count });
    });
    faces = below.entries;
    found += faces.length;
  }
}
