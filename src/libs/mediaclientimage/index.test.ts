import { expect, it } from 'vitest';
import { Des8, GuestObject, temporaryDescriptor, trap } from '../../abi/index.js';
import { Bitmap } from '../../graphics/bitmap.js';
import { DisplayMode } from '../../graphics/display-mode.js';
import { rectAt } from '../../graphics/geometry.js';
import { anyFormatOf, decodeAny, encodeAny } from '../../graphics/images/any-format.js';
import { bitmapOf, rowsOf } from '../../graphics/pictures.test-support.js';
import { KErrArgument, KErrCorrupt, KErrNotFound, KErrNotReady, KErrNotSupported } from '../../kernel/errors.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { createBitmapL } from '../fbscli/bitmap.js';
import { observe } from '../observer.test-support.js';
import { ON_EKA1, runGuest } from '../test-guest.js';
import { TFrameInfo } from './frames.js';
import { Utility } from './utility.js';

const PACKAGES = 'TMdaClipFormat*, TMdaPackage*, TMdaPackage*';
const OPEN_FILE = `CMdaImageFileToBitmapUtility::OpenL(TDesC16 const&, ${PACKAGES})`;
const CREATE_DESCRIPTOR = `CMdaImageBitmapToDescUtility::CreateL(TDes8&, ${PACKAGES})`;
const CONVERT = 'ConvertL(CFbsBitmap&, int)';
const ROWS = ['##..', '##..'];
const PNG = encodeAny(bitmapOf(ROWS), 'png');
const FILES = { 'a.png': PNG, 'cut.png': PNG.slice(0, 40), 'a.txt': Buffer.from('plain text') };

/** Deleting what was made must free all that it took. */
function withMedia(body) {
  return runGuest(function* (guest, call) {
    const { observer, calls, until } = yield* observe(guest, call, 'MMdaImageUtilObserver');
    for (const [name, bytes] of Object.entries(FILES)) fileSystemOf(guest.kernel).writeFile(`C:\\${name}`, bytes);
    const [cells, made] = [guest.heap.cells.size, []];
    const keep = (object) => (made.unshift(object), object);
    const server = keep(new GuestObject(guest, yield* call('CMdaServer::NewL()')));
    yield* body({
      guest,
      call,
      observer,
      calls,
      keep,
      bitmap: (pixels) => keep(createBitmapL(guest, pixels)),
      *utility(kind) {
        const create = `CMdaImage${kind}Utility::NewL(MMdaImageUtilObserver&, CMdaServer*)`;
        return keep(new Utility(guest, yield* call(create, observer, server)));
      },
      *outcome(stage) {
        return (yield* until(`Miuo${stage}Complete`))[0];
      },
    });
    for (const object of made) yield* guest.delete(object);
    expect(guest.heap.cells.size).toBe(cells);
  }, ON_EKA1);
}

/** A package's UID is its fifth word, and its own settings follow. */
function clipFormat(guest, ...words) {
  const format = new GuestObject(guest, guest.stackAlloc(28));
  words.forEach((word, index) => guest.memory.write32(format.address + 16 + index * 4, word));
  return format;
}

it.each([
  [4, 2, ROWS],
  [2, 1, ['#.']],
])('reads a file into a bitmap of %ix%i', (width, height, rows) =>
  withMedia(function* ({ guest, call, utility, bitmap, outcome }) {
    const [reader, target] = [
      yield* utility('FileToBitmap'),
      bitmap(new Bitmap({ width, height }, DisplayMode.Color4K)),
    ];
    yield* call(OPEN_FILE, reader, 'C:\\a.png', null, null, null);
    expect(yield* trap(guest, () => reader.callVirtual(CONVERT, target, 0))).toBe(KErrNotReady);
    expect([yield* outcome('Open'), yield* reader.callVirtual('FrameCount')]).toEqual([0, 1]);
    const info = new GuestObject(guest, guest.stackAlloc(56));
    yield* reader.callVirtual('FrameInfo', 0, info);
    expect(guest.read(TFrameInfo, info.address)).toMatchObject({ overallSize: { width: 4, height: 2 } });
    expect(guest.memory.readU32(info.address + 48), 'the word after the structure of 6.1').toBe(0);
    yield* reader.callVirtual(CONVERT, target, 0);
    expect([yield* outcome('Convert'), rowsOf(target.bitmap)]).toEqual([0, rows]);
  }),
);

it.each([
  ['missing.png', KErrNotFound],
  ['cut.png', KErrCorrupt],
  ['a.txt', KErrNotSupported],
])('tells its observer that %s cannot be opened', (name, code) =>
  withMedia(function* ({ call, utility, outcome }) {
    yield* call(OPEN_FILE, yield* utility('FileToBitmap'), `C:\\${name}`, null, null, null);
    expect(yield* outcome('Open')).toBe(code);
  }),
);

