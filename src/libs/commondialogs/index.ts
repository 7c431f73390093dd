// commondialogs.dll: the ready-made dialogs for choosing a file to open, or where to save, copy or move one.
import { declareExports, Descriptor, Library, type Task } from '../../abi/index.js';
import { fileNameOf } from '../../services/files/paths.js';
import {
  askForNameL,
  browseL,
  browseSettingsFrom,
  FileFilter,
  type NameSettings,
  SelectionObserver,
} from './browsing.js';
import { fileDialogExports } from './file-dialogs.js';
import { chooseMemoryL, locationOf, memorySettingsFrom } from './memories.js';
import { memoryDialogExports } from './memory-dialogs.js';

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

type Kind = keyof typeof OVERLOADS;

function* saveInL(folder: string, result: Descriptor, settings: NameSettings): Task<string | undefined> {
  const name = yield* askForNameL(result.guest, { folder, suggestion: fileNameOf(result.text) }, settings);
  return name && folder + name;
}

function report(result: Descriptor, path: string | undefined): boolean {
  if (path !== undefined) result.setText(path);
  return path !== undefined;
}

/** The overloads differ only in what they leave out, so the arguments are told apart by their types. */
function* runL(kind: Kind, result: Descriptor, values: readonly unknown[], memoryTypes?: number): Task<boolean> {
  const { guest } = result;
  const start = values[0] instanceof Descriptor ? values[0].text : '';
  const [memoryResource, resourceId = 0] = values.filter((value) => typeof value === 'number');
  const texts = values.slice(1).flatMap((value) => (value instanceof Descriptor ? value.text : []));
  const prompt = (kind === 'Save' && texts.pop()) || '';
  const memories = memorySettingsFrom(guest, memoryResource, memoryTypes);
  const settings = browseSettingsFrom(guest, resourceId);
  settings.title = texts[0] || settings.title;
  settings.observer = values.find((value) => value instanceof SelectionObserver);
  settings.filters.push(...values.filter((value) => value instanceof FileFilter));
  for (let memory; (memory = yield* chooseMemoryL(guest, memories)) !== undefined;) {
    const location = locationOf(memories, memory);
    if (start.toLowerCase().startsWith(location.root.toLowerCase()))
      location.folder = start.slice(location.root.length);
    const place = yield* browseL(guest, kind === 'Select' ? 'file' : 'folder', { ...settings, ...location });
    if (place !== undefined)
      return report(result, kind === 'Save' ? yield* saveInL(place, result, { title: prompt }) : place);
  }
  return false;
}

/** In the chosen memory's default folder. */
function* saveWithoutBrowsingL(
  result: Descriptor,
  resourceId: number,
  naming: NameSettings,
  memoryTypes?: number,
): Task<boolean> {
  const memories = memorySettingsFrom(result.guest, resourceId, memoryTypes);
  const memory = yield* chooseMemoryL(result.guest, memories);
  if (memory === undefined) return false;
  const { root, folder } = locationOf(memories, memory);
  return report(result, yield* saveInL(root + folder, result, naming));
}

const { func, declarations } = declareExports({
  MAknFileFilter: FileFilter,
  MAknFileSelectionObserver: SelectionObserver,
});

const OBSERVER = 'MAknFileSelectionObserver*';

// The second class takes the types of memory to offer before the rest.
for (const kind of Object.keys(OVERLOADS) as Kind[]) {
  for (const parameters of OVERLOADS[kind] as 'int'[]) {
    func(
      `AknCommonDialogs::Run${kind}DlgLD(TDes16&, ${parameters}, ${OBSERVER})`,
      (result: Descriptor, ...values: unknown[]) => runL(kind, result, values),
    );
    func(
      `AknCommonDialogsDynMem::Run${kind}DlgLD(int, TDes16&, ${parameters}, ${OBSERVER})`,
      (types: number, result: Descriptor, ...values: unknown[]) => runL(kind, result, values, types),
    );
  }
}

const NO_BROWSING = 'RunSaveDlgNoDirectorySelectionLD';

func(`AknCommonDialogs::${NO_BROWSING}(TDes16&, int, ${OBSERVER})`, (result, id, observer) =>
  saveWithoutBrowsingL(result, id, { title: '', observer }),
);
func(
  `AknCommonDialogs::${NO_BROWSING}(TDes16&, int, TDesC16 const&, ${OBSERVER})`,
  (result, id, { text: title }, observer) => saveWithoutBrowsingL(result, id, { title, observer }),
);
func(`AknCommonDialogsDynMem::${NO_BROWSING}(int, TDes16&, int, ${OBSERVER})`, (types, result, id, observer) =>
  saveWithoutBrowsingL(result, id, { title: '', observer }, types),
);
func(
  `AknCommonDialogsDynMem::${NO_BROWSING}(int, TDes16&, int, TDesC16 const&, ${OBSERVER})`,
  (types, result, id, { text: title }, observer) => saveWithoutBrowsingL(result, id, { title, observer }, types),
);

export const library = new Library(declarations, fileDialogExports, memoryDialogExports);
