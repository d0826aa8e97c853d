import type { PairTool, Task } from './worker/task.ts';

export type ToolId = Task['tool'];

export interface Tool {
  readonly id: ToolId;
  readonly label: string;
  readonly symbol: string;
  readonly definition: string;
  /** The name of the result, from those of the operands. */
  readonly title?: (a: string, b: string) => string;
}

export const TOOL_GROUPS: readonly { readonly title: string; readonly tools: readonly Tool[] }[] = [
  {
    title: 'From this polyhedron, A',
    tools: [
      {
        id: 'eliminate',
        label: 'Eliminate variables',
        symbol: 'projection',
        definition: 'Press a variable to eliminate it. What remains is the shadow of A on the others.',
        title: (a) => `Shadow of ${a}`,
      },
      {
        id: 'polar',
        label: 'Polar dual',
        symbol: 'A°',
        definition: 'All y with x·y ≤ 1 for every x in A.',
        title: (a) => `Polar of ${a}`,
      },
      {
        id: 'fan',
        label: 'Normal fan',
        symbol: 'N(A)',
        definition: 'For each face, the cone of the objectives that are greatest on it.',
      },
      {
        id: 'affine',
        label: 'Affine image',
        symbol: 'MA + t',
        definition: 'All Mx + t for x in A. The matrix M may have any number of rows.',
        title: (a) => `Image of ${a}`,
      },
      {
        id: 'recession',
        label: 'Recession cone',
        symbol: 'rec A',
        definition: 'The directions in which A goes on for ever.',
        title: (a) => `Recession cone of ${a}`,
      },
      {
        id: 'lattice',
        label: 'Integer hull',
        symbol: 'lattice points',
        definition: 'The points of A with whole coordinates, and their convex hull.',
        title: (a) => `Integer hull of ${a}`,
      },
    ],
  },
  {
    title: 'With a second one, B',
    tools: [
      {
        id: 'intersection',
        label: 'Intersection',
        symbol: 'A ∩ B',
        definition: 'The points in both.',
        title: (a, b) => `Intersection of ${a} and ${b}`,
      },
      {
        id: 'hull',
        label: 'Hull of the union',
        symbol: 'conv(A ∪ B)',
        definition: 'The smallest polyhedron that holds both.',
        title: (a, b) => `Hull of ${a} and ${b}`,
      },
      {
        id: 'sum',
        label: 'Minkowski sum',
        symbol: 'A + B',
        definition: 'All sums of a point of A and a point of B.',
        title: (a, b) => `Sum of ${a} and ${b}`,
      },
      {
        id: 'product',
        label: 'Product',
        symbol: 'A × B',
        definition: 'All pairs of a point of A and a point of B.',
        title: (a, b) => `Product of ${a} and ${b}`,
      },
      {
        id: 'compare',
        label: 'Compare',
        symbol: 'A ⊆ B?',
        definition: 'Whether they are equal, or one contains the other.',
      },
    ],
  },
];

export function toolOf(id: ToolId | null): Tool | undefined {
  return TOOL_GROUPS.flatMap(({ tools }) => tools).find((tool) => tool.id === id);
}

export function takesOperand(id: ToolId | null): id is PairTool {
  return TOOL_GROUPS[1].tools.some((tool) => tool.id === id);
}

export const TOOL_IDS = TOOL_GROUPS.flatMap(({ tools }) => tools.map(({ id }) => id));
