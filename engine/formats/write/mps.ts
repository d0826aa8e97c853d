import type { Representation } from '../../model/representation.ts';
import { negate, type Rational } from '../../numbers/rational.ts';
import { NEGATED_MARK } from '../export-marks.ts';
import type { WriteOptions } from './polyhedra.ts';
import { solverModel, type Column, type SolverModel } from './solver-model.ts';
import { isMpsName } from './solver-names.ts';
import { solverNumber } from './solver-numbers.ts';

const ROW_TYPES = { '<=': 'L', '>=': 'G', '=': 'E' };
const WIDTH = { name: 8, number: 12 };

/** A data line, or a heading. */
type Card =
  readonly [type: string, first: string, second?: string, number?: string, marker?: string] | string;

/**
 * Free MPS, which is fixed MPS too if every name and number fits its field. It always minimizes, because GLPK
 * refuses the section OBJSENSE and Cbc ignores it.
 */
export function writeMps(representation: Representation, options: WriteOptions): string {
  const model = solverModel(representation, options, { isName: isMpsName, objectiveName: 'obj' });
  const { comments, columns, rows, objective } = model;
  const isNegated = objective.sense === 'maximize';
  if (isNegated)
    options.onWarning?.(
      'MPS files are minimized, so the objective is negated: a solver gives the optimum with the opposite sign.',
    );
  const bounds = columns.flatMap(boundCards);
  const cards: Card[] = [
    'ROWS',
    ['N', objective.name],
    ...rows.map(({ name, relation }): Card => [ROW_TYPES[relation], name]),
    'COLUMNS',
    ...columnCards({
      ...model,
      objective: { ...objective, costs: isNegated ? objective.costs.map(negate) : objective.costs },
    }),
    'RHS',
    ...rows.flatMap(({ name, right }) => entryCards('RHS', name, right)),
    ...(bounds.length > 0 ? ['BOUNDS', ...bounds] : []),
    'ENDATA',
  ];
  const lines = [
    ...[...comments, ...(isNegated ? [NEGATED_MARK] : [])].map((line) => `* ${line}`.trimEnd()),
    // Cbc reads by columns unless told otherwise here.
    `NAME          model${cards.every(fitsFields) ? '' : ' FREE'}`,
    ...cards.map(mpsLine),
  ];
  return `${lines.join('\n')}\n`;
}

function entryCards(first: string, row: string, value: Rational | undefined): Card[] {
  return value && value.num !== 0n ? [['', first, row, solverNumber(value)]] : [];
}

function columnCards({ columns, rows, objective }: SolverModel): Card[] {
  const marker = (kind: string): Card => ['', 'MARKER', "'MARKER'", '', `'${kind}'`];
  return columns.flatMap(({ name, integer }, j): Card[] => {
    const entries = [
      ...entryCards(name, objective.name, objective.costs[j]),
      ...rows.flatMap((row) => entryCards(name, row.name, row.normal[j])),
    ];
    return [
      ...(integer && !columns[j - 1]?.integer ? [marker('INTORG')] : []),
      // A column exists only through its entries.
      ...(entries.length > 0 ? entries : [['', name, objective.name, '0'] as const]),
      ...(integer && !columns[j + 1]?.integer ? [marker('INTEND')] : []),
    ];
  });
}

/** Solvers differ on the default upper bound of an integer, so it is always stated. */
function boundCards({ name, integer, binary, ...bounds }: Column): Card[] {
  const [lower, upper] = [bounds.lower, bounds.upper].map((bound) => bound && solverNumber(bound));
  const card = (type: string, number?: string): Card => [type, 'BND', name, number];
  if (lower === upper) return [lower ? card('FX', lower) : card('FR')];
  if (binary && lower === '0' && upper === '1') return [card('BV')];
  return [
    ...(lower === '0' ? [] : [lower ? card('LO', lower) : card('MI')]),
    ...(upper ? [card('UP', upper)] : integer ? [card('PL')] : []),
  ];
}

function fitsFields(card: Card): boolean {
  if (typeof card === 'string') return true;
  const [, first, second = '', number = ''] = card;
  return Math.max(first.length, second.length) <= WIDTH.name && number.length <= WIDTH.number;
}

export function mpsLine(card: Card): string {
  if (typeof card === 'string') return card;
  const [type, first, second = '', number = '', marker = ''] = card;
  const names = `${first.padEnd(WIDTH.name)}  ${second.padEnd(WIDTH.name)}`;
  return ` ${type.padEnd(2)} ${names}  ${number.padStart(WIDTH.number)}   ${marker}`.trimEnd();
}
