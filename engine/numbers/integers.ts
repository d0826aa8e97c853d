export type Sign = -1 | 0 | 1;

export const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function sign(value: bigint): Sign {
  return value > 0n ? 1 : value < 0n ? -1 : 0;
}

/** The number of binary digits of the magnitude; 0 for 0. */
export function bitLength(value: bigint): number {
  const hex = abs(value).toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(parseInt(hex[0], 16));
}

/** At least the bit length of a positive number, and at most 512 more. Far quicker than the exact one. */
function roughBitLength(value: bigint): number {
  let [low, high] = [0, 2048];
  while (value >> BigInt(high) > 0n) [low, high] = [high, 2 * high];
  while (high - low > 512) {
    const middle = (low + high) / 2;
    if (value >> BigInt(middle) > 0n) low = middle;
    else high = middle;
  }
  return high;
}

/** Euclid on safe integers, where the remainder of doubles is exact. */
export function safeGcd(first: number, second: number): number {
  let a = Math.abs(first);
  let b = Math.abs(second);
  while (b > 0x7fffffff || (a > 0x7fffffff && b > 0)) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  if (b === 0) return a;
  let x = a | 0;
  let y = b | 0;
  while (y !== 0) {
    const rest = (x % y) | 0;
    x = y;
    y = rest;
  }
  return x;
}

/**
 * Lehmer's method: Euclid's quotients are guessed from the leading digits in doubles, and a run of them is
 * applied to the long numbers at once. The guesses form an integer matrix of determinant +-1, which keeps the
 * gcd whether or not they were right; only the speed depends on them.
 */
export function gcd(first: bigint, second: bigint): bigint {
  let a = abs(first);
  let b = abs(second);
  let shift = 0n;
  while (a > MAX_SAFE && b > MAX_SAFE) {
    if (a < b) [a, b] = [b, a];
    // The shift brings both within the range of doubles, and serves until most of those digits are gone.
    let leading = Number(shift === 0n ? a : a >> shift);
    if (leading === Infinity || (shift > 0n && leading < 2 ** 100)) {
      shift = BigInt(Math.max(0, roughBitLength(a) - 1000));
      leading = Number(a >> shift);
    }
    let x = 1;
    let y = Number(shift === 0n ? b : b >> shift) / leading;
    let xa = 1;
    let xb = 0;
    let ya = 0;
    let yb = 1;
    // x = xa a + xb b and y = ya a + yb b, in units of a. Below 2^-25, y is mostly rounding error.
    while (y > 2 ** -25) {
      const quotient = Math.floor(x / y);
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
    const next = xb === 0 ? a % b : abs(BigInt(ya) * a + BigInt(yb) * b);
    a = xb === 0 ? b : abs(BigInt(xa) * a + BigInt(xb) * b);
    b = next;
  }
  if (a === 0n || b === 0n) return a + b;
  return BigInt(a < b ? safeGcd(Number(a), Number(b % a)) : safeGcd(Number(b), Number(a % b)));
}

export function lcm(a: bigint, b: bigint): bigint {
  return a === 0n || b === 0n ? 0n : abs((a / gcd(a, b)) * b);
}

/** `value * 2^exponent`, in two steps so that the power itself cannot overflow. */
export function timesPowerOfTwo(value: number, exponent: number): number {
  const half = Math.trunc(exponent / 2);
  return value * 2 ** half * 2 ** (exponent - half);
}

/** `numerator / denominator` to within two units in the last place, however long the two are. */
export function ratioToNumber(numerator: bigint, denominator: bigint): number {
  if (numerator === 0n) return 0;
  const top = Number(numerator);
  const bottom = Number(denominator);
  if (Number.isSafeInteger(top) && Number.isSafeInteger(bottom)) return top / bottom;
  const shift = 66 - bitLength(numerator) + bitLength(denominator);
  return timesPowerOfTwo(Number((numerator << BigInt(shift)) / denominator), -shift);
}
