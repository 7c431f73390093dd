// Getting about a communicator's screen by real key presses: Tab among controls, and along the menu bar.
import { closestHint, quoted, quotedList } from '../../formats/wording.js';
import type { WidgetDescription } from '../../services/display/widget-description.js';
import { CheckFailure } from '../check-failure.js';
import type { Driver } from '../driver.js';
import { controlNamed, namesOf } from '../panels.js';
import { squeezed } from '../screen.js';
import { keyActions } from './keys.js';

/** Besides those that are described, a panel may have this many components that draw themselves and take the focus. */
const MOST_UNDESCRIBED_STOPS = 64;

const { press } = keyActions;

function isCalled(text: string, wanted: string): boolean {
  return squeezed(text).toLowerCase() === squeezed(wanted).toLowerCase();
}

/** Gives the focus to the control that has this label, text or item. */
export async function tabTo(driver: Driver, name: string): Promise<WidgetDescription> {
  const { screen } = driver;
  const controls = (): readonly WidgetDescription[] => screen.panelControls ?? [];
  const find = (): WidgetDescription | undefined => {
    const all = controls();
    return all[controlNamed(all, name)];
  };
  const { dimmed } = await driver.waitFor(find, (waited) => {
    const names = controls().flatMap(namesOf);
    return `No control is called ${quoted(name)} ${waited}. ${screen.describe()}${closestHint(name, names)}`;
  });
  if (dimmed) throw new CheckFailure(`${quoted(name)} is dimmed. ${screen.describe()}`);
  for (let presses = controls().length + MOST_UNDESCRIBED_STOPS; presses > 0; presses--) {
    const control = find();
    if (control?.focused) return control;
    await press(driver, 'Tab');
  }
  throw new CheckFailure(`Tab does not lead to ${quoted(name)}. ${screen.describe()}`);
}

/** Opens the menu that the path starts in, which it need not name. Returns the rest of the path. */
export async function openMenuFor(driver: Driver, path: readonly string[]): Promise<readonly string[]> {
  const { screen } = driver;
  const bar = (): WidgetDescription | undefined => screen.widgets.find(({ kind }) => kind === 'menubar');
  if (!bar()) {
    if (screen.focusedChooser?.kind === 'menu') return path;
    await press(driver, 'Menu');
  }
  const missing = (waited: string): string => `The Menu key has opened no menu ${waited}. ${screen.describe()}`;
  const { items: titles = [] } = await driver.waitFor(bar, missing);
  const [first, ...rest] = path;
  const title = rest.length > 0 ? titles.findIndex(({ text }) => isCalled(text, first)) : -1;
  const isInOpenSubmenu = screen.focusedChooser?.items?.some(({ text }) => isCalled(text, first));
  if (title < 0 && isInOpenSubmenu) return path;
  while (bar()?.children?.[0].children) await press(driver, 'Left');
  const seen: string[] = [];
  for (const _ of titles) {
    const { selected = 0, children } = bar()!;
    const texts = children?.[0].items?.map(({ text }) => text) ?? [];
    if (selected === title) return rest;
    if (title < 0 && texts.some((text) => isCalled(text, first))) return path;
    seen.push(...texts.map((text) => `${titles[selected].text} > ${text}`));
    await press(driver, 'Tab');
  }
  throw new CheckFailure(
    `The menus have no ${quoted(first)}. They have: ${quotedList(seen) || 'nothing'}.${closestHint(first, seen)}`,
  );
}
