import type { VariableBound } from '../../model/model.ts';
import { toSparseRow } from '../../model/sparse-rows.ts';
import type { Vector } from '../../numbers/vectors.ts';
import type { TextEdit } from '../diagnostics.ts';
import { decimalOrFraction } from '../write/numbers.ts';
import type { ParsedText } from './checked.ts';
import { Draft } from './draft.ts';
import { retypeRows } from './retype.ts';
import { boundIn, writtenName } from './solver-bounds.ts';

const BOUNDS_HEADING = /^[ \t]*bounds?[ \t]*$/gim;
const LATER_HEADING =
  /^[ \t]*(?:gen(?:erals?|s)?|int(?:egers?|s)?|bin(?:ary|aries|s)?|semi\S*|sos|end)[ \t]*$/gim;

/**
 * Ways to give rows of an LP, LINDO or lp_solve text other constants. A number that is typed is retyped. A bound that
 * is only implied is stated, and a variable that two bounds fix has both stated again.
 */
export function* lpShiftEdits(
  source: ParsedText,
  changes: ReadonlyMap<number, Vector>,
): Generator<TextEdit[]> {
  const { text, document } = source;
  const retyped = new Map<number, Vector>();
  const restated: TextEdit[] = [];
  const added: VariableBound[] = [];
  for (const [row, vector] of changes) {
    const { bound, relation, terms } = document.typedRows[row];
    const { start, end } = document.rowSpans[row];
    const isFixedByTwo = relation === '=' && !/^[^<>]*=[^<>]*$/.test(text.slice(start, end));
    if (!bound || (terms.length > 0 && !isFixedByTwo)) {
      retyped.set(row, vector);
      continue;
    }
    const { variable, value, isLower } = boundIn(toSparseRow(vector));
    const number = decimalOrFraction(value);
    if (terms.length === 0) added.push({ variable, side: isLower ? 'lower' : 'upper', value });
    else restated.push({ start, end, text: `${number} <= ${writtenName(document, variable)} <= ${number}` });
  }
  const edits = retypeRows(text, document, retyped);
  if (!edits) return;
  for (const more of added.length > 0 ? lpBoundEdits(source, added) : [[]])
    yield [...edits, ...restated, ...more];
}

/** Ways to state more bounds. */
export function* lpBoundEdits(
  { text, document }: ParsedText,
  bounds: readonly VariableBound[],
): Generator<TextEdit[], void, void> {
  const statements = bounds.map(({ variable, side, value }) => {
    const [name, number] = [writtenName(document, variable), decimalOrFraction(value)];
    if (document.dialect === 'LINDO') return `${side === 'upper' ? 'SUB' : 'SLB'} ${name} ${number}`;
    return `${name} ${side === 'upper' ? '<=' : '>='} ${number}${document.format === 'lp' ? '' : ';'}`;
  });
  const below = (offset: number, lines: readonly string[]) => {
    const draft = new Draft(text, document);
    draft.appendLines(offset, lines);
    return draft.finish();
  };
  const textEnd = text.trimEnd().length;
  if (document.dialect === 'LINDO') return yield below(textEnd, statements);
  const lastRow = document.rowSpans.reduce(
    (most, { end }) => Math.max(most, end),
    document.objectiveSpan?.end ?? 0,
  );
  if (document.format === 'lp-solve') {
    yield below(lastRow, statements);
    // A later "free" would undo them.
    return yield below(textEnd, statements);
  }
  const section = [...text.matchAll(BOUNDS_HEADING)].at(-1)?.index;
  const next = [...text.matchAll(LATER_HEADING)].find(({ index }) => index > (section ?? 0))?.index;
  const lines = [...(section === undefined ? ['Bounds'] : []), ...statements.map((line) => ` ${line}`)];
  yield below(next === undefined ? textEnd : text.slice(0, next).trimEnd().length, lines);
}
