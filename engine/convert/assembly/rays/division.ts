import {
  addMultiple,
  BASE,
  BITS,
  carry,
  copy,
  digit,
  fromWord,
  INTEGER_BYTES,
  leading,
  lengthOf,
  negate,
  signOf,
  toWord,
  WIDE_BYTES,
} from './integers';

/** 64-bit digits, zero between uses. Two zero digits stand before the first of REST. */
const REST = memory.data(16 + WIDE_BYTES, 8) + 16;
const GUESSES = memory.data(WIDE_BYTES, 8);
const FIRST = memory.data(INTEGER_BYTES, 4);
const SECOND = memory.data(INTEGER_BYTES, 4);
const UNUSED = memory.data(INTEGER_BYTES, 4);

/** Below 2^-25 of the larger number, a remainder of doubles is mostly rounding error. */
const TRUSTED: f64 = 1.0 / 33554432;

/**
 * Long division to the nearest multiple: `a = quotient b + remainder`, and the remainder is 0 if b divides a.
 *
 * Each digit of the quotient is guessed in doubles and subtracted exactly, so the equation holds whatever the
 * guess. The 64-bit digits stay below 2^61, which puts the guess within 1/2 + 2^-16 of the true ratio; so what
 * is left is less than b, and the next guess is again of the size of a digit.
 */
export function divide(a: usize, b: usize, quotient: usize, remainder: usize): void {
  const length = lengthOf(b);
  const steps = max(lengthOf(a), length) - length + 1;
  const inverse = 1 / leading(b, length);
  for (let k: usize = 0; k < lengthOf(a); k++) store<i64>(REST + (k << 3), digit(a, k));
  for (let k = steps - 1; ; k--) {
    const top = REST + ((k + length - 1) << 3);
    const below = <f64>load<i64>(top - 8) * (1 / BASE) + <f64>load<i64>(top - 16) * (1 / BASE / BASE);
    const guess = <i64>nearest((<f64>load<i64>(top) + below) * inverse);
    store<i64>(GUESSES + (k << 3), guess);
    inline.always(addMultiple(REST + (k << 3), -guess, b));
    if (k === 0) break;
    store<i64>(top - 8, load<i64>(top - 8) + (load<i64>(top) << BITS));
    store<i64>(top, 0);
  }
  carry(GUESSES, steps, quotient);
  carry(REST, length, remainder);
}

export function wordGcd(a: u64, b: u64): u64 {
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

/**
 * Lehmer's method: Euclid's quotients are guessed from the leading digits `x` and `y`, and a run of them is
 * applied at once. They form a matrix of determinant +-1, which keeps the gcd whether or not they were right.
 */
function shorten(a: usize, b: usize, x: f64, y: f64): void {
  const least = abs(x) * TRUSTED;
  let xa: f64 = 1;
  let xb: f64 = 0;
  let ya: f64 = 0;
  let yb: f64 = 1;
  while (abs(y) > least) {
    const quotient = nearest(x / y);
    const z = x - quotient * y;
    const za = xa - quotient * ya;
    const zb = xb - quotient * yb;
    x = y;
    xa = ya;
    xb = yb;
    y = z;
    ya = za;
    yb = zb;
  }
  const length = max(lengthOf(a), lengthOf(b));
  addMultiple(REST, <i64>xa, a);
  addMultiple(REST, <i64>xb, b);
  addMultiple(GUESSES, <i64>ya, a);
  addMultiple(GUESSES, <i64>yb, b);
  carry(REST, length, a);
  carry(GUESSES, length, b);
}

/** Not negative. `target` may be one of the two. */
export function gcd(first: usize, second: usize, target: usize): usize {
  let a = copy(first, FIRST);
  let b = copy(second, SECOND);
  for (let length: usize; (length = max(lengthOf(a), lengthOf(b))) > 2;) {
    const x = leading(a, length);
    const y = leading(b, length);
    if (abs(x) < abs(y)) {
      const larger = b;
      b = a;
      a = larger;
    } else if (lengthOf(b) === 0) {
      if (signOf(a) < 0) negate(a);
      return copy(a, target);
    } else if (abs(y) > abs(x) * TRUSTED) shorten(a, b, x, y);
    else divide(a, b, UNUSED, a);
  }
  return fromWord(wordGcd(abs(toWord(a)), abs(toWord(b))), target);
}
