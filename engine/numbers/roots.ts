import { abs, bitLength } from './integers.ts';
import { fraction, type Rational } from './rational.ts';

/** The floor of the nth root, to which Newton's method descends. */
function floorRoot(value: bigint, degree: bigint): bigint {
  if (value < 2n) return value;
  const bits = BigInt(bitLength(value));
  if (degree >= bits) return 1n;
  let root = 1n << (bits / degree + 1n);
  for (;;) {
    const next = ((degree - 1n) * root + value / root ** (degree - 1n)) / degree;
    if (next >= root) return root;
    root = next;
  }
}

/** The integer whose nth power is `value`, if there is one. */
function integerRoot(value: bigint, degree: bigint): bigint | undefined {
  const root = floorRoot(value, degree);
  return (root < 2n ? root : root ** degree) === value ? root : undefined;
}

/** A short fraction above the square root of a positive one, by a factor of less than 1 + 2^-39. */
export function squareRootAbove({ num, den }: Rational): Rational {
  const bits = 40 - ((bitLength(num) - bitLength(den)) >> 1);
  const power = 1n << BigInt(Math.abs(bits));
  return bits >= 0
    ? fraction(floorRoot((num * power * power) / den, 2n) + 1n, power)
    : fraction((floorRoot(num / (den * power * power), 2n) + 1n) * power, 1n);
}

/** The real nth root of a fraction, if that is a fraction too. */
export function exactRoot({ num, den }: Rational, degree: bigint): Rational | undefined {
  if (num < 0n && degree % 2n === 0n) return undefined;
  const [top, bottom] = [integerRoot(abs(num), degree), integerRoot(den, degree)];
  return top === undefined || bottom === undefined ? undefined : { num: num < 0n ? -top : top, den: bottom };
}
