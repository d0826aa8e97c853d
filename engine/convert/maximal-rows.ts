import { isSubset, transpose, type RowSet, type SetFamily } from '../numbers/row-sets.ts';

/** A row is tight on every ray, or on a facet of the cone, or on some smaller face. */
export interface RowFaces {
  readonly everywhere: RowSet;
  /** The first row of each facet. */
  readonly facets: RowSet;
  /** The later rows of a facet, with its first. */
  readonly repeats: ReadonlyMap<number, number>;
  readonly raysOn: readonly RowSet[];
}

/** The facets of a pointed cone are the maximal proper sets of extreme rays on which a row is tight. */
export function facesOfRows(rowsOn: SetFamily): RowFaces {
  const raysOn = transpose(rowsOn).sets;
  const rayCount = rowsOn.sets.length;
  const everywhere: number[] = [];
  const repeats = new Map<number, number>();
  const isFacet = new Set<number>();

  /** The first proper face that holds the row's and is larger, or is equal and comes earlier. */
  function findCover(row: number): number | undefined {
    const rays = raysOn[row];
    if (rays.length === 0) return [...isFacet].at(0);
    const { sets } = rowsOn;
    const simplest = rays.reduce((best, ray) => (sets[ray].length < sets[best].length ? ray : best));
    return sets[simplest].find((other) => {
      const size = raysOn[other].length;
      const outranks = size > rays.length ? size < rayCount : size === rays.length && other < row;
      return outranks && isSubset(rays, raysOn[other]);
    });
  }

  for (const [row, rays] of raysOn.entries()) {
    if (rays.length === rayCount) {
      everywhere.push(row);
      continue;
    }
    // The apex is a facet only of a single ray.
    if (rays.length === 0 && rayCount > 1) continue;
    const cover = findCover(row);
    if (cover === undefined) isFacet.add(row);
    else if (isFacet.has(cover) && raysOn[cover].length === rays.length) repeats.set(row, cover);
  }
  return { everywhere, facets: [...isFacet], repeats, raysOn };
}
