import { describe, expect, it } from 'vitest';
import { TRect } from '../../abi/index.js';
import { heightOf, rectAt } from '../../graphics/geometry.js';
import { Control } from '../cone/control.js';
import { currentLook } from '../cone/widget-control.js';
import { runWithKit } from '../../phone/app-kit.test-support.js';
import { PopupLayout } from './lists/popup-layouts.js';
import { createChoicesLC } from './lists/popup-list.js';

const DEF = 'TAknPopupWindowLayoutDef';

describe('a pop-up field', () => {
  const [MODE_CHANGE, VALUE_CHANGE] = [0, 1];

  async function openField(afterwards = function* () {}) {
    const events = [];
    const app = await runWithKit(function* (kit, call) {
      const field = yield* kit.create('CAknPopupField()');
      const { value, own } = yield* kit.queryValue(['Tea', 'Coffee', 'Cocoa'], 0);
      yield* call('CAknPopupField::SetQueryValueL(MAknQueryValue*)', field, value);
      yield* call('CAknPopupField::SetMaxNumberOfLinesPermitted(int)', field, 2);
      const observer = kit.observer('MAknPopupFieldObserver', events);
      yield* call('CAknPopupField::SetPopupFieldObserver(MAknPopupFieldObserver*)', field, observer);
      yield* kit.show(field, rectAt(0, 60, 240, 30));
      yield* call('CAknPopupField::ActivateSelectionListL()', field);
      yield* afterwards(kit, field);
      return own;
    });
    return { ...app, events };
  }

  it('opens its list without waiting, and tells its observer of each step', async () => {
    const { phone, result, events } = await openField();
    expect(result.index).toBe(0);
    await phone.select('Cocoa');
    expect(result.index).toBe(2);
    expect(events).toEqual([
      [MODE_CHANGE, 2],
      [MODE_CHANGE, 1],
      [VALUE_CHANGE, 0],
    ]);
  });

  it('closes its list when it is told to', async () => {
    const { phone } = await openField(({ call }, field) => call('CAknPopupField::CloseSelectionListL()', field));
    expect([phone.shows('Tea'), phone.shows('Coffee')]).toEqual([true, false]);
  });

  it('takes its list with it when it is deleted', async () => {
    const { phone } = await openField(function* ({ guest }, field) {
      yield* field.as(Control).coeEnv.ui.removeFromStack(field);
      yield* guest.delete(field);
    });
    expect(phone.shows('Coffee')).toBe(false);
  });
});

it('works out the layout that a pop-up list of as many rows has', async () => {
  const { result } = await runWithKit(function* (kit, call) {
    const { guest } = kit;
    const popup = yield* createChoicesLC(guest, { texts: ['A', 'B', 'C'], title: 'Letters' });
    yield* popup.layOut();
    const own = (yield* kit.create(`${DEF}()`)).as(PopupLayout);
    const client = guest.temporary(TRect, currentLook(guest).mainPane);
    const { left, top, right, bottom } = client.value;
    yield* call(`AknPopupLayouts::CalcPopupMenuWindow(${DEF}&, TRect, int)`, own, [left, top, right, bottom], 3);
    yield* call(`AknPopupLayouts::ModifyWindowGraphicForHeading(${DEF}&)`, own);
    yield* call(`AknPopupLayouts::SetupMenuPopupWindow(${DEF}&, int, int)`, own, 3, 1);
    const kept = (yield* kit.object('CAknPopupList::Layout()', popup)).as(PopupLayout);
    const layouts = [own, kept].map(({ window, list, heading, inside }) => ({ window, list, heading, inside }));
    yield* guest.cleanup.popAndDestroy(2);
    return layouts;
  });
  expect(heightOf(result[0].list)).toBeGreaterThan(0);
  expect(result[0]).toEqual(result[1]);
});

it("places the application's own controls as a pop-up", async () => {
  const { result } = await runWithKit(function* (kit, call) {
    const { guest } = kit;
    const { listBox } = yield* createChoicesLC(guest, { texts: ['A', 'B'] });
    const owner = (yield* kit.create('CCoeControl()')).as(Control);
    const layout = yield* kit.create(`${DEF}()`);
    const parameters = `${DEF}&, AknPopupLayouts::TAknPopupLayouts, CAknPopupHeadingPane*, CEikListBox*, CCoeControl*`;
    yield* call(`AknPopupLayouts::HandleSizeChanged(${parameters})`, layout, 0, null, listBox, owner);
    const { mainPane, popupRowHeight } = currentLook(guest);
    const found = [owner.rect.bottom - mainPane.bottom, heightOf(listBox.rect) / popupRowHeight];
    yield* guest.cleanup.popAndDestroy(2);
    return found;
  });
  expect(result).toEqual([0, 2]);
});

it('fades behind a pop-up, and stops', async () => {
  const colors = [];
  for (const fades of [1, 0]) {
    const { phone } = await runWithKit(function* (kit, call) {
      const popup = yield* createChoicesLC(kit.guest, { texts: ['A'] });
      kit.guest.cleanup.pop(2);
      yield* popup.openL(() => {});
      const component = popup.address + kit.guest.layouts.baseOffset('CAknPopupList', 'MAknFadedComponent');
      const signature = 'TAknPopupFader::FadeBehindPopup(MAknFadedComponent*, CCoeControl*, int)';
      for (const each of [1 - fades, fades]) yield* call(signature, kit.number(0).address, [component], null, each);
    });
    colors.push({ behind: phone.colorAt(120, 3), softkeys: phone.colorAt(120, 318) });
  }
  expect(colors[0].behind).not.toBe(colors[1].behind);
  expect(colors[0].softkeys).toBe(colors[1].softkeys);
});
