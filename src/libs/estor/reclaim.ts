// RStoreReclaim: measures or compacts a store in steps, of which there is only ever one here.
import {
  declareExports,
  Des8,
  GuestObject,
  HostState,
  int32,
  pointerTo,
  Ref,
  type Guest,
  type RequestStatus,
} from '../../abi/index.js';
import { errorOf } from '../efsrv/failures.js';
import { Store } from './stores.js';

class Reclaimer extends GuestObject.extend('RStoreReclaim', {
  store: ['iCol', pointerTo(() => Store)],
  available: ['iAvail', Des8],
}) {}

const compactsOf = new HostState<boolean>('RStoreReclaim');

const { method, declarations } = declareExports({ RStoreReclaim: Reclaimer, CStreamStore: Store });
export const reclaimExports = declarations;

function beginReclaim(
  compacts: boolean,
  pushes: boolean,
): (reclaimer: Reclaimer, store: Store, steps: Ref<number>) => void {
  return (reclaimer, store, steps) => {
    store.reclaimL(false);
    reclaimer.store = store;
    compactsOf.set(reclaimer, compacts);
    steps.value = 1;
    if (pushes) reclaimer.guest.cleanup.pushAction(reclaimer.address, () => void (reclaimer.store = null));
  };
}

function reclaim(reclaimer: Reclaimer, steps: Ref<number>): void {
  reclaimer.guest.memory.write32(reclaimer.available.pointer, reclaimer.store!.reclaimL(compactsOf.of(reclaimer)));
  steps.value = 0;
}

function reclaimWithStatus(reclaimer: Reclaimer, steps: GuestObject, status: RequestStatus, guest: Guest): void {
  status.begin().complete(errorOf(() => reclaim(reclaimer, new Ref(guest, steps.as(Des8).pointer, int32))));
}

method('RStoreReclaim::OpenL(CStreamStore&, int&)', beginReclaim(false, false));
method('RStoreReclaim::OpenLC(CStreamStore&, int&)', beginReclaim(false, true));
method('RStoreReclaim::CompactL(CStreamStore&, int&)', beginReclaim(true, false));
method('RStoreReclaim::CompactLC(CStreamStore&, int&)', beginReclaim(true, true));
method('RStoreReclaim::ResetL(int&)', (_reclaimer: Reclaimer, steps: Ref<number>) => void (steps.value = 1));
method('RStoreReclaim::Release()', (reclaimer: Reclaimer) => void (reclaimer.store = null));
method('RStoreReclaim::NextL(int&)', reclaim);
method('RStoreReclaim::Next(int&)', (reclaimer: Reclaimer, steps: Ref<number>) =>
  errorOf(() => reclaim(reclaimer, steps)),
);
method('RStoreReclaim::Next(TPckgBuf<int>&, TRequestStatus&)', reclaimWithStatus);
method('RStoreReclaim::NextL(TPckgBuf<int>&, TRequestStatus&)', reclaimWithStatus);
