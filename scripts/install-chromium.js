// Makes sure that the browser tests have a Chromium: one that is there, Playwright's own, or Debian's.
import { spawnSync } from 'node:child_process';
import { findChromium } from './find-chromium.js';

const asRoot = process.getuid?.() === 0 ? '' : 'sudo ';
const fromDebian = (name) => ({
  command: `${asRoot}apt-get update && ${asRoot}env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends ${name}`,
});
const INSTALLERS = [
  { command: 'npx playwright install --no-shell chromium', timeout: 180_000 },
  fromDebian('chromium-headless-shell'),
  fromDebian('chromium'),
];

/** A downloaded browser may be present and still lack the system libraries it needs. */
function hasWorkingChromium() {
  const path = findChromium({ preferShell: true });
  return path !== undefined && (process.platform !== 'linux' || spawnSync(path, ['--version']).status === 0);
}

for (const { command, timeout } of INSTALLERS) {
  if (hasWorkingChromium()) process.exit(0);
  console.log(`The browser tests need Chromium. Trying: ${command}`);
  spawnSync(command, { stdio: 'inherit', shell: true, timeout });
}

if (!hasWorkingChromium()) {
  console.error('Could not install Chromium. Put one on PATH, or set FACETRY_CHROMIUM to its path.');
  process.exit(1);
}
