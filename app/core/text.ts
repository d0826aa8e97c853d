import { applyEdits as edited, type TextEdit } from '../../engine/formats/diagnostics.ts';
import { difference } from '../../engine/formats/edits/difference.ts';
import { OPENING_EXAMPLE } from './opening-example.ts';
import { DEFAULT_SETTINGS, useStore, type EngineSettings } from './store.ts';
import { DEFAULT_VIEW, type ViewSettings } from './view.ts';

/** The editor, once it has loaded. It keeps the undo history, and reports each change to `setText`. */
export interface TextOwner {
  edit(edits: readonly TextEdit[], joinLastStep: boolean): void;
  reset(text: string): void;
  step(direction: 'undo' | 'redo'): void;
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

export const isBlank = (text: string) => !/\S/.test(text);

/** For the editor only. Everything else changes the text through `applyEdits` or `openText`. */
export function setText(text: string): void {
  const { text: before, revision, cleared, settings, name } = useStore.getState();
  if (text === before) return;
  const change = { text, revision: revision + 1, cleared: cleared + Number(isBlank(text)), hover: null };
  const isExample = name === OPENING_EXAMPLE.name;
  const isGuided = Object.keys(settings.parseOptions).length > 0;
  // What the example is called, and how one text is to be read, say nothing of another that replaces it.
  if ((isExample || isGuided) && isReplaced(before, text)) {
    useStore.setState({
      ...change,
      name: isExample ? 'Untitled' : name,
      settings: { ...settings, parseOptions: {} },
    });
  } else useStore.setState(change);
}

function isReplaced(before: string, after: string): boolean {
  const { start, end } = difference(before, after);
  return end - start > before.length / 2;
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

/** Edits that only keep the text consistent, and so belong to the undo step that called for them. */
export function amendText(edits: readonly TextEdit[]): void {
  if (owner) owner.edit(edits, true);
  else setText(edited(useStore.getState().text, edits));
}

export function undo(): void {
  if (owner) return owner.step('undo');
  const earlier = earlierTexts.pop();
  if (earlier !== undefined) setText(earlier);
}

export function redo(): void {
  owner?.step('redo');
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
    insistedOn: null,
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
