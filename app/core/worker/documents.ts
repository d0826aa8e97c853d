import type { Representation } from '../../../engine/model/representation.ts';
import { writeAlgebra } from '../../../engine/formats/write/algebra.ts';
import { writePolyhedra } from '../../../engine/formats/write/polyhedra.ts';
import type { Preferences } from '../store.ts';
import type { Session } from './session.ts';

export type Form = Preferences['resultAs'];

/** A whole text that the editor can read back. */
export function writeDocument(
  { document, settings: { arithmetic } }: Session,
  representation: Representation,
  form: Form,
  variables = document.variables,
): string {
  return (form === 'readable' ? writeAlgebra : writePolyhedra)(representation, { variables, arithmetic });
}
