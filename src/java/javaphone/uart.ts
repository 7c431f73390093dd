// The serial ports under javax.comm. The numbers are those of epocuke.phone.serial.Uart and SerialPortEvent.
import {
  SERIAL_PORT_NAMES,
  SERIAL_SIGNALS,
  type SerialEvent,
  type SerialPort,
  serialPortNamed,
} from '../../services/links/serial-ports.js';
import { JavaError, type JavaObject, type JavaTask, type JavaThread, natives } from '../api.js';
import { copyText, textOfBytes } from './byte-text.js';
import { announce, untilExit, waitFor } from './waiting.js';

/** In the order of their numbers. */
const EVENTS: readonly SerialEvent[] = ['closed', 'data', 'written', ...SERIAL_SIGNALS];
const FIRST_SIGNAL = EVENTS.indexOf(SERIAL_SIGNALS[0]);
const DATA_AVAILABLE = EVENTS.indexOf('data');
const CLOSED = EVENTS.indexOf('closed');

class Opening {
  isOpen = true;
  /** A bit for each kind of event that is wanted. */
  private selected = 0;
  readonly events: number[] = [];
  readonly listeners = new Set<() => void>();
  readonly close: () => void;

  constructor(
    readonly port: SerialPort,
    thread: JavaThread,
  ) {
    const hear = (event: SerialEvent): void => this.post(EVENTS.indexOf(event));
    port.listeners.add(hear);
    this.close = untilExit(thread, () => {
      this.isOpen = false;
      port.close();
      port.listeners.delete(hear);
    });
  }

  get openPort(): SerialPort {
    if (!this.isOpen) throw new JavaError('java/io/IOException', 'Port closed');
    return this.port;
  }

  isRaised(signal: number): boolean {
    return this.port.signals[SERIAL_SIGNALS[signal - FIRST_SIGNAL]];
  }

  /** Data that came before anyone listened is announced then. */
  select(mask: number): void {
    const added = mask & ~this.selected;
    this.selected = mask;
    if (added & (1 << DATA_AVAILABLE) && this.port.unread !== '') this.post(DATA_AVAILABLE);
  }

  private post(event: number): void {
    if (this.selected & (1 << event)) this.events.push(event >= FIRST_SIGNAL && !this.isRaised(event) ? -event : event);
    announce(this.listeners);
  }
}

interface Uart extends JavaObject {
  host: Opening;
}

export const uart = natives('epocuke/phone/serial/Uart', {
  'names()': () => SERIAL_PORT_NAMES,
  'ownerOf(String)': (name: string, { kernel }: JavaThread) => serialPortNamed(kernel, name).owner,

  'open(String, String)'(self: Uart, name: string, owner: string, thread: JavaThread): void {
    self.host = new Opening(Object.assign(serialPortNamed(thread.kernel, name), { owner }), thread);
  },

  'close()': ({ host }: Uart) => host.close(),
  'configure(String)': ({ host }: Uart, settings: string) => void (host.port.settings = settings),
  'isRaised(int)': ({ host }: Uart, signal: number) => host.isRaised(signal),
  'available()': ({ host }: Uart) => (host.isOpen ? host.port.unread.length : 0),
  'selectEvents(int)': ({ host }: Uart, mask: number) => host.select(mask),

  *'read(byte[], int, int, int, int, int)'(
    { host }: Uart,
    into: Int8Array,
    offset: number,
    length: number,
    fewest: number,
    framing: number,
    timeout: number,
    thread: JavaThread,
  ): JavaTask<number> {
    const { port, listeners } = host;
    const frameLength = (): number => (framing < 0 ? 0 : port.unread.indexOf(String.fromCharCode(framing)) + 1);
    const wait = { what: `data on ${port.name}`, listeners, timeoutMs: timeout < 0 ? undefined : timeout };
    yield* waitFor(thread, wait, () => !host.isOpen || port.unread.length >= fewest || frameLength() > 0);
    const data = host.openPort.take(Math.min(length, frameLength() || length));
    copyText(data, into, offset);
    thread.charge(data.length);
    return data.length;
  },

  'write(byte[], int, int)'({ host }: Uart, data: Int8Array, offset: number, length: number, thread: JavaThread): void {
    thread.charge(length);
    host.openPort.write(textOfBytes(data, offset, length));
  },

  *'nextEvent()'({ host }: Uart, thread: JavaThread): JavaTask<number> {
    const { events, listeners } = host;
    yield* waitFor(thread, { what: 'a serial event', listeners }, () => !host.isOpen || events.length > 0);
    return host.isOpen ? events.shift()! : CLOSED;
  },
});
