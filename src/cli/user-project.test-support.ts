// A user's project in a temporary folder, with this checkout installed in it, for tests that run the built command.
import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { bundledPath } from '../formats/bundled.js';
import { writeHostFile } from '../formats/host-files.js';

export interface CommandResult {
  readonly status: number | null;
  readonly stdout: string;
  /** Standard output, then standard error. */
  readonly output: string;
}

const COMMAND = bundledPath('dist/cli.js');
const LONGEST_RUN_MS = 300_000;
const LINKS = {
  epocuke: '.',
  '@cucumber/cucumber': 'node_modules/@cucumber/cucumber',
  chai: 'node_modules/chai',
  vitest: 'node_modules/vitest',
};

export class UserProject {
  /** Its name has a space, an accent and brackets, as people's folders do. */
  readonly folder = mkdtempSync(join(tmpdir(), 'épocuke (user) '));
  last: CommandResult = { status: null, stdout: '', output: '' };
  private readonly servers: ChildProcess[] = [];

  constructor() {
    if (!existsSync(COMMAND)) throw new Error('These tests run the built command. Run `npm run build` first.');
    for (const [name, target] of Object.entries(LINKS)) {
      mkdirSync(dirname(this.path(`node_modules/${name}`)), { recursive: true });
      symlinkSync(bundledPath(target), this.path(`node_modules/${name}`), 'junction');
    }
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  write(name: string, content: Uint8Array | string): void {
    writeHostFile(this.path(name), content);
  }

  read(name: string): Buffer {
    return readFileSync(this.path(name));
  }

  has(name: string): boolean {
    return existsSync(this.path(name));
  }

  /** From the checkout. */
  copy(source: string, name: string): void {
    cpSync(bundledPath(source), this.path(name), { recursive: true });
  }

  epocuke(words: readonly string[], environment: NodeJS.ProcessEnv = {}): CommandResult {
    return this.node([COMMAND, ...words], environment);
  }

  node(words: readonly string[], environment: NodeJS.ProcessEnv = {}): CommandResult {
    const { status, stdout, stderr } = spawnSync(process.execPath, words, {
      cwd: this.folder,
      env: { ...process.env, FORCE_COLOR: '0', EPOCUKE_UPDATE_SNAPSHOTS: undefined, ...environment },
      encoding: 'utf8',
      maxBuffer: Infinity,
      timeout: LONGEST_RUN_MS,
    });
    return (this.last = { status, stdout, output: stdout + stderr });
  }

  /** Starts `review` or `play`, and returns the address that it prints. */
  async serve(words: readonly string[]): Promise<string> {
    const server = spawn(process.execPath, [COMMAND, ...words], {
      cwd: this.folder,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    this.servers.push(server);
    let output = '';
    return new Promise((resolve, reject) => {
      server.on('exit', () => reject(new Error(`It ended without serving anything:\n${output}`)));
      server.stdout.on('data', (chunk) => {
        const url = /http:\S+(?=\s)/.exec((output += chunk));
        if (url) resolve(url[0]);
      });
    });
  }

  async remove(): Promise<void> {
    for (const server of this.servers) if (server.exitCode === null && server.kill()) await once(server, 'exit');
    rmSync(this.folder, { recursive: true, force: true });
  }
}
