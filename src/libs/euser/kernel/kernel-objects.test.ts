import { describe, expect, it } from 'vitest';
import { Des8, Handle, int32, RequestStatus, temporaryDescriptor } from '../../../abi/index.js';
import { securityOf } from '../../../kernel/security.js';
import { runGuest } from '../../test-guest.js';
import { spawn } from './threads.test-support.js';

const newHandle = (guest) => new Handle(guest, guest.stackAlloc(8));

describe('scheduling', () => {
  it('lets a thread of higher priority run as soon as it is signalled', async () => {
    const order = await runGuest(function* (guest, call) {
      const semaphore = newHandle(guest);
      const events = [];
      yield* call('RSemaphore::CreateLocal(int, TOwnerType)', semaphore, 0, 0);
      spawn(guest, function* (_worker, callThere) {
        yield* callThere('RSemaphore::Wait()', semaphore);
        events.push('worker');
      }).priority = 10;
      yield* call('User::After(TTimeIntervalMicroSeconds32)', 1);
      events.push('before');
      yield* call('RSemaphore::Signal()', semaphore);
      return [...events, 'after'];
    });
    expect(order).toEqual(['before', 'worker', 'after']);
  });

  it('shares the processor between equals that never wait', async () => {
    const turns = await runGuest(function* (guest, call) {
      const seen = [];
      const spin = function* (name, self, callThere) {
        while (self.kernel.clock.microsecondsSinceBoot < 70_000) {
          if (seen.at(-1) !== name) seen.push(name);
          self.charge(100_000);
          yield* callThere('User::TickCount()');
        }
      };
      spawn(guest, (worker, callThere) => spin('b', worker, callThere));
      yield* spin('a', guest, call);
      return seen.join('');
    });
    expect(turns).toBe('abab');
  });

  it('rounds a delay up to the next tick', async () => {
    const elapsed = await runGuest(function* (guest, call) {
      yield* call('User::After(TTimeIntervalMicroSeconds32)', 20_000);
      return guest.kernel.clock.microsecondsSinceBoot;
    });
    expect(elapsed).toBe(31_250);
  });
});

describe('locks', () => {
  it('times out on a semaphore and refuses a second one of the same name', async () => {
    const codes = await runGuest(function* (guest, call) {
      const [one, other] = [newHandle(guest), newHandle(guest)];
      const create = (handle) =>
        call('RSemaphore::CreateGlobal(TDesC16 const&, int, TOwnerType)', handle, 'Gate', 0, 0);
      const results = [yield* create(one), yield* create(other), yield* call('RSemaphore::Wait(int)', one, 500)];
      yield* call('RHandleBase::Close()', one);
      return [...results, yield* call('RSemaphore::OpenGlobal(TDesC16 const&, TOwnerType)', other, 'gate', 0)];
    });
    expect(codes).toEqual([0, -11, -33, -1]);
  });

  it('hands on a mutex whose holder dies', async () => {
    const isHeld = await runGuest(function* (guest, call) {
      const mutex = newHandle(guest);
      yield* call('RMutex::CreateLocal(TOwnerType)', mutex, 0);
      spawn(guest, function* (worker, callThere) {
        yield* callThere('RMutex::Wait()', mutex);
        yield* worker.sleep(1000);
      });
      yield* guest.sleep(100);
      yield* call('RMutex::Wait()', mutex);
      return [yield* call('RMutex::IsHeld()', mutex), guest.kernel.clock.microsecondsSinceBoot >= 1000];
    });
    expect(isHeld).toEqual([1, true]);
  });

  it('panics on a handle that has been closed', async () => {
    const run = runGuest(function* (guest, call) {
      const semaphore = newHandle(guest);
      yield* call('RSemaphore::CreateLocal(int, TOwnerType)', semaphore, 0, 0);
      guest.thread.closeHandle(semaphore.handle);
      yield* call('RSemaphore::Signal()', semaphore);
    });
    await expect(run).rejects.toThrow('KERN-EXEC 0');
  });
});

