import { expect, it } from 'vitest';
import { Des16, temporaryDescriptor } from '../../../abi/index.js';
import { writeAif } from '../../../formats/aif/aif.js';
import { Bitmap } from '../../../graphics/bitmap.js';
import { DisplayMode } from '../../../graphics/display-mode.js';
import { toStored } from '../../../graphics/stored-bitmap.js';
import { fileSystemOf } from '../../../services/files/instance.js';
import { Fs } from '../../efsrv/session.js';
import { ON_EKA1, runGuest } from '../../test-guest.js';
import { MaskedBitmap } from '../masked-bitmap.js';

const [PATH, UID, ELangFrench] = ['C:\\notes.aif', 0x1234, 2];
const icon = (width, height) =>
  [DisplayMode.Color4K, DisplayMode.Gray2].map((mode) => toStored(new Bitmap({ width, height }, mode)));

function* openL(guest, call, uid) {
  const captions = [
    { language: 1, caption: 'Notes' },
    { language: ELangFrench, caption: 'Carnet' },
  ];
  const properties = { hidden: false, embeddability: 0, supportsNewFile: false, launchesInBackground: false };
  const bitmaps = [...icon(44, 44), ...icon(42, 29)];
  fileSystemOf(guest.kernel).writeFile(
    PATH,
    writeAif({ uid: UID, captions, bitmaps, groupName: '', dataTypes: [], ...properties }),
  );
  const fs = guest.temporaryObject(Fs);
  yield* call('RFs::Connect(int)', fs, -1);
  return yield* call('CApaAppInfoFileReader::NewL(RFs&, TDesC16 const&, TUid)', fs, PATH, uid);
}

it('gives the caption in a language, and the icon nearest to a size', () =>
  runGuest(function* (guest, call) {
    const reader = yield* openL(guest, call, UID);
    const caption = temporaryDescriptor(guest, Des16, '', 256);
    yield* call('CApaAppInfoFileReader::CaptionL(TLanguage)', caption, reader, ELangFrench);
    expect(caption.text).toBe('Carnet');
    const heights = [];
    for (const side of [24, 43, 48]) {
      const address = yield* call('CApaAppInfoFileReader::CreateMaskedBitmapL(int)', reader, side);
      heights.push(new MaskedBitmap(guest, address).mask.bitmap.height);
    }
    expect(heights).toEqual([29, 29, 44]);
  }, ON_EKA1));

it("refuses another application's file", () =>
  expect(runGuest((guest, call) => openL(guest, call, UID + 1), ON_EKA1)).rejects.toThrow('Leave -20'));
