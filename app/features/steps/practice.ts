import { create } from 'zustand';
import type { PracticeOptions } from '../../../engine/lp/walk/practice.ts';
import { currentDraft } from '../../core/storage/autosave.ts';
import type { Draft } from '../../core/storage/draft.ts';
import { openDocument } from '../../core/storage/library.ts';
import { useStore } from '../../core/store.ts';
import { openText } from '../../core/text.ts';
import { request } from '../../core/transport/client.ts';
import { restart, useWalkthrough, type Setup } from './state.ts';

/** What the user left in order to practise. */
interface Left {
  readonly draft: Draft;
  readonly setup: Pick<Setup, 'method' | 'rule'>;
}

interface Practice {
  readonly options: PracticeOptions;
  /** Present while the open document is a practice problem. */
  readonly left?: Left;
}

export const MAX_SEED = 999_999;

export const usePractice = create<Practice>(() => ({
  options: { seed: 1, start: 'feasible', variables: 2 },
}));

useStore.subscribe(
  (now, before) => now.opened !== before.opened && usePractice.setState({ left: undefined }),
);

export function setPractice(change: Partial<PracticeOptions>): void {
  usePractice.setState(({ options }) => ({ options: { ...options, ...change } }));
}

/** A problem opens as a document of its own, so the user's text is not touched. */
export async function startPractice(): Promise<void> {
  const { options } = usePractice.getState();
  const text = await request('steps.practice', options);
  if (text === undefined) return;
  const { method, rule } = useWalkthrough.getState();
  const left = usePractice.getState().left ?? { draft: currentDraft(), setup: { method, rule } };
  openText(text, `Practice problem ${options.seed}`);
  usePractice.setState({ left });
  const isDual = options.start === 'dual' && options.outcome !== 'unbounded';
  restart({
    algorithm: 'simplex',
    rule: 'student',
    method: isDual ? 'dual' : method === 'big-m' ? method : 'two-phase',
  });
}

export function nextProblem(): Promise<void> {
  setPractice({ seed: (usePractice.getState().options.seed % MAX_SEED) + 1 });
  return startPractice();
}

export async function endPractice({ draft, setup }: Left): Promise<void> {
  const { text, name, settings, view } = draft.contents;
  const reopen = () => openText(text, name, { settings, view });
  // A text that was only looked at is in no list, and one that was may have been deleted since.
  if (draft.kept) await openDocument(draft.id).catch(reopen);
  else reopen();
  restart(setup);
}
