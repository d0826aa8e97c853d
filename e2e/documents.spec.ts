import { MEANING, RESCUED, STORED } from '../app/core/storage/testing/frozen.ts';
import { CUBE, ENDLESS } from './inputs.ts';
import { expect, test, type Tab } from './keeping.ts';

test.use({ webgl: false });

const SQUARE = '0 <= x <= 5\n0 <= y <= 5';

test('a reload just after a keystroke keeps the text, the view and the panel, and shows no other text first', async ({
  workbench,
  page,
}) => {
  await workbench.paste(CUBE);
  await workbench.idle();
  await page.getByRole('button', { name: 'Show in the picture' }).click();
  await page.getByRole('menuitemcheckbox', { name: 'Vertex graph' }).click();
  await workbench.openPanel('Result');
  await workbench.editor.getByRole('textbox').first().press('ControlOrMeta+End');
  await page.addInitScript(() => {
    new MutationObserver(() => {
      if (document.body?.textContent.includes('Truncated')) console.error('The example was shown.');
    }).observe(document, { childList: true, subtree: true });
  });
  await page.keyboard.type('7');
  await page.reload();
  await expect(workbench.panel).toContainText('17');
  await workbench.expectText(`${CUBE}7`);
  await page.getByRole('button', { name: 'Show in the picture' }).click();
  await expect(page.getByRole('menuitemcheckbox', { name: 'Vertex graph' })).toBeChecked();
});

test('text that had no time to be saved when its tab closed is there at the next visit', async ({
  openTab,
}) => {
  const tab = await openTab();
  await tab.write(CUBE);
  await tab.page.evaluate(() => {
    IDBDatabase.prototype.transaction = () => ({ objectStore: () => ({ get: () => new Promise(() => {}) }) });
  });
  await tab.field.fill(SQUARE);
  await tab.page.close({ runBeforeUnload: true });
  await expect.poll(() => tab.page.isClosed()).toBe(true);
  const next = await openTab();
  await expect(next.field).toHaveValue(SQUARE);
  await next.expectDocuments(['Untitled', '0 <= x <= 5']);
});

test('a browser killed before it wrote its Web Storage opens the text that was saved last', async ({
  openTab,
  context,
}) => {
  await context.addInitScript(() => {
    navigator.storage.persist = async () => Boolean((window['asked'] = (window['asked'] ?? 0) + 1));
  });
  const tab = await openTab();
  const asked = () => tab.page.evaluate(() => window['asked']);
  const webStorage = () => tab.page.evaluate(() => [{ ...localStorage }, { ...sessionStorage }]);
  /** Comes back to the same tab, as a restored session does, with Web Storage as it was some time before. */
  const revive = async (flushed: object[]) => {
    await tab.page.goto('./icon.svg');
    await tab.page.evaluate((flushed) => {
      [localStorage, sessionStorage].forEach((storage, place) => {
        storage.clear();
        Object.assign(storage, flushed[place]);
      });
    }, flushed);
    await tab.page.goto('./');
  };
  await tab.idle();
  const withExample = await webStorage();
  expect(await asked()).toBeUndefined();
  await tab.write(SQUARE);
  await tab.write(CUBE);
  expect(await asked()).toBe(1);
  await revive(withExample);
  await expect(tab.field).toHaveValue(CUBE);

  const [withCube] = await webStorage();
  await tab.button('Documents').click();
  await tab.button('New').click();
  await tab.write(SQUARE);
  await revive([withCube, {}]);
  await expect(tab.field).toHaveValue(SQUARE);
  await revive([{}, {}]);
  await expect(tab.field).toHaveValue(SQUARE);

  // A document that was opened since, although not changed, is still the one to come back to.
  await tab.button('Documents').click();
  await tab.dialog.getByText('0 <= z <= 1').click();
  await expect(tab.field).toHaveValue(CUBE);
  await revive([(await webStorage())[0], {}]);
  await expect(tab.field).toHaveValue(CUBE);
});

