// The view of a CCalEntry: a copy of an entry, with the people and categories that it owns as guest objects.
import { type Guest, GuestObject, HostState, type Task } from '../../abi/index.js';
import type { CalendarEntry } from '../../formats/vcalendar/entry.js';
import { appendOwnedL, destroyAll, objectsIn } from '../euser/collections/owned-arrays.js';
import { RArray } from '../euser/collections/r-array-views.js';
import { holderOf } from './holder.js';
import { Attendee, User } from './people.js';

export class Category extends holderOf<string>('CCalCategory') {}

/** Each is made when the guest first asks for it, and from then on it is the truth. */
interface Parts {
  attendees?: GuestObject;
  categories?: GuestObject;
  organizer?: User;
}

const parts = new HostState<Parts>('CCalEntry');

export class Entry extends holderOf<CalendarEntry>('CCalEntry') {
  /** As `value`, with what the guest has done to the parts. */
  get entry(): CalendarEntry {
    const { value } = this;
    const { attendees, categories, organizer } = this.parts;
    return {
      ...value,
      organizer: organizer?.value ?? value.organizer,
      attendees: attendees ? objectsIn(attendees, Attendee).map((each) => each.value) : value.attendees,
      categories: categories ? objectsIn(categories, Category).map((each) => each.value) : value.categories,
    };
  }

  get parts(): Parts {
    return parts.find(this) ?? parts.set(this, {});
  }

  organizerL(): User | undefined {
    const { organizer } = this.value;
    return (this.parts.organizer ??= organizer && this.guest.createL(User).hold(organizer));
  }

  /** An `RPointerArray`. */
  listL(name: 'attendees' | 'categories'): GuestObject {
    const { guest, value } = this;
    if (this.parts[name]) return this.parts[name];
    const list = new GuestObject(guest, guest.allocL(guest.layouts.of('RPointerArrayBase').size));
    RArray.ofWords(list).construct();
    guest.cleanup.pushAction(list.address, () => freeList(list));
    if (name === 'attendees')
      for (const each of value.attendees) appendOwnedL(list, guest.createL(Attendee).hold(each));
    else for (const each of value.categories) appendOwnedL(list, guest.createL(Category).hold(each));
    return (this.parts[name] = guest.cleanup.popped(list));
  }

  *freeParts(): Task {
    const { attendees, categories, organizer } = this.parts;
    parts.delete(this);
    for (const list of [attendees, categories]) if (list) yield* freeList(list);
    yield* this.guest.delete(organizer);
  }
}

function* freeList(list: GuestObject): Task {
  yield* destroyAll(list);
  list.guest.heap.free(list.address);
}

export function createEntryL(guest: Guest, entry: CalendarEntry): Entry {
  return guest.createL(Entry).hold(entry);
}

/** To an `RPointerArray<CCalEntry>` of the caller's. */
export function appendEntriesL(list: GuestObject, entries: readonly CalendarEntry[]): void {
  for (const entry of entries) appendOwnedL(list, createEntryL(list.guest, entry));
}
