import { formatTolerance } from '../../core/words.ts';
import { announce } from '../../ui/messages.ts';
import { applyEdits } from '../../core/text.ts';
import { request } from '../../core/transport/client.ts';
import { count } from '../../../engine/formats/words.ts';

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
