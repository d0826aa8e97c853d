import { create } from 'zustand';
import { useStore, type State } from '../store.ts';
import { lanes } from '../transport/client.ts';
import { checksum } from './checksum.ts';
import { browserNotes } from './notes.ts';

/*
 * While the engine works on a text, a mark for that text lies in storage. The mark is taken away when the work
 * ends, or is left before it has lasted long. So one that is found later means a hang, a cancelled run or a
 * tab that died, whether the text comes back from the list, a link or a file.
 */
const MARK = 'unfinished.';
const HUNG_AFTER_MS = 5000;
/** Showing an answer may be what hangs, so the mark outlasts the work a little. */
const SETTLE_MS = 300;
const MAX_MARKS = 100;
const SAMPLED_CHARACTERS = 50_000;

/** Whether the engine waits for the user's word before it starts on the open document. */
export const usePaused = create<boolean>(() => false);

const allLanes = Object.values(lanes);
export const isWorking = () => allLanes.some(({ status }) => status === 'working');
/** Follows `isWorking`, a microtask behind. */
export const useWorking = create<boolean>(() => false);

let mark: { key: string; since: number; hung: boolean } | undefined;
let due = false;
let settling: ReturnType<typeof setTimeout> | undefined;

function keyOf({ text, settings }: State): string {
  const ends = text.length > 2 * SAMPLED_CHARACTERS;
  const sample = ends ? text.slice(0, SAMPLED_CHARACTERS) + text.slice(-SAMPLED_CHARACTERS) : text;
  return `${MARK}${text.length}.${checksum(sample + settings.arithmetic.kind + settings.order)}`;
}

function removeMark(): void {
  if (mark) browserNotes.remove(mark.key);
  mark = undefined;
}

function leaveText(): void {
  const lasted = mark && settling === undefined && Date.now() - mark.since > HUNG_AFTER_MS;
  if (mark?.hung || lasted) mark = undefined;
  else removeMark();
}

function followLanes(): void {
  const working = isWorking();
  useWorking.setState(working, true);
  if (usePaused.getState()) return working ? runEngine() : undefined;
  const hung = allLanes.some(({ status }) => status === 'halted');
  if (!working && !hung) {
    if (mark) mark.hung = false;
    settling ??= setTimeout(removeMark, SETTLE_MS);
    return;
  }
  clearTimeout(settling);
  settling = undefined;
  if (mark?.hung === hung) return;
  mark = { key: keyOf(useStore.getState()), since: Date.now(), hung };
  browserNotes.write(mark.key, mark.since - (hung ? HUNG_AFTER_MS : 0));
}

export function runEngine(): void {
  usePaused.setState(false, true);
  for (const lane of allLanes) lane.retry();
}

function hasHung(state: State): boolean {
  const since = browserNotes.read(keyOf(state));
  if (typeof since !== 'number') return false;
  // A young mark is that of another tab at work, unless this one has just come back from a crash.
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return Date.now() - since >= HUNG_AFTER_MS || (state.opened === 1 && navigation?.type === 'reload');
}

function dropOldestMarks(): void {
  const marks = browserNotes.keys(MARK).map((key) => ({ key, since: Number(browserNotes.read(key)) }));
  marks.sort((a, b) => b.since - a.since);
  for (const { key } of marks.slice(MAX_MARKS)) browserNotes.remove(key);
}

/** Lanes hear of a new text one after another, and are looked at when all have. */
function followLanesSoon(): void {
  if (due) return;
  due = true;
  queueMicrotask(() => {
    due = false;
    followLanes();
  });
}

function listenToLanes(listener: (() => void) | undefined): void {
  for (const lane of allLanes) lane.onChange = listener;
}

export function watchForHangs(): void {
  dropOldestMarks();
  listenToLanes(followLanesSoon);
  useStore.subscribe((state, before) => {
    if (state.revision === before.revision) return;
    leaveText();
    const paused = state.opened !== before.opened && hasHung(state);
    if (paused) for (const lane of allLanes) lane.pause();
    usePaused.setState(paused, true);
  });
  addEventListener('pagehide', () => {
    listenToLanes(undefined);
    leaveText();
  });
  addEventListener('pageshow', () => listenToLanes(followLanesSoon));
}
