// Serving a page for as long as the user wants it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { serveLocally, type LocalSite } from '../testing/pages/local-server.js';

export interface ServeOptions {
  readonly port?: number;
  readonly open: boolean;
}

const OPENERS: Record<string, string[]> = { darwin: ['open'], win32: ['rundll32', 'url.dll,FileProtocolHandler'] };

export async function serveUntilInterrupted(site: LocalSite, { port, open }: ServeOptions): Promise<void> {
  const server = await serveLocally(site, port);
  const interrupted = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  console.log(`Open ${server.url}\nPress Ctrl+C when you are done.`);
  if (open && process.stdout.isTTY) {
    const [opener, ...words] = OPENERS[process.platform] ?? ['xdg-open'];
    // With no browser to be found, the address above still serves.
    spawn(opener, [...words, server.url], { stdio: 'ignore', detached: true })
      .on('error', () => {})
      .unref();
  }
  await interrupted;
  await server.close();
}
