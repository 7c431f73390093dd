import { describe, expect, it } from 'vitest';
import { Des16, int32, temporaryDescriptor, uint32 } from '../../abi/index.js';
import * as errors from '../../kernel/errors.js';
import { KEntryAttDir, KEntryAttHidden } from '../../services/files/entries.js';
import { Dir } from './dir.js';
import { EntryArray, GuestEntry } from './entry.js';
import { joinName, parseName } from './file-name.js';
import { Parse } from './parse.js';
import { shortNames } from './short-names.js';
import { withFiles } from './with-files.test-support.js';

describe('parsing', () => {
  it.each([
    [['a', 'D:.txt', 'C:\\docs\\b.doc'], 'D:\\docs\\a.txt'],
    [['\\x\\a.tar.gz  ', 'c:'], 'c:\\x\\a.tar.gz'],
    [['C:a', '\\docs\\'], 'C:\\docs\\a'],
  ])('%j is %s', (texts, expected) => expect(joinName(parseName(...texts))).toBe(expected));

  it('gives the parts of a TParse, and adds and drops folders', () =>
    withFiles({}, function* ({ guest, call, text }) {
      const parse = guest.temporaryObject(Parse);
      yield* call('TParse::TParse()', parse);
      yield* call('TParse::Set(TDesC16 const&, TDesC16 const*, TDesC16 const*)', parse, '\\a\\*.txt', 'E:', null);
      yield* call('TParseBase::AddDir(TDesC16 const&)', parse, 'b');
      expect(yield* text('TParseBase::DriveAndPath() const', parse)).toBe('E:\\a\\b\\');
      expect(yield* text('TParseBase::Ext() const', parse)).toBe('.txt');
      expect([
        yield* call('TParseBase::DrivePresent() const', parse),
        yield* call('TParseBase::IsWild() const', parse),
      ]).toEqual([0, 1]);
      const codes = [];
      while (codes.length < 3) codes.push(yield* call('TParseBase::PopDir()', parse));
      expect([codes, parse.buffer.text]).toEqual([[0, 0, errors.KErrGeneral], 'E:\\*.txt']);
    }));

  it('points a TParsePtrC into the text that it is given', () =>
    withFiles({}, function* ({ guest, call }) {
      const [parse, name] = [guest.temporaryObject(Parse), temporaryDescriptor(guest, Des16, 'C:\\x\\note.txt')];
      yield* call('TParsePtrC::TParsePtrC(TDesC16 const&)', parse, name);
      expect(parse.span('name')).toEqual({ pointer: name.pointer + 10, length: 4 });
    }));

  it('makes short names as FAT does', () => {
    const names = ['a.txt', 'Long name.html', 'Long nap.html'];
    expect([...shortNames(names).values()]).toEqual(['A.TXT', 'LONGNA~1.HTM', 'LONGNA~2.HTM']);
  });
});

