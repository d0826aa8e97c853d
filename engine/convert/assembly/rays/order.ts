// The order of the output, as in ../../canonical.ts.
import { allocate } from '../heap';
import { addProduct, copy, INTEGER_BYTES, negate, ONE, signOf, takeSum } from './integers';
import { columns, entryOf, shadowOf, SMALL, vectorIn } from './vectors';

const ENTRY = memory.data(INTEGER_BYTES, 4);
const SCALE = memory.data(INTEGER_BYTES, 4);

/** A product of two shadows is off by less than 7 2^-53 of it. This is 2^-49. */
const PRODUCT_ERROR: f64 = 8 / SMALL;

let areGenerators = false;

/** The sign of the difference of two entries. Those of points are each scaled by the other's lead. */
function compareExactly(a: usize, b: usize, column: usize, points: bool): i32 {
  addProduct(entryOf(a, column, ENTRY), points ? entryOf(b, 0, SCALE) : ONE);
  negate(copy(entryOf(b, column, ENTRY), ENTRY));
  addProduct(ENTRY, points ? entryOf(a, 0, SCALE) : ONE);
  return signOf(takeSum(ENTRY));
}

function precedes(a: usize, b: usize): bool {
  const points = areGenerators && shadowOf(a, 0) > 0;
  if (areGenerators && points !== shadowOf(b, 0) > 0) return points;
  const scaleA = points ? shadowOf(b, 0) : 1;
  const scaleB = points ? shadowOf(a, 0) : 1;
  for (let j = usize(points); j < columns; j++) {
    const left = shadowOf(a, j) * scaleA;
    const right = shadowOf(b, j) * scaleB;
    const size = abs(left) + abs(right);
    if (size < SMALL || abs(left - right) > PRODUCT_ERROR * size) {
      if (left !== right) return left < right;
    } else {
      const difference = compareExactly(a, b, j, points);
      if (difference !== 0) return difference < 0;
    }
  }
  return false;
}

/** Sorts the `bytes` at `list` into `target`, which starts as a copy of them. Both change. */
function mergeSort(list: usize, target: usize, bytes: usize): void {
  if (bytes <= 4) return;
  const half = (bytes >> 3) << 2;
  mergeSort(target, list, half);
  mergeSort(target + half, list + half, bytes - half);
  const middle = list + half;
  const end = list + bytes;
  for (let left = list, right = middle, next = target; next < target + bytes; next += 4) {
    const takesLeft =
      right === end || (left < middle && precedes(vectorIn(load<u32>(left)), vectorIn(load<u32>(right))));
    store<u32>(next, load<u32>(select(left, right, takesLeft)));
    left += usize(takesLeft) << 2;
    right += usize(!takesLeft) << 2;
  }
}

/** Room for the host to list slots in. */
export function allocateList(count: usize): usize {
  return allocate(count << 3);
}

export function sort(list: usize, count: usize, generators: bool): void {
  areGenerators = generators;
  memory.copy(list + (count << 2), list, count << 2);
  mergeSort(list + (count << 2), list, count << 2);
}
