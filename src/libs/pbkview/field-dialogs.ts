// The lists from which the user picks one of some fields, or a type of field to add.
import { CBase, declareExports, type Task } from '../../abi/index.js';
import { softkeysResource } from '../cone/system-resources/softkeys.js';
import { FixedArray } from '../euser/collections/array-views.js';
import { FieldInfo } from '../pbkeng/field-info.js';
import { PbkField } from '../pbkeng/item-field.js';
import { fieldLine } from './address-select.js';
import { dismiss, executeLD, resetWhenDestroyed } from './modal.js';
import { type Choice, chooseL } from './prompts.js';

class FieldDialog extends CBase.extend('CPbkSelectFieldDlg') {}
class TypeDialog extends CBase.extend('CPbkMemoryEntryAddItemDlg') {}

function pickLD<Item>(dialog: CBase, items: readonly Item[], choice: Choice): Task<Item | null> {
  const softkeys = choice.softkeys || softkeysResource('SELECT_CANCEL');
  return executeLD(dialog, function* (run) {
    return items[(yield* chooseL(run, { ...choice, softkeys })) ?? -1] ?? null;
  });
}

function pickTypeLD(dialog: TypeDialog, { words }: FixedArray, softkeys = 0, heading = ''): Task<FieldInfo | null> {
  const infos = words.map((address) => new FieldInfo(dialog.guest, address));
  return pickLD(dialog, infos, { heading, items: infos.map(({ traits }) => traits.kind.label), softkeys });
}

const { method, declarations } = declareExports({
  CPbkSelectFieldDlg: FieldDialog,
  CPbkMemoryEntryAddItemDlg: TypeDialog,
  CPbkFieldArray: FixedArray,
  'CArrayPtr<CPbkFieldInfo>': FixedArray,
  'CArrayPtrFlat<CPbkFieldInfo>': FixedArray,
});
export const fieldDialogExports = declarations;

for (const owner of ['CPbkSelectFieldDlg', 'CPbkMemoryEntryAddItemDlg'] as const) {
  const name = owner as 'CPbkSelectFieldDlg';
  method(`${name}::${name}()`, () => {});
  method(`${name}::~${name}()`, dismiss);
  method(`${name}::ResetWhenDestroyed(${name}**)`, resetWhenDestroyed);
}

method('CPbkSelectFieldDlg::ExecuteLD(CPbkFieldArray&, int, TDesC16 const&, int)', (dialog, array, keys, title, at) => {
  const fields = Array.from({ length: array.count }, (_, index) => new PbkField(dialog.guest, array.at(index)));
  const choice = { heading: title.text, items: fields.map(fieldLine), softkeys: keys, first: Math.max(at, 0) };
  return pickLD(dialog, fields, choice);
});

const PICK_TYPE = 'CPbkMemoryEntryAddItemDlg::ExecuteLD';

method(`${PICK_TYPE}(CArrayPtr<CPbkFieldInfo>&)`, (dialog, infos) => pickTypeLD(dialog, infos));
method(`${PICK_TYPE}(CArrayPtrFlat<CPbkFieldInfo>&, int)`, (dialog, infos, keys) => pickTypeLD(dialog, infos, keys));
method(`${PICK_TYPE}(CArrayPtr<CPbkFieldInfo>&, int, TDesC16 const&)`, (dialog, infos, keys, title) =>
  pickTypeLD(dialog, infos, keys, title.text),
);
