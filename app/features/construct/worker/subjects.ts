import type { Conversion } from '../../../../engine/convert/conversion.ts';
import { convert } from '../../../../engine/convert/convert.ts';
import { describeShape } from '../../../../engine/convert/describe.ts';
import { FacetryError } from '../../../../engine/errors.ts';
import { suitsSparseSolver } from '../../../../engine/lp/sparse/choice.ts';
import type { Representation } from '../../../../engine/model/representation.ts';
import type { Session } from '../../../core/worker/session.ts';
import { shownOrder } from '../../../core/worker/writing.ts';
import { count } from '../../../../engine/formats/words.ts';
import type { Origin } from './survivors.ts';
import type { Built, Result } from './task.ts';

/** An operand or a result, as it is previewed. */
export interface Subject {
  readonly name: string;
  readonly set: Representation;
  /** Absent if it would be too large: a construction that needs none must not wait for one. */
  readonly conversion?: Conversion;
  readonly variables: readonly string[];
  /** It is the document's own polyhedron, and so shares the page's selection. */
  readonly own?: boolean;
}

const MAX_PREVIEW_RAYS = 20_000;

/** Undefined if the work passes one of its limits. */
export function withinLimits<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof FacetryError && (error.code === 'limit' || error.code === 'hopeless'))
      return undefined;
    throw error;
  }
}

function convertIfSmall({ options }: Session, set: Representation): Conversion | undefined {
  // In many variables even a few rays are slow.
  const stopIfHopeless = suitsSparseSolver(set, {});
  return withinLimits(() => convert(set, { ...options, stopIfHopeless, limits: { rays: MAX_PREVIEW_RAYS } }));
}

const ownConversion = (session: Session) => convertIfSmall(session, session.input);

export function ownSubject(session: Session): Subject {
  const { representation: set, variables } = session.document;
  return { name: 'A', set, conversion: session.solved(ownConversion), variables, own: true };
}

export function subjectOf(
  session: Session,
  name: string,
  set: Representation,
  variables = session.document.variables,
): Subject {
  return { name, set, conversion: convertIfSmall(session, set), variables };
}

const raised = (digits: string) => digits.replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]);

/** @param origins the operands whose rows keep their names, where the result has them too */
export function outcomeOf(
  session: Session,
  { set, conversion, variables }: Subject,
  origins: readonly Origin[] = [],
): Pick<Built, 'sentence'> & { result: Result } {
  const order = variables === session.document.variables ? session.cached(shownOrder) : [...variables.keys()];
  const rows = count(set.rows.length, set.kind === 'H' ? 'constraint' : 'generator');
  const sentence = conversion
    ? describeShape(conversion.shape)
    : `A polyhedron in R^${set.ambientDimension} with ${rows}`;
  return {
    sentence: sentence.replace(/\^(\d+)/, (_, digits: string) => raised(digits)),
    result: { representation: set, variables, order, origins },
  };
}
