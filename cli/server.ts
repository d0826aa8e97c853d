import { once } from 'node:events';
import { createServer, type RequestListener, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

export interface ServeOptions {
  /** The folder of the built site. */
  readonly site: string;
  readonly file?: ServedFile;
  readonly port: number;
  /** Whether a busy port gives way to the next. */
  readonly movesOn: boolean;
}

export interface ServedFile {
  readonly name: string;
  readonly read: () => Promise<Uint8Array>;
}

const LOOPBACK = '127.0.0.1';
/** Any other Host is a foreign page whose name was pointed at this machine. The port differs behind a tunnel. */
const OWN_HOST = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/i;
const PORTS_TO_TRY = 100;

export async function serve(options: ServeOptions): Promise<{ server: Server; address: string }> {
  const server = createServer(handler(options.site, options.file));
  await listen(server, options);
  const { port } = server.address() as AddressInfo;
  return { server, address: `http://${LOOPBACK}:${port}/${options.file ? '?open=served' : ''}` };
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
      if (!movesOn || attempt === PORTS_TO_TRY) throw error;
    }
  }
}
