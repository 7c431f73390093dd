// CAknMemorySelectionDialog, its forms for a setting and for drive numbers, and the setting item that shows one.
import {
  CBase,
  declareExports,
  type Descriptor,
  type Guest,
  HostState,
  inherited,
  int32,
  Ref,
  type Task,
  uint32,
  type ViewClass,
} from '../../abi/index.js';
import { SettingItem } from '../avkon/settings/item.js';
import {
  chooseMemoryL,
  locationOf,
  MEMORIES,
  memoriesOnOffer,
  MemoryObserver,
  type MemorySettings,
  memorySettingsFrom,
} from './memories.js';

const states = new HostState<MemorySettings>('memory selection dialog');

class MemoryDialog extends CBase.extend('CAknMemorySelectionDialog') {}
class DriveDialog extends CBase.extend('CAknMemorySelectionDialogMultiDrive') {}

class MemoryItem extends SettingItem.extend('CAknMemorySelectionSettingItem', {
  variable: ['iExternalData', uint32],
  memory: ['iInternalData', int32],
}) {
  get external(): Ref<number> {
    return new Ref(this.guest, this.variable, int32);
  }
}

type Path = Descriptor | null;

/** What the application calls each memory: its `TMemory`, or its `TDriveNumber`. */
const BY_MEMORY = MEMORIES.map((_, index) => index);
const BY_DRIVE = MEMORIES.map(({ root }) => root.charCodeAt(0) - 'A'.charCodeAt(0));

function newL(guest: Guest, view: ViewClass<CBase>, resourceId = 0, types?: number): CBase {
  const settings = memorySettingsFrom(guest, resourceId, types);
  const dialog = guest.createL(view);
  states.set(dialog, settings);
  return dialog;
}

function reportPaths(settings: MemorySettings, memory: number, rootPath: Path, defaultFolder: Path): void {
  const { root, folder } = locationOf(settings, memory);
  rootPath?.setText(root);
  defaultFolder?.setText(folder);
}

function* runL(
  settings: MemorySettings,
  names: number[],
  result: Ref<number>,
  root: Path = null,
  folder: Path = null,
): Task<boolean> {
  const memory = yield* chooseMemoryL(result.guest, settings, names.indexOf(result.value));
  if (memory === undefined) return false;
  result.value = names[memory];
  reportPaths(settings, memory, root, folder);
  return true;
}

const { method, func, declarations } = declareExports({
  'CAknMemorySelectionDialog::TMemory': int32,
  CAknMemorySelectionDialog: MemoryDialog,
  CAknMemorySelectionDialogMultiDrive: DriveDialog,
  CAknMemorySelectionSettingItem: MemoryItem,
  CAknMemorySelectionSettingPage: MemoryDialog,
  MAknMemorySelectionObserver: MemoryObserver,
  TDriveNumber: int32,
});

const [DIALOG, PAGE, ITEM] = [
  'CAknMemorySelectionDialog',
  'CAknMemorySelectionSettingPage',
  'CAknMemorySelectionSettingItem',
] as const;
const DRIVES = 'CAknMemorySelectionDialogMultiDrive';
const MEMORY = 'CAknMemorySelectionDialog::TMemory';
const OBSERVER = 'MAknMemorySelectionObserver*';

// A memory that is not there is never listed, whatever NewL is told.
for (const [name, view] of [
  [DIALOG, MemoryDialog],
  [DRIVES, DriveDialog],
] as [typeof DIALOG, ViewClass<CBase>][]) {
  func(`${name}::NewL(TCommonDialogType, int)`, (_type, _showsAbsent, guest) => newL(guest, view));
  func(`${name}::NewL(TCommonDialogType, int, int)`, (_type, id, _showsAbsent, guest) => newL(guest, view, id));
  func(`${name}::NewL(TCommonDialogType, int, int, int)`, (_type, id, _showsAbsent, types, guest) =>
    newL(guest, view, id, types),
  );
  method(`${name}::~${name}()`, () => {});
  method(`${name}::SetTitleL(TDesC16 const&)`, (dialog, { text }) => void (states.of(dialog).title = text));
  method(`${name}::SetLeftSoftkeyL(TDesC16 const&)`, (dialog, { text }) => void (states.of(dialog).leftLabel = text));
  method(`${name}::SetRightSoftkeyL(TDesC16 const&)`, (dialog, { text }) => void (states.of(dialog).rightLabel = text));
  method(`${name}::GetItem(int, TDes16&)`, (dialog, index, result, guest) =>
    result.setText(MEMORIES[memoriesOnOffer(guest, states.of(dialog))[index]]?.name ?? ''),
  );
}

