// Reaching into the running system: processes, servers, properties and repositories.
import { InputError } from '../../formats/input-error.js';
import { foldCase } from '../../formats/unicode.js';
import { KErrDied } from '../../kernel/errors.js';
import { findGlobals } from '../../kernel/global-objects.js';
import { Server } from '../../kernel/ipc.js';
import type { Kernel } from '../../kernel/kernel.js';
import type { Process } from '../../kernel/process.js';
import { ensureRepository } from '../../services/repository/repositories.js';
import { phoneProperty } from '../../services/system-properties.js';
import type { Driver } from '../driver.js';

const comparable = (name: string): string => foldCase(name).replace(/\.exe$/, '');

/** The `.exe` may be left out. */
export function processesNamed(kernel: Kernel, name: string): Process[] {
  return [...kernel.processes].filter((process) => comparable(process.name) === comparable(name));
}

export function serverNamed(kernel: Kernel, name: string): Server | undefined {
  return findGlobals(kernel, Server).find((server) => foldCase(server.name) === foldCase(name));
}

export function listedNames(what: string, named: Iterable<{ name: string }>): string {
  const names = Array.from(named, ({ name }) => `"${name}"`);
  return names.length > 0 ? `These ${what} are: ${names.join(', ')}.` : 'None is.';
}

export const systemActions = {
  killProcess(driver: Driver, name: string): Promise<void> {
    const { kernel } = driver;
    const processes = processesNamed(kernel, name);
    if (processes.length === 0)
      throw driver.failure(`No process "${name}" is running. ${listedNames('processes', kernel.processes)}`);
    for (const process of processes) process.end({ type: 'kill', reason: KErrDied });
    return driver.settle();
  },

  killServer(driver: Driver, name: string): Promise<void> {
    const server = serverNamed(driver.kernel, name);
    if (!server)
      throw driver.failure(
        `No server "${name}" is running. ${listedNames('servers', findGlobals(driver.kernel, Server))}`,
      );
    server.thread.end({ type: 'kill', reason: KErrDied });
    return driver.settle();
  },

  setProperty(driver: Driver, category: number, key: number, value: number | string): Promise<void> {
    const property = phoneProperty(driver.kernel, category, key);
    if (property.value !== undefined && (typeof property.value === 'number') !== (typeof value === 'number')) {
      throw new InputError(
        `That property holds ${typeof value === 'number' ? 'text, not a number' : 'a number, not text'}.`,
      );
    }
    property.publish(typeof value === 'number' ? value | 0 : Buffer.from(value, 'utf16le'));
    return driver.settle();
  },

  setRepositoryKey(driver: Driver, uid: number, key: number, value: number | string): Promise<void> {
    const repository = ensureRepository(driver.kernel, uid);
    const type = repository.settings.get(key)?.type === 'real' || !Number.isInteger(value) ? 'real' : 'int';
    repository.put(
      key,
      typeof value === 'number' ? { type, value } : { type: 'bytes', value: Buffer.from(value, 'utf16le') },
    );
    return driver.settle();
  },
};
