// Where the segment between two vectors crosses the selected row.
import * as cost from '../costs';
import { divide, gcd, wordGcd } from './division';
import {
  addProduct,
  copy,
  fromWord,
  INTEGER_BYTES,
  isUnit,
  lengthOf,
  negate,
  signOf,
  takeSum,
} from './integers';
import { longValue, smallValue } from './row';
import {
  allocateEntries,
  columns,
  draft,
  entryAt,
  entryOf,
  isNarrow,
  keepDraft,
  keepEntries,
  largestOf,
  paddedColumns,
  pairOf,
  release,
  SMALL,
  vectorIn,
} from './vectors';

const S = memory.data(INTEGER_BYTES, 4);
const T = memory.data(INTEGER_BYTES, 4);
const CONTENT = memory.data(INTEGER_BYTES, 4);
const SPARE = memory.data(INTEGER_BYTES, 4);

/** In rough nanoseconds. */
let work: f64 = 0;
/** A vector in the making. The host writes here too. */
export let sums: usize = 0;
let quotients: usize = 0;

export function workDone(): f64 {
  return work;
}

export function reserveEntries(): void {
  sums = allocateEntries();
  quotients = allocateEntries();
}

/** The primitive vector along `s u + t v`, in which nothing reaches SMALL. */
function combineSmall(slot: usize, s: f64, u: usize, t: f64, v: usize): void {
  const target = draft;
  const end = paddedColumns;
  const narrowU = isNarrow(u);
  const narrowV = isNarrow(v);
  let sizes = f64x2.splat(0);
  let units = sizes;
  for (let j: usize = 0; j < end; j += 2) {
    const fromU = f64x2.mul(f64x2.splat(s), inline.always(pairOf(u, narrowU, j)));
    const pair = f64x2.add(fromU, f64x2.mul(f64x2.splat(t), inline.always(pairOf(v, narrowV, j))));
    v128.store(target + (j << 3), pair);
    sizes = f64x2.pmax(sizes, f64x2.abs(pair));
    units = v128.or(units, f64x2.eq(f64x2.abs(pair), f64x2.splat(1)));
  }
  const largest = max(f64x2.extract_lane(sizes, 0), f64x2.extract_lane(sizes, 1));
  const content = v128.any_true(units) ? 1 : contentOfDraft(largest);
  for (let j: usize = 0; j < end && content > 1; j += 2) {
    v128.store(target + (j << 3), f64x2.div(v128.load(target + (j << 3)), f64x2.splat(content)));
  }
  keepDraft(slot, largest / content);
  work += <f64>(cost.SMALL_COMBINATION + cost.SMALL_COLUMN * columns);
}

/** The gcd of the draft's entries, of which `one` is one. */
function contentOfDraft(one: f64): f64 {
  let content = one;
  for (let j: usize = 0; j < columns && content > 1; j++) {
    const entry = load<f64>(draft + (j << 3));
    // All three are integers below 2^53, so the remainder is exact.
    const rest = abs(entry - nearest(entry / content) * content);
    if (rest !== 0) content = <f64>(<i64>wordGcd(<i64>content, <i64>rest));
  }
  return content;
}

function shortestEntry(entries: usize): usize {
  let shortest = entries;
  for (let j: usize = 1; j < columns; j++) {
    // The length of zero wraps round to the longest.
    if (lengthOf(entryAt(entries, j)) - 1 <= lengthOf(shortest) - 1) shortest = entryAt(entries, j);
  }
  return shortest;
}

/** The entries of `sums` over their gcd. The divisor shrinks until it has divided every column in a row. */
function primitive(): usize {
  copy(shortestEntry(sums), CONTENT);
  if (signOf(CONTENT) < 0) negate(CONTENT);
  for (let j: usize = 0, divided: usize = 0; divided < columns;) {
    if (isUnit(CONTENT)) return sums;
    divide(entryAt(sums, j), CONTENT, entryAt(quotients, j), SPARE);
    if (lengthOf(SPARE) === 0) {
      divided++;
      if (++j === columns) j = 0;
    } else {
      gcd(CONTENT, SPARE, CONTENT);
      divided = 0;
    }
  }
  return quotients;
}

/** The primitive vector along `S u + T v`. */
function combineLong(slot: usize, u: usize, v: usize): bool {
  for (let j: usize = 0; j < columns; j++) {
    addProduct(S, entryOf(u, j, SPARE));
    addProduct(T, entryOf(v, j, SPARE));
    takeSum(entryAt(sums, j));
  }
  work += <f64>(
    (cost.LONG_COMBINATION + columns * (cost.LONG_COLUMN + cost.DIGIT_PAIR * lengthOf(S) * lengthOf(S)))
  );
  return keepEntries(slot, primitive());
}

/** Fills `slot` with `|r(v)| u - sign(r(v)) r(u) v`, made primitive. Returns false if that is too long to keep. */
export function combine(slot: usize, uSlot: usize, vSlot: usize): bool {
  const u = vectorIn(uSlot);
  const v = vectorIn(vSlot);
  const atU = smallValue(u);
  const atV = smallValue(v);
  if (isNaN(atU + atV)) {
    longValue(u, T);
    negate(signOf(longValue(v, S)) > 0 ? T : S);
    return combineLong(slot, u, v);
  }
  const common = <f64>(<i64>wordGcd(<i64>abs(atU), <i64>abs(atV)));
  const s = abs(atV) / common;
  const t = (atV > 0 ? -atU : atU) / common;
  if (s * largestOf(u) + abs(t) * largestOf(v) < SMALL) {
    combineSmall(slot, s, u, t, v);
    return true;
  }
  fromWord(<i64>s, S);
  fromWord(<i64>t, T);
  return combineLong(slot, u, v);
}

/** Fills `slot` with the vector that the host wrote to `sums`. */
export function adopt(slot: usize): bool {
  return keepEntries(slot, sums);
}

export function negateSlot(slot: usize): void {
  for (let j: usize = 0; j < columns; j++) negate(copy(entryOf(vectorIn(slot), j, SPARE), entryAt(sums, j)));
  release(slot);
  adopt(slot);
}
