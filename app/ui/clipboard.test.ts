import { afterEach, expect, test, vi } from 'vitest';
import { copyText } from './clipboard.ts';

afterEach(() => vi.unstubAllGlobals());

/** A clipboard that, like WebKit's, accepts a write only until the click's handler returns. */
async function copyInClick(text, { takesPromises = true, allowsLateWrites = false } = {}) {
  let [inClick, held] = [true, 'before'];
  const permit = () => {
    if (!inClick && !allowsLateWrites) throw new Error('NotAllowedError');
  };
  function Item(parts) {
    return { parts };
  }
  vi.stubGlobal('ClipboardItem', takesPromises ? Item : undefined);
  vi.stubGlobal('navigator', {
    clipboard: {
      async write([{ parts }]) {
        permit();
        held = await (await parts['text/plain']).text();
      },
      async writeText(text) {
        permit();
        held = await Promise.resolve(text);
      },
    },
  });
  const outcome = copyText(text);
  inClick = false;
  return [await outcome, held];
}

test('a text is copied whether it is at hand or comes after the click', async () => {
  expect(await copyInClick('now')).toEqual(['copied', 'now']);
  expect(await copyInClick(Promise.resolve('later'))).toEqual(['copied', 'later']);
});

test('a browser that takes no promise is asked again, and may refuse', async () => {
  const later = Promise.resolve('later');
  expect(await copyInClick(later, { takesPromises: false, allowsLateWrites: true })).toEqual([
    'copied',
    'later',
  ]);
  expect(await copyInClick(later, { takesPromises: false })).toEqual(['refused', 'before']);
});

test('a text that never comes leaves the clipboard alone', async () => {
  expect(await copyInClick(Promise.resolve(undefined))).toEqual(['nothing', 'before']);
});
