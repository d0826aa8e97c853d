import { range, type SetFamily } from '../../numbers/row-sets.ts';
import { bitsetBytes } from './bitsets.ts';
import { IntList, ListPool } from './buffers.ts';
import { createBitsets } from './simd-bitsets.ts';
import { SparseSearch } from './sparse-search.ts';

/** With their headroom and their transpose, larger bitsets would come near the 4 GB that WebAssembly can have. */
const MAX_BITSET_BYTES = 2 ** 29;

/** Work is counted here in list entries. One costs about as much as a bit-sliced pass over this many rays. */
const RAYS_SLICED_PER_ENTRY = 100;
/** What the lists must cost before bitsets are worth setting up at all. */
const BITSET_SETUP_ENTRIES = 100_000;

/** The edge graph of a pointed cone, from the zero sets of its extreme rays in rows of rank `dimension`. */
export function graphOf({ universe, sets }: SetFamily, dimension: number): number[][] {
  const pool = new ListPool();
  sets.forEach((set, slot) => pool.set(slot, set));
  const slots = range(sets.length);
  const sparse = new SparseSearch(pool);
  sparse.index(Int32Array.from(slots), universe);
  const adjacent = new IntList();
  const ascending = (found: Int32Array): number[] => Array.from(found.toSorted());

  const listWork = slots.reduce((sum, slot) => sum + sparse.cost(slot), 0);
  const slicedWork = (sets.reduce((sum, set) => sum + set.length, 0) * sets.length) / RAYS_SLICED_PER_ENTRY;
  if (listWork < BITSET_SETUP_ENTRIES + slicedWork || bitsetBytes(sets.length, universe) > MAX_BITSET_BYTES) {
    return slots.map((slot) => {
      sparse.findNeighbours(slot, dimension - 2, adjacent);
      return ascending(adjacent.view());
    });
  }
  const bitsets = createBitsets();
  bitsets.reserve(sets.length, universe);
  sets.forEach((set, slot) => set.forEach((stamp) => bitsets.insert(slot, stamp)));
  const edges = new IntList();
  bitsets.findAllEdges(sets.length, dimension - 2, edges);
  const graph = slots.map((): number[] => []);
  // Edges come in the order of their first ends, so each list ascends.
  for (let k = 0; k < edges.length; k += 2) graph[edges.items[k + 1]].push(edges.items[k]);
  return graph;
}
