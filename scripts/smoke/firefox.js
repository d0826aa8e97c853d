import { execSync } from 'node:child_process';
import { firefox } from '@playwright/test';

/** The system's own Firefox, over WebDriver BiDi. It has WebGL only with a display. */
export async function startFirefox() {
  const executablePath = execSync('command -v firefox-esr', { encoding: 'utf8' }).trim();
  const browser = await firefox.launch({ channel: 'moz-firefox', executablePath, headless: false });
  // Firefox has no command to emulate media features.
  const noEmulation = { colorScheme: null, reducedMotion: null, forcedColors: null, contrast: null };
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, ...noEmulation });
  return {
    open: (address) => page.goto(address),
    reload: () => page.reload(),
    run: (script, argument) => page.evaluate(script, argument),
    click: (x, y) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    pressWithControl: (key) => page.keyboard.press(`Control+${key}`),
    stop: () => browser.close(),
  };
}
