// The main path through the built site, in the two browser engines that the browser tests leave out.
/* global document, MutationObserver */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { after, test } from 'node:test';
import { expect as base } from '@playwright/test';
import { startFirefox } from './firefox.js';
import { startWebKit } from './webkit.js';

// Tests never measure time; these only end one that hangs.
const expect = base.configure({ timeout: 60_000 });
const LIMITS = { timeout: 240_000 };

const DIET = 'min 0.6 oats + 0.35 milk\noats >= 3.3\nmilk >= 0.9';
const OPTIMUM = 'Minimum 2.295 at oats = 3.3, milk = 0.9';
const HEADLINE = '[aria-label=Polyhedron]';

const server = spawn(process.execPath, ['dist/cli/facetry.js', 'serve', '--port', '0'], {
  stdio: ['ignore', 'pipe', 'inherit'],
});
after(() => server.kill());
const [address] = /http\S+/.exec(String(await once(server.stdout, 'data')));

function actionsIn(browser) {
  const textOf = (selector) =>
    browser.run(
      (selector) => document.querySelector(selector)?.textContent.replace(/\s+/g, ' ') ?? '',
      selector,
    );
  const has = (selector) => browser.run((selector) => document.querySelector(selector) !== null, selector);
  const centreOf = ([selector, text]) => {
    const element = [...document.querySelectorAll(selector)].find(({ textContent }) =>
      textContent.includes(text),
    );
    const box = element?.getBoundingClientRect();
    return box ? [box.x + box.width / 2, box.y + box.height / 2].map(Math.round) : null;
  };
  async function click(selector, text = '') {
    await expect.poll(() => browser.run(centreOf, [selector, text])).not.toBeNull();
    await browser.click(...(await browser.run(centreOf, [selector, text])));
  }
  return {
    click,
    expectText: (selector, text) => expect.poll(() => textOf(selector)).toContain(text),
    expectElement: (selector) => expect.poll(() => has(selector), { message: selector }).toBe(true),
    async replaceText(text) {
      await click('.monaco-editor');
      await browser.pressWithControl('a');
      await browser.type(text);
    },
  };
}

/** Opens the page on its solid, types a model, and finds it again after a reload. */
async function walkThrough(browser) {
  const { expectText, expectElement, replaceText } = actionsIn(browser);
  await browser.open(address);
  await expectText(HEADLINE, '24 vertices and 14 facets');
  await expectElement('[data-painter=webgl] canvas');
  await replaceText(DIET);
  await expectText(HEADLINE, OPTIMUM);
  await expectText('[data-testid=scene][data-status=ready] [data-painter]', 'oats');
  await expectElement('[data-testid=save-status][data-status=saved]');
  await browser.reload();
  await expectText(HEADLINE, OPTIMUM);
  await expectText('.view-lines', 'milk >= 0.9');
}

test('Firefox answers, draws and keeps a document', LIMITS, async (t) => {
  const browser = await startFirefox();
  t.after(browser.stop);
  await walkThrough(browser);
});

test('WebKit answers, draws, keeps a document and copies a long export', LIMITS, async (t) => {
  const browser = await startWebKit();
  t.after(browser.stop);
  await walkThrough(browser);

  const { click, expectText, expectElement, replaceText } = actionsIn(browser);
  await replaceText('0 <= x_i <= 1 for i = 1..10');
  await expectText(HEADLINE, '1,024 vertices');
  await click('header button', 'Export');
  await expectText('dialog pre', '1024 11');
  await expectElement('html[data-working=false]');
  // The button says how it went only for a moment, so that is kept. A key pressed before then would cancel the copy.
  await browser.run(() => {
    const button = document.querySelector('dialog button[aria-live]');
    const keep = () => (button.dataset.said ??= button.textContent);
    new MutationObserver(keep).observe(button, { subtree: true, childList: true, characterData: true });
  });
  await click('dialog button:enabled', 'Copy');
  await expectElement('dialog button[data-said=Copied]');
  // A page may not read the clipboard here, so the text is pasted into a field.
  await browser.run(
    () => void document.querySelector('dialog').appendChild(document.createElement('textarea')).focus(),
  );
  const paste = async () => {
    await browser.pressWithControl('a');
    await browser.pressWithControl('v');
    return browser.run(() => document.querySelector('dialog textarea').value);
  };
  await expect
    .poll(paste)
    .toMatch(/^\* variables: .*\nV-representation\nbegin\n1024 11 \w+\n(?:1(?: [01]){10}\n){1024}end\n$/);
});
