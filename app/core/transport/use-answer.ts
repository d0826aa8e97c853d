import { useEffect, useEffectEvent, useState } from 'react';
import type { Progress } from '../../../engine/work.ts';
import { useStore } from '../store.ts';
import { lanes } from './client.ts';
import { laneOf, type ArgsOf, type LaneName, type QueryName, type ResultOf } from './queries.ts';
import { keyOf, lacksConversion, type Failure, type JobState } from './protocol.ts';

export interface Answer<T> {
  /**
   * The last good value for this document, even while a newer one is on its way or cannot be had.
   * Clearing the text forgets it, and so does a text that is not converted.
   */
  readonly value: T | undefined;
  /** `value` belongs to an earlier text, or to other arguments. */
  readonly stale: boolean;
  /** `value`, unless it is stale. */
  readonly fresh: T | undefined;
  readonly status: JobState['status'] | 'idle';
  readonly progress?: Progress;
  readonly error?: Failure;
  readonly cancel: () => void;
  readonly retry: () => void;
}

interface Heard<T> {
  readonly question: string;
  readonly state: JobState<T>;
  readonly good?: { readonly value: T; readonly subject: number };
}

const WORKING: JobState<never> = { status: 'working' };

/**
 * Keeps a query answered for as long as the component is mounted. Arguments are compared by content;
 * `null` asks nothing, and has no value.
 */
export function useAnswer<N extends QueryName>(
  name: N,
  args: ArgsOf<N> | null,
  laneName: LaneName = laneOf(name),
): Answer<ResultOf<N>> {
  const asking = args !== null;
  const revision = useStore((state) => (asking ? state.revision : -1));
  // Both counts only grow, so their sum changes whenever either does.
  const subject = useStore(({ opened, cleared }) => opened + cleared);
  const question = asking ? `${revision} ${keyOf([name, args])}` : null;
  const lane = lanes[laneName];
  const [heard, setHeard] = useState<Heard<ResultOf<N>>>();

  const listen = useEffectEvent((question: string) => {
    // A render already takes a new question to be in the works, so hearing that needs no second one.
    let assumed = heard?.question !== question;
    return lane.watch(name, args, (news) => {
      const state = news as JobState<ResultOf<N>>;
      const isNews = !assumed || state.status !== 'working' || state.progress !== undefined;
      assumed = false;
      if (!isNews || useStore.getState().revision !== revision) return;
      const forgets = state.status === 'failed' && lacksConversion(state.error);
      setHeard((before) => ({
        question,
        state,
        good: state.status === 'ready' ? { value: state.value, subject } : forgets ? undefined : before?.good,
      }));
    });
  });
  useEffect(() => (question === null ? undefined : listen(question)), [question, lane]);
  if (!asking && heard) setHeard(undefined);

  const state = heard?.question === question ? heard.state : WORKING;
  const value = asking && heard?.good?.subject === subject ? heard.good.value : undefined;
  return {
    value,
    stale: value !== undefined && state.status !== 'ready',
    fresh: state.status === 'ready' ? value : undefined,
    status: asking ? state.status : 'idle',
    progress: state.status === 'working' ? state.progress : undefined,
    error: state.status === 'failed' ? state.error : undefined,
    cancel: () => lane.cancel(),
    retry: () => lane.retry(),
  };
}
