import { expect, it } from 'vitest';
import { GuestObject } from '../../abi/index.js';
import { newTextArrayL } from '../bafl/descriptor-arrays.js';
import { runInApp } from '../../phone/app.test-support.js';

it('shows a permanent note until it is cancelled, by another object', async () => {
  const { phone } = await runInApp(function* (guest, call) {
    const create = function* () {
      return new GuestObject(guest, yield* call('CAknGlobalNote::NewL()'));
    };
    const SHOW = 'CAknGlobalNote::ShowNoteL(TAknGlobalNoteType, TDesC16 const&)';
    yield* call(SHOW, yield* create(), 7, 'Stays');
    yield* call('CAknGlobalNote::CancelNoteL(int)', yield* create(), yield* call(SHOW, yield* create(), 7, 'Goes'));
  });
  await phone.wait('1 minute');
  expect([phone.shows('Stays'), phone.shows('Goes')]).toEqual([true, false]);
});

it('completes a list query with the index of the choice', async () => {
  const app = await runInApp(function* (guest, call) {
    const query = new GuestObject(guest, yield* call('CAknGlobalListQuery::NewL()'));
    const status = new GuestObject(guest, guest.allocL(8));
    const { source } = yield* newTextArrayL(guest, ['Red', 'Green', 'Blue']);
    yield* call(
      'CAknGlobalListQuery::ShowListQueryL(MDesC16Array const*, TRequestStatus&, int)',
      query,
      source,
      status,
      0,
    );
    yield* call('User::WaitForRequest(TRequestStatus&)', status);
    return guest.memory.readI32(status.address);
  });
  await app.phone.select('Blue');
  expect(app.result).toBe(2);
});
