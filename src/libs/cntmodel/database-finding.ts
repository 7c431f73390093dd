// CContactDatabase: finding by text, by words and by number, at once or through a CIdleFinder.
import {
  type CallBack,
  declareExports,
  type Guest,
  GuestObject,
  HostState,
  type Task,
  trap,
  temporaryDescriptor,
  Des16,
  uint32,
  valueStruct,
} from '../../abi/index.js';
import { KErrNone } from '../../kernel/errors.js';
import { type ContactItem, hasType } from '../../services/contacts/contact.js';
import { containsText, startsDistinctWords } from '../../services/contacts/searching.js';
import { Active } from '../euser/active/active.js';
import { Database } from './database.js';
import { TextSource, newTextArrayL } from '../bafl/descriptor-arrays.js';
import { IdArray } from './id-array.js';
import { constructedL, destroy, pushed } from './ownership.js';
import { TextDef } from './text-definition.js';
import { WordArray } from './word-array.js';

const EPriorityIdle = -100;
const ITEMS_PER_STEP = 16;
const USUAL_DIGITS = 7;

const WordParserArguments = valueStruct({ text: uint32, words: uint32 });

export class FindObserver extends GuestObject.extend('MIdleFindObserver') {}

type Test = (item: ContactItem) => Task<boolean>;

interface Search {
  readonly items: readonly ContactItem[];
  readonly test: Test;
  readonly observer: FindObserver | null;
  next: number;
  found: IdArray | null;
  isComplete: boolean;
  error: number;
}

const searchOf = new HostState<Search>('CIdleFinder');

export class IdleFinder extends Active.extend('CIdleFinder').extendPrivately('cntmodel', 'CHostIdleFinder') {
  get search(): Search {
    return searchOf.of(this);
  }

  /** The caller owns them from now on. */
  takeIds(): IdArray | null {
    const { found } = this.search;
    this.search.found = null;
    return found;
  }
}

export function findL(database: Database, text: string, types: readonly number[]): IdArray {
  return IdArray.newL(
    database.guest,
    database.scan(database.stored.items(), (item) => containsText(item, text, types)),
  );
}

export function findLaterL(
  database: Database,
  text: string,
  types: readonly number[],
  observer: FindObserver | null,
): IdleFinder {
  return startL(database, observer, function* (item) {
    return containsText(item, text, types);
  });
}

export function matchNumberL({ stored, guest }: Database, number: string, digits: number): IdArray {
  return IdArray.newL(guest, stored.matchNumber(number, digits));
}

function startL(database: Database, observer: FindObserver | null, test: Test): IdleFinder {
  const { guest, stored } = database;
  return constructedL(guest.createL(IdleFinder), (finder) => {
    const search = searchOf.set(finder, {
      items: stored.items(),
      test,
      observer,
      next: 0,
      found: null,
      isComplete: false,
      error: KErrNone,
    });
    search.found = IdArray.newL(guest);
    finder.priority = EPriorityIdle;
    finder.add();
    finder.completeSelf();
  });
}

/** The app's callback splits each field into words, and each word to find must begin a different one of them. */
function wordTest(guest: Guest, wanted: readonly string[], definition: TextDef | null, parser: CallBack): Test {
  const types = definition?.items.map(({ type }) => type);
  return function* (item) {
    const fields = item.fields.filter((field) => types?.some((type) => hasType(field, type)) ?? true);
    const texts = fields.flatMap(({ value }) => (typeof value === 'string' ? [value] : []));
    if (!wanted.every((word) => containsText({ fields }, word))) return false;
    const words = pushed(yield* newTextArrayL(guest, []));
    for (const text of texts) {
      const { address } = temporaryDescriptor(guest, Des16, text);
      yield* guest.call(parser.function, guest.temporary(WordParserArguments, { text: address, words: words.address }));
    }
    const isMatch = startsDistinctWords(words.texts, wanted);
    yield* guest.cleanup.popAndDestroy();
    return isMatch;
  };
}

