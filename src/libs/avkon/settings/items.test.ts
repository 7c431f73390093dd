import { expect, it } from 'vitest';
import { rectAt } from '../../../graphics/geometry.js';
import { newTextArrayL, TextArray, TextSource } from '../../bafl/descriptor-arrays.js';
import { Control } from '../../cone/control.js';
import { ControlType } from '../../eikcoctl/control-types.js';
import { constructFromResourceL } from '../../eikcoctl/resource-reading.js';
import { GulIcon } from '../../egul/icon.js';
import { createFlatArrayL } from '../../euser/collections/array-views.js';
import { runWithKit } from '../../../phone/app-kit.test-support.js';
import { QueryValue } from '../forms/query-value.js';
import { SettingItem } from './item.js';

const CONSTRUCT = 'CAknSettingItem::ConstructL(int, int, TDesC16 const&, CArrayPtr<CGulIcon>*, int, int, int, int)';
const LINE = 'CAknSettingItem::ListBoxText()';
const POPUP = 'CAknEnumeratedTextPopupSettingItem';

function* itemOn(kit, constructor, variable, { icons = null, type = 0, editor = 0, associated = 0 } = {}) {
  const item = (yield* kit.create(constructor, 1, [variable.address])).as(SettingItem);
  yield* kit.call(CONSTRUCT, item, 0, 0, 'Name', icons, 0, type, editor, associated);
  return item;
}

function* editAndStore(item) {
  yield* item.callVirtual('EditItemL', false);
  yield* item.callVirtual('StoreL');
}

it('edits an integer', async () => {
  const app = await runWithKit(function* (kit) {
    const number = kit.number(3);
    const item = yield* itemOn(kit, 'CAknIntegerEdwinSettingItem(int, int&)', number);
    yield* editAndStore(item);
    return [number.value, yield* kit.text(LINE, item)];
  });
  await app.phone.type('5');
  await app.phone.pressSoftkey('OK');
  expect(app.result).toEqual([5, ' \tName\t\t5\t']);
});

it('words a time offset, in the format that it is given', async () => {
  const app = await runWithKit(function* (kit, call) {
    const item = yield* itemOn(kit, 'CAknTimeOffsetSettingItem(int, TTimeIntervalSeconds&)', kit.number(-12_615));
    const usual = yield* kit.text('CAknTimeOffsetSettingItem::SettingTextL()', item);
    yield* call('CAknTimeOffsetSettingItem::SetTimeFormatStringL(TDesC16 const&)', item, '%Hh%T.%S');
    return [usual, yield* kit.text('CAknTimeOffsetSettingItem::SettingTextL()', item)];
  });
  expect(app.result).toEqual(['- 3:30', '- 03h30.15']);
});

it('words an internet address', async () => {
  const app = await runWithKit(function* (kit) {
    const address = yield* kit.create('TInetAddr(unsigned long, unsigned int)', 0x7f000001, 0);
    return yield* kit.text(LINE, yield* itemOn(kit, 'CAknIpFieldSettingItem(int, TInetAddr&)', address));
  });
  expect(app.result).toBe(' \tName\t\t127.0.0.1\t');
});

it('gives a volume one icon, whose bars follow the value', async () => {
  const app = await runWithKit(function* (kit) {
    const { guest } = kit;
    const [icons, volume] = [createFlatArrayL(guest, 4), kit.number(2)];
    const item = yield* itemOn(kit, 'CAknVolumeSettingItem(int, int&)', volume, { icons });
    const icon = new GulIcon(guest, icons.words[0]);
    const darkness = () => icon.bitmap.bitmap.bytes.reduce((sum, byte) => sum + 0xff - byte, 0);
    const quiet = darkness();
    volume.value = 9;
    for (const step of ['LoadL', 'UpdateListBoxTextL']) yield* item.callVirtual(step);
    return [icons.count, icon.mask !== null, darkness() > quiet, yield* kit.text(LINE, item)];
  });
  expect(app.result).toEqual([1, true, true, ' \tName\t0\t9\t']);
});

