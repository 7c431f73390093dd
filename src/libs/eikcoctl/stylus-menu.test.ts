import { expect, it } from 'vitest';
import { runWithKit } from '../../phone/app-kit.test-support.js';
import { hostObserver } from '../observer.test-support.js';

const MENU = 'CAknStylusPopUpMenu';

it.each([
  ['Select', 30],
  ['RightSoftkey', -3],
])('leaves out dimmed items, and ends with the command for %s', async (key, expected) => {
  const commands = [];
  const { phone } = await runWithKit(function* ({ guest }, call) {
    const observer = hostObserver(guest, 'MEikMenuObserver', (_member, [command]) => void commands.push(command));
    const menu = yield* call(`${MENU}::NewL(MEikMenuObserver*, TPoint const&)`, observer, { x: 0, y: 0 });
    for (const [text, command] of Object.entries({ Open: 10, Copy: 20, Delete: 30 }))
      yield* call(`${MENU}::AddMenuItemL(TDesC16 const&, int)`, menu, text, command);
    yield* call(`${MENU}::SetItemDimmed(int, int)`, menu, 20, 1);
    yield* call(`${MENU}::ShowMenu()`, menu);
  });
  expect([phone.shows('Open'), phone.shows('Copy')]).toEqual([true, false]);
  await phone.press('Down');
  await phone.press(key);
  expect([commands, phone.shows('Open')]).toEqual([[expected], false]);
});
