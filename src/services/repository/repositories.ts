// The central repository: settings by repository UID and key, which outlive the programs that use them.
import { readingFile } from '../../formats/input-error.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { ALWAYS_PASS, type SecurityPolicy } from '../../kernel/security-policy.js';
import { fileSystemOf } from '../files/instance.js';
import { readCompiledKeyspace } from './compiled-keyspace.js';
import { type Keyspace, readKeyspace, type Setting } from './keyspace-file.js';
import { SYSTEM_SETTINGS } from './system-settings.js';

const NO_ACCESS: SecurityPolicy = { alwaysFails: true, capabilities: 0 };
const OPEN_TO_ALL: Keyspace = {
  settings: new Map(),
  rules: [{ covers: () => true, read: ALWAYS_PASS, write: ALWAYS_PASS }],
};

export function settingOf(value: string | number): Setting {
  return typeof value === 'number' ? { type: 'int', value } : { type: 'bytes', value: Buffer.from(value, 'utf16le') };
}

export function isSame(one: Setting | undefined, other: Setting | undefined): boolean {
  if (one?.type === 'bytes' && other?.type === 'bytes') return Buffer.compare(one.value, other.value) === 0;
  return one?.type === other?.type && one?.value === other?.value;
}

export class Repository {
  readonly settings: Map<number, Setting>;
  readonly listeners = new Set<(key: number) => void>();

  constructor(readonly original: Keyspace) {
    this.settings = new Map(original.settings);
  }

  /** Undefined deletes it. Listeners hear only of a real change. */
  put(key: number, setting: Setting | undefined): void {
    if (isSame(this.settings.get(key), setting)) return;
    if (setting) this.settings.set(key, setting);
    else this.settings.delete(key);
    for (const listener of this.listeners) listener(key);
  }

  /** A key that no rule covers is closed to all. */
  policyFor(key: number, access: 'read' | 'write'): SecurityPolicy {
    return this.original.rules.findLast((rule) => rule[access] && rule.covers(key))?.[access] ?? NO_ACCESS;
  }
}

export const repositoriesOf = lazyState((_kernel: Kernel) => new Map<number, Repository>());

function installedKeyspace(kernel: Kernel, uid: number): Keyspace | undefined {
  const files = fileSystemOf(kernel);
  for (const { letter } of files.drives) {
    const stem = `${letter}:\\private\\10202be9\\${uid.toString(16).padStart(8, '0')}`;
    if (files.exists(`${stem}.cre`))
      return readingFile(`${stem}.cre`, () => readCompiledKeyspace(files.readFile(`${stem}.cre`), uid));
    if (files.exists(`${stem}.txt`)) {
      return readingFile(`${stem}.txt`, () =>
        readKeyspace(Buffer.from(files.readFile(`${stem}.txt`)).toString('utf16le')),
      );
    }
  }
  return undefined;
}

function systemKeyspace(uid: number): Keyspace | undefined {
  if (!(uid in SYSTEM_SETTINGS)) return undefined;
  const entries = Object.entries(SYSTEM_SETTINGS[uid]);
  return { ...OPEN_TO_ALL, settings: new Map(entries.map(([key, value]) => [Number(key), settingOf(value)])) };
}

/** Undefined unless the phone comes with it, a package has installed it, or a step or a service has made it. Throws an `InputError` if it is damaged. */
export function findRepository(kernel: Kernel, uid: number): Repository | undefined {
  const repositories = repositoriesOf(kernel);
  const keyspace = repositories.has(uid) ? undefined : (installedKeyspace(kernel, uid) ?? systemKeyspace(uid));
  if (keyspace) repositories.set(uid, new Repository(keyspace));
  return repositories.get(uid);
}

/** Makes an empty one, open to all, if there is none. */
export function ensureRepository(kernel: Kernel, uid: number): Repository {
  if (!findRepository(kernel, uid)) repositoriesOf(kernel).set(uid, new Repository(OPEN_TO_ALL));
  return repositoriesOf(kernel).get(uid)!;
}
