import { expect, test } from 'vitest';
import { LINK, STEP_LINK } from '../core/storage/testing/frozen.ts';
import { useStore } from '../core/store.ts';
import { choose, useChoices } from '../features/construct/choices.ts';
import { readLink } from '../features/documents/share/link.ts';
import { linkToOpenDocument, openLink } from '../features/documents/share/open-link.ts';
import { useChoice } from '../features/faces/choice.ts';
import '../features/steps/link.ts';
import { useWalkthrough } from '../features/steps/state.ts';

test('a released link opens every feature at its choices', () => {
  useWalkthrough.setState({ method: 'big-m' });
  openLink(STEP_LINK);
  expect(useWalkthrough.getState()).toMatchObject({
    ...{
      algorithm: 'simplex',
      method: 'two-phase',
      rule: 'student',
      layout: 'dictionary',
      index: 2,
      asked: 2,
    },
    choices: [
      { line: 1, column: 1 },
      { line: 2, column: 0 },
    ],
  });
  expect(useStore.getState().selection).toEqual({ kind: 'input', row: 2 });
  expect(useChoice.getState().diagram).toBe('lattice');
  expect(useChoices.getState()).toMatchObject({ tool: 'sum', typed: '0 <= x <= 1' });
});

test('a link holds the same again, but no second polyhedron that is out of sight', () => {
  const { state } = openLink(STEP_LINK);
  choose({ saved: { id: '1', name: 'Exam', text: 'x <= 1' } });
  expect(readLink(linkToOpenDocument()).state).toEqual({ ...state, build: { tool: 'sum' } });
});

test('a link with no choices leaves the reader’s own, and starts at the first step', () => {
  openLink(STEP_LINK);
  openLink(LINK);
  expect(useWalkthrough.getState()).toMatchObject({ layout: 'dictionary', index: 0, choices: [] });
  expect(useStore.getState().selection).toBeNull();
});