function* sizes(kit, variable, flags = 0) {
  const texts = kit.resource(2, 10, 'S', 20, 'L');
  const associated = kit.resource(0, [texts], [kit.resource(1, 'Small')]);
  const editor = kit.resource(flags, 0, 'Other', '', [0], -1, [0]);
  return yield* itemOn(kit, `${POPUP}(int, int&)`, variable, {
    associated,
    editor,
    type: ControlType.PopupSettingList,
  });
}

it('takes up a choice that is made through its query value', async () => {
  const app = await runWithKit(function* (kit) {
    const size = kit.number(10);
    const item = yield* sizes(kit, size);
    const value = (yield* kit.object(`${POPUP}::QueryValue() const`, item)).as(QueryValue);
    yield* value.choose(1);
    yield* item.callVirtual('StoreL');
    const texts = yield* kit.object('CAknEnumeratedTextSettingItem::SettingPageTextArray() const', item);
    return [size.value, texts.as(TextArray).texts];
  });
  expect(app.result).toEqual([20, ['Small', 'L']]);
});

it('makes an option of a text that the user enters', async () => {
  const app = await runWithKit(function* (kit) {
    const size = kit.number(20);
    const item = yield* sizes(kit, size, 1);
    yield* editAndStore(item);
    return [size.value, yield* kit.text(LINE, item)];
  });
  await app.phone.select('Other');
  await app.phone.type('XL');
  await app.phone.pressSoftkey('OK');
  expect(app.result).toEqual([21, ' \tName\t\tXL\t']);
});

it('adds a text to an array while a decorator is active', async () => {
  const app = await runWithKit(function* (kit, call) {
    const decorator = (yield* kit.create('TAknDesCArrayDecorator()')).as(TextSource);
    const { source } = yield* newTextArrayL(kit.guest, ['Tea']);
    yield* call('TAknDesCArrayDecorator::SetArray(MDesC16Array const*)', decorator, source);
    yield* call('TAknDesCArrayDecorator::SetDecorationText(TDesC16 const&)', decorator, kit.buffer('Other'));
    const before = yield* decorator.texts();
    yield* call('TAknDesCArrayDecorator::SetActive(int)', decorator, 1);
    const index = kit.number(0);
    const isActive = yield* call('TAknDesCArrayDecorator::DecoratedIndex(int&) const', decorator, [index.address]);
    return [before, yield* decorator.texts(), isActive, index.value];
  });
  expect(app.result).toEqual([['Tea'], ['Tea', 'Other'], 1, 1]);
});

function showSlider(prepare) {
  const EAknSliderValueDecimal = 4;
  return runWithKit(function* (kit, call) {
    const slider = yield* kit.create('CAknSlider()');
    const id = kit.resource(4, 0, 100, 25, EAknSliderValueDecimal, 1, '', '', '', '', [0]);
    yield* constructFromResourceL(slider.as(Control), id);
    yield* call('CAknSlider::SetValueL(int)', slider, 75);
    const result = yield* prepare(call, slider, kit);
    yield* kit.show(slider, rectAt(0, 100, 240, 60));
    return result;
  });
}

it('words a slider with the decimal places that it is given', async () => {
  const { phone } = await showSlider((call, slider) => call('CAknSlider::SetDecimalPlaces(int)', slider, 2));
  expect(phone.shows('0.75')).toBe(true);
});

it("draws a slider's marker with the application's picture", async () => {
  const EElemMarker = 6;
  const { phone, result } = await showSlider(function* (call, slider, kit) {
    yield* call(
      'CAknSlider::SetGraphics(int, CFbsBitmap*, CFbsBitmap*)',
      slider,
      EElemMarker,
      kit.bitmap(0xffff0000),
      null,
    );
    return yield* call('CAknSlider::UsesDefaultGraphics(int) const', slider, EElemMarker);
  });
  expect([result, phone.colorAt(172, 135)]).toEqual([0, '#ff0000']);
});

it('panics for the icon of a value that is out of range', async () => {
  const app = runWithKit((_kit, call) => call('CAknSlider::CreateBitmapL(int, int, int)', 11, 0, 10));
  await expect(app.then(({ phone }) => phone.close())).rejects.toThrow('Avkon 6');
});
