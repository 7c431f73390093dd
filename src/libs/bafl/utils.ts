// BaflUtils: conveniences over file names, drives and translated files.
import { declareExports, type Descriptor, type Guest, type GuestObject, type Ref, type Task } from '../../abi/index.js';
import type { TUidType, ValueOf } from '../../abi/index.js';
import { KErrArgument, KErrBadName, KErrNone, KErrTooBig } from '../../kernel/errors.js';
import { leaveIfError } from '../../kernel/failures.js';
import { lazyState } from '../../kernel/lazy-state.js';
import type { Thread } from '../../kernel/thread.js';
import { KEntryAttDir } from '../../services/files/entries.js';
import { downgradePath, findLanguageFile } from '../../services/files/language-file.js';
import { foldName, MAX_PATH_LENGTH } from '../../services/files/paths.js';
import { settingsOf } from '../../services/settings.js';
import { Dir } from '../efsrv/dir.js';
import { mountedDrive } from '../efsrv/drives.js';
import { errorOf } from '../efsrv/failures.js';
import type { FileClient } from '../efsrv/file-client.js';
import { copyJob, deleteJob, renameJob, type Job } from '../efsrv/file-jobs.js';
import { FileMan } from '../efsrv/file-man.js';
import { driveNumber, folderPart, hasWildcards, lastPart, parseName } from '../efsrv/file-name.js';
import { isValidName } from '../efsrv/fs.js';
import { Fs, SYSTEM_DRIVE } from '../efsrv/session.js';
import { RArray } from '../euser/collections/r-array-views.js';
import { TextArray } from './descriptor-arrays.js';

const ELangNone = 0xffff;
const ELLIPSIS = '\u2026';

const idealLanguageOf = lazyState((_thread: Thread) => ({ language: ELangNone }));

const { func, inert, declarations } = declareExports({ RFs: Fs, CDir: Dir, CDesC16Array: TextArray });
export const utilityExports = declarations;

function checkFolder({ client }: Fs, name: string): number {
  return errorOf(() => client.list(`${folderPart(parseName(name))}?`, KEntryAttDir));
}

func('BaflUtils::FileExists(RFs const&, TDesC16 const&)', (fs: Fs, { text }: Descriptor) => fs.client.exists(text));
func('BaflUtils::CheckFolder(RFs&, TDesC16 const&)', (fs: Fs, { text }: Descriptor) => checkFolder(fs, text));
func('BaflUtils::FolderExists(RFs&, TDesC16 const&)', (fs: Fs, { text }: Descriptor) => {
  const isWellFormed = text !== '' && !hasWildcards(text) && (/[\\:]$/.test(text) || isValidName(text));
  return isWellFormed && checkFolder(fs, text) === KErrNone;
});
func(
  'BaflUtils::PathExists(RFs&, TDesC16 const&)',
  (fs: Fs, { text }: Descriptor) => /^.:(\\.*)?\\$/s.test(text) && checkFolder(fs, text) === KErrNone,
);
func('BaflUtils::EnsurePathExistsL(RFs&, TDesC16 const&)', (fs: Fs, { text }: Descriptor) =>
  fs.client.ensureDirectory(text),
);
func('BaflUtils::IsFolder(RFs const&, TDesC16 const&, int&)', (fs: Fs, { text }: Descriptor, isFolder: Ref<number>) =>
  errorOf(() => (isFolder.value = Number(/^.:\\$/.test(text) || fs.client.entry(text).isFolder))),
);

function* manage(fs: Fs, plan: (client: FileClient) => Job): Task<number> {
  let fileMan: FileMan | undefined;
  const code = errorOf(() => (fileMan = FileMan.createL(fs.guest, fs)));
  if (!fileMan) return code;
  const outcome = yield* fileMan.run(fs.client, plan);
  yield* fs.guest.delete(fileMan);
  return outcome;
}

