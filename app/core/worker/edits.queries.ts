import { rationalizeRows } from '../../../engine/analyze/rationalize-rows.ts';
import { FacetryError } from '../../../engine/errors.ts';
import { applyEdits, type Span, type TextEdit } from '../../../engine/formats/diagnostics.ts';
import { isEditable } from '../../../engine/formats/edits/editable.ts';
import { setObjective } from '../../../engine/formats/edits/objective.ts';
import { rewrite as rewriteAs } from '../../../engine/formats/edits/rewrite.ts';
import {
  appendRowsToText,
  disableRows,
  enableRow,
  removeRows,
  replaceAllRows,
} from '../../../engine/formats/edits/rows.ts';
import { parse } from '../../../engine/formats/parse.ts';
import type { Objective } from '../../../engine/model/representation.ts';
import { findMissingSigns } from '../../../engine/model/signs.ts';
import { variablesLine } from '../../../engine/formats/write/algebra.ts';
import type { RowSet } from '../../../engine/numbers/row-sets.ts';
import { difference } from '../difference.ts';
import { editsFor, type Edit } from './editing.ts';
import { keyOf } from '../transport/protocol.ts';
import type { Session } from './session.ts';
import type { Window } from '../transport/window.ts';
import { toDigits } from './writing.ts';

/** Several edits, each made on the result of the last, as one. */
function inTurn(session: Session, steps: readonly Edit[]): TextEdit[] {
  return editsFor(session, (original, first) => {
    if (steps.length === 1) return steps[0](original, first);
    let [text, document] = [original, first];
    for (const step of steps) {
      text = applyEdits(text, step(text, document));
      const parsed = parse(text, { arithmetic: session.settings.arithmetic });
      if (!parsed.ok || !isEditable(parsed.document)) break;
      document = parsed.document;
    }
    return text === original ? [] : [difference(original, text)];
  });
}

export function remove(session: Session, rows: RowSet): TextEdit[] {
  return editsFor(session, (text, document) => removeRows(text, document, rows));
}

export function disable(session: Session, rows: RowSet): TextEdit[] {
  return editsFor(session, (text, document) => disableRows(text, document, rows));
}

/** Switches the rows on these lines off, or if they are all off already, on. */
export function toggle(session: Session, { start, end }: Window): TextEdit[] {
  const { rowSpans, disabledRows } = session.document;
  const within = ({ line, endLine }: Span) => endLine >= start && line < end;
  const rows = rowSpans.flatMap((span, row) => (within(span) ? [row] : []));
  if (rows.length > 0) return disable(session, rows);
  const places = disabledRows.flatMap(({ span }, place) => (within(span) ? [place] : []));
  return inTurn(
    session,
    places
      .reverse()
      .map((place) => (text, document) => enableRow(text, document, document.disabledRows[place])),
  );
}

/** Adds x >= 0 for each variable that has no lower bound. */
export function addSigns(session: Session): TextEdit[] {
  const missing = findMissingSigns(session.document);
  return missing ? editsFor(session, (text, document) => appendRowsToText(text, document, missing.rows)) : [];
}

export function rewrite({ text, document }: Session, format: 'polyhedra' | 'algebra'): TextEdit[] {
  return rewriteAs(text, document, format);
}

function readObjective(
  { document: { variables } }: Session,
  sense: Objective['sense'],
  form: string,
): Objective {
  const parsed = parse(`${variablesLine(variables)}\n${sense} ${form}`, { format: 'algebra' });
  const read = parsed.ok ? parsed.document.representation : undefined;
  if (read?.objective && read.rows.length === 0 && read.ambientDimension === variables.length)
    return read.objective;
  const error = parsed.diagnostics.find(({ severity }) => severity === 'error');
  const isUnknownName = !error || error.code === 'variables';
  throw new FacetryError(
    'argument',
    isUnknownName ? `Type a linear expression in ${variables.join(', ')}.` : error.message,
  );
}

/** An empty `form` removes the objective. */
export function objective(
  session: Session,
  { sense, form }: { sense: Objective['sense']; form: string },
): TextEdit[] {
  const next = form.trim() ? readObjective(session, sense, form) : undefined;
  return editsFor(session, (text, document) => setObjective(text, document, next));
}

export function rationalize(session: Session, tolerance: number) {
  const { representation, changed, largestChange } = rationalizeRows(session.input, tolerance);
  const edits = inTurn(session, [
    (text, document) => replaceAllRows(text, document, representation),
    (text, document) =>
      keyOf(representation.objective) === keyOf(session.input.objective)
        ? []
        : setObjective(text, document, representation.objective),
  ]);
  return { edits, rows: changed.length, largestChange: toDigits(largestChange, 2) };
}
