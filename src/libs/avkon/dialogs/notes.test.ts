import { expect, it } from 'vitest';
import { rectAt } from '../../../graphics/geometry.js';
import { runWithKit } from '../../../phone/app-kit.test-support.js';
import { EventType } from '../../../services/display/events.js';
import { Key } from '../../../ui/keys.js';
import { softkeysResource } from '../../cone/system-resources/softkeys.js';

const TEXT = 'TDesC16 const&';

it("sets a note's lines together, and then one of them", async () => {
  const { phone } = await runWithKit(function* (kit, call) {
    const note = yield* kit.create('CAknNoteControl()');
    yield* call(`CAknNoteControl::UpdateLabels(${TEXT}, ${TEXT}, ${TEXT})`, note, 'Copying', 'a.txt', 'to E:');
    yield* call(`CAknNoteControl::SetTextL(${TEXT}, int)`, note, 'b.txt', 1);
    yield* kit.show(note, rectAt(0, 100, 240, 100));
  });
  expect(phone.controlTree).toContain(JSON.stringify('Copying\nb.txt\nto E:'));
});

it('asks with an information dialog, and returns the answer', async () => {
  const app = await runWithKit((_kit, call) =>
    call(`CEikInfoDialog::RunDlgLD(${TEXT}, ${TEXT}, CEikInfoDialog::TExitKeys)`, 'Disk full', 'Try again?', 0),
  );
  expect(app.phone.shows('Try again?')).toBe(true);
  await app.phone.pressSoftkey('Yes');
  expect(app.result).toBe(1);
});

it('draws a progress bar in the colours of its layout', async () => {
  const { phone } = await runWithKit(function* (kit, call) {
    const [bar, layout] = [yield* kit.create('CEikProgressInfo()'), kit.guest.allocL(24)];
    [0xff0000, 0x0000ff].forEach((color, index) => kit.guest.memory.write32(layout + 4 * index, color));
    yield* call('CEikProgressInfo::SetLayout(CEikProgressInfo::SLayout const&)', bar, [layout]);
    yield* call('CEikProgressInfo::SetFinalValue(int)', bar, 2);
    yield* kit.show(bar, rectAt(0, 100, 240, 24));
    yield* call('CEikProgressInfo::SetAndDraw(int)', bar, 1);
  });
  expect([phone.colorAt(60, 112), phone.colorAt(180, 112)]).toEqual(['#ff0000', '#0000ff']);
});

it('does not close a dialog for a selection key that is offered before it runs', async () => {
  const { phone } = await runWithKit(function* (kit, call) {
    const note = yield* kit.create('CAknStaticNoteDialog()');
    yield* call(
      'CEikDialog::PrepareLC(int)',
      note,
      kit.resource([0], '', [0], [softkeysResource('OK_CANCEL')], 0, [0]),
    );
    const key = { code: Key.Select, scanCode: 0, modifiers: 0, repeats: 0 };
    yield* call('CAknStaticNoteDialog::OfferKeyEventL(TKeyEvent const&, TEventCode)', note, key, EventType.Key);
    yield* call('CAknNoteDialog::RunLD()', note);
  });
  expect(phone.controlTree).toContain('softkeys "OK", "Cancel"');
});
