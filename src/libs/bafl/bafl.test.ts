import { describe, expect, it } from 'vitest';
import { Des16, Des8, float64, int32, temporaryDescriptor, trap } from '../../abi/index.js';
import { ByteWriter } from '../../formats/byte-writer.js';
import { writeResourceFile } from '../../formats/rsc/write.js';
import { KErrAlreadyExists, KErrCorrupt, KErrEof, KErrNotFound } from '../../kernel/errors.js';
import { settingsOf } from '../../services/settings.js';
import { withFiles } from '../efsrv/with-files.test-support.js';
import { splitCommandLine } from './command-line.js';
import { newTextArrayL, TextArray } from './descriptor-arrays.js';
import { ResourceFileView } from './resource-file.js';
import { GuestResourceReader } from './resource-reader.js';

function resourceFile(...resources) {
  return writeResourceFile(
    resources.map((bytes) => ({ bytes, texts: [] })),
    { layout: 'compressed', uid2: 0, uid3: 0 },
  );
}

const SIGNATURE = new ByteWriter().words([4, 0x1234_5001]).finish();
const RESOURCE = new ByteWriter().u16(-2).u8(2).u8(0xab).utf16('Hé').u16(2).u8(0).u8(1).utf16('b').finish();
const FILES = { 'C:/a.rsc': resourceFile(SIGNATURE, RESOURCE), 'C:/bad.rsc': 'not resources' };
const OPEN = 'RResourceFile::OpenL(RFs&, TDesC16 const&)';

describe('resources', () => {
  it('knows its ids once the signature is confirmed, and reads their members', () =>
    withFiles(FILES, function* ({ guest, call, fs, text }) {
      const [file, reader] = [guest.temporaryObject(ResourceFileView), guest.temporaryObject(GuestResourceReader)];
      const read = () => call('RResourceFile::AllocReadLC(int) const', file, 0x1234_5002);
      expect(yield* trap(guest, () => call(OPEN, file, fs, 'C:\\bad.rsc'))).toBe(KErrCorrupt);
      yield* call(OPEN, file, fs, 'C:\\a.rsc');
      expect(yield* trap(guest, read)).toBe(KErrNotFound);
      yield* call('RResourceFile::ConfirmSignatureL()', file);
      yield* call('TResourceReader::SetBuffer(TDesC8 const*)', reader, yield* read());
      expect(reader.read((host) => host.i16())).toBe(-2);
      expect(yield* text('TResourceReader::ReadTPtrC16()', reader)).toBe('Hé');
      const array = guest.cleanup.push(
        new TextArray(guest, yield* call('TResourceReader::ReadDesC16ArrayL()', reader)),
      );
      expect(yield* array.source.texts()).toEqual(['', 'b']);
      yield* guest.cleanup.popAndDestroy(2);
      yield* call('RResourceFile::Close()', file);
    }));

  it('panics past the end, where the newer reader leaves', () =>
    expect(
      withFiles({}, function* ({ guest, call }) {
        const reader = guest.stackAlloc(16);
        yield* call('RResourceReader::OpenL(TDesC8 const&)', reader, 'x');
        expect(yield* trap(guest, () => call('RResourceReader::ReadInt16L()', reader))).toBe(KErrEof);
        yield* call('TResourceReader::SetBuffer(TDesC8 const*)', reader, temporaryDescriptor(guest, Des8, 'x'));
        yield* call('TResourceReader::ReadInt16()', reader);
      }),
    ).rejects.toThrow('BAFL 4'));
});

