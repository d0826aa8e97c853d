import { useStore } from '../../../core/store.ts';
import { openText } from '../../../core/text.ts';
import { openStoredPanel } from '../../../core/panels.ts';
import { readLink, writeLink } from './link.ts';

/** Throws a `LinkError`. */
export function openLink(fragment: string): void {
  const { text, name, settings, view, panel } = readLink(fragment);
  openText(text, name, { settings, view });
  openStoredPanel(panel);
}

/** The fragment for what is on screen. Throws a `LinkError`. */
export function linkToOpenDocument(): string {
  const state = useStore.getState();
  return writeLink({ ...state, panel: state.preferences.panel });
}
