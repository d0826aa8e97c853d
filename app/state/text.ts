import { applyEdits as edited, type TextEdit } from '../../engine/formats/diagnostics.ts';
import { DEFAULT_SETTINGS, useStore, type EngineSettings } from './store.ts';
import { DEFAULT_VIEW, type ViewSettings } from './view.ts';

/** The editor, once it has loaded. It keeps the undo history, and reports each change to `setText`. */
export interface TextOwner {
  edit(edits: readonly TextEdit[], joinLastStep: boolean): void;
  reset(text: string): void;
}

let owner: TextOwner | undefined;
/** Until there is an owner: the text before each undo step, oldest first. */
let earlierTexts: string[] = [];
let lastGroup: { group: unknown; text: string } | undefined;

/** Returns the texts that undo should lead back through, oldest first. */
export function handOverText(editor: TextOwner): string[] {
  owner = editor;
  return earlierTexts.splice(0);
}

/** For the editor only. Everything else changes the text through `applyEdits` or `openText`. */
export function setText(text: string): void {
  const { text: before, revision } = useStore.getState();
  if (text !== before) useStore.setState({ text, revision: revision + 1, hover: null });
}

/**
 * Changes the text as one undo step. Offsets are those of the text as it is now.
 *
 * @param group successive calls with the same value, say an object made when a drag begins, share one step
 */
export function applyEdits(edits: readonly TextEdit[], group?: unknown): void {
  const before = useStore.getState().text;
  const text = edited(before, edits);
  if (text === before) return;
  const joinLastStep = group !== undefined && lastGroup?.group === group && lastGroup.text === before;
  lastGroup = { group, text };
  if (owner) return owner.edit(edits, joinLastStep);
  if (!joinLastStep) earlierTexts.push(before);
  setText(text);
}

/** The one edit that turns `before` into `after` and leaves their common start and end alone. */
export function difference(before: string, after: string): TextEdit {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  if (/[\ud800-\udbff]/.test(before.charAt(head - 1))) head--;
  if (/[\udc00-\udfff]/.test(before.charAt(before.length - tail))) tail--;
  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) };
}

/** Replaces the whole text as one undo step. */
export function replaceText(text: string, group?: unknown): void {
  applyEdits([difference(useStore.getState().text, text)], group);
}

export interface OpenOptions {
  readonly settings?: Partial<EngineSettings>;
  readonly view?: Partial<ViewSettings>;
}

/** Starts another document, with no undo history, selection or answers from the last. */
export function openText(raw: string, name: string, { settings, view }: OpenOptions = {}): void {
  const text = raw.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  earlierTexts = [];
  lastGroup = undefined;
  useStore.setState(({ revision, opened }) => ({
    name,
    text,
    settings: { ...DEFAULT_SETTINGS, ...settings },
    view: { ...DEFAULT_VIEW, ...view },
    revision: revision + 1,
    opened: opened + 1,
    hover: null,
    selection: null,
    probe: null,
    level: null,
  }));
  owner?.reset(text);
}
