import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect } from '@playwright/test';

const CONTROL = '\uE009';
const ENTER = '\uE007';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

const down = (value) => ({ type: 'keyDown', value });
const up = (value) => ({ type: 'keyUp', value });

/** WebKitGTK's MiniBrowser, over classic WebDriver. */
export async function startWebKit() {
  const port = await freePort();
  const driver = spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], { stdio: 'ignore' });
  process.once('exit', () => driver.kill());
  driver.unref();
  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  await expect(() => send('GET', '/status')).toPass({ timeout: 60_000 });
  const { sessionId } = await send('POST', '/session', { capabilities: {} });
  const post = (path, body = {}) => send('POST', `/session/${sessionId}/${path}`, body);
  const keys = (actions) => post('actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  await post('window/rect', { width: 1280, height: 800 });
  return {
    open: (url) => post('url', { url }),
    reload: () => post('refresh'),
    run: (script, argument = null) =>
      post('execute/sync', { script: `return (${script})(...arguments)`, args: [argument] }),
    click(x, y) {
      const actions = [
        { type: 'pointerMove', x, y },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ];
      return post('actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
    },
    type: (text) => keys([...text.replaceAll('\n', ENTER)].flatMap((key) => [down(key), up(key)])),
    pressWithControl: (key) => keys([down(CONTROL), down(key), up(key), up(CONTROL)]),
    stop: () => send('DELETE', `/session/${sessionId}`).finally(() => driver.kill()),
  };
}
