import type { Picture } from '../../../../engine/drawing/picture.ts';
import type { Outline } from '../../../core/worker/text.queries.ts';

/** With fewer variables, three of them still say much about the rest. */
const MIN_MODEL_VARIABLES = 8;
/** A bare polytope is of interest for its faces, which a projection with its skeleton shows. Past this, none does. */
const MAX_POLYTOPE_VARIABLES = 20;

/** Inequalities in many variables, with an objective or names that show them to be about something. */
export function isModel({ kind, variables: { length }, objective, rowNames }: Outline): boolean {
  const hasMeaning = objective !== undefined || Object.keys(rowNames).length > 0;
  return kind === 'H' && length >= (hasMeaning ? MIN_MODEL_VARIABLES : MAX_POLYTOPE_VARIABLES + 1);
}

/** A model whose picture loses dimensions, and any inequalities beyond three variables that have no picture. */
export function showsModel(outline: Outline, picture?: Picture): boolean {
  if (!picture) return outline.kind === 'H' && outline.variables.length > 3;
  return isModel(outline) && ['projection', 'slice', 'conflict'].includes(picture.lens.kind);
}
