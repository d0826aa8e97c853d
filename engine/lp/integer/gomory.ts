// Gomory's cutting planes as they are taught: a cut from one line of the optimal tableau, then the dual simplex method.
import {
  compare,
  divide,
  floor,
  integer,
  multiply,
  negate,
  ONE,
  subtract,
  ZERO,
  type Rational,
} from '../../numbers/rational.ts';
import { range, type RowSet } from '../../numbers/row-sets.ts';
import {
  addScaledVector,
  commonDenominator,
  opposite,
  scaleVector,
  supportOf,
  toRationals,
  unitVector,
  type Vector,
} from '../../numbers/vectors.ts';
import { pointOf } from '../walk/ending.ts';
import { pivotOn, widthOf, type FullTableau, type Line, type Pivot } from '../walk/full-tableau.ts';
import { nextMove } from '../walk/rules.ts';
import { walkSimplex } from '../walk/simplex.ts';
import type { Program, StandardForm } from '../walk/standard-form.ts';
import { fractionalVariables, isWhole } from './whole-rows.ts';

/** A nonnegative variable of the tableau. */
export interface CutColumn {
  /** Whether it is whole at every integer point. */
  readonly isInteger: boolean;
  /** It as `b + a.x`. One part of a free variable is no such function. */
  readonly row?: Vector;
}

/** `coefficients . columns >= least`, which the basic solution breaks, since only nonbasic columns take part. */
export interface Cut {
  readonly source: Line;
  readonly coefficients: Vector;
  readonly least: Rational;
  /** The same in the text's variables, as `b + a.x >= 0`. It is the new column. */
  readonly row: Vector;
}

export type CutEnding =
  | { readonly status: 'optimal' | 'unbounded-relaxation' | 'limit' }
  /** With no `line`, the relaxation is already infeasible. */
  | { readonly status: 'infeasible'; readonly line?: number }
  /** The student is to choose one of these lines. */
  | { readonly status: 'open'; readonly lines: readonly number[] }
  /** Every cut would need the two parts of a free variable apart, so none is a half-space of the text's variables. */
  | { readonly status: 'free-variable' };

export type CutMove =
  /** `line` is chosen from `lines`. */
  | { readonly kind: 'choose'; readonly line: number; readonly lines: readonly number[] }
  | { readonly kind: 'derive'; readonly line: number; readonly cut: Cut }
  | { readonly kind: 'pivot'; readonly pivot: Pivot }
  | { readonly kind: 'end'; readonly ending: CutEnding };

export interface CutStage {
  readonly tableau: FullTableau;
  readonly point: Vector;
  /** How many cuts the tableau has. Their columns come last. */
  readonly cuts: number;
  readonly move: CutMove;
}

export interface CutWalk {
  /** Of the rows times their `scales`. */
  readonly form: StandardForm;
  /** For each row, the least factor that makes its numbers whole; 1 if it has a continuous variable. */
  readonly scales: readonly bigint[];
  /** With a continuous variable, the cuts are mixed-integer ones. */
  readonly isMixed: boolean;
  readonly columns: readonly CutColumn[];
  readonly cuts: readonly Cut[];
  readonly stages: readonly CutStage[];
  readonly ending: CutEnding;
}

export interface CutOptions {
  /** A student's lines, counted from 0, followed as far as they are possible. Otherwise the largest fraction is taken. */
  readonly choices?: readonly number[];
  readonly maxCuts?: number;
  readonly onCut?: (cuts: number) => void;
}

/** After this many dual pivots on one cut, Bland's rule takes over, which cannot cycle. */
const MAX_FREE_PIVOTS = 20;

export const fractionalPart = (value: Rational): Rational => subtract(value, integer(floor(value)));

/**
 * From  x + sum(a t) = b  with x whole and f0 = frac(b) > 0, the coefficient of t in a cut  sum(c t) >= f0:
 *
 *   fractional      frac(a)
 *   mixed-integer   t whole:        f = frac(a) if f <= f0, else f0 (1 - f) / (1 - f0)
 *                   t continuous:   a if a >= 0, else f0 (-a) / (1 - f0)
 */
function cutCoefficient(
  entry: Rational,
  least: Rational,
  { isInteger }: CutColumn,
  isMixed: boolean,
): Rational {
  const part = fractionalPart(entry);
  if (!isMixed) return part;
  const odds = divide(least, subtract(ONE, least));
  if (isInteger) return compare(part, least) <= 0 ? part : multiply(odds, subtract(ONE, part));
  return entry.num >= 0n ? entry : multiply(odds, negate(entry));
}

function cutFrom(
  source: Line,
  columns: readonly CutColumn[],
  isMixed: boolean,
  dimension: number,
): Cut | undefined {
  if (!columns[source.basic].isInteger || isWhole(source.value)) return undefined;
  const least = fractionalPart(source.value);
  const coefficients = source.entries.map((entry, j) => cutCoefficient(entry, least, columns[j], isMixed));
  let row: Vector = range(dimension + 1).map((j) => (j === 0 ? negate(least) : ZERO));
  for (const j of supportOf(coefficients)) {
    const term = columns[j].row;
    if (!term) return undefined;
    row = addScaledVector(row, term, coefficients[j]);
  }
  return { source, coefficients, least, row };
}

