import { seededRandom } from '../../numbers/random.ts';
import { toRowSet, type RowSet } from '../../numbers/row-sets.ts';
import { Lines, transpose } from './compressed.ts';
import { FloatBasis, type FloatForm } from './float-basis.ts';
import { FloatSimplex } from './float-simplex.ts';
import type { SparseSolver } from './sparse-solver.ts';

/** Searches, and rounds of reweighting in each. */
const [MAX_SEARCHES, ROUNDS] = [16, 3];
/** The pivots of all of them together, for each line of the program and besides. */
const [PIVOTS_PER_LINE, SPARE_PIVOTS] = [2, 3000];
/** What a trusted row costs, where another costs 1. */
const TRUSTED_COST = 1e-3;

/** One side of a variable, as the inequality `side * (z - bound) >= 0`. */
interface Side {
  readonly variable: number;
  readonly side: number;
  readonly bound: number;
  readonly row: number;
}

/**
 * Guesses in doubles at small conflicts among the solver's rows as they stand, for an exact solve to confirm.
 *
 * The irreducible conflicts are the supports of the vertices of (Gleeson and Ryan)
 *
 *   sum(y * normal) = 0,   sum(y * bound) = 1,   y >= 0
 *
 * A least weighted sum of y tends to have a small support, and a smaller one once each weight is divided by the last
 * value of its y (Candes, Wakin and Boyd). That favours conflicts that miss by much, so each further search is
 * barred from one more row of the last one's conflict.
 */
export function guessConflicts(
  solver: SparseSolver,
  trusted: ReadonlySet<number>,
  onPivot: () => void,
): RowSet[] {
  const sides = sidesOf(solver);
  const form = alternativeForm(solver, sides);
  let budget = SPARE_PIVOTS + PIVOTS_PER_LINE * form.lines;
  const simplex = new FloatSimplex(new FloatBasis(form, solver.checkFill), () => {
    budget--;
    onPivot();
  });
  const lower = new Float64Array(form.variables);
  const upper = new Float64Array(form.variables).fill(Infinity, 0, sides.length);
  lower[form.variables - 1] = upper[form.variables - 1] = 1;
  const costOf = ({ row }: Side) => (trusted.has(row) ? TRUSTED_COST : 1);
  const random = seededRandom(sides.length);
  const guesses = violatedLines(solver, sides);
  /** The support of the last round, if the program has a solution. */
  const search = (): number[] | undefined => {
    const cost = new Float64Array(form.variables);
    sides.forEach((side, k) => (cost[k] = costOf(side) * (1 + random())));
    let support: number[] | undefined;
    for (let round = 0; round < ROUNDS; round++) {
      if (simplex.solve({ lower, upper, cost }, { maxPivots: budget }).status !== 'optimal') break;
      const y = simplex.basis.values;
      const noise = 1e-11 * y.reduce((a, b) => Math.max(a, b), 0);
      support = [...sides.keys()].filter((k) => y[k] > noise);
      guesses.push(toRowSet(support.map((k) => sides[k].row)));
      const typical = Float64Array.from(support, (k) => y[k]).sort()[support.length >> 1];
      sides.forEach((side, k) => (cost[k] = costOf(side) / (y[k] / typical + 0.3)));
    }
    return support;
  };
  // The smaller the best guess, the less there is to gain.
  const searches = () => guesses.reduce((most, { length }) => Math.min(most, length / 3), MAX_SEARCHES);
  let untried = search() ?? [];
  for (let count = 1; count < searches() && budget > 0 && untried.length > 0; count++) {
    const [barred] = untried.splice(Math.floor(random() * untried.length), 1);
    upper[barred] = 0;
    const support = search();
    if (support) untried = support;
    else upper[barred] = Infinity;
  }
  return guesses;
}

function sidesOf({ bounds }: SparseSolver): Side[] {
  const sides: Side[] = [];
  bounds.lower.forEach((lower, variable) => {
    const upper = bounds.upper[variable];
    if (lower) sides.push({ variable, side: 1, bound: bounds.scaled.lower[variable], row: lower.row });
    if (upper) sides.push({ variable, side: -1, bound: bounds.scaled.upper[variable], row: upper.row });
  });
  return sides;
}

/** A column for each side; a line for each coordinate, and a last one for the bounds. */
function alternativeForm({ scaled }: SparseSolver, sides: readonly Side[]): FloatForm {
  const { structurals: coordinates, byRow } = scaled;
  const lines = coordinates + 1;
  const variables = sides.length + lines;
  const columns = new Lines(variables, byRow.index.length);
  for (const { variable, side, bound } of sides) {
    const line = variable - coordinates;
    if (line < 0) columns.push(variable, side);
    // A line's last entry is its own logical variable.
    else
      for (let at = byRow.start[line]; at < byRow.start[line + 1] - 1; at++)
        columns.push(byRow.index[at], side * byRow.value[at]);
    if (bound !== 0) columns.push(coordinates, side * bound);
    columns.endLine();
  }
  for (let line = 0; line < lines; line++) {
    columns.push(line, -1);
    columns.endLine();
  }
  const { start, index, value } = columns;
  return {
    structurals: sides.length,
    lines,
    variables,
    byColumn: { start, index, value },
    byRow: transpose(columns, variables, lines),
  };
}

/** The rows that the bounds on their own variables rule out, each with those bounds: the commonest mistake. */
function violatedLines({ scaled, bounds }: SparseSolver, sides: readonly Side[]): RowSet[] {
  const { start, index, value } = scaled.byRow;
  return sides.flatMap(({ variable, side, bound, row }) => {
    const line = variable - scaled.structurals;
    if (line < 0) return [];
    const rows = [row];
    let most = -side * bound;
    for (let at = start[line]; at < start[line + 1] - 1; at++) {
      const end = side * value[at] > 0 ? 'upper' : 'lower';
      const limit = bounds[end][index[at]];
      if (!limit) return [];
      most += side * value[at] * bounds.scaled[end][index[at]];
      rows.push(limit.row);
    }
    return most < -1e-9 * Math.abs(bound) ? [toRowSet(rows)] : [];
  });
}
