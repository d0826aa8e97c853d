import type { LaneName } from '../../core/transport/queries.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';

const MAX_QUICK_VARIABLES = 50;

/** In a large model, what follows from the optimum may take far longer than it, and its tables must not wait. */
export function useFollowUpLane(): LaneName {
  const variables = useAnswer('text.outline', undefined).value?.variables.length ?? 0;
  return variables > MAX_QUICK_VARIABLES ? 'extra' : 'lp';
}
