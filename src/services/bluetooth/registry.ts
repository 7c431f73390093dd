// The registry of devices that the phone has met, paired or not.
import type { SymbianTime } from '../../formats/symbian-time.js';
import { KErrAlreadyExists, KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';

export const SecurityFlag = { noAuthentication: 1, noAuthorisation: 2, encryption: 4, banned: 8 } as const;

/** What is not known of a device is left out. */
export interface KnownDevice {
  readonly address: string;
  /** As the device calls itself. */
  readonly name?: string;
  /** As the user has named it. */
  readonly friendlyName?: string;
  readonly deviceClass?: number;
  readonly isPaired?: boolean;
  readonly security?: number;
  readonly seen?: SymbianTime;
  readonly used?: SymbianTime;
  /** The secure id of the program that added it. */
  readonly owner?: number;
}

/** Where a serial port of Symbian 6 or 7 leads. */
export interface SerialPort {
  readonly port: number;
  readonly name: string;
  readonly device: string;
  readonly uuid: string;
  readonly security: number;
}

export function isTrusted({ security = 0 }: KnownDevice): boolean {
  return (security & SecurityFlag.noAuthorisation) !== 0;
}

export class DeviceRegistry {
  readonly serialPorts = new Map<number, SerialPort>();
  private readonly devices = new Map<string, KnownDevice>();

  get all(): KnownDevice[] {
    return [...this.devices.values()];
  }

  find(address: string): KnownDevice | undefined {
    return this.devices.get(address);
  }

  device(address: string): KnownDevice {
    const device = this.find(address);
    if (!device) throw new Leave(KErrNotFound);
    return device;
  }

  add(device: KnownDevice): void {
    if (this.devices.has(device.address)) throw new Leave(KErrAlreadyExists);
    this.devices.set(device.address, device);
  }

  change(address: string, changes: Partial<KnownDevice>): void {
    this.devices.set(address, { ...this.device(address), ...changes, address });
  }

  delete(address: string): void {
    this.devices.delete(address);
  }
}

export const deviceRegistryOf = lazyState((_kernel: Kernel) => new DeviceRegistry());
