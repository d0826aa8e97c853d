import { FacetryError } from '../../../engine/errors.ts';
import { count, list } from '../../../engine/formats/words.ts';
import { rational, ZERO, type Rational } from '../../../engine/numbers/rational.ts';
import type { Vector } from '../../../engine/numbers/vectors.ts';
import type { Session } from './session.ts';
import { hasPlainVariables, shownOrder, writePoint } from './writing.ts';

const MAX_EXAMPLES = 3;

function firstNames(session: Session, dress: (name: string) => string): string[] {
  const order = session.cached(shownOrder);
  const names = order.slice(0, MAX_EXAMPLES).map((j) => dress(session.document.variables[j]));
  return order.length > MAX_EXAMPLES ? [...names, '…'] : names;
}

/** How a vector is typed: `(x, y)`, or `oats = 0, milk = 0`. */
export function pattern(session: Session): string {
  return session.cached(hasPlainVariables)
    ? `(${firstNames(session, String).join(', ')})`
    : firstNames(session, (name) => `${name} = 0`).join(', ');
}

/** A text that `vector` reads back as the same vector. Empty for a vector left over from another dimension. */
export function vectorText(session: Session, entries: Vector): string {
  return entries.length === session.input.ambientDimension ? writePoint(session, entries).exact : '';
}

function readTuple(session: Session, text: string): Vector {
  const { ambientDimension } = session.input;
  // The columns may be in an order that the user has never seen.
  if (!session.cached(hasPlainVariables) && session.cached(shownOrder).some((j, place) => j !== place))
    throw new FacetryError('argument', `Name each coordinate, as in ${pattern(session)}`);
  const entries = text
    .split(/[\s,;()[\]]+/)
    .filter(Boolean)
    .map(rational);
  if (entries.length === ambientDimension) return entries;
  throw new FacetryError(
    'dimension',
    `Type ${count(ambientDimension, 'coordinate')}, not ${entries.length}.`,
  );
}

function readAssignments(session: Session, text: string): Vector {
  const { variables } = session.document;
  const columns = new Map(variables.map((name, j) => [name, j]));
  const values = new Map<number, Rational>();
  const rest = text.replace(/\s*([^=]+?)\s*=\s*([^\s,;]+)[\s,;]*/gy, (_, name: string, value: string) => {
    const j = columns.get(name) ?? columns.get(name.replace(/^"(.*)"$/, '$1'));
    if (j === undefined) {
      const known = variables.length > MAX_EXAMPLES ? '' : ` There are ${list(firstNames(session, String))}.`;
      throw new FacetryError(
        'argument',
        `No variable is called "${name}".${variables.length > 1 ? known : ''}`,
      );
    }
    if (values.has(j)) throw new FacetryError('argument', `${name} has two values.`);
    values.set(j, rational(value));
    return '';
  });
  if (!/^(?:(?:the rest|all) 0)?$/.test(rest))
    throw new FacetryError('argument', `"${rest}" needs a name and a value, as in ${pattern(session)}`);
  return variables.map((_, j) => values.get(j) ?? ZERO);
}

/**
 * Reads `oats = 1/2, milk = 2`, where a variable that is left out is 0. Where the order cannot be mistaken it also
 * reads `(1, -1/2, 0.25)`, with or without the brackets and commas.
 */
export function vector(session: Session, typed: string): Vector {
  const text = typed
    .trim()
    .replaceAll('−', '-')
    .replace(/(\d)\s*\/\s*/g, '$1/');
  const isNamed = text.includes('=') || text === 'all 0';
  return isNamed ? readAssignments(session, text.replace(/^\((.*)\)$/, '$1')) : readTuple(session, text);
}
