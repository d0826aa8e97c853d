import { expect, test } from 'vitest';
import { paneWidths } from './pane-widths.ts';

/** A screen of 1280 pixels, less the tabs. */
const LAPTOP = 75;

test('short lines and short answers leave the panes as they usually are', () => {
  expect(paneWidths(100, { text: 12, answers: 10 })).toEqual({ text: 31.5, answers: 24 });
  expect(paneWidths(100, { text: 12, answers: 0 })).toEqual({ text: 31.5, answers: 0 });
});

test('a pane gets the width that it wants, from the stage first and then from a pane with room to spare', () => {
  expect(paneWidths(LAPTOP, { text: 30, answers: 10 })).toEqual({ text: 30, answers: 18.5 });
  expect(paneWidths(LAPTOP, { text: 12, answers: 31 })).toEqual({ text: 20, answers: 31 });
});

test('whatever is wanted, the stage keeps its room and a wider wish never gives a narrower pane', () => {
  const wishes = [1, 20, 30, 45, 500];
  for (const total of [62, LAPTOP, 85, 150]) {
    for (const other of wishes) {
      const all = wishes.map((text) => paneWidths(total, { text, answers: other }));
      for (const { text, answers } of all) expect(total - text - answers).toBeGreaterThan(23.99);
      all.slice(1).forEach(({ text }, place) => expect(text).toBeGreaterThanOrEqual(all[place].text - 1e-9));
    }
  }
});

test('a stage that asks for room gets it, until the side panes are at their least', () => {
  const wanted = { text: 33, answers: 18.5 };
  const { text, answers } = paneWidths(76, wanted, 30);
  expect(76 - text - answers).toBeCloseTo(30);
  expect(paneWidths(76, wanted, 100)).toEqual({ text: 19, answers: 18.5 });
});
