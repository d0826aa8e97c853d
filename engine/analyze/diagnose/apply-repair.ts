import { FacetryError } from '../../errors.ts';
import type { EditedText } from '../../formats/edits/actions.ts';
import type { ParsedText } from '../../formats/edits/checked.ts';
import { shiftByRewriting, shiftInPlace } from '../../formats/edits/right-sides.ts';
import { likesFractions } from '../../formats/edits/retype.ts';
import type { ParsedDocument } from '../../formats/document.ts';
import { checkRowIndex } from '../../model/representation.ts';
import { constantTerm, sparseRow } from '../../model/sparse-rows.ts';
import { decade, exactDecimal, powerOfTen } from '../../numbers/decimals.ts';
import {
  add,
  ceiling,
  compare,
  divide,
  floor,
  integer,
  multiply,
  subtract,
  ZERO,
  type Rational,
} from '../../numbers/rational.ts';
import { hasRow } from '../../numbers/row-sets.ts';
import type { WorkOptions } from '../../work.ts';
import { ElasticSystem, type Shifts } from './elastic.ts';
import { movesOf, type Move, type Repair } from './repair.ts';

/** A text with a repair applied. It has been read again, and says just what `moves` say. */
export interface RepairedText extends EditedText {
  /** The format has only decimals, so some right side has moved a little further than it had to. */
  readonly rounded: boolean;
  /** As they were made. */
  readonly moves: readonly Move[];
}

/** A rounded right side keeps this many digits of its shift, unless it would then have more than `MAX_DIGITS`. */
const SHIFT_DIGITS = 6;
/** With a sign and a point, these fill a field of fixed MPS. */
const MAX_DIGITS = 10;
/** Equations can leave so little room that only a finer grid has a point in it. */
const EXTRA_DIGITS = [0, 4, 10];
/** The longest exact decimal that is written as it is. */
const MAX_LENGTH = { fixed: 12, free: 20 };

/**
 * The text with the right sides of a repair retyped in place, in the text's own format. Where that has only decimals,
 * they are rounded outward, so that the new text is exactly feasible. If the format cannot say the change at all, the
 * text is rewritten as algebra.
 *
 * @param source the text, the document that `parse` made of it, and the options that it was given
 */
export function applyRepair(
  source: ParsedText,
  repair: Pick<Repair, 'moves'>,
  options: WorkOptions = {},
): RepairedText {
  const { document } = source;
  for (const { row } of repair.moves) checkRowIndex(document.representation, row);
  const exact: Shifts = new Map(repair.moves.map(({ row, shift }) => [row, shift]));
  const shifts = likesFractions(document) ? exact : inDecimals(document, exact, options);
  const text = shifts && shiftInPlace(source, shifts);
  if (!shifts || text === undefined)
    return {
      text: shiftByRewriting(source, exact),
      rewritten: true,
      rounded: false,
      moves: movesOf(document, exact),
    };
  const rounded = [...exact].some(([row, shift]) => compare(shift, shifts.get(row) ?? ZERO) !== 0);
  return { text, rewritten: false, rounded, moves: movesOf(document, shifts) };
}

/** Shifts of the same rows, near to the given ones, that leave a point and make every constant a short decimal. */
function inDecimals(document: ParsedDocument, exact: Shifts, options: WorkOptions): Shifts | undefined {
  const { representation } = document;
  const isEquation = (row: number) => hasRow(representation.linearity, row);
  const roundedUp = (shifts: Shifts, extraDigits: number): Shifts =>
    new Map(
      [...shifts].map(([row, shift]) => [
        row,
        isEquation(row) ? shift : neighbours(document, row, shift, extraDigits)[0],
      ]),
    );
  const equations = [...exact].filter(([row]) => isEquation(row));
  if (equations.every(([row, shift]) => neighbours(document, row, shift, 0).length === 1))
    return roundedUp(exact, 0);

  // Rounding does not loosen an equation. So each in turn is put on the grid, and the rows that remain make up for it.
  const elastic = new ElasticSystem(representation, exact, options);
  for (const extraDigits of EXTRA_DIGITS) {
    for (const [row] of equations) elastic.release(row);
    let shifts = elastic.solve();
    if (!shifts) throw new FacetryError('argument', 'This repair does not make the text feasible.');
    for (const [row] of equations) {
      if (!shifts) break;
      const shift: Rational | undefined = shifts.get(row);
      shifts = undefined;
      for (const near of shift ? neighbours(document, row, shift, extraDigits) : [ZERO]) {
        elastic.fix(row, near);
        if ((shifts = elastic.solve())) break;
      }
    }
    if (shifts) return roundedUp(shifts, 0);
  }
  return undefined;
}

/** The shift, if it gives the row a constant that can be written. Otherwise the next that do, the larger first. */
function neighbours(document: ParsedDocument, row: number, shift: Rational, extraDigits: number): Rational[] {
  const before = constantTerm(sparseRow(document.representation, row));
  const after = add(before, shift);
  // The constant may be typed with either sign.
  const length = (exactDecimal(after)?.replace('-', '').length ?? Infinity) + 1;
  if (length <= MAX_LENGTH[document.dialect === 'fixed MPS' ? 'fixed' : 'free']) return [shift];
  const exponent = Math.max(decade(shift) - SHIFT_DIGITS, Math.max(decade(after), 0) - MAX_DIGITS) + 1;
  const step = powerOfTen(Math.min(exponent, 0) - extraDigits);
  return (shift.num > 0n ? [ceiling, floor] : [floor, ceiling]).map((round) =>
    subtract(multiply(integer(round(divide(after, step))), step), before),
  );
}
