import { describe, expect, it } from 'vitest';
import { int32, RequestStatus } from '../../abi/index.js';
import * as errors from '../../kernel/errors.js';
import { capabilityMask, securityOf } from '../../kernel/security.js';
import { EFileRead, EFileShareAny, EFileWrite } from '../../services/files/open-file.js';
import { ESeekCurrent, ESeekEnd, File } from './file.js';
import { withFiles } from './with-files.test-support.js';

const OPEN = 'RFile::Open(RFs&, TDesC16 const&, unsigned int)';
const REPLACE = 'RFile::Replace(RFs&, TDesC16 const&, unsigned int)';

describe('RFile', () => {
  it('reads, writes and seeks', () =>
    withFiles({ 'C:/a': 'Hit or Miss' }, function* ({ guest, call, fs, buffer8, contents }) {
      const [file, data, position] = [guest.temporaryObject(File), buffer8(5), guest.temporary(int32, 0)];
      expect(yield* call(OPEN, file, fs, 'c:\\A', EFileWrite)).toBe(0);
      yield* call('RFile::Read(int, TDes8&, int) const', file, 4, data, 2);
      yield* call('RFile::Seek(TSeek, int&) const', file, ESeekCurrent, position);
      expect([data.text, position.value]).toEqual(['or', 6]);
      expect(yield* call('RFile::Read(TDes8&, int) const', file, data, 6)).toBe(errors.KErrOverflow);
      yield* call('RFile::Write(int, TDesC8 const&, int)', file, 99, '!?', 1);
      position.value = -99;
      yield* call('RFile::Seek(TSeek, int&) const', file, ESeekEnd, position);
      const status = guest.temporaryObject(RequestStatus);
      yield* call('RFile::Read(TDes8&, TRequestStatus&) const', file, data, status);
      yield* guest.waitForRequest(status);
      expect([status.value, data.text, contents('C:/a')]).toEqual([0, 'Hit o', 'Hit or Miss!']);
    }));

  it('completes a bare name from the private folder', () =>
    withFiles({}, function* ({ guest, call, fs, buffer }) {
      const [file, name] = [guest.temporaryObject(File), buffer(256)];
      expect(yield* call(REPLACE, file, fs, 'a.txt', 0)).toBe(errors.KErrPathNotFound);
      yield* call('RFs::CreatePrivatePath(int)', fs, 2);
      yield* call(REPLACE, file, fs, 'a.txt', 0);
      yield* call('RFile::FullName(TDes16&) const', file, name);
      expect(name.text).toBe('C:\\private\\e0000001\\a.txt');
    }));

  it.each(['C:/a', 'docs\\a', 'C:\\a*', 'C:\\docs\\', 'C:\\..\\a', '1:\\a'])('refuses the name %s', (name) =>
    withFiles({ 'C:/a': '', 'C:/docs/a': '' }, function* ({ guest, call, fs }) {
      expect(yield* call(OPEN, guest.temporaryObject(File), fs, name, 0)).toBe(errors.KErrBadName);
    }),
  );

  it('stays open through a duplicate, and closes with its session', () =>
    withFiles({ 'C:/a': '' }, function* ({ guest, call, fs, files }) {
      const [file, copy] = [guest.temporaryObject(File), guest.temporaryObject(File)];
      yield* call(OPEN, file, fs, 'C:\\a', 0);
      yield* call('RFile::Duplicate(RFile const&, TOwnerType)', copy, file, 0);
      yield* call('RFile::Close()', file);
      yield* call('RFs::Close()', fs);
      expect(files.isOpen('C:/a')).toBe(true);
      yield* call('RFile::Close()', copy);
      expect(files.isOpen('C:/a')).toBe(false);
    }));

  it('panics if it was never opened', () =>
    expect(
      withFiles({}, function* ({ guest, call }) {
        yield* call('RFile::Write(TDesC8 const&)', guest.temporaryObject(File), 'x');
      }),
    ).rejects.toThrow('KERN-EXEC 0'));

  it('reads lines of either byte order through TFileText', () =>
    withFiles({ 'C:/a': Buffer.from('\ufeffone\r\n\nlong line\u2029é', 'utf16le').swap16() }, function* (test) {
      const { guest, call, fs } = test;
      const [file, reader, line, lines] = [guest.temporaryObject(File), guest.stackAlloc(284), test.buffer(4), []];
      yield* call(OPEN, file, fs, 'C:\\a', 0);
      yield* call('TFileText::Set(RFile&)', reader, file);
      while (lines.length < 5) lines.push([yield* call('TFileText::Read(TDes16&)', reader, line), line.text]);
      expect(lines).toEqual([
        [0, 'one'],
        [0, ''],
        [errors.KErrTooBig, 'long'],
        [0, 'é'],
        [errors.KErrEof, ''],
      ]);
    }));
});