func(
  'BaflUtils::CopyFile(RFs&, TDesC16 const&, TDesC16 const&, unsigned int)',
  (fs: Fs, from: Descriptor, to: Descriptor, switches: number) =>
    manage(fs, (client) => copyJob(client, from.text, to.text, switches)),
);
func(
  'BaflUtils::RenameFile(RFs&, TDesC16 const&, TDesC16 const&, unsigned int)',
  (fs: Fs, from: Descriptor, to: Descriptor, switches: number) =>
    manage(fs, (client) => renameJob(client, from.text, to.text, switches)),
);
func('BaflUtils::DeleteFile(RFs&, TDesC16 const&, unsigned int)', (fs: Fs, name: Descriptor, switches: number) =>
  manage(fs, (client) => deleteJob(client, name.text, switches)),
);

/** The innermost folder's own name, or the drive and separator for a root. */
function folderName(fullName: string): string {
  const parsed = parseName(fullName);
  return parsed.path.length > 1 ? (parsed.path.split('\\').at(-2) ?? '') : folderPart(parsed);
}

func('BaflUtils::Parse(TDesC16 const&)', ({ text }: Descriptor) => errorOf(() => parseName(text)));
func('BaflUtils::FolderNameFromFullName(TDesC16 const&) -> TBuf<256>', ({ text }: Descriptor) => folderName(text));
func('BaflUtils::DriveAndPathFromFullName(TDesC16 const&) -> TBuf<256>', ({ text }: Descriptor) =>
  folderPart(parseName(text)),
);
func('BaflUtils::RootFolderPath(TBuf<1>) -> TBuf<256>', ({ text }: Descriptor) => `${text}:\\`);
func(
  'BaflUtils::CheckWhetherFullNameRefersToFolder(TDesC16 const&, int&)',
  ({ text }: Descriptor, isFolder: Ref<number>) => {
    isFolder.value = 0;
    return errorOf(() => (isFolder.value = Number(lastPart(parseName(text)) === '')));
  },
);
func('BaflUtils::MostSignificantPartOfFullName(TDesC16 const&, TBuf<256>&)', ({ text }: Descriptor, part: Descriptor) =>
  errorOf(() => part.setText(lastPart(parseName(text)) || folderName(text))),
);
func('BaflUtils::ExtractAppNameFromFullName(TBuf<256> const&) -> TPtrC16', ({ text, pointer }: Descriptor) => {
  const start = text.includes(':') ? Math.min(text.indexOf(':') + '::'.length, text.length) : 0;
  return { pointer: pointer + start * 2, length: text.slice(start).split(':')[0].length };
});
func('BaflUtils::AbbreviateFileName(TBuf<256> const&, TDes16&)', ({ text }: Descriptor, short: Descriptor) =>
  short.setText(text.length <= short.maxLength ? text : ELLIPSIS + text.slice(text.length - short.maxLength + 1)),
);
func(
  'BaflUtils::CopyWithTruncation(TDes16&, TDesC16 const&, TChar)',
  (short: Descriptor, { text }: Descriptor, mark: number) =>
    short.setText(
      text.length <= short.maxLength ? text : text.slice(0, short.maxLength - 1) + String.fromCharCode(mark),
    ),
);
func(
  'BaflUtils::ValidateFolderNameTypedByUserL(RFs const&, TDesC16 const&, TDesC16 const&, TBuf<256>&)',
  (_fs: Fs, { text }: Descriptor, parent: Descriptor, fullName: Descriptor) => {
    if (text === '') return KErrArgument;
    if (folderPart(parseName(text)) !== '' || !isValidName(text)) return KErrBadName;
    if (parent.length + text.length >= MAX_PATH_LENGTH) return KErrTooBig;
    fullName.setText(`${parent.text}${text}\\`);
    return KErrNone;
  },
);

type UidType = ValueOf<typeof TUidType>;

func('BaflUtils::UidTypeMatches(TUidType const&, TUidType const&)', (type: UidType, wanted: UidType) =>
  (['uid1', 'uid2', 'uid3'] as const).every((uid) => wanted[uid] === 0 || wanted[uid] === type[uid]),
);
func('BaflUtils::RemoveSystemDirectory(CDir&)', (dir: Dir) => {
  dir.entries = dir.entries.filter(({ name }) => foldName(name) !== 'SYSTEM');
});

