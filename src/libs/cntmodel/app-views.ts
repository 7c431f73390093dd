// What CContactViewBase gives a view class that an app derives: its observers, and helpers for comparing and matching.
import {
  declareExports,
  Des16,
  type Guest,
  int32,
  newHeapDescriptorL,
  type Task,
  trap,
  valueStruct,
} from '../../abi/index.js';
import { compareUnits } from '../../formats/unicode.js';
import { Unimplemented } from '../../kernel/failures.js';
import { matchesWords } from '../../services/contacts/searching.js';
import { collationKey } from '../../services/contacts/sorting.js';
import { TextSource } from '../bafl/descriptor-arrays.js';
import { RArray } from '../euser/collections/r-array-views.js';
import { Database } from './database.js';
import { GuestViewEvent, LiveView, View, VIEW_EVENTS, type ViewEvent, ViewObserver } from './live-view.js';
import { ViewContact } from './view-contact.js';

const EReady = 1;
const EPrefixSearch = 1;

const IdWithMapping = valueStruct({ id: int32, mapping: int32 });

/** Its entries are the app's business. */
class AppView extends LiveView {
  override get isReady(): boolean {
    return this.object.state === EReady;
  }

  get model(): never {
    throw new Unimplemented('a system view or dialog over a contact view of a class that the app derived');
  }

  get sortTypes(): never {
    return this.model;
  }

  get preferences(): never {
    return this.model;
  }

  entriesNow(): never {
    return this.model;
  }
}

function eventFrom({ type, index, contactId }: { type: number; index: number; contactId: number }): ViewEvent {
  return { type: VIEW_EVENTS[type], index, contactId };
}

function* matches(contact: ViewContact, words: TextSource, searchType = 0): Task<boolean> {
  return matchesWords(contact.fields, yield* words.texts(), searchType === EPrefixSearch);
}

function compareFields(one: ViewContact, other: ViewContact): number {
  return compareUnits(collationKey(one.fields), collationKey(other.fields));
}

export function compareContacts(one: ViewContact, other: ViewContact): number {
  return compareFields(one, other) || one.id - other.id;
}

const { method, func, declarations } = declareExports({
  CContactDatabase: Database,
  CContactViewBase: View,
  CViewContact: ViewContact,
  MContactViewObserver: ViewObserver,
  MDesC16Array: TextSource,
  TContactIdWithMapping: IdWithMapping,
  TContactViewEvent: GuestViewEvent,
});
export const appViewExports = declarations;

method('CContactViewBase::CContactViewBase(CContactDatabase const&)', (view, database, guest) => {
  view.database = database.address;
  void new AppView(guest, view);
});

method('CContactViewBase::ConstructL()', ({ live }) => live.prepareGreetingsL());
method('CContactViewBase::~CContactViewBase()', ({ live }) => live.release());
method('CContactViewBase::NotifyObservers(TContactViewEvent const&)', ({ live }, event) =>
  live.notify(eventFrom(event)),
);

method(
  'CContactViewBase::NotifyObserverAsync(MContactViewObserver&, TContactViewEvent const&)',
  ({ live }, observer, event, guest) => trap(guest, () => live.tellLaterL(observer, eventFrom(event))),
);

method(
  'CContactViewBase::FieldsWithSeparatorLC(RPointerArray<CViewContact> const&, int, TDesC16 const&) const',
  (_view, contacts, index, separator, guest: Guest) => {
    const contact = new ViewContact(guest, guest.memory.readU32(RArray.ofWords(contacts).at(index)));
    const text = newHeapDescriptorL(guest, Des16, contact.fields.join(separator.text));
    guest.cleanup.pushCell(text.address);
    return text;
  },
);

method('CContactViewBase::MatchesCriteriaL(CViewContact const&, MDesC16Array const&)', (_view, contact, words) =>
  matches(contact, words),
);
func(
  'CContactViewBase::MatchesCriteriaL(CViewContact const&, MDesC16Array const&, CContactViewBase::TSearchType)',
  matches,
);
func('CContactViewBase::CompareFieldsL(CViewContact const&, CViewContact const&)', compareFields);
func(
  'CContactViewBase::CompareContactIds(CViewContact const&, CViewContact const&)',
  (one, other) => one.id - other.id,
);
func('CContactViewBase::ContactIsSortable(CViewContact const&)', ({ fields }) => fields.some(Boolean));
func('CContactViewBase::IdsMatch(CViewContact const&, CViewContact const&)', (one, other) => one.id === other.id);
func(
  'CContactViewBase::IdsEqual(TContactIdWithMapping const&, TContactIdWithMapping const&)',
  (one, other) => one.id === other.id,
);
func(
  'CContactViewBase::IndexesEqual(TContactIdWithMapping const&, TContactIdWithMapping const&)',
  (one, other) => one.mapping === other.mapping,
);

method(
  'CContactViewBase::CompareContactsAndIdsL(CViewContact const&, CViewContact const&) const',
  (_view, one, other) => compareContacts(one, other),
);
