// Looking after drives. Most of it needs a capability, and the drives here take no passwords, plug-ins or other mounts.
import {
  declareExports,
  Des8,
  type Guest,
  type Descriptor,
  type GuestObject,
  type Ref,
  type RequestStatus,
} from '../../abi/index.js';
import {
  KErrAccessDenied,
  KErrAlreadyExists,
  KErrArgument,
  KErrBadHandle,
  KErrInUse,
  KErrNotFound,
  KErrNotSupported,
  KErrOverflow,
  KErrPermissionDenied,
} from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { Capability } from '../../kernel/security.js';
import type { Drive } from '../../services/files/drive.js';
import type { FileSystem } from '../../services/files/file-system.js';
import { requireCapability } from './data-cage.js';
import { mountedDrive } from './drives.js';
import { errorOf } from './failures.js';
import { KDefaultDrive } from './file-client.js';
import { driveLetter, driveNumber } from './file-name.js';
import { Fs, FsSubSession } from './session.js';

const MAX_LABEL_LENGTH = 11;
const MAX_RESERVED_BYTES = 0x1_0000;
const FORMAT_STEPS = 100;

const { method, declarations } = declareExports({ RFs: Fs, RFormat: FsSubSession, RRawDisk: FsSubSession });
export const diskAdminExports = declarations;

function administer(fs: Fs, number: number, action: string, work: (drive: Drive) => void = () => {}): number {
  return errorOf(() => {
    requireCapability(fs.guest.process, 'DiskAdmin', action);
    const drive = mountedDrive(fs, number);
    if (drive.isReadOnly) throw new Leave(KErrAccessDenied);
    work(drive);
  });
}

function driveOf(fs: Fs, { text }: Descriptor): number {
  return driveNumber(text[1] === ':' ? text : fs.session.path) ?? -1;
}

method('RFs::SetDriveName(int, TDesC16 const&)', (fs: Fs, number: number, { text }: Descriptor) =>
  administer(fs, number, 'name a drive', (drive) => (drive.name = text)),
);
method('RFs::SetVolumeLabel(TDesC16 const&, int)', (fs: Fs, { text }: Descriptor, number: number) =>
  administer(fs, number, 'label a volume', (drive) => {
    if (text.length > MAX_LABEL_LENGTH) throw new Leave(KErrOverflow);
    drive.label = text;
  }),
);

// A drive in memory is never inconsistent, so there is nothing for these to find.
method('RFs::CheckDisk(TDesC16 const&) const', (fs: Fs, path: Descriptor) =>
  administer(fs, driveOf(fs, path), 'check a disk'),
);
method('RFs::ScanDrive(TDesC16 const&) const', (fs: Fs, path: Descriptor) =>
  administer(fs, driveOf(fs, path), 'scan a drive'),
);

method('RFs::FinaliseDrive(int, RFs::TFinaliseDrvMode) const', (fs: Fs, number: number) =>
  administer(fs, number, 'finalise a drive'),
);
method('RFs::FinaliseDrives()', (fs: Fs) => administer(fs, KDefaultDrive, 'finalise the drives'));

class Formatting {
  constructor(
    private readonly files: FileSystem,
    private readonly drive: Drive,
  ) {}

  /** It is all done in one step. Returns how many remain. */
  step(): number {
    for (const { path } of this.files.list(`${this.drive.letter}:`)) this.files.delete(path);
    this.files.changes.reportDrive('media', this.drive.letter);
    return 0;
  }

  close(): void {}
}

for (const details of ['', ', TDesC8 const&'] as const) {
  method(
    `RFormat::Open(RFs&, TDesC16 const&, unsigned int, int&${details})`,
    (format: FsSubSession, fs: Fs, path: Descriptor, _mode: number, steps: Ref<number>) =>
      administer(fs, driveOf(fs, path), 'format a drive', (drive) => {
        if (fs.client.substitution(driveOf(fs, path))) throw new Leave(KErrAccessDenied);
        if (fs.client.files.isOpen(`${drive.letter}:`)) throw new Leave(KErrInUse);
        format.create(fs, ({ files }) => new Formatting(files, drive));
        steps.value = FORMAT_STEPS;
      }),
  );
}
method('RFormat::Next(int&)', (format: FsSubSession, steps: Ref<number>) =>
  errorOf(() => (steps.value = format.subSession(Formatting).step())),
);
method(
  'RFormat::Next(TPckgBuf<int>&, TRequestStatus&)',
  (format: FsSubSession, steps: GuestObject, status: RequestStatus, guest: Guest) =>
    status
      .begin()
      .complete(errorOf(() => guest.memory.write32(steps.as(Des8).pointer, format.subSession(Formatting).step()))),
);
method('RFormat::Close()', (format: FsSubSession) => format.close());

// The space is not held back from others, so a client with access to it finds as much as any other.
method('RFs::ReserveDriveSpace(int, int)', (fs: Fs, number: number, bytes: number) =>
  errorOf(() => {
    if (bytes < 0 || bytes > MAX_RESERVED_BYTES) throw new Leave(KErrArgument);
    const drive = mountedDrive(fs, number);
    drive.requireSpace(bytes, drive.letter);
  }),
);
method('RFs::GetReserveAccess(int)', (fs: Fs, number: number) => errorOf(() => mountedDrive(fs, number)));
method('RFs::ReleaseReserveAccess(int)', (fs: Fs, number: number) => errorOf(() => mountedDrive(fs, number)));
method('RFs::GetMediaSerialNumber(TBuf8<64>&, int)', () => KErrNotSupported);

