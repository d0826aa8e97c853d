import { checkRowIndex, type Representation } from '../../model/representation.ts';
import { readMultipliers } from '../../lp/readout.ts';
import type { Combination } from '../../lp/solver.ts';
import { SparseSolver } from '../../lp/sparse/sparse-solver.ts';
import { EXACT as arithmetic } from '../../numbers/arithmetic.ts';
import {
  add,
  divide,
  floor,
  integer,
  MINUS_ONE,
  multiply,
  negate,
  ONE,
  ZERO,
} from '../../numbers/rational.ts';
import type { RowSet } from '../../numbers/row-sets.ts';
import { rationalDot, type Vector } from '../../numbers/vectors.ts';
import { toSparseRow } from '../../model/sparse-rows.ts';
import type { WorkOptions } from '../../work.ts';
import type { Redundancy } from '../redundancy.ts';
import type { RestrictedFace, Restriction } from '../restricted-face.ts';
import { tighten } from './tightening.ts';

function solverFor(system: Representation, { limits, onProgress }: WorkOptions) {
  const multipliersOf = (sum: Combination) => readMultipliers(sum, system.rows.length, arithmetic);
  return { solver: new SparseSolver(system, { limits, onProgress }), multipliersOf };
}

/** For `checkRedundancy`: a test of whether the rows that are left imply an inequality. */
export function implicationTest(
  system: Representation,
  without: RowSet,
  options: WorkOptions,
): (row: Vector) => Redundancy {
  const { solver, multipliersOf } = solverFor(system, options);
  for (const row of without) solver.drop(row);
  return (row) => {
    const outcome = solver.minimize(toSparseRow(row));
    if (outcome.status === 'unbounded') {
      const point = stepPast(row, solver.point(), outcome.direction);
      return { redundant: false, proof: 'point', point, arithmetic };
    }
    const { status, proof } = outcome;
    if (status === 'infeasible')
      return {
        redundant: true,
        proof: 'contradiction',
        multipliers: multipliersOf(proof.refutation()),
        arithmetic,
      };
    if (proof.sign < 0) return { redundant: false, proof: 'point', point: solver.point(), arithmetic };
    const multipliers = multipliersOf(proof.multipliers());
    return { redundant: true, proof: 'combination', multipliers, spare: proof.least(), arithmetic };
  };
}

/** The point, moved a whole number of steps along a direction in which the row falls, until the row is negative. */
function stepPast(row: Vector, point: Vector, direction: Vector): Vector {
  const steps =
    floor(divide(rationalDot(row, [ONE, ...point]), negate(rationalDot(row, [ZERO, ...direction])))) + 1n;
  return steps > 0n ? point.map((entry, j) => add(entry, multiply(integer(steps), direction[j]))) : point;
}

/** For `findRestrictedFace`. */
export function findSparseFace(
  system: Representation,
  { tight = [], strict = [] }: Restriction,
  options: WorkOptions,
): RestrictedFace {
  const { solver, multipliersOf } = solverFor(system, options);
  for (const row of strict) checkRowIndex(system, row);
  for (const row of tight) solver.makeEquation(row);
  const contradiction = solver.refute();
  if (contradiction)
    return { exists: false, multipliers: multipliersOf(contradiction.refutation()), arithmetic };
  const equations = new Set([...system.linearity, ...tight]);
  const stated = strict.find((row) => equations.has(row));
  const [sum] = stated === undefined ? tighten(solver, strict) : [];
  const row = stated ?? strict.find((other) => sum?.has(other));
  if (row === undefined) return { exists: true, proof: 'point', point: solver.point(), arithmetic };
  const own = sum?.get(row);
  const others =
    own && [...sum].flatMap(([other, y]) => (other === row ? [] : [[other, divide(y, own)] as const]));
  return {
    exists: false,
    row,
    multipliers: multipliersOf(new Map(others ?? [[row, MINUS_ONE]])),
    arithmetic,
  };
}
