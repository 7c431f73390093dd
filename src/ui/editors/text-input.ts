// Turns key presses into text, as the phone's front-end processor does: multi-tap, letter case and numeric modes.
import { isPrintable, type KeyPress } from '../keys.js';
import type { EditBuffer } from './edit-buffer.js';
import { MultiTap } from './multi-tap.js';

/** The characters that each kind of editor takes. One of phone numbers also takes those of its keymap. */
const ACCEPTED = {
  text: /./s,
  digits: /\d/,
  integer: /[\d-]/,
  decimal: /[\d.eE+-]/,
  phone: /\d/,
} as const;

export type InputKind = keyof typeof ACCEPTED;

/** In the order that the # key steps through them, and named as the indicator shows them. */
export const INPUT_MODES = ['Abc', 'abc', 'ABC', '123'] as const;
export type InputMode = (typeof INPUT_MODES)[number];

/** What the keypad's * and # give in an editor of numbers. */
const NUMERIC_SYMBOLS: Partial<Record<InputKind, Record<string, string>>> = {
  integer: { '*': '-', '#': '-' },
  decimal: { '*': '-', '#': '.' },
};

/** What the keypad's * steps through, and what its # gives, in a text editor that has only the numeric mode. */
export type NumericKeymap = readonly [star: string, hash: string];
export const DIALLING_KEYMAP: NumericKeymap = ['*+pw', '#'];

export class TextInput {
  kind: InputKind = 'text';
  mode: InputMode = 'Abc';
  allowedModes: readonly InputMode[] = INPUT_MODES;
  keymap = DIALLING_KEYMAP;
  private readonly multiTap = new MultiTap();

  get indicator(): InputMode {
    return this.kind === 'text' ? this.mode : '123';
  }

  /** Returns whether the key is one that enters text, even if the editor refused it. */
  handleKey(key: KeyPress, buffer: EditBuffer): boolean {
    if (!isPrintable(key.code)) return false;
    const character = String.fromCharCode(key.code);
    if (this.kind === 'text' && key.fromKeypad && this.handleKeypad(character, key.time, buffer)) return true;
    if (this.kind === 'phone' && key.fromKeypad && this.handleSymbolKey(character, key.time, buffer)) return true;
    this.commit(key.time);
    const entered = NUMERIC_SYMBOLS[this.kind]?.[character] ?? character;
    const isMapped = this.kind === 'phone' && this.keymap.join('').includes(entered);
    if (isMapped || ACCEPTED[this.kind].test(entered)) buffer.insert(this.inAllowedCase(entered));
    return true;
  }

  /** Ends multi-tap on the letter in hand. Returns whether there was one. */
  commit(time: number): boolean {
    return this.multiTap.commit(time);
  }

  private handleKeypad(key: string, time: number, buffer: EditBuffer): boolean {
    if (key === '#') {
      this.commit(time);
      this.mode = this.allowedModes[(this.allowedModes.indexOf(this.mode) + 1) % this.allowedModes.length];
      return true;
    }
    const tap = this.mode === '123' ? undefined : this.multiTap.press(key, time);
    if (!tap) return false;
    if (tap.replaces) buffer.erase(-1);
    const startsSentence = /^\s*$|[.?!]\s+$/.test(buffer.text.slice(0, buffer.selection.start));
    const capital = this.mode === 'ABC' || (this.mode === 'Abc' && startsSentence);
    if (!buffer.insert(capital ? tap.letter.toUpperCase() : tap.letter)) this.commit(time);
    return true;
  }

  private handleSymbolKey(key: string, time: number, buffer: EditBuffer): boolean {
    if (key !== '*' && key !== '#') return false;
    const symbols = this.keymap[key === '*' ? 0 : 1];
    if (symbols.length < 2) this.commit(time);
    const tap = this.multiTap.press(key, time, symbols);
    if (tap?.replaces) buffer.erase(-1);
    if (tap && !buffer.insert(tap.letter)) this.commit(time);
    return true;
  }

  private inAllowedCase(character: string): string {
    const letterModes = this.allowedModes.filter((mode) => mode !== '123').join();
    if (letterModes === 'ABC') return character.toUpperCase();
    return letterModes === 'abc' ? character.toLowerCase() : character;
  }
}
