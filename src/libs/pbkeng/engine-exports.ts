// The members of CPbkContactEngine, and CPbkContactChangeNotifier.
import { CBase, declareExports, type Guest, HostState, type Task, trap } from '../../abi/index.js';
import { KErrNotFound } from '../../kernel/errors.js';
import { Leave, leaveIfError } from '../../kernel/failures.js';
import { type ContactField, ExtendedAttribute, isSpeedDialType, NO_CONTACT } from '../../services/contacts/contact.js';
import { FieldType, ItemType } from '../../services/contacts/uids.js';
import { matchNumberL } from '../cntmodel/database-finding.js';
import { createGroupL, getSpeedDialL, removeSpeedDialL, setMemberL } from '../cntmodel/database-groups.js';
import { commitL, openL, openLX } from '../cntmodel/database-items.js';
import { IdArray } from '../cntmodel/id-array.js';
import { Item } from '../cntmodel/item.js';
import { pushed } from '../cntmodel/ownership.js';
import { WordArray } from '../cntmodel/word-array.js';
import { Fs } from '../efsrv/session.js';
import { createActiveL } from '../euser/active/host-active.js';
import { SchedulerWait } from '../euser/active/scheduler-wait.js';
import { PbkItem, titleBufferL } from './contact-item.js';
import { Engine, EngineObserver, enginesOf } from './engine.js';
import { FIELD_TRAITS, serves } from './field-traits.js';
import { nameFormatOf, titleTypes, UNNAMED } from './titles.js';

const EPriorityIdle = -100;

class ChangeNotifier extends CBase.extend('CPbkContactChangeNotifier') {}

const removalOf = new HostState<() => void>('CPbkContactChangeNotifier');

function newNotifierL(engine: Engine, observer: EngineObserver | null): ChangeNotifier {
  const notifier = engine.guest.createL(ChangeNotifier);
  if (observer) engine.addObserver(observer);
  removalOf.set(notifier, () => observer && engine.removeObserver(observer));
  return notifier;
}

function groupIdL({ database }: Engine, id: number): number {
  if (database.stored.item(id).type !== ItemType.group) throw new Leave(KErrNotFound);
  return id;
}

/** A copy does not take the original's speed dials or voice tag. */
function copied(field: ContactField): ContactField {
  const types = field.types.filter((type) => !isSpeedDialType(type) && type !== FieldType.voiceDial);
  return { ...field, types, extendedAttributes: field.extendedAttributes & ~ExtendedAttribute.speedDial };
}

/** Returns when all are deleted, but the app's other active objects run meanwhile. */
function* deleteInBackgroundL(engine: Engine, { ids }: IdArray, guest: Guest): Task {
  if (ids.length === 0) return;
  let error = 0;
  const wait = pushed(guest.createL(SchedulerWait));
  const active = createActiveL(guest, EPriorityIdle, {
    *run() {
      error = yield* trap(guest, () => engine.database.changeL((session) => session.delete(ids.pop()!)));
      if (error < 0 || ids.length === 0) wait.stop();
      else active.completeSelf();
    },
  });
  pushed(active).completeSelf();
  yield* wait.start();
  yield* guest.cleanup.popAndDestroy(2);
  leaveIfError(error);
  yield* engine.announce(true, 'unknown changes', NO_CONTACT);
}

const { method, func, inert, declarations } = declareExports({
  CPbkContactEngine: Engine,
  CPbkContactChangeNotifier: ChangeNotifier,
  CPbkContactItem: PbkItem,
  CPbkFieldIdArray: WordArray,
  CContactGroup: Item,
  CContactIdArray: IdArray,
  MPbkContactDbObserver: EngineObserver,
  RFs: Fs,
});
export const engineExports = declarations;

