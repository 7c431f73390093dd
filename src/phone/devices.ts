// The phones that a scenario can ask for, as plain data.
import type { CoreName } from '../cpu/cpu.js';
import { InputError } from '../formats/input-error.js';
import type { Size } from '../graphics/geometry.js';

export interface Version {
  readonly major: number;
  readonly minor: number;
}

export interface Platform {
  readonly name: string;
  readonly symbian: Version;
  /** 3.0 is S60 3rd Edition, 3.1 its Feature Pack 1, 5.0 the 5th Edition. */
  readonly series60: Version;
  /** The product UIDs that a package may depend on: this edition's, and those of the editions that it can run. */
  readonly uids: readonly number[];
}

export interface DeviceProfile {
  readonly name: string;
  readonly screen: Size;
  /** From the length of the screen's diagonal. */
  readonly dotsPerInch: number;
  readonly core: CoreName;
  readonly clockHz: number;
  /** What HAL answers for EMachineUid. */
  readonly machineUid: number;
  readonly platform: Platform;
  readonly keyboard: 'keypad' | 'qwerty' | 'none';
  readonly touch: boolean;
  readonly lacksCardSlot?: boolean;
  /** It has four command buttons beside the screen, a key for the app's menu, and a virtual cursor. */
  readonly isCommunicator?: boolean;
  /** Whether it runs PersonalJava. */
  readonly hasJava?: boolean;
  /** The largest picture of each camera, the one on the back first. */
  readonly cameras?: readonly Size[];
}

const S60_3RD: Platform = {
  name: 'S60 3rd Edition',
  symbian: { major: 9, minor: 1 },
  series60: { major: 3, minor: 0 },
  uids: [0x101f7961],
};

const S60_3RD_FP1: Platform = {
  name: 'S60 3rd Edition, Feature Pack 1',
  symbian: { major: 9, minor: 2 },
  series60: { major: 3, minor: 1 },
  uids: [...S60_3RD.uids, 0x102032be],
};

const S60_3RD_FP2_UID = 0x102752ae;

const S60_5TH: Platform = {
  name: 'S60 5th Edition',
  symbian: { major: 9, minor: 4 },
  series60: { major: 5, minor: 0 },
  uids: [...S60_3RD_FP1.uids, S60_3RD_FP2_UID, 0x1028315f],
};

const S60_1ST: Platform = {
  name: 'Series 60 1st Edition',
  symbian: { major: 6, minor: 1 },
  series60: { major: 0, minor: 9 },
  uids: [0x101f6f88],
};

const S60_1ST_LATER_UIDS = [0x101f795f, 0x101f8201, 0x101f8202];

const S60_2ND: Platform = {
  name: 'Series 60 2nd Edition',
  symbian: { major: 7, minor: 0 },
  series60: { major: 2, minor: 0 },
  uids: [...S60_1ST.uids, ...S60_1ST_LATER_UIDS, 0x101f7960],
};

const VGA_CAMERA = { width: 640, height: 480 };

export const DEFAULT_DEVICE: DeviceProfile = {
  name: 'Nokia N73',
  screen: { width: 240, height: 320 },
  dotsPerInch: 167,
  core: 'ARM926',
  clockHz: 220_000_000,
  machineUid: 0x200005fb,
  platform: S60_3RD,
  keyboard: 'keypad',
  touch: false,
  cameras: [{ width: 2048, height: 1536 }, VGA_CAMERA],
};

export const DEVICES: readonly DeviceProfile[] = [
  DEFAULT_DEVICE,
  {
    name: 'Nokia E61',
    screen: { width: 320, height: 240 },
    dotsPerInch: 143,
    core: 'ARM926',
    clockHz: 220_000_000,
    machineUid: 0x20001858,
    platform: S60_3RD,
    keyboard: 'qwerty',
    touch: false,
  },
  {
    name: 'Nokia N95',
    screen: { width: 240, height: 320 },
    dotsPerInch: 154,
    core: 'ARM11',
    clockHz: 332_000_000,
    machineUid: 0x2000060b,
    platform: S60_3RD_FP1,
    keyboard: 'keypad',
    touch: false,
    cameras: [{ width: 2592, height: 1944 }, VGA_CAMERA],
  },
  {
    name: 'Nokia 5800',
    screen: { width: 360, height: 640 },
    dotsPerInch: 229,
    core: 'ARM11',
    clockHz: 369_000_000,
    machineUid: 0x2000da56,
    platform: S60_5TH,
    keyboard: 'none',
    touch: true,
    cameras: [{ width: 2048, height: 1536 }, VGA_CAMERA],
  },
  {
    name: 'Nokia 7650',
    screen: { width: 176, height: 208 },
    dotsPerInch: 130,
    core: 'ARM920T',
    clockHz: 104_000_000,
    machineUid: 0x101f4fc3,
    platform: S60_1ST,
    lacksCardSlot: true,
    keyboard: 'keypad',
    touch: false,
    cameras: [VGA_CAMERA],
  },
  {
    name: 'Nokia 3650',
    screen: { width: 176, height: 208 },
    dotsPerInch: 130,
    core: 'ARM920T',
    clockHz: 104_000_000,
    machineUid: 0x101f466a,
    platform: { ...S60_1ST, series60: { major: 1, minor: 2 }, uids: [...S60_1ST.uids, ...S60_1ST_LATER_UIDS] },
    keyboard: 'keypad',
    touch: false,
    cameras: [VGA_CAMERA],
  },
  {
    name: 'Nokia 6600',
    screen: { width: 176, height: 208 },
    dotsPerInch: 126,
    core: 'ARM920T',
    clockHz: 104_000_000,
    machineUid: 0x101fb3dd,
    platform: S60_2ND,
    keyboard: 'keypad',
    touch: false,
    cameras: [VGA_CAMERA],
  },
  {
    name: 'Nokia 9210',
    screen: { width: 640, height: 200 },
    dotsPerInch: 148,
    core: 'ARM920T',
    clockHz: 52_000_000,
    machineUid: 0x10005e33,
    platform: { name: 'Crystal', symbian: { major: 6, minor: 0 }, series60: { major: 0, minor: 0 }, uids: [] },
    keyboard: 'qwerty',
    touch: false,
    isCommunicator: true,
    hasJava: true,
  },
];

function modelOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/[\s_-]+/g, '')
    .replace(/^nokia/, '');
}

/** Ignores letter case, spaces and the maker: "n73" is the Nokia N73. */
export function deviceNamed(name: string): DeviceProfile {
  const device = DEVICES.find((candidate) => modelOf(candidate.name) === modelOf(name));
  if (device) return device;
  throw new InputError(`There is no device "${name}". Choose from: ${DEVICES.map((known) => known.name).join(', ')}.`);
}
