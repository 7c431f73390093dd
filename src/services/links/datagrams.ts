// UDP between apps and the scenario, which plays every other host. Nothing here touches a real network.
import { InputError } from '../../formats/input-error.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';

export const LAST_PORT = 0xffff;
/** What an IPv4 packet has room for. */
export const LONGEST_DATAGRAM = 65_507;
const FIRST_FREE_PORT = 49_152;

export interface Endpoint {
  /** A name in lower case, or a dotted address. */
  readonly host: string;
  readonly port: number;
}

export interface Datagram {
  readonly remote: Endpoint;
  readonly localPort: number;
  /** A character for each byte. */
  readonly data: string;
}

export function checkedPort(port: number): number {
  if (Number.isInteger(port) && port >= 1 && port <= LAST_PORT) return port;
  throw new InputError(`A port is a number from 1 to ${LAST_PORT}, not ${port}.`);
}

export function parseEndpoint(text: string): Endpoint {
  const [, host, port] = /^([\w.-]+):(\d+)$/.exec(text.trim()) ?? [];
  if (host === undefined) throw new InputError(`"${text}" is not a host and a port, such as "192.0.2.1:5000".`);
  return { host: host.toLowerCase(), port: checkedPort(Number(port)) };
}

export function formatEndpoint({ host, port }: Endpoint): string {
  return `${host}:${port}`;
}

export class Datagrams {
  /** What has left the phone, oldest first. */
  readonly sent: Datagram[] = [];
  /** What waits to be read, for each port that an app has bound. */
  readonly ports = new Map<number, Datagram[]>();
  readonly listeners = new Set<() => void>();

  /** Port 0 is any free one. Gives nothing if the port is taken. */
  bind(wanted: number): number | undefined {
    let port = wanted || FIRST_FREE_PORT;
    if (wanted === 0) while (this.ports.has(port)) port++;
    if (this.ports.has(port) || port > LAST_PORT) return undefined;
    this.ports.set(port, []);
    return port;
  }

  release(port: number): void {
    this.ports.delete(port);
    this.announce();
  }

  /** It is lost if no app has bound its port. */
  deliver(datagram: Datagram): void {
    this.ports.get(datagram.localPort)?.push(datagram);
    this.announce();
  }

  private announce(): void {
    for (const listener of this.listeners) listener();
  }
}

export const datagramsOf = lazyState((_kernel: Kernel) => new Datagrams());
