import { expect, it } from 'vitest';
import { keyNamed } from './keys.js';

it.each([
  ['Ctrl+N', { code: 14, scanCode: 78, modifiers: 0x80 }],
  ['shift + a', { code: 65, scanCode: 65, modifiers: 0x400 }],
  ['Ctrl+Shift+N', { code: 14, scanCode: 78, modifiers: 0x480 }],
  ['Shift+Ctrl+N', { code: 14, scanCode: 78, modifiers: 0x480 }],
  ['Shift+Tab', { code: 9, scanCode: 2, modifiers: 0x400 }],
  ['Ctrl+1', { code: 49, scanCode: 49, modifiers: 0x80 }],
])('reads %s', (name, stroke) => expect(keyNamed(name)).toEqual(stroke));

it('refuses a modifier with no key', () => expect(() => keyNamed('Ctrl+')).toThrow('There is no key "Ctrl+"'));
