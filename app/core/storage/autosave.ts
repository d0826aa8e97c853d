import { create } from 'zustand';
import { announce } from '../../ui/messages.ts';
import { useStore, type State } from '../store.ts';
import { openText } from '../text.ts';
import { contentsOf, readName } from './contents.ts';
import { Draft } from './draft.ts';
import { hearOtherTabs, tellOtherTabs, type News } from './tabs.ts';

const SAVE_AFTER_MS = 150;
/** A long text takes the main thread a while to hand over, so it is saved less often. */
const CHARACTERS_PER_EXTRA_MS = 10_000;

export interface Keeping {
  /** Of the open document. It is in the list unless the status is `untouched`. */
  readonly id: string;
  readonly status: 'untouched' | 'saving' | 'saved' | 'failed';
  /** Why some text, of this document or another, is not saved. */
  readonly problem?: string;
  /** Grows whenever the list may have changed. */
  readonly changes: number;
}

let current = new Draft(contentsOf(useStore.getState()));
/** The open draft, and any others that are not saved yet. */
const drafts = new Set([current]);
let reopening: Draft | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let queue = Promise.resolve();

export const useKeeping = create<Keeping>(() => ({ id: current.id, status: 'untouched', changes: 0 }));

export const currentDraft = () => current;
export const keptDrafts = () => [...drafts].filter(({ kept }) => kept);

function publish(problem = useKeeping.getState().problem): void {
  for (const draft of drafts) {
    if (draft === current || !draft.isSaved) continue;
    draft.release();
    drafts.delete(draft);
  }
  if (![...drafts].some(({ hasUnsavedText }) => hasUnsavedText)) problem = undefined;
  const unsaved = problem ? 'failed' : 'saving';
  const status = !current.kept ? 'untouched' : current.hasUnsavedText ? unsaved : 'saved';
  useKeeping.setState({ id: current.id, status, problem });
}

/** Tells the list, here and in the other tabs. */
export function report(news: News): void {
  tellOtherTabs(news);
  follow(news);
}

function follow(news: News): void {
  for (const draft of keptDrafts().filter(({ id }) => id === news.id)) {
    if (news.kind === 'renamed') draft.contents = { ...draft.contents, name: readName(news.name) };
    // Unsaved text outlives a deletion, and brings the document back.
    if (news.kind === 'deleted' && !draft.hasUnsavedText) {
      draft.forget();
      const text = `“${draft.contents.name}” was deleted in another tab. It is saved again if you change it here.`;
      if (draft === current) announce(text, 'warning');
    }
  }
  if (current.contents.name !== useStore.getState().name) useStore.setState({ name: current.contents.name });
  useKeeping.setState(({ changes }) => ({ changes: changes + 1 }));
  publish();
}

function announceProblem(problem: string): void {
  announce(`Not saved. ${problem} You can keep working; export the text to keep it.`, 'danger');
}

async function save(draft: Draft): Promise<void> {
  const { hasUnsavedText } = draft;
  try {
    const outcome = await draft.save();
    if (outcome === 'copied') {
      announce(`Another tab has this document, so your changes are saved as “${draft.contents.name}”.`);
    }
    if (hasUnsavedText) report({ kind: 'saved', id: draft.id });
    else publish();
  } catch (error) {
    if (!hasUnsavedText) return publish();
    const problem = (error as Error).message;
    if (!useKeeping.getState().problem) announceProblem(problem);
    publish(problem);
  }
}

/** Runs after every save that has begun, and before any other. */
export function inTurn<T>(work: () => Promise<T>): Promise<T> {
  const result = queue.then(work);
  queue = result.then(
    () => undefined,
    () => undefined,
  );
  return result;
}

/** Never rejects: a failure shows in `useKeeping`. */
export function saveNow(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  return inTurn(async () => {
    for (const draft of [...drafts]) if (!draft.isSaved) await save(draft);
  });
}

function saveSoon(): void {
  const delay = SAVE_AFTER_MS + current.contents.text.length / CHARACTERS_PER_EXTRA_MS;
  timer ??= setTimeout(() => void saveNow(), delay);
}

/** A camera that is moving is saved when it stops, unless some text is waiting too. */
function waitForRest(): void {
  if ([...drafts].some((draft) => (draft === current ? draft.hasUnsavedText : !draft.isSaved))) return;
  clearTimeout(timer);
  timer = undefined;
}

/** Puts the open document in the list although nobody has changed it. */
export function keepOpenDocument(): void {
  if (current.kept) return;
  current.changeText();
  publish();
  saveSoon();
}

/** For the user who asks to save. */
export function saveAndSay(): void {
  keepOpenDocument();
  void saveNow().then(() => {
    const { problem } = useKeeping.getState();
    if (problem) announceProblem(problem);
    else announce('Saved in this browser, as every change is. Export gives you a file.', 'success');
  });
}

export function addDraft(draft: Draft): void {
  drafts.add(draft);
  saveSoon();
}

export function openDraft(draft: Draft): void {
  const { text, name, settings, view } = draft.contents;
  reopening = draft;
  openText(text, name, { settings, view });
}

function noteChange(state: State, before: State): void {
  if (state.opened !== before.opened) {
    current = reopening ?? new Draft(contentsOf(state));
    reopening = undefined;
    drafts.add(current);
  } else if (state.text !== before.text) current.changeText();
  else if (state.settings !== before.settings || state.view !== before.view) current.changeSetup();
  else if (state.name === before.name) return;
  // A copy is named here first, and the store hears of it when it has been saved.
  const renamed = state.opened !== before.opened || state.name !== before.name;
  current.contents = { ...contentsOf(state), name: renamed ? state.name : current.contents.name };
  publish();
  if (state.view.camera !== before.view.camera) waitForRest();
  if (!current.isSaved) saveSoon();
}

/** Returns whether every text would survive the end of this tab. */
function prepareToClose(): boolean {
  const safe = [...drafts].map((draft) => draft.leaveForRescue()).every(Boolean);
  void saveNow();
  return safe;
}

/** Returns whether the page may be reloaded without loss. */
export async function saveBeforeLeaving(): Promise<boolean> {
  await saveNow();
  return prepareToClose();
}

export function startAutosave(): void {
  useStore.subscribe(noteChange);
  hearOtherTabs(follow);
  // A phone ends a hidden tab without any further event.
  document.addEventListener('visibilitychange', () => document.hidden && prepareToClose());
  addEventListener('pagehide', prepareToClose);
  addEventListener('beforeunload', (event) => prepareToClose() || event.preventDefault());
  Draft.rescued().forEach(addDraft);
}