describe('data caging', () => {
  const FILES = { 'C:/private/e0000001/a': '', 'C:/private/10000000/a': '', 'C:/resource/a': '', 'C:/sys/a': '' };

  it.each([
    ['C:\\PRIVATE\\E0000001\\a', EFileWrite, undefined],
    ['C:\\private\\10000000\\a', EFileRead, 'AllFiles'],
    ['C:\\private.\\10000000\\a', EFileRead, 'AllFiles'],
    ['C:\\resource\\a', EFileRead, undefined],
    ['C:\\resource\\a', EFileWrite, 'TCB'],
    ['C:\\sys\\a', EFileShareAny, 'AllFiles'],
    ['C:\\sys\\a', EFileWrite, 'TCB'],
  ])('%s in mode %i needs %s', async (name, mode, needed) => {
    const open = (capabilities) =>
      withFiles(
        FILES,
        function* ({ guest, call, fs }) {
          return [yield* call(OPEN, guest.temporaryObject(File), fs, name, mode), ...securityOf(guest.kernel).refusals];
        },
        { capabilities },
      );
    expect(await open(needed ? capabilityMask(needed) : 0)).toEqual([0]);
    if (needed)
      expect(await open(0)).toEqual([errors.KErrPermissionDenied, expect.stringContaining(`lacks ${needed}`)]);
  });
});

describe('notifications', () => {
  const [ENotifyEntry, ENotifyWrite] = [0x02, 0x20];
  const write = (path) => (files) => files.writeFile(path, new Uint8Array(1));

  it.each([
    [ENotifyEntry, 'C:\\docs\\', write('C:/docs/deep/new'), true],
    [ENotifyEntry, 'C:\\docs\\', write('C:/docs/a'), false],
    [ENotifyEntry, 'C:\\docs\\', write('C:/docs2/a'), false],
    [ENotifyWrite, 'C:\\docs\\a', write('C:/docs/a'), true],
    [ENotifyEntry, '?:\\Images\\', write('E:/Images/a'), true],
    [ENotifyEntry, 'E:\\Images\\', (files) => files.setPresent('E', false), true],
  ])('case %#', (type, path, change, completes) =>
    withFiles({ 'C:/docs/a': '' }, function* ({ guest, call, fs, files }) {
      const status = guest.temporaryObject(RequestStatus);
      yield* call('RFs::NotifyChange(TNotifyType, TRequestStatus&, TDesC16 const&)', fs, type, status, path);
      change(files);
      yield* call('RFs::NotifyChangeCancel()', fs);
      expect(status.value).toBe(completes ? 0 : errors.KErrCancel);
    }),
  );

  it('tells when free space crosses a threshold', () =>
    withFiles({}, function* ({ guest, call, fs, files }) {
      const status = guest.temporaryObject(RequestStatus);
      files.setFreeSpace('C', 10);
      yield* call('RFs::NotifyDiskSpace(long long, int, TRequestStatus&)', fs, 5n, 2, status);
      files.writeFile('C:/a', new Uint8Array(5));
      expect(status.isPending).toBe(true);
      files.writeFile('C:/b', new Uint8Array(1));
      expect(status.value).toBe(0);
    }));
});
