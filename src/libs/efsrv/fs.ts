// RFs: the session itself, and what can be done to files and folders by name.
import {
  bool32,
  declareExports,
  type Descriptor,
  type Guest,
  int32,
  type Ref,
  type ValueOf,
  valueStruct,
} from '../../abi/index.js';
import {
  KErrAlreadyExists,
  KErrArgument,
  KErrBadName,
  KErrGeneral,
  KErrInUse,
  KErrNone,
  KErrNotFound,
} from '../../kernel/errors.js';
import { Leave, Panic } from '../../kernel/failures.js';
import { firstIllegalCharacter, foldName, folderOf, fileNameOf, parsePath } from '../../services/files/paths.js';
import { privatePath, requireAccess, requireCapability } from './data-cage.js';
import { GuestEntry } from './entry.js';
import { clientPanic, errorOf, reply } from './failures.js';
import { chargeForRequest } from './file-client.js';
import { joinName, lastPart, parseName } from './file-name.js';
import { entryUpdate } from './file.js';
import { Parse } from './parse.js';
import { Fs } from './session.js';
import { shortNames } from './short-names.js';
import { substitutionsOf } from '../../services/files/substitution.js';

const ESesFoundResCountHeaven = 2;

const TNameValidParam = valueStruct({ error: int32, usesSessionPath: bool32, position: int32 });

const { method, func, inert, declarations } = declareExports({
  'RFs::TNameValidParam': TNameValidParam,
  RFs: Fs,
  TEntry: GuestEntry,
  TParse: Parse,
});
export const fsExports = declarations;

method('RFs::Connect(int)', (fs: Fs) => errorOf(() => fs.connect()));
method('RFs::Close()', (fs: Fs) => fs.close());
method('RFs::Version() const -> TVersion', () => ({ major: 2, minor: 0, build: 1100 }));
method('RFs::GetNotifyUser()', (fs: Fs) => fs.session.notifiesUser);
method('RFs::SetNotifyUser(int)', (fs: Fs, notifies: number) => void (fs.session.notifiesUser = notifies !== 0));
method('RFs::ResourceCount() const', (fs: Fs) => fs.session.subSessions.size);
method(
  'RFs::ResourceCountMarkStart() const',
  ({ session }: Fs) => void (session.markedCount = session.subSessions.size),
);
method('RFs::ResourceCountMarkEnd() const', ({ session }: Fs) => {
  if (session.markedCount === session.subSessions.size) return;
  throw new Panic('CSessionFs', ESesFoundResCountHeaven, 'files or directories were opened and not closed');
});

// These do something only in a debug build of the file server.
inert('RFs::SetDebugRegister(int)');
inert('RFs::SetAllocFailure(int)');
inert('RFs::SetErrorCondition(int, int)');

function privateFolder(fs: Fs, drive: number): string {
  return `${fs.client.letterOf(drive)}:${privatePath(fs.guest.process)}`;
}

method('RFs::PrivatePath(TDes16&)', (_fs: Fs, path: Descriptor, guest: Guest) =>
  errorOf(() => reply(path, privatePath(guest.process))),
);
method('RFs::SetSessionToPrivate(int)', (fs: Fs, drive: number) =>
  errorOf(() => (fs.session.path = privateFolder(fs, drive))),
);
method('RFs::CreatePrivatePath(int)', (fs: Fs, drive: number) => {
  const code = errorOf(() => fs.client.makeDirectory(privateFolder(fs, drive), true));
  return code === KErrAlreadyExists ? KErrNone : code;
});
method('RFs::SessionPath(TDes16&) const', (fs: Fs, path: Descriptor) => errorOf(() => reply(path, fs.session.path)));
method('RFs::SetSessionPath(TDesC16 const&)', ({ client }: Fs, { text }: Descriptor) =>
  errorOf(() => {
    if (lastPart(client.parse(text)) !== '') throw new Leave(KErrBadName);
    client.resolve(text, 'read');
    client.session.path = joinName(client.parse(text));
  }),
);
method('RFs::DefaultPath(TDes16&) const', () => {
  throw clientPanic('defaultPath');
});
method('RFs::SetDefaultPath(TDesC16 const&)', () => {
  throw clientPanic('setDefaultPath');
});