function* collectL(items: readonly ContactItem[], test: Test, found: IdArray): Task {
  for (const item of items) {
    if (yield* found.guest.scoped(test(item))) found.list.appendWordsL([item.id]);
  }
}

function* findWordsLC(
  database: Database,
  words: TextSource,
  definition: TextDef | null,
  parser: CallBack,
): Task<IdArray> {
  const { guest } = database;
  const test = wordTest(guest, yield* words.texts(), definition, parser);
  const found = pushed(IdArray.newL(guest));
  yield* collectL(database.stored.items(), test, found);
  return found;
}

function* findWordsLaterL(
  database: Database,
  words: TextSource,
  definition: TextDef | null,
  observer: FindObserver | null,
  parser: CallBack,
): Task<IdleFinder> {
  return startL(database, observer, wordTest(database.guest, yield* words.texts(), definition, parser));
}

const { method, declarations } = declareExports({
  CContactDatabase: Database,
  CContactItemFieldDef: WordArray,
  CContactTextDef: TextDef,
  CHostIdleFinder: IdleFinder,
  CIdleFinder: IdleFinder,
  MDesC16Array: TextSource,
  MIdleFindObserver: FindObserver,
});
export const databaseFindingExports = declarations;

method('CContactDatabase::MatchPhoneNumberL(TDesC16 const&, int)', (database, number, digits) =>
  matchNumberL(database, number.text, digits),
);
method('CContactDatabase::PhoneMatchListL(TDesC16 const&) const', (database, number) =>
  matchNumberL(database, number.text, USUAL_DIGITS),
);
method('CContactDatabase::FindLC(TDesC16 const&, CContactItemFieldDef const*)', (database, text, types) =>
  pushed(findL(database, text.text, types?.words ?? [])),
);
method(
  'CContactDatabase::FindAsyncL(TDesC16 const&, CContactItemFieldDef const*, MIdleFindObserver*)',
  (database, text, types, observer) => findLaterL(database, text.text, types?.words ?? [], observer),
);

method('CContactDatabase::FindInTextDefLC(MDesC16Array const&, CContactTextDef*, TCallBack const&)', findWordsLC);
method('CContactDatabase::FindInTextDefLC(MDesC16Array const&, TCallBack const&)', (database, words, parser) =>
  findWordsLC(database, words, database.textDef, parser),
);
method(
  'CContactDatabase::FindInTextDefAsyncL(MDesC16Array const&, CContactTextDef const*, MIdleFindObserver*, TCallBack const&)',
  findWordsLaterL,
);
method(
  'CContactDatabase::FindInTextDefAsyncL(MDesC16Array const&, MIdleFindObserver*, TCallBack const&)',
  (database, words, observer, parser) => findWordsLaterL(database, words, database.textDef, observer, parser),
);

method('CIdleFinder::IsComplete() const', ({ search }) => search.isComplete);
method('CIdleFinder::Error() const', ({ search }) => search.error);
method('CIdleFinder::TakeContactIds()', (finder) => finder.takeIds());
method('CHostIdleFinder::DoCancel()', () => {});

// The observer hears last, because it may delete the finder.
method('CHostIdleFinder::RunL()', function* (finder, guest) {
  const { search } = finder;
  const { items, test, found, observer } = search;
  const batch = items.slice(search.next, (search.next += ITEMS_PER_STEP));
  if (found) search.error = yield* trap(guest, () => collectL(batch, test, found));
  search.isComplete = search.error !== KErrNone || search.next >= items.length;
  if (!search.isComplete) finder.completeSelf();
  if (observer) yield* observer.callVirtual('IdleFindCallback');
});

method('CHostIdleFinder::~CHostIdleFinder()', function* (finder) {
  yield* finder.cancel();
  destroy(searchOf.find(finder)?.found);
});
