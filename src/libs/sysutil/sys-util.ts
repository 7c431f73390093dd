// SysUtil: the firmware's version, and whether a drive is nearly full. SysStartup restarts the phone.
import { declareExports, type Descriptor, type Guest } from '../../abi/index.js';
import { KErrNone, KErrNotReady, KErrPermissionDenied } from '../../kernel/errors.js';
import { Leave, Unimplemented } from '../../kernel/failures.js';
import { permits } from '../../kernel/security.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { restartPhone } from '../../services/power.js';
import { chargeForRequest } from '../efsrv/file-client.js';
import { driveNumber } from '../efsrv/file-name.js';
import { MEMORY_CARD, requireDriveLetter } from '../efsrv/drives.js';
import { SYSTEM_DRIVE } from '../efsrv/session.js';

const CRITICAL_FREE_BYTES = 128 << 10;
const CRITICAL_FREE_RAM_BYTES = 64 << 10;
const ESWNone = 100;
const ESWLangSwitch = 102;

const { func, declarations } = declareExports({});
export const sysUtilExports = declarations;

/** In the four lines that a Nokia phone shows for `*#0000#`. The number is that of its S60 release. */
function softwareVersion({ kernel: { hardware } }: Guest): string {
  const { major, minor } = hardware.platform.series60;
  return `V ${major}.${minor}.0\n01-01-2007\n${hardware.name}\n(c) epocuke`;
}

function answering(text: (guest: Guest) => string): (target: Descriptor, guest: Guest) => number {
  return (target, guest) => {
    target.setText(text(guest).slice(0, target.maxLength));
    return KErrNone;
  };
}

func('SysUtil::GetSWVersion(TDes16&)', answering(softwareVersion));
func('SysUtil::GetLangSWVersion(TDes16&)', answering(softwareVersion));
func(
  'SysUtil::GetLangVersion(TDes16&)',
  answering(() => '01'),
);

function wouldBeCriticalL(guest: Guest, letter: string, bytesToWrite: number | bigint): boolean {
  chargeForRequest(guest);
  const { present, free, spec } = fileSystemOf(guest.kernel).drive(letter);
  if (!present) throw new Leave(KErrNotReady);
  return free - Number(bytesToWrite) <= (spec.medium === 'ram' ? CRITICAL_FREE_RAM_BYTES : CRITICAL_FREE_BYTES);
}

for (const size of ['int', 'long long'] as const) {
  func(`SysUtil::FFSSpaceBelowCriticalLevelL(RFs*, ${size})`, (_fs: unknown, bytes: number | bigint, guest: Guest) =>
    wouldBeCriticalL(guest, SYSTEM_DRIVE, bytes),
  );
  func(`SysUtil::MMCSpaceBelowCriticalLevelL(RFs*, ${size})`, (_fs: unknown, bytes: number | bigint, guest: Guest) =>
    wouldBeCriticalL(guest, MEMORY_CARD, bytes),
  );
  func(
    `SysUtil::DiskSpaceBelowCriticalLevelL(RFs*, ${size}, int)`,
    (_fs: unknown, bytes: number | bigint, drive: number, guest: Guest) =>
      wouldBeCriticalL(guest, requireDriveLetter(drive), bytes),
  );
}
func('SysUtil::GetFFSDriveLetter(RFs&)', () => driveNumber(SYSTEM_DRIVE));
func('SysUtil::GetMMCDriveLetter(RFs&)', () => driveNumber(MEMORY_CARD));

func(
  'SysStartup::ShutdownAndRestart(TUid const&, TSWStartupReason)',
  (_source: number, reason: number, { kernel, process }: Guest) => {
    if (!permits(process, 'PowerMgmt', 'restart the phone')) return KErrPermissionDenied;
    if (reason !== ESWNone && reason !== ESWLangSwitch) {
      throw new Unimplemented(`SysStartup::ShutdownAndRestart for reason ${reason}, such as a factory reset`);
    }
    kernel.clock.after(0, () => restartPhone(kernel));
    return KErrNone;
  },
);
