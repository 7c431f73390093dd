// CPbkContactEditorDlg: the form for one contact, which it adds or commits when the user has done.
import { declareExports, GuestObject, HostState, type Task } from '../../abi/index.js';
import { isFull, NO_CONTACT } from '../../services/contacts/contact.js';
import { Control } from '../cone/control.js';
import { coeEnvOf } from '../cone/env.js';
import { EikAppUi } from '../eikcore/app-ui.js';
import { EEikCmdExit } from '../eikcore/commands.js';
import { PbkItem } from '../pbkeng/contact-item.js';
import { Engine } from '../pbkeng/engine.js';
import { type Editing, fillInL } from './contact-form.js';
import { type DialogRun, dismiss, executeLD, resetWhenDestroyed } from './modal.js';
import { confirmL } from './prompts.js';

class EditorDialog extends Control.extend('CPbkContactEditorDlg') {}
class ExitCallback extends GuestObject.extend('MPbkEditorOkToExitCallback') {}

export interface EditorSetup extends Omit<Editing, 'mayExit'> {
  hidesExit?: boolean;
  exitCommand?: number;
  exitCallback?: ExitCallback | null;
}

const setups = new HostState<EditorSetup>('CPbkContactEditorDlg');

function* saveL(run: DialogRun, { engine, contact, isNew, isEdited }: Editing): Task<number> {
  const { id } = contact.item;
  const isEmpty = !contact.fields.some(({ value }) => isFull(value));
  if (isNew) return isEmpty ? NO_CONTACT : engine.addL(contact);
  if (isEdited && !isEmpty) engine.commitL(contact);
  else engine.database.connection.session.unlock(id);
  if (!isEmpty || !(yield* confirmL(run, 'No details. Delete the contact?'))) return id;
  engine.database.changeL((session) => session.delete(id));
  return NO_CONTACT;
}

/** The contact's id, or `NO_CONTACT` if it is not in the database. As on a phone, there is no way to discard edits. */
export function* editContactL(run: DialogRun, setup: EditorSetup): Task<number> {
  const { hidesExit, exitCallback, exitCommand = EEikCmdExit } = setup;
  function* mayExit(): Task<boolean> {
    return !exitCallback || (yield* exitCallback.callVirtual('OkToExitL', exitCommand)) !== 0;
  }
  const editing = { ...setup, mayExit: hidesExit ? undefined : mayExit };
  const exits = yield* fillInL(run, editing);
  const id = yield* saveL(run, editing);
  if (exits) yield* coeEnvOf(run.guest).ui.as(EikAppUi).callVirtual('HandleCommandL', exitCommand);
  return id;
}

const { method, func, inert, declarations } = declareExports({
  CPbkContactEditorDlg: EditorDialog,
  CPbkContactEngine: Engine,
  CPbkContactItem: PbkItem,
  MPbkEditorOkToExitCallback: ExitCallback,
});
export const contactEditorExports = declarations;

func(
  'CPbkContactEditorDlg::NewL(CPbkContactEngine&, CPbkContactItem&, int, int, int)',
  (engine, contact, isNew, focus, isEdited, guest) => {
    const dialog = guest.createL(EditorDialog).construct();
    setups.set(dialog, { engine, contact, focus, isNew: isNew !== 0, isEdited: isEdited !== 0 });
    return dialog;
  },
);

method('CPbkContactEditorDlg::~CPbkContactEditorDlg()', dismiss);
method('CPbkContactEditorDlg::ResetWhenDestroyed(CPbkContactEditorDlg**)', resetWhenDestroyed);
method('CPbkContactEditorDlg::ExecuteLD()', (dialog) =>
  executeLD(dialog, (run) => editContactL(run, setups.of(dialog))),
);
method('CPbkContactEditorDlg::HideExitCommand()', (dialog) => void (setups.of(dialog).hidesExit = true));
method('CPbkContactEditorDlg::SetExitCommandId(int)', (dialog, id) => void (setups.of(dialog).exitCommand = id));
method('CPbkContactEditorDlg::SetExitCallback(MPbkEditorOkToExitCallback*)', (dialog, callback) => {
  setups.of(dialog).exitCallback = callback;
});
// The editor's menu has no Help.
inert('CPbkContactEditorDlg::SetHelpContext(TCoeHelpContext)');
