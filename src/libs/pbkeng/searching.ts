// Going through the phonebook: CPbkContactIter, finding at once, and CPbkIdleFinder.
import { bool32, CBase, declareExports, pointerTo, type Task } from '../../abi/index.js';
import { isPerson, NO_CONTACT } from '../../services/contacts/contact.js';
import { findL, findLaterL, FindObserver, IdleFinder } from '../cntmodel/database-finding.js';
import { Iterator } from '../cntmodel/database-sorting.js';
import { constructedL, pushed } from '../cntmodel/ownership.js';
import { WordArray } from '../cntmodel/word-array.js';
import { PbkItem } from './contact-item.js';
import { Engine } from './engine.js';
import { typesForIds } from './field-info.js';

class ContactIterator extends CBase.extend('CPbkContactIter', {
  engine: ['iEngine', pointerTo(() => Engine)],
  position: ['iCmIter', Iterator],
  current: ['iCurrentPbkItem', pointerTo(() => PbkItem)],
  readsMinimally: ['iUseMinimalRead', bool32],
}) {
  static newL(engine: Engine, readsMinimally: number): ContactIterator {
    const iterator = Object.assign(engine.guest.createL(ContactIterator), {
      engine,
      readsMinimally: readsMinimally !== 0,
    });
    Object.assign(iterator.position, { database: engine.database, cursor: NO_CONTACT });
    return iterator;
  }

  /** The iterator owns it until it moves. */
  currentL(): PbkItem | null {
    const { engine, position } = this;
    if (!engine || position.cursor === NO_CONTACT) return null;
    const { database } = engine;
    return (this.current ??= engine.wrapL(
      this.readsMinimally ? database.readMinimalL(position.cursor) : database.readL(position.cursor),
    ));
  }

  *forgetCurrent(): Task {
    yield* this.guest.delete(this.current);
    this.current = null;
  }

  *reset(): Task {
    yield* this.forgetCurrent();
    this.position.cursor = NO_CONTACT;
  }

  /** Groups and templates are passed over. */
  *nextL(): Task<number> {
    yield* this.forgetCurrent();
    const { stored } = this.engine!.database;
    for (;;) {
      const id = this.position.moveL((index) => index + 1);
      if (id === NO_CONTACT || isPerson(stored.item(id))) return id;
    }
  }
}

class PbkFinder extends CBase.extend('CPbkIdleFinder', {
  finder: ['iFinder', pointerTo(() => IdleFinder)],
  types: ['iFieldDef', pointerTo(() => WordArray)],
}) {}

const { method, func, declarations } = declareExports({
  CPbkContactEngine: Engine,
  CPbkContactIter: ContactIterator,
  CPbkIdleFinder: PbkFinder,
  CPbkFieldIdArray: WordArray,
  MIdleFindObserver: FindObserver,
});
export const searchingExports = declarations;

func('CPbkContactIter::NewL(CPbkContactEngine&, int)', (engine, minimal) => ContactIterator.newL(engine, minimal));
func('CPbkContactIter::NewLC(CPbkContactEngine&, int)', (engine, minimal) =>
  pushed(ContactIterator.newL(engine, minimal)),
);
method('CPbkContactEngine::CreateContactIteratorLC(int)', (engine, minimal) =>
  pushed(ContactIterator.newL(engine, minimal)),
);
method('CPbkContactIter::~CPbkContactIter()', (iterator) => iterator.forgetCurrent());
method('CPbkContactIter::Reset()', (iterator) => iterator.reset());
method('CPbkContactIter::NextL()', (iterator) => iterator.nextL());
method('CPbkContactIter::CurrentL() const', (iterator) => iterator.currentL());

method('CPbkContactIter::FirstL()', function* (iterator) {
  yield* iterator.reset();
  return yield* iterator.nextL();
});

// The caller owns this one.
method('CPbkContactIter::GetCurrentL() const', (iterator) => {
  const contact = iterator.currentL();
  iterator.current = null;
  return contact;
});

method('CPbkContactEngine::FindLC(TDesC16 const&, CPbkFieldIdArray const*)', ({ database }, text, ids) =>
  pushed(findL(database, text.text, typesForIds(ids?.words ?? []))),
);

method(
  'CPbkContactEngine::FindAsyncL(TDesC16 const&, CPbkFieldIdArray const*, MIdleFindObserver*)',
  ({ database }, text, ids, observer, guest) =>
    constructedL(guest.createL(PbkFinder), (self) => {
      const types = typesForIds(ids?.words ?? []);
      (self.types = WordArray.newL(guest)).appendWordsL(types);
      self.finder = findLaterL(database, text.text, types, observer);
    }),
);

method('CPbkIdleFinder::IsComplete() const', ({ finder }) => finder?.search.isComplete);
method('CPbkIdleFinder::Error() const', ({ finder }) => finder?.search.error);
method('CPbkIdleFinder::TakeContactIds()', ({ finder }) => finder?.takeIds());
method('CPbkIdleFinder::IdleFinder() const', ({ finder }) => finder);
method('CPbkIdleFinder::FieldDef() const', ({ types }) => types);

method('CPbkIdleFinder::~CPbkIdleFinder()', function* ({ finder, types }, guest) {
  yield* guest.delete(finder);
  yield* guest.delete(types);
});