it.each([
  ['mbm', [0x1000397c, DisplayMode.Gray2]],
  ['bmp', [0x1000397e]],
  ['wbmp', [0x10003998]],
  ['ota', [0x1000399a]],
])('writes part of a bitmap to a descriptor as %s, and reads it back', (format, words) =>
  withMedia(function* ({ guest, call, utility, bitmap, outcome }) {
    const [writer, reader] = [yield* utility('BitmapToDesc'), yield* utility('DescToBitmap')];
    const [data, target] = [temporaryDescriptor(guest, Des8, '', 200), bitmap(bitmapOf(['rr']))];
    yield* call(CREATE_DESCRIPTOR, writer, data, clipFormat(guest, ...words), null, null);
    expect(yield* outcome('Create')).toBe(0);
    const convertPart = 'CMdaImageDataWriteUtility::ConvertL(CFbsBitmap&, TRect const&, int)';
    yield* call(convertPart, writer, bitmap(bitmapOf(ROWS)), rectAt(1, 0, 2, 1), 0);
    expect([yield* outcome('Convert'), anyFormatOf(data.bytes)]).toEqual([0, format]);
    expect(decodeAny(data.bytes.slice())[0].bitsPerPixel).toBe(format === 'bmp' ? 24 : 1);

    yield* call(`CMdaImageDescToBitmapUtility::OpenL(TDesC8 const&, ${PACKAGES})`, reader, data, null, null, null);
    yield* outcome('Open');
    yield* reader.callVirtual(CONVERT, target, 0);
    expect([yield* outcome('Convert'), rowsOf(target.bitmap)]).toEqual([0, ['#.']]);
  }),
);

it('refuses a format that it cannot write, and a descriptor that is too small', () =>
  withMedia(function* ({ guest, call, utility, bitmap, outcome }) {
    const [writer, data] = [yield* utility('BitmapToDesc'), temporaryDescriptor(guest, Des8, '', 8)];
    yield* call(CREATE_DESCRIPTOR, writer, data, clipFormat(guest, 0x1000399f), null, null);
    expect(yield* outcome('Create')).toBe(KErrNotSupported);
    yield* call(CREATE_DESCRIPTOR, writer, data, clipFormat(guest, 0x1000398a, 1, 50), null, null);
    yield* outcome('Create');
    yield* writer.callVirtual(CONVERT, bitmap(bitmapOf(ROWS)), 0);
    expect(yield* outcome('Convert')).toBe(KErrArgument);
  }));

it('copies one bitmap to another, unless it is cancelled or closed first', () =>
  withMedia(function* ({ guest, call, utility, bitmap, outcome, calls }) {
    const [copier, first, second] = [
      yield* utility('BitmapToBitmap'),
      ...['r', 'r'].map((row) => bitmap(bitmapOf([row]))),
    ];
    yield* call('CMdaImageBitmapToBitmapUtility::OpenL(CFbsBitmap&)', copier, bitmap(bitmapOf(['b'])));
    yield* outcome('Open');
    yield* copier.callVirtual(CONVERT, first, 0);
    yield* copier.callVirtual('CancelConvertL');
    yield* copier.callVirtual(CONVERT, second, 0);
    yield* outcome('Convert');
    expect([rowsOf(first.bitmap), rowsOf(second.bitmap), calls.length]).toEqual([['r'], ['b'], 2]);
    yield* copier.callVirtual('Close');
    expect(yield* trap(guest, () => copier.callVirtual(CONVERT, first, 0))).toBe(KErrNotReady);
  }));

it('turns and scales a bitmap', () =>
  withMedia(function* ({ guest, call, observer, keep, bitmap, outcome }) {
    const rotator = keep(new GuestObject(guest, yield* call('CMdaBitmapRotator::NewL()')));
    const scaler = keep(new GuestObject(guest, yield* call('CMdaBitmapScaler::NewL()')));
    const [source, target] = [bitmap(bitmapOf(ROWS)), bitmap(bitmapOf(['rrr', 'rrr']))];
    const rotate = 'CMdaBitmapRotator::RotateL(MMdaImageUtilObserver&, CFbsBitmap&, CMdaBitmapRotator::TRotationAngle)';
    yield* call(rotate, rotator, observer, source, 1);
    yield* call('CMdaBitmapRotator::CancelRotation()', rotator);
    yield* call(rotate, rotator, observer, source, 0);
    yield* outcome('Convert');
    const scale = 'CMdaBitmapScaler::ScaleL(MMdaImageUtilObserver&, CFbsBitmap&, CFbsBitmap&, int)';
    yield* call(scale, scaler, observer, source, target, 1);
    expect([yield* outcome('Convert'), rowsOf(target.bitmap)]).toEqual([0, ['#', '.']]);
  }));