// No drive has an extension or a plug-in, and none is ever about to be dismounted.
for (const signature of ['RFs::ExtensionName(TDes16&, int, int)', 'RFs::PluginName(TDes16&, int, int)'] as const) {
  method(
    signature,
    (fs: Fs, _name: Descriptor, number: number) => errorOf(() => mountedDrive(fs, number)) || KErrNotFound,
  );
}
method(
  'RFs::AllowDismount(int) const',
  (fs: Fs, number: number) => errorOf(() => fs.client.drive(number)) || KErrNotFound,
);

// Only a debug build of the file server has commands.
for (const parameters of ['', ', TDes8&', ', TDes8&, TDes8&', ', void*, void*'] as const) {
  method(`RFs::ControlIo(int, int${parameters})`, (_fs: Fs, number: number) =>
    driveLetter(number) === undefined ? KErrArgument : KErrNotSupported,
  );
}

// A file in memory has no blocks to map.
method('RFile::BlockMap(SBlockMapInfo&, long long&, long long, int) const', () => KErrNotSupported);

const refusal = (fs: Fs, capability: Capability, action: string): number =>
  errorOf(() => requireCapability(fs.guest.process, capability, action)) || KErrNotSupported;

method('RFs::SetSystemDrive(TDriveNumber)', (fs: Fs) => refusal(fs, 'TCB', 'choose the system drive'));

// These are for the program that starts the phone, which has long since done so.
method('RFs::StartupInitComplete(TRequestStatus&)', (_fs: Fs, status: RequestStatus) =>
  status.begin().complete(KErrAlreadyExists),
);
method('RFs::SetLocalDriveMapping(TDesC8 const&)', () => KErrAccessDenied);
method('RFs::SetStartupConfiguration(int, void*, void*) const', () => KErrPermissionDenied);
method('RFs::InitialisePropertiesFile(TPtrC8 const&) const', () => KErrPermissionDenied);

// A release build of the file server has neither.
method('RFs::LoaderHeapFunction(int, void*, void*)', () => KErrNotSupported);
method(
  'RFs::DebugNotify(int, unsigned int, TRequestStatus&)',
  (_fs: Fs, _drive: number, _type: number, status: RequestStatus) => status.begin().complete(KErrNotSupported),
);

// A drive in memory has no sectors, so a raw disk never opens.
method('RRawDisk::Open(RFs&, int)', (disk: FsSubSession, fs: Fs) => {
  disk.clear();
  return refusal(fs, 'TCB', 'open a raw disk');
});
method('RRawDisk::Close()', (disk: FsSubSession) => disk.close());
for (const signature of ['RRawDisk::Read(long long, TDes8&)', 'RRawDisk::Write(long long, TDesC8&)'] as const) {
  method(signature, (disk: FsSubSession) => disk.fs.session && KErrBadHandle);
}

for (const signature of [
  'RFs::AddCompositeMount(TDesC16 const&, int, int, int) const',
  'RFs::AddExtension(TDesC16 const&)',
  'RFs::AddFileSystem(TDesC16 const&) const',
  'RFs::AddPlugin(TDesC16 const&) const',
  'RFs::AddProxyDrive(TDesC16 const&)',
  'RFs::ClearPassword(int, TBuf8<16> const&)',
  'RFs::DismountExtension(TDesC16 const&, int)',
  'RFs::DismountFileSystem(TDesC16 const&, int) const',
  'RFs::DismountPlugin(TDesC16 const&) const',
  'RFs::DismountPlugin(TDesC16 const&, int) const',
  'RFs::DismountPlugin(TDesC16 const&, int, int) const',
  'RFs::DismountProxyDrive(unsigned int)',
  'RFs::DoMountProxyDrive(TIpcArgs const&)',
  'RFs::ErasePassword(int)',
  'RFs::LockDrive(int, TBuf8<16> const&, TBuf8<16> const&, int)',
  'RFs::MountExtension(TDesC16 const&, int)',
  'RFs::MountFileSystem(TDesC16 const&, TDesC16 const&, int)',
  'RFs::MountFileSystem(TDesC16 const&, TDesC16 const&, int, int)',
  'RFs::MountFileSystem(TDesC16 const&, int) const',
  'RFs::MountFileSystem(TDesC16 const&, int, int) const',
  'RFs::MountFileSystemAndScan(TDesC16 const&, TDesC16 const&, int, int&) const',
  'RFs::MountFileSystemAndScan(TDesC16 const&, int, int&) const',
  'RFs::MountPlugin(TDesC16 const&) const',
  'RFs::MountPlugin(TDesC16 const&, int) const',
  'RFs::MountPlugin(TDesC16 const&, int, int) const',
  'RFs::RemountDrive(int, TDesC8 const*, unsigned int)',
  'RFs::RemoveExtension(TDesC16 const&)',
  'RFs::RemoveFileSystem(TDesC16 const&) const',
  'RFs::RemovePlugin(TDesC16 const&) const',
  'RFs::RemoveProxyDrive(TDesC16 const&)',
  'RFs::SetNotifyChange(int)',
  'RFs::SwapFileSystem(TDesC16 const&, TDesC16 const&, int) const',
  'RFs::UnlockDrive(int, TBuf8<16> const&, int)',
] as const) {
  const action = `call ${signature.slice(0, signature.indexOf('('))}`;
  method(signature, (fs: Fs) => refusal(fs, 'DiskAdmin', action));
}
