import { formatRational } from '../../numbers/rational.ts';
import { objectiveText, plainNotation } from '../describe-row.ts';
import type { TextEdit } from '../diagnostics.ts';
import type { ParsedDocument } from '../document.ts';
import { checkLength, type Objective } from '../../model/representation.ts';
import { decimalOrFraction } from '../write/numbers.ts';
import { objectiveLine } from '../write/polyhedra.ts';
import { Draft } from './draft.ts';
import type { EditableDocument } from './editable.ts';
import { checkNotReplaced, parameterIn } from './parameters.ts';

/**
 * Sets the objective, or with `undefined` removes it.
 * @param typed its expression, where that uses parameters
 */
export function setObjective(
  text: string,
  document: EditableDocument,
  objective: Objective | undefined,
  typed?: string,
): TextEdit[] {
  const draft = new Draft(text, document);
  const { layout, objectiveSpan, representation, variables, decimalPlaces } = document;
  if (objective) {
    checkLength(objective.coefficients, representation.ambientDimension + 1, 'The objective');
    if (typed === undefined) checkNotReplaced(parameterIn(document, objectiveSpan));
    const number = decimalPlaces > 0 ? decimalOrFraction : formatRational;
    const line = layout
      ? objectiveLine(objective, number)
      : typed === undefined
        ? objectiveText(objective, plainNotation(variables, number))
        : `${objective.sense} ${typed}`;
    if (objectiveSpan) draft.replace(objectiveSpan, inStyleOf(draft.slice(objectiveSpan), line));
    else draft.appendLines(layout?.end.end ?? draft.text.trimEnd().length, [line]);
  } else if (objectiveSpan) {
    draft.remove(objectiveSpan);
    for (const overridden of layout?.objectiveLines.slice(0, -1) ?? []) draft.remove(overridden);
  }
  draft.keepVariables(representation.rows, objective?.coefficients);
  return draft.finish();
}

const OPENING = /^...(\p{L}*\s*:?\s*(?:\p{L}\w*(?:\([^()]*\))? *[=:] *)?)/u;

/** The objective's expression as it stands in the text, if it uses a parameter. */
export function objectiveWithParameters(text: string, document: ParsedDocument): string | undefined {
  const span = document.objectiveSpan;
  return (
    span &&
    parameterIn(document, span) &&
    text.slice(span.start, span.end).replace(OPENING, '').replace(/\s+/g, ' ')
  );
}

/** Keeps how the old objective began, as `max z = ` or a keyword on a line of its own, but with the new sense. */
function inStyleOf(old: string, line: string): string {
  const opening = OPENING.exec(old)?.[1] ?? '';
  const sense = /^M[AI]/.test(old) ? line.slice(0, 3).toUpperCase() : old[0] + line.slice(1, 3);
  return `${sense}${opening}${/[\s:=]$/.test(opening) ? '' : ' '}${line.slice('maximize '.length)}`;
}
