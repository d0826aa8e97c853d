import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../store.ts';
import { DEFAULT_VIEW } from '../view.ts';
import { readContents, writeContents } from './contents.ts';

const stored = (contents) => readContents(JSON.parse(JSON.stringify(writeContents(contents))));
const CONTENTS = { name: 'A', text: 'x >= 0', settings: DEFAULT_SETTINGS, view: DEFAULT_VIEW };

test('every switch of the view is kept with a document', () => {
  const switches = Object.entries(DEFAULT_VIEW).filter(([, value]) => typeof value === 'boolean');
  const view = { ...DEFAULT_VIEW, ...Object.fromEntries(switches.map(([name, value]) => [name, !value])) };
  expect(stored({ ...CONTENTS, view }).view).toEqual(view);
});

test('so is the choice of fractions or decimals', () => {
  const settings = { ...DEFAULT_SETTINGS, numbers: 'decimals' };
  expect(stored({ ...CONTENTS, settings }).settings).toEqual(settings);
});
