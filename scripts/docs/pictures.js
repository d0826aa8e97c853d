// Takes the screenshots of the README and the guide, from the built site.
//
//   node scripts/docs/pictures.js [NAME...]
import { join } from 'node:path';
import { openSite } from '../../bench/page-site.js';
import { FENCED_BLOCK, readPages, ROOT } from './pages.js';

/** Long enough for the editor's marks and the labels to follow the last answer. */
const SETTLE_MS = 1200;

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const openTab = (page, name) => page.getByRole('tab', { name, exact: true }).click();

async function stepTo(page, step) {
  const slider = page.getByRole('slider', { name: 'Step', exact: true });
  await slider.fill(String(step));
  await slider.blur();
  await page.locator(`[data-step="${step - 1}"]`).waitFor();
}

/** The first text that a page of the guide tells its reader to type. */
async function typeFrom(page, guide) {
  const [[, , , text]] = readPages().get(join('docs/guide', guide)).matchAll(FENCED_BLOCK);
  await page.getByRole('region', { name: 'Text', exact: true }).getByRole('textbox').first().focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press('ControlOrMeta+v');
}

const stage = (page) => page.getByRole('region', { name: 'Polyhedron', exact: true });

/** Each is an `example` of the gallery or the opening one, perhaps after some `act`, and perhaps only a `part`. */
const PICTURES = {
  workbench: {},
  'first-steps': { act: (page) => typeFrom(page, 'first-steps.md') },
  unbounded: { example: 'bowl', part: stage },
  schlegel: { example: '24-cell', part: stage },
  optimize: { act: (page) => typeFrom(page, 'optimizing.md').then(() => openTab(page, 'Optimize')) },
  conflict: { example: 'bakery-typo', height: 860 },
  faces: { example: 'cube' },
  polar: { example: 'octahedron' },
  simplex: {
    example: 'lp-one-optimum',
    act: (page) => openTab(page, 'Steps').then(() => stepTo(page, 3)),
  },
  'branch-and-bound': { example: 'branch-and-bound', act: (page) => stepTo(page, 3) },
  share: { example: 'diet', act: (page) => press(page, 'Share'), part: (page) => page.getByRole('dialog') },
};

async function settle(page) {
  await page.locator('html[data-working=false]').waitFor();
  await page.waitForTimeout(SETTLE_MS);
  await page.locator('html[data-working=false]').waitFor();
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PICTURES);
const site = await openSite();
try {
  for (const name of names) {
    const { example, act, height = 720, part = (page) => page } = PICTURES[name];
    const page = await site.newPage((context) => context.setDefaultTimeout(60_000), {
      address: example ? `?example=${example}` : '',
      viewport: { width: 1280, height },
    });
    await page.locator('.monaco-editor .view-lines').waitFor();
    if (act) await settle(page).then(() => act(page));
    await page.mouse.move(0, 0);
    await settle(page);
    await part(page).screenshot({ path: join(ROOT, 'docs/pictures', `${name}.png`) });
    await site.closePages();
  }
} finally {
  await site.close();
}
