import { innerPoint } from '../analyze/faces/inner-point.ts';
import type { Conversion, Shape } from '../convert/conversion.ts';
import { incidenceOf } from '../convert/incidence.ts';
import { compare, formatRational, readRational, subtract, ZERO, type Rational } from '../numbers/rational.ts';
import { range } from '../numbers/row-sets.ts';
import { unitVector, type IntegerVector } from '../numbers/vectors.ts';
import {
  directChart,
  linearPart,
  orthogonalize,
  projectionChart,
  sliceChart,
  solutionChart,
  subspaceChart,
  type Chart,
} from './chart.ts';
import { decade, powerOfTen, roundTo } from '../numbers/decimals.ts';
import { evenedOut } from './even-out.ts';
import { spanOf } from './frame.ts';
import { landmarksOf } from './representations.ts';
import { schlegelChart } from './schlegel.ts';

/** A way of looking at a polyhedron. Plain JSON; coordinates and rows count from 0. */
export type Lens =
  | { readonly kind: 'direct' }
  /** In its own affine hull. */
  | { readonly kind: 'hull' }
  /** After the linear map that makes a long or thin polytope round. */
  | { readonly kind: 'even' }
  /** `facet` is a row of the H-representation. */
  | { readonly kind: 'schlegel'; readonly facet?: number }
  | { readonly kind: 'projection'; readonly keep?: readonly number[] }
  /** `at` has a value for every coordinate; those in `keep` are ignored. */
  | { readonly kind: 'slice'; readonly keep?: readonly number[]; readonly at?: readonly string[] }
  /** For an empty set, the span of the normals of the rows that contradict each other. */
  | { readonly kind: 'conflict' };

export type LensKind = Lens['kind'];

export interface Look {
  /** With every default filled in. */
  readonly lens: Required<Lens>;
  readonly chart: Chart;
}

/** The lenses that suit a nonempty shape, the most faithful first. */
export function lensesFor({ ambientDimension, dimension, bounded }: Shape): LensKind[] {
  const suits: [LensKind, boolean][] = [
    ['direct', ambientDimension <= 3],
    ['hull', dimension <= 3 && dimension < ambientDimension],
    ['schlegel', bounded && (dimension === 3 || dimension === 4)],
    ['even', bounded && (dimension === 2 || dimension === 3)],
    ['projection', ambientDimension >= 3],
    ['slice', ambientDimension >= 3],
  ];
  return suits.flatMap(([kind, suitable]) => (suitable ? [kind] : []));
}

/** The first coordinates, but with one in which the set is unbounded, or its picture would look bounded. */
function tellingCoordinates(conversion: Conversion, most: number): number[] {
  const { directions } = landmarksOf(conversion);
  const runaway = range(conversion.shape.ambientDimension).find((j) =>
    directions.some((direction) => direction[j + 1] !== 0n),
  );
  return [...range(most - 1), Math.max(most - 1, runaway ?? 0)];
}

function keptCoordinates(keep: readonly number[] | undefined, conversion: Conversion): readonly number[] {
  const { ambientDimension } = conversion.shape;
  const most = Math.min(3, ambientDimension - 1);
  const valid = new Set(keep?.filter((j) => Number.isInteger(j) && j >= 0 && j < ambientDimension));
  return valid.size === keep?.length && valid.size >= 2 && valid.size <= most
    ? keep
    : tellingCoordinates(conversion, most);
}

/** Short decimals near the centroid of the vertices, so that a first slice goes through the middle. */
function middleOf(points: readonly IntegerVector[]): Rational[] {
  return innerPoint(points).map((mean, j) => {
    const [low, high] = spanOf(points, j);
    return compare(low, high) === 0 ? low : roundTo(mean, powerOfTen(decade(subtract(high, low)) - 2));
  });
}

/** A requested lens that does not suit this polyhedron gives way to the most faithful lens that does. */
export function lookAt(conversion: Conversion, requested?: Lens | null): Look {
  const { ambientDimension, dimension } = conversion.shape;
  const kinds = lensesFor(conversion.shape);
  const lens: Lens = requested && kinds.includes(requested.kind) ? requested : { kind: kinds[0] };
  const incidence = incidenceOf(conversion);
  const { rows, linear, essential, tightWith } = incidence.H;
  const hull = () =>
    solutionChart(
      linear.map((row) => rows[row]),
      ambientDimension,
      dimension,
    );
  switch (lens.kind) {
    case 'hull':
      return { lens, chart: hull() };
    case 'even':
      return { lens, chart: evenedOut(hull(), landmarksOf(conversion).points) };
    case 'schlegel': {
      const largest = essential.reduce((best, row) =>
        tightWith[row].length > tightWith[best].length ? row : best,
      );
      const facet = essential.find((row) => row === lens.facet) ?? largest;
      return { lens: { kind: 'schlegel', facet }, chart: schlegelChart(incidence, facet, dimension) };
    }
    case 'projection': {
      const keep = keptCoordinates(lens.keep, conversion);
      return { lens: { kind: 'projection', keep }, chart: projectionChart(ambientDimension, keep) };
    }
    case 'slice': {
      const keep = keptCoordinates(lens.keep, conversion);
      const given = lens.at?.map(readRational).filter((value) => typeof value !== 'string');
      const at = given?.length === ambientDimension ? given : middleOf(landmarksOf(conversion).points);
      return { lens: { kind: 'slice', keep, at: at.map(formatRational) }, chart: sliceChart(keep, at) };
    }
    default:
      return { lens: { kind: 'direct' }, chart: directChart(ambientDimension) };
  }
}

/**
 * Rows that contradict each other do so already in the span of their normals, since they are constant across
 * it. Undefined if that span has more than three dimensions.
 */
export function lookAtConflict(rows: readonly IntegerVector[], ambientDimension: number): Look | undefined {
  if (ambientDimension <= 3) return { lens: { kind: 'direct' }, chart: directChart(ambientDimension) };
  const lens = { kind: 'conflict' } as const;
  const normals = orthogonalize(rows.map(linearPart));
  if (normals.length === 0 || normals.length > 3) return undefined;
  const used = range(ambientDimension).filter((j) => rows.some((row) => row[j + 1] !== 0n));
  return used.length <= 3
    ? { lens, chart: sliceChart(used, new Array<Rational>(ambientDimension).fill(ZERO)) }
    : { lens, chart: subspaceChart(unitVector(ambientDimension + 1, 0), normals) };
}
