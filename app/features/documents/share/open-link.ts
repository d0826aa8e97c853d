import { isPanel } from '../../../core/storage/preferences.ts';
import { setPreferences, useStore } from '../../../core/store.ts';
import { openText } from '../../../core/text.ts';
import { readLink, writeLink } from './link.ts';

/** Throws a `LinkError`. */
export function openLink(fragment: string): void {
  const { text, name, settings, view, panel } = readLink(fragment);
  openText(text, name, { settings, view });
  if (isPanel(panel)) setPreferences({ panel });
}

/** The fragment for what is on screen. Throws a `LinkError`. */
export function linkToOpenDocument(): string {
  const state = useStore.getState();
  return writeLink({ ...state, panel: state.preferences.panel });
}
