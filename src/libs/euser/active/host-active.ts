// An active object whose RunL is host code, for libraries that must call their client back from its scheduler.
import { completed, declareExports, type Guest, HostState, type Task } from '../../../abi/index.js';
import { Active } from './active.js';

export interface ActiveHandlers {
  /** Gets the code that the request completed with. */
  run(code: number): Task | void;
  /** Must complete the outstanding request. Not needed if it is only ever started by `completeSelf`. */
  cancel?(): Task | void;
}

const handlersOf = new HostState<ActiveHandlers>('active object');

export class HostActive extends Active.extendPrivately('euser', 'CHostActive') {}

/** It is in the thread's scheduler. Delete it with `guest.delete`, which cancels it first. */
export function createActiveL(guest: Guest, priority: number, handlers: ActiveHandlers): HostActive {
  const active = guest.createL(HostActive);
  handlersOf.set(active, handlers);
  active.priority = priority;
  active.add();
  return active;
}

const { method, declarations } = declareExports({ CHostActive: HostActive });
export const hostActiveExports = declarations;

method('CHostActive::~CHostActive()', (active: HostActive) => active.cancel());
method('CHostActive::RunL()', (active: HostActive) => completed(handlersOf.of(active).run(active.status.value)));
method('CHostActive::DoCancel()', (active: HostActive) => completed(handlersOf.of(active).cancel?.()));
