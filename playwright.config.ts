import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/find-chromium.js';

const port = Number(process.env.FACETRY_TEST_PORT ?? 4310);

export default defineConfig({
  testDir: 'e2e',
  // A test spends much of its time waiting for the page. Each worker has its own browser, and so its own clipboard.
  workers: 2,
  fullyParallel: true,
  // Tests never measure time; these only end one that hangs.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1440, height: 900 },
    launchOptions: { executablePath: findChromium({ preferShell: true }) },
    // Only the offline test wants the whole site cached.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
  },
  webServer: {
    command: `node dist/cli/facetry.js serve --port ${port}`,
    url: `http://127.0.0.1:${port}/`,
  },
});
