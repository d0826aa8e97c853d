import { FacetryError } from '../../errors.ts';
import { isTypedAsUpper } from '../../formats/as-typed.ts';
import { variableOrder } from '../../formats/names.ts';
import { leadingCoefficient } from '../../formats/readable-row.ts';
import { defaultVariables } from '../../formats/variables.ts';
import type { Model } from '../../model/model.ts';
import type { Objective, ObjectiveLike, Representation } from '../../model/representation.ts';
import { constantTerm, sparseRows, type SparseRow } from '../../model/sparse-rows.ts';
import { negate, ONE, type Rational } from '../../numbers/rational.ts';
import { complement, type RowSet } from '../../numbers/row-sets.ts';
import { rationalDot } from '../../numbers/vectors.ts';
import { objectiveOf } from '../solve.ts';

export type Sense = '<=' | '>=';

/** Which objective a question about a linear program is for. */
export interface ProgramOptions {
  /** The model's own objective unless given. */
  readonly objective?: ObjectiveLike;
}

/** Whether the row `b + a.x >= 0` is shown with the sides of `-a.x <= b`, or with those of `a.x >= -b`. */
export function senseOfRow(model: Model, row: number, order?: readonly number[]): Sense {
  const typed = model.typedRows.at(row);
  if (typed?.relation) return isTypedAsUpper(typed) ? '<=' : '>=';
  const leading = leadingCoefficient(model.representation.rows[row], order ?? variableOrder(model));
  return !leading || leading.num < 0n ? '<=' : '>=';
}

/** The sense of the bound on the objective that proves an optimum. */
export function senseOfBound({ sense }: Objective): Sense {
  return sense === 'maximize' ? '<=' : '>=';
}

/**
 * What the sides of a row, as shown, are multiplied by in a sum of rows. In the proof of an optimum the right sides
 * add up to the optimum, so there it is the row's shadow price.
 */
export function factorInSum(multiplier: Rational, row: Sense, sum: Sense): Rational {
  return row === sum ? multiplier : negate(multiplier);
}

/**
 * For each variable, the row `x >= 0` or `x <= 0` that gives it its sign. Of several, one without a name is taken,
 * and a variable that was declared free has none. So a constraint of a dual program never passes for a sign.
 */
function findSignRows({ representation, typedRows, free, variables }: Model): (number | undefined)[] {
  const [equations, unsigned] = [new Set(representation.linearity), new Set(free)];
  const found = variables.map((): number | undefined => undefined);
  const isNamed = (row: number) => Boolean(typedRows.at(row)?.name);
  sparseRows(representation).forEach(({ columns }, row) => {
    const j = columns[0] - 1;
    if (columns.length !== 1 || j < 0 || equations.has(row) || unsigned.has(j)) return;
    const earlier = found[j];
    if (earlier === undefined || (isNamed(earlier) && !isNamed(row))) found[j] = row;
  });
  return found;
}

function toModel(source: Model | Representation): Model {
  if ('typedRows' in source) return source;
  const variables = defaultVariables(source.ambientDimension);
  return { representation: source, variables, rowSpans: [], typedRows: [], integers: [], binaries: [] };
}

/** A linear program as a textbook has it: constraints with their right sides as typed, and signs of variables. */
export class Program {
  readonly model: Model;
  readonly objective: Objective;
  readonly rows: readonly SparseRow[];
  readonly equations: ReadonlySet<number>;
  /** By variable. */
  readonly signRows: readonly (number | undefined)[];
  /** All the other rows. */
  readonly constraints: RowSet;
  /** The variables in the order in which to show them. */
  readonly order: readonly number[];

  constructor(source: Model | Representation, { objective }: ProgramOptions = {}) {
    const { representation } = (this.model = toModel(source));
    this.objective = objectiveOf(representation, objective);
    if (representation.kind === 'V') {
      throw new FacetryError(
        'kind',
        'Points and rays have no right sides, so no dual program and no shadow prices. Convert them to inequalities first.',
      );
    }
    this.rows = sparseRows(representation);
    this.equations = new Set(representation.linearity);
    this.signRows = findSignRows(this.model);
    this.constraints = complement(
      this.signRows.flatMap((row) => row ?? []).sort((a, b) => a - b),
      this.rows.length,
    );
    this.order = variableOrder(this.model);
  }

  sense(row: number): Sense {
    return senseOfRow(this.model, row, this.order);
  }

  rightSide(row: number): Rational {
    return factorInSum(constantTerm(this.rows[row]), this.sense(row), '<=');
  }

  /** Each variable, from 0, with its coefficient on the left side. */
  leftSide(row: number): [variable: number, coefficient: Rational][] {
    const { columns, values } = this.rows[row];
    const sense = this.sense(row);
    return columns.flatMap((column, k): [number, Rational][] =>
      column > 0 ? [[column - 1, factorInSum(values[k], sense, '>=')]] : [],
    );
  }

  /** 1 for `x >= 0`, -1 for `x <= 0`, and 0 for a free variable. */
  signOf(variable: number): number {
    const row = this.signRows[variable];
    return row === undefined ? 0 : this.rows[row].values[0].num > 0n ? 1 : -1;
  }

  /** The rate of the optimum per unit of the row's right side, from its multiplier in the proof. */
  shadowPrice(row: number, multiplier: Rational): Rational {
    return factorInSum(multiplier, this.sense(row), senseOfBound(this.objective));
  }
}

/** The value of a row at a point, which for an inequality is its slack. */
export function slackAt({ columns, values }: SparseRow, point: readonly Rational[]): Rational {
  return rationalDot(
    values,
    columns.map((column) => (column === 0 ? ONE : point[column - 1])),
  );
}
