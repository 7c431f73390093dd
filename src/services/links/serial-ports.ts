// The phone's serial ports, on the cable and over infrared. The scenario is the device at the far end of each.
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { unknownName } from '../tables/table.js';

export const SERIAL_PORT_NAMES = ['COMM::0', 'IRCOMM::0'] as const;
/** The signals that the far end drives. */
export const SERIAL_SIGNALS = ['CTS', 'DSR', 'RI', 'CD'] as const;

export type SerialSignal = (typeof SERIAL_SIGNALS)[number];
export type SerialEvent = 'data' | 'written' | 'closed' | SerialSignal;

export class SerialPort {
  /** What the app that has it open calls itself. */
  owner?: string;
  /** As `9600 8N1`. */
  settings = '';
  /** A character for each byte, here and in `received`. */
  unread = '';
  /** All that the phone has written. */
  received = '';
  readonly signals: Record<SerialSignal, boolean> = { CTS: true, DSR: true, RI: false, CD: false };
  readonly listeners = new Set<(event: SerialEvent) => void>();

  constructor(readonly name: string) {}

  close(): void {
    Object.assign(this, { owner: undefined, settings: '', unread: '' });
    this.announce('closed');
  }

  write(data: string): void {
    this.received += data;
    this.announce('written');
  }

  take(count: number): string {
    const data = this.unread.slice(0, count);
    this.unread = this.unread.slice(count);
    return data;
  }

  sendToPhone(data: string): void {
    this.unread += data;
    this.announce('data');
  }

  setSignal(signal: SerialSignal, isRaised: boolean): void {
    if (this.signals[signal] === isRaised) return;
    this.signals[signal] = isRaised;
    this.announce(signal);
  }

  private announce(event: SerialEvent): void {
    for (const listener of this.listeners) listener(event);
  }
}

export const serialPortsOf = lazyState((_kernel: Kernel) => SERIAL_PORT_NAMES.map((name) => new SerialPort(name)));

export function serialPortNamed(kernel: Kernel, name: string): SerialPort {
  const port = serialPortsOf(kernel).find((each) => each.name === name.trim().toUpperCase());
  if (port) return port;
  throw unknownName('serial port', name, SERIAL_PORT_NAMES);
}

export function serialSignalNamed(name: string): SerialSignal {
  const signal = SERIAL_SIGNALS.find((each) => each === name.trim().toUpperCase());
  if (signal) return signal;
  throw unknownName('serial signal', name, SERIAL_SIGNALS);
}
