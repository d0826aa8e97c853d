import type { Notation } from '../../../engine/formats/describe-row.ts';
import { writeAlgebra } from '../../../engine/formats/write/algebra.ts';
import { writePolyhedra } from '../../../engine/formats/write/polyhedra.ts';
import type { Representation } from '../../../engine/model/representation.ts';
import type { Preferences } from '../store.ts';
import type { Session } from './session.ts';
import { resultNotation, shownOrder } from './writing.ts';

export type Form = Preferences['resultAs'];

/** Terms in the user's order, and any new variables after theirs. */
function notationFor(session: Session, variables: readonly string[]): Notation {
  const places = new Map(
    session.cached(shownOrder).map((j, place) => [session.document.variables[j], place]),
  );
  const placeOf = (j: number) => places.get(variables[j]) ?? places.size;
  const order = [...variables.keys()].sort((a, b) => placeOf(a) - placeOf(b));
  return resultNotation(session, { variables, order });
}

/** A whole text that the editor can read back. Its algebra is exact, and in decimals wherever those are. */
export function writeDocument(
  session: Session,
  representation: Representation,
  form: Form,
  variables = session.document.variables,
): string {
  const { arithmetic } = session.settings;
  if (form === 'polyhedra') return writePolyhedra(representation, { variables, arithmetic });
  if (arithmetic.kind === 'float') return writeAlgebra(representation, { variables, arithmetic });
  return writeAlgebra(representation, { variables, notation: notationFor(session, variables) });
}
