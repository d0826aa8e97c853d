import fc from 'fast-check';
import { expect, test } from 'vitest';
import { create } from 'zustand';
import {
  keepStoreInLinks,
  readIndex,
  readList,
  readOneOf,
  readRecord,
  restoreLinkState,
  writeLinkState,
} from './link-state.ts';
import { openText } from './text.ts';

const INITIAL = { rule: 'first', pivots: [], playing: false };

function feature(name) {
  const store = create(() => INITIAL);
  const pivots = readList(readRecord({ line: readIndex }));
  keepStoreInLinks(name, store, { rule: readOneOf(['first', 'last']), pivots });
  return store;
}

test('a link holds only what was changed, and puts the rest back as it began', () => {
  const store = feature('early');
  store.setState({ rule: 'last', playing: true });
  expect(writeLinkState()).toEqual({ early: { rule: 'last' } });
  restoreLinkState({ early: { pivots: [{ line: 2, more: 1 }] } });
  expect(store.getState()).toEqual({ rule: 'first', pivots: [{ line: 2 }], playing: true });
});

test('a feature that loads after the link finds its part, unless another document has been opened', () => {
  const state = { late: { rule: 'last' }, later: { rule: 'last' } };
  restoreLinkState(state);
  expect(feature('late').getState().rule).toBe('last');
  expect(writeLinkState()).toEqual(state);
  openText('x <= 1', 'Other');
  expect(feature('later').getState().rule).toBe('first');
});

test('a damaged field takes its initial value', () => {
  const store = feature('any');
  const damaged = fc.jsonValue().filter((json) => json !== 'last');
  fc.assert(
    fc.property(damaged, (json) => {
      for (const any of [json, { rule: json, pivots: [{ line: 1 }, { line: -1 }, json], playing: true }]) {
        restoreLinkState({ any });
        expect(store.getState()).toEqual(INITIAL);
      }
    }),
    { seed: 1 },
  );
});
