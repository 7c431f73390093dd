import { describe, expect, it } from 'vitest';
import { int32, trap } from '../../abi/index.js';
import { TrapHandler } from '../../abi/trap-handler.js';
import { derive } from '../host-virtuals.test-support.js';
import { ON_EKA1, runGuest } from '../test-guest.js';

const SET = 'User::SetTrapHandler(TTrapHandler*)';

/** Installs a handler that notes each call, and passes it on to the one that it replaces. */
function* chain(guest, call, log) {
  const old = new TrapHandler(guest, yield* call('User::TrapHandler()'));
  const own = new TrapHandler(guest, guest.stackAlloc(8));
  yield* call('TTrapHandler::TTrapHandler()', own);
  derive(guest, own.address, 'TTrapHandler', {
    Trap: () => (log.push('trap'), old.callVirtual('Trap')),
    UnTrap: () => (log.push('untrap'), old.callVirtual('UnTrap')),
    Leave: (_guest, _self, code) => (log.push(`leave ${code}`), old.callVirtual('Leave', code)),
  });
  own.cleanup = old.cleanup;
  expect(yield* call(SET, own)).toBe(old.address);
  return { old, own };
}

describe.each([
  ['Symbian 9', {}],
  ['Symbian 7', ON_EKA1],
])("a program's own TTrapHandler on %s", (_name, options) => {
  it('hears of TRAPs and leaves, and can pass them on', () =>
    runGuest(function* (guest, call) {
      const log = [];
      const { old, own } = yield* chain(guest, call, log);
      const before = guest.heap.cells.size;
      yield* trap(guest, () => {});
      const code = yield* trap(guest, function* () {
        yield* call('User::AllocLC(int)', 4);
        yield* call('User::Leave(int)', -7);
      });
      expect([code, log, guest.heap.cells.size]).toEqual([-7, ['trap', 'untrap', 'trap', 'leave -7'], before]);
      expect(yield* call(SET, old)).toBe(own.address);
      yield* trap(guest, () => {});
      expect(log).toHaveLength(4);
    }, options));

  it('comes back when a later CTrapCleanup is deleted', () =>
    runGuest(function* (guest, call) {
      const { own } = yield* chain(guest, call, []);
      yield* call('CTrapCleanup::~CTrapCleanup()', yield* call('CTrapCleanup::New()'));
      expect(yield* call('User::TrapHandler()')).toBe(own.address);
    }, options));

  it('faults on a push if it has no CCleanup', async () => {
    const run = runGuest(function* (guest, call) {
      (yield* chain(guest, call, [])).own.cleanup = 0;
      yield* call('CleanupStack::PushL(void*)', 0);
    }, options);
    await expect(run).rejects.toThrow('KERN-EXEC 3: a use of the cleanup stack');
  });
});

it("is told by the calls that Symbian 9's TRAP makes", () =>
  runGuest(function* (guest, call) {
    const log = [];
    const { own } = yield* chain(guest, call, log);
    expect(yield* call('User::MarkCleanupStack()')).toBe(own.address);
    yield* call('User::UnMarkCleanupStack(TTrapHandler*)', own);
    expect(log).toEqual(['trap', 'untrap']);
  }));

it("is told by the calls that Symbian 7's TRAP makes", () =>
  runGuest(function* (guest, call) {
    const log = [];
    yield* chain(guest, call, log);
    expect(yield* call('TTrap::Trap(int&)', guest.stackAlloc(72), guest.temporary(int32, 1))).toBe(0);
    yield* call('TTrap::UnTrap()');
    expect(log).toEqual(['trap', 'untrap']);
  }, ON_EKA1));
