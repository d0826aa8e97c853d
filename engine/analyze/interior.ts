import { FacetryError } from '../errors.ts';
import {
  checkRepresentation,
  concatenate,
  selectRows,
  type HRepresentation,
  type Representation,
} from '../model/representation.ts';
import { denseRows, sparseRows, type SparseRow } from '../model/sparse-rows.ts';
import { plainGenerators } from '../lp/generators.ts';
import { readDirection, readVector } from '../lp/readout.ts';
import { optimalFace } from '../lp/optimal-face.ts';
import { solveLp } from '../lp/solve.ts';
import { inconsistency } from '../lp/solver.ts';
import type { Arithmetic } from '../numbers/arithmetic.ts';
import { echelon, orthogonalComplement } from '../numbers/linear-algebra.ts';
import {
  add,
  divide,
  integer,
  magnitude,
  MINUS_ONE,
  negate,
  ONE,
  rational,
  ZERO,
  type Rational,
  type RationalLike,
} from '../numbers/rational.ts';
import { complement, range, toRowSet } from '../numbers/row-sets.ts';
import { toPrimitive, toRationals, unitVector, type Vector } from '../numbers/vectors.ts';
import type { WorkOptions } from '../work.ts';
import { analysisOf, DenseAnalysis } from './analysis.ts';
import { requireInequalities, type AnalysisOptions, type Cone } from './cone.ts';
import { innerPoint } from './faces/inner-point.ts';
import type { Empty } from './infeasible-subset.ts';
import { linearityOf, type Linearity } from './linearity.ts';
import { SparseAnalysis } from './sparse/sparse-analysis.ts';

/** A point of the relative interior, the dimension and the affine hull; or the conflict of an empty set. */
export type RelativeInterior =
  | (Empty & { readonly dimension: -1 })
  | (Linearity & {
      readonly dimension: number;
      readonly point: Vector;
      /** Independent rows `(b, a)` whose equations `b + a.x = 0` define the affine hull. */
      readonly equations: readonly Vector[];
    });

/** The largest cube ties every row to one variable. Past this, finding it costs far more than all the rest. */
const MAX_ROWS_CENTRED = 3000;

/**
 * A point of the relative interior, with the dimension and the affine hull.
 *
 * H: a centre of the largest cube that the rows which are not linear allow; of a sparse model with over 3,000
 * rows, some point well inside. V: the mean point, plus each ray.
 */
export function findRelativeInterior(
  polyhedron: Representation,
  options: AnalysisOptions = {},
): RelativeInterior {
  const generators = polyhedron.kind === 'V' ? new DenseAnalysis(polyhedron, options) : undefined;
  const analysis = generators ?? analysisOf(polyhedron, options);
  const empty = analysis.emptiness();
  if (empty) return { ...empty, dimension: -1 };
  const linearity = linearityOf(analysis);
  const { ambientDimension } = polyhedron;
  const equations = generators
    ? hullEquations(generators.cone)
    : selectRows(polyhedron, linearity.basis).rows;
  const isLarge = analysis instanceof SparseAnalysis && polyhedron.rows.length > MAX_ROWS_CENTRED;
  const point = generators
    ? meanPoint(generators.cone)
    : isLarge
      ? analysis.innerPoint()
      : deepPoint(polyhedron, linearity, options);
  return { ...linearity, dimension: ambientDimension - equations.length, point, equations };
}

/**
 * The program whose optimum is positive exactly when the inequalities can all be strict at once:
 *
 *   maximize z   subject to   b + a.x - z >= 0,   z <= bound,   and the equations as they are
 *
 * The rows keep their numbers; the bound is a new last row, and z a new last variable.
 */
export function interiorLp(system: Representation, bound: RationalLike = 1): HRepresentation {
  requireInequalities(checkRepresentation(system), 'The interior-finding program');
  const most = rational(bound);
  if (most.num <= 0n) throw new FacetryError('argument', 'The bound on the slack must be positive.');
  return slackProgram(system, () => ONE, most);
}

