// Acting on what the screen means: softkeys by label, menu and list items by text. All of it by real key presses.
import { InputError } from '../../formats/input-error.js';
import { closestHint, quoted, quotedList } from '../../formats/wording.js';
import type { WidgetDescription } from '../../services/display/widget-description.js';
import { CheckFailure } from '../check-failure.js';
import type { Driver } from '../driver.js';
import { softkeysByName } from '../keys.js';
import { squeezed } from '../screen.js';
import { textsOfItem } from '../widget-text.js';
import { openMenuFor, tabTo } from './communicator.js';
import { keyActions } from './keys.js';

const { press } = keyActions;

/** An exact text wins over one in another letter case, and that over a second line or both lines together. */
function indexOfItem({ items = [] }: WidgetDescription, text: string): number {
  const wanted = squeezed(text);
  const isWanted = (candidate: string): boolean => squeezed(candidate).toLowerCase() === wanted.toLowerCase();
  const indexes = [
    items.findIndex((item) => squeezed(item.text) === wanted),
    items.findIndex((item) => isWanted(item.text)),
    items.findIndex((item) => textsOfItem(item).some(isWanted) || isWanted(textsOfItem(item).join(' '))),
  ];
  return indexes.find((index) => index >= 0) ?? -1;
}

const OPPOSITE = { Up: 'Down', Down: 'Up', Left: 'Right', Right: 'Left' } as const;

function keyToward({ kind, selected = -1, columns, flow }: WidgetDescription, target: number): string {
  const perLine = kind === 'tabs' ? Infinity : (columns ?? 1);
  const isInLine = Math.floor(target / perLine) === Math.floor(selected / perLine);
  const onward = isInLine ? (flow?.item ?? 'Right') : (flow?.line ?? 'Down');
  return target > selected ? onward : OPPOSITE[onward];
}

/** A list that the app fills row by row knows only the rows that it has drawn, so scroll until the text turns up. */
async function revealRows(driver: Driver, text: string): Promise<void> {
  for (let presses = driver.screen.focusedChooser?.items?.length ?? 0; presses > 0; presses--) {
    const chooser = driver.screen.focusedChooser;
    const hasUnseenRows = chooser?.items?.some((item) => !item.rect && textsOfItem(item).length === 0);
    if (!chooser || !hasUnseenRows || indexOfItem(chooser, text) >= 0) return;
    await press(driver, chooser.flow?.line ?? 'Down');
  }
}

async function highlight(driver: Driver, text: string): Promise<void> {
  const { screen } = driver;
  const withItem = (): WidgetDescription | undefined => {
    const chooser = screen.focusedChooser;
    return chooser && indexOfItem(chooser, text) >= 0 ? chooser : undefined;
  };
  const missing = (waited: string): string => {
    const { kind, items } = screen.focusedChooser ?? {};
    if (!items) return `No list or menu has the focus ${waited}. ${screen.describe()}`;
    const texts = items.map((item) => item.text);
    return `The ${kind} has no ${quoted(text)} ${waited}. It has: ${quotedList(texts) || 'nothing'}.${closestHint(text, texts)}`;
  };
  await revealRows(driver, text);
  const visited = new Set<number | undefined>();
  for (;;) {
    const chooser = await driver.waitFor(withItem, missing);
    const target = indexOfItem(chooser, text);
    if (chooser.selected === target) return;
    if (visited.has(chooser.selected)) {
      throw new CheckFailure(`The arrow keys do not lead to ${quoted(text)}. ${screen.describe()}`);
    }
    visited.add(chooser.selected);
    await press(driver, keyToward(chooser, target));
  }
}

/** Returns whether Select would then choose what the text names, which it does not for an editor. */
async function moveTo(driver: Driver, text: string): Promise<boolean> {
  const { screen, kernel } = driver;
  if (screen.panelControls || (kernel.hardware.isCommunicator && !screen.focusedChooser)) {
    const control = await tabTo(driver, text);
    if (indexOfItem(control, text) < 0) return control.kind !== 'editor' && control.kind !== 'list';
    if (control.kind === 'choice') await press(driver, 'Select');
  }
  await highlight(driver, text);
  return true;
}

async function openOptionsMenu(driver: Driver): Promise<void> {
  const { screen } = driver;
  const menu = (): WidgetDescription | undefined =>
    screen.focusedChooser?.kind === 'menu' ? screen.focusedChooser : undefined;
  if (menu()) return;
  // A note takes the first key as its dismissal, so a user would let it go first.
  if (screen.showsNote) await driver.advanceUntil(() => !screen.showsNote, driver.waitLimitMs);
  await press(driver, 'LeftSoftkey');
  await driver.waitFor(menu, (waited) => `The left softkey has opened no menu ${waited}. ${screen.describe()}`);
}

export const navigationActions = {
  async pressSoftkey(driver: Driver, label: string): Promise<void> {
    const { screen } = driver;
    const isLabel = (text = ''): boolean => squeezed(text).toLowerCase() === squeezed(label).toLowerCase();
    const noun = driver.kernel.hardware.isCommunicator ? 'command button' : 'softkey';
    const [key] = await driver.waitFor(
      () => Object.entries(softkeysByName(screen.softkeys)).find(([, text]) => isLabel(text)),
      (waited) => `There is no ${quoted(label)} ${noun} ${waited}. ${screen.describe()}`,
    );
    await press(driver, key);
  },

  async select(driver: Driver, text: string): Promise<void> {
    if (await moveTo(driver, text)) await press(driver, 'Select');
  },

  async highlight(driver: Driver, text: string): Promise<void> {
    await moveTo(driver, text);
  },

  async chooseFromMenu(driver: Driver, wholePath: readonly string[]): Promise<void> {
    const { screen } = driver;
    const { isCommunicator } = driver.kernel.hardware;
    if (!isCommunicator) await openOptionsMenu(driver);
    const path = isCommunicator ? await openMenuFor(driver, wholePath) : wholePath;
    for (const [depth, text] of path.entries()) {
      await highlight(driver, text);
      const { items = [], selected = 0 } = screen.focusedChooser!;
      if (items[selected].dimmed) throw new CheckFailure(`The menu item ${quoted(text)} is dimmed.`);
      if (depth < path.length - 1 && !items[selected].hasSubmenu) {
        throw new InputError(`The menu item ${quoted(text)} has no submenu.`);
      }
      await press(driver, 'Select');
    }
  },
};
