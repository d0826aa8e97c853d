import { FacetryError } from '../../errors.ts';
import type { VariableBound } from '../../model/model.ts';
import {
  checkVariableIndex,
  concatenate,
  shiftRows,
  type Representation,
} from '../../model/representation.ts';
import { sparseRow, toDenseRow } from '../../model/sparse-rows.ts';
import { MINUS_ONE, negate, ONE, ZERO, type Rational } from '../../numbers/rational.ts';
import { applyEdits, type TextEdit } from '../diagnostics.ts';
import { quoteName } from '../variables.ts';
import type { EditedText } from './actions.ts';
import { parseText, type ParsedText } from './checked.ts';
import { Draft } from './draft.ts';
import { isEditable } from './editable.ts';
import { lpBoundEdits, lpShiftEdits } from './lp-limits.ts';
import { MpsDraft } from './mps-limits.ts';
import { retypeRows, writerFor } from './retype.ts';
import { rewrite } from './rewrite.ts';
import { appendRowsToText, replaceRows } from './rows.ts';
import { hasSameHalfSpaces } from './same-set.ts';

// Changes to the right sides and bounds of a text in any format. Each is read again before it is handed out.

type Shifts = ReadonlyMap<number, Rational>;

/** The first of the ways to edit the text after which it says what is intended. */
function firstSound(
  { text, document, parseOptions }: ParsedText,
  intended: Representation,
  ways: Iterable<readonly TextEdit[] | undefined>,
): string | undefined {
  for (const edits of ways) {
    const edited = edits && parseText(applyEdits(text, edits), parseOptions);
    if (edited && hasSameHalfSpaces(edited.document, { ...document, representation: intended }))
      return edited.text;
  }
  return undefined;
}

/** The text with amounts added to the constant terms of some H rows. Nothing if its format cannot say that. */
export function shiftInPlace(source: ParsedText, shifts: Shifts): string | undefined {
  const { text, document } = source;
  const shifted = shiftRows(document.representation, shifts);
  const width = shifted.ambientDimension + 1;
  const changes = new Map([...shifts.keys()].map((row) => [row, toDenseRow(sparseRow(shifted, row), width)]));
  function* ways() {
    if (document.format === 'mps') yield new MpsDraft(source).shift(shifted, [...shifts.keys()]);
    else if (document.format === 'lp' || document.format === 'lp-solve') yield* lpShiftEdits(source, changes);
    else yield retypeRows(text, document, changes);
    if (isEditable(document)) yield replaceRows(text, document, changes);
  }
  return firstSound(source, shifted, ways());
}

/** The same as plain algebra, which can say any change. */
export function shiftByRewriting(source: ParsedText, shifts: Shifts): string {
  return asAlgebra(source, shiftRows(source.document.representation, shifts)).text;
}

function asAlgebra({ text, document, parseOptions }: ParsedText, representation: Representation): ParsedText {
  const intended = { ...document, representation };
  const plain = parseText(applyEdits(text, rewrite(text, intended, 'algebra')), {
    arithmetic: parseOptions.arithmetic,
  });
  if (!plain || !hasSameHalfSpaces(plain.document, intended))
    throw new Error('The text could not be rewritten as algebra.');
  return plain;
}

/**
 * The text with one more bound on a variable, such as a `Stop` of a runaway, in the text's own format. If that cannot
 * say it, the text is rewritten as algebra.
 *
 * @param source the text, the document that `parse` made of it, and the options that it was given
 */
export function addBound(source: ParsedText, bound: VariableBound): EditedText {
  const { representation } = source.document;
  if (representation.kind !== 'H')
    throw new FacetryError('kind', 'A bound can only be added to inequalities.');
  checkVariableIndex(representation, bound.variable);
  const inPlace = withBound(source, bound);
  const text = inPlace ?? withBound(asAlgebra(source, representation), bound);
  if (text === undefined) throw new Error('The text could not be rewritten as algebra.');
  return { text, rewritten: inPlace === undefined };
}

function withBound(source: ParsedText, bound: VariableBound): string | undefined {
  const { text, document } = source;
  const { ambientDimension } = document.representation;
  const { variable, side, value } = bound;
  const row = new Array<Rational>(ambientDimension + 1).fill(ZERO);
  [row[0], row[variable + 1]] = side === 'upper' ? [value, MINUS_ONE] : [negate(value), ONE];
  const more = { kind: 'H', ambientDimension, rows: [row], linearity: [] } as const;
  function* ways() {
    if (document.format === 'mps') yield new MpsDraft(source).addBound(bound);
    if (document.format === 'lp' || document.format === 'lp-solve') yield* lpBoundEdits(source, [bound]);
    if (document.format === 'algebra') yield algebraLine(source, bound);
    if (isEditable(document)) yield appendRowsToText(text, document, more);
  }
  return firstSound(source, concatenate(document.representation, more), ways());
}

/** A line below the last row. Unlike `appendRowsToText`, this never writes out the rows of a sparse model. */
function algebraLine({ text, document }: ParsedText, { variable, side, value }: VariableBound): TextEdit[] {
  const draft = new Draft(text, document);
  const last = document.rowSpans.at(-1);
  const line = `${quoteName(document.variables[variable])} ${side === 'upper' ? '<=' : '>='} ${writerFor(text, document)(value)}`;
  draft.appendLines(last?.end ?? text.trimEnd().length, [line], last && draft.indentAt(last.start));
  return draft.finish();
}
