import { selectRows, type Representation } from '../model/representation.ts';
import { isPoint } from '../lp/generators.ts';
import type { Problem } from '../lp/problem.ts';
import { readVector } from '../lp/readout.ts';
import { inconsistency, type Combination } from '../lp/solver.ts';
import type { Arithmetic } from '../numbers/arithmetic.ts';
import { add, multiply, ONE, ZERO } from '../numbers/rational.ts';
import { complement, type RowSet } from '../numbers/row-sets.ts';
import type { Vector } from '../numbers/vectors.ts';
import { centreOf, weightInCentre } from './centre.ts';
import { Cone, witnessOf, type Witness } from './cone.ts';
import { checkRedundancy, type Implication, type RedundancyOptions } from './redundancy.ts';
import { findRestrictedFace } from './restricted-face.ts';

/** The answer of `checkStrongRedundancy`, with its proof either way. */
export type StrongRedundancy =
  /** H: `spare` is positive. V: so is the multiplier of every other point and ray (for a ray: every other ray). */
  (
    | ({ readonly stronglyRedundant: true } & Implication)
    /**
     * H: a point that satisfies the other rows, at which this one is at most 0. V: an inequality that the other
     * generators (for a ray: the other rays) satisfy, not all with equality unless it cuts this one off, and that
     * this one does not satisfy strictly.
     */
    | ({ readonly stronglyRedundant: false } & Witness)
    /** A stated linearity row never is. */
    | { readonly stronglyRedundant: false; readonly proof: 'linearity' }
  ) & { readonly arithmetic: Arithmetic };

/**
 * Whether a row is redundant with room to spare: an inequality that touches the polyhedron nowhere, a point in
 * the relative interior of the other generators, or a ray in that of their recession cone.
 */
export function checkStrongRedundancy(
  polyhedron: Representation,
  row: number,
  options: RedundancyOptions = {},
): StrongRedundancy {
  const verdict = checkRedundancy(polyhedron, row, options);
  const { arithmetic } = verdict;
  if (polyhedron.linearity.includes(row)) return { stronglyRedundant: false, proof: 'linearity', arithmetic };
  if (!verdict.redundant) return { stronglyRedundant: false, ...witnessOf(verdict), arithmetic };
  const { proof, multipliers } = verdict;
  if (proof === 'contradiction') return { stronglyRedundant: true, proof, multipliers, arithmetic };
  const others = complement([row, ...(options.without ?? [])], polyhedron.rows.length);
  if (polyhedron.kind === 'V') return checkDepth(new Depth(polyhedron, others, arithmetic), row, multipliers);
  if (verdict.spare.num > 0n)
    return { stronglyRedundant: true, proof, multipliers, spare: verdict.spare, arithmetic };
  const rest = selectRows(polyhedron, [row, ...others]);
  const contact = findRestrictedFace(rest, { tight: [0] }, options);
  if (!contact.exists) throw inconsistency(arithmetic, 'a row with nothing to spare touches nothing');
  return { stronglyRedundant: false, ...witnessOf(contact), arithmetic };
}

/**
 * How deep a redundant row lies among some rows that imply it:
 *
 *   min  row.z   subject to  z in their cone,  centre.z = 1
 *
 * For inequalities the centre is the horizon, and this is what the row has to spare. For generators it is a
 * positive sum of them all, and the minimum is how much of it can be taken from the row without leaving their
 * cone. A ray is measured among the rays alone, unless a free point turns the other points into directions too.
 */
export class Depth {
  readonly cone: Cone;
  private readonly problems: Problem[];

  constructor(polyhedron: Representation, rows: RowSet, arithmetic: Arithmetic) {
    const linear = new Set(polyhedron.linearity);
    const point = (row: number) => isPoint(polyhedron.rows[row]);
    const equations = rows.filter((row) => linear.has(row));
    const ordinary = rows.filter((row) => !linear.has(row));
    const groups = [ordinary, equations.some(point) ? ordinary : ordinary.filter((row) => !point(row))];
    const extra =
      polyhedron.kind === 'V'
        ? groups.map((group) =>
            centreOf(
              group.map((row) => polyhedron.rows[row]),
              polyhedron.ambientDimension + 1,
            ),
          )
        : [];
    const cone = (this.cone = new Cone(polyhedron, { arithmetic, extra }));
    this.problems = groups.map((group, k) =>
      polyhedron.kind === 'H'
        ? cone.feasibility({ equations, inequalities: cone.solver.pool(ordinary) })
        : { unit: cone.count + k, side: 1, equations, inequalities: cone.solver.pool(group) },
    );
  }

  problemFor(row: number): Problem {
    return { ...this.problems[isPoint(this.cone.polyhedron.rows[row]) ? 0 : 1], objective: row };
  }

  /** With no solution, the rows span a subspace, which is its own relative interior. */
  isPositive(row: number): boolean {
    const problem = this.problemFor(row);
    const { status } = this.cone.solver.decide(problem);
    return status === 'optimal' ? this.cone.solver.signAt(problem, row) > 0 : status !== 'ray';
  }
}

/** @param implying multipliers that give the generator, some of which may be zero */
function checkDepth(depth: Depth, row: number, implying: Vector): StrongRedundancy {
  const { cone } = depth;
  const { solver, arithmetic, polyhedron } = cone;
  const problem = depth.problemFor(row);
  const verdict = solver.solve(problem);
  if (verdict.status === 'ray')
    throw inconsistency(arithmetic, 'a generator is both inside and outside the others');
  if (verdict.status === 'optimal' && solver.signAt(problem, row) <= 0)
    return { stronglyRedundant: false, ...cone.witness(solver.solution(problem)), arithmetic };
  // Either row = t centre + sum(y * row) with t > 0, or 0 = centre + sum(y * row), which may be added freely.
  const sum: Combination =
    verdict.status === 'optimal' ? solver.expand(row) : solver.refutation(problem, verdict.row);
  const share = verdict.status === 'optimal' ? (sum.get(problem.unit) ?? ZERO) : ONE;
  const multipliers = polyhedron.rows.map((entries, other) => {
    const inCentre = problem.inequalities.has(other) ? multiply(share, weightInCentre(entries)) : ZERO;
    return add(add(inCentre, sum.get(other) ?? ZERO), verdict.status === 'optimal' ? ZERO : implying[other]);
  });
  const proof = {
    proof: 'combination',
    multipliers: readVector(multipliers, arithmetic),
    spare: ZERO,
  } as const;
  return { stronglyRedundant: true, ...proof, arithmetic };
}
