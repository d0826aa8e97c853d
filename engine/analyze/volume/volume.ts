import type { Conversion, ConvertOptions } from '../../convert/conversion.ts';
import { numericalError, type Arithmetic } from '../../numbers/arithmetic.ts';
import { echelon } from '../../numbers/linear-algebra.ts';
import { fraction, rational, toNumber, ZERO, type Rational } from '../../numbers/rational.ts';
import { range } from '../../numbers/row-sets.ts';
import type { Vector } from '../../numbers/vectors.ts';
import { conversionOf, equationsOf, facetIncidenceOf, type Polyhedron } from '../faces/facet-incidence.ts';
import { descend } from './descent.ts';
import { exactGauge, floatGauge, type Gauge } from './gauges.ts';

/**
 * The answer of `volume`. `volume` is measured in the ambient space, so it is 0 for any flat set, and null where it
 * is infinite.
 */
export type Volume = { readonly arithmetic: Arithmetic; readonly dimension: number } & (
  | { readonly status: 'empty'; readonly volume: Rational }
  /** The centroid of a flat set is its centre of mass within its affine hull. */
  | { readonly status: 'bounded'; readonly volume: Rational; readonly centroid: Vector }
  | { readonly status: 'unbounded'; readonly volume: Rational | null }
);

function gaugeOf(conversion: Conversion): Gauge {
  const { arithmetic } = conversion;
  const space = arithmetic.kind === 'exact' ? exactGauge(echelon([])) : floatGauge(arithmetic.tolerance);
  return equationsOf(conversion).reduce((gauge, equation) => gauge.restrict(equation), space);
}

/** A floating-point result keeps only the digits that a double has. */
function rounded(value: Rational, arithmetic: Arithmetic): Rational {
  if (arithmetic.kind === 'exact') return value;
  const double = toNumber(value);
  if (!Number.isFinite(double) || (double === 0 && value.num !== 0n)) {
    throw numericalError('the result is beyond the range of a double', arithmetic.tolerance);
  }
  return rational(double);
}

/**
 * The volume and the centroid of a representation or a conversion. An empty or unbounded set is an answer, not an
 * error.
 */
export function volume(polyhedron: Polyhedron, options: ConvertOptions = {}): Volume {
  const conversion = conversionOf(polyhedron, options);
  const { arithmetic, shape } = conversion;
  const { dimension } = shape;
  const isFlat = dimension < shape.ambientDimension;
  if (dimension < 0) return { arithmetic, dimension, status: 'empty', volume: ZERO };
  if (!shape.bounded) return { arithmetic, dimension, status: 'unbounded', volume: isFlat ? ZERO : null };

  const { sums, denominator } = descend(
    facetIncidenceOf(conversion),
    dimension,
    gaugeOf(conversion),
    options,
  );
  const [size, ...moments] = sums;
  if (size === 0n && arithmetic.kind === 'float') {
    throw numericalError('the faces enclose nothing', arithmetic.tolerance);
  }
  const factorial = range(dimension).reduce((product, k) => product * BigInt(k + 1), 1n);
  return {
    arithmetic,
    dimension,
    status: 'bounded',
    volume: isFlat ? ZERO : rounded(fraction(size, denominator * factorial), arithmetic),
    centroid: moments.map((moment) => rounded(fraction(moment, size * BigInt(dimension + 1)), arithmetic)),
  };
}