test('the list holds only what was changed, and renames, duplicates and deletes', async ({ openTab }) => {
  const tab = await openTab();
  const { page } = tab;
  await tab.expectDocuments();
  await tab.write(CUBE);
  await tab.rename('<b>Cube</b>');
  await tab.button('Documents').click();
  await tab.button('New').click();
  await expect(tab.field).toHaveValue('');
  await tab.expectDocuments(['<b>Cube</b>', '0 <= z <= 1']);
  await tab.write(SQUARE);

  await tab.button('Documents').click();
  await tab.button('Duplicate <b>Cube</b>').click();
  await tab.button('Rename <b>Cube</b> (copy)').click();
  await page.keyboard.type('Box\n');
  await expect(tab.button('Rename Box')).toBeFocused();
  await tab.button('Delete Box').click();
  await tab.expectAccessible('dialog');
  await page.keyboard.press('Enter');
  await tab.button('Delete Untitled').click();
  await tab.button('Delete').click();
  await expect(tab.field).toHaveValue('');
  await expect(tab.dialog.locator('li strong')).toHaveText(['Box', '<b>Cube</b>']);
  await tab.closeDialog();
  await page.reload();
  await tab.expectDocuments(['Box', '0 <= z <= 1'], ['<b>Cube</b>', '0 <= z <= 1']);
  await tab.openDocument('Box');
  await expect(tab.field).toHaveValue(CUBE);
});

for (const locks of [true, false]) {
  test(`two tabs on one document keep both texts, ${locks ? 'with' : 'without'} Web Locks`, async ({
    openTab,
    context,
  }) => {
    if (!locks) await context.addInitScript(() => delete Navigator.prototype.locks);
    const first = await openTab();
    await first.write(CUBE);
    const second = await openTab();
    await expect(second.field).toHaveValue(CUBE);
    await second.write('x <= 2');
    await first.write('x <= 1');
    const [owner, other] = locks ? [first, second] : [second, first];
    await expect(other.name).toHaveText('Untitled (copy)');
    await expect(owner.name).toHaveText('Untitled');
    for (const { page } of [first, second]) await page.reload();
    await expect(first.field).toHaveValue('x <= 1');
    await expect(second.field).toHaveValue('x <= 2');
  });
}

test('a document follows a renaming in another tab, and outlives its deletion there', async ({ openTab }) => {
  const first = await openTab();
  await first.write(CUBE);
  const second = await openTab();
  await second.rename('Cube');
  await expect(first.name).toHaveText('Cube');
  await second.button('Documents').click();
  await second.button('Delete Cube').click();
  await second.button('Delete').click();
  await first.expectAnnounced('deleted in another tab');
  await expect(first.field).toHaveValue(CUBE);
  await first.write(SQUARE);
  await expect(second.dialog.getByRole('listitem')).toContainText('0 <= x <= 5');
});

test('files open by picker and by drop, each as a document of its own', async ({ openTab }) => {
  const tab = await openTab();
  const { page } = tab;
  await tab.write(CUBE);
  const pick = async (name: string, buffer: Buffer, byKey = false) => {
    const choosing = page.waitForEvent('filechooser');
    await tab.button('Documents').click();
    await (byKey ? page.keyboard.press('ControlOrMeta+o') : tab.button('Open a file…').click());
    await (await choosing).setFiles({ name, buffer, mimeType: '' });
  };
  const drop = async (name: string, text: string, repeats = 1) => {
    const dataTransfer = await page.evaluateHandle(
      ([name, text, repeats]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File(Array(repeats).fill(new Blob([text])), name));
        return transfer;
      },
      [name, text, repeats] as const,
    );
    await tab.field.dispatchEvent('dragenter', { dataTransfer });
    await expect(page.getByText('Drop to open')).toBeVisible();
    await tab.field.dispatchEvent('drop', { dataTransfer });
  };

  await pick('wide.txt', Buffer.from('\ufeff0 ≤ x ≤ 2\r\n', 'utf16le'), true);
  await expect(tab.field).toHaveValue('0 ≤ x ≤ 2\n');
  await pick('old.ext', Buffer.from('* Größe\nH-representation\nbegin\n1 2 integer\n3 -1\nend\n', 'latin1'));
  await tab.expectAnnounced('read as Latin-1');
  await expect(tab.field).toHaveValue(/Größe/);
  await expect(tab.editor).toContainText(/\.ext/);
  await drop('wide.txt', '0 ≤ x ≤ 2\n');
  await expect(tab.name).toHaveText('wide.txt');
  await drop('sheet.xlsx', 'PK\x03\x04\0\0\0\0');
  await expect(tab.messages).toContainText('“sheet.xlsx” was not opened. It is not a text file.');
  await drop('huge.ine', ' '.repeat(1e6), 101);
  await expect(tab.messages).toContainText('size limit of 100 MB');
  await tab.expectDocuments(['old.ext', '3 -1'], ['wide.txt', '0 ≤ x ≤ 2'], ['Untitled', '0 <= z <= 1']);
});

