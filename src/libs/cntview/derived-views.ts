// Filtered, find, group, sub and concatenated views. Each kind but the last has two versions of its NewL.
import { declareExports, type Descriptor, type Task } from '../../abi/index.js';
import { KErrArgument } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { nameOf, NO_CONTACT } from '../../services/contacts/contact.js';
import { boundaryTest, hintMatches, hintOf, matchesWords } from '../../services/contacts/searching.js';
import type { ViewEntry } from '../../services/contacts/views.js';
import { Database } from '../cntmodel/database.js';
import { TextSource } from '../bafl/descriptor-arrays.js';
import { type LiveView, type Observer, View, ViewObserver } from '../cntmodel/live-view.js';
import { contactsPanic } from '../cntmodel/panics.js';
import { RArray } from '../euser/collections/r-array-views.js';
import { LiveDerivedView, LiveSubView, type Version } from './live-derived-view.js';

const GroupType = { inGroup: 0, notInGroup: 1, notInAnyGroup: 2 } as const;
const EPrefixSearch = 1;

const searchOf = lazyState((_view: LiveView) => ({ prefixOnly: false }));

export function filteredViewL(parent: View, observer: Observer, filter: number, version: Version): View {
  return new LiveDerivedView([parent.live], observer, ({ item }) => hintMatches(hintOf(item), filter), version).object;
}

function* wordTest(words: TextSource | null, prefixOnly: boolean): Task<(entry: ViewEntry) => boolean> {
  const wanted = words ? yield* words.texts() : [];
  return ({ fields }) => matchesWords(fields, wanted, prefixOnly);
}

function* findViewL(
  parent: View,
  observer: Observer,
  words: TextSource | null,
  searchType: number,
  version: Version,
): Task<View> {
  const prefixOnly = searchType === EPrefixSearch;
  const view = new LiveDerivedView([parent.live], observer, yield* wordTest(words, prefixOnly), version);
  searchOf(view).prefixOnly = prefixOnly;
  return view.object;
}

function groupViewL(
  { stored }: Database,
  parent: View,
  observer: Observer,
  group: number | Descriptor,
  type: number,
  version: Version,
): View {
  const groupId =
    typeof group === 'number' ? group : (stored.groups().find((item) => nameOf(item) === group.text)?.id ?? NO_CONTACT);
  const accepts = ({ item }: ViewEntry): boolean =>
    type === GroupType.notInAnyGroup || (groupId === NO_CONTACT && typeof group === 'number')
      ? stored.groupsOf(item.id).length === 0
      : stored.isMember(item.id, groupId) === (type === GroupType.inGroup);
  return new LiveDerivedView([parent.live], observer, accepts, version).object;
}

function subViewL(parent: View, observer: Observer, boundaries: Descriptor[], version: Version): View {
  const tests = boundaries.map(({ text }) => {
    const test = boundaryTest(text);
    if (!test)
      throw contactsPanic(
        'noViewIndexMatchCriteria',
        `the boundary "${text}" is not <, <=, > or >= and then some text`,
      );
    return test;
  });
  return new LiveSubView([parent.live], observer, ({ fields }) => tests.every((test) => test(fields)), version).object;
}

const { method, func, declarations } = declareExports({
  CContactDatabase: Database,
  CContactViewBase: View,
  CContactFindView: View,
  MContactViewObserver: ViewObserver,
  MDesC16Array: TextSource,
});
export const derivedViewExports = declarations;

func(
  'CContactFilteredView::NewL(MContactViewObserver&, CContactDatabase const&, CContactViewBase&, int)',
  (observer, _database, parent, filter) => filteredViewL(parent, observer, filter, 1),
);
func(
  'CContactFilteredView::NewL(CContactViewBase&, CContactDatabase const&, MContactViewObserver&, int)',
  (parent, _database, observer, filter) => filteredViewL(parent, observer, filter, 2),
);

func(
  'CContactFindView::NewL(CContactDatabase const&, CContactViewBase&, MContactViewObserver&, MDesC16Array*)',
  (_database, parent, observer, words) => findViewL(parent, observer, words, 0, 1),
);
func(
  'CContactFindView::NewL(CContactDatabase const&, CContactViewBase&, MContactViewObserver&, MDesC16Array*, CContactViewBase::TSearchType)',
  (_database, parent, observer, words, searchType) => findViewL(parent, observer, words, searchType, 1),
);
func(
  'CContactFindView::NewL(CContactViewBase&, CContactDatabase const&, MContactViewObserver&, MDesC16Array*)',
  (parent, _database, observer, words) => findViewL(parent, observer, words, 0, 2),
);
func(
  'CContactFindView::NewL(CContactViewBase&, CContactDatabase const&, MContactViewObserver&, MDesC16Array*, CContactViewBase::TSearchType)',
  (parent, _database, observer, words, searchType) => findViewL(parent, observer, words, searchType, 2),
);

method('CContactFindView::RefineFindViewL(MDesC16Array*)', function* ({ live }, words) {
  if (live instanceof LiveDerivedView) yield* live.refine(yield* wordTest(words, searchOf(live).prefixOnly));
});

for (const group of ['long', 'TDesC16 const&'] as const) {
  func(
    `CContactGroupView::NewL(CContactDatabase const&, CContactViewBase&, MContactViewObserver&, ${group}, CContactGroupView::TGroupType)`,
    (database: Database, parent: View, observer: ViewObserver, which: number | Descriptor, type: number) =>
      groupViewL(database, parent, observer, which, type, 1),
  );
  func(
    `CContactGroupView::NewL(CContactViewBase&, CContactDatabase const&, MContactViewObserver&, ${group}, CContactGroupView::TGroupType)`,
    (parent: View, database: Database, observer: ViewObserver, which: number | Descriptor, type: number) =>
      groupViewL(database, parent, observer, which, type, 2),
  );
}

func(
  'CContactSubView::NewL(MContactViewObserver&, CContactDatabase const&, CContactViewBase&, TDesC16 const&)',
  (observer, _database, parent, boundary) => subViewL(parent, observer, [boundary], 1),
);
func(
  'CContactSubView::NewL(MContactViewObserver&, CContactDatabase const&, CContactViewBase&, TDesC16 const&, TDesC16 const&)',
  (observer, _database, parent, low, high) => subViewL(parent, observer, [low, high], 1),
);
func(
  'CContactSubView::NewL(CContactViewBase&, CContactDatabase const&, MContactViewObserver&, TDesC16 const&)',
  (parent, _database, observer, boundary) => subViewL(parent, observer, [boundary], 2),
);
func(
  'CContactSubView::NewL(CContactViewBase&, CContactDatabase const&, MContactViewObserver&, TDesC16 const&, TDesC16 const&)',
  (parent, _database, observer, low, high) => subViewL(parent, observer, [low, high], 2),
);

func(
  'CContactConcatenatedView::NewL(MContactViewObserver&, CContactDatabase const&, RPointerArray<CContactViewBase>&)',
  (observer, _database, views, guest) => {
    const parents = RArray.ofWords(views).words.map((address) => new View(guest, address).live);
    if (parents.length === 0) throw new Leave(KErrArgument);
    return new LiveDerivedView(parents, observer, () => true).object;
  },
);
