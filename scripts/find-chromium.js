import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
/** The same engine without a browser around it. A new page costs it less than half as much. */
const HEADLESS_SHELL = 'chromium-headless-shell';

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The browser named by FACETRY_CHROMIUM, else one on PATH, else Playwright's own; undefined if there is none. */
export function findChromium({ preferShell = false } = {}) {
  const chosen = process.env.FACETRY_CHROMIUM;
  if (chosen && !isExecutable(chosen)) throw new Error(`FACETRY_CHROMIUM names no program: ${chosen}`);
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const names = preferShell ? [HEADLESS_SHELL, ...NAMES] : [...NAMES, HEADLESS_SHELL];
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return chosen || [...onPath, chromium.executablePath()].find(isExecutable);
}
