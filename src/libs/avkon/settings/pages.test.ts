import { expect, it } from 'vitest';
import { GuestObject } from '../../../abi/index.js';
import { newTextArrayL } from '../../bafl/descriptor-arrays.js';
import { FixedArray } from '../../euser/collections/array-views.js';
import { runInApp } from '../../../phone/app.test-support.js';

const EXECUTE = 'CAknSettingPage::ExecuteLD(CAknSettingPage::TAknSettingPageUpdateMode)';
const WHEN_CHANGED = 0;

/** Runs a page on a number that starts at `initial`. `more` gives the constructor's last argument. */
function editNumber(className, tail, initial, more = function* () {}) {
  return runInApp(function* (guest, call) {
    const [page, cell] = [guest.layouts.of(className).size, 4].map((size) => guest.allocL(size));
    guest.memory.fill(page, guest.layouts.of(className).size, 0);
    guest.memory.write32(cell, initial);
    const constructor = `${className}::${className}(TDesC16 const*, int, int, int, int, int&, ${tail})`;
    yield* call(constructor, new GuestObject(guest, page), 'Speed', 2, 0, 0, 0, [cell], (yield* more(guest)) ?? 0);
    return {
      isAccepted: yield* call(EXECUTE, new GuestObject(guest, page), WHEN_CHANGED),
      value: guest.memory.readI32(cell),
    };
  });
}

function* speeds(guest) {
  return (yield* newTextArrayL(guest, ['Slow', 'Steady', 'Fast'])).source;
}

it('stores the radio button that is chosen', async () => {
  const app = await editNumber('CAknRadioButtonSettingPage', 'MDesC16Array const*', 1, speeds);
  expect(app.phone.controlTree).toMatch(/"Speed"[^]*> "Steady"/);
  await app.phone.select('Fast');
  expect(app.result).toEqual({ isAccepted: 1, value: 2 });
});

it('puts the old value back on Cancel, though it was updated at each change', async () => {
  const app = await editNumber('CAknRadioButtonSettingPage', 'MDesC16Array const*', 1, speeds);
  await app.phone.press('Up');
  await app.phone.pressSoftkey('Cancel');
  expect(app.result).toEqual({ isAccepted: 0, value: 1 });
});

it('offers OK only while an integer page holds a number', async () => {
  const app = await editNumber('CAknIntegerSettingPage', 'int', 7);
  await app.phone.press('Clear');
  expect(app.phone.shows('OK')).toBe(false);
  await app.phone.type('42');
  await app.phone.pressSoftkey('OK');
  expect(app.result).toEqual({ isAccepted: 1, value: 42 });
});

it('ticks the boxes of an array that it is given after it was constructed', async () => {
  const app = await runInApp(function* (guest, call) {
    function* create(className, parameters, ...values) {
      const { size } = guest.layouts.of(className);
      const object = new GuestObject(guest, guest.allocL(size));
      guest.memory.fill(object.address, size, 0);
      yield* call(`${className}::${className}(${parameters})`, object, ...values);
      return object;
    }
    const [none, list] = [yield* create('CSelectionItemList', 'int', 1), yield* create('CSelectionItemList', 'int', 1)];
    const items = [];
    for (const text of ['Milk', 'Sugar']) {
      items.push(yield* create('CSelectableItem', 'TDesC16&, int', [guest.runtime.area.literal(text)], 0));
      yield* call('CSelectableItem::ConstructL()', items.at(-1));
      yield* list.as(FixedArray).insertWordL(items.length - 1, items.at(-1).address);
    }
    const page = yield* create('CAknCheckBoxSettingPage', 'int, CSelectionItemList*', 0, none);
    yield* call('CAknCheckBoxSettingPage::ConstructL()', page);
    yield* call('CAknCheckBoxSettingPage::SetSelectionItemArrayL(CSelectionItemList*)', page, list);
    yield* call(EXECUTE, page, WHEN_CHANGED);
    return [
      yield* call('CSelectableItem::SelectionStatus()', items[0]),
      yield* call('CSelectableItem::SelectionStatus()', items[1]),
    ];
  });
  await app.phone.select('Sugar');
  await app.phone.pressSoftkey('OK');
  expect(app.result).toEqual([0, 1]);
});
