import { expect, it } from 'vitest';
import { trap } from '../../abi/index.js';
import { runGuest } from '../test-guest.js';

it('destroys what the inner TRAP pushed, newest first, and nothing of the outer one', async () => {
  const result = await runGuest(function* (guest, call) {
    const destroyed = [];
    const push = (name) => guest.cleanup.pushAction(0, () => void destroyed.push(name));
    push('outer');
    const code = yield* trap(guest, function* () {
      push('first');
      push('second');
      yield* call('User::Leave(int)', -18);
    });
    return [code, destroyed];
  });
  expect(result).toEqual([-18, ['second', 'first']]);
});

it.each([
  ['CleanupStack::Pop()', [], 63],
  ['CleanupStack::Pop(int)', [5], 64],
  ['CleanupStack::Pop(int)', [-1], 70],
  ['CleanupStack::Check(void*)', [4], 90],
])('panics on %s %j with nothing pushed', async (signature, values, reason) => {
  await expect(runGuest((_guest, call) => call(signature, ...values))).rejects.toThrow(`E32USER-CBase ${reason}:`);
});

it('panics when a TRAP ends with something still pushed', async () => {
  await expect(runGuest((guest, call) => trap(guest, () => call('User::AllocLC(int)', 4)))).rejects.toThrow(
    'E32USER-CBase 71',
  );
});

it('keeps a CCleanup apart from the stack that TRAP uses', () =>
  runGuest(function* (guest, call) {
    const cleanup = yield* call('CCleanup::NewL()');
    const [kept, freed] = [guest.heap.alloc(4), guest.heap.alloc(4)];
    for (const cell of [freed, kept]) {
      yield* call('CCleanup::NextLevel()', cleanup);
      yield* call('CCleanup::PushL(void*)', cleanup, cell);
    }
    yield* call('CCleanup::PopAll()', cleanup);
    yield* call('CCleanup::PopAndDestroyAll()', cleanup);
    expect([kept, freed].map((cell) => guest.heap.cells.has(cell))).toEqual([true, false]);
  }));
