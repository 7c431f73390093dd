import { expect, it } from 'vitest';
import { fileSystemOf } from '../../../services/files/instance.js';
import { Fs } from '../../efsrv/session.js';
import { ON_EKA1, runGuest } from '../../test-guest.js';

const CREATE = 'RDbNamedDatabase::Create(RFs&, TDesC16 const&, TDesC16 const&, CSecurityEncryptBase*)';

const createWith = (key) =>
  runGuest(function* (guest, call) {
    const fs = guest.temporaryObject(Fs);
    yield* call('RFs::Connect(int)', fs, -1);
    const error = yield* call(CREATE, guest.stackAlloc(4), fs, 'C:\\books.db', '', key);
    return [error, fileSystemOf(guest.kernel).exists('C:\\books.db')];
  }, ON_EKA1);

it('creates a database that has no key', async () => expect(await createWith(null)).toEqual([0, true]));

it('fails by name for one that has a key', () =>
  expect(createWith(0x40_0000)).rejects.toThrow('an encrypted database'));