function slackProgram(
  system: Representation,
  weight: (row: SparseRow) => Rational,
  bound?: Rational,
): HRepresentation {
  const ambientDimension = system.ambientDimension + 1;
  const linear = new Set(system.linearity);
  const slack = toRationals(unitVector(ambientDimension + 1, ambientDimension));
  const sparse = sparseRows(system).map((row, index) => {
    const entry = linear.has(index) ? ZERO : negate(weight(row));
    return entry.num === 0n
      ? row
      : { columns: [...row.columns, ambientDimension], values: [...row.values, entry] };
  });
  if (bound) sparse.push({ columns: [0, ambientDimension], values: [bound, MINUS_ONE] });
  const rows = denseRows(sparse, ambientDimension + 1);
  const objective = { sense: 'maximize', coefficients: slack } as const;
  return { kind: 'H', ambientDimension, rows, linearity: system.linearity, objective };
}

/** A row has slack z |a|_1 at x exactly when it holds on the cube of radius z about x. */
function deepPoint(
  polyhedron: Representation,
  { implicit, arithmetic }: Linearity,
  work: WorkOptions,
): Vector {
  const options = { limits: work.limits, onProgress: work.onProgress, arithmetic };
  const flat = { ...polyhedron, linearity: toRowSet([...polyhedron.linearity, ...implicit]) };
  const norm = ({ columns, values }: SparseRow) =>
    values
      .filter((_, k) => columns[k] > 0)
      .map(magnitude)
      .reduce(add, ZERO);
  let program = slackProgram(flat, norm);
  let solution = solveLp(program, options);
  if (solution.status === 'unbounded') {
    program = slackProgram(flat, norm, ONE);
    solution = solveLp(program, options);
  }
  if (solution.status !== 'optimal' || solution.value.num <= 0n) {
    throw inconsistency(arithmetic, 'rows that can each be strict cannot be so together');
  }
  const binding = solution.multipliers.filter(({ num }) => num !== 0n).length;
  const mayTie = binding < program.ambientDimension && polyhedron.ambientDimension <= MAX_DIMENSIONS_DRAWN;
  const middle = mayTie ? middleOf(optimalFace(program, solution), arithmetic) : undefined;
  return (middle ?? solution.point).slice(0, -1);
}

/** Centring costs two programs for each coordinate, which is worth it only where the point will be seen. */
const MAX_DIMENSIONS_DRAWN = 4;

/**
 * Fixes each coordinate in turn halfway along its range, or at its one end, or at 0. The result depends on the
 * set alone, where a vertex would jump with the order of the rows. Nothing, if rounding loses the set.
 */
function middleOf(face: HRepresentation, arithmetic: Arithmetic): Vector | undefined {
  const columns = face.ambientDimension + 1;
  const point: Rational[] = [];
  let rest = face;
  for (let j = 1; j < columns; j++) {
    const coefficients = toRationals(unitVector(columns, j));
    const extremes = (['minimize', 'maximize'] as const).map((sense) =>
      solveLp(rest, { objective: { sense, coefficients }, arithmetic }),
    );
    if (extremes.some(({ status }) => status === 'infeasible')) return undefined;
    const ends = extremes.flatMap((extreme) => (extreme.status === 'optimal' ? [extreme.value] : []));
    const middle = divide(ends.reduce(add, ZERO), integer(BigInt(ends.length || 1)));
    point.push(middle);
    rest = concatenate(rest, { ...rest, rows: [coefficients.with(0, negate(middle))], linearity: [0] });
  }
  return readVector(point, arithmetic);
}

function hullEquations(cone: Cone): Vector[] {
  const { matrix } = cone.solver;
  const spanning = cone.independent([...cone.implicitRows, ...range(cone.count)]);
  const normals = orthogonalComplement(
    echelon(spanning.map((row) => matrix.integerRow(row))),
    matrix.columns,
  );
  return normals.map((normal) => readDirection(normal, cone.arithmetic));
}

function meanPoint({ polyhedron, arithmetic }: Cone): Vector {
  const { rows, linearity } = plainGenerators(polyhedron);
  return readVector(
    innerPoint(complement(linearity, rows.length).map((row) => toPrimitive(rows[row]))),
    arithmetic,
  );
}
