import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import sirv from 'sirv';
import { CUBE } from './inputs.ts';
import { expect, Tab, test as base } from './keeping.ts';

const PATH = '/course/week 3/facetry/';

/** A plain static host, with a copy of the site deep in its folders. */
const test = base.extend<{ host: { address: string; site: string; stop: () => void } }>({
  serviceWorkers: 'allow',
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
  host: async ({}, use) => {
    const root = mkdtempSync(join(tmpdir(), 'facetry-host-'));
    const site = join(root, PATH);
    cpSync('dist/site', site, { recursive: true });
    const server = createServer(sirv(root, { dev: true })).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const stop = () => server.close().closeAllConnections();
    const { port } = server.address() as AddressInfo;
    await use({ address: encodeURI(`http://127.0.0.1:${port}${PATH}`), site, stop });
    stop();
    rmSync(root, { recursive: true });
  },
});

const controlled = (page: Page) =>
  expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');

test('under a sub-path the site asks nothing of any other place, and works offline after one visit', async ({
  host,
  context,
  page,
}) => {
  const requests: string[] = [];
  context.on('request', (request) => requests.push(request.url()));
  writeFileSync(join(host.site, 'served-file'), '0 <= x <= 9');
  const tab = new Tab(page);
  await tab.open(host.address);
  await controlled(page);
  await tab.open(`${host.address}?open=served`);
  await expect(tab.row('point (9)')).toBeVisible();

  host.stop();
  await context.setOffline(true);
  await tab.paste(`${CUBE}\nx <`);
  await expect(tab.editor.locator('.squiggly-error')).toBeVisible();
  await page.keyboard.type('= 1/2');
  await page.reload();
  await expect(tab.row('point (1/2, 1, 1)')).toBeVisible();
  await tab.openPanel('Result');
  await expect(tab.panel).toContainText('1/2');
  await tab.idle();
  await tab.button('Export').click();
  await tab.dialog.getByRole('radio', { name: 'Picture' }).check();
  await Promise.all([page.waitForEvent('download'), tab.button('PNG image').click()]);
  expect(await tab.shared('Link')).toContain(`${host.address}#link=`);
  expect(tab.errors).toEqual([]);

  await tab.open(`${host.address}?open=served`);
  await expect(tab.messages).toContainText('The server does not answer');
  expect(requests.length).toBeGreaterThan(50);
  expect(requests.filter((url) => !url.startsWith(host.address) && !/^(?:blob|data):/.test(url))).toEqual([]);
});

test('the content security policy allows no other origin and no inline script', async ({ openTab }) => {
  const { page, errors } = await openTab();
  const policy = await page.locator('meta[http-equiv=Content-Security-Policy]').getAttribute('content');
  expect(policy).toContain("default-src 'none'");
  const sources = String(policy)
    .split('; ')
    .flatMap((directive) => directive.split(' ').slice(1));
  expect(sources.filter((source) => !/^'[\w-]+'$|^(?:data|blob):$/.test(source))).toEqual([]);
  const ran = await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
    return 'ran' in window;
  });
  expect(ran).toBe(false);
  await expect.poll(() => errors.length).toBe(1);
  expect(errors.pop()).toContain('script-src');
});

/** As a new build does: a chunk changes its name, and the old one leaves the server. */
function publishNewVersion(site: string) {
  const assets = join(site, 'assets');
  for (const file of ['sw.js', 'index.html', ...readdirSync(assets).map((name) => `assets/${name}`)]) {
    if (!/\.(?:js|html)$/.test(file)) continue;
    const text = readFileSync(join(site, file), 'utf8')
      .replaceAll(/(FacesPanel|index)-(?=[\w-]{8}\.js)/g, '$1-new')
      .replace(/("?url"?:"index\.html","?revision"?:")/, '$1new')
      .replace('<html lang="en">', '<html lang="en" data-version="new">');
    writeFileSync(join(site, file), text);
  }
  // Every chunk that names a renamed one has changed too.
  for (const name of readdirSync(assets).filter((name) => /^(?:FacesPanel|index)-.*\.js$/.test(name))) {
    renameSync(join(assets, name), join(assets, name.replace('-', '-new')));
  }
  const worker = readFileSync(join(site, 'sw.js'), 'utf8');
  writeFileSync(
    join(site, 'sw.js'),
    worker.replaceAll(/revision"?:null/g, (field) => field.replace('null', '"new"')),
  );
}

test('an update waits for open tabs, which keep their chunks and their text', async ({
  host,
  context,
  page,
}) => {
  const tab = new Tab(page);
  await tab.open(host.address);
  await controlled(page);
  await tab.paste(CUBE);
  const other = new Tab(await context.newPage());
  await other.open(host.address);
  publishNewVersion(host.site);
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));

  await tab.button('Update to the new version').click();
  await tab.expectAnnounced('Close your other Facetry tabs');
  await other.openPanel('Faces');
  await expect(other.panel).toContainText('f-vector');
  await other.page.close();
  await tab.paste(`${CUBE}3`);
  await tab.button('Update to the new version').click();
  await expect(page.locator('html')).toHaveAttribute('data-version', 'new');
  await tab.openPanel('Result');
  await expect(tab.panel).toContainText('13');
  expect([...tab.errors, ...other.errors]).toEqual([]);
});
