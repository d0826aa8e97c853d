import { rowName } from '../../../../engine/formats/names.ts';
import { optimumCurve } from '../../../../engine/lp/duality/optimum-curve.ts';
import {
  isSmooth,
  reportOn,
  type Interval,
  type RowSensitivity,
  type SensitivityReport,
} from '../../../../engine/lp/duality/sensitivity.ts';
import type { CostOrRightSide, Trend } from '../../../../engine/lp/duality/trends.ts';
import type { RowSet } from '../../../../engine/numbers/row-sets.ts';
import type { Session } from '../../../core/worker/session.ts';
import {
  inputRowText,
  write,
  writeNumber,
  type NamedValue,
  type Written,
} from '../../../core/worker/writing.ts';
import { toNumber } from '../../../../engine/numbers/rational.ts';
import { plotOf, type Plot } from './plot.ts';
import { exactSolutionOf, programOf } from './program.ts';
import type { Route } from './solution.ts';

export interface RangedVariable extends NamedValue {
  readonly reducedCost: Written;
  /** For sorting. */
  readonly approximateCost: number;
  readonly range: Written;
}

/** A rate of the optimum, and the right sides for which it holds. */
export interface RangedPrice {
  /** Only where the two directions differ. */
  readonly direction?: 'down' | 'up';
  /** Absent if a change in that direction leaves no feasible point. */
  readonly price?: Written;
  readonly range?: Written;
}

export interface Ranges {
  readonly unique: boolean;
  /** The rows whose rate depends on the direction. */
  readonly twoSided: RowSet;
  readonly variables: readonly RangedVariable[];
  /** By row. The signs of variables have none. */
  readonly prices: Readonly<Partial<Record<number, readonly RangedPrice[]>>>;
}

function reportOf(session: Session, route: Route): SensitivityReport | undefined {
  const program = programOf(session);
  const solution = program && exactSolutionOf(session, route);
  return program && solution?.status === 'optimal' ? reportOn(program, solution, session.options) : undefined;
}

function writeInterval(session: Session, [low, high]: Interval): Written {
  return write(
    session,
    ({ number }) => `${low ? `[${number(low)}` : '(-∞'}, ${high ? `${number(high)}]` : '∞)'}`,
  );
}

function pricesOf(session: Session, item: RowSensitivity): RangedPrice[] {
  const { shadowPrice, rhs, rhsRange, below, above } = item;
  if (isSmooth(item))
    return [{ price: writeNumber(session, shadowPrice), range: writeInterval(session, rhsRange) }];
  const side = (direction: 'down' | 'up', trend: Trend | null, range: Interval): RangedPrice =>
    trend
      ? { direction, price: writeNumber(session, trend.rate), range: writeInterval(session, range) }
      : { direction };
  return [side('down', below, [below?.until ?? null, rhs]), side('up', above, [rhs, above?.until ?? null])];
}

/** Undefined unless there is an optimum over inequalities. */
export function ranges(session: Session, route: Route): Ranges | undefined {
  const report = session.solved(reportOf, route);
  const order = programOf(session)?.order;
  if (!report || !order) return undefined;
  return {
    unique: report.unique,
    twoSided: report.rows.flatMap((item) => (isSmooth(item) ? [] : [item.row])),
    variables: order.map((j) => {
      const { name, value, reducedCost, costRange } = report.variables[j];
      return {
        name,
        value: writeNumber(session, value),
        approximately: toNumber(value),
        reducedCost: writeNumber(session, reducedCost),
        approximateCost: toNumber(reducedCost),
        range: writeInterval(session, costRange),
      };
    }),
    prices: Object.fromEntries(report.rows.map((item) => [item.row, pricesOf(session, item)])),
  };
}

export interface Plottable {
  readonly number: CostOrRightSide;
  readonly label: string;
}

/** In characters. A longer row goes by its number. */
const MAX_ROW_LABEL = 28;

/** The right sides of the constraints, and then the costs. */
export function plottable(session: Session): Plottable[] {
  const program = programOf(session);
  if (!program) return [];
  const { document } = session;
  const unnamed = (row: number) => {
    const text = program.rows[row].columns.length < MAX_ROW_LABEL && inputRowText(session, row);
    return text && text.length <= MAX_ROW_LABEL ? text : `row ${row + 1}`;
  };
  return [
    ...program.constraints.map((row): Plottable => ({
      number: { kind: 'rhs', row },
      label: `Right side of ${rowName(document, row) ?? unnamed(row)}`,
    })),
    ...program.order.map((variable): Plottable => ({
      number: { kind: 'cost', variable },
      label: `Cost of ${document.variables[variable]}`,
    })),
  ];
}

const curveOf = ({ document, options }: Session, number: CostOrRightSide) =>
  optimumCurve(document, number, options);

/** Undefined if the number is not there, as it may not be just after an edit. */
export function plot(session: Session, number: CostOrRightSide): Plot | undefined {
  const { rows, ambientDimension } = session.input;
  const exists = number.kind === 'cost' ? number.variable < ambientDimension : number.row < rows.length;
  return exists && programOf(session) ? plotOf(session, session.solved(curveOf, number)) : undefined;
}
