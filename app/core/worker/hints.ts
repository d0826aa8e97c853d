// How a line was read, for the editor to show beside it wherever the line itself does not say so.
import { objectiveAsTyped } from '../../../engine/formats/as-typed.ts';
import type { Range } from '../../../engine/formats/diagnostics.ts';
import { parameterIn } from '../../../engine/formats/edits/parameters.ts';
import type { Session } from './session.ts';
import { inputNotation, inputRowText } from './writing.ts';

const NUMBER = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?(?:/\d+)?`;
const CONSTANT = new RegExp(`^[-+]?${NUMBER}$`, 'i');
/** `-2x`, `+3*y` or `z/2`, capturing what stands for the variable. */
const TERM = new RegExp(String.raw`[-+]?(?:${NUMBER}[*·]?)?("[^"]*"|[^-+*/]+)(?:/\d+)?(?=[-+]|$)`, 'giy');
const RELATION = /[<>=]=?|[≤≥]/;
const TUPLE = new RegExp(String.raw`^[^()]*\([-+]?${NUMBER}(?:,[-+]?${NUMBER})*\)$`, 'i');
/** A longer text mostly holds many rows, and is not gone through for each. */
const MAX_COMPARED = 2000;

const squeeze = (text: string) => text.replace(/\s+/g, '').replaceAll('−', '-');
const typedAt = ({ text }: Session, { start, end }: Range) => squeeze(text.slice(start, end));
const variableNames = ({ document }: Session) => new Set(document.variables.map(squeeze));

/** Whether each variable stands at most once, with at most a number before it. A list, `x, y`, passes too. */
function isGathered(session: Session, side: string): boolean {
  const known = session.cached(variableNames);
  if (side.split(',').every((name) => known.has(name))) return true;
  const terms = [...side.matchAll(TERM)];
  const names = terms.map(([, name]) => name);
  return (
    terms.map(([term]) => term).join('') === side &&
    new Set(names).size === names.length &&
    names.every((name) => known.has(name) || known.has(name.replaceAll('"', '')))
  );
}

/** Whether the text of a row is its own reading: nothing was gathered, moved, multiplied out or translated. */
export function isObvious(session: Session, row: number): boolean {
  const { format, dialect, rowSpans } = session.document;
  const span = rowSpans[row];
  if (span.end - span.start > MAX_COMPARED) return false;
  const typed = typedAt(session, span).replace(/^[^:]*:|;$/g, '');
  if (format === 'generators' && !dialect) return TUPLE.test(typed);
  if (format !== 'algebra' || dialect) return typed === squeeze(inputRowText(session, row));
  // Numbers and sums take turns, as in `0 <= x + y <= 5`.
  const sides = typed.split(RELATION);
  const firstNumber = CONSTANT.test(sides[0]) ? 0 : 1;
  return sides.every((side, place) =>
    place % 2 === firstNumber ? CONSTANT.test(side) : isGathered(session, side),
  );
}

/** Only an objective that is a row of numbers, or has brackets or a parameter, needs reading out. */
export function objectiveHint(session: Session): string | undefined {
  const { document } = session;
  const { objective } = document.representation;
  if (!objective || !document.objectiveSpan) return undefined;
  const hasBrackets = document.format === 'algebra' && typedAt(session, document.objectiveSpan).includes('(');
  return document.format === 'polyhedra' || hasBrackets || parameterIn(document, document.objectiveSpan)
    ? objectiveAsTyped(document, objective, session.cached(inputNotation))
    : undefined;
}
