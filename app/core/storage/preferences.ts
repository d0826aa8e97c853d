import { setPreferences, useStore } from '../store.ts';
import { openStoredPanel } from '../panels.ts';
import { fieldsOf, oneOf } from './contents.ts';
import { browserNotes } from './notes.ts';

const KEY = 'preferences';

/** The choices that go with the user and not with a document. */
export function keepPreferences(): void {
  const { panel, resultAs, hints, keepSizeLine } = fieldsOf(browserNotes.read(KEY));
  const usual = useStore.getState().preferences;
  setPreferences({
    resultAs: oneOf(['readable', 'polyhedra'], resultAs) ?? usual.resultAs,
    hints: typeof hints === 'boolean' ? hints : usual.hints,
    keepSizeLine: typeof keepSizeLine === 'boolean' ? keepSizeLine : usual.keepSizeLine,
  });
  useStore.subscribe(({ preferences }, before) => {
    if (preferences === before.preferences) return;
    const { panel, resultAs, hints, keepSizeLine } = preferences;
    browserNotes.write(KEY, { panel, resultAs, hints, keepSizeLine });
  });
  openStoredPanel(panel);
}
