// CContactViewBase: what an app can ask of any view.
import {
  declareExports,
  HostState,
  Des16,
  type Guest,
  GuestObject,
  newHeapDescriptorL,
  type Task,
  trap,
} from '../../abi/index.js';
import { KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { Leave, leaveIfError } from '../../kernel/failures.js';
import { hintMatches, matchesWords } from '../../services/contacts/searching.js';
import type { ViewEntry } from '../../services/contacts/views.js';
import { RArray } from '../euser/collections/r-array-views.js';
import { TextSource } from '../bafl/descriptor-arrays.js';
import { compareContacts } from './app-views.js';
import { IdArray } from './id-array.js';
import { HostView, View, ViewObserver } from './live-view.js';
import { constructedL } from './ownership.js';
import { ViewContact } from './view-contact.js';
import { WordArray } from './word-array.js';

const Reserved = { getIds: 0, matchFilter: 1, insert: 2 } as const;

function entryAtL({ live }: View, index: number): ViewEntry {
  const entry = live.entries[index];
  if (entry === undefined) throw new Leave(KErrNotFound);
  return entry;
}

/** These go through the view's virtual functions, as the class may be an app's. The caller owns the copies. */
function* collectMatchesL(view: View, words: TextSource, matches: GuestObject, prefixOnly: boolean): Task {
  const wanted = yield* words.texts();
  for (const [, contact] of yield* contactsOf(view)) {
    if (!matchesWords(contact.fields, wanted, prefixOnly)) continue;
    constructedL(contact.copyL(), ({ address }) => leaveIfError(RArray.ofWords(matches).appendWord(address)));
  }
}

function* contactsOf(view: View): Task<[index: number, contact: ViewContact][]> {
  const contacts: [number, ViewContact][] = [];
  for (let index = 0, count = yield* view.callVirtual('CountL'); index < count; index++) {
    contacts.push([index, new ViewContact(view.guest, yield* view.callVirtual('ContactAtL', index))]);
  }
  return contacts;
}

function* appendIdsL(view: View, indexes: WordArray, ids: IdArray): Task {
  for (const index of indexes.words) ids.list.appendWordsL([yield* view.callVirtual('AtL', index)]);
}

function insertInOrder(contacts: RArray, contact: ViewContact): number {
  const before = contacts.words.findLastIndex(
    (other) => compareContacts(new ViewContact(contact.guest, other >>> 0), contact) <= 0,
  );
  return contacts.insertWord(before + 1, contact.address);
}

const findPlugins = new HostState<number>('find plug-in');

const { method, declarations } = declareExports({
  CContactViewBase: View,
  CHostContactView: HostView,
  CContactIdArray: IdArray,
  'CArrayFix<int>': WordArray,
  MContactViewObserver: ViewObserver,
  MDesC16Array: TextSource,
});
export const viewBaseExports = declarations;

method('CContactViewBase::OpenL(MContactViewObserver&)', ({ live }, observer) => live.openL(observer));
method('CContactViewBase::Open(MContactViewObserver&)', ({ live }, observer, guest) =>
  trap(guest, () => live.openL(observer)),
);
method('CContactViewBase::Close(MContactViewObserver const&)', ({ live }, observer) => live.close(observer));
method('CContactViewBase::Error() const', () => KErrNone);

method('CHostContactView::CountL() const', ({ live }) => live.entries.length);
method('CHostContactView::AtL(int) const', (view, index) => entryAtL(view, index).item.id);
method('CHostContactView::ContactAtL(int) const', (view, index) => view.live.contactL(entryAtL(view, index)));
method('CHostContactView::FindL(long) const', ({ live }, id) => live.entries && live.model.indexOf(id));
method('CHostContactView::ContactViewPreferences()', ({ live }) => live.preferences);
method('CHostContactView::SortOrderL() const', ({ live }) => live.sortOrderL());

method('CHostContactView::AllFieldsLC(int, TDesC16 const&) const', (view, index, separator, guest: Guest) => {
  const text = newHeapDescriptorL(guest, Des16, entryAtL(view, index).fields.join(separator.text));
  guest.cleanup.pushCell(text.address);
  return text;
});

method('CContactViewBase::GetContactIdsL(CArrayFix<int> const&, CContactIdArray&)', appendIdsL);

method(
  'CContactViewBase::ContactsMatchingCriteriaL(MDesC16Array const&, RPointerArray<CViewContact>&)',
  (view, words, matches) => collectMatchesL(view, words, matches, false),
);

method(
  'CContactViewBase::ContactsMatchingPrefixL(MDesC16Array const&, RPointerArray<CViewContact>&)',
  (view, words, matches) => collectMatchesL(view, words, matches, true),
);

// The way in for functions that were added after the vtable was fixed. Each has two words of parameters.
method(
  'CContactViewBase::CContactViewBase_Reserved_1(CContactViewBase::TFunction, void*)',
  function* (view, which, parameters, guest) {
    const [first, second] = [0, 4].map((offset) => guest.memory.readU32(parameters + offset));
    if (which === Reserved.getIds) yield* appendIdsL(view, new WordArray(guest, first), new IdArray(guest, second));
    if (which === Reserved.insert)
      return insertInOrder(RArray.ofWords(new GuestObject(guest, first)), new ViewContact(guest, second));
    if (which !== Reserved.matchFilter) return 0;
    const results = RArray.ofRecords(new GuestObject(guest, second));
    for (const [index, { id, details }] of yield* contactsOf(view)) {
      if (hintMatches(details.hint, first))
        leaveIfError(results.insert(results.count, new Uint8Array(Int32Array.of(id, index).buffer)));
    }
    return 0;
  },
);

// There are no plug-ins for finding or sorting: the built-in rules apply whichever is named.
method('CContactViewBase::GetViewFindConfigPlugin()', (view) => findPlugins.find(view) ?? 0);
method('CContactViewBase::GetViewSortPluginImplUid() const', () => 0);
method('CContactViewBase::SetViewFindConfigPlugin(TUid)', (view, uid) => void findPlugins.set(view, uid));
