// CAknFileSelectionDialog, which browses one memory, and CAknFileNamePromptDialog, which asks for a name.
import { CBase, declareExports, type Descriptor, type Guest, HostState, type Task } from '../../abi/index.js';
import { asFolder, extensionOf, fileNameOf, withoutExtension } from '../../services/files/paths.js';
import { coeEnvOf } from '../cone/env.js';
import {
  askForNameL,
  browseL,
  type BrowseSettings,
  browseSettingsFrom,
  FileFilter,
  type NameSettings,
  SelectionObserver,
} from './browsing.js';

/** The `TCommonDialogType`s that end in a folder: save, move and copy. */
const FOLDER_TYPES = [2, 3, 6];

type PromptSettings = NameSettings & { readonly defaultName: string; folder: string };

const selections = new HostState<BrowseSettings & { readonly wants: 'file' | 'folder' }>('CAknFileSelectionDialog');
const prompts = new HostState<PromptSettings>('CAknFileNamePromptDialog');

class SelectionDialog extends CBase.extend('CAknFileSelectionDialog') {}
class PromptDialog extends CBase.extend('CAknFileNamePromptDialog') {}

/** Unless the resource gives a root, it is what `result` holds, or else a default folder that has a drive. */
function* selectL(result: Descriptor, settings: BrowseSettings, wants: 'file' | 'folder' = 'file'): Task<boolean> {
  const hasDrive = settings.folder[1] === ':';
  const place = hasDrive
    ? { root: settings.root || settings.folder, folder: '' }
    : { root: settings.root || result.text };
  const path = yield* browseL(result.guest, wants, { ...settings, ...place });
  if (path !== undefined) result.setText(path);
  return path !== undefined;
}

/** `resourceId` is a FILENAMEPROMPTDIALOG or 0. */
function promptSettingsFrom(guest: Guest, resourceId: number): PromptSettings {
  const [title = '', defaultName = '', folder = '', leftLabel, rightLabel] =
    resourceId === 0
      ? []
      : coeEnvOf(guest).resources.parse(resourceId, (reader) => reader.repeat(5, () => reader.ltext()));
  return { title, defaultName, folder, leftLabel, rightLabel };
}

/** The name keeps its extension. */
function* promptL(result: Descriptor, settings: PromptSettings, renames = false): Task<boolean> {
  const old = fileNameOf(result.text || settings.defaultName);
  const [folder, suggestion, extension] = [asFolder(settings.folder), withoutExtension(old), extensionOf(old)];
  const name = yield* askForNameL(
    result.guest,
    { folder, suggestion, extension, own: renames ? old : undefined },
    settings,
  );
  if (name !== undefined) result.setText(name);
  return name !== undefined;
}

const { method, func, declarations } = declareExports({
  CAknFileNamePromptDialog: PromptDialog,
  CAknFileSelectionDialog: SelectionDialog,
  MAknFileFilter: FileFilter,
  MAknFileSelectionObserver: SelectionObserver,
});
export const fileDialogExports = declarations;

const [SELECTION, PROMPT] = ['CAknFileSelectionDialog', 'CAknFileNamePromptDialog'] as const;
const [TEXT, OBSERVER] = ['TDesC16 const&', 'MAknFileSelectionObserver*'] as const;

function newSelectionL(type: number, resourceId: number, guest: Guest): SelectionDialog {
  const settings = browseSettingsFrom(guest, resourceId);
  const dialog = guest.createL(SelectionDialog);
  selections.set(dialog, { ...settings, wants: FOLDER_TYPES.includes(type) ? 'folder' : 'file' });
  return dialog;
}

func(`${SELECTION}::NewL(TCommonDialogType)`, (type, guest) => newSelectionL(type, 0, guest));
func(`${SELECTION}::NewL(TCommonDialogType, int)`, newSelectionL);
method(`${SELECTION}::~${SELECTION}()`, function* (dialog, guest) {
  for (const filter of selections.of(dialog).filters) yield* guest.delete(filter);
});
method(
  `${SELECTION}::AddFilterL(MAknFileFilter*)`,
  (dialog, filter) => void (filter && selections.of(dialog).filters.push(filter)),
);
method(
  `${SELECTION}::SetObserver(${OBSERVER})`,
  (dialog, observer) => void (selections.of(dialog).observer = observer),
);
method(`${SELECTION}::ExecuteL(TDes16&)`, (dialog, result) =>
  selectL(result, selections.of(dialog), selections.of(dialog).wants),
);

for (const [name, setting] of [
  ['Title', 'title'],
  ['DefaultFolder', 'folder'],
  ['LeftSoftkeyFile', 'fileLabel'],
  ['LeftSoftkeyFolder', 'folderLabel'],
  ['RightSoftkeyRootFolder', 'rootLabel'],
  ['RightSoftkeySubfolder', 'subfolderLabel'],
] as const) {
  method(`${SELECTION}::Set${name}L(${TEXT})`, (dialog: SelectionDialog, { text }: Descriptor) => {
    if (text) selections.of(dialog)[setting] = text;
  });
}

function newPromptL(resourceId: number, guest: Guest): PromptDialog {
  const settings = promptSettingsFrom(guest, resourceId);
  const dialog = guest.createL(PromptDialog);
  prompts.set(dialog, settings);
  return dialog;
}

func(`${PROMPT}::NewL()`, (guest) => newPromptL(0, guest));
func(`${PROMPT}::NewL(int)`, newPromptL);
method(`${PROMPT}::~${PROMPT}()`, () => {});
method(`${PROMPT}::SetObserver(${OBSERVER})`, (dialog, observer) => void (prompts.of(dialog).observer = observer));
method(`${PROMPT}::ExecuteL(TDes16&)`, (dialog, result) => promptL(result, prompts.of(dialog)));
method(`${PROMPT}::RenameL(TDes16&)`, (dialog, result) => promptL(result, prompts.of(dialog), true));

for (const [name, setting] of [
  ['Title', 'title'],
  ['Path', 'folder'],
  ['LeftSoftkey', 'leftLabel'],
  ['RightSoftkey', 'rightLabel'],
] as const) {
  method(`${PROMPT}::Set${name}L(${TEXT})`, (dialog: PromptDialog, { text }: Descriptor) => {
    if (text) prompts.of(dialog)[setting] = text;
  });
}

/** The three forms of `RunDlgLD`: plain, with a title, and with a resource. */
function declareRunning<Settings extends { title: string; folder: string }>(
  className: string,
  settingsFrom: (guest: Guest, resourceId: number) => Settings,
  runL: (result: Descriptor, settings: Settings) => Task<boolean>,
): void {
  const start = `${className as 'C'}::RunDlgLD(TDes16&, ${TEXT}` as const;
  const run = (
    result: Descriptor,
    { text }: Descriptor,
    observer: SelectionObserver | null,
    id = 0,
    title = '',
  ): Task<boolean> => {
    const settings = settingsFrom(result.guest, id);
    return runL(result, { ...settings, folder: text || settings.folder, title: title || settings.title, observer });
  };
  func(`${start}, ${OBSERVER})`, (result, folder, observer) => run(result, folder, observer));
  func(`${start}, ${TEXT}, ${OBSERVER})`, (result, folder, { text }, observer) =>
    run(result, folder, observer, 0, text),
  );
  func(`${start}, int, ${OBSERVER})`, (result, folder, id, observer) => run(result, folder, observer, id));
}

declareRunning(SELECTION, browseSettingsFrom, selectL);
declareRunning(PROMPT, promptSettingsFrom, promptL);
