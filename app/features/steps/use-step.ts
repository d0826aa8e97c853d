import { useEffect } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { setSpotlight } from '../../core/spotlight.ts';
import type { Obstacle, Step } from './worker/step.ts';
import { useAnswer, type Answer } from '../../core/transport/use-answer.ts';
import { planOf, useWalkthrough } from './state.ts';

/** How long a step stays while playing. A long trace goes faster. */
const PAUSE_MS = { short: 1800, long: 600 };
const LONG_TRACE = 60;

export interface Showing {
  readonly answer: Answer<Step | Obstacle>;
  readonly step?: Step;
  readonly obstacle?: Obstacle['obstacle'];
}

/** The step on show. The panel and the picture share the one query. */
export function useStep(): Showing {
  const plan = useWalkthrough(useShallow(planOf));
  const index = useWalkthrough((state) => state.asked);
  const answer = useAnswer('steps.at', { plan, index });
  const { value } = answer;
  return value && 'obstacle' in value ? { answer, obstacle: value.obstacle } : { answer, step: value };
}

/**
 * Moves the walk-through along, and lights its rows. A question that is withdrawn costs the worker its trace,
 * so a scrubber that runs ahead waits for each answer before it asks for the latest step.
 */
export function useProgress({ answer: { status }, step }: Showing): void {
  const { index, asked, playing } = useWalkthrough(
    useShallow(({ index, asked, playing }) => ({ index, asked, playing })),
  );
  useEffect(() => {
    if (status !== 'working' && asked !== index) useWalkthrough.setState({ asked: index });
  }, [status, asked, index]);

  const count = status === 'ready' && step?.index === index ? step.count : undefined;
  useEffect(() => {
    if (!playing || count === undefined) return undefined;
    if (index + 1 >= count) return useWalkthrough.setState({ playing: false });
    const pause = count > LONG_TRACE ? PAUSE_MS.long : PAUSE_MS.short;
    const timer = setTimeout(() => useWalkthrough.setState({ index: index + 1 }), pause);
    return () => clearTimeout(timer);
  }, [playing, count, index]);

  const lit = status === 'ready' || status === 'working' ? step : undefined;
  useEffect(() => {
    setSpotlight(lit);
    return () => setSpotlight();
  }, [lit]);
  useEffect(() => () => useWalkthrough.setState({ playing: false }), []);
}
