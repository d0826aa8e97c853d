import { applyEdits } from '../../../../engine/formats/diagnostics.ts';
import { EXACT } from '../../../../engine/numbers/arithmetic.ts';
import { createSession } from '../create-session.ts';

export function sessionOf(text, arithmetic = EXACT, numbers = undefined) {
  return createSession({ text, settings: { arithmetic, order: 'auto', parseOptions: {}, numbers } });
}

/** The text after a query's edits. */
export function textAfter(text, query, args) {
  return applyEdits(text, query(sessionOf(text), args));
}
