// The server behind review and play. It answers only the user's own browser, on the address that it printed.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { bundledPath } from '../../formats/bundled.js';
import { InputError } from '../../formats/input-error.js';
import { CheckFailure } from '../../phone/check-failure.js';
import { markup } from './markup.js';
import { renderPage, type PageName } from './page.js';

/** Each is served as `POST /<name>`, with its one argument and its result in JSON. */
export type Calls = Record<string, (argument: never) => unknown>;

export interface LocalSite {
  readonly page: PageName;
  readonly title: string;
  readonly calls: Calls;
}

export interface LocalServer {
  /** With the token. */
  readonly url: string;
  close(): Promise<void>;
}

interface Reply {
  readonly status: number;
  readonly type: string;
  readonly body: string;
}

const LOOPBACK = '127.0.0.1';
const LONGEST_BODY = 1 << 20;
const HEADERS = {
  'Cache-Control': 'no-store',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'Content-Security-Policy':
    "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'",
};

/** Port 0 is any free one. */
export async function serveLocally(site: LocalSite, port = 0): Promise<LocalServer> {
  const token = randomBytes(16).toString('hex');
  // One call at a time: a phone cannot take a key in the middle of another action.
  let queue: Promise<unknown> = Promise.resolve();

  async function answer(request: IncomingMessage): Promise<Reply> {
    const [path, query] = (request.url ?? '').split('?');
    const refusal = refusalOf(request, new URLSearchParams(query).get('token') ?? '', token);
    if (refusal) return plain(403, refusal);
    if (request.method === 'GET') return pageFile(site, path, token);
    const name = path.slice(1);
    if (request.method !== 'POST' || !Object.hasOwn(site.calls, name)) return plain(404, 'There is no such call.');
    const argument = await readJson(request);
    const result = queue.then(() => site.calls[name](argument as never));
    queue = result.catch(() => undefined);
    return { status: 200, type: 'application/json', body: JSON.stringify((await result) ?? null) };
  }

  const server = createServer(async (request, response) => {
    const { status, type, body } = await answer(request).catch((error: Error) =>
      plain(error instanceof InputError || error instanceof CheckFailure ? 400 : 500, error.message),
    );
    response.writeHead(status, { ...HEADERS, 'Content-Type': `${type}; charset=utf-8` }).end(body);
  });
  await once(server.listen(port, LOOPBACK), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new InputError(`Cannot listen on port ${port} (${error.code}). Choose another with --port.`);
  });
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/?token=${token}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

/** Host stops DNS rebinding, Origin stops other sites' scripts, and the token stops this machine's other users. */
function refusalOf({ headers, socket }: IncomingMessage, offered: string, token: string): string | undefined {
  const hosts = [LOOPBACK, 'localhost'].map((name) => `${name}:${socket.localPort}`);
  if (!hosts.includes(headers.host ?? '')) return 'Wrong Host.';
  if (headers.origin !== undefined && headers.origin !== `http://${headers.host}`) return 'Wrong Origin.';
  const [given, wanted] = [Buffer.from(offered), Buffer.from(token)];
  const valid = given.length === wanted.length && timingSafeEqual(given, wanted);
  return valid ? undefined : 'Wrong token. Open the whole address that epocuke printed.';
}

function pageFile({ page, title }: LocalSite, path: string, token: string): Reply {
  if (path === '/') {
    const script = markup`<script type="module" src="/page.js?token=${token}"></script>`;
    return { status: 200, type: 'text/html', body: renderPage(page, title, script) };
  }
  if (path !== '/page.js') return plain(404, 'There is no such page.');
  return { status: 200, type: 'text/javascript', body: readFileSync(bundledPath('dist/pages', `${page}.js`), 'utf8') };
}

async function readJson(request: IncomingMessage): Promise<unknown> {
  let text = '';
  for await (const chunk of request.setEncoding('utf8')) {
    text += chunk;
    if (text.length > LONGEST_BODY) throw new InputError('The request is too long.');
  }
  try {
    return JSON.parse(text || 'null');
  } catch {
    throw new InputError('The request is not JSON.');
  }
}

function plain(status: number, body: string): Reply {
  return { status, type: 'text/plain', body };
}