describe('listing', () => {
  const FILES = {
    'E:/d/b.txt': '123',
    'E:/d/Zed/': '',
    'E:/d/_c.doc': '1',
    'E:/d/A.txt': '12',
    'E:/d/hidden': '',
    'E:/d/in/x.txt': '',
  };

  function* take(guest, address) {
    const dir = new Dir(guest, address);
    const names = dir.entries.map((entry) => new GuestEntry(guest, entry.address).name.text);
    yield* guest.delete(dir);
    return names.join(' ');
  }

  it.each([
    ['', 0, 0, 'b.txt _c.doc A.txt'],
    ['*.TXT', 0, 1, 'A.txt b.txt'],
    ['*', KEntryAttDir | KEntryAttHidden, 0x101, 'in Zed _c.doc A.txt b.txt hidden'],
    ['*.*', KEntryAttDir | 0x4000_0000, 0x401, 'Zed in'],
    ['', 0, 3, '_c.doc A.txt b.txt'],
  ])('GetDir of "%s" with mask %i and key %i', (pattern, mask, key, expected) =>
    withFiles(FILES, function* ({ guest, call, fs, files }) {
      const result = guest.temporary(uint32, 0);
      files.update('E:/d/hidden', { set: KEntryAttHidden });
      yield* call(
        'RFs::GetDir(TDesC16 const&, unsigned int, unsigned int, CDir*&) const',
        fs,
        `E:\\d\\${pattern}`,
        mask,
        key,
        result,
      );
      expect(yield* take(guest, result.value)).toBe(expected);
    }),
  );

  it('reads a directory in batches, the last of which comes with KErrEof', () =>
    withFiles(Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`E:/d/file${n}`, ''])), function* (test) {
      const { guest, call, fs } = test;
      const [dir, array, names] = [guest.stackAlloc(8), guest.temporaryObject(EntryArray), []];
      yield* call('TEntryArray::TEntryArray()', array);
      yield* call('RDir::Open(RFs&, TDesC16 const&, unsigned int)', dir, fs, 'E:\\d\\', 0);
      for (let code = 0; code !== errors.KErrEof;) {
        code = yield* call('RDir::Read(TEntryArray&) const', dir, array);
        for (let n = 0; n < array.count; n++) {
          names.push(new GuestEntry(guest, yield* call('TEntryArray::operator[](int) const', array, n)).name.text);
        }
      }
      expect(names).toEqual(Array.from({ length: 40 }, (_, n) => `file${n}`));
    }));

  it.each([
    [1, ['\\ A.txt b.txt', '\\in\\ x.txt', '\\Zed\\ ']],
    [0, ['\\in\\ x.txt', '\\Zed\\ ', '\\ A.txt b.txt']],
  ])('scans in direction %i', (direction, expected) =>
    withFiles(FILES, function* ({ guest, call, fs, text }) {
      const [scan, result, seen] = [yield* call('CDirScan::NewLC(RFs&)', fs), guest.temporary(uint32, 0), []];
      const setUp = 'CDirScan::SetScanDataL(TDesC16 const&, unsigned int, unsigned int, CDirScan::TScanDirection)';
      yield* call(setUp, scan, 'E:\\d\\*.txt', 0, 1, direction);
      while ((yield* call('CDirScan::NextL(CDir*&)', scan, result), result.value)) {
        seen.push(`${yield* text('CDirScan::AbbreviatedPath()', scan)} ${yield* take(guest, result.value)}`);
      }
      yield* guest.cleanup.popAndDestroy();
      expect(seen).toEqual(expected);
    }),
  );

  it("finds a file on the session's drive, then from Y to A, then in ROM", () =>
    withFiles({ 'Z:/f/a': '', 'D:/f/a': '', 'C:/f/a': '', 'E:/f/a': '' }, function* ({ guest, call, fs }) {
      const [find, found] = [guest.stackAlloc(608), []];
      yield* call('TFindFile::TFindFile(RFs&)', find, fs);
      let code = yield* call('TFindFile::FindByDir(TDesC16 const&, TDesC16 const&)', find, 'a', '\\f\\');
      for (; code === 0; code = yield* call('TFindFile::Find()', find))
        found.push(new Parse(guest, find + 4).parts.drive);
      expect([found.join(''), code]).toEqual(['C:E:D:Z:', errors.KErrNotFound]);
    }));
});

it('describes the drives, and a card that has been taken out', () =>
  withFiles({}, function* ({ guest, call, fs, files, buffer8 }) {
    const [list, volume] = [buffer8(26), guest.stackAlloc(576)];
    yield* call('RFs::DriveList(TBuf8<26>&) const', fs, list);
    expect([...list.bytes].flatMap((bits, drive) => (bits ? [drive] : []))).toEqual([2, 3, 4, 25]);
    files.setFreeSpace('E', 1234);
    expect(yield* call('RFs::Volume(TVolumeInfo&, int) const', fs, volume, 4)).toBe(0);
    expect(guest.memory.readI32(volume + 32)).toBe(1234);
    files.setPresent('E', false);
    expect(yield* call('RFs::Volume(TVolumeInfo&, int) const', fs, volume, 4)).toBe(errors.KErrNotReady);
    expect(yield* call('RFs::CharToDrive(TChar, int&)', 63, guest.temporary(int32, 0))).toBe(errors.KErrArgument);
  }));
