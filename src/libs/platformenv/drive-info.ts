// DriveInfo: which drive serves what purpose, and which ones a user is shown.
import { declareExports, Des8, type Descriptor, type Guest, type Ref } from '../../abi/index.js';
import { KErrArgument, KErrNone } from '../../kernel/errors.js';
import type { Drive } from '../../services/files/drive.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { driveList, MEMORY_CARD, requireDriveLetter } from '../efsrv/drives.js';
import { errorOf } from '../efsrv/failures.js';
import { driveLetter, driveNumber } from '../efsrv/file-name.js';
import { SYSTEM_DRIVE } from '../efsrv/session.js';

/** By `DriveInfo::TDefaultDrives`: ROM, RAM, system, phone memory, mass storage, removable mass storage. */
const DEFAULT_DRIVES = ['Z', 'D', SYSTEM_DRIVE, SYSTEM_DRIVE, MEMORY_CARD, MEMORY_CARD];
const VISIBLE_DRIVES: (string | undefined)[] = [SYSTEM_DRIVE, MEMORY_CARD];

// `DriveInfo::TStatus`.
const EDriveInternal = 0x1;
const EDriveRemovable = 0x2;
const EDrivePresent = 0x8;
const EDriveReadOnly = 0x80;
const EDriveUserVisible = 0x200;
const EDriveExternallyMountable = 0x400;
const EDriveSwEjectable = 0x800;
const EDriveRom = 0x1000;
const EDriveRam = 0x2000;
const EDriveFormatted = 0x4000;
const EDriveFormattable = 0x8000;

const STATUS = {
  flash: EDriveInternal | EDriveUserVisible,
  ram: EDriveInternal | EDriveRam,
  card: EDriveRemovable | EDriveUserVisible | EDriveExternallyMountable | EDriveSwEjectable,
  rom: EDriveInternal | EDriveRom | EDriveReadOnly,
};

function statusOf({ spec, present, isReadOnly }: Drive): number {
  return STATUS[spec.medium] | (present ? EDrivePresent | EDriveFormatted | (isReadOnly ? 0 : EDriveFormattable) : 0);
}

const { func, method, declarations } = declareExports({ 'DriveInfo::TDriveArray': Des8 });
export const driveInfoExports = declarations;

function defaultDrive(convert: (letter: string) => number): (purpose: number, result: Ref<number>) => number {
  return (purpose, result) => {
    if (!DEFAULT_DRIVES[purpose]) return KErrArgument;
    result.value = convert(DEFAULT_DRIVES[purpose]);
    return KErrNone;
  };
}

func(
  'DriveInfo::GetDefaultDrive(int, int&)',
  defaultDrive((letter) => driveNumber(letter)!),
);
func(
  'DriveInfo::GetDefaultDrive(int, TChar&)',
  defaultDrive((letter) => letter.charCodeAt(0)),
);
func(
  'DriveInfo::GetDriveStatus(RFs&, int, unsigned int&)',
  (_fs: unknown, number: number, status: Ref<number>, { kernel }: Guest) =>
    errorOf(() => {
      const drive = fileSystemOf(kernel).drives.find(({ letter }) => letter === requireDriveLetter(number));
      status.value = drive ? statusOf(drive) : 0;
    }),
);

const visible = (list: Uint8Array): Uint8Array =>
  list.map((attributes, number) => (VISIBLE_DRIVES.includes(driveLetter(number)) ? attributes : 0));
const numbersIn = (list: Uint8Array): Uint8Array => Uint8Array.from([...list.keys()].filter((number) => list[number]));

function keepVisible(list: Descriptor, bytes: Uint8Array = list.bytes): number {
  list.setBytes(visible(bytes));
  return numbersIn(list.bytes).length;
}

function listVisible(list: Descriptor, count: Ref<number>, mask?: number): number {
  count.value = keepVisible(list, driveList(list.guest.kernel, mask));
  return KErrNone;
}

function arrayOfVisible(array: Descriptor, mask?: number): number {
  array.setBytes(numbersIn(visible(driveList(array.guest.kernel, mask))));
  return KErrNone;
}

func('DriveInfo::DriveCount(TBuf8<26> const&)', ({ bytes }: Descriptor) => numbersIn(bytes).length);
func('DriveInfo::StripUserHiddenDrives(TBuf8<26>&)', (list: Descriptor) => keepVisible(list));
func('DriveInfo::GetUserVisibleDrives(RFs&, TBuf8<26>&, int&)', (_fs: unknown, list: Descriptor, count: Ref<number>) =>
  listVisible(list, count),
);
func(
  'DriveInfo::GetUserVisibleDrives(RFs&, TBuf8<26>&, int&, unsigned int)',
  (_fs: unknown, list: Descriptor, count: Ref<number>, mask: number) => listVisible(list, count, mask),
);
func('DriveInfo::GetUserVisibleDrives(RFs&, DriveInfo::TDriveArray&)', (_fs: unknown, array: Descriptor) =>
  arrayOfVisible(array),
);
func(
  'DriveInfo::GetUserVisibleDrives(RFs&, DriveInfo::TDriveArray&, unsigned int)',
  (_fs: unknown, array: Descriptor, mask: number) => arrayOfVisible(array, mask),
);
method('DriveInfo::TDriveArray::Set(TBuf8<26> const&)', (array: Descriptor, { bytes }: Descriptor) =>
  array.setBytes(numbersIn(bytes)),
);
method('DriveInfo::TDriveArray::LetterAt(int) const', (array: Descriptor, index: number) => {
  if (index < 0 || index >= array.length) throw array.panic('indexOutOfRange', `drive ${index} of ${array.length}`);
  return driveLetter(array.bytes[index])!.charCodeAt(0);
});
