import { create } from 'zustand';
import { setPreferences, useStore } from './store.ts';
import type { PanelId } from './panels.ts';

export const usePresenting = create<boolean>(() => false);

let closedPanel: PanelId | null = null;

/** Large type needs room, so the Result panel, which is open unbidden, steps aside until the end. */
export function present(on: boolean): void {
  const { panel } = useStore.getState().preferences;
  if (on && panel === 'result') setPreferences({ panel: null });
  if (!on && panel === null) setPreferences({ panel: closedPanel });
  closedPanel = on && panel === 'result' ? panel : null;
  document.documentElement.toggleAttribute('data-presenting', on);
  usePresenting.setState(on, true);
}
