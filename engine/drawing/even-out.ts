import { determinant } from '../numbers/linear-algebra.ts';
import { divide, integer, multiply, subtract } from '../numbers/rational.ts';
import { range } from '../numbers/row-sets.ts';
import { primitive, unitVector, type IntegerVector } from '../numbers/vectors.ts';
import {
  applyMatrix,
  cartesian,
  chartDimension,
  orthogonalize,
  roughLength,
  weightedSum,
  type Chart,
} from './chart.ts';
import { nearestInteger } from '../numbers/decimals.ts';
import { largerOf, spanOf } from './frame.ts';

/** The digits of the samples and of the map. A shape thinner than this is left as it is. */
const FINE = integer(1n << 96n);
const MAX_SAMPLES = 200;

/**
 * A linear map, in homogeneous coordinates, after which the points are spread equally in all directions: it
 * makes the columns of their centred coordinates orthonormal. Any invertible map would draw the same faces,
 * so rounding does no harm.
 */
function whitening(points: readonly IntegerVector[], dimension: number): IntegerVector[] {
  const stride = Math.ceil(points.length / MAX_SAMPLES);
  const samples = points.filter((_, i) => i % stride === 0).map(cartesian);
  const size = range(dimension)
    .map((j) => spanOf(points, j))
    .map(([low, high]) => subtract(high, low))
    .reduce(largerOf);
  const columns = range(dimension).map((j) => {
    const column = samples.map((point) =>
      nearestInteger(multiply(divide(subtract(point[j], samples[0][j]), size), FINE)),
    );
    const sum = column.reduce((a, b) => a + b);
    // The unit vector rides along, too short to matter, and records the combination.
    return [...unitVector(dimension, j), ...column.map((entry) => entry * BigInt(column.length) - sum)];
  });
  const scale = multiply(FINE, FINE);
  const rows = orthogonalize(columns).map((column) => {
    const factor = divide(scale, roughLength(column));
    return [
      0n,
      ...column.slice(0, dimension).map((entry) => nearestInteger(multiply(integer(entry), factor))),
    ];
  });
  return [unitVector(dimension + 1, 0), ...rows];
}

/** The columns of a positive multiple of the inverse. */
function inverseColumns(matrix: readonly IntegerVector[], sign: bigint): IntegerVector[] {
  const minor = (i: number, j: number) =>
    determinant(matrix.toSpliced(i, 1).map((row) => row.toSpliced(j, 1)));
  return matrix.map((row, i) => row.map((_, j) => ((i + j) % 2 === 0 ? sign : -sign) * minor(i, j)));
}

/** The chart followed by the linear map that makes a needle or a sliver plump. The points must span the picture. */
export function evenedOut(chart: Chart, points: readonly IntegerVector[]): Chart {
  const images = points.map((point) => applyMatrix(chart.forward, point));
  const map = whitening(images, chartDimension(chart));
  const volume = determinant(map);
  if (volume === 0n) return chart;
  const compose = (vectors: readonly IntegerVector[], weights: readonly IntegerVector[]) => {
    const entries = primitive(weights.flatMap((row) => weightedSum(vectors, row)));
    return weights.map((_, i) => entries.slice(i * vectors[0].length, (i + 1) * vectors[0].length));
  };
  return {
    forward: compose(chart.forward, map),
    backward: chart.backward && compose(chart.backward, inverseColumns(map, volume > 0n ? 1n : -1n)),
  };
}
