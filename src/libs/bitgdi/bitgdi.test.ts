import { expect, it } from 'vitest';
import { int32, TPoint } from '../../abi/index.js';
import { DisplayMode } from '../../graphics/display-mode.js';
import { rectAt } from '../../graphics/geometry.js';
import { bitmapOf, BLUE, RED, rowsOf, whitePainter } from '../../graphics/pictures.test-support.js';
import { readText } from '../../graphics/reading.js';
import { createBitmapL } from '../fbscli/bitmap.js';
import { canvasOn, fontFrom } from '../fbscli/drawing.test-support.js';
import { GuestFontSpec, StyleFlag } from '../gdi/font-spec.js';
import { runGuest } from '../test-guest.js';

const at = (x, y) => ({ x, y });
const ESolidBrush = 1;

/** Fails if anything is left on the heap. */
function drawing(width, height, draw) {
  return runGuest(function* (guest, call) {
    const before = guest.heap.cells.size;
    const canvas = yield* canvasOn(whitePainter(width, height).raster.target, guest, call);
    yield* draw({ ...canvas, guest, call });
    const { bitmap } = canvas.bitmap;
    yield* canvas.destroy();
    expect(guest.heap.cells.size).toBe(before);
    return bitmap;
  });
}

it('fixes a clipping rectangle where the origin was when it was set', async () => {
  const bitmap = await drawing(6, 1, function* ({ gc }) {
    yield* gc.callVirtual('SetOrigin', at(1, 0));
    yield* gc.callVirtual('SetClippingRect', rectAt(0, 0, 3, 1));
    yield* gc.callVirtual('SetOrigin', at(2, 0));
    yield* gc.callVirtual('SetBrushColor', RED);
    yield* gc.callVirtual('Clear()');
    yield* gc.callVirtual('Plot', at(0, 0));
  });
  expect(rowsOf(bitmap)).toEqual(['.r#r..']);
});

it('draws the end of a polyline, and goes on from there', async () => {
  const bitmap = await drawing(4, 3, function* ({ gc, guest }) {
    const [, first] = [guest.temporary(TPoint, at(2, 0)), guest.temporary(TPoint, at(0, 0))];
    yield* gc.callVirtual('DrawPolyLine(TPoint const*, int)', first, 2);
    yield* gc.callVirtual('MoveBy', at(1, 1));
    yield* gc.callVirtual('DrawLineBy', at(0, 2));
  });
  expect(rowsOf(bitmap)).toEqual(['###.', '...#', '...#']);
});

it('shows a solid brush where a one-bit mask hides the source', async () => {
  const bitmap = await drawing(3, 2, function* ({ gc, guest }) {
    const [source, mask] = [bitmapOf(['rr']), bitmapOf(['.#'], DisplayMode.Gray2)].map((each) =>
      createBitmapL(guest, each),
    );
    yield* gc.callVirtual('BitBltMasked', at(0, 0), source, rectAt(0, 0, 9, 1), mask, 0);
    yield* gc.callVirtual('SetBrushColor', BLUE);
    yield* gc.callVirtual('SetBrushStyle', ESolidBrush);
    yield* gc.callVirtual('BitBltMasked', at(0, 1), source, rectAt(0, 0, 9, 1), mask, 0);
    for (const each of [source, mask]) yield* guest.delete(each);
  });
  expect(rowsOf(bitmap)).toEqual(['r..', 'rb.']);
});

it('aligns text in a box, fills the box and clips to it', async () => {
  const bitmap = await drawing(100, 60, function* ({ gc, device }) {
    const draw = 'DrawText(TDesC16 const&, TRect const&, int, CGraphicsContext::TTextAlign, int)';
    yield* gc.callVirtual('UseFont', yield* fontFrom(device, 'Courier', 20));
    yield* gc.callVirtual('SetBrushColor', RED);
    yield* gc.callVirtual('SetBrushStyle', ESolidBrush);
    yield* gc.callVirtual(draw, 'ab', rectAt(0, 0, 90, 30), 20, 2, 4);
    yield* gc.callVirtual(draw, 'abcdef', rectAt(0, 30, 36, 30), 20, 0, 0);
  });
  expect(readText(bitmap.text.runs).map(({ text, box }) => [text, box.left, box.bottom])).toEqual([
    ['ab', 62, 20],
    ['abc', 0, 50],
  ]);
  expect(rowsOf(bitmap)[0]).toBe('r'.repeat(90) + '.'.repeat(10));
});

it('lends one font object for equal requests, until it has been released as often', () =>
  drawing(1, 1, function* ({ device, guest, call }) {
    const before = guest.heap.cells.size;
    const [font, again] = [
      yield* fontFrom(device, 'Arial', 20, StyleFlag.Bold),
      yield* fontFrom(device, '', 20, StyleFlag.Bold),
    ];
    expect(again.address).toBe(font.address);
    expect([
      yield* call('CFont::HeightInPixels() const', font),
      yield* call('CFont::DescentInPixels() const', font),
    ]).toEqual([20, 4]);

    const excess = guest.temporary(int32, 0);
    const width = yield* call('CFont::TextWidthInPixels(TDesC16 const&) const', font, 'Ada');
    expect(yield* call('CFont::TextCount(TDesC16 const&, int, int&) const', font, 'Adam', width + 2, excess)).toBe(3);
    expect(excess.value).toBe(2);

    const spec = guest.temporaryObject(GuestFontSpec);
    yield* call('CFont::FontSpecInTwips() const', spec, font);
    expect(spec.description).toMatchObject({ name: 'Series 60 Sans', height: 172 });

    yield* call('CFbsDevice::ReleaseFont(CFont*)', device, font);
    expect(guest.heap.cells.size).toBe(before + 1);
    yield* call('CFbsDevice::ReleaseFont(CFont*)', device, font);
    expect(guest.heap.cells.size).toBe(before);
  }));

it('panics at text with no font', async () => {
  const draw = ({ gc }) => gc.callVirtual('DrawText(TDesC16 const&, TPoint const&)', 'a', at(0, 0));
  await expect(drawing(1, 1, draw)).rejects.toThrow('BITGDI 3');
});

it('draws on the memory whose address the program took, and charges by the pixel', () =>
  drawing(100, 100, function* ({ gc, bitmap, guest, call }) {
    const address = yield* call('CFbsBitmap::DataAddress() const', bitmap);
    yield* gc.callVirtual('SetBrushColor', BLUE);
    const { cycles } = guest.kernel.clock;
    yield* gc.callVirtual('Clear()');
    expect(Math.floor((guest.kernel.clock.cycles - cycles) / 1000)).toBe(20);
    guest.memory.write32(address + 4, RED);
    expect([guest.memory.readU32(address), bitmap.bitmap.colorAt(1, 0)]).toEqual([BLUE, RED]);
  }));

it.each([
  [167, 23],
  [229, 32],
])('makes a ten-point font on a screen of %i dots per inch %i pixels high', (dotsPerInch, pixels) =>
  runGuest(
    function* (guest, call) {
      const { device } = yield* canvasOn(whitePainter(1, 1).raster.target, guest, call);
      const [font, spec] = [guest.temporary(int32, 0), guest.temporaryObject(GuestFontSpec)];
      spec.description = { name: '', height: 200, typefaceFlags: 0, styleFlags: 0 };
      yield* device.callVirtual('GetNearestFontInTwips', font, spec);
      expect(yield* call('CFont::HeightInPixels() const', font.value)).toBe(pixels);
    },
    { hardware: { dotsPerInch } },
  ),
);
