import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import { createServer, type RequestListener, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, join } from 'node:path';
import sirv from 'sirv';
import { readBytes } from './input.ts';
import { causeOf, Exit, EXIT, type Io } from './io.ts';

export interface ServeOptions {
  /** The folder of the built site. */
  readonly site: string;
  readonly file?: string;
  readonly port: number;
  /** Whether a busy port gives way to the next. */
  readonly movesOn: boolean;
}

interface ServedFile {
  readonly name: string;
  readonly read: () => Promise<Uint8Array>;
}

const LOOPBACK = '127.0.0.1';
/** Any other Host is a foreign page whose name was pointed at this machine. The port differs behind a tunnel. */
const OWN_HOST = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/i;
const PORTS_TO_TRY = 100;

export async function serve(options: ServeOptions, io: Io): Promise<{ server: Server; address: string }> {
  const file = options.file === undefined ? undefined : await servedFile(options.file, io);
  if (!existsSync(join(options.site, 'index.html'))) {
    throw new Exit(EXIT.badInput, 'The workbench is not built. Run "npm run build".');
  }
  const server = createServer(handler(options.site, file));
  await listen(server, options);
  const { port } = server.address() as AddressInfo;
  return { server, address: `http://${LOOPBACK}:${port}/${file ? '?open=served' : ''}` };
}

/** A regular file is read afresh for each request; a pipe can be read only once. */
async function servedFile(path: string, io: Io): Promise<ServedFile> {
  const bytes = await readBytes(path, io);
  const rereads = path !== '-' && statSync(path).isFile();
  return {
    name: path === '-' ? 'standard input' : basename(path),
    read: () => (rereads ? readBytes(path, io) : Promise.resolve(bytes)),
  };
}

function handler(site: string, file: ServedFile | undefined): RequestListener {
  // sirv lists the folder once, and answers only for what was in that list.
  const assets = sirv(site, {
    etag: true,
    setHeaders: (response) => response.setHeader('Cache-Control', 'no-cache'),
  });
  return (request, response) => {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (!OWN_HOST.test(request.headers.host ?? ''))
      refuse(response, 403, 'Facetry answers only at 127.0.0.1 and localhost.');
    else if (request.method !== 'GET' && request.method !== 'HEAD') {
      refuse(response.setHeader('Allow', 'GET, HEAD'), 405, 'Facetry only serves files.');
    } else if (file && request.url?.split('?')[0] === '/served-file') void sendFile(file, response);
    else assets(request, response, () => refuse(response, 404, 'Not found.'));
  };
}

async function sendFile({ name, read }: ServedFile, response: ServerResponse): Promise<void> {
  try {
    const bytes = await read();
    response.writeHead(200, {
      'Content-Type': 'application/octet-stream',
      'Content-Length': bytes.length,
      'Cache-Control': 'no-store',
      'Cross-Origin-Resource-Policy': 'same-origin',
      'X-Facetry-Name': encodeURIComponent(name),
    });
    response.end(bytes);
  } catch {
    refuse(response, 404, 'The file can no longer be read.');
  }
}

function refuse(response: ServerResponse, status: number, message: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${message}\n`);
}

/** The browser keeps documents by port, so the nearest free one is likelier than a random one to have the user's. */
async function listen(server: Server, { port, movesOn }: ServeOptions): Promise<void> {
  for (let attempt = 0; ; attempt++) {
    try {
      await once(server.listen(attempt < PORTS_TO_TRY ? port + attempt : 0, LOOPBACK), 'listening');
      return;
    } catch (error) {
      if (movesOn && attempt < PORTS_TO_TRY) continue;
      throw new Exit(
        EXIT.badInput,
        `Cannot use port ${port}: ${causeOf(error)}. Choose another with --port.`,
      );
    }
  }
}
