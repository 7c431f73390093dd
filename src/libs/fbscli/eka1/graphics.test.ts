// Colours, palette, fonts, system bitmaps and the screen's memory, as a program for Symbian 6 or 7 sees them.
import { describe, expect, it } from 'vitest';
import { Des8, int32, temporaryDescriptor, uint32 } from '../../../abi/index.js';
import { Bitmap } from '../../../graphics/bitmap.js';
import { hexOf } from '../../../graphics/color.js';
import { DisplayMode } from '../../../graphics/display-mode.js';
import { displayOf } from '../../../services/display/instance.js';
import { GuestFont } from '../../gdi/font.js';
import { ON_EKA1, runGuest } from '../../test-guest.js';
import { FbsBitmap } from '../bitmap.js';
import { canvasOn, fontFrom, pointerResult } from '../drawing.test-support.js';

const SIZE = { width: 2, height: 2 };
const ORIGIN = { x: 0, y: 0 };
/** As the old TRgb keeps it. */
const ORANGE = 0x0088ff;
const ON_7650 = {
  hardware: { ...ON_EKA1.hardware, platform: { ...ON_EKA1.hardware.platform, symbian: { major: 6, minor: 1 } } },
};

function* pixelOf(bitmap, call) {
  const color = pointerResult(bitmap.guest);
  yield* call('CFbsBitmap::GetPixel(TRgb&, TPoint const&) const', bitmap, color, ORIGIN);
  return color.value;
}

describe('a colour', () => {
  it('has red in its lowest byte and no alpha, on the way in and on the way out', () =>
    runGuest(function* (guest, call) {
      const { bitmap, gc } = yield* canvasOn(new Bitmap(SIZE, DisplayMode.Color4K), guest, call);
      yield* gc.callVirtual('SetBrushColor', guest.temporary(uint32, ORANGE));
      yield* gc.callVirtual('Clear()');
      expect(hexOf(bitmap.bitmap.colorAt(0, 0))).toBe('#ff8800');
      expect(yield* pixelOf(bitmap, call)).toBe(ORANGE);
      expect(yield* call('TRgb::Color4K(int)', 0xf80)).toBe(ORANGE);
    }, ON_EKA1));

  it('is numbered by the Series 60 palette, whose scheme entries are never the nearest', () =>
    runGuest(function* (guest, call) {
      const numbered = [];
      for (const index of [0, 35, 210, 255]) numbered.push(yield* call('TRgb::Color256(int)', index));
      expect(numbered).toEqual([0x000000, 0x0000ff, 0xff0000, 0xffffff]);
      const schemeColor = guest.temporary(uint32, yield* call('TRgb::Color256(int)', 243));
      expect(yield* call('TRgb::Color256() const', schemeColor)).toBeLessThan(216);
      expect(yield* call('CEikonEnv::AvkonColor(int)', 0)).toBe(0xffffff);
      expect(yield* call('CEikonEnv::AvkonColor(int)', 35)).toBe(0x0000ff);
    }, ON_EKA1));

  it('of a 256-colour bitmap comes from that palette, also after its pixels have moved to guest memory', () =>
    runGuest(function* (guest, call) {
      const bitmap = guest.createL(FbsBitmap);
      yield* call('CFbsBitmap::Create(TSize const&, TDisplayMode)', bitmap, SIZE, DisplayMode.Color256);
      guest.memory.write8((yield* call('CFbsBitmap::DataAddress() const', bitmap)) >>> 0, 35);
      expect(yield* pixelOf(bitmap, call)).toBe(0x0000ff);
    }, ON_EKA1));
});

describe('a font', () => {
  it.each([
    ['LatinBold13', 40, [13, 11, 2]],
    ['latinplain12', 1, [12, 10, 2]],
    ['Acp5', 0, [5, 5, 0]],
    ['Alb17b', 0, [17, 14, 3]],
    ['Swiss', 18, [17, 14, 3]],
    ['Swiss', 200, [19, 16, 3]],
  ])('named %s and asked for at %i pixels has the height, ascent and descent %j', (name, pixels, expected) =>
    runGuest(function* (guest, call) {
      const { device } = yield* canvasOn(new Bitmap(SIZE), guest, call);
      const font = yield* fontFrom(device, name, pixels);
      const measures = [];
      for (const member of ['Height', 'Ascent', 'Descent']) measures.push(yield* font.callVirtual(`${member}InPixels`));
      expect(measures).toEqual(expected);
    }, ON_EKA1),
  );

  it("of Avkon's is the typeface of the same name", () =>
    runGuest(function* (guest, call) {
      const font = new GuestFont(guest, yield* call('LatinBold19()'));
      expect(yield* font.callVirtual('HeightInPixels')).toBe(19);
      expect(yield* call('CFont::WidthZeroInPixels() const', font)).toBe(font.font.width('0'));
    }, ON_EKA1));
});

it('has the icons of avkon.mbm at their sizes, with masks that are black where the picture is', () =>
  runGuest(function* (guest, call) {
    const bitmap = guest.createL(FbsBitmap);
    const load = (id) =>
      call('CFbsBitmap::Load(TDesC16 const&, long, int)', bitmap, 'z:\\system\\data\\avkon.mbm', id, 1);
    const [EMbmAvkonQgn_prop_folder_large, beyondTheLast, KErrEof] = [138, 445, -25];
    yield* load(EMbmAvkonQgn_prop_folder_large + 1);
    expect(bitmap.bitmap).toMatchObject({ width: 42, height: 36, mode: DisplayMode.Gray2 });
    expect([bitmap.bitmap.valueAt(0, 0), bitmap.bitmap.valueAt(21, 20)]).toEqual([1, 0]);
    expect(yield* load(beyondTheLast)).toBe(KErrEof);
  }, ON_EKA1));

it.each([
  ['7650', ON_7650, 0xf00, 12],
  ['6600', ON_EKA1, 0xf800, 16],
])("shows what is written to the %s's screen address, after 32 bytes of palette", (_name, options, red, bits) =>
  runGuest(function* (guest, call) {
    const info = temporaryDescriptor(guest, Des8, '', 24);
    yield* call('UserSvr::ScreenInfo(TDes8&)', info);
    const [, , isValid, address, width] = new Uint32Array(info.bytes.slice().buffer);
    expect([isValid, width]).toEqual([1, 176]);
    guest.memory.write16(address + 32 + 2 * (3 * width + 5), red);
    expect(hexOf(displayOf(guest.kernel).screen().colorAt(5, 3))).toBe('#ff0000');

    const [EDisplayBitsPerPixel, EDisplayMemoryAddress, EDisplayOffsetToFirstPixel] = [76, 78, 79];
    const answers = [];
    for (const attribute of [EDisplayBitsPerPixel, EDisplayMemoryAddress, EDisplayOffsetToFirstPixel]) {
      const value = guest.temporary(int32, 0);
      yield* call('HAL::Get(HALData::TAttribute, int&)', attribute, value);
      answers.push(value.value);
    }
    expect(answers).toEqual([bits, address, 32]);
  }, options),
);