function isReadOnly(fs: Fs, { text }: Descriptor, result: Ref<number>): number {
  return errorOf(() => (result.value = Number(mountedDrive(fs, driveNumber(parseName(text).drive) ?? -1).isReadOnly)));
}

function* listDisks({ client }: Fs, list: TextArray, includesRom: boolean): Task {
  list.clear();
  for (const drive of client.files.drives) if (includesRom || !drive.isReadOnly) yield* list.appendL(drive.letter);
}

func('BaflUtils::DiskIsReadOnly(RFs&, TDesC16 const&, int&)', isReadOnly);
func('BaflUtils::DriveIsReadOnlyInternal(RFs&, TDesC16 const&, int&)', isReadOnly);
func('BaflUtils::GetDiskListL(RFs const&, CDesC16Array&)', (fs: Fs, list: TextArray) => listDisks(fs, list, true));
func(
  'BaflUtils::UpdateDiskListL(RFs const&, CDesC16Array&, int, TDriveNumber)',
  (fs: Fs, list: TextArray, includesRom: number) => listDisks(fs, list, includesRom !== 0),
);
func('BaflUtils::GetSystemDrive(TDriveNumber&)', (drive: GuestObject, guest: Guest) => {
  guest.memory.write32(drive.address, driveNumber(SYSTEM_DRIVE) ?? 0);
  return KErrNone;
});

/** Changes the name to that of the best translation, and returns its language. */
function chooseTranslation({ client, guest }: Fs, name: Descriptor): number {
  const ideal = idealLanguageOf(guest.thread).language;
  const preferred = findLanguageFile(client.files, name.text, ideal);
  const found =
    preferred.language === ideal
      ? preferred
      : findLanguageFile(client.files, name.text, settingsOf(guest.kernel).language);
  name.setText(found.path);
  return found.language ?? ELangNone;
}

function reportTranslation(fs: Fs, name: Descriptor, language: GuestObject, guest: Guest): void {
  guest.memory.write32(language.address, chooseTranslation(fs, name));
}

func('BaflUtils::NearestLanguageFile(RFs const&, TBuf<256>&)', chooseTranslation);
func('BaflUtils::NearestLanguageFile(RFs const&, TBuf<256>&, TLanguage&)', reportTranslation);
func('BaflUtils::NearestLanguageFileV2(RFs const&, TBuf<256>&, TLanguage&)', reportTranslation);
func('BaflUtils::IdealLanguage()', (guest: Guest) => idealLanguageOf(guest.thread).language);
func('BaflUtils::ReleaseIdealLanguage()', (guest: Guest) => void (idealLanguageOf(guest.thread).language = ELangNone));
func('BaflUtils::SetIdealLanguage(TLanguage)', (language: number, guest: Guest) => {
  idealLanguageOf(guest.thread).language = language;
  return KErrNone;
});
func(
  'BaflUtils::GetDowngradePathL(RFs const&, TLanguage, RArray<TLanguage>&)',
  (_fs: Fs, language: number, result: GuestObject) => {
    const languages = RArray.ofRecords(result);
    languages.reset();
    for (const each of downgradePath(language)) leaveIfError(languages.appendWord(each));
  },
);

// The phone's settings last as long as it does, so there is nothing to save.
inert('BaflUtils::PersistLocale()');
inert('BaflUtils::PersistHAL()', KErrNone);
inert('BaflUtils::PersistScreenCalibration(TDigitizerCalibration const&)');
for (const settings of ['HAL', 'Locale', 'ScreenCalibration']) inert(`BaflUtils::Initialise${settings}(RFs&)`);

const EDriveD = 3;

/** The internal drives count, and one for the one socket. */
func('BaflUtils::IsFirstDriveForSocket(TDriveUnit)', (drive: number) => drive <= EDriveD);
