import { expect, it } from 'vitest';
import { RequestStatus } from '../../../abi/index.js';
import { KErrCancel, KErrGeneral, KErrNone } from '../../../kernel/errors.js';
import { runGuest } from '../../test-guest.js';
import { KernelTimer } from './kernel-timer.js';

it('a locked timer is out of step at first, and again after it is cancelled', () =>
  runGuest(function* (guest) {
    const [timer, status] = [new KernelTimer(guest.kernel), guest.temporaryObject(RequestStatus)];
    const results = [];
    for (const isCancelled of [false, false, true, false]) {
      timer.lock(status, 5);
      if (isCancelled) timer.cancel();
      yield* guest.waitForRequest(status);
      results.push(status.value);
    }
    expect(results).toEqual([KErrGeneral, KErrNone, KErrCancel, KErrGeneral]);
  }));
