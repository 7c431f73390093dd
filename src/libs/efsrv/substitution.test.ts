import { expect, it } from 'vitest';
import * as errors from '../../kernel/errors.js';
import { capabilityMask } from '../../kernel/security.js';
import { DriveInfo } from './drives.js';
import { withFiles } from './with-files.test-support.js';

const SET = 'RFs::SetSubst(TDesC16 const&, int)';
const [C, O, P] = [2, 14, 15];
const FILES = { 'E:/Games/a.txt': 'a' };

it('reaches a folder by another letter, until the substitution ends', () =>
  withFiles(FILES, function* ({ guest, call, fs, buffer, buffer8, tree }) {
    const [name, list, info] = [buffer(64), buffer8(26), guest.temporaryObject(DriveInfo)];
    expect(yield* call(SET, fs, 'E:\\Games\\', O)).toBe(0);
    yield* call('RFs::Subst(TDes16&, int) const', fs, name, O);
    expect(name.text).toBe('E:\\Games\\');
    yield* call('RFs::SetSessionPath(TDesC16 const&)', fs, 'o:\\');
    yield* call('RFs::RealName(TDesC16 const&, TDes16&) const', fs, 'b.txt', name);
    expect([fs.session.path, name.text]).toEqual(['o:\\', 'E:\\Games\\b.txt']);
    expect(yield* call('RFs::Rename(TDesC16 const&, TDesC16 const&)', fs, 'a.txt', 'O:\\b.txt')).toBe(0);
    expect(tree('E:\\Games\\')).toEqual(['b.txt']);
    yield* call('RFs::DriveList(TBuf8<26>&) const', fs, list);
    yield* call('RFs::Drive(TDriveInfo&, int) const', fs, info, O);
    expect([list.bytes[O], info.driveAttributes, info.type]).toEqual([8, 8, 3]);
    expect(yield* call(SET, fs, '', O)).toBe(0);
    yield* call('RFs::Subst(TDes16&, int) const', fs, name, O);
    expect([name.text, yield* call('RFs::Delete(TDesC16 const&)', fs, 'O:\\b.txt')]).toEqual(['', errors.KErrNotReady]);
  }));

it.each([
  ['E:\\', C, errors.KErrGeneral],
  ['E:\\', O, errors.KErrGeneral],
  ['P:\\', P, errors.KErrGeneral],
  ['O:\\', P, errors.KErrInUse],
  ['E:\\name', P, errors.KErrBadName],
  ['E:\\', 26, errors.KErrBadName],
  ['C:\\sys\\', P, errors.KErrPermissionDenied],
  ['C:\\private\\', P, errors.KErrPermissionDenied],
])('refuses %s as drive %i', (path, drive, code) =>
  withFiles(
    FILES,
    function* ({ call, fs }) {
      yield* call(SET, fs, 'C:\\', O);
      expect(yield* call(SET, fs, path, drive)).toBe(code);
      expect(yield* call('RFs::MkDir(TDesC16 const&)', fs, 'O:\\sys\\x\\')).toBe(errors.KErrPermissionDenied);
    },
    { capabilities: capabilityMask('DiskAdmin') },
  ),
);

it('needs DiskAdmin', () =>
  withFiles(
    FILES,
    function* ({ call, fs }) {
      expect(yield* call(SET, fs, 'E:\\Games\\', O)).toBe(errors.KErrPermissionDenied);
    },
    { capabilities: 0 },
  ));