test('with storage full, the page says so, holds every text and saves when there is room', async ({
  openTab,
}) => {
  const tab = await openTab();
  await tab.page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
    window['mend'] = () => void (IDBObjectStore.prototype.put = put);
  });
  await tab.field.fill(CUBE);
  await expect(tab.messages).toContainText('storage is full');
  await expect(tab.sentence).toContainText('8 vertices');
  await tab.button('Documents').click();
  await expect(tab.dialog.getByRole('listitem')).toContainText('Not saved');
  await tab.button('New').click();
  await tab.openDocument('Untitled');
  await expect(tab.field).toHaveValue(CUBE);
  await tab.page.evaluate(() => window['mend']());
  await tab.button('Not saved').click();
  await tab.expectStatus('saved');
  await expect((await openTab()).field).toHaveValue(CUBE);
});

test('with all storage blocked, the page works, says so and asks before it closes', async ({
  openTab,
  context,
}) => {
  await context.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('', 'SecurityError');
        },
      });
    }
  });
  const tab = await openTab();
  await tab.field.click();
  await tab.field.fill(CUBE);
  await expect(tab.messages).toContainText('storage is blocked');
  await expect(tab.sentence).toContainText('8 vertices');
  const asking = tab.page.waitForEvent('dialog');
  await tab.page.close({ runBeforeUnload: true });
  await (await asking).dismiss();
  await tab.button('Export').click();
  await expect(tab.dialog.getByLabel('Preview')).toHaveText(CUBE);
});

test('what version 1 stored opens, and a record of a later version is left alone', async ({
  page,
  openTab,
}) => {
  await page.goto('./icon.svg');
  await page.evaluate(
    ([{ record, text }, rescued]) =>
      new Promise((resolve) => {
        localStorage.setItem(rescued.key, rescued.value);
        localStorage.setItem('facetry.open', JSON.stringify({ id: record.id }));
        const request = indexedDB.open('facetry', 1);
        request.onupgradeneeded = () => {
          const documents = request.result.createObjectStore('documents', { keyPath: 'id' });
          documents.put(record);
          documents.put({ version: 2, id: 'later', name: 'From next year' });
          request.result.createObjectStore('texts').put(text, record.id);
        };
        request.onsuccess = () => resolve(request.result.close());
      }),
    [STORED, RESCUED] as const,
  );
  const tab = await openTab();
  await expect(tab.field).toHaveValue(MEANING.text);
  await expect(tab.sentence).toContainText('4 vertices');
  await expect(tab.button('Floating point, tolerance 1e-6')).toBeVisible();
  await tab.openDocument('From next year');
  await expect(tab.dialog.getByRole('alert')).toContainText('saved by a newer version');
  await tab.dialog.getByText('Last words').click();
  await expect(tab.field).toHaveValue('0 <= x <= 7\n');
});

async function expectPaused(tab: Tab) {
  await expect(tab.button('Run')).toBeVisible();
  await expect(tab.field).toHaveValue(ENDLESS);
  // Those of the page before the reload may be reported closed a little later.
  await expect.poll(() => tab.page.workers()).toEqual([]);
}

async function insist(tab: Tab) {
  await tab.button('Convert anyway').first().click();
  await expect(tab.button('Cancel').first()).toBeVisible();
}

test('a text that hung the engine comes back with the engine paused', async ({ openTab }) => {
  const tab = await openTab();
  await tab.write(ENDLESS);
  await insist(tab);
  await tab.page.clock.setSystemTime(Date.now() + 60_000);
  await tab.page.reload();
  await expectPaused(tab);
  await tab.button('Run').click();
  await insist(tab);
  await tab.page
    .getByRole('region', { name: 'Polyhedron' })
    .getByRole('button', { name: 'Cancel' })
    .first()
    .click();
  await tab.page.reload();
  await expectPaused(tab);
  await tab.write(CUBE);
  await expect(tab.sentence).toContainText('8 vertices');
  await tab.idle();
  await tab.page.reload();
  await expect(tab.sentence).toContainText('8 vertices');
});

test('so does a text whose tab died without warning', async ({ openTab, context }) => {
  await context.addInitScript(() =>
    addEventListener('pagehide', (event) => event.stopImmediatePropagation()),
  );
  const tab = await openTab();
  await tab.write(ENDLESS);
  await insist(tab);
  await tab.page.reload();
  await expectPaused(tab);
});