method(`${DIALOG}::SetObserver(${OBSERVER})`, (dialog, observer) => void (states.of(dialog).observer = observer));
method(`${DIALOG}::GetMemories(${MEMORY}, TDes16*, TDes16*)`, (dialog, memory, root, folder) =>
  reportPaths(states.of(dialog), memory, root, folder),
);
func(`${PAGE}::NewL()`, (guest) => newL(guest, MemoryDialog));
func(`${PAGE}::NewL(int)`, (id, guest) => newL(guest, MemoryDialog, id));

for (const name of [DIALOG, PAGE] as (typeof DIALOG)[]) {
  method(`${name}::ExecuteL(${MEMORY}&)`, (dialog, memory) => runL(states.of(dialog), BY_MEMORY, memory));
  method(`${name}::ExecuteL(${MEMORY}&, TDes16*, TDes16*)`, (dialog, memory, root, folder) =>
    runL(states.of(dialog), BY_MEMORY, memory, root, folder),
  );
  func(`${name}::RunDlgLD(${MEMORY}&, ${OBSERVER})`, (memory, observer, guest) =>
    runL({ ...memorySettingsFrom(guest, 0), observer }, BY_MEMORY, memory),
  );
  func(`${name}::RunDlgLD(${MEMORY}&, TDesC16 const&, ${OBSERVER})`, (memory, { text: title }, observer, guest) =>
    runL({ ...memorySettingsFrom(guest, 0), title, observer }, BY_MEMORY, memory),
  );
  func(
    `${name}::RunDlgLD(${MEMORY}&, int, TDes16*, TDes16*, ${OBSERVER})`,
    (memory, id, root, folder, observer, guest) =>
      runL({ ...memorySettingsFrom(guest, id), observer }, BY_MEMORY, memory, root, folder),
  );
}

method(`${DRIVES}::ExecuteL(TDriveNumber&)`, (dialog, drive) => runL(states.of(dialog), BY_DRIVE, drive));
method(`${DRIVES}::ExecuteL(TDriveNumber&, TDes16*, TDes16*)`, (dialog, drive, root, folder) =>
  runL(states.of(dialog), BY_DRIVE, drive, root, folder),
);
func(`${DRIVES}::RunDlgLD(TDriveNumber&)`, (drive, guest) => runL(memorySettingsFrom(guest, 0), BY_DRIVE, drive));
func(`${DRIVES}::RunDlgLD(TDriveNumber&, TDesC16 const&)`, (drive, { text: title }, guest) =>
  runL({ ...memorySettingsFrom(guest, 0), title }, BY_DRIVE, drive),
);
func(`${DRIVES}::RunDlgLD(TDriveNumber&, int, TDes16*, TDes16*)`, (drive, id, root, folder, guest) =>
  runL(memorySettingsFrom(guest, id), BY_DRIVE, drive, root, folder),
);
method(`${DRIVES}::FindIndexByDrive(TDriveNumber const&)`, (dialog, drive, guest) =>
  memoriesOnOffer(guest, states.of(dialog)).indexOf(BY_DRIVE.indexOf(drive)),
);
// The root is below each memory's own.
method(`${DRIVES}::AddDrivePathsL(TDesC16 const&, TDesC16 const&)`, (dialog, { text: below }, { text: folder }) => {
  MEMORIES.forEach(({ root }, memory) => (states.of(dialog).locations[memory] = { root: root + below, folder }));
});

method(`${ITEM}::${ITEM}(int, ${MEMORY}&)`, (item, identifier, memory) =>
  Object.assign(item.construct(identifier), { variable: memory.address }),
);
method(`${ITEM}::~${ITEM}()`, () => {});
method(`${ITEM}::LoadL()`, (item) => void (item.memory = item.external.value));
method(`${ITEM}::StoreL()`, (item) => void (item.external.value = item.memory));
// A card that is not there shows as the phone's memory.
method(`${ITEM}::SettingTextL()`, (item, guest) =>
  item.valueTextL(MEMORIES[memoriesOnOffer(guest).includes(item.memory) ? item.memory : 0].name),
);
// The Select key changes to the other memory, and the menu asks.
method(`${ITEM}::EditItemL(int)`, function* (item, isFromMenu, guest) {
  const asks = isFromMenu || memoriesOnOffer(guest).length < MEMORIES.length;
  const chosen = asks ? yield* chooseMemoryL(guest, memorySettingsFrom(guest, 0), item.memory) : Number(!item.memory);
  item.memory = chosen ?? item.memory;
  yield* item.callVirtual('UpdateListBoxTextL');
});

export const memoryDialogExports = [...declarations, ...inherited(ITEM, 'CompleteConstructionL()')];
