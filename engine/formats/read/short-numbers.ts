import { safeGcd } from '../../numbers/integers.ts';
import { ONE, ZERO, type Rational } from '../../numbers/rational.ts';

/** Any 15 digits are a safe integer. */
const SAFE_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: SAFE_DIGITS + 1 }, (_, power) => Number(`1e${power}`));
const SHARED = 1 << 12;
const [PLUS, MINUS, POINT, SLASH, DIGIT_ZERO] = Array.from('+-./0', (sign) => sign.charCodeAt(0));

/**
 * Reads the numbers that make up nearly all input, `-12`, `3/4` and `0.125` of at most 15 digits, in doubles
 * and with no substring. Equal small integers become one object.
 */
export class ShortNumbers {
  decimalPlaces = 0;
  significantDigits = 0;
  private readonly integers = new Array<Rational | undefined>(2 * SHARED);
  private readonly denominators = new Map<number, bigint>();

  constructor() {
    this.integers[SHARED] = ZERO;
    this.integers[SHARED + 1] = ONE;
  }

  /** Undefined for anything else, which may still be a number. */
  read(text: string, start: number, end: number): Rational | undefined {
    const first = text.charCodeAt(start);
    let value = 0;
    let digits = 0;
    let significant = 0;
    let mark = -1;
    let numerator = 0;
    for (let i = first === MINUS || first === PLUS ? start + 1 : start; i < end; i++) {
      const code = text.charCodeAt(i);
      const digit = code - DIGIT_ZERO;
      if (digit >= 0 && digit <= 9) {
        if (++digits > SAFE_DIGITS) return undefined;
        value = value * 10 + digit;
        if (value > 0) significant++;
      } else if (mark < 0 && (code === POINT || (code === SLASH && digits > 0))) {
        mark = i;
        if (code === SLASH) [numerator, value, digits] = [value, 0, 0];
      } else return undefined;
    }
    if (digits === 0) return undefined;
    const sign = first === MINUS ? -1 : 1;
    if (mark < 0) return this.integer(sign * value);
    if (text.charCodeAt(mark) === SLASH)
      return value === 0 ? undefined : this.fraction(sign * numerator, value);
    this.noteDecimal(end - mark - 1, significant);
    return this.fraction(sign * value, POWERS_OF_TEN[end - mark - 1]);
  }

  noteDecimal(places: number, significant: number): void {
    if (places <= 0) return;
    this.decimalPlaces = Math.max(this.decimalPlaces, places);
    this.significantDigits = Math.max(this.significantDigits, significant);
  }

  private integer(value: number): Rational {
    if (value <= -SHARED || value >= SHARED) return { num: BigInt(value), den: 1n };
    return (this.integers[(value + SHARED) | 0] ??= { num: BigInt(value), den: 1n });
  }

  private fraction(top: number, bottom: number): Rational {
    const common = safeGcd(top, bottom);
    if (common === bottom) return this.integer(top / common);
    let den = this.denominators.get(bottom / common);
    if (den === undefined) {
      den = BigInt(bottom / common);
      if (this.denominators.size < SHARED) this.denominators.set(bottom / common, den);
    }
    return { num: BigInt(top / common), den };
  }
}
