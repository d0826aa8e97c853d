import { expect, test, vi } from 'vitest';
import { useStore } from '../store.ts';
import { keepPreferences } from './preferences.ts';

test.each([
  ['result', 'result', undefined],
  ['rows', 'diagnose', 'rows'],
  ['lp', 'optimize', undefined],
  ['interior', 'diagnose', 'interior'],
  ['faces', 'diagnose', 'restricted-face'],
  ['graph', 'combinatorics', 'graph'],
  ['volume', 'result', 'volume'],
  ['projection', 'build', 'eliminate'],
  ['build', 'build', undefined],
  ['steps', 'steps', undefined],
  ['families', 'combinatorics', 'families'],
  ['arithmetic', null, undefined],
])('the stored panel "%s" of the first release opens %s', (stored, panel, topic) => {
  const initial = useStore.getInitialState();
  useStore.setState({ ...initial, preferences: { ...initial.preferences, panel: null } });
  const items = { 'facetry.preferences': JSON.stringify({ panel: stored }) };
  vi.stubGlobal('window', { localStorage: { getItem: (key) => items[key], setItem: () => undefined } });
  keepPreferences();
  const { preferences, visit, settingsOpen } = useStore.getState();
  expect([preferences.panel, visit?.topic, settingsOpen]).toEqual([panel, topic, stored === 'arithmetic']);
});
