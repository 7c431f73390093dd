// What the two profile libraries hand out: a copy of one profile, seen through several interfaces, and a list of names.
import {
  Des16,
  type Guest,
  type GuestObject,
  HostState,
  type Span,
  type Task,
  type ViewClass,
} from '../../abi/index.js';
import { KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { FACTORY_PROFILES, type Profile, Profiles, Ringing } from '../../services/profiles.js';

export interface Copy {
  readonly id: number;
  readonly profile: Profile;
  /** The objects that the first one owns, in the order in which their classes were given. */
  readonly parts: GuestObject[];
}

export const copies = new HostState<Copy>('profile');

export function knownIdL(id: number): number {
  if (!(id in FACTORY_PROFILES)) throw new Leave(KErrNotFound);
  return id;
}

/** It is left on the cleanup stack. */
export function copyProfileLC(guest: Guest, id: number, whole: ViewClass, ...parts: ViewClass[]): GuestObject {
  const copy: Copy = { id, profile: new Profiles(guest.kernel).read(knownIdL(id)), parts: [] };
  const object = guest.createL(whole);
  copies.set(object, copy);
  guest.cleanup.push(object);
  for (const view of parts) {
    copy.parts.push(guest.createL(view));
    copies.set(copy.parts.at(-1)!, copy);
  }
  return object;
}

export function* deleteParts(object: GuestObject): Task {
  for (const part of copies.of(object).parts) yield* object.guest.delete(part);
}

export function isSilent(object: GuestObject): boolean {
  return copies.of(object).profile.ringingType === Ringing.silent;
}

/** A number, or the address of a descriptor. */
export function fieldOf(object: GuestObject, field: keyof Profile): number {
  const value = copies.of(object).profile[field];
  return typeof value === 'number' ? value : object.guest.runtime.area.literal(value);
}

export const nameLists = new HostState<readonly string[]>('list of profile names');

export function listNamesLC(guest: Guest, view: ViewClass): GuestObject {
  const list = guest.createL(view);
  nameLists.set(list, new Profiles(guest.kernel).names);
  return guest.cleanup.push(list);
}

export function nameAt(list: GuestObject, index: number): Span {
  const { guest } = list;
  const { pointer, length } = new Des16(guest, guest.runtime.area.literal(nameLists.of(list)[index] ?? ''));
  return { pointer, length };
}

/** A profile's place in the list is its id, so this turns either into the other. */
export function listedId(list: GuestObject, id: number): number {
  return id in nameLists.of(list) ? id : KErrNotFound;
}
