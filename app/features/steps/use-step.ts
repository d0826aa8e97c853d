import { useEffect } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { usePresenting } from '../../core/presenting.ts';
import { setSpotlight } from '../../core/spotlight.ts';
import type { Obstacle, Plan, Step } from './worker/step.ts';
import { useAnswer, type Answer } from '../../core/transport/use-answer.ts';
import { useNarrow } from '../../ui/use-narrow.ts';
import './link.ts';
import { planOf, useWalkthrough } from './state.ts';

/** How long a step stays while playing. A long trace goes faster. */
const PAUSE_MS = { short: 1800, long: 600 };
const LONG_TRACE = 60;

export interface Showing {
  readonly answer: Answer<Step | Obstacle>;
  readonly step?: Step;
  readonly obstacle?: Obstacle['obstacle'];
}

/** The user's choice, or else the usual method for a program. Undefined until the text has been read. */
export function useAlgorithm(): Plan['algorithm'] | undefined {
  const chosen = useWalkthrough((state) => state.algorithm);
  const outline = useAnswer('text.outline', undefined).value;
  if (chosen !== null || !outline) return chosen ?? undefined;
  if (!outline.objective || outline.kind === 'V') return 'conversion';
  return outline.isRelaxation ? 'branch-and-bound' : 'simplex';
}

/** Above three dimensions the picture is only a shadow, and a phone has no room for both. */
export function useTableauOnStage(step?: Step): boolean {
  const chosen = useWalkthrough((state) => state.tableauOnStage);
  const narrow = useNarrow();
  const dimension = useAnswer('text.outline', undefined).value?.variables.length ?? 0;
  return (step?.tableau ?? step?.tree) !== undefined && (chosen ?? (narrow || dimension > 3));
}

/** On a projector the step's words stand beside the picture, which then has the whole height. */
export function usePlayerInPanel(): boolean {
  const narrow = useNarrow();
  return usePresenting() && !narrow;
}

/** The step on show. The panel and the picture share the one query. */
export function useStep(): Showing {
  const algorithm = useAlgorithm();
  const isUnreadable = useAnswer('text.outline', undefined).status === 'unreadable';
  const plan = useWalkthrough(useShallow((state) => planOf(state, algorithm ?? 'conversion')));
  const index = useWalkthrough((state) => state.asked);
  const hints = useWalkthrough((state) => state.hints);
  const answer = useAnswer('steps.at', algorithm || isUnreadable ? { plan, index, hints } : null);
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
