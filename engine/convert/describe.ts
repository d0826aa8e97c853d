import type { Shape } from './conversion.ts';

function counted(count: number, one: string, many = `${one}s`): string[] {
  return count === 0 ? [] : [`${count.toLocaleString('en-US')} ${count === 1 ? one : many}`];
}

function listed(parts: readonly string[]): string {
  return parts.length < 2 ? parts.join('') : `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}`;
}

/**
 * A shape in words: "An unbounded 2-dimensional polyhedron in R^3 with 3 vertices, 2 rays and 4 facets", or "Empty".
 */
export function describeShape({
  ambientDimension,
  dimension,
  bounded,
  points,
  rays,
  lines,
  facets,
}: Shape): string {
  const space = `R^${ambientDimension}`;
  if (dimension < 0) return 'Empty';
  if (dimension === 0) return `A single point in ${space}`;
  if (lines === ambientDimension) return `The whole space ${space}`;
  if (lines === dimension) {
    const flat = ['line', 'plane'].at(dimension - 1) ?? `flat of dimension ${dimension}`;
    return `A whole ${flat} in ${space}`;
  }
  const parts = [
    ...(lines > 0 ? ['no vertex'] : counted(points, 'vertex', 'vertices')),
    ...counted(rays, 'ray'),
    ...counted(lines, 'line'),
    ...counted(facets, 'facet'),
  ];
  const noun = bounded ? 'A bounded' : 'An unbounded';
  return `${noun} ${dimension}-dimensional polyhedron in ${space} with ${listed(parts)}`;
}
