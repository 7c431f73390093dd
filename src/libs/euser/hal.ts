// UserHal and UserSvr: the older ways to ask about the hardware.
import {
  bool32,
  declareExports,
  type Descriptor,
  type Guest,
  int32,
  int64,
  type Ref,
  textBuffer,
  TPoint,
  TSize,
  TVersion,
  uint32,
  valueStruct,
  type ValueType,
} from '../../abi/index.js';
import { PAGE_SIZE } from '../../cpu/memory.js';
import { pixelsToTwips } from '../../graphics/twips.js';
import { KErrArgument, KErrNone, KErrNotSupported, KErrPermissionDenied } from '../../kernel/errors.js';
import { Unimplemented } from '../../kernel/failures.js';
import { permits } from '../../kernel/security.js';
import { freeRam, RAM_SIZE, TICK_MICROSECONDS } from '../../services/hal.js';
import { userActivityOf } from '../../services/user-activity.js';
import { frameBufferAddress, OLD_PALETTE_SIZE } from '../bitgdi/frame-buffer.js';
import { kernelPanic } from './kernel/failures.js';

const [EXYInputNone, EXYInputPointer] = [0, 1];
const EStartupCold = 0;
const DISPLAY_COLORS = 1 << 24;
/** `iSpeedFactor` compares the processor with one of this clock rate. */
const REFERENCE_HERTZ = 25_000_000;
const KMaxRomDevices = 8;
const KMaxLocalDrives = 16;
const KMaxPBusSockets = 4;
/** The local drives are C: and E:, and the one socket is the card's. */
const [DRIVE_NAMES, SOCKET_NAMES] = [['Flash', 'MultiMediaCard0'], ['MultiMediaCard0']];

/** A `TMachineInfoV1` is the same without the last two members. */
const TMachineInfoV2 = valueStruct({
  romVersion: TVersion,
  inputType: int32,
  hasKeyboard: bool32,
  hasBacklight: bool32,
  displaySize: TSize,
  inputSize: TSize,
  sizeInTwips: TSize,
  displayOffset: TPoint,
  keyboardId: int32,
  displayId: int32,
  uniqueId: int64,
  ledCapabilities: uint32,
  clockKilohertz: int32,
  speedFactor: int32,
  displayColors: int32,
  languageIndex: int32,
  keyboardIndex: int32,
});

const TScreenInfoV01 = valueStruct({
  hasWindow: bool32,
  window: uint32,
  hasAddress: bool32,
  address: uint32,
  size: TSize,
});
const TInfoName = textBuffer(16);

function bytesOf<T>(type: ValueType<T>, value: T): Uint8Array {
  const bytes = new Uint8Array(type.size);
  type.write(new DataView(bytes.buffer), 0, value);
  return bytes;
}

const wordBytes = (...words: number[]): Uint8Array => new Uint8Array(Int32Array.of(...words).buffer);

/** An older, shorter version of a structure gets as much as it has room for. */
export function fillPackage(info: Descriptor, bytes: Uint8Array): number {
  info.setBytes(bytes.subarray(0, info.maxLength));
  return KErrNone;
}

const { func, inert, declarations } = declareExports();
export const halExports = declarations;

for (const [member, value] of [
  ['TickPeriod(TTimeIntervalMicroSeconds32&)', TICK_MICROSECONDS],
  ['PageSizeInBytes(int&)', PAGE_SIZE],
  // The phone was switched on, so its kernel has no fault to tell of.
  ['FaultReason(int&)', 0],
  ['ExceptionId(int&)', 0],
] as const) {
  func(`UserHal::${member}`, (target: Ref<number>) => {
    target.value = value;
    return KErrNone;
  });
}

func('UserHal::StartupReason(TMachineStartupType&)', ({ address }, { memory }: Guest) => {
  memory.write32(address, EStartupCold);
  return KErrNone;
});

/** A `TMemoryInfoV1`: all RAM, ROM, the most RAM that can be free, what is free, the RAM disk, and whether the ROM is flash. */
func('UserHal::MemoryInfo(TDes8&)', (info: Descriptor, { kernel }: Guest) =>
  fillPackage(info, wordBytes(RAM_SIZE, 0, RAM_SIZE, freeRam(kernel), 0, 1)),
);