method('RFs::Parse(TDesC16 const&, TParse&) const', (fs: Fs, name: Descriptor, parse: Parse) =>
  errorOf(() => parse.set(name.text, fs.session.path)),
);
method(
  'RFs::Parse(TDesC16 const&, TDesC16 const&, TParse&) const',
  (fs: Fs, name: Descriptor, related: Descriptor, parse: Parse) =>
    errorOf(() => parse.set(name.text, related.text, fs.session.path)),
);
method('RFs::RealName(TDesC16 const&, TDes16&) const', (fs: Fs, name: Descriptor, real: Descriptor) =>
  errorOf(() => reply(real, fs.client.resolve(name.text, 'read'))),
);
method('RFs::Subst(TDes16&, int) const', (fs: Fs, path: Descriptor, drive: number) =>
  errorOf(() => reply(path, fs.client.substitution(drive) ?? '')),
);

/** An empty path ends a substitution. */
method('RFs::SetSubst(TDesC16 const&, int)', ({ client }: Fs, { text }: Descriptor, drive: number, guest: Guest) =>
  errorOf(() => {
    requireCapability(guest.process, 'DiskAdmin', 'substitute a drive');
    const [substitutions, letter, parsed] = [substitutionsOf(guest.kernel), client.letterOf(drive), client.parse(text)];
    if (lastPart(parsed) !== '') throw new Leave(KErrBadName);
    if (text === '' && substitutions.delete(letter)) return;
    const [folder, target] = [joinName(parsed), parsed.drive[0].toUpperCase()];
    requireAccess(guest.process, folder, 'write');
    const isTaken = substitutions.has(letter) || client.files.drives.some((each) => each.letter === letter);
    if (isTaken || target === letter) throw new Leave(KErrGeneral);
    if (substitutions.has(target)) throw new Leave(KErrInUse);
    substitutions.set(letter, folder);
  }),
);

/** Whether a file or a folder could have this name. */
export function isValidName(name: string): boolean {
  const check = (): unknown => parsePath(joinName(parseName(name, 'C:\\')));
  return !name.includes('/') && errorOf(check) === KErrNone && lastPart(parseName(name)) !== '';
}

method('RFs::IsValidName(TDesC16 const&) const', (_fs: Fs, name: Descriptor) => isValidName(name.text));
method('RFs::IsValidName(TDesC16 const&, unsigned short&) const', (_fs: Fs, { text }: Descriptor, bad: Ref<number>) => {
  bad.value = (firstIllegalCharacter(text.replace(/^.:|\\/g, '')) ?? ' ').charCodeAt(0);
  return isValidName(text);
});

const [ErrNone, ErrBadCharacter, ErrBadName, ErrNameTooLong] = [0, 1, 2, 3];
const KMaxFileName = 0x100;

/** The position of a bad character counts from 1. */
method(
  'RFs::IsValidName(TDesC16 const&, RFs::TNameValidParam&)',
  ({ session }: Fs, { text }: Descriptor, report: Ref<ValueOf<typeof TNameValidParam>>) => {
    const { usesSessionPath } = report.value;
    const bad = firstIllegalCharacter(text.replace(/^.:|\\/g, ''));
    const isTooLong = text.length + (usesSessionPath && !text.includes('\\') ? session.path.length : 0) > KMaxFileName;
    const error = bad ? ErrBadCharacter : isTooLong ? ErrNameTooLong : isValidName(text) ? ErrNone : ErrBadName;
    report.value = { error, usesSessionPath, position: bad ? text.indexOf(bad, text[1] === ':' ? 2 : 0) + 1 : 0 };
    return error === ErrNone;
  },
);

func('FileNamesIdentical(TDesC16 const&, TDesC16 const&)', (one: Descriptor, other: Descriptor) => {
  const [first, second] = [one, other].map(({ text }) => foldName(text.replace(/\.(?=\\|$)/g, '')));
  return first === second;
});

