import { expect, it } from 'vitest';
import { Des16, Des8, Handle, RequestStatus, temporaryDescriptor } from '../../../abi/index.js';
import { runGuest } from '../../test-guest.js';
import { ReceivedMessage } from './message.js';
import { spawn } from './threads.test-support.js';

const VERSION = { major: 1, minor: 2, build: 3 };
const [DES8, DESC16] = [4, 7];

/** Runs `client` against a server in another process, which hands every message but a connection to `serve`. */
function withServer(serve, client, { slots = -1, sessionType = 0 } = {}) {
  return runGuest(function* (guest, call) {
    const server = spawn(
      guest,
      function* (self, callThere) {
        const handle = self.temporaryObject(Handle);
        yield* callThere('RServer2::CreateGlobal(TDesC16 const&, int)', handle, 'Echo', sessionType);
        for (;;) {
          const message = self.temporaryObject(ReceivedMessage);
          yield* callThere('RServer2::Receive(RMessage2&)', handle, message);
          if (message.functionNumber === -1) message.complete(message.words[0] === 0x0003_0201 ? 0 : -5);
          else if (!guest.thread.exit) yield* serve(message, callThere, self);
        }
      },
      0,
    );
    yield* guest.sleep(1000);
    const session = guest.temporaryObject(Handle);
    expect(
      yield* call('RSessionBase::CreateSession(TDesC16 const&, TVersion const&, int)', session, 'Echo', VERSION, slots),
    ).toBe(0);
    const ipcArgs = (...values) => {
      const address = guest.stackAlloc(20);
      values.forEach(([word], index) => guest.memory.write32(address + index * 4, word));
      guest.memory.write32(
        address + 16,
        values.reduce((types, [, type], index) => types | (type << (3 * index)), 0),
      );
      return address;
    };
    const send = (number, ...values) =>
      call('RSessionBase::DoSendReceive(int, TIpcArgs const*) const', session, number, ipcArgs(...values));
    return yield* client({ guest, call, session, send, server, ipcArgs });
  });
}

function* ignore() {}

it("reads and writes the client's descriptors across processes, checking their kind and size", async () => {
  const codes = [];
  const reply = await withServer(
    function* (message, call, guest) {
      const text = temporaryDescriptor(guest, Des16, '', 3);
      codes.push(yield* call('RMessagePtr2::Read(int, TDes16&, int) const', message, 0, text, 1), text.text);
      codes.push(yield* call('RMessagePtr2::Write(int, TDesC16 const&, int) const', message, 0, 'x', 0));
      codes.push(yield* call('RMessagePtr2::Write(int, TDesC8 const&, int) const', message, 1, 'too long', 0));
      codes.push(yield* call('RMessagePtr2::Write(int, TDesC8 const&, int) const', message, 1, 'ok', 1));
      for (const index of [2, 3, 4]) codes.push(yield* call('RMessagePtr2::GetDesLength(int) const', message, index));
      message.complete(99);
    },
    function* ({ guest, send }) {
      const [question, answer] = [temporaryDescriptor(guest, Des16, 'hello'), temporaryDescriptor(guest, Des8, 'a', 4)];
      return [yield* send(1, [question.address, DESC16], [answer.address, DES8], [0x1234, DES8], [5, 0]), answer.text];
    },
  );
  expect(codes).toEqual([0, 'ell', -38, -9, 0, -38, -38, -6]);
  expect(reply).toEqual([99, 'aok']);
});

it('is busy once its slots are taken, and fails everything when the server dies', async () => {
  const codes = await withServer(
    ignore,
    function* ({ guest, call, session, send, server }) {
      const statuses = [0, 1].map(() => guest.temporaryObject(RequestStatus));
      for (const status of statuses)
        yield* call(
          'RSessionBase::DoSendReceive(int, TIpcArgs const*, TRequestStatus&) const',
          session,
          1,
          null,
          status,
        );
      const blind = yield* call('RSessionBase::DoSend(int, TIpcArgs const*) const', session, 1, null);
      server.end({ type: 'kill', reason: 0 });
      const again = yield* call(
        'RSessionBase::CreateSession(TDesC16 const&, TVersion const&, int)',
        guest.temporaryObject(Handle),
        'Echo',
        VERSION,
        1,
      );
      return [...statuses.map(({ value }) => value), blind, yield* send(1), again];
    },
    { slots: 1 },
  );
  expect(codes).toEqual([-15, -16, -16, -15, -1]);
});

it('addresses a sub-session in the last slot, and closes an auto-close session with it', async () => {
  const received = [];
  await withServer(
    function* (message, call) {
      if (message.functionNumber === 10)
        yield* call('RMessagePtr2::Write(int, TDesC8 const&, int) const', message, 3, '\x07\0\0\0', 0);
      received.push(message.functionNumber > 10 ? [message.functionNumber, message.words[3]] : message.functionNumber);
      message.complete(0);
    },
    function* ({ guest, call, session, ipcArgs }) {
      const sub = guest.stackAlloc(8);
      yield* call(
        'RSubSessionBase::CreateAutoCloseSubSession(RSessionBase&, int, TIpcArgs const&)',
        sub,
        session,
        10,
        ipcArgs(),
      );
      yield* call('RSubSessionBase::DoSendReceive(int, TIpcArgs const*) const', sub, 11, null);
      yield* call('RSubSessionBase::CloseSubSession(int)', sub, 12);
      yield* guest.sleep(1000);
      expect(session.handle).toBe(0);
    },
  );
  expect(received).toEqual([10, [11, 7], [12, 7], -2]);
});

it('lets the server panic its client', async () => {
  const serve = (message, call) => call('RMessagePtr2::Panic(TDesC16 const&, int) const', message, 'Echo', 3);
  await expect(withServer(serve, ({ send }) => send(1))).rejects.toThrow('Echo 3');
});

it('panics on a negative function number and on sharing what may not be shared', async () => {
  await expect(withServer(ignore, ({ send }) => send(-1))).rejects.toThrow('USER 72');
  const share =
    (mode) =>
    ({ call, session }) =>
      call('RSessionBase::DoShare(int)', session, mode);
  await expect(withServer(ignore, share(1))).rejects.toThrow('KERN-EXEC 23');
  expect(await withServer(ignore, share(0x8000_0001), { sessionType: 1 })).toBe(-46);
  expect(await withServer(ignore, share(1), { sessionType: 1 })).toBe(0);
});

it("shows a server the address of its client's status", () =>
  withServer(
    function* (message, call) {
      message.complete(yield* call('RMessagePtr2::ClientStatus() const', message));
    },
    function* ({ guest, call, session, ipcArgs }) {
      const status = guest.temporaryObject(RequestStatus);
      yield* call(
        'RSessionBase::DoSendReceive(int, TIpcArgs const*, TRequestStatus&) const',
        session,
        1,
        ipcArgs(),
        status,
      );
      yield* guest.waitForRequest(status);
      expect(status.value).toBe(status.address);
    },
  ));
