import { NONE } from './compressed.ts';
import type { IntegerMatrix } from './standard-form.ts';

/**
 * A matched square system, read by columns or by rows. Each node has one unknown and one equation. The unknown's
 * entries are a line of `matrix`, whose indices are equations.
 */
export interface MatchedSystem {
  readonly matrix: IntegerMatrix;
  readonly unknownAt: Int32Array;
  readonly equationAt: Int32Array;
  /** The node of each index, or `NONE` for one that is no equation of the system. */
  readonly nodeOf: Int32Array;
}

const FINISHED = 2 ** 31 - 1;

/** Tarjan's strong components: the diagonal blocks of the block triangular form. */
export class BlockFinder {
  /** 0 until a node is reached. */
  private readonly numbers: Int32Array;
  private readonly lows: Int32Array;
  private readonly cursors: Int32Array;

  constructor(size: number) {
    this.numbers = new Int32Array(size);
    this.lows = new Int32Array(size);
    this.cursors = new Int32Array(size);
  }

  /** The blocks that a right side with entries at `roots` can reach, in an order in which to solve them. */
  find({ matrix: { start, index }, unknownAt, nodeOf }: MatchedSystem, roots: Iterable<number>): number[][] {
    const { numbers, lows, cursors } = this;
    const blocks: number[][] = [];
    const path: number[] = [];
    const open: number[] = [];
    let count = 0;
    const reach = (node: number) => {
      numbers[node] = lows[node] = ++count;
      cursors[node] = start[unknownAt[node]];
      path.push(node);
      open.push(node);
    };
    for (const root of roots) {
      if (root !== NONE && numbers[root] === 0) reach(root);
      while (path.length > 0) {
        const node = path[path.length - 1];
        if (cursors[node] < start[unknownAt[node] + 1]) {
          const next = nodeOf[index[cursors[node]++]];
          if (next === NONE) continue;
          if (numbers[next] === 0) reach(next);
          else lows[node] = Math.min(lows[node], numbers[next]);
          continue;
        }
        path.pop();
        if (lows[node] === numbers[node]) {
          const block = open.splice(open.lastIndexOf(node));
          for (const member of block) numbers[member] = FINISHED;
          blocks.push(block);
        } else lows[path[path.length - 1]] = Math.min(lows[path[path.length - 1]], lows[node]);
      }
    }
    numbers.fill(0);
    return blocks.reverse();
  }
}
