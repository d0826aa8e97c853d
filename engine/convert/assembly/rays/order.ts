// The order of the output, as in ../../canonical.ts.
import { allocate } from '../heap';
import { addProduct, copy, INTEGER_BYTES, negate, ONE, signOf, takeSum } from './integers';
import { columns, entryOf, approximationOf, SMALL, vectorIn } from './vectors';

const ENTRY = memory.data(INTEGER_BYTES, 4);
const SCALE = memory.data(INTEGER_BYTES, 4);

/** A product of two approximations is off by less than 7 2^-53 of it. This is 2^-49. */
const PRODUCT_ERROR: f64 = 8 / SMALL;

const ITEM: usize = 8;

let areGenerators = false;
let isLess = false;

/** The sign of the difference of two entries. Those of points are each scaled by the other's lead. */
function compareExactly(a: usize, b: usize, column: usize, points: bool): i32 {
  addProduct(entryOf(a, column, ENTRY), points ? entryOf(b, 0, SCALE) : ONE);
  negate(copy(entryOf(b, column, ENTRY), ENTRY));
  addProduct(ENTRY, points ? entryOf(a, 0, SCALE) : ONE);
  return signOf(takeSum(ENTRY));
}

/** The first column from `from` on in which two vectors differ. It leaves in `isLess` which way. */
function firstDifference(a: usize, b: usize, from: usize): usize {
  const points = areGenerators && approximationOf(a, 0) > 0;
  isLess = points;
  if (areGenerators && points !== approximationOf(b, 0) > 0) return 0;
  const scaleA = points ? approximationOf(b, 0) : 1;
  const scaleB = points ? approximationOf(a, 0) : 1;
  for (let j = max(from, usize(points)); j < columns; j++) {
    const left = approximationOf(a, j) * scaleA;
    const right = approximationOf(b, j) * scaleB;
    const size = abs(left) + abs(right);
    const decided = size < SMALL || abs(left - right) > PRODUCT_ERROR * size;
    const difference = decided ? left - right : <f64>compareExactly(a, b, j, points);
    isLess = difference < 0;
    if (difference !== 0) return j;
  }
  return columns;
}

/**
 * Sorts the `bytes` at `list` into `target`, which starts as a copy of them. Both change.
 *
 * An item is | slot: u32 | the number of columns in which it agrees with the item before: u32 |. Of the two at the
 * heads of a merge, one that agrees for longer with the last one taken comes first, with no look at either.
 */
function mergeSort(list: usize, target: usize, bytes: usize): void {
  if (bytes <= ITEM) return;
  const half = (bytes / ITEM / 2) * ITEM;
  mergeSort(target, list, half);
  mergeSort(target + half, list + half, bytes - half);
  const middle = list + half;
  const end = list + bytes;
  let left = list;
  let right = middle;
  for (; left < middle && right < end; target += ITEM) {
    const agreed = load<u32>(left, 4);
    let takesLeft = agreed > load<u32>(right, 4);
    if (agreed === load<u32>(right, 4)) {
      const column = firstDifference(vectorIn(load<u32>(left)), vectorIn(load<u32>(right)), agreed);
      takesLeft = isLess;
      store<u32>(select(right, left, takesLeft), column, 4);
    }
    store<u64>(target, load<u64>(select(left, right, takesLeft)));
    left += usize(takesLeft) * ITEM;
    right += usize(!takesLeft) * ITEM;
  }
  for (
    let rest = left < middle ? left : right, last = left < middle ? middle : end;
    rest < last;
    rest += ITEM, target += ITEM
  ) {
    store<u64>(target, load<u64>(rest));
  }
}

/** Room for the host to list slots in. */
export function allocateList(count: usize): usize {
  return allocate(count, 2 * ITEM);
}

export function sort(list: usize, count: usize, generators: bool): void {
  const items = list + count * ITEM;
  areGenerators = generators;
  for (let k: usize = 0; k < count; k++) store<u64>(items + k * ITEM, load<u32>(list + (k << 2)));
  memory.copy(list, items, count * ITEM);
  mergeSort(list, items, count * ITEM);
  for (let k: usize = 0; k < count; k++) store<u32>(list + (k << 2), load<u32>(items + k * ITEM));
}
