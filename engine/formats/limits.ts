import { MAX_EXPONENT } from '../numbers/rational.ts';

/** What one input may hold. Past any of these, reading stops with a message that names it. */
export const INPUT_LIMITS = {
  /** Bytes of a file, and characters of a text. */
  size: 100_000_000,
  rows: 2_000_000,
  columns: 10_000,
  /** Rows times columns where the text is a matrix. In algebra and the formats of solvers, the nonzeros. */
  entries: 10_000_000,
  lines: 4_000_000,
  /** Numbers, names and signs, not counting the matrix of the Polyhedra format. */
  tokens: 10_000_000,
  /** Of one number. */
  digits: 100_000,
  /** Of all long numbers together, with their exponents written out. */
  totalDigits: 200_000_000,
  exponent: MAX_EXPONENT,
  /** Brackets within brackets. */
  nesting: 100,
  /** Rows that the absolute values of one constraint, or the ± signs of one point, stand for. */
  expansion: 65_536,
  /** Of all lists, families and absolute values together, once they are written out. */
  terms: 10_000_000,
} as const;
