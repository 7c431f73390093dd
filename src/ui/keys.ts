// Key presses as widgets see them.
import * as keys from '../services/display/keys.js';

/** The key codes that widgets act on, named for what the keys do on a phone. */
export const Key = {
  Backspace: keys.EKeyBackspace,
  Tab: keys.EKeyTab,
  Enter: keys.EKeyEnter,
  Escape: keys.EKeyEscape,
  Delete: keys.EKeyDelete,
  Left: keys.EKeyLeftArrow,
  Right: keys.EKeyRightArrow,
  Up: keys.EKeyUpArrow,
  Down: keys.EKeyDownArrow,
  LeftSoftkey: keys.EKeyDevice0,
  RightSoftkey: keys.EKeyDevice1,
  Select: keys.EKeyDevice3,
} as const;

export interface KeyPress {
  readonly code: number;
  /** Whether it came from the 12-key keypad, where a digit stands for letters too. */
  readonly fromKeypad: boolean;
  readonly shift: boolean;
  /** Virtual microseconds. */
  readonly time: number;
}

const LAST_SPECIAL_KEY = 0xf8ff;

export function isPrintable(code: number): boolean {
  return code >= keys.EKeySpace && code !== Key.Delete && (code < keys.ENonCharacterKeyBase || code > LAST_SPECIAL_KEY);
}
