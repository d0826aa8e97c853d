import { hasRow, type RowSet } from '../../numbers/row-sets.ts';
import type { FacetIncidence } from './facet-incidence.ts';

/** A facet of a face: its generators, and a facet of the polyhedron that cuts it out. */
export interface Subface {
  readonly generators: RowSet;
  readonly facet: number;
}

/**
 * The nonempty facets of a face are the maximal ones among its proper intersections with the facets of the
 * polyhedron. An intersection that holds only rays lies at infinity, and is no face.
 */
export function subfacesOf(face: RowSet, { generators, facetsAt }: FacetIncidence): Subface[] {
  const intersections = new Map<number, number[]>();
  for (const generator of face) {
    for (const facet of facetsAt[generator]) {
      const members = intersections.get(facet);
      if (members) members.push(generator);
      else intersections.set(facet, [generator]);
    }
  }

  const maximal = new Map<number, RowSet>();
  for (const [facet, members] of [...intersections].sort((a, b) => b[1].length - a[1].length)) {
    if (members.length === face.length || members.every((member) => generators[member][0] === 0n)) continue;
    // Only a facet through the member with the fewest facets can hold all the members.
    const rarest = members.reduce((a, b) => (facetsAt[b].length < facetsAt[a].length ? b : a));
    const isCovered = facetsAt[rarest].some((other) => {
      const larger = maximal.get(other);
      return larger !== undefined && members.every((member) => hasRow(larger, member));
    });
    if (!isCovered) maximal.set(facet, members);
  }
  return Array.from(maximal, ([facet, members]) => ({ facet, generators: members }));
}

/** The faces of one dimension, each kept once however many faces lead down to it. */
export class FaceLevel<Entry extends { readonly generators: RowSet }> {
  readonly entries: Entry[] = [];
  /** The total number of generators listed, which is what the memory grows with. */
  incidences = 0;
  private readonly buckets = new Map<number, Entry[]>();

  findOrAdd(generators: RowSet, create: () => Entry): Entry {
    const hash =
      generators.reduce((sum, member) => Math.imul(sum ^ (sum >>> 15) ^ member, 0x9e3779b1), 1) >> 1;
    const bucket = this.buckets.get(hash);
    const known = bucket?.find(
      (entry) =>
        entry.generators.length === generators.length &&
        entry.generators.every((member, i) => member === generators[i]),
    );
    if (known) return known;
    const entry = create();
    if (bucket) bucket.push(entry);
    else this.buckets.set(hash, [entry]);
    this.entries.push(entry);
    this.incidences += generators.length;
    return entry;
  }
}
