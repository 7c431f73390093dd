// CContactViewBase: what an app can ask of any view.
import {
  declareExports,
  Des16,
  type Guest,
  GuestObject,
  newHeapDescriptorL,
  type Task,
  trap,
} from '../../abi/index.js';
import { KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { Leave, leaveIfError } from '../../kernel/failures.js';
import { matchesWords } from '../../services/contacts/searching.js';
import type { ViewEntry } from '../../services/contacts/views.js';
import { RArray } from '../euser/collections/r-array-views.js';
import { TextSource } from '../bafl/descriptor-arrays.js';
import { IdArray } from './id-array.js';
import { View, ViewObserver } from './live-view.js';
import { constructedL } from './ownership.js';
import { ViewContact } from './view-contact.js';
import { WordArray } from './word-array.js';

function entryAtL({ live }: View, index: number): ViewEntry {
  const entry = live.entries[index];
  if (entry === undefined) throw new Leave(KErrNotFound);
  return entry;
}

/** The caller owns the contacts that are added to its array. */
function* collectMatchesL(view: View, words: TextSource, matches: GuestObject, prefixOnly: boolean): Task {
  const wanted = yield* words.texts();
  for (const entry of view.live.entries.filter(({ fields }) => matchesWords(fields, wanted, prefixOnly))) {
    constructedL(ViewContact.forEntryL(view.guest, entry), ({ address }) =>
      leaveIfError(RArray.ofWords(matches).appendWord(address)),
    );
  }
}

function appendIdsL(view: View, indexes: WordArray, ids: IdArray): void {
  ids.list.appendWordsL(indexes.words.map((index) => entryAtL(view, index).item.id));
}

const { method, inert, declarations } = declareExports({
  CContactViewBase: View,
  CHostContactView: View,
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
method('CHostContactView::~CHostContactView()', ({ live }) => live.release());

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

// There are no plug-ins for finding or sorting: the built-in rules always apply.
method('CContactViewBase::GetViewFindConfigPlugin()', () => 0);
method('CContactViewBase::GetViewSortPluginImplUid() const', () => 0);
inert('CContactViewBase::SetViewFindConfigPlugin(TUid)');
