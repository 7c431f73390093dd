// The names by which tests press keys.
import { InputError } from '../formats/input-error.js';
import { quoted } from '../formats/wording.js';
import type { KeyStroke } from '../services/display/keyboard.js';
import * as codes from '../services/display/keys.js';
import type { SoftkeyLabels } from '../services/display/widget-description.js';

const NAMED_KEYS: readonly (readonly [name: string, code: number, scanCode: number])[] = [
  ['Up', codes.EKeyUpArrow, codes.EStdKeyUpArrow],
  ['Down', codes.EKeyDownArrow, codes.EStdKeyDownArrow],
  ['Left', codes.EKeyLeftArrow, codes.EStdKeyLeftArrow],
  ['Right', codes.EKeyRightArrow, codes.EStdKeyRightArrow],
  ['Select', codes.EKeyDevice3, codes.EStdKeyDevice3],
  ['LeftSoftkey', codes.EKeyDevice0, codes.EStdKeyDevice0],
  ['RightSoftkey', codes.EKeyDevice1, codes.EStdKeyDevice1],
  ['Clear', codes.EKeyBackspace, codes.EStdKeyBackspace],
  ['Call', codes.EKeyYes, codes.EStdKeyYes],
  ['End', codes.EKeyNo, codes.EStdKeyNo],
  ['Menu', codes.EKeyApplication0, codes.EStdKeyApplication0],
  ['Edit', codes.EKeyNull, codes.EStdKeyLeftShift],
  ['Enter', codes.EKeyEnter, codes.EStdKeyEnter],
  ['Space', codes.EKeySpace, codes.EStdKeySpace],
  ['Tab', codes.EKeyTab, codes.EStdKeyTab],
  ['Escape', codes.EKeyEscape, codes.EStdKeyEscape],
  ['Backspace', codes.EKeyBackspace, codes.EStdKeyBackspace],
  ['Delete', codes.EKeyDelete, codes.EStdKeyDelete],
  ['Home', codes.EKeyHome, codes.EStdKeyHome],
  ['LineEnd', codes.EKeyEnd, codes.EStdKeyEnd],
  ['PageUp', codes.EKeyPageUp, codes.EStdKeyPageUp],
  ['PageDown', codes.EKeyPageDown, codes.EStdKeyPageDown],
  ['Command1', codes.EKeyDevice0, codes.EStdKeyDevice0],
  ['Command2', codes.EKeyDevice4, codes.EStdKeyDevice4],
  ['Command3', codes.EKeyDevice5, codes.EStdKeyDevice5],
  ['Command4', codes.EKeyDevice1, codes.EStdKeyDevice1],
  ['VolumeUp', codes.EKeyIncVolume, codes.EStdKeyIncVolume],
  ['VolumeDown', codes.EKeyDecVolume, codes.EStdKeyDecVolume],
  ['*', '*'.charCodeAt(0), codes.EStdKeyNkpAsterisk],
  ['#', '#'.charCodeAt(0), codes.EStdKeyHash],
];

/** Ctrl and a letter give a control character: 1 for A. */
const CONTROL_BITS = 0x1f;

function withModifier({ code, scanCode, modifiers = 0 }: KeyStroke, modifier: string): KeyStroke {
  const isLetter = /[A-Z]/.test(String.fromCharCode(scanCode));
  if (modifier === 'ctrl') {
    return { code: isLetter ? code & CONTROL_BITS : code, scanCode, modifiers: modifiers | codes.EModifierCtrl };
  }
  const isCapital = isLetter && (modifiers & codes.EModifierCtrl) === 0;
  return { code: isCapital ? scanCode : code, scanCode, modifiers: modifiers | codes.EModifierShift };
}

/** Ignores letter case and spaces: "left softkey" is LeftSoftkey. `Ctrl+` and `Shift+` may come first. */
export function keyNamed(name: string): KeyStroke {
  const wanted = name.replace(/\s+/g, '').toLowerCase();
  const [, modifier, rest] = /^(ctrl|shift)\+(.+)$/.exec(wanted) ?? [];
  if (modifier) return withModifier(keyNamed(rest), modifier);
  if (/^[0-9a-z]$/.test(wanted)) return { code: wanted.charCodeAt(0), scanCode: wanted.toUpperCase().charCodeAt(0) };
  const named = NAMED_KEYS.find(([known]) => known.toLowerCase() === wanted);
  if (named) return { code: named[1], scanCode: named[2] };
  const names = NAMED_KEYS.map(([known]) => known).join(', ');
  throw new InputError(`There is no key ${quoted(name)}. Choose from: ${names}, a digit or a letter.`);
}

/** The label of each key that can have one, by the key's name. */
export function softkeysByName(labels: SoftkeyLabels | undefined): Record<string, string | undefined> {
  const [second, third] = labels?.between ?? [];
  return {
    LeftSoftkey: labels?.left,
    RightSoftkey: labels?.right,
    Select: labels?.middle,
    Command2: second,
    Command3: third,
  };
}

/** As text input delivers it: with no scan code, so that an editor does not take a digit for a multi-tap. */
export function typedKey(code: number): KeyStroke {
  return { code: code === '\n'.charCodeAt(0) ? codes.EKeyEnter : code, scanCode: codes.EStdKeyNull };
}
