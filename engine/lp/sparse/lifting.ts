import { abs, bitLength, MAX_SAFE } from '../../numbers/integers.ts';
import { Lines } from './compressed.ts';
import { Elimination, type FillCheck } from './elimination.ts';
import { primeBelow, residue } from './modular.ts';
import { reconstruct } from './reconstruction.ts';
import type { IntegerMatrix } from './standard-form.ts';

/** A solution over one denominator. */
export interface Lifted {
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;
}

/** One base-p digit of some entries of a matrix. */
interface Layer {
  readonly rows: number[];
  readonly columns: number[];
  readonly digits: number[];
}

/** The number of digits grows by this factor between attempts to read off the solution. */
const GROWTH = 1.3;

/**
 * The largest prime for which a row's or a column's products of digits, of at most p^2 / 4 each, add up exactly in
 * doubles. A digit has at least 12 bits, which bounds how many an entry has.
 */
export function primeFor({ start, index, value }: IntegerMatrix, size: number): number {
  const terms = new Float64Array(2 * size).fill(size + 2);
  for (let column = 0; column < size; column++) {
    for (let at = start[column]; at < start[column + 1]; at++) {
      const digits = abs(value[at]) <= MAX_SAFE ? 5 : 2 + bitLength(value[at]) / 12;
      terms[column] += digits;
      terms[size + index[at]] += digits;
    }
  }
  const most = terms.reduce((a, b) => Math.max(a, b));
  return primeBelow(Math.floor(Math.sqrt(2 ** 53 / most)));
}

/** The digits of least magnitude, lowest first. */
function digitsOf(value: bigint, prime: number): number[] {
  const digits: number[] = [];
  const base = BigInt(prime);
  let long = value;
  while (abs(long) > MAX_SAFE >> 1n) {
    const digit = residue(Number(long % base), prime);
    digits.push(digit);
    long = (long - BigInt(digit)) / base;
  }
  for (let short = Number(long); short !== 0;) {
    const digit = residue(short, prime);
    digits.push(digit);
    short = (short - digit) / prime;
  }
  return digits;
}

/**
 * Dixon's p-adic lifting for a square integer matrix K. One factorization modulo p gives the solution digit by digit:
 *
 *   x_k = K^-1 r_k  (mod p),     r_k+1 = (r_k - K x_k) / p
 *
 * All of that is in doubles, which hold these integers exactly. Long integers come in only to read the fractions off
 * the digits, and to check them against K. So the work follows the length of the answer, whatever the conditioning.
 */
export class Lifting {
  /** Singular modulo p, which a regular matrix seldom is, if its rank is short. Then there is nothing to solve. */
  readonly elimination: Elimination;
  private readonly matrix: IntegerMatrix;
  private readonly size: number;
  private readonly prime: number;
  private readonly layers: Layer[] = [];
  /** p^2, p^4, p^8, .. */
  private readonly squares: bigint[];
  private readonly checkFill: FillCheck;

  /** @param matrix by columns */
  constructor(matrix: IntegerMatrix, size: number, prime: number, checkFill: FillCheck) {
    const { start, index, value } = matrix;
    const residues = new Lines(size, index.length);
    for (let column = 0; column < size; column++) {
      for (let at = start[column]; at < start[column + 1]; at++) {
        digitsOf(value[at], prime).forEach((digit, level) => {
          const layer = (this.layers[level] ??= { rows: [], columns: [], digits: [] });
          if (digit === 0) return;
          layer.rows.push(index[at]);
          layer.columns.push(column);
          layer.digits.push(digit);
          if (level === 0) residues.push(index[at], digit);
        });
      }
      residues.endLine();
    }
    this.matrix = matrix;
    this.size = size;
    this.prime = prime;
    this.squares = [BigInt(prime * prime)];
    this.checkFill = checkFill;
    this.elimination = new Elimination(residues, size, prime, checkFill);
  }

  /** K x = rhs, or x K = rhs. */
  solve(rhs: readonly bigint[], transposed: boolean): Lifted {
    const { size, prime } = this;
    const residuals: Float64Array[] = [];
    const residualAt = (level: number) => (residuals[level] ??= new Float64Array(size));
    rhs.forEach((entry, i) =>
      digitsOf(entry, prime).forEach((digit, level) => (residualAt(level)[i] = digit)),
    );
    const digits: Float64Array[] = [];
    let wanted = residuals.length + 4;
    for (let step = 0; ; step++) {
      const residual = residualAt(step);
      const x = transposed ? this.digitOfRow(residual.slice()) : this.digitOfColumn(residual.slice());
      this.layers.forEach((layer, level) => subtractProduct(residualAt(step + level), layer, x, transposed));
      carry(residual, residualAt(step + 1), prime);
      residual.set(x);
      if (digits.push(residual) < wanted) continue;
      const solution = this.readOff(digits);
      if (solution && this.satisfies(solution, rhs, transposed)) return solution;
      wanted = Math.ceil(wanted * GROWTH) + 1;
      this.checkFill((wanted * size) / 4);
    }
  }