func('CPbkContactEngine::NewL(RFs*)', (files, guest) => Engine.newL(guest, '', false, files));
func('CPbkContactEngine::NewL(TDesC16 const&, int, RFs*)', (name, replaces, files, guest) =>
  Engine.newL(guest, name.text, replaces !== 0, files),
);
func('CPbkContactEngine::ReplaceL(RFs*)', (files, guest) => Engine.newL(guest, '', true, files));
func('CPbkContactEngine::Static()', ({ thread }) => [...enginesOf(thread)].at(0) ?? 0);
method('CPbkContactEngine::~CPbkContactEngine()', (engine) => engine.release());
method('CPbkContactEngine::Database()', (engine) => engine.database);
method('CPbkContactEngine::FieldsInfo()', (engine) => engine.infos);
method('CPbkContactEngine::FsSession() const', (engine) => engine.files);

method('CPbkContactEngine::CreateEmptyContactL()', (engine) => engine.emptyContactL());
method('CPbkContactEngine::ReadContactL(long, CPbkFieldIdArray const*)', (engine, id, fieldIds) =>
  engine.readL(id, fieldIds),
);
method('CPbkContactEngine::ReadContactLC(long, CPbkFieldIdArray const*)', (engine, id, fieldIds) =>
  pushed(engine.readL(id, fieldIds)),
);
method('CPbkContactEngine::ReadMinimalContactLC(long)', (engine, id) =>
  pushed(engine.wrapL(engine.database.readMinimalL(id))),
);
method('CPbkContactEngine::OpenContactLCX(long)', (engine, id) => engine.openLCX(id));
method('CPbkContactEngine::CloseContactL(long)', ({ database }, id) => database.connection.session.unlock(id));

method('CPbkContactEngine::OpenContactL(long)', (engine, id, guest) => {
  const contact = engine.openLCX(id);
  guest.cleanup.pop(2);
  return contact;
});

method('CPbkContactEngine::AddNewContactL(CPbkContactItem&, int)', function* (engine, contact, atOnce) {
  const id = engine.addL(contact);
  yield* engine.announce(atOnce, 'contact added', id);
  return id;
});

method('CPbkContactEngine::DuplicateContactL(long, int)', function* (engine, original, atOnce) {
  const { fields, templateId } = engine.database.stored.item(original);
  const { id } = engine.database.changeL((session) => session.add({ fields: fields.map(copied), templateId }));
  yield* engine.announce(atOnce, 'contact added', id);
  return id;
});

method('CPbkContactEngine::CommitContactL(CPbkContactItem&, int)', (engine, contact, atOnce) => {
  engine.commitL(contact);
  return engine.announce(atOnce, 'contact changed', contact.item.id);
});

method('CPbkContactEngine::DeleteContactL(long, int)', (engine, id, atOnce) => {
  engine.database.changeL((session) => session.delete(id));
  return engine.announce(atOnce, 'contact deleted', id);
});

method('CPbkContactEngine::DeleteContactsL(CContactIdArray const&, int)', (engine, { ids }, atOnce) => {
  engine.database.changeL((session) => session.deleteAll(ids));
  return engine.announce(atOnce, 'unknown changes', NO_CONTACT);
});

method('CPbkContactEngine::DeleteContactsOnBackgroundL(CContactIdArray const&)', deleteInBackgroundL);

method('CPbkContactEngine::CreateContactGroupL(TDesC16 const&, int)', ({ database }, name) =>
  createGroupL(database, name.text),
);
method('CPbkContactEngine::AddContactToGroupL(long, long)', ({ database }, id, groupId) =>
  setMemberL(database, id, groupId, true),
);
method('CPbkContactEngine::RemoveContactFromGroupL(long, long)', ({ database }, id, groupId) =>
  setMemberL(database, id, groupId, false),
);
method('CPbkContactEngine::ReadContactGroupL(long)', (engine, id) => engine.database.readL(groupIdL(engine, id)));
method('CPbkContactEngine::OpenContactGroupL(long)', (engine, id) => openL(engine.database, groupIdL(engine, id)));
method('CPbkContactEngine::OpenContactGroupLCX(long)', (engine, id) =>
  pushed(openLX(engine.database, groupIdL(engine, id))),
);

