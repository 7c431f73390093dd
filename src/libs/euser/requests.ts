// Waiting for requests, and completing them.
import { declareExports, type Guest, type Ref, RequestStatus } from '../../abi/index.js';
import { Request } from '../../kernel/request.js';
import type { Thread } from '../../kernel/thread.js';

const { func, declarations } = declareExports();
export const requestExports = declarations;

/** The caller's pointer is cleared, so that it cannot complete the request twice. */
export function completeThroughPointer(thread: Thread, status: Ref<number>, code: number): void {
  const address = status.value;
  status.value = 0;
  if (address !== 0) new Request(thread, address).complete(code);
}

func('User::WaitForAnyRequest()', (guest: Guest) => guest.waitForAnyRequest());
func('User::WaitForRequest(TRequestStatus&)', (status: RequestStatus, guest: Guest) => guest.waitForRequest(status));
func(
  'User::WaitForRequest(TRequestStatus&, TRequestStatus&)',
  (one: RequestStatus, other: RequestStatus, guest: Guest) => guest.waitForRequest(one, other),
);

func('User::WaitForNRequest(TRequestStatus**, int)', (array: number, count: number, guest: Guest) => {
  const statuses = Array.from(
    { length: count },
    (_, index) => guest.view(RequestStatus, guest.memory.readU32(array + index * 4)) ?? [],
  );
  return guest.waitForRequest(...statuses.flat());
});

func('User::RequestComplete(TRequestStatus*&, int)', (status: Ref<number>, code: number, { thread }: Guest) =>
  completeThroughPointer(thread, status, code),
);
