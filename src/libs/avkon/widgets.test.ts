import { expect, it } from 'vitest';
import { GuestObject } from '../../abi/index.js';
import { rectAt } from '../../graphics/geometry.js';
import { coeEnvOf } from '../cone/env.js';
import { R_AVKON_MESSAGE_QUERY_DIALOG } from '../cone/system-resources/dialogs.js';
import { TextListBox } from '../eikcoctl/list/list-box-exports.js';
import { newControlL } from '../eikcoctl/stock-controls.js';
import { runInApp } from '../../phone/app.test-support.js';
import { Dialog } from '../eikdlg/dialog.js';
import { createFlatArrayL } from '../euser/collections/array-views.js';
import { fillListL } from './lists/popup-list.js';

it('shows a tip after its delay, for as long as was asked', async () => {
  const { phone } = await runInApp(function* (guest, call) {
    const tip = new GuestObject(guest, yield* call('CAknInfoPopupNoteController::NewL()'));
    yield* call('CAknInfoPopupNoteController::SetTextL(TDesC16 const&)', tip, 'Press 5 to fire');
    yield* call('CAknInfoPopupNoteController::SetTimePopupInView(int)', tip, 2000);
    yield* call('CAknInfoPopupNoteController::ShowInfoPopupNote()', tip);
  });
  const seen = [];
  for (const time of ['500ms', '1s', '2s'])
    seen.push(await phone.wait(time).then(() => phone.shows('Press 5 to fire')));
  expect(seen).toEqual([false, true, false]);
});

it('calls back for the link that is selected in a message', async () => {
  const link = (text) => `<AknMessageQuery Link>${text}</AknMessageQuery Link>`;
  const app = await runInApp(function* (guest, call) {
    const text = `See ${link('the manual')} or ${link('our site')}.`;
    const tone = guest.allocL(4);
    guest.memory.write32(tone, 0);
    const query = new GuestObject(
      guest,
      yield* call('CAknMessageQueryDialog::NewL(TDesC16&, CAknQueryDialog::TTone const&)', text, [tone]),
    );
    const cells = [guest.allocL(4), guest.allocL(4)];
    for (const cell of cells) {
      const callBack = new GuestObject(guest, guest.allocL(8));
      guest.memory.write32(cell, 0);
      guest.memory.write32(callBack.address, guest.runtime.functionAddress('euser', 'User::LockedInc(int&)'));
      guest.memory.write32(callBack.address + 4, cell);
      yield* call('CAknMessageQueryDialog::SetLink(TCallBack&)', query, [callBack.address]);
    }
    yield* call('CAknQueryDialog::ExecuteLD(int)', query, R_AVKON_MESSAGE_QUERY_DIALOG);
    return cells.map((cell) => guest.memory.readI32(cell));
  });
  expect(app.phone.shows('See the manual or our site.')).toBe(true);
  await app.phone.press('Down');
  await app.phone.press('Select');
  expect(app.result).toEqual([0, 1]);
});

it('moves about a grid by rows and columns', async () => {
  const app = await runInApp(function* (guest, call) {
    const grid = (yield* newControlL(guest, 'CAknGrid')).as(TextListBox);
    yield* fillListL(grid, null, ['A', 'B', 'C', 'D', 'E', 'F']);
    yield* call('CAknGrid::SetLayoutL(int, int, int, int, int, TSize, int, int)', grid, 0, 1, 1, 3, 2, [70, 60], 0, 0);
    yield* grid.setRect(rectAt(0, 60, 240, 200));
    yield* coeEnvOf(guest).ui.addToStackL(grid, 0);
    yield* grid.activateL();
    return grid;
  });
  await app.phone.press('Right');
  await app.phone.press('Down');
  expect(app.phone.controlTree).toMatch(/grid[^]*> "E"/);
});

it('answers null for a control that a dialog does not have', async () => {
  const app = await runInApp(function* (guest, call) {
    const dialog = guest.createL(Dialog).construct();
    return yield* call('CEikDialog::ControlOrNull(int) const', dialog, 7);
  });
  expect(app.result).toBe(0);
});

it('gives the colour that is chosen', async () => {
  const app = await runInApp(function* (guest, call) {
    const colors = createFlatArrayL(guest, 4);
    for (const color of [0xffff0000, 0xff00ff00]) yield* colors.insertWordL(colors.count, color);
    const [isNone, chosen] = [guest.allocL(4), guest.allocL(4)];
    const grid = yield* call(
      'CAknColourSelectionGrid::NewL(CArrayFixFlat<TRgb>*, int, int&, TRgb&)',
      colors,
      1,
      [isNone],
      [chosen],
    );
    yield* call('CAknColourSelectionGrid::ExecuteLD()', new GuestObject(guest, grid));
    return [guest.memory.readU32(isNone), guest.memory.readU32(chosen)];
  });
  await app.phone.select('#00ff00');
  expect(app.result).toEqual([0, 0xff00ff00]);
});