describe('descriptor arrays', () => {
  const [NORMAL, FOLDED] = [0, 3];

  it('sorts, finds and inserts in order', () =>
    withFiles({}, function* ({ guest, call }) {
      const [array, position] = [yield* newTextArrayL(guest, ['b', 'C', 'a']), guest.temporary(int32, 0)];
      yield* call('CDesC16Array::Sort(TKeyCmpText)', array, NORMAL);
      expect(array.texts).toEqual(['C', 'a', 'b']);
      yield* call('CDesC16Array::Sort(TKeyCmpText)', array, FOLDED);
      const insert = (text) => call('CDesC16Array::InsertIsqL(TDesC16 const&, TKeyCmpText)', array, text, FOLDED);
      expect([yield* insert('BB'), yield* trap(guest, () => insert('c'))]).toEqual([2, KErrAlreadyExists]);
      const find = (text) =>
        call('CDesC16Array::Find(TDesC16 const&, int&, TKeyCmpText) const', array, text, position, NORMAL);
      expect([yield* find('C'), position.value, yield* find('c')]).toEqual([0, 3, 1]);
      yield* call('CDesC16Array::Delete(int, int)', array, 0, 2);
      expect(array.texts).toEqual(['BB', 'C']);
      yield* guest.delete(array);
    }));

  it('frees the text of an append that runs out of memory', () =>
    withFiles({}, function* ({ guest }) {
      for (let failing = 0, code = -1; code !== 0; failing++) {
        let count = 0;
        guest.kernel.probes.refusesAllocation = () => count++ === failing;
        code = yield* trap(guest, function* () {
          yield* guest.delete(yield* newTextArrayL(guest, ['a', 'b']));
        });
        expect(code).toBe(count > failing ? -4 : 0);
      }
    }));
});

describe('BaflUtils', () => {
  it.each([
    ['FileExists(RFs const&', 'C:\\d\\a.r02', 1],
    ['FileExists(RFs const&', 'C:\\d\\b', 0],
    ['FolderExists(RFs&', 'C:\\d\\', 1],
    ['FolderExists(RFs&', 'C:\\d\\b', 1],
    ['FolderExists(RFs&', 'C:\\e\\', 0],
    ['PathExists(RFs&', 'C:\\d\\', 1],
    ['PathExists(RFs&', 'C:\\d', 0],
  ])('%s of %s is %i', (start, name, expected) =>
    withFiles({ 'C:/d/a.r02': '' }, function* ({ call, fs }) {
      expect(yield* call(`BaflUtils::${start}, TDesC16 const&)`, fs, name)).toBe(expected);
    }),
  );

  it("picks the phone's language, and copies files", () =>
    withFiles({ 'C:/a.r01': 'hello', 'C:/a.r02': 'salut' }, function* ({ guest, call, fs, contents }) {
      const name = temporaryDescriptor(guest, Des16, 'C:\\a.rsc', 256);
      settingsOf(guest.kernel).language = 2;
      yield* call('BaflUtils::NearestLanguageFile(RFs const&, TBuf<256>&)', fs, name);
      yield* call('BaflUtils::EnsurePathExistsL(RFs&, TDesC16 const&)', fs, 'E:\\x\\y\\b');
      yield* call(
        'BaflUtils::CopyFile(RFs&, TDesC16 const&, TDesC16 const&, unsigned int)',
        fs,
        name,
        'E:\\x\\y\\b',
        1,
      );
      expect(contents('E:/x/y/b')).toBe('salut');
    }));
});

it('pastes what was committed to the clipboard, and nothing from an empty one', () =>
  withFiles({}, function* ({ guest, call, fs }) {
    const value = guest.temporary(float64, 0);
    function* paste() {
      const found = yield* call(
        'CClipboard::PasteFromL(double&)',
        yield* call('CClipboard::NewForReadingLC(RFs&)', fs),
        value,
      );
      yield* guest.cleanup.popAndDestroy();
      return found && value.value;
    }
    expect(yield* paste()).toBe(0);
    const clipboard = yield* call('CClipboard::NewForWritingLC(RFs&)', fs);
    yield* call('CClipboard::CopyToL(double)', clipboard, 2.5);
    yield* call('CClipboard::CommitL()', clipboard);
    yield* guest.cleanup.popAndDestroy();
    expect(yield* paste()).toBe(2.5);
  }));

it('splits a command line at spaces outside quotes', () => {
  expect(splitCommandLine(' -v  "a b" "say ""hi""" "" "open')).toEqual(['-v', 'a b', 'say "hi"', '', 'open']);
});