method('RFs::MkDir(TDesC16 const&)', (fs: Fs, path: Descriptor) =>
  errorOf(() => fs.client.makeDirectory(path.text, false)),
);
method('RFs::MkDirAll(TDesC16 const&)', (fs: Fs, path: Descriptor) =>
  errorOf(() => fs.client.makeDirectory(path.text, true)),
);
method('RFs::RmDir(TDesC16 const&)', (fs: Fs, path: Descriptor) => errorOf(() => fs.client.removeDirectory(path.text)));
method('RFs::Delete(TDesC16 const&)', (fs: Fs, name: Descriptor) => errorOf(() => fs.client.delete(name.text)));
method('RFs::Rename(TDesC16 const&, TDesC16 const&)', (fs: Fs, from: Descriptor, to: Descriptor) =>
  errorOf(() => fs.client.rename(from.text, to.text)),
);
method('RFs::Replace(TDesC16 const&, TDesC16 const&)', (fs: Fs, from: Descriptor, to: Descriptor) =>
  errorOf(() => fs.client.replace(from.text, to.text)),
);

method('RFs::Entry(TDesC16 const&, TEntry&) const', (fs: Fs, name: Descriptor, entry: GuestEntry) =>
  errorOf(() => (entry.value = fs.client.entry(name.text))),
);
method('RFs::Att(TDesC16 const&, unsigned int&) const', (fs: Fs, name: Descriptor, attributes: Ref<number>) =>
  errorOf(() => (attributes.value = fs.client.entry(name.text).attributes)),
);
method('RFs::Modified(TDesC16 const&, TTime&) const', (fs: Fs, name: Descriptor, time: Ref<bigint>) =>
  errorOf(() => (time.value = fs.client.entry(name.text).modified)),
);
method(
  'RFs::SetAtt(TDesC16 const&, unsigned int, unsigned int)',
  (fs: Fs, name: Descriptor, set: number, clear: number) =>
    errorOf(() => fs.client.update(name.text, entryUpdate(set, clear))),
);
method('RFs::SetModified(TDesC16 const&, TTime const&)', (fs: Fs, name: Descriptor, modified: bigint) =>
  errorOf(() => fs.client.update(name.text, { modified })),
);
method(
  'RFs::SetEntry(TDesC16 const&, TTime const&, unsigned int, unsigned int)',
  (fs: Fs, name: Descriptor, time: bigint, set: number, clear: number) =>
    errorOf(() => fs.client.update(name.text, entryUpdate(set, clear, time || undefined))),
);

method('RFs::IsFileOpen(TDesC16 const&, int&) const', ({ client }: Fs, { text }: Descriptor, isOpen: Ref<number>) =>
  errorOf(() => {
    const { path, isFolder } = client.entry(client.resolveFile(text, 'read'));
    if (isFolder) throw new Leave(KErrArgument);
    isOpen.value = Number(client.files.isOpen(path));
  }),
);

// No file is mapped into memory, not even one on drive Z.
method('RFs::IsFileInRom(TDesC16 const&) const', () => null);
func('RFs::IsRomAddress(void*)', () => false);

/** It reads a file that others have open or locked. */
function readSection(fs: Fs, name: Descriptor, position: number | bigint, buffer: Descriptor, length: number): number {
  if (position < 0) throw clientPanic('negativePosition');
  if (length > buffer.maxLength) throw clientPanic('badLength');
  const { client } = fs;
  return errorOf(() => {
    if (length < 0) throw new Leave(KErrArgument);
    const { path } = client.files.entry(client.resolveFile(name.text, 'read'));
    client.files.faults.check('read', path);
    buffer.setBytes(client.files.readFile(path).subarray(Number(position), Number(position) + length));
    chargeForRequest(fs.guest, buffer.length);
  });
}

method('RFs::ReadFileSection(TDesC16 const&, int, TDes8&, int) const', readSection);
method('RFs::ReadFileSection(TDesC16 const&, long long, TDes8&, int) const', readSection);

/** The long and the short name of the entry that has either. */
function namesOf({ client }: Fs, name: string): [string, string] {
  const path = client.resolve(name, 'read').replace(/\\$/, '');
  const names = shortNames(client.files.list(folderOf(path)).map((entry) => entry.name));
  const found = [...names].find((pair) => pair.map(foldName).includes(foldName(fileNameOf(path))));
  if (!found) throw new Leave(KErrNotFound);
  return found;
}

method('RFs::GetLongName(TDesC16 const&, TDes16&) const', (fs: Fs, name: Descriptor, result: Descriptor) =>
  errorOf(() => reply(result, namesOf(fs, name.text)[0])),
);
method('RFs::GetShortName(TDesC16 const&, TDes16&) const', (fs: Fs, name: Descriptor, result: Descriptor) =>
  errorOf(() => reply(result, namesOf(fs, name.text)[1])),
);
