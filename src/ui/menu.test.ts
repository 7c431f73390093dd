import { expect, it } from 'vitest';
import { centerOf, intersection } from '../graphics/geometry.js';
import { Key } from './keys.js';
import { SCREENS, testLook, textsPaintedBy } from './look.test-support.js';
import { Menu } from './menu.js';

const ITEMS = ['Open', 'Edit', 'New', 'Delete', 'Send', 'Help', 'Exit'].map((text) => ({
  text,
  hasSubmenu: text === 'Edit',
}));
const SUBITEMS = [{ text: 'Copy' }, { text: 'Paste' }];

function withSubmenu(look = testLook(), items = SUBITEMS) {
  const menu = new Menu(look, ITEMS);
  menu.handleKey(Key.Down);
  menu.openSubmenu(items);
  return menu;
}

it('shows six rows, and goes round to the last item', () => {
  const menu = new Menu(testLook(), ITEMS);
  expect(textsPaintedBy(menu)).toEqual(['Open', 'Edit', 'New', 'Delete', 'Send', 'Help']);
  menu.handleKey(Key.Up);
  expect(textsPaintedBy(menu)).toEqual(['Edit', 'New', 'Delete', 'Send', 'Help', 'Exit']);
  expect(menu.describe()[0].items.filter((item) => !item.rect)).toMatchObject([{ text: 'Open' }]);
  expect(menu.handleKey(Key.Select)).toEqual({ action: 'choose', item: ITEMS[6] });
});

it('asks for a submenu only on an item that has one', () => {
  const menu = new Menu(testLook(), ITEMS);
  expect(menu.handleKey(Key.Right)).toBeUndefined();
  menu.handleKey(Key.Down);
  for (const key of [Key.Right, Key.Select, Key.LeftSoftkey]) {
    expect(menu.handleKey(key)).toEqual({ action: 'openSubmenu', item: ITEMS[1] });
  }
});

it('gives keys to the submenu, and Cancel closes one level at a time', () => {
  const menu = withSubmenu();
  menu.handleKey(Key.Down);
  expect(menu.describe()[0]).toMatchObject({ selected: 1, children: [{ kind: 'menu', selected: 1 }] });
  expect(menu.handleKey(Key.Select)).toEqual({ action: 'choose', item: SUBITEMS[1] });
  expect(menu.handleKey(Key.RightSoftkey)).toBeUndefined();
  expect(menu.active).toBe(menu);
  expect(menu.handleKey(Key.RightSoftkey)).toEqual({ action: 'close' });
});

it('chooses a tapped item, and closes on a tap outside', () => {
  const menu = new Menu(testLook(), ITEMS);
  expect(menu.handleTap(centerOf(menu.describe()[0].items[3].rect))).toEqual({ action: 'choose', item: ITEMS[3] });
  expect(menu.handleTap({ x: 5, y: 5 })).toEqual({ action: 'close' });
});

it.each(SCREENS)('keeps a wide, long submenu on a $width x $height screen', (screen) => {
  const look = testLook(screen);
  const { rect } = withSubmenu(look, Array(20).fill({ text: 'Wide '.repeat(20) })).active;
  expect(intersection(rect, { ...look.mainPane, top: 0 })).toEqual(rect);
});
