// CAknForm: a dialog of fields that is viewed or edited, and asks whether to save its changes.
import { declareExports, int32, type Task } from '../../../abi/index.js';
import {
  R_AVKON_DEFAULT_EDIT_LABEL_QUERY,
  R_AVKON_FORM_DEFAULT_DELETE_ITEM_DIALOG,
} from '../../cone/system-resources/dialogs.js';
import { R_AVKON_FORM_DEFAULT_SAVE_CHANGES_DIALOG } from '../../cone/system-resources/dialogs.js';
import { FORM_MENU, R_AVKON_FORM_MENUBAR } from '../../cone/system-resources/menus.js';
import { MenuPane } from '../../eikcoctl/application/menu-pane.js';
import * as commands from '../../eikcore/commands.js';
import { readMenuBar } from '../../eikcore/resource-structures.js';
import { deleteLine, setEditableL } from '../../eikdlg/dialog-exports.js';
import { FormFlag } from '../../eikdlg/dialog.js';
import { AknDialog } from '../dialogs/dialog.js';
import { askL } from '../dialogs/query-dialog.js';
import { withPlainOverrides } from '../plain-overrides.js';

const { Softkey } = commands;
const StateFlag = { Deleting: 0x1, Unsaved: 0x2 } as const;
const LONGEST_LABEL = 30;
const EDITING_COMMANDS = [
  commands.EAknFormCmdAdd,
  commands.EAknFormCmdSave,
  commands.EAknFormCmdLabel,
  commands.EAknFormCmdDelete,
];
const COMMAND_FUNCTIONS: Readonly<Record<number, string>> = {
  [commands.EAknFormCmdAdd]: 'AddItemL',
  [commands.EAknFormCmdLabel]: 'EditCurrentLabelL',
  [commands.EAknFormCmdDelete]: 'DeleteCurrentItemL',
};

class Form extends AknDialog.extend('CAknForm', { ownMenuBar: ['iMenuBarId', int32], stateFlags: ['iFlags', int32] }) {
  get isAlwaysEdited(): boolean {
    return ((this.page.formFlags ?? 0) & FormFlag.EditModeOnly) !== 0;
  }

  setStateFlag(flag: number, isOn: boolean | number): void {
    this.stateFlags = isOn ? this.stateFlags | flag : this.stateFlags & ~flag;
  }

  /** Returns whether the application accepted the values. */
  *saveL(): Task<boolean> {
    const isSaved = (yield* this.callVirtual('SaveFormDataL')) !== 0;
    if (isSaved) this.setStateFlag(StateFlag.Unsaved, false);
    return isSaved;
  }

  /** Back goes from editing to viewing, and from there out. Returns whether it goes out. */
  *goBackL(): Task<boolean> {
    if (!this.isEditable) return true;
    if (this.stateFlags & StateFlag.Unsaved) {
      if (!(yield* this.callVirtual('QuerySaveChangesL'))) yield* this.callVirtual('DoNotSaveFormDataL');
      else if (!(yield* this.saveL())) return false;
    }
    if (!this.isAlwaysEdited) yield* setEditableL(this, false);
    return this.isAlwaysEdited;
  }
}

const { method, declarations } = declareExports({ CAknForm: Form, CEikMenuPane: MenuPane });

method('CAknForm::CAknForm()', (form) => form.construct());
method('CAknForm::ConstructL(int)', (form, ownMenuBar) =>
  Object.assign(form, { ownMenuBar }).constructMenuL(R_AVKON_FORM_MENUBAR),
);
method('CAknForm::SetInitialCurrentLine()', (form) => setEditableL(form, form.isEditable || form.isAlwaysEdited));

method('CAknForm::OkToExitL(int)', function* (form, button) {
  yield* form.okToExitL(button);
  return button === Softkey.Back && (yield* form.goBackL());
});

method(
  'CAknForm::DynInitMenuPaneL(int, CEikMenuPane*)',
  function* ({ ownMenuBar, coeEnv, isEditable }, resourceId, pane) {
    if (resourceId !== FORM_MENU || !pane) return;
    for (const title of ownMenuBar === 0 ? [] : coeEnv.resources.parse(ownMenuBar, readMenuBar))
      yield* pane.insertFromResourceL(title.pane);
    pane.setDimmed(commands.EAknFormCmdEdit, isEditable);
    for (const command of EDITING_COMMANDS) pane.setDimmed(command, !isEditable);
  },
);

method('CAknForm::ProcessCommandL(int)', function* (form, command) {
  yield* form.hideMenu();
  if (command in COMMAND_FUNCTIONS) yield* form.callVirtual(COMMAND_FUNCTIONS[command]);
  else if (command === commands.EAknFormCmdEdit) yield* setEditableL(form, true);
  else if (command === commands.EAknFormCmdSave && (yield* form.saveL()))
    yield* setEditableL(form, form.isAlwaysEdited);
});

method('CAknForm::QuerySaveChangesL()', (_form, guest) => askL(guest, R_AVKON_FORM_DEFAULT_SAVE_CHANGES_DIALOG));
method('CAknForm::SaveFormDataL()', () => true);
method('CAknForm::DoNotSaveFormDataL()', (form) => form.setStateFlag(StateFlag.Unsaved, false));
method('CAknForm::AddItemL()', () => {});

method('CAknForm::EditCurrentLabelL()', function* (form, guest) {
  const { current } = form.page;
  const label = { value: current?.field.caption.slice(0, LONGEST_LABEL) ?? '', maxLength: LONGEST_LABEL };
  if (!current || !(yield* askL(guest, R_AVKON_DEFAULT_EDIT_LABEL_QUERY, label))) return;
  current.setCaptionL(label.value);
  form.setStateFlag(StateFlag.Unsaved, true);
});

method('CAknForm::DeleteCurrentItemL()', function* (form, guest) {
  const { current } = form.page;
  if (!current || !(yield* askL(guest, R_AVKON_FORM_DEFAULT_DELETE_ITEM_DIALOG))) return;
  form.setStateFlag(StateFlag.Deleting | StateFlag.Unsaved, true);
  yield* deleteLine(form, current);
  form.setStateFlag(StateFlag.Deleting, false);
});

method('CAknForm::HandleControlStateChangeL(int)', (form) => form.setStateFlag(StateFlag.Unsaved, true));
method('CAknForm::SetChangesPending(int)', (form, isOn) => form.setStateFlag(StateFlag.Unsaved, isOn));
method('CAknForm::SetFormFlag(CAknForm::TFlags, int)', (form, flag, isOn) => form.setStateFlag(flag, isOn));
method('CAknForm::UnsavedEdit() const', (form) => form.stateFlags & StateFlag.Unsaved);
method('CAknForm::Deleting() const', (form) => form.stateFlags & StateFlag.Deleting);

export const formExports = withPlainOverrides(declarations, 'CAknForm');
