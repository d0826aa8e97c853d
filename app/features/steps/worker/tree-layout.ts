/** The least and the greatest x at each depth of a subtree, measured from its root. */
type Contour = readonly (readonly [number, number])[];

/**
 * The x of each node of a tree in which a parent has two children and comes before them. Two subtrees are pushed
 * together until they are 1 apart at some depth (Reingold and Tilford).
 */
export function layOut(parents: readonly (number | undefined)[]): number[] {
  const offsets = parents.map(() => 0);
  const contourOf = (node: number): Contour => {
    const children = parents.flatMap((parent, child) => (parent === node ? [child] : []));
    if (children.length < 2) return [[0, 0]];
    const [left, right] = children.map(contourOf);
    const half =
      Math.max(...left.slice(0, right.length).map(([, most], depth) => most - right[depth][0] + 1)) / 2;
    [offsets[children[0]], offsets[children[1]]] = [-half, half];
    const below = (left.length > right.length ? left : right).map((_, depth): [number, number] => [
      depth < left.length ? left[depth][0] - half : right[depth][0] + half,
      depth < right.length ? right[depth][1] + half : left[depth][1] - half,
    ]);
    return [[0, 0], ...below];
  };
  const places = [-Math.min(...contourOf(0).map(([least]) => least))];
  parents.forEach((parent, node) => parent !== undefined && places.push(places[parent] + offsets[node]));
  return places;
}
