// The names by which tests press keys.
import { InputError } from '../formats/input-error.js';
import { quoted } from '../formats/wording.js';
import type { KeyStroke } from '../services/display/keyboard.js';
import * as codes from '../services/display/keys.js';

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
  ['VolumeUp', codes.EKeyIncVolume, codes.EStdKeyIncVolume],
  ['VolumeDown', codes.EKeyDecVolume, codes.EStdKeyDecVolume],
  ['*', '*'.charCodeAt(0), codes.EStdKeyNkpAsterisk],
  ['#', '#'.charCodeAt(0), codes.EStdKeyHash],
];

/** Ignores letter case and spaces: "left softkey" is LeftSoftkey. */
export function keyNamed(name: string): KeyStroke {
  const wanted = name.replace(/\s+/g, '').toLowerCase();
  if (/^[0-9a-z]$/.test(wanted)) return { code: wanted.charCodeAt(0), scanCode: wanted.toUpperCase().charCodeAt(0) };
  const named = NAMED_KEYS.find(([known]) => known.toLowerCase() === wanted);
  if (named) return { code: named[1], scanCode: named[2] };
  const names = NAMED_KEYS.map(([known]) => known).join(', ');
  throw new InputError(`There is no key ${quoted(name)}. Choose from: ${names}, a digit or a letter.`);
}

/** As text input delivers it: with no scan code, so that an editor does not take a digit for a multi-tap. */
export function typedKey(code: number): KeyStroke {
  return { code: code === '\n'.charCodeAt(0) ? codes.EKeyEnter : code, scanCode: codes.EStdKeyNull };
}
