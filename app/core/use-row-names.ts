import { useAnswer } from './transport/use-answer.ts';
import type { Outline } from './worker/text.queries.ts';

const UNNAMED: Outline['rowNames'] = {};

/** The user's names for the input rows. A row that has none goes by its number. */
export function useRowNames(): Outline['rowNames'] {
  return useAnswer('text.outline', undefined).value?.rowNames ?? UNNAMED;
}
