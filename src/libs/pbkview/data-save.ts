// CPbkDataSaveAppUi: the menu's "Add to contacts", which puts a number, address or date into a new or old contact.
import { CBase, declareExports, GuestObject, HostState, type Task } from '../../abi/index.js';
import { type FieldValue, NO_CONTACT } from '../../services/contacts/contact.js';
import { pushed } from '../cntmodel/ownership.js';
import { WordArray } from '../cntmodel/word-array.js';
import { R_PBK_DATA_SAVE_MENU } from '../cone/system-resources/menus.js';
import { MenuPane } from '../eikcoctl/application/menu-pane.js';
import { PbkItem } from '../pbkeng/contact-item.js';
import { Engine } from '../pbkeng/engine.js';
import { FieldInfo } from '../pbkeng/field-info.js';
import { editContactL } from './contact-editor.js';
import { type DialogRun, dismiss, runDialogL } from './modal.js';
import { fetchL } from './names-list.js';
import { chooseL, inform } from './prompts.js';

/** Added to the application's own command. */
const Command = { createNew: 1, addToExisting: 2 } as const;

class DataSave extends CBase.extend('CPbkDataSaveAppUi') {}
class SaveCallback extends GuestObject.extend('MPbkDataSaveCallback') {}

const states = new HostState<{ readonly engine: Engine; base: number; hidesExit: boolean }>('CPbkDataSaveAppUi');

interface Detail {
  /** The kinds of field that it could go into. */
  readonly infos: readonly FieldInfo[];
  readonly value: FieldValue;
  readonly callback: SaveCallback | null;
}

function refuse({ guest }: PbkItem): void {
  inform(guest, 'This contact has no room for that detail');
}

function* addDetailL(run: DialogRun, self: DataSave, contact: PbkItem, isNew: boolean, detail: Detail): Task<boolean> {
  const { engine, hidesExit } = states.of(self);
  const { value, callback } = detail;
  const infos = detail.infos.filter((info) => contact.canAccept(info));
  if (infos.length === 0) {
    if (callback) yield* callback.callVirtual('PbkDataSaveNoFieldL', contact);
    else refuse(contact);
    return false;
  }
  const items = infos.map(({ traits }) => traits.kind.label);
  const index = infos.length === 1 ? 0 : yield* chooseL(run, { heading: 'Save as', items });
  if (index === undefined) return false;
  const { field, traits } = contact.unusedFieldL(infos[index])!;
  field.storage.storeL(typeof value === 'string' ? value.slice(0, traits.maxLength) : value);
  const focus = isNew ? -1 : contact.indexOf(field);
  return (yield* editContactL(run, { engine, contact, isNew, focus, isEdited: true, hidesExit })) !== NO_CONTACT;
}

function* saveDetailL(run: DialogRun, self: DataSave, isNew: boolean, detail: Detail): Task<boolean> {
  const { engine } = states.of(self);
  const ids = isNew ? [] : yield* fetchL(run, { view: engine.allContacts });
  if (!ids) return false;
  const contact = isNew ? pushed(engine.emptyContactL()) : engine.openLCX(ids[0]);
  const isSaved = yield* addDetailL(run, self, contact, isNew, detail);
  yield* run.guest.cleanup.popAndDestroy(isNew ? 1 : 2);
  return isSaved;
}

function* handleL(
  self: DataSave,
  id: number,
  kinds: WordArray,
  value: FieldValue,
  callback: SaveCallback | null,
): Task<boolean> {
  const command = id - states.of(self).base;
  if (command !== Command.createNew && command !== Command.addToExisting) return false;
  const infos = kinds.words.map((address) => new FieldInfo(self.guest, address));
  return yield* runDialogL(self, (run) =>
    saveDetailL(run, self, command === Command.createNew, { infos, value, callback }),
  );
}

const { method, func, declarations } = declareExports({
  'CArrayPtr<CPbkFieldInfo>': WordArray,
  CEikMenuPane: MenuPane,
  CPbkContactEngine: Engine,
  CPbkContactItem: PbkItem,
  CPbkDataSaveAppUi: DataSave,
  MPbkDataSaveCallback: SaveCallback,
});
export const dataSaveExports = declarations;

func('CPbkDataSaveAppUi::NewL(CPbkContactEngine&)', (engine, guest) => {
  const self = guest.createL(DataSave);
  states.set(self, { engine, base: 0, hidesExit: false });
  return self;
});

method('CPbkDataSaveAppUi::~CPbkDataSaveAppUi()', dismiss);
method('CPbkDataSaveAppUi::HideEditorExitCommand()', (self) => void (states.of(self).hidesExit = true));
method('MPbkDataSaveCallback::PbkDataSaveNoFieldL(CPbkContactItem&)', (_callback, contact) => refuse(contact));

method('CPbkDataSaveAppUi::AddMenuItemsL(CEikMenuPane*, int)', function* (self, pane, command) {
  states.of(self).base = command;
  const index = pane!.indexOf(command);
  const item = { command, cascade: R_PBK_DATA_SAVE_MENU, flags: 0, text: 'Add to contacts', extraText: '' };
  yield* pane!.insertL([item], index + 1);
  yield* pane!.deleteAt(index);
});

method('CPbkDataSaveAppUi::DynInitMenuPaneL(int, CEikMenuPane*)', (self, resource, pane) => {
  if (resource !== R_PBK_DATA_SAVE_MENU) return;
  for (const { data } of pane!.items) data.command += states.of(self).base;
});

method(
  'CPbkDataSaveAppUi::HandleCommandL(int, CArrayPtr<CPbkFieldInfo>&, TDesC16 const&, MPbkDataSaveCallback*)',
  (self, id, kinds, { text }, callback) => handleL(self, id, kinds, text, callback),
);
method(
  'CPbkDataSaveAppUi::HandleCommandL(int, CArrayPtr<CPbkFieldInfo>&, TTime const&, MPbkDataSaveCallback*)',
  (self, id, kinds, date, callback) => handleL(self, id, kinds, date, callback),
);
