// `phone.system`: processes, servers and their messages, published properties and the central repository.
import { foldCase } from '../formats/unicode.js';
import { findGlobals } from '../kernel/global-objects.js';
import { ipcOf, Server } from '../kernel/ipc.js';
import { findRepository } from '../services/repository/repositories.js';
import { phoneProperty } from '../services/system-properties.js';
import { processesNamed, serverNamed } from './actions/system.js';
import type { Session } from './session.js';

export interface IpcMessage {
  /** The sending program's file name. */
  readonly client: string;
  readonly function: number;
  /** The four argument words. A descriptor shows as its address. */
  readonly arguments: readonly number[];
  /** Undefined until the server has completed it. */
  readonly result?: number;
}

export class PhoneSystem {
  constructor(private readonly session: Session) {}

  /** The file names of those that are running, oldest first. */
  get processes(): string[] {
    return [...this.session.kernel.processes].map(({ name }) => name);
  }

  /** The names of the servers that programs have started. The phone's own services are not servers here. */
  get servers(): string[] {
    return findGlobals(this.session.kernel, Server).map(({ name }) => name);
  }

  /** The `.exe` may be left out. */
  hasProcess(name: string): boolean {
    return processesNamed(this.session.kernel, name).length > 0;
  }

  /** Undefined if the server is not running. */
  sessionCount(server: string): number | undefined {
    return serverNamed(this.session.kernel, server)?.sessions.size;
  }

  /** Oldest first, without connections and disconnections. */
  messagesTo(server: string): IpcMessage[] {
    return ipcOf(this.session.kernel)
      .log.filter((message) => foldCase(message.server) === foldCase(server))
      .map((message) => ({
        client: message.client,
        function: message.function,
        arguments: message.arguments.words,
        result: message.result,
      }));
  }

  killProcess(name: string): Promise<void> {
    return this.session.perform('killProcess', name);
  }

  /** Kills the thread that runs it. */
  killServer(name: string): Promise<void> {
    return this.session.perform('killServer', name);
  }

  /** Undefined if it is not defined. */
  property(category: number, key: number): number | Uint8Array | undefined {
    return phoneProperty(this.session.kernel, category, key).value;
  }

  /** Defines it if need be. Text is stored as UTF-16. */
  setProperty(category: number, key: number, value: number | string): Promise<void> {
    return this.session.perform('setProperty', category, key, value);
  }

  /** Undefined if there is no such repository or key. */
  repositoryKey(uid: number, key: number): number | Uint8Array | undefined {
    return findRepository(this.session.kernel, uid)?.settings.get(key)?.value;
  }

  /** Makes the repository and the key if need be. Text is stored as UTF-16. */
  setRepositoryKey(uid: number, key: number, value: number | string): Promise<void> {
    return this.session.perform('setRepositoryKey', uid, key, value);
  }
}
