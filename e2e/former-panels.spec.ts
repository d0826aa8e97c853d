import type { Locator } from '@playwright/test';
import { readContents, type Contents } from '../app/core/storage/contents.ts';
import { writeLink } from '../app/features/documents/share/link.ts';
import { expect, test, type Tab } from './keeping.ts';

const text = 'maximize x + 2y\n0 <= x <= 3\n0 <= y <= 5\nspare: x + y <= 9';

/** The panel ids of the first release, each with the tab that has its content now, and a sign of that content. */
const FORMER_PANELS: [id: string, home: string | null, find: (tab: Tab) => Locator][] = [
  ['rows', 'Diagnose', (tab) => tab.row('spare').getByText('redundant')],
  ['result', 'Result', ({ panel }) => panel.getByRole('option', { name: 'point (3, 5)' })],
  ['interior', 'Diagnose', ({ panel }) => panel.getByRole('term').getByText('Point', { exact: true })],
  ['lp', 'Optimize', ({ panel }) => panel.getByText('13', { exact: true })],
  ['faces', 'Diagnose', ({ panel }) => panel.getByLabel('spare tight')],
  ['graph', 'Faces', ({ panel }) => panel.getByLabel('Diagram', { exact: true })],
  ['volume', 'Result', ({ panel }) => panel.getByRole('definition').getByText('15', { exact: true })],
  ['families', 'Faces', ({ panel }) => panel.getByLabel('Family', { exact: true })],
  ['build', 'Build', ({ panel }) => panel.getByRole('button', { name: 'Polar dual' })],
  ['steps', 'Steps', ({ page }) => page.getByTestId('steps').getByRole('slider')],
  ['projection', 'Build', ({ panel }) => panel.getByRole('heading', { name: 'Eliminate variables' })],
  ['arithmetic', null, ({ dialog }) => dialog.getByRole('radio', { name: 'Floating point' })],
];

async function expectContent(tab: Tab, [id, home, find]: (typeof FORMER_PANELS)[number]) {
  if (home) await expect(tab.page.getByRole('tab', { selected: true }), id).toHaveText(home);
  await expect(find(tab).first(), id).toBeInViewport();
}

test('a link or a preference that names a former panel opens the same content in its new home', async ({
  openTab,
}) => {
  const linkTo = (panel?: string) => writeLink({ ...(readContents({ text }) as Contents), panel });
  const tab = await openTab();
  for (const former of FORMER_PANELS) {
    await tab.page.evaluate((fragment) => void (location.hash = fragment), linkTo(former[0]));
    await expectContent(tab, former);
  }

  // Preferences are read once, as the page loads. preferences.test.ts goes through all twelve.
  await tab.page.evaluate(() => localStorage.setItem('facetry.preferences', '{"panel":"faces"}'));
  await expectContent(await openTab(`./${linkTo()}`), FORMER_PANELS[4]);
});
