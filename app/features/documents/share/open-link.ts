import {
  keepStoreInLinks,
  readIndex,
  readList,
  readOneOf,
  readRecord,
  restoreLinkState,
  writeLinkState,
  type Read,
} from '../../../core/link-state.ts';
import { openStoredPanel } from '../../../core/panels.ts';
import { useStore } from '../../../core/store.ts';
import type { Target } from '../../../core/target.ts';
import { openText } from '../../../core/text.ts';
import { readLink, writeLink, type Shared } from './link.ts';

const readRow = readRecord({ kind: readOneOf(['input', 'output']), row: readIndex });
const readFace = readRecord({
  kind: readOneOf(['face']),
  inputRows: readList(readIndex),
  outputRows: readList(readIndex),
});
const readTarget: Read<Target> = (json) => readRow(json) ?? readFace(json);

keepStoreInLinks('page', useStore, { selection: readTarget });

/** Throws a `LinkError`. */
export function openLink(fragment: string): Shared {
  const shared = readLink(fragment);
  const { text, name, settings, view, panel, state } = shared;
  openText(text, name, { settings, view });
  openStoredPanel(panel);
  if (state) restoreLinkState(state);
  return shared;
}

/** The fragment for what is on screen. Throws a `LinkError`. */
export function linkToOpenDocument(): string {
  const now = useStore.getState();
  return writeLink({ ...now, panel: now.preferences.panel, state: writeLinkState() });
}
