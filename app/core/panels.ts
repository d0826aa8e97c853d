import { setPreferences, useStore } from './store.ts';

export const PANEL_IDS = ['result', 'diagnose', 'optimize', 'combinatorics', 'build', 'steps'] as const;

export type PanelId = (typeof PANEL_IDS)[number];

/** Somewhere to take the user: a panel, and perhaps a section, diagram or tool in it. */
export interface Place {
  readonly panel: PanelId;
  readonly topic?: string;
}

/** The panel ids of earlier releases, which links and browsers still hold, and where their content is. */
const FORMER_PANELS = new Map<unknown, Place>([
  ['rows', { panel: 'diagnose', topic: 'rows' }],
  ['interior', { panel: 'diagnose', topic: 'interior' }],
  ['faces', { panel: 'diagnose', topic: 'restricted-face' }],
  ['lp', { panel: 'optimize' }],
  ['graph', { panel: 'combinatorics', topic: 'graph' }],
  ['families', { panel: 'combinatorics', topic: 'families' }],
  ['volume', { panel: 'result', topic: 'volume' }],
  ['projection', { panel: 'build', topic: 'eliminate' }],
]);
const FORMER_SETTINGS_PANEL = 'arithmetic';

/** Null leaves the room to the picture. */
export function openPanel(panel: PanelId | null, topic?: string): void {
  useStore.setState({ visit: panel && topic ? { panel, topic } : null });
  setPreferences({ panel });
}

export function openSettings(settingsOpen = true): void {
  useStore.setState({ settingsOpen });
}

/** For an id from a link or from storage. An unknown one changes nothing. */
export function openStoredPanel(id: unknown): void {
  if (id === null) return openPanel(null);
  if (id === FORMER_SETTINGS_PANEL) return openSettings();
  const current = PANEL_IDS.find((panel) => panel === id);
  const place = current ? { panel: current } : FORMER_PANELS.get(id);
  if (place) openPanel(place.panel, place.topic);
}

/** Calls `take` with each topic that is asked of a panel, and at once with one that was asked before it loaded. */
export function followTopics(panel: PanelId, take: (topic: string) => void): void {
  const follow = (visit: Place | null) => visit?.panel === panel && visit.topic && take(visit.topic);
  follow(useStore.getState().visit);
  useStore.subscribe(({ visit }, before) => visit !== before.visit && follow(visit));
}

/** A new object each time that this topic is asked for; null while it is not. */
export function useVisit(topic: string | undefined): Place | null {
  return useStore(({ visit }) => (topic !== undefined && visit?.topic === topic ? visit : null));
}