method('CPbkContactEngine::CommitContactGroupL(CContactGroup&, int)', (engine, group, atOnce) => {
  commitL(engine.database, group);
  return engine.announce(atOnce, 'group changed', group.id);
});

method('CPbkContactEngine::DeleteContactGroupL(long, int)', (engine, id, atOnce) => {
  engine.database.changeL((session) => session.delete(groupIdL(engine, id)));
  return engine.announce(atOnce, 'group deleted', id);
});

method('CPbkContactEngine::SetFieldAsSpeedDialL(CPbkContactItem&, int, int)', (engine, contact, index, position) =>
  engine.setSpeedDialL(contact, index, position),
);
method('CPbkContactEngine::GetSpeedDialFieldL(int, TDes16&) const', ({ database }, position, number) =>
  getSpeedDialL(database, position, number),
);
method('CPbkContactEngine::RemoveSpeedDialFieldL(long, int)', ({ database }, id, position) =>
  removeSpeedDialL(database, id, position),
);
method('CPbkContactEngine::IsSpeedDialAssigned(CPbkContactItem const&, int) const', (_engine, contact, index) =>
  contact.fieldAt(index).field.content.types.some(isSpeedDialType),
);

method('CPbkContactEngine::AllContactsView()', (engine) => engine.allContacts.object);
method('CPbkContactEngine::AllGroupsViewL()', (engine) => engine.allGroupsL().object);
method('CPbkContactEngine::FilteredContactsViewL(int)', (engine, filter) => engine.filteredL(filter).object);
method('CPbkContactEngine::MatchPhoneNumberL(TDesC16 const&, int)', ({ database }, number, digits) =>
  matchNumberL(database, number.text, digits),
);

method('CPbkContactEngine::GetContactTitleL(CPbkContactItem const&) const', (_engine, { title }, guest) =>
  titleBufferL(guest, title || UNNAMED),
);
method('CPbkContactEngine::IsTitleField(int) const', (_engine, id) =>
  FIELD_TRAITS.some((traits) => traits.id === id && serves(traits, 'title')),
);
method('CPbkContactEngine::UnnamedTitle() const', (_engine, guest) => guest.runtime.area.literal(UNNAMED));
// No public header has that interface, so all that an app can do with it is to give it to `CPbkContactItem::NewL`.
method('CPbkContactEngine::ContactNameFormat() const', (engine) => engine);
method('CPbkContactEngine::NameDisplayOrderL()', (_engine, { kernel }) => nameFormatOf(kernel).order);
method(
  'CPbkContactEngine::NameSeparator() const',
  (_engine, { kernel }) => nameFormatOf(kernel).separator.charCodeAt(0) || 0,
);

method('CPbkContactEngine::SetNameSeparatorL(TChar)', (_engine, separator, { kernel }) => {
  nameFormatOf(kernel).separator = separator === 0 ? '' : String.fromCharCode(separator);
});

method('CPbkContactEngine::SetNameDisplayOrderL(CPbkContactEngine::TPbkNameOrder)', (engine, order, { kernel }) => {
  if (nameFormatOf(kernel).order === order) return;
  nameFormatOf(kernel).order = order;
  engine.allContacts.changeOrder(titleTypes(kernel));
});

// A database here never needs compressing.
method('CPbkContactEngine::CheckCompress()', () => false);
inert('CPbkContactEngine::CompressL()');
inert('CPbkContactEngine::CancelCompress()');
inert('CPbkContactEngine::CheckFileSystemSpaceAndCompressL()');
inert('CPbkContactEngine::SetCompressUi(MPbkCompressUi*)');

method('CPbkContactEngine::CreateContactChangeNotifierL(MPbkContactDbObserver*)', newNotifierL);
func('CPbkContactChangeNotifier::NewL(CPbkContactEngine&, MPbkContactDbObserver*)', newNotifierL);
method('CPbkContactChangeNotifier::~CPbkContactChangeNotifier()', (notifier) => removalOf.of(notifier)());
