// `COM1:` and `IRCOM1:`: the phone's serial ports as file descriptors.
import type { Guest, Task } from '../../abi/index.js';
import { KErrAccessDenied, KErrArgument, KErrCancel, KErrNone, KErrNotSupported } from '../../kernel/errors.js';
import type { Process } from '../../kernel/process.js';
import { type SerialEvent, type SerialPort, serialPortsOf } from '../../services/links/serial-ports.js';
import { Channel } from './channels.js';
import { Errno, errorNumberOf } from './errno.js';

const Command = {
  setSignals: 1,
  getSignals: 2,
  setConfig: 3,
  getConfig: 4,
  sendBreak: 5,
  setTimeout: 6,
  getTimeout: 7,
  setThreshold: 8,
  getThreshold: 9,
  setBufferLength: 10,
  getBufferLength: 11,
  notifySupported: 12,
  notify: 13,
} as const;
const QUEUED = 0x4000;
const UNSET = -1;

const SIGNAL_BITS = { CTS: 0x01, DSR: 0x02, CD: 0x04, RI: 0x08 } as const;
/** RTS and DTR. */
const OWN_SIGNALS = 0x30;
const NOTICES: Partial<Record<SerialEvent, number>> = { CD: 0x02, CTS: 0x04, data: 0x08, DSR: 0x10, RI: 0x200 };
/** With framing, overrun and parity errors, which never happen. */
const SUPPORTED_NOTICES = Object.values(NOTICES).reduce((all, bit) => all | bit, 0x1a0);

/** By `Bps`. */
const RATES = [
  50, 75, 110, 134, 150, 300, 600, 1200, 1800, 2000, 2400, 3600, 4800, 7200, 9600, 19_200, 38_400, 57_600, 115_200,
  230_400, 460_800, 576_000, 1_152_000, 4_000_000,
];
/** A `SerialConfig`: 9600 8N1, obeying CTS, with the usual XON and XOFF, and no SIR. */
const DEFAULT_CONFIG = [14, 3, 0, 0, 4, 0, 0, 0, 0, 0, 0x1311, 1, 0];
const SPECIAL_RATE_WORD = 7;

export class SerialChannel extends Channel {
  private config = DEFAULT_CONFIG;
  private ownSignals = OWN_SIGNALS;
  private readonly numbers = { timeout: UNSET, threshold: UNSET, bufferLength: 1024 };
  private readonly release = (): void => {
    this.process.exitListeners.delete(this.release);
    this.port.close();
  };

  private constructor(
    private readonly port: SerialPort,
    private readonly process: Process,
  ) {
    super();
    port.owner = process.name;
    process.exitListeners.add(this.release);
    this.configure(DEFAULT_CONFIG);
  }

  /** Undefined if the name is not of that kind. */
  static open({ kernel, process }: Guest, name: string): SerialChannel | undefined {
    const [, infrared, number] = /^(IR)?COM([1-9]):/.exec(name) ?? [];
    if (!number) return undefined;
    const port = serialPortsOf(kernel).find((each) => each.name === `${infrared ?? ''}COMM::${Number(number) - 1}`);
    if (!port || port.owner !== undefined) throw new Errno(errorNumberOf(port ? KErrAccessDenied : KErrNotSupported));
    return new SerialChannel(port, process);
  }

  override *read(guest: Guest, maxLength: number): Task<string> {
    const { port, numbers } = this;
    const wanted = Math.min(numbers.threshold === UNSET ? 1 : numbers.threshold, maxLength);
    let isLate = false;
    const wake = (): void => guest.thread.wake();
    const expire = (): void => {
      isLate = true;
      wake();
    };
    const timer = numbers.timeout === UNSET ? undefined : guest.kernel.clock.after(numbers.timeout * 1000, expire);
    port.listeners.add(wake);
    while (port.unread.length < wanted) {
      if (isLate || port.owner === undefined) break;
      yield* guest.block(`data on the serial port ${port.name}`);
    }
    port.listeners.delete(wake);
    timer?.cancel();
    if (port.unread.length < wanted) throw new Errno(isLate ? 'ETIMEDOUT' : 'EBADF');
    return port.take(numbers.threshold === UNSET ? maxLength : wanted);
  }

  override write(_guest: Guest, bytes: string): void {
    this.port.write(bytes);
  }

  override close(): void {
    this.release();
  }

  /** Starts an `ioctl`, which calls `finish` now or later. Returns the function that stops it. */
  control(guest: Guest, command: number, parameter: number, finish: (code: number) => void): (() => void) | void {
    if (parameter === 0) return finish(KErrArgument);
    const plain = command & ~QUEUED;
    if (plain === Command.notify) return this.notify(guest, parameter, finish);
    if (plain !== Command.sendBreak) return finish(this.answer(guest, plain, parameter));
    const timer = guest.kernel.clock.after(guest.memory.readI32(parameter), () => finish(KErrNone));
    return () => timer.cancel();
  }

  private answer({ memory }: Guest, command: number, parameter: number): number {
    const word = (index: number): number => memory.readI32(parameter + index * 4);
    const reply = (...words: number[]): void =>
      words.forEach((each, index) => memory.write32(parameter + index * 4, each));
    const { numbers, port } = this;
    const raised = Object.entries(SIGNAL_BITS).filter(([name]) => port.signals[name as keyof typeof SIGNAL_BITS]);
    const actions: Record<number, () => unknown> = {
      [Command.setSignals]: () => (this.ownSignals = (this.ownSignals | word(0)) & ~word(1) & OWN_SIGNALS),
      [Command.getSignals]: () => reply(raised.reduce((all, [, bit]) => all | bit, this.ownSignals)),
      [Command.setConfig]: () => this.configure(DEFAULT_CONFIG.map((_, index) => word(index))),
      [Command.getConfig]: () => reply(...this.config),
      [Command.setTimeout]: () => (numbers.timeout = word(0)),
      [Command.getTimeout]: () => reply(numbers.timeout),
      [Command.setThreshold]: () => (numbers.threshold = word(0)),
      [Command.getThreshold]: () => reply(numbers.threshold),
      [Command.setBufferLength]: () => (numbers.bufferLength = word(0)),
      [Command.getBufferLength]: () => reply(numbers.bufferLength),
      [Command.notifySupported]: () => reply(SUPPORTED_NOTICES),
    };
    actions[command]?.();
    return command in actions ? KErrNone : KErrNotSupported;
  }

  private notify({ memory }: Guest, parameter: number, finish: (code: number) => void): (() => void) | void {
    const { port, process } = this;
    const wanted = memory.readI32(parameter);
    if (wanted & ~SUPPORTED_NOTICES) {
      memory.write32(parameter, wanted & ~SUPPORTED_NOTICES);
      return finish(KErrNotSupported);
    }
    const listen = (event: SerialEvent): void => {
      const notice = (NOTICES[event] ?? 0) & wanted;
      if (notice === 0 && event !== 'closed') return;
      port.listeners.delete(listen);
      if (process.exit) return;
      process.withMemory(() => memory.write32(parameter, notice));
      finish(notice === 0 ? KErrCancel : KErrNone);
    };
    port.listeners.add(listen);
    if (port.unread !== '') listen('data');
    return () => void port.listeners.delete(listen);
  }

  private configure(config: number[]): void {
    const [rate, dataBits, stopBits, parity] = config;
    this.config = config;
    this.port.settings = `${RATES[rate] ?? config[SPECIAL_RATE_WORD]} ${dataBits + 5}${'NEOMS'[parity] ?? '?'}${stopBits + 1}`;
  }
}
