// pbkview.dll: the S60 phonebook's dialogs, for other applications to use.
import { Library } from '../../abi/index.js';
import { addressKindExports } from './address-kinds.js';
import { addressSelectExports } from './address-select.js';
import { contactEditorExports } from './contact-editor.js';
import { dataSaveExports } from './data-save.js';
import { fetchDialogExports } from './fetch-dialogs.js';
import { fieldDialogExports } from './field-dialogs.js';
import { modalExports } from './modal.js';
import { resourceFileExports } from './resource-file.js';

export const library = new Library(
  addressKindExports,
  addressSelectExports,
  contactEditorExports,
  dataSaveExports,
  fetchDialogExports,
  fieldDialogExports,
  modalExports,
  resourceFileExports,
);
