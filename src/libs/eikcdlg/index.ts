// eikcdlg.dll: CEikInfoDialog, a note with a title above its message.
import { declareExports, inherited, Library } from '../../abi/index.js';
import { DIALOG_OVERRIDES } from '../avkon/dialogs/dialog.js';
import { NoteDialog } from '../avkon/dialogs/note-dialog.js';
import { coeEnvOf } from '../cone/env.js';
import { showMessageBoxL } from '../eikcore/message-box.js';

const PARAMETERS = 'TDesC16 const&, TDesC16 const&, CEikInfoDialog::TExitKeys';

const { method, func, declarations } = declareExports({ CEikInfoDialog: NoteDialog });

method(`CEikInfoDialog::CEikInfoDialog(${PARAMETERS})`, (note, title, message) =>
  note.constructNote().show({ text: `${title.text}\n${message.text}` }),
);
func(`CEikInfoDialog::RunDlgLD(${PARAMETERS})`, (title, message, _exitKeys, guest) =>
  showMessageBoxL(coeEnvOf(guest), 'query', title.text, message.text),
);

export const library = new Library(declarations, inherited('CEikInfoDialog', ...DIALOG_OVERRIDES));
