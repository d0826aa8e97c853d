import {
  compareRationals,
  createWording,
  type OptimumCurve,
  type ParsedDocument,
  type Rational,
  type RowSensitivity,
  type SensitivityReport,
  type Trend,
} from '../../../engine/index.ts';
import type { Words } from '../../words.ts';

/** The first column is set to the left, and the others to the right. */
function table(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, j) => rows.reduce((widest, row) => Math.max(widest, row[j].length), 0));
  const padded = (cell: string, j: number) => (j === 0 ? cell.padEnd(widths[j]) : cell.padStart(widths[j]));
  return ['', ...rows.map((row) => row.map(padded).join('  ').trimEnd())];
}

const endText = (words: Words, end: Rational | null) => (end ? words.number(end) : 'none');

function hasTwoRates({ below, above }: RowSensitivity): boolean {
  return !below || !above || compareRationals(below.rate, above.rate) !== 0;
}

export function reportLines(report: SensitivityReport, model: ParsedDocument, words: Words): string[] {
  const cells = (...numbers: (Rational | null)[]) => numbers.map((value) => endText(words, value));
  const variables = createWording(model).order.map((j) => {
    const { name, value, reducedCost, cost, costRange } = report.variables[j];
    return [name.replace(/\p{Cc}/gu, ' '), ...cells(value, reducedCost, cost, ...costRange)];
  });
  const rows = report.rows.map(({ row, slack, shadowPrice, rhs, rhsRange }) => [
    words.label(row),
    ...cells(slack, shadowPrice, rhs, ...rhsRange),
  ]);
  const side = (trend: Trend | null) => (trend ? cells(trend.rate, trend.until) : ['infeasible', '']);
  const kinks = report.rows
    .filter(hasTwoRates)
    .map(({ row, below, above }) => [words.label(row), ...side(below), ...side(above)]);
  return [
    'status: optimal',
    `value: ${words.number(report.value)}`,
    ...(report.unique
      ? []
      : ['not unique: other points are optimal too, and the cost ranges are for this one']),
    ...(report.degenerate ? ['degenerate: more rows are tight than it takes to fix the point'] : []),
    ...table([['variable', 'value', 'reduced cost', 'cost', 'from', 'to'], ...variables]),
    ...(rows.length > 0
      ? table([['row', 'slack', 'shadow price', 'right side', 'from', 'to'], ...rows])
      : []),
    ...(kinks.length > 0
      ? [
          '',
          'For these right sides the rate depends on the direction:',
          ...table([['row', 'rate below', 'down to', 'rate above', 'up to'], ...kinks]).slice(1),
        ]
      : []),
  ];
}

export function curveLines(curve: OptimumCurve, subject: string, words: Words): string[] {
  const { pieces, breakpoints, beyond, current } = curve;
  const heading = `the optimum against ${subject}, which is now ${words.number(current.at)}`;
  if (pieces.length + breakpoints.length === 0) return [heading, 'no value of it gives an optimum'];
  if (breakpoints.length === 0) {
    const [{ slope, intercept }] = pieces;
    return [
      heading,
      `no breakpoint: it is ${words.number(intercept)} at 0, with rate ${words.number(slope)}`,
    ];
  }
  const rates = [
    ...(pieces.at(0)?.from === null ? [] : [beyond]),
    ...pieces.map(({ slope }) => words.number(slope)),
    beyond,
  ];
  const rows = breakpoints.map(({ at, value }, k) => [
    words.number(at),
    words.number(value),
    rates[k],
    rates[k + 1],
  ]);
  return [heading, ...table([['breakpoint', 'optimum', 'rate below', 'rate above'], ...rows])];
}
