import { create } from 'zustand';
import type { NamedOrder } from '../../../engine/convert/trace.ts';
import type { PrimalPivot } from '../../../engine/lp/walk/primal.ts';
import { useStore } from '../../core/store.ts';
import { HOME_CAMERA, recentred, type Camera } from '../../core/camera.ts';
import { followTopics } from '../../core/panels.ts';
import type { Plan, SimplexRule } from './worker/step.ts';

/** What the user has chosen. Each algorithm's own choices outlast a visit to another. */
export interface Setup {
  readonly algorithm: Plan['algorithm'];
  readonly order: NamedOrder;
  readonly rule: SimplexRule;
  readonly variables: readonly number[] | null;
}

interface Walkthrough extends Setup {
  readonly choices: readonly PrimalPivot[];
  readonly index: number;
  /** The step that the worker was last asked for. It follows `index` one answer at a time. */
  readonly asked: number;
  readonly playing: boolean;
  readonly camera: Camera;
}

const BEGINNING = { index: 0, asked: 0, playing: false, choices: [] };

export const useWalkthrough = create<Walkthrough>(() => ({
  algorithm: 'conversion',
  order: 'min-index',
  rule: 'dantzig',
  variables: null,
  camera: HOME_CAMERA,
  ...BEGINNING,
}));

/** Starts again from the first step. */
export function restart(change: Partial<Setup> = {}): void {
  useWalkthrough.setState(({ camera }) => ({ ...change, ...BEGINNING, camera: recentred(camera) }));
}

useStore.subscribe((now, before) => {
  if (now.opened !== before.opened) restart({ variables: null });
  // The steps are the same in any arithmetic, and in fractions or decimals.
  else if (now.text !== before.text || now.settings.parseOptions !== before.settings.parseOptions)
    useWalkthrough.setState(BEGINNING);
});

export const ALGORITHMS = ['conversion', 'simplex', 'elimination'] as const;

followTopics('steps', (topic) => {
  const algorithm = ALGORITHMS.find((name) => name === topic);
  if (algorithm) restart({ algorithm, rule: 'dantzig' });
});

export function planOf({ algorithm, order, rule, choices, variables }: Walkthrough): Plan {
  if (algorithm === 'conversion') return { algorithm, order };
  return algorithm === 'simplex' ? { algorithm, rule, choices } : { algorithm, variables };
}

export function goTo(index: number, count: number): void {
  useWalkthrough.setState({ index: Math.max(0, Math.min(index, count - 1)), playing: false });
}

export function move(steps: number, count: number): void {
  goTo(useWalkthrough.getState().index + steps, count);
}

/** Playing from the last step begins again. */
export function togglePlay(count: number): void {
  useWalkthrough.setState(({ playing, index }) =>
    playing || count < 2 ? { playing: false } : { playing: true, index: index + 1 < count ? index + 1 : 0 },
  );
}

/** The student's pivot in the dictionary of step `at`, in place of any that followed. */
export function choosePivot(at: number, pivot: PrimalPivot): void {
  useWalkthrough.setState(({ choices }) => ({
    choices: [...choices.slice(0, at), pivot],
    index: at + 1,
    asked: at + 1,
    playing: false,
  }));
}
