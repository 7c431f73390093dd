// The phone's keys as AWT knows them.
import type { KeyEvent } from '../../services/display/events.js';
import * as phone from '../../services/display/keys.js';
import { isPrintable } from '../../ui/keys.js';

/** The `VK_` constants of java.awt.event.KeyEvent. */
export const VirtualKey = {
  Undefined: 0,
  Backspace: 8,
  Tab: 9,
  Enter: 10,
  Escape: 27,
  PageUp: 33,
  PageDown: 34,
  End: 35,
  Home: 36,
  Left: 37,
  Up: 38,
  Right: 39,
  Down: 40,
  Delete: 127,
} as const;

const [SHIFT_MASK, CTRL_MASK] = [1, 2];
const NO_CHARACTER = 0;

/** The character of each of these is its code. */
const TYPING_KEYS: Readonly<Record<number, number>> = {
  [phone.EKeyBackspace]: VirtualKey.Backspace,
  [phone.EKeyTab]: VirtualKey.Tab,
  [phone.EKeyEnter]: VirtualKey.Enter,
  [phone.EKeyDevice3]: VirtualKey.Enter,
  [phone.EKeyEscape]: VirtualKey.Escape,
  [phone.EKeyDelete]: VirtualKey.Delete,
};

const MOVING_KEYS: Readonly<Record<number, number>> = {
  [phone.EKeyPageUp]: VirtualKey.PageUp,
  [phone.EKeyPageDown]: VirtualKey.PageDown,
  [phone.EKeyEnd]: VirtualKey.End,
  [phone.EKeyHome]: VirtualKey.Home,
  [phone.EKeyLeftArrow]: VirtualKey.Left,
  [phone.EKeyUpArrow]: VirtualKey.Up,
  [phone.EKeyRightArrow]: VirtualKey.Right,
  [phone.EKeyDownArrow]: VirtualKey.Down,
};

/** The characters whose key has their own upper case as its code. */
const OWN_KEY = /[a-z\d ,./;=[\\\]]/i;

/** Its code, character and modifiers. Undefined for a key that Java never sees, such as Call. */
export function javaKeyOf({ code, scanCode, modifiers: held }: KeyEvent): [number, number, number] | undefined {
  const isControlled = (held & phone.EModifierCtrl) !== 0;
  const character = String.fromCharCode(code);
  const isShifted = (held & phone.EModifierShift) !== 0 || /[A-Z]/.test(character);
  const modifiers = (isShifted ? SHIFT_MASK : 0) | (isControlled ? CTRL_MASK : 0);
  if (isControlled && /[A-Z]/.test(String.fromCharCode(scanCode))) return [scanCode, code, modifiers];
  if (code in TYPING_KEYS) return [TYPING_KEYS[code], TYPING_KEYS[code], modifiers];
  if (code in MOVING_KEYS) return [MOVING_KEYS[code], NO_CHARACTER, modifiers];
  if (!isPrintable(code)) return undefined;
  return [OWN_KEY.test(character) ? character.toUpperCase().charCodeAt(0) : VirtualKey.Undefined, code, modifiers];
}
