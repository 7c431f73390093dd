// commondialogs.dll: the ready-made dialogs for choosing a file to open, or where to save, copy or move one.
import { declareExports, Descriptor, type Guest, int32, Library, type Ref, type Task } from '../../abi/index.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { fileNameOf, firstIllegalCharacter, MAX_PATH_LENGTH } from '../../services/files/paths.js';
import { askL } from '../avkon/dialogs/query-dialog.js';
import {
  R_AVKON_DIALOG_QUERY_VALUE_TEXT,
  R_AVKON_FORM_DEFAULT_SAVE_CHANGES_DIALOG,
} from '../cone/system-resources/dialogs.js';
import { browseL, chooseMemoryL, FileFilter, SelectionObserver } from './browsing.js';

const [TEXT, FILTER] = ['TDesC16 const&', 'MAknFileFilter*'];
const WITH_START = `${TEXT}, int, int, ${TEXT}, ${FILTER}`;

/** What each function may take between its result and its observer. */
const OVERLOADS = {
  Select: ['int', 'int, int', `int, ${TEXT}`, `int, ${FILTER}`]
    .flatMap((each) => [each, `${TEXT}, ${each}`])
    .concat(WITH_START),
  Save: ['int', 'int, int', `int, ${FILTER}`, `int, ${TEXT}, ${TEXT}`, `int, int, ${TEXT}`, WITH_START],
  Copy: ['int', 'int, int', `int, ${FILTER}`],
  Move: ['int', 'int, int', `int, ${FILTER}`, `int, ${TEXT}`],
  FolderSelect: [WITH_START],
};

/** Asks until the name is legal, and either new or one that the user agrees to replace. */
function* askForNameL(guest: Guest, folder: string, suggestion: string, prompt: string): Task<string | undefined> {
  const name = { value: suggestion, maxLength: MAX_PATH_LENGTH - folder.length };
  while (yield* askL(guest, R_AVKON_DIALOG_QUERY_VALUE_TEXT, name, prompt)) {
    if (firstIllegalCharacter(name.value) !== undefined) continue;
    const path = folder + name.value;
    if (!fileSystemOf(guest.kernel).exists(path)) return path;
    if (
      yield* askL(guest, R_AVKON_FORM_DEFAULT_SAVE_CHANGES_DIALOG, undefined, `${name.value} already exists. Replace?`)
    )
      return path;
  }
  return undefined;
}

/** The overloads differ only in what they leave out, so the arguments are told apart by their types. */
function* runL(kind: keyof typeof OVERLOADS, result: Descriptor, values: readonly unknown[]): Task<boolean> {
  const { guest } = result;
  const start = values[0] instanceof Descriptor ? values[0].text : '';
  const [memoryResource, resourceId] = values.filter((value) => typeof value === 'number');
  const texts = values.slice(1).flatMap((value) => (value instanceof Descriptor ? value.text : []));
  const prompt = kind === 'Save' ? texts.pop() : undefined;
  const filter = values.find((value) => value instanceof FileFilter);
  const observer = values.find((value) => value instanceof SelectionObserver);
  const options = {
    wants: kind === 'Select' ? 'file' : 'folder',
    title: texts[0],
    resourceId,
    filter,
    observer,
  } as const;
  for (let memory; (memory = yield* chooseMemoryL(guest, memoryResource));) {
    const isInside = start.toLowerCase().startsWith(memory.root.toLowerCase());
    const place = yield* browseL(
      guest,
      isInside ? { ...memory, folder: start.slice(memory.root.length) } : memory,
      options,
    );
    if (place === undefined) continue;
    const path =
      kind === 'Save' ? yield* askForNameL(guest, place, fileNameOf(result.text), prompt || 'File name:') : place;
    if (path !== undefined) result.setText(path);
    return path !== undefined;
  }
  return false;
}

const { func, declarations } = declareExports({
  MAknFileFilter: FileFilter,
  MAknFileSelectionObserver: SelectionObserver,
});

for (const kind of Object.keys(OVERLOADS) as (keyof typeof OVERLOADS)[]) {
  for (const parameters of OVERLOADS[kind]) {
    const signature =
      `AknCommonDialogs::Run${kind}DlgLD(TDes16&, ${parameters as 'int'}, MAknFileSelectionObserver*)` as const;
    func(signature, (result: Descriptor, ...values: unknown[]) => runL(kind, result, values));
  }
}

function* runMemoryDialogL(memory: Ref<number>, title = ''): Task<boolean> {
  const chosen = yield* chooseMemoryL(memory.guest, 0, title, memory.value);
  if (chosen) memory.value = chosen.index;
  return chosen !== undefined;
}

function* runFileDialogL(
  result: Descriptor,
  root: Descriptor,
  observer: SelectionObserver | null,
  more = {},
): Task<boolean> {
  const path = yield* browseL(result.guest, { root: root.text, folder: '' }, { wants: 'file', observer, ...more });
  if (path !== undefined) result.setText(path);
  return path !== undefined;
}

const MEMORY = 'CAknMemorySelectionDialog::RunDlgLD(CAknMemorySelectionDialog::TMemory&';
const FILE = 'CAknFileSelectionDialog::RunDlgLD(TDes16&, TDesC16 const&';
const dialogs = declareExports({
  'CAknMemorySelectionDialog::TMemory': int32,
  MAknFileSelectionObserver: SelectionObserver,
});

dialogs.func(`${MEMORY}, MAknMemorySelectionObserver*)`, (memory) => runMemoryDialogL(memory));
dialogs.func(`${MEMORY}, TDesC16 const&, MAknMemorySelectionObserver*)`, (memory, { text }) =>
  runMemoryDialogL(memory, text),
);
dialogs.func(`${FILE}, MAknFileSelectionObserver*)`, (result, root, observer) =>
  runFileDialogL(result, root, observer),
);
dialogs.func(`${FILE}, TDesC16 const&, MAknFileSelectionObserver*)`, (result, root, { text: title }, observer) =>
  runFileDialogL(result, root, observer, { title }),
);
dialogs.func(`${FILE}, int, MAknFileSelectionObserver*)`, (result, root, resourceId, observer) =>
  runFileDialogL(result, root, observer, { resourceId }),
);

export const library = new Library(declarations, dialogs.declarations);