  /** Solves K x = r modulo p, and spoils r. */
  private digitOfColumn(r: Float64Array): Float64Array {
    const { size, prime, pivotRows, pivotColumns, inverses, lower, upper } = this.elimination;
    const x = new Float64Array(size);
    for (let step = 0; step < size; step++) {
      r[pivotRows[step]] = residue(r[pivotRows[step]], prime);
      scatter(r, lower, step, r[pivotRows[step]]);
    }
    for (let step = size - 1; step >= 0; step--) {
      const sum = residue(r[pivotRows[step]] - gather(x, upper, step), prime);
      x[pivotColumns[step]] = residue(sum * inverses[step], prime);
    }
    return x;
  }

  /** Solves y K = r modulo p, and spoils r. */
  private digitOfRow(r: Float64Array): Float64Array {
    const { size, prime, pivotRows, pivotColumns, inverses, lower, upper } = this.elimination;
    const y = new Float64Array(size);
    for (let step = 0; step < size; step++) {
      y[pivotRows[step]] = residue(residue(r[pivotColumns[step]], prime) * inverses[step], prime);
      scatter(r, upper, step, y[pivotRows[step]]);
    }
    for (let step = size - 1; step >= 0; step--)
      y[pivotRows[step]] = residue(y[pivotRows[step]] - gather(y, lower, step), prime);
    return y;
  }

  /**
   * One combination of the entries gives nearly all of the denominator. Times that, each entry is an integer, or a
   * fraction with a short denominator, and about half of the digits show which.
   */
  private readOff(digits: readonly Float64Array[]): Lifted | undefined {
    const base = BigInt(this.prime);
    const margin = 30 + (digits.length >> 2);
    const mixed = digits.map(mix).reduceRight((sum, digit) => sum * base + BigInt(digit), 0n);
    const probe = reconstruct(mixed, base ** BigInt(digits.length), margin);
    if (!probe) return undefined;
    const needed = Math.ceil((bitLength(probe.num) + 2 * margin) / Math.log2(this.prime));
    const count = Math.min(digits.length, needed);
    const modulus = base ** BigInt(count);
    const short = modulus >> BigInt(margin);
    let denominator = probe.den;
    let numerators: bigint[] = [];
    for (let j = 0; j < this.size; j++) {
      let numerator = (this.assemble(digits, j, count) * denominator) % modulus;
      if (abs(numerator) > short) numerator += numerator < 0n ? modulus : -modulus;
      if (abs(numerator) > short) {
        const rest = reconstruct(numerator, modulus, margin);
        if (!rest) return undefined;
        numerator = rest.num;
        numerators = numerators.map((earlier) => earlier * rest.den);
        denominator *= rest.den;
      }
      numerators.push(numerator);
    }
    return { numerators, denominator };
  }

  /** Entry j from its first `count` digits, joined in pairs, then pairs of pairs, and so on. */
  private assemble(digits: readonly Float64Array[], j: number, count: number): bigint {
    const { squares, prime } = this;
    const parts: bigint[] = [];
    for (let k = 0; k < count; k += 2)
      parts.push(BigInt(digits[k][j] + (k + 1 < count ? prime * digits[k + 1][j] : 0)));
    for (let level = 0, length = parts.length; length > 1; level++, length = (length + 1) >> 1) {
      const base = (squares[level] ??= squares[level - 1] ** 2n);
      for (let k = 0; k < length; k += 2)
        parts[k >> 1] = k + 1 < length ? parts[k] + base * parts[k + 1] : parts[k];
    }
    return parts[0];
  }

  private satisfies(
    { numerators, denominator }: Lifted,
    rhs: readonly bigint[],
    transposed: boolean,
  ): boolean {
    const { start, index, value } = this.matrix;
    const sums = rhs.map((entry) => entry * denominator);
    for (let column = 0; column < this.size; column++) {
      for (let at = start[column]; at < start[column + 1]; at++) {
        if (transposed) sums[column] -= value[at] * numerators[index[at]];
        else sums[index[at]] -= value[at] * numerators[column];
      }
    }
    return sums.every((sum) => sum === 0n);
  }
}

function scatter(target: Float64Array, { start, index, value }: Lines, line: number, factor: number): void {
  for (let at = start[line], end = start[line + 1]; at < end; at++) target[index[at]] -= factor * value[at];
}

function gather(source: Float64Array, { start, index, value }: Lines, line: number): number {
  let sum = 0;
  for (let at = start[line], end = start[line + 1]; at < end; at++) sum += source[index[at]] * value[at];
  return sum;
}

function subtractProduct(target: Float64Array, layer: Layer, x: Float64Array, transposed: boolean): void {
  const to = transposed ? layer.columns : layer.rows;
  const from = transposed ? layer.rows : layer.columns;
  const { digits } = layer;
  for (let at = 0; at < digits.length; at++) target[to[at]] -= digits[at] * x[from[at]];
}

function carry(from: Float64Array, to: Float64Array, prime: number): void {
  for (let i = 0; i < from.length; i++) to[i] += from[i] / prime;
}

/** A fixed combination of the entries, with weights up to 1024 that have no pattern. */
function mix(digit: Float64Array): number {
  let sum = 0;
  for (let j = 0; j < digit.length; j++) sum += digit[j] * (1 + (Math.imul(j + 1, 0x9e3779b1) >>> 22));
  return sum;
}
