import type { Term } from '../../model/model.ts';
import {
  add,
  divide,
  formatRational,
  magnitude,
  MINUS_ONE,
  ONE,
  subtract,
  ZERO,
  type Rational,
} from '../../numbers/rational.ts';
import type { Vector } from '../../numbers/vectors.ts';
import type { TextEdit } from '../diagnostics.ts';
import type { ParsedDocument } from '../document.ts';
import { parameterIn } from './parameters.ts';
import { termsOfRow } from '../read/polyhedra-rows.ts';
import { Source } from '../read/source.ts';
import { decimalOrFraction, type NumberWriter } from '../write/numbers.ts';

/** The formats in which a sign may join two terms. In the others it belongs to its number. */
const HAS_SUMS = new Set(['algebra', 'lp', 'lp-solve', 'porta', 'sage']);
const OPERAND_BEFORE = /[\p{L}\d)\]}"'|][\s&{}]*$/u;
/** Other programs read the rest too, and few of them know fractions. */
const LIKES_FRACTIONS = new Set([
  'algebra',
  'generators',
  'polyhedra',
  'porta',
  'normaliz',
  'panda',
  'polymake',
  'sage',
]);

/**
 * Changes rows by retyping single numbers, so that `-2 <= x <= 2`, `3 - y >= 2x` or a line of a table keeps its
 * form. Undefined if some entry that changes has no term. A term may belong to other rows too, as the 0 of
 * `x, y >= 0` does, so the caller reads the new text once to see that nothing else has changed.
 */
export function retypeRows(
  text: string,
  document: ParsedDocument,
  changes: ReadonlyMap<number, Vector>,
): TextEdit[] | undefined {
  const source = new Source(text);
  const write = writerFor(text, document);
  const edits = new Map<number, TextEdit>();
  for (const [row, vector] of changes) {
    // A parameter stays, so `x <= b` moves to `x <= b + 2`.
    const terms = termsOf(source, document, row).filter((term) => !parameterIn(document, term));
    for (const [column, entry] of vector.entries()) {
      const change = subtract(entry, document.representation.rows[row][column]);
      if (change.num === 0n) continue;
      // The constant is usually last.
      const term = terms.findLast((other) => other.column === column && other.scale.num !== 0n);
      if (!term) return undefined;
      const value = add(term.value, divide(change, term.scale));
      edits.set(term.start, {
        start: term.start,
        end: term.end,
        text: spelled(source, document, term, value, write),
      });
    }
  }
  const numberType = document.layout?.numberType;
  const hasFractions = [...changes.values()].some((vector) => vector.some(({ den }) => den > 1n));
  if (numberType && hasFractions && /integer/i.test(text.slice(numberType.start, numberType.end)))
    edits.set(numberType.start, { ...numberType, text: 'rational' });
  return [...edits.values()].sort((a, b) => a.start - b.start);
}

/** A constraint with no constant term has a place for one at its end. */
function termsOf(
  source: Source,
  { typedRows, rowSpans, representation }: ParsedDocument,
  row: number,
): readonly Term[] {
  const typed = typedRows.at(row);
  if (!typed) return termsOfRow(source, rowSpans[row], representation.rows[row]);
  const end = typed.sides?.[1].end;
  if (end === undefined) return typed.terms;
  return [
    { start: end, end, column: 0, value: ZERO, scale: typed.relation === '>=' ? MINUS_ONE : ONE },
    ...typed.terms,
  ];
}

export function likesFractions({ format }: ParsedDocument): boolean {
  return LIKES_FRACTIONS.has(format);
}

export function writerFor(text: string, { format, decimalPlaces, typedRows }: ParsedDocument): NumberWriter {
  if (decimalPlaces === 0 && LIKES_FRACTIONS.has(format)) return formatRational;
  const hasComma = ({ start, end }: Term) => /,(?:\d{1,2}|\d{4,})$/.test(text.slice(start, end));
  const usesCommas = format === 'table' && typedRows.some(({ terms }) => terms.some(hasComma));
  return usesCommas ? (value) => decimalOrFraction(value).replace('.', ',') : decimalOrFraction;
}

function spelled(
  { text }: Source,
  { format }: ParsedDocument,
  { start, end, column }: Term,
  value: Rational,
  write: NumberWriter,
): string {
  const typed = text.slice(start, end);
  const sign = value.num < 0n ? '-' : '+';
  if (column === 0 && start === end) return ` ${sign} ${write(magnitude(value))}`;
  const [, typedSign, gap] = /^([+-]?)([\s&{}]*)/.exec(typed) ?? [];
  const joins =
    typedSign !== '' &&
    HAS_SUMS.has(format) &&
    OPERAND_BEFORE.test(text.slice(Math.max(0, start - 40), start));
  const number = joins ? sign + gap + write(magnitude(value)) : write(value);
  // An unwritten 1 stands right in front of its variable.
  return typedSign + gap === typed ? `${number} ` : number;
}
