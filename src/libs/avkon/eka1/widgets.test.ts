import { expect, it } from 'vitest';
import { rectAt, rectOf, sizeOf } from '../../../graphics/geometry.js';
import { AppKit } from '../../../phone/app-kit.test-support.js';
import { runInApp } from '../../../phone/app.test-support.js';
import { newMaskedBitmapLC } from '../../apgrfx/masked-bitmap.js';
import { Control } from '../../cone/control.js';
import { coeEnvOf } from '../../cone/env.js';
import { GulIcon } from '../../egul/icon.js';
import { furnitureOf } from '../../eikcoctl/application/app-ui-factory.js';
import { EikLabel } from '../../eikcoctl/label.js';
import { StyledFonts } from '../../eikcoctl/list/data-exports.js';
import { TextListBox } from '../../eikcoctl/list/list-box-exports.js';
import { newControlL } from '../../eikcoctl/stock-controls.js';
import { Softkey } from '../../eikcore/commands.js';

async function onOldPhone(body) {
  const app = await runInApp((guest, call) => body(new AppKit(guest, call), call, guest), undefined, 'eka1');
  return app.result;
}

it.each([
  ['the size of the main pane if it has none', undefined, rectAt(0, 0, 176, 144)],
  ['the size that it has', rectAt(0, 10, 176, 90), rectAt(0, 10, 176, 90)],
])('gives a setting list that shares a window %s', async (_what, given, expected) => {
  const rect = await onOldPhone(function* (kit, call, guest) {
    const parent = (yield* kit.create('CCoeControl()')).as(Control);
    yield* kit.show(parent, rectOf(sizeOf(yield* furnitureOf(guest).clientRect())));
    const list = (yield* kit.create('CAknSettingItemList()')).as(Control);
    yield* call('CCoeControl::SetContainerWindowL(CCoeControl const&)', list, parent);
    if (given) yield* list.setRect(given);
    yield* call('CAknSettingItemList::ConstructFromResourceL(int)', list, kit.resource(0, '', 1, 0));
    return new Control(guest, yield* call('CAknSettingItemList::ComponentControl(int) const', list, 0)).rect;
  });
  expect(rect).toEqual(expected);
});

it.each(['Options', 'ContextOptions'])('ignores %s in an application of views that has no menu', async (key) => {
  const hasReturned = await onOldPhone(function* (_kit, call, guest) {
    const { ui } = coeEnvOf(guest);
    // The application's own UI, extended to one of views.
    const { size } = guest.layouts.of('CAknViewAppUi');
    const appUi = guest.allocL(size);
    guest.memory.fill(appUi, size, 0);
    guest.memory.copy(appUi, ui.address, guest.layouts.of('CAknAppUi').size);
    furnitureOf(guest).menuBar = null;
    yield* call('CAknViewAppUi::ProcessCommandL(int)', appUi, Softkey[key]);
    return true;
  });
  expect(hasReturned).toBe(true);
});

it("returns a list's margins through a pointer", async () => {
  const margins = await onOldPhone(function* (kit, call, guest) {
    const [listBox, result] = [(yield* newControlL(guest, 'CEikTextListBox')).as(TextListBox), kit.number(-1)];
    yield* listBox.callVirtual('ConstructL', null, 0);
    yield* call('CEikListBox::SetHorizontalMargin(int)', listBox, 3);
    yield* call('CEikListBox::SetVerticalMargin(int)', listBox, 5);
    yield* call('CEikListBox::ListBoxMargins() const', result.address, listBox);
    return result.value;
  });
  expect(margins).toBe(0x0005_0003);
});

it("returns the style of a list's fonts in a register", async () => {
  const flags = await onOldPhone(function* (_kit, call, guest) {
    const fonts = guest.createL(StyledFonts);
    fonts.style.construct(3);
    return yield* call('CListBoxData::CFontsWithStyle::FontStyle()', fonts);
  });
  expect(flags).toBe(3);
});

it('makes an icon of a masked bitmap, with no environment as `this`', async () => {
  const shares = await onOldPhone(function* (kit, call, guest) {
    const source = guest.cleanup.popped(newMaskedBitmapLC(guest));
    source.attach(kit.bitmap(0xffff0000).shared);
    source.mask.attach(kit.bitmap(0xff000000).shared);
    const icon = new GulIcon(
      guest,
      yield* call('CEikonEnv::CreateIconFromMaskedBitmapL(CApaMaskedBitmap const&)', source),
    );
    return [icon.bitmap.shared === source.shared, icon.mask.shared === source.mask.shared];
  });
  expect(shares).toEqual([true, true]);
});

it("keeps a label's flags apart from the gap between its lines, which follows them", async () => {
  const UNDERLINED = 0x8;
  const seen = await onOldPhone(function* (kit, call) {
    const label = (yield* kit.create('CEikLabel()')).as(EikLabel);
    yield* call('CEikLabel::SetPixelGapBetweenLines(int)', label, 5);
    yield* call('CEikLabel::SetUnderlining(int)', label, true);
    const flags = label.labelFlags;
    label.labelFlags = 0;
    return [flags, label.lineGap];
  });
  expect(seen).toEqual([UNDERLINED, 5]);
});
