import { expect, it } from 'vitest';
import { Des16, int32 } from '../../abi/index.js';
import { KErrNotFound } from '../../kernel/errors.js';
import { withFiles } from '../efsrv/with-files.test-support.js';

const [DRIVE_C, DRIVE_E, DRIVE_F] = [2, 4, 5];
const [IMAGES, CONTACTS] = [7, 15];

it('gives the standard folders on each drive, and knows them again', () =>
  withFiles({}, function* ({ call, guest, buffer }) {
    expect(new Des16(guest, (yield* call('PathInfo::MemoryCardRootPath()')) >>> 0).text).toBe('E:\\');
    const path = buffer(64);
    function* full(drive, kind) {
      return (yield* call('PathInfo::GetFullPath(TDes16&, int, int)', path, drive, kind)) || path.text;
    }
    expect([yield* full(DRIVE_C, IMAGES), yield* full(DRIVE_F, CONTACTS), yield* full(DRIVE_C, CONTACTS)]).toEqual([
      'C:\\Data\\Images\\',
      'F:\\Others\\Contacts\\',
      KErrNotFound,
    ]);
    const typeOf = (text) => call('PathInfo::PathType(TDesC16 const&)', text);
    expect([yield* typeOf('e:\\IMAGES\\'), yield* typeOf('C:\\Images\\')]).toEqual([IMAGES, -1]);
  }));

it("shows a user the phone's memory and the card", () =>
  withFiles({}, function* ({ call, guest, fs, files, buffer8 }) {
    const [drives, status] = [buffer8(26), guest.temporary(int32, 0)];
    yield* call('DriveInfo::GetUserVisibleDrives(RFs&, DriveInfo::TDriveArray&)', fs, drives);
    expect([...drives.bytes]).toEqual([DRIVE_C, DRIVE_E]);
    files.setPresent('E', false);
    yield* call('DriveInfo::GetDriveStatus(RFs&, int, unsigned int&)', fs, DRIVE_E, status);
    expect(status.value & 0xf).toBe(0x2);
  }));
