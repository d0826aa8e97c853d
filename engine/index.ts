export { FacetryError, type ErrorCode } from './errors.ts';
export { DEFAULT_LIMITS, type Limits, type Progress, type WorkOptions } from './work.ts';
export { floatingPoint, type Arithmetic, type ArithmeticOptions } from './numbers/arithmetic.ts';
export {
  add,
  compare,
  divide,
  formatRational,
  multiply,
  rational,
  subtract,
  toNumber,
  type Rational,
  type RationalLike,
} from './numbers/rational.ts';
export type { RowSet, SetFamily } from './numbers/row-sets.ts';
export type { Vector } from './numbers/vectors.ts';
export {
  concatenate,
  createRepresentation,
  selectRows,
  type HRepresentation,
  type Kind,
  type Objective,
  type Representation,
  type VRepresentation,
} from './formats/representation.ts';
export * from './formats/index.ts';
export * from './convert/index.ts';
export * from './lp/index.ts';
export * from './analyze/index.ts';
export * from './transform/index.ts';
