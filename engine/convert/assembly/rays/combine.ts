// Where the segment between two vectors crosses the selected row.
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
  entryAt,
  entryOf,
  fill,
  largestOf,
  occupy,
  SHADOW,
  shadowBytes,
  shadowOf,
  SMALL,
  vectorIn,
} from './vectors';

const S = memory.data(INTEGER_BYTES, 4);
const T = memory.data(INTEGER_BYTES, 4);
const CONTENT = memory.data(INTEGER_BYTES, 4);
const SPARE = memory.data(INTEGER_BYTES, 4);

/** In rough nanoseconds. */
export let work: f64 = 0;
/** A vector in the making. The host writes here too. */
export let sums: usize = 0;
let quotients: usize = 0;

export function reserveEntries(): void {
  sums = allocateEntries();
  quotients = allocateEntries();
}

/** The primitive vector along `s u + t v`, in which nothing reaches SMALL. */
function combineSmall(target: usize, s: f64, u: usize, t: f64, v: usize): void {
  let sizes = f64x2.splat(0);
  for (let at: usize = 0; at < shadowBytes; at += 16) {
    const fromU = f64x2.mul(f64x2.splat(s), v128.load(u + at, SHADOW));
    const pair = f64x2.add(fromU, f64x2.mul(f64x2.splat(t), v128.load(v + at, SHADOW)));
    v128.store(target + at, pair, SHADOW);
    sizes = f64x2.pmax(sizes, f64x2.abs(pair));
  }
  const largest = max(f64x2.extract_lane(sizes, 0), f64x2.extract_lane(sizes, 1));
  let content = <u64>(<i64>largest);
  for (let j: usize = 0; j < columns && content > 1; j++)
    content = wordGcd(<i64>abs(shadowOf(target, j)), content);
  const divisor = <f64>(<i64>content);
  for (let at: usize = 0; at < shadowBytes && content > 1; at += 16) {
    v128.store(target + at, f64x2.div(v128.load(target + at, SHADOW), f64x2.splat(divisor)), SHADOW);
  }
  store<f64>(target, largest / divisor);
  work += <f64>(20 + 4 * columns);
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
function combineLong(target: usize, u: usize, v: usize): bool {
  for (let j: usize = 0; j < columns; j++) {
    addProduct(S, entryOf(u, j, SPARE));
    addProduct(T, entryOf(v, j, SPARE));
    takeSum(entryAt(sums, j));
  }
  work += <f64>(300 + columns * (40 + 4 * lengthOf(S) * lengthOf(S)));
  return fill(target, primitive());
}

/** Fills `slot` with `|r(v)| u - sign(r(v)) r(u) v`, made primitive. Returns false if that is too long to keep. */
export function combine(slot: usize, uSlot: usize, vSlot: usize): bool {
  const target = occupy(slot);
  const u = vectorIn(uSlot);
  const v = vectorIn(vSlot);
  const atU = smallValue(u);
  const atV = smallValue(v);
  if (isNaN(atU + atV)) {
    longValue(u, T);
    negate(signOf(longValue(v, S)) > 0 ? T : S);
    return combineLong(target, u, v);
  }
  const common = <f64>(<i64>wordGcd(<i64>abs(atU), <i64>abs(atV)));
  const s = abs(atV) / common;
  const t = (atV > 0 ? -atU : atU) / common;
  if (s * largestOf(u) + abs(t) * largestOf(v) < SMALL) {
    combineSmall(target, s, u, t, v);
    return true;
  }
  fromWord(<i64>s, S);
  fromWord(<i64>t, T);
  return combineLong(target, u, v);
}

/** Fills `slot` with the vector that the host wrote to `sums`. */
export function adopt(slot: usize): bool {
  return fill(occupy(slot), sums);
}
