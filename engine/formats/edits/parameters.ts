import { FacetryError } from '../../errors.ts';
import { formatRational } from '../../numbers/rational.ts';
import { quoteName } from '../variables.ts';
import type { Range } from '../diagnostics.ts';
import type { Parameter, ParsedDocument } from '../document.ts';

/** The first parameter that a stretch of the text uses. */
export function parameterIn({ parameters }: ParsedDocument, range: Range | undefined): Parameter | undefined {
  return (
    range &&
    parameters?.find(({ uses }) => uses.some(({ start, end }) => start < range.end && end > range.start))
  );
}

/** Refuses an edit that would write numbers over a parameter. */
export function checkNotReplaced(parameter: Parameter | undefined): void {
  if (!parameter) return;
  throw new FacetryError(
    'argument',
    `This would replace the parameter ${parameter.name} by a number. Change the text or the value of ${parameter.name} instead, or first write the values into the rows.`,
  );
}

/** Lines that give the parameters their values, for reading a piece of the text by itself. */
export function letLines({ parameters = [] }: ParsedDocument): string {
  return parameters.map(({ name, value }) => `let ${quoteName(name)} = ${formatRational(value)}\n`).join('');
}

/** Each statement once. */
export function letStatements({ parameters = [] }: ParsedDocument): Range[] {
  return [...new Map(parameters.map(({ span }) => [span.start, span])).values()];
}
