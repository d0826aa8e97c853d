/*
 * A long integer is the address of its length, which that many digits follow, least first:
 *
 *   value = sum of digit[k] 2^(28 k),   |digit[k]| <= 2^27,   and the last digit is not 0
 *
 * The digits carry their own signs, so a sum of products is one convolution and one pass of carries. The last
 * digit outweighs all the others, which come to at most half a unit of it (and 2^-28 more).
 */
export const BITS: i64 = 28;
export const BASE: f64 = 268435456;

/** Room for a coordinate (36 digits) times a value (36 + 18 and carries). */
const MAX_DIGITS: i32 = 95;
export const INTEGER_BYTES: i32 = 4 * (1 + MAX_DIGITS);
export const WIDE_BYTES: i32 = 8 * (1 + MAX_DIGITS);

export const ONE = memory.data<i32>([1, 1]);

/** The sum in the making, as 64-bit digits that are zero between uses. Each has room for 500 products. */
const SUM = memory.data(WIDE_BYTES, 8);
let sumLength: usize = 0;

export function lengthOf(a: usize): usize {
  return load<u32>(a);
}

export function digit(a: usize, k: usize): i64 {
  return load<i32>(a + (k << 2), 4);
}

function setDigit(a: usize, k: usize, value: i64): void {
  store<i32>(a + (k << 2), value, 4);
}

/** The digit that `wide` leaves when the rest is carried. */
function lowDigit(wide: i64): i64 {
  return (wide << (64 - BITS)) >> (64 - BITS);
}

export function signOf(a: usize): i32 {
  const last = load<i32>(a + (lengthOf(a) << 2));
  return i32(last > 0) - i32(last < 0);
}

export function isUnit(a: usize): bool {
  return lengthOf(a) === 1 && abs(digit(a, 0)) === 1;
}

export function copy(a: usize, target: usize): usize {
  for (let at: usize = 0, end = lengthOf(a) << 2; at <= end; at += 4)
    store<u32>(target + at, load<u32>(a + at));
  return target;
}

export function negate(a: usize): void {
  for (let k: usize = 0; k < lengthOf(a); k++) setDigit(a, k, -digit(a, k));
}

/** For a magnitude below 2^62. */
export function fromWord(word: i64, target: usize): usize {
  const low = lowDigit(word);
  const rest = (word - low) >> BITS;
  const middle = lowDigit(rest);
  const high = (rest - middle) >> BITS;
  setDigit(target, 0, low);
  setDigit(target, 1, middle);
  setDigit(target, 2, high);
  store<u32>(target, i32(word !== 0) + i32(rest !== 0) + i32(high !== 0));
  return target;
}

/** For at most two digits. */
export function toWord(a: usize): i64 {
  const length = lengthOf(a);
  return (length > 0 ? digit(a, 0) : 0) + (length > 1 ? digit(a, 1) << BITS : 0);
}

/**
 * Exact below 2^53. Above, the relative error is less than 3 2^-53: the second and third digits each cost a
 * rounding, and all the others together change the sum by less than 2^-55 of it.
 */
export function toDouble(a: usize): f64 {
  let sum: f64 = 0;
  for (let k = lengthOf(a); k > 0; k--) sum = sum * BASE + <f64>(<i32>digit(a, k - 1));
  return sum;
}

/** `a` in units of digit `place - 1`, to within 2^-56, if it has at most `place` digits. */
export function leading(a: usize, place: usize): f64 {
  let sum: f64 = 0;
  for (let k = max<usize>(place, 3) - 3; k < place; k++) {
    sum = sum * (1 / BASE) + (k < lengthOf(a) ? <f64>(<i32>digit(a, k)) : 0);
  }
  return sum;
}

/** Makes an integer of `length` 64-bit digits, and leaves them zero. */
export function carry(wide: usize, length: usize, target: usize): usize {
  let carried: i64 = 0;
  let used: usize = 0;
  for (let k: usize = 0; k < length || carried !== 0; k++) {
    const sum = load<i64>(wide + (k << 3)) + carried;
    const low = lowDigit(sum);
    store<i64>(wide + (k << 3), 0);
    setDigit(target, k, low);
    carried = (sum - low) >> BITS;
    used = select(k + 1, used, low !== 0);
  }
  store<u32>(target, used);
  return target;
}

/** Adds `factor` times `b` to the 64-bit digits from `wide` on. */
export function addMultiple(wide: usize, factor: i64, b: usize): void {
  for (let at = b, end = b + (lengthOf(b) << 2); at < end; at += 4, wide += 8) {
    store<i64>(wide, load<i64>(wide) + factor * load<i32>(at, 4));
  }
}

export function addProduct(a: usize, b: usize): void {
  const length = lengthOf(a);
  for (let k: usize = 0; k < length; k++) inline.always(addMultiple(SUM + (k << 3), digit(a, k), b));
  sumLength = max(sumLength, length + lengthOf(b));
}

/** The sum of the products added since the last call. */
export function takeSum(target: usize): usize {
  const length = sumLength;
  sumLength = 0;
  return carry(SUM, length - usize(length > 0), target);
}
