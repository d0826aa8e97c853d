import { count, formatTolerance } from '../answers/words.ts';
import { announce } from '../state/messages.ts';
import { applyEdits } from '../state/text.ts';
import { request } from '../worker/client.ts';

/** Replaces the text's numbers by simple fractions, and says what that did. */
export async function rationalize(tolerance: number): Promise<void> {
  const result = await request('edits.rationalize', tolerance);
  if (!result) return;
  const within = formatTolerance(tolerance);
  if (result.edits.length === 0) return announce(`No number has a simpler fraction within ${within}.`);
  applyEdits(result.edits);
  announce(
    `Rationalized ${count(result.rows, 'row')}. No number moved by more than ${result.largestChange}.`,
    'success',
  );
}