func('UserHal::MachineInfo(TDes8&)', (info: Descriptor, { kernel: { hardware } }: Guest) => {
  const { screen, touch, clockHz, platform } = hardware;
  return fillPackage(
    info,
    bytesOf(TMachineInfoV2, {
      romVersion: { ...platform.symbian, build: 0 },
      inputType: touch ? EXYInputPointer : EXYInputNone,
      hasKeyboard: hardware.keyboard !== 'none',
      hasBacklight: true,
      displaySize: screen,
      inputSize: touch ? screen : { width: 0, height: 0 },
      sizeInTwips: { width: pixelsToTwips(screen.width, hardware), height: pixelsToTwips(screen.height, hardware) },
      displayOffset: { x: 0, y: 0 },
      keyboardId: 0,
      displayId: 0,
      uniqueId: BigInt(hardware.machineUid),
      ledCapabilities: 0,
      clockKilohertz: clockHz / 1000,
      speedFactor: Math.floor(clockHz / REFERENCE_HERTZ),
      displayColors: DISPLAY_COLORS,
      languageIndex: 0,
      keyboardIndex: 0,
    }),
  );
});

/** A `TDriveInfoV1`: the drives, the sockets, whether the file system is rugged, and a bit for each drive. */
func('UserHal::DriveInfo(TDes8&)', (info: Descriptor) => {
  const listed = (names: string[], places: number): Uint8Array[] => [
    wordBytes(names.length),
    ...Array.from({ length: places }, (_, index) => bytesOf(TInfoName, names[index] ?? '')),
  ];
  const rest = wordBytes(1, (1 << DRIVE_NAMES.length) - 1);
  return fillPackage(
    info,
    Buffer.concat([...listed(DRIVE_NAMES, KMaxLocalDrives), ...listed(SOCKET_NAMES, KMaxPBusSockets), rest]),
  );
});

/** Eight `TRomInfoEntryV1`s of four words. There is no ROM to describe. */
func('UserHal::RomInfo(TDes8&)', (info: Descriptor) => fillPackage(info, new Uint8Array(KMaxRomDevices * 16)));

/** From Symbian 9 on, the screen's memory is not in any process's address space. */
func('UserSvr::ScreenInfo(TDes8&)', (info: Descriptor, { abi, kernel }: Guest) =>
  fillPackage(
    info,
    bytesOf(TScreenInfoV01, {
      hasWindow: false,
      window: 0,
      hasAddress: abi === 'eka1',
      address: abi === 'eka1' ? frameBufferAddress(kernel) - OLD_PALETTE_SIZE : 0,
      size: kernel.hardware.screen,
    }),
  ),
);

// Symbian 9 answers none of these, and the touch screen is one that needs no calibration.
for (const signature of [
  'UserSvr::HalGet(int, void*)',
  'UserSvr::HalSet(int, void*)',
  'UserHal::CalibrationPoints(TDigitizerCalibration&)',
  'UserHal::SetXYInputCalibration(TDigitizerCalibration const&)',
  'UserHal::SaveXYInputCalibration()',
  'UserHal::RestoreXYInputCalibration(TDigitizerCalibrationType)',
] as const) {
  func(signature, () => KErrNotSupported);
}

/** It is standby, and returns when the user wakes the phone. */
func('UserHal::SwitchOff()', function* (guest: Guest) {
  if (!permits(guest.process, 'PowerMgmt', 'switch the phone off')) return KErrPermissionDenied;
  const { listeners } = userActivityOf(guest.kernel);
  const wake = (): void => {
    listeners.delete(wake);
    guest.thread.wake();
  };
  listeners.add(wake);
  yield* guest.block('a key to wake the phone');
  return KErrNone;
});

func('UserSvr::ResetMachine(TMachineStartupType)', (_type: number, { process }: Guest) => {
  if (!permits(process, 'PowerMgmt', 'restart the phone')) return KErrPermissionDenied;
  throw new Unimplemented('a program that restarts the phone');
});

/** Its UID, its version (1.0, build 110), and the size of the hardware's own part, of which this phone has none. */
const MACHINE_CONFIGURATION = wordBytes(0x1000_00f4, 0x006e_0001, 0);

func('User::MachineConfiguration(TDes8&, int&)', (target: Descriptor, size: Ref<number>, { process }: Guest) => {
  if (!permits(process, 'ReadDeviceData', 'read the machine configuration'))
    throw kernelPanic('platformSecurity', 'a capability is missing');
  size.value = MACHINE_CONFIGURATION.length;
  return target.maxLength < size.value ? KErrArgument : fillPackage(target, MACHINE_CONFIGURATION);
});

func('User::SetMachineConfiguration(TDesC8 const&)', ({ bytes }: Descriptor, { process }: Guest) => {
  if (!permits(process, 'WriteDeviceData', 'change the machine configuration'))
    throw kernelPanic('platformSecurity', 'a capability is missing');
  return Buffer.compare(bytes, MACHINE_CONFIGURATION) === 0 ? KErrNone : KErrArgument;
});

// Sound is not modelled.
inert('User::Beep(int, TTimeIntervalMicroSeconds32)', KErrNone);
