import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { serve } from './server.ts';

const folder = mkdtempSync(join(tmpdir(), 'facetry-'));
const site = join(folder, 'site');
mkdirSync(site);
writeFileSync(join(site, 'index.html'), 'the page');
writeFileSync(join(folder, 'private.txt'), 'not for the browser');
afterAll(() => rmSync(folder, { recursive: true }));

async function start(options = {}) {
  const { server, address } = await serve({ site, port: 0, movesOn: false, ...options });
  onTestFinished(() => server.close());
  const { port, address: host } = server.address();
  const get = async (path, more = {}) => {
    const [response] = await once(request({ host, port, path, agent: false, ...more }).end(), 'response');
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  };
  return { address, host, port, get };
}

describe('the server', () => {
  it('serves the site on loopback', async () => {
    const { address, host, port, get } = await start();
    expect([host, address]).toEqual(['127.0.0.1', `http://127.0.0.1:${port}/`]);
    expect(await get('/?open=served')).toMatchObject({ status: 200, body: 'the page' });
  });

  it('serves the named file with its name', async () => {
    const { address, get } = await start({
      file: { name: 'cône 1.ine', read: async () => Buffer.from('x <= 1') },
    });
    expect(address).toMatch(/\/\?open=served$/);
    expect(await get('/served-file')).toMatchObject({
      body: 'x <= 1',
      headers: { 'x-facetry-name': 'c%C3%B4ne%201.ine' },
    });
  });

  it('serves nothing else', async () => {
    const { get } = await start();
    for (const path of ['/served-file', '/private.txt', '/../private.txt', '/%2e%2e/private.txt', '/%']) {
      expect((await get(path)).status).toBe(404);
    }
    expect((await get('/', { method: 'POST' })).status).toBe(405);
  });

  it('answers only to its own host names', async () => {
    const { get, port } = await start();
    expect((await get('/', { headers: { host: `localhost:${port}` } })).status).toBe(200);
    expect((await get('/', { headers: { host: `localhost.example.invalid:${port}` } })).status).toBe(403);
  });

  it('leaves a busy port only when it may', async () => {
    const { port } = await start();
    await expect(start({ port })).rejects.toMatchObject({ code: 'EADDRINUSE' });
    expect((await start({ port, movesOn: true })).port).toBeGreaterThan(port);
  });
});
