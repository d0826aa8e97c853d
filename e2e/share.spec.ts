import { readFile } from 'node:fs/promises';
import { LINK, MEANING } from '../app/core/storage/testing/frozen.ts';
import { CUBE } from './inputs.ts';
import { expect, Tab, test, withoutHeavyParts } from './keeping.ts';

test('a link takes the text and the view to another browser, where changes outlive a reload', async ({
  openTab,
  openElsewhere,
}) => {
  const text = `# <img src="x"> größer\n${CUBE}`;
  const author = await openTab();
  await author.write(text);
  await author.rename('<i>Cube</i>');
  await author.openPanel('Faces');
  await author.idle();
  await author.button('Direction of view').click();
  await author.page.getByRole('menuitem', { name: 'From above' }).click();
  const link = await author.shared('Link');
  expect(new URL(link).search).toBe('');

  const reader = await openElsewhere(link);
  await expect(reader.field).toHaveValue(text);
  await expect(reader.name).toHaveText('<i>Cube</i>');
  await expect(reader.page.getByRole('tab', { name: 'Faces', selected: true })).toBeVisible();
  await expect(reader.page.getByTestId('scene')).toHaveAttribute('data-status', 'ready');
  expect(await reader.shared('Link')).toBe(link);
  await reader.expectDocuments();
  await expect(reader.page).toHaveURL(link);
  await reader.write(`${text}0`);
  await reader.page.reload();
  await expect(reader.field).toHaveValue(`${text}0`);
});

test('a link pasted into an open tab leaves its work alone, and a damaged one says what is wrong', async ({
  openTab,
}) => {
  const tab = await openTab();
  await tab.field.fill(CUBE);
  await tab.page.goto(`./${LINK}`);
  await expect(tab.field).toHaveValue(MEANING.text);
  await expect(tab.page.getByTestId('caption')).toContainText(/slice/i);
  await tab.openDocument('Untitled');
  await expect(tab.field).toHaveValue(CUBE);
  await expect(tab.page).toHaveURL('./');
  await tab.page.goto(`./${LINK.slice(0, -20)}`);
  await expect(tab.messages).toContainText('The link is damaged: its end is missing.');
  await tab.page.reload();
  await expect(tab.messages).toContainText('The link is damaged');
  await expect(tab.field).toHaveValue(CUBE);
  await tab.button('Share').click();
  await tab.expectAccessible('dialog');
});

test('an embedded page stores nothing, and opens in Facetry with the reader’s changes', async ({
  openElsewhere,
  context,
  page,
}) => {
  const author = await openElsewhere(`./${LINK}`);
  const code = await author.shared('Code');
  await author.page.close();
  await withoutHeavyParts(context);
  await page.route('**/notes.html', (route) => route.fulfill({ contentType: 'text/html', body: code }));
  await page.goto('./notes.html');
  const frame = page.frameLocator('iframe');
  await expect(frame.getByTestId('sentence')).toContainText('4 vertices');
  await expect(frame.getByRole('button', { name: 'Documents' })).toHaveCount(0);
  await frame.getByRole('region', { name: 'Text' }).getByRole('textbox').fill(CUBE);
  await expect(frame.getByTestId('sentence')).toContainText('8 vertices');
  expect(await context.storageState({ indexedDB: true })).toEqual({ cookies: [], origins: [] });
  const opening = context.waitForEvent('page');
  await frame.getByRole('link', { name: 'Open in Facetry' }).click();
  const tab = new Tab(await opening);
  await expect(tab.field).toHaveValue(CUBE);
  await tab.expectDocuments();
});

test('the Export dialog reaches the result, the input, set families, graphs and the picture', async ({
  openTab,
}) => {
  const tab = await openTab();
  const choose = (name: string | RegExp) => tab.dialog.getByRole('radio', { name }).first().check();
  const save = async (button: string) => {
    await tab.idle();
    const saving = tab.page.waitForEvent('download');
    await tab.button(button).click();
    const file = await saving;
    return `${file.suggestedFilename()}\n${await readFile(await file.path(), 'utf8')}`;
  };
  await tab.write('x >= 0\ny >= 0\n2x + 3y <= 1 # budget');
  await tab.rename('My model');
  await tab.idle();
  await tab.button('Export').click();
  expect(await save('Download .ext')).toMatch(/^my-model\.ext\nV-representation\n[^]*\n1 1\/2 0\n/);
  await tab.expectAccessible('dialog');
  await choose('LaTeX');
  expect(await save('Download .tex')).toMatch(/^my-model\.result\.tex\n[^]*frac\{1\}\{3\}/);
  await choose(/^Input/);
  expect(await save('Download .txt')).toContain('# budget');
  await choose('Polyhedra format');
  expect(await save('Download .ine')).toContain('\n1 -2 -3\n');
  await tab.dialog.getByRole('button', { name: 'Copy' }).click();
  await expect.poll(() => tab.clipboard()).toContain('\n1 -2 -3\n');
  await choose('Incidence');
  expect(await save('Download .ecd')).toContain('\n3 3\n1 2 : 1 2\n');
  await choose('Graphs');
  expect(await save('Download .dot')).toMatch(/label="point \(0, 1\/3\)"[^]*2 -- 3/);
  await choose('Picture');
  await expect(tab.button('STL for printing')).toBeDisabled();
  expect(await save('TikZ for LaTeX')).toContain('\\begin{tikzpicture}');
});
