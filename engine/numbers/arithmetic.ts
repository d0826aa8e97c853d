import { FacetryError } from '../errors.ts';

/** Exact, or doubles in which any magnitude up to `tolerance` counts as zero. */
export type Arithmetic = { readonly kind: 'exact' } | { readonly kind: 'float'; readonly tolerance: number };

/** The choice between exact and floating-point arithmetic. */
export interface ArithmeticOptions {
  /** Exact unless given. Every result repeats the arithmetic that produced it. */
  readonly arithmetic?: Arithmetic;
}

export const EXACT: Arithmetic = { kind: 'exact' };

/**
 * The `arithmetic` option for doubles, in which any magnitude up to `tolerance` counts as zero. Results are then
 * approximate, and signs that contradict each other throw a `numerical` error.
 */
export function floatingPoint(tolerance = 1e-7): Arithmetic {
  if (!(tolerance > 0 && tolerance < 1)) {
    throw new FacetryError('argument', `The tolerance must lie strictly between 0 and 1, not ${tolerance}.`);
  }
  return { kind: 'float', tolerance };
}

export function numericalError(symptom: string, tolerance: number): FacetryError {
  return new FacetryError(
    'numerical',
    `Floating-point arithmetic is inconsistent at tolerance ${tolerance}: ${symptom}. Use exact arithmetic.`,
  );
}