it('tells a thread that logs on how another one ended', async () => {
  const ending = await runGuest(function* (guest, call) {
    const thread = newHandle(guest);
    const status = guest.temporaryObject(RequestStatus);
    thread.open(spawn(guest, (_worker, callThere) => callThere('User::Panic(TDesC16 const&, int)', 'Oops', 7)));
    yield* call('RThread::Logon(TRequestStatus&) const', thread, status);
    yield* guest.waitForRequest(status);
    return [status.value, yield* call('RThread::ExitType() const', thread), guest.kernel.failures[0].exit.category];
  });
  expect(ending).toEqual([7, 2, 'Oops']);
});

it('shares a global chunk with a process only once that has opened it', async () => {
  const seen = await runGuest(function* (guest, call) {
    const chunk = newHandle(guest);
    yield* call('RChunk::CreateGlobal(TDesC16 const&, int, int, TOwnerType)', chunk, 'Shared', 1, 0x10000, 0);
    const base = yield* call('RChunk::Base() const', chunk);
    const stranger = spawn(
      guest,
      function* (other) {
        other.memory.write32(base, 1);
      },
      0,
    );
    spawn(
      guest,
      function* (other, callThere) {
        yield* callThere('RChunk::OpenGlobal(TDesC16 const&, int, TOwnerType)', newHandle(other), 'Shared', 0, 0);
        other.memory.write32(base, 42);
      },
      0,
    );
    yield* guest.sleep(1000);
    return [
      guest.memory.readI32(base),
      yield* call('RChunk::Size() const', chunk),
      stranger.exit.category,
      stranger.exit.reason,
    ];
  });
  expect(seen).toEqual([42, 4096, 'KERN-EXEC', 3]);
});

it('queues messages in order and reports a full and an empty queue', async () => {
  const codes = await runGuest(function* (guest, call) {
    const queue = newHandle(guest);
    const message = guest.temporary(int32, 0);
    const results = [];
    yield* call('RMsgQueueBase::CreateLocal(int, int, TOwnerType)', queue, 2, 4, 0);
    for (message.value of [1, 2, 3])
      results.push(yield* call('RMsgQueueBase::Send(void const*, int)', queue, message, 4));
    for (let turn = 0; turn < 3; turn++)
      results.push((yield* call('RMsgQueueBase::Receive(void*, int)', queue, message, 4)) || message.value);
    return results;
  });
  expect(codes).toEqual([0, 0, -9, 1, 2, -10]);
});

it('notifies a subscriber of a property, and keeps other programs out of its category', async () => {
  const own = 0xe000_0001;
  const results = await runGuest(function* (guest, call) {
    const property = newHandle(guest);
    const status = guest.temporaryObject(RequestStatus);
    const text = temporaryDescriptor(guest, Des8, '', 2);
    const define = (category) => call('RProperty::Define(TUid, unsigned int, int, int)', category, 1, 1, 0);
    yield* call('RProperty::Attach(TUid, unsigned int, TOwnerType)', property, own, 1, 0);
    yield* call('RProperty::Subscribe(TRequestStatus&)', property, status);
    const codes = [
      yield* define(own + 1),
      yield* define(own),
      yield* call('RProperty::Set(int)', property, 1),
      status.isPending,
    ];
    yield* call('RProperty::Set(TUid, unsigned int, TDesC8 const&)', own, 1, 'abc');
    return [...codes, status.value, yield* call('RProperty::Get(TDes8&)', property, text), text.text];
  });
  expect(results).toEqual([-46, 0, -6, true, 0, -9, 'ab']);
});

it('names the capability that a refused call lacked, until all are granted', async () => {
  const results = await runGuest(
    function* ({ kernel }, call) {
      const refused = yield* call('User::SetUTCOffset(TTimeIntervalSeconds)', 3600);
      securityOf(kernel).grantsAll = true;
      return [refused, [...securityOf(kernel).refusals], yield* call('User::SetUTCOffset(TTimeIntervalSeconds)', 3600)];
    },
    { capabilities: 0 },
  );
  expect(results).toEqual([-46, ['test.exe lacks WriteDeviceData, which it needs to set the clock'], 0]);
});
