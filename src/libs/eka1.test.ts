// Shared functions, reached through ordinals that only Symbian 6 and 7 have.
import { expect, it } from 'vitest';
import { Des8, GuestObject, int32, uint32 } from '../abi/index.js';
import { KErrCouldNotConnect, KErrNone } from '../kernel/errors.js';
import { DriveInfo } from './efsrv/drives.js';
import { putString, stringAt } from './estlib/text.js';
import { ON_EKA1, runGuest } from './test-guest.js';

const old = (body) => runGuest(body, ON_EKA1);
const ordinal = (guest, dll, number, ...words) => guest.call(guest.runtime.systemExport(dll, number), ...words);

it('compresses and checks with zlib', () =>
  old(function* (guest, call) {
    const text = putString(guest, guest.stackAlloc(12), '123456789');
    const [packed, unpacked] = [guest.stackAlloc(40), guest.stackAlloc(40)];
    expect((yield* ordinal(guest, 'ezlib', 47, 0, text, 9)) >>> 0).toBe(0xcbf43926);
    const [size, room] = [guest.temporary(uint32, 40), guest.temporary(uint32, 40)];
    expect(yield* call('compress(void*, void*, void*, int)', packed, size, text, 10)).toBe(0);
    expect(yield* call('uncompress(void*, void*, void*, int)', unpacked, room, packed, size.value)).toBe(0);
    expect(stringAt(guest, unpacked)).toBe('123456789');
  }));

it('has the string pool in bafl', () =>
  old(function* (guest, call) {
    const [pool, string] = [guest.temporary(int32, 0), new GuestObject(guest, guest.stackAlloc(8))];
    yield* call('RStringPool::OpenL()', pool);
    yield* call('RStringPool::OpenFStringL(TDesC8 const&) const', string, pool, 'Host');
    expect(new Des8(guest, yield* ordinal(guest, 'bafl', 232, string.address)).text).toBe('Host');
  }));

it('opens a connection, which finds no network', () =>
  old(function* (guest, call) {
    const [server, connection, preference] = [4, 40, 80].map((size) => guest.stackAlloc(size));
    yield* call('RSocketServ::Connect(unsigned int)', server, 8);
    yield* ordinal(guest, 'esock', 275, connection);
    expect(yield* ordinal(guest, 'esock', 259, connection, server, 0)).toBe(KErrNone);
    yield* ordinal(guest, 'commdb', 169, preference);
    yield* ordinal(guest, 'commdb', 164, preference, 5);
    expect(yield* ordinal(guest, 'esock', 270, connection, preference)).toBe(KErrCouldNotConnect);
  }));

it('calls C: plain flash', () =>
  old(function* (guest, call) {
    const [session, drive] = [guest.temporary(int32, 0), guest.temporaryObject(DriveInfo)];
    const [EDriveC, EMediaFlash] = [2, 6];
    yield* call('RFs::Connect(int)', session, -1);
    yield* call('RFs::Drive(TDriveInfo&, int) const', session, drive, EDriveC);
    expect(drive.type).toBe(EMediaFlash);
  }));
