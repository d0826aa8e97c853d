import type { ParsedDocument } from '../document.ts';
import type { Reader } from './reader.ts';
import { count, quote } from './wording.ts';

const MAX_NAMED = 3;

/** Says where the polyhedron is larger than the set that was typed: it is closed, and its points are not only integers. */
export function reportRelaxations(reader: Reader, document: ParsedDocument): void {
  const { typedRows, rowSpans, integers, variables, integerSpan } = document;
  const first = typedRows.findIndex(({ strict }) => strict);
  if (first >= 0) {
    const answers = integers.length > 0 ? 'Except for the integer optimum, the answers' : 'The answers';
    const message = `A polyhedron is closed, so < and > are read as <= and >=. ${answers} are about the closure.`;
    reader.report('warning', 'strict', rowSpans[first], message);
  }
  if (integers.length > 0) {
    const names =
      integers.length > MAX_NAMED
        ? count(integers.length, 'variable')
        : integers.map((j) => quote(variables[j])).join(', ');
    const place = integerSpan ?? document.objectiveSpan ?? { start: 0, end: 0 };
    const message = `${names} must be ${integers.length === 1 ? 'an integer' : 'integers'}, which a polyhedron cannot say. Except for the integer optimum, the answers are about the linear relaxation.`;
    reader.report('warning', 'integer', place, message);
  }
}
