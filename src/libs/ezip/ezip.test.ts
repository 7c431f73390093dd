import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { CBase, Des16, trap, uint32 } from '../../abi/index.js';
import { withFiles } from '../efsrv/with-files.test-support.js';

const Stream = CBase.extend('RZipFileMemberReaderStream');
const TEXT = 'All work and no play. '.repeat(20);
const ZIP = zipSync({ 'docs/Play.txt': Buffer.from(TEXT), 'plain.txt': [Buffer.from('123456789'), { level: 0 }] });
const OPEN = 'CZipFile::NewL(RFs&, TDesC16 const&)';

it('lists the members, with backslashes in their names', () =>
  withFiles({ 'C:/a.zip': ZIP }, function* ({ guest, call, fs }) {
    const zip = yield* call(OPEN, fs, 'C:\\a.zip');
    const [iterator, seen] = [yield* call('CZipFile::GetMembersL()', zip), []];
    for (let member; (member = yield* call('CZipFileMemberIterator::NextL()', iterator));) {
      seen.push(new Des16(guest, yield* call('CZipFileMember::Name() const', member)).text);
      if (seen.length === 2) expect((yield* call('CZipFileMember::CRC32() const', member)) >>> 0).toBe(0xcbf43926);
      yield* guest.delete(new CBase(guest, member));
    }
    expect(seen).toEqual(['docs\\Play.txt', 'plain.txt']);
    expect(yield* call('CZipFile::MemberL(TDesC16 const&)', zip, 'docs/play.txt')).toBe(0);
    guest.heap.free(iterator);
    yield* guest.delete(new CBase(guest, zip));
  }));

it.each([
  ['DOCS\\play.txt', TEXT],
  ['plain.txt', '123456789'],
])('reads %s in pieces, up to its end', (name, expected) =>
  withFiles({ 'C:/a.zip': ZIP }, function* ({ guest, call, fs, buffer8 }) {
    const zip = yield* call(OPEN, fs, 'C:\\a.zip');
    const member = yield* call('CZipFile::CaseInsensitiveMemberL(TDesC16 const&)', zip, name);
    const [place, piece] = [guest.temporary(uint32, 0), buffer8(7)];
    yield* call('CZipFile::GetInputStreamL(CZipFileMember const*, RZipFileMemberReaderStream*&)', zip, member, place);
    let [text, code] = ['', 0];
    for (; code === 0; text += piece.text)
      code = yield* new Stream(guest, place.value).callVirtual('Read(TDes8&, int)', piece, 7);
    expect([text, code]).toEqual([expected, -25]);
    for (const object of [place.value, member, zip]) yield* guest.delete(new CBase(guest, object));
  }),
);

it('leaves for a file that is missing, or has lost either end', () =>
  withFiles({ 'C:/head.zip': ZIP.subarray(0, -9), 'C:/tail.zip': ZIP.subarray(40) }, function* ({ guest, call, fs }) {
    for (const [name, code] of Object.entries({ none: -256, head: -257, tail: -259 })) {
      expect(yield* trap(guest, () => call(OPEN, fs, `C:\\${name}.zip`))).toBe(code);
    }
  }));