/** The new line is  -sum(c t) + g = -f0,  with g basic and negative. */
function withCut(tableau: FullTableau, { coefficients, least }: Cut): FullTableau {
  const { lines, sense, objective } = tableau;
  const line = { basic: widthOf(tableau), entries: [...coefficients.map(negate), ONE], value: negate(least) };
  return {
    sense,
    lines: [...lines.map((old) => ({ ...old, entries: [...old.entries, ZERO] })), line],
    objective: { ...objective, rates: [...objective.rates, ZERO] },
  };
}

/** A part of a free variable gives way to its other part, at no cost, so that one of them stays basic. */
function keepingFreeBasic({ columns }: StandardForm, { lines }: FullTableau, pivot: Pivot): Pivot {
  const { basic } = lines[pivot.line];
  const leaving = columns.at(basic);
  if (leaving?.kind !== 'variable' || leaving.bound !== undefined) return pivot;
  return { ...pivot, column: basic + leaving.sign };
}

/** Every tableau from the optimum of the relaxation on. */
export function walkCuts(program: Program, integers: RowSet, options: CutOptions = {}): CutWalk {
  const { choices, maxCuts = Infinity } = options;
  const { rows: typed, ambientDimension } = program.representation;
  const isMixed = integers.length < ambientDimension;
  const isDiscrete = (row: Vector) => supportOf(row.slice(1)).every((j) => integers.includes(j));
  const scales = typed.map((row) => (isDiscrete(row) ? commonDenominator(row) : 1n));
  const rows = typed.map((row, i) => scaleVector(row, integer(scales[i])));
  const scaled = { ...program, representation: { ...program.representation, rows } };
  const usual = walkSimplex(scaled);
  const relaxation = usual.ending.status === 'cycling' ? walkSimplex(scaled, { guide: 'bland' }) : usual;
  const { form } = relaxation;
  let { tableau } = relaxation.stages[relaxation.stages.length - 1];

  const columns = form.columns.slice(0, widthOf(tableau)).map((column): CutColumn => {
    if (column.kind !== 'variable') return { isInteger: isDiscrete(rows[column.row]), row: rows[column.row] };
    const axis = unitVector(ambientDimension + 1, column.variable + 1);
    const row = toRationals(column.sign > 0 ? axis : opposite(axis));
    return {
      isInteger: integers.includes(column.variable),
      row: column.bound === undefined ? undefined : row,
    };
  });
  const cuts: Cut[] = [];
  const stages: CutStage[] = [];
  const record = (move: CutMove) =>
    stages.push({ tableau, point: pointOf(form, tableau), cuts: cuts.length, move });
  const finish = (ending: CutEnding): CutWalk => {
    record({ kind: 'end', ending });
    return { form, scales, isMixed, columns, cuts, stages, ending };
  };
  if (relaxation.ending.status === 'infeasible') return finish({ status: 'infeasible' });
  if (relaxation.ending.status === 'unbounded') return finish({ status: 'unbounded-relaxation' });

  while (fractionalVariables(pointOf(form, tableau), integers).length > 0) {
    if (cuts.length >= maxCuts) return finish({ status: 'limit' });
    const offers = tableau.lines.flatMap((source, line) => {
      const cut = cutFrom(source, columns, isMixed, ambientDimension);
      return cut ? [{ line, cut }] : [];
    });
    if (offers.length === 0) return finish({ status: 'free-variable' });
    const lines = offers.map(({ line }) => line);
    const own = offers.filter(({ cut }) => form.columns.at(cut.source.basic)?.kind === 'variable');
    const chosen = choices
      ? offers.find(({ line }) => line === choices.at(cuts.length))
      : (own.length > 0 ? own : offers).reduce((a, b) => (compare(b.cut.least, a.cut.least) > 0 ? b : a));
    if (!chosen) return finish({ status: 'open', lines });
    record({ kind: 'choose', line: chosen.line, lines });
    record({ kind: 'derive', ...chosen });
    tableau = withCut(tableau, chosen.cut);
    // A fractional cut's slack is the whole parts of its line, moved to one side.
    columns.push({ isInteger: !isMixed, row: chosen.cut.row });
    options.onCut?.(cuts.length + 1);
    cuts.push(chosen.cut);
    for (let pivots = 0; ; pivots++) {
      const isFree = pivots < MAX_FREE_PIVOTS;
      const move = nextMove({ tableau, side: 'dual', goal: 'objective' }, isFree ? 'dantzig' : 'bland');
      if ('status' in move) {
        if (move.status === 'infeasible') return finish(move);
        break;
      }
      const pivot = isFree ? keepingFreeBasic(form, tableau, move) : move;
      record({ kind: 'pivot', pivot });
      tableau = pivotOn(tableau, pivot);
    }
  }
  return finish({ status: 'optimal' });
}
