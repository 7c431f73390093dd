// Datagrams by UDP and by SMS, for epocuke.phone.Mailbox.
import { KErrArgument, KErrNone } from '../../kernel/errors.js';
import { type Datagram, datagramsOf, type Endpoint, LONGEST_DATAGRAM } from '../../services/links/datagrams.js';
import { EntryId } from '../../services/messages/entry.js';
import { messageStoreOf } from '../../services/messages/message-store.js';
import { LONGEST_SMS, shortMessagesOf } from '../../services/messages/sms.js';
import { radioOf } from '../../services/telephony/radio.js';
import { JavaError, type JavaObject, type JavaTask, type JavaThread, natives } from '../api.js';
import { textOfBytes } from './byte-text.js';
import { announce, type Listeners, untilExit, waitFor } from './waiting.js';

const NO_COVERAGE = 'The network is out of reach';

interface Bearer {
  readonly longest: number;
  readonly arrivals: Pick<Datagram, 'remote' | 'data'>[];
  readonly listeners: Listeners;
  /** A bearer that did not listen from the start does so from the first `receive`. */
  listen?(): void;
  send(remote: Endpoint, data: string, thread: JavaThread): JavaTask | undefined;
  release(): void;
}

interface Mailbox extends JavaObject {
  host: { readonly bearer: Bearer; isOpen: boolean; close(): void };
}

function socketError(message: string): JavaError {
  return new JavaError('java/net/SocketException', message);
}

function udpBearer({ kernel }: JavaThread, localPort: number): Bearer {
  const network = datagramsOf(kernel);
  return {
    longest: LONGEST_DATAGRAM,
    arrivals: network.ports.get(localPort)!,
    listeners: network.listeners,
    send({ host, port }, data): undefined {
      if (port <= 0) throw socketError('A datagram needs a port');
      if (!radioOf(kernel).hasService) throw socketError(NO_COVERAGE);
      network.sent.push({ remote: { host: host.toLowerCase(), port }, localPort, data });
    },
    release: () => network.release(localPort),
  };
}

/** A message's text is its bytes in ISO 8859-1. No copy stays in the phone's folders. */
function smsBearer({ kernel }: JavaThread): Bearer {
  const messages = shortMessagesOf(kernel);
  const arrivals: Bearer['arrivals'] = [];
  const listeners = new Set<() => void>();
  const take = (sender: string, text: string): void => {
    arrivals.push({ remote: { host: sender, port: 0 }, data: text.replace(/[\u0100-\u{10ffff}]/gu, '?') });
    announce(listeners);
  };
  return {
    longest: LONGEST_SMS,
    arrivals,
    listeners,
    listen: () => void messages.interceptors.add(take),
    *send({ host }, text, thread): JavaTask {
      const { id } = messages.file(EntryId.outbox, { text, recipients: [{ number: host, name: '' }] });
      let outcome: number | undefined;
      const done = (code: number): void => {
        if (code !== KErrNone && messageStoreOf(kernel).find(id)) messageStoreOf(kernel).delete(id);
        outcome = code;
        announce(listeners);
      };
      messages.send(id, { keepsCopy: false, done });
      yield* waitFor(thread, { what: 'a message to be sent', listeners }, () => outcome !== undefined);
      if (outcome !== KErrNone) throw socketError(outcome === KErrArgument ? `Not a number: ${host}` : NO_COVERAGE);
    },
    release(): void {
      messages.interceptors.delete(take);
      announce(listeners);
    },
  };
}

function open(self: Mailbox, bearer: Bearer, thread: JavaThread): void {
  const close = untilExit(thread, () => {
    self.host.isOpen = false;
    bearer.release();
  });
  self.host = { bearer, isOpen: true, close };
}

function bearerOf({ host }: Mailbox): Bearer {
  if (!host.isOpen) throw socketError('Socket closed');
  return host.bearer;
}

export const mailbox = natives('epocuke/phone/Mailbox', {
  'openUdp(int)'(self: Mailbox, wanted: number, thread: JavaThread): number {
    const port = datagramsOf(thread.kernel).bind(wanted);
    if (port === undefined) throw new JavaError('java/net/BindException', `Port ${wanted} is in use`);
    open(self, udpBearer(thread, port), thread);
    return port;
  },

  'openSms(boolean)'(self: Mailbox, listens: boolean, thread: JavaThread): void {
    open(self, smsBearer(thread), thread);
    if (listens) self.host.bearer.listen?.();
  },

  'close()': ({ host }: Mailbox) => host.close(),
  'hasCoverage()': ({ kernel }: JavaThread) => radioOf(kernel).hasService,

  *'send(String, int, byte[], int, int)'(
    self: Mailbox,
    host: string,
    port: number,
    data: Int8Array,
    offset: number,
    length: number,
    thread: JavaThread,
  ): JavaTask {
    const bearer = bearerOf(self);
    if (length > bearer.longest) throw socketError(`A datagram has at most ${bearer.longest} bytes`);
    thread.charge(length);
    yield* bearer.send({ host, port }, textOfBytes(data, offset, length), thread) ?? [];
  },

  *'receive(int)'(self: Mailbox, timeout: number, thread: JavaThread): JavaTask<string[]> {
    const { arrivals, listeners, listen } = bearerOf(self);
    listen?.();
    const wait = { what: 'a datagram', listeners, timeoutMs: timeout || undefined };
    yield* waitFor(thread, wait, () => arrivals.length > 0 || !self.host.isOpen);
    const arrival = bearerOf(self).arrivals.shift();
    if (!arrival) throw new JavaError('java/io/InterruptedIOException', 'Receive timed out');
    thread.charge(arrival.data.length);
    return [arrival.remote.host, String(arrival.remote.port), arrival.data];
  },
});
