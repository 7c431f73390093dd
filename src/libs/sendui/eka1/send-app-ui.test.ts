import { expect, it } from 'vitest';
import { KErrNotFound, KErrNotSupported } from '../../../kernel/errors.js';
import { Mtm } from '../../../services/messages/entry.js';
import { newTextArrayL } from '../../bafl/descriptor-arrays.js';
import { R_SENDUI_MENU } from '../../cone/system-resources/menus.js';
import { MenuPane } from '../../eikcoctl/application/menu-pane.js';
import { ON_EKA1, runGuest } from '../../test-guest.js';

const NEW = 'CSendAppUi::NewL(int, CEikHotKeyTable*)';
const PARTS = 'CRichText const*, MDesC16Array*, TUid, MDesC16Array*, MDesC16Array*, int';

it.each([
  ['text', 2, ['Send', 100, R_SENDUI_MENU, 'Via text message', 101, 0]],
  ['attachments', 1, []],
])('fills the menu and its cascade for %s', (_what, flags, items) =>
  runGuest(function* (guest, call) {
    const [ui, pane] = [yield* call(NEW, 100, null), guest.createL(MenuPane)];
    yield* call('CSendAppUi::DisplaySendMenuItemL(CEikMenuPane&, int, TSendingCapabilities)', ui, pane, 0, [
      0,
      0,
      flags,
    ]);
    yield* call('CSendAppUi::DisplaySendCascadeMenuL(CEikMenuPane&, CArrayFix<TUid>*)', ui, pane, null);
    expect(pane.items.flatMap(({ data }) => [data.text.text, data.command, data.cascade])).toEqual(items);
    expect(yield* call('CSendAppUi::MtmForCommand(int)', ui, 101)).toBe(Mtm.sms);
  }, ON_EKA1),
);

it.each([
  ['Bluetooth', 0x1000_9ed5, KErrNotFound],
  ['a text message', Mtm.sms, KErrNotSupported],
])('cannot send a file by %s', (_how, service, code) =>
  expect(
    runGuest(function* (guest, call) {
      const [ui, { source }] = [yield* call(NEW, 100, null), yield* newTextArrayL(guest, ['C:\\a.txt'])];
      yield* call(`CSendAppUi::CreateAndSendMessageL(TUid, ${PARTS})`, ui, service, null, source, 0, null, null, true);
    }, ON_EKA1),
  ).rejects.toThrow(`Leave ${code}`),
);
