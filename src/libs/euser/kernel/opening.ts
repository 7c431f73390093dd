// The ways in which a handle comes by its object: made new, found by name, or passed from another process.
import type { Guest, Handle } from '../../../abi/index.js';
import { KErrArgument, KErrBadHandle, KErrNone, KErrNotFound } from '../../../kernel/errors.js';
import { findGlobals, type ObjectClass, publish } from '../../../kernel/global-objects.js';
import type { KernelObject } from '../../../kernel/handles.js';
import { lazyState } from '../../../kernel/lazy-state.js';
import type { Process } from '../../../kernel/process.js';
import { kernelPanic } from './failures.js';
import { messageAt } from './message.js';

const KArgIndexLimit = 16;

/** Each of these returns an error code, and leaves the handle null if it fails. */
export function openOn(handle: Handle, object: KernelObject | number, owner: number): number {
  if (typeof object === 'number') handle.handle = 0;
  else handle.open(object, owner);
  return typeof object === 'number' ? object : KErrNone;
}

export function createGlobal(handle: Handle, object: KernelObject, name: string, owner: number): number {
  return openOn(handle, publish(handle.guest.kernel, object, name) || object, owner);
}

export function openGlobal(handle: Handle, type: ObjectClass, pattern: string, owner: number): number {
  return openOn(handle, findGlobals(handle.guest.kernel, type, pattern)[0] ?? KErrNotFound, owner);
}

/** The object behind a handle that a client put in a message, or an error code. */
export function objectInMessage<T extends KernelObject>(
  guest: Guest,
  messageHandle: number,
  index: number,
  type: ObjectClass<T>,
): T | number {
  const { client, parameters } = messageAt(guest, messageHandle);
  if (index < 0 || index >= parameters.words.length) return KErrArgument;
  const object = client?.findObject(parameters.words[index]);
  return object instanceof type ? object : KErrBadHandle;
}

export type ProcessParameter = number | Uint8Array | KernelObject;

/** What a process was given by the one that created it. */
export const launchOf = lazyState((_process: Process) => ({
  creator: undefined as Process | undefined,
  isResumed: false,
  parameters: new Map<number, ProcessParameter>(),
}));

export function checkSlot(slot: number): number {
  if (slot < 0 || slot >= KArgIndexLimit) throw kernelPanic('parameterSlotRange', `process parameter ${slot}`);
  return slot;
}

/** Opens an object that the creator put in a parameter slot, which empties the slot. */
export function openParameter<T extends KernelObject>(
  handle: Handle,
  slot: number,
  type: ObjectClass<T>,
  owner: number,
  check: (object: T) => number = () => KErrNone,
): number {
  const { parameters } = launchOf(handle.guest.process);
  const object = parameters.get(checkSlot(slot));
  if (!(object instanceof type)) return openOn(handle, object === undefined ? KErrNotFound : KErrArgument, owner);
  const code = openOn(handle, check(object) || object, owner);
  parameters.delete(slot);
  object.release();
  return code;
}
