// What RFs says of drives and volumes, and TDriveUnit.
import { declareExports, Des16, GuestObject, int32, int64, uint32, valueStruct, writeValue } from '../../abi/index.js';
import type { Descriptor, Guest, Ref, RequestStatus, ValueOf } from '../../abi/index.js';
import { KErrArgument, KErrNone, KErrNotFound, KErrNotReady, KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { Kernel } from '../../kernel/kernel.js';
import type { Drive } from '../../services/files/drive.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { clientPanic, errorOf, reply } from './failures.js';
import { KDefaultDrive } from './file-client.js';
import { driveLetter, driveNumber, KMaxDrives } from './file-name.js';
import { Fs, SYSTEM_DRIVE } from './session.js';
import { substitutionsOf } from '../../services/files/substitution.js';

export const MEMORY_CARD = 'E';

const KDriveAttLocal = 0x01;
export const KDriveAttRom = 0x02;
const KDriveAttSubsted = 0x08;
export const KDriveAttInternal = 0x10;
export const KDriveAttRemovable = 0x20;
const KDriveAttMatchedFlags = 0xfff;
const KDriveAttExclude = 0x4_0000;
const KDriveAttExclusive = 0x8_0000;
const KDriveAttAll = 0x10_0000;
const KMediaAttVariableSize = 0x01;
const KMediaAttFormattable = 0x04;
const KMediaAttWriteProtected = 0x08;

/** `type` is a `TMediaType`. S60 phones report a memory card as a hard disk. */
const MEDIA = {
  flash: { type: 9, drive: KDriveAttLocal | KDriveAttInternal, media: KMediaAttFormattable },
  ram: { type: 5, drive: KDriveAttLocal | KDriveAttInternal, media: KMediaAttFormattable | KMediaAttVariableSize },
  card: { type: 3, drive: KDriveAttLocal | KDriveAttRemovable, media: KMediaAttFormattable },
  rom: { type: 7, drive: KDriveAttRom | KDriveAttInternal, media: KMediaAttWriteProtected },
};

/** Symbian 6 and 7 have no type for NAND flash. */
const EMediaFlash = 6;
const VOLUME_ID_BASE = 0x4550_4300;
const BLOCK_SIZE = 512;

export function requireDriveLetter(number: number): string {
  const letter = number === KDefaultDrive ? SYSTEM_DRIVE : driveLetter(number);
  if (letter === undefined) throw new Leave(KErrArgument);
  return letter;
}

export function driveAttributes(drive: Drive): number {
  return MEDIA[drive.spec.medium].drive;
}

/** `mask` is as for `RFs::DriveList` and `TFindFile::SetFindMask`. */
export function matchesDriveMask(attributes: number, mask: number): boolean {
  const flags = mask & KDriveAttMatchedFlags;
  if (flags === 0) return (mask & KDriveAttAll) !== 0;
  const matches = mask & KDriveAttExclusive ? attributes === flags : (attributes & flags) !== 0;
  return matches !== ((mask & KDriveAttExclude) !== 0);
}

/** A `TDriveList`: each drive's attributes, or zero. */
export function driveList(kernel: Kernel, mask: number = KDriveAttAll): Uint8Array {
  return Uint8Array.from({ length: KMaxDrives }, (_, number) => {
    const letter = driveLetter(number)!;
    const drive = fileSystemOf(kernel).drives.find((each) => each.letter === letter);
    const attributes = drive ? driveAttributes(drive) : substitutionsOf(kernel).has(letter) ? KDriveAttSubsted : 0;
    return matchesDriveMask(attributes, mask) ? attributes : 0;
  });
}

export class DriveInfo extends GuestObject.extend('TDriveInfo', {
  type: ['iType', int32],
  battery: ['iBattery', int32],
  driveAttributes: ['iDriveAtt', uint32],
  mediaAttributes: ['iMediaAtt', uint32],
}) {
  describe(drive: Drive | undefined, substitution?: string): void {
    const medium = drive?.present ? MEDIA[drive.spec.medium] : { type: 0, media: 0 };
    this.type = medium === MEDIA.flash && this.guest.abi === 'eka1' ? EMediaFlash : medium.type;
    this.battery = 0;
    this.driveAttributes = substitution ? KDriveAttSubsted : drive ? driveAttributes(drive) : 0;
    this.mediaAttributes = medium.media;
  }
}

class VolumeInfo extends GuestObject.extend('TVolumeInfo', {
  drive: ['iDrive', DriveInfo],
  id: ['iUniqueID', uint32],
  size: ['iSize', int64],
  free: ['iFree', int64],
  name: ['iName', Des16],
}) {}

const TVolumeIOParamInfo = valueStruct({ block: int32, cluster: int32, readBuffer: int32, writeBuffer: int32 });

const { method, func, declarations } = declareExports({
  RFs: Fs,
  TDriveInfo: DriveInfo,
  TVolumeInfo: VolumeInfo,
  TVolumeIOParamInfo,
  TDriveUnit: int32,
});
export const driveExports = declarations;

export function mountedDrive(fs: Fs, number: number): Drive {
  const drive = fs.client.drive(number);
  if (!drive.present) throw new Leave(KErrNotReady);
  return drive;
}

function volume(fs: Fs, info: VolumeInfo, number: number): number {
  return errorOf(() => {
    const drive = mountedDrive(fs, number);
    info.drive.describe(drive, fs.client.substitution(number));
    info.id = VOLUME_ID_BASE + drive.letter.charCodeAt(0);
    info.size = BigInt(drive.spec.capacity);
    info.free = BigInt(drive.free);
    info.name.constructConstant(drive.label);
  });
}

method('TVolumeInfo::TVolumeInfo()', (info: VolumeInfo, guest: Guest) => {
  guest.memory.fill(info.address, info.name.address - info.address, 0);
  info.name.constructConstant('');
});
method('RFs::Volume(TVolumeInfo&, int) const', volume);
method(
  'RFs::Volume(TVolumeInfo&, int, TRequestStatus&) const',
  (fs: Fs, info: VolumeInfo, number: number, status: RequestStatus) =>
    status.begin().complete(volume(fs, info, number)),
);

method('RFs::Drive(TDriveInfo&, int) const', (fs: Fs, info: DriveInfo, number: number) => {
  info.describe(undefined);
  const code = errorOf(() => info.describe(fs.client.drive(number), fs.client.substitution(number)));
  return code === KErrNotReady ? KErrNone : code;
});

method('RFs::DriveList(TBuf8<26>&) const', (fs: Fs, list: Descriptor) =>
  errorOf(() => list.setBytes(driveList(fs.guest.kernel))),
);
method('RFs::DriveList(TBuf8<26>&, unsigned int) const', (fs: Fs, list: Descriptor, mask: number) =>
  errorOf(() => list.setBytes(driveList(fs.guest.kernel, mask))),
);

method('RFs::GetDriveName(int, TDes16&) const', (fs: Fs, number: number, name: Descriptor) =>
  errorOf(() => reply(name, mountedDrive(fs, number).name)),
);

const KRootFileSystem = 0x80_0000;
const [EFileSystemSubType, EIOParamInfo, EIsDriveSync, EIsDriveFinalised] = [0, 1, 2, 3];
const IO_PARAMETERS = {
  block: BLOCK_SIZE,
  cluster: BLOCK_SIZE,
  readBuffer: KErrNotSupported,
  writeBuffer: KErrNotSupported,
};

const subTypeOf = ({ isReadOnly }: Drive): string => (isReadOnly ? 'Rom' : 'FAT16');

function fileSystemName(fs: Fs, name: Descriptor, number: number): number {
  const code = errorOf(() => reply(name, fs.client.drive(number).isReadOnly ? 'Rom' : 'Fat'));
  return code === KErrNotReady ? KErrNotFound : code;
}

method('RFs::FileSystemName(TDes16&, int) const', fileSystemName);
// No file system here is made of others.
method(
  'RFs::SupportedFileSystemName(TDes16&, int, int) const',
  (fs: Fs, name: Descriptor, number: number, which: number) =>
    which === KRootFileSystem || which === 0 ? fileSystemName(fs, name, number) : KErrNotFound,
);
method('RFs::FileSystemSubType(int, TDes16&) const', (fs: Fs, number: number, name: Descriptor) =>
  errorOf(() => reply(name, subTypeOf(mountedDrive(fs, number)))),
);
method(
  'RFs::VolumeIOParam(int, TVolumeIOParamInfo&) const',
  (fs: Fs, number: number, info: Ref<ValueOf<typeof TVolumeIOParamInfo>>) =>
    errorOf(() => {
      mountedDrive(fs, number);
      info.value = IO_PARAMETERS;
    }),
);

method(
  'RFs::QueryVolumeInfoExt(int, TQueryVolumeInfoExtCmd, TDes8&) const',
  (fs: Fs, number: number, question: number, { pointer }: Descriptor) =>
    errorOf(() => {
      const [drive, { memory }] = [mountedDrive(fs, number), fs.guest];
      if (question === EFileSystemSubType) reply(new Des16(fs.guest, pointer), subTypeOf(drive));
      else if (question === EIOParamInfo) writeValue(memory, TVolumeIOParamInfo, pointer, IO_PARAMETERS);
      // A request is done when it returns, and so nothing is ever left to finalise.
      else if (question === EIsDriveSync || question === EIsDriveFinalised) memory.write32(pointer, 1);
      else throw new Leave(KErrNotSupported);
    }),
);

func('RFs::GetSystemDrive()', () => driveNumber(SYSTEM_DRIVE));
func('RFs::GetSystemDriveChar()', () => SYSTEM_DRIVE.charCodeAt(0));
func('RFs::IsValidDrive(int)', (number: number) => number === KDefaultDrive || driveLetter(number) !== undefined);

func('RFs::CharToDrive(TChar, int&)', (letter: number, result: Ref<number>) => {
  const number = driveNumber(String.fromCharCode(letter));
  if (number === undefined) return KErrArgument;
  result.value = number;
  return KErrNone;
});

func('RFs::DriveToChar(int, TChar&)', (number: number, result: Ref<number>) =>
  errorOf(() => (result.value = requireDriveLetter(number).charCodeAt(0))),
);

function setNumber(unit: Ref<number>, number: number): Ref<number> {
  if (driveLetter(number) === undefined) throw clientPanic('badDrive');
  unit.value = number;
  return unit;
}

function setLetter(unit: Ref<number>, { text }: Descriptor): Ref<number> {
  const number = driveNumber(text);
  if (number === undefined) throw clientPanic('badDriveText');
  return setNumber(unit, number);
}

method('TDriveUnit::TDriveUnit(int)', setNumber);
method('TDriveUnit::operator=(int)', setNumber);
method('TDriveUnit::TDriveUnit(TDesC16 const&)', setLetter);
method('TDriveUnit::operator=(TDesC16 const&)', setLetter);
method('TDriveUnit::Name() const -> TBuf<2>', (number: number) => {
  const letter = driveLetter(number);
  if (letter === undefined) throw clientPanic('badDrive');
  return `${letter}:`;
});
