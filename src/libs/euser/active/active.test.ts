import { expect, it } from 'vitest';
import { trap } from '../../../abi/index.js';
import { ordinalTable } from '../../../formats/ordinal-table.js';
import { Leave } from '../../../kernel/failures.js';
import { runGuest } from '../../test-guest.js';
import { createActiveL } from './host-active.js';
import { SchedulerWait } from './scheduler-wait.js';
import { ActiveScheduler } from './scheduler.js';

function withScheduler(body) {
  return runGuest(function* (guest, call) {
    const scheduler = guest.createL(ActiveScheduler);
    yield* call('CActiveScheduler::CActiveScheduler()', scheduler);
    yield* call('CActiveScheduler::Install(CActiveScheduler*)', scheduler);
    return yield* body(guest, call, scheduler);
  });
}

it('runs the highest priority first, and equals in the order they were added', async () => {
  const order = await withScheduler(function* (guest, call) {
    const ran = [];
    for (const [name, priority] of [
      ['first', 0],
      ['high', 10],
      ['second', 0],
    ]) {
      createActiveL(guest, priority, { run: () => void ran.push(name) }).completeSelf();
    }
    createActiveL(guest, -1, { run: () => call('CActiveScheduler::Stop()') }).completeSelf();
    yield* call('CActiveScheduler::Start()');
    return ran;
  });
  expect(order).toEqual(['high', 'first', 'second']);
});

it('cleans up after a leave from RunL, then panics if nothing handles it', async () => {
  let cleaned = false;
  const run = withScheduler(function* (guest, call) {
    const leave = () => {
      guest.cleanup.pushAction(1, () => void (cleaned = true));
      return call('User::Leave(int)', -5);
    };
    createActiveL(guest, 0, { run: leave }).completeSelf();
    yield* call('CActiveScheduler::Start()');
  });
  await expect(run).rejects.toThrow('E32USER-CBase 47: RunL left with -5');
  expect(cleaned).toBe(true);
});

it('goes on after a RunL that forgets to pop, and panics only when the loop ends', async () => {
  const ran = [];
  const run = withScheduler(function* (guest, call) {
    createActiveL(guest, 1, { run: () => guest.cleanup.pushAction(1, () => {}) }).completeSelf();
    createActiveL(guest, 0, { run: () => void ran.push('next') }).completeSelf();
    createActiveL(guest, -1, { run: () => call('CActiveScheduler::Stop()') }).completeSelf();
    yield* call('CActiveScheduler::Start()');
  });
  await expect(run).rejects.toThrow('E32USER-CBase 71');
  expect(ran).toEqual(['next']);
});

it('stops a nested wait without stopping the outer loop', async () => {
  const depths = await withScheduler(function* (guest, call, scheduler) {
    const wait = guest.createL(SchedulerWait);
    const seen = [];
    const inner = createActiveL(guest, 0, {
      *run() {
        seen.push(yield* call('CActiveScheduler::StackDepth() const', scheduler));
        yield* call('CActiveSchedulerWait::AsyncStop()', wait);
      },
    });
    createActiveL(guest, 0, {
      *run() {
        inner.completeSelf();
        yield* call('CActiveSchedulerWait::Start()', wait);
        seen.push(yield* call('CActiveScheduler::StackDepth() const', scheduler));
        yield* call('CActiveScheduler::Halt(int) const', scheduler, -3);
      },
    }).completeSelf();
    seen.push(yield* trap(guest, () => call('CActiveScheduler::Start()')));
    return seen;
  });
  expect(depths).toEqual([2, 1, -3]);
});

it('cancels and frees an active object that is deleted', async () => {
  await withScheduler(function* (guest) {
    const cells = guest.heap.cells.size;
    const active = createActiveL(guest, 0, {
      run: () => {
        throw new Leave(-2);
      },
      cancel: () => request.complete(-3),
    });
    const request = active.status.begin();
    active.setActive();
    yield* guest.delete(active);
    expect([guest.heap.cells.size, guest.thread.requestCount, request.isPending]).toEqual([cells, 0, false]);
  });
});

it('panics on a signal that belongs to no active object', async () => {
  const run = withScheduler(function* (guest, call) {
    guest.thread.signalRequest();
    yield* call('CActiveScheduler::Start()');
  });
  await expect(run).rejects.toThrow('E32USER-CBase 46');
});

it('calls the entries of a CDeltaTimer in the order of their times, but not one that was removed', () =>
  withScheduler(function* (guest, call) {
    const { clock } = guest.kernel;
    const timer = yield* call('CDeltaTimer::NewL(int)', 0);
    const stop = guest.runtime.systemExport(
      'euser',
      ordinalTable('eka2', 'euser')
        .entries()
        .find(({ name }) => name === 'CActiveScheduler::Stop()').ordinal,
    );
    const entries = [3, 1, 2].map((seconds) => ({ seconds, address: guest.heap.allocZeroed(20) }));
    for (const { seconds, address } of entries) {
      guest.memory.writeBytes(address, new Uint8Array(Uint32Array.of(stop).buffer));
      yield* call(
        'CDeltaTimer::Queue(TTimeIntervalMicroSeconds32, TDeltaTimerEntry&)',
        timer,
        seconds * 1_000_000,
        address,
      );
    }
    yield* call('CDeltaTimer::Remove(TDeltaTimerEntry&)', timer, entries[2].address);
    const times = [];
    while (times.length < 2) {
      yield* call('CActiveScheduler::Start()');
      times.push(Math.floor(clock.microsecondsSinceBoot / 1000));
    }
    expect(times).toEqual([1000, 3000]);
  }));

it('keeps what one RunL forgets on the cleanup stack for the next', () =>
  withScheduler(function* (guest, call) {
    const events = [];
    createActiveL(guest, 2, {
      run: () => guest.cleanup.pushAction(1, () => void events.push('destroyed')),
    }).completeSelf();
    createActiveL(guest, 1, { run: () => guest.cleanup.popAndDestroy() }).completeSelf();
    createActiveL(guest, 0, { run: () => call('CActiveScheduler::Stop()') }).completeSelf();
    yield* call('CActiveScheduler::Start()');
    expect(events).toEqual(['destroyed']);
  }));
