import { describe, expect, it } from 'vitest';
import { rectAt } from '../../graphics/geometry.js';
import { Key } from '../keys.js';
import { keyPress, testLook, textsPaintedBy } from '../look.test-support.js';
import { FieldEditor, NumberField } from './field-editor.js';
import { TextEditor } from './text-editor.js';

function send(editor, keys, options = {}) {
  for (const key of keys) editor.handleKey(keyPress(key, options));
  return editor.displayText;
}

describe('a text editor', () => {
  const newEditor = (settings = {}) =>
    Object.assign(new TextEditor(testLook()), { rect: rectAt(0, 0, 80, 48), focused: true }, settings);

  it('inserts at the cursor, replaces the selection and stops at its limit', () => {
    const editor = newEditor();
    editor.buffer.maxLength = 4;
    expect(send(editor, [...'Aa', Key.Left, 'd', Key.Right, ...'mant'])).toBe('Adam');
    editor.buffer.select(1, 4);
    expect(send(editor, ['l', 'x', Key.Backspace])).toBe('Al');
  });

  it('multi-taps on the keypad, with a capital to start a sentence', () => {
    const editor = newEditor();
    expect(
      send(editor, [...'44', ...'33', ...'555', Key.Right, ...'555666', ...'1', '0', '2'], { fromKeypad: true }),
    ).toBe('Hello. A');
    expect(send(editor, '2', { fromKeypad: true, time: 1_000_000 })).toBe('Hello. Aa');
    expect(send(editor, '###22', { fromKeypad: true })).toBe('Hello. Aa22');
    expect(editor.indicator).toBe('123');
  });

  it('does not multi-tap over the last letter of a full editor', () => {
    const editor = newEditor();
    editor.buffer.maxLength = 1;
    expect(send(editor, '233', { fromKeypad: true })).toBe('A');
  });

  it('takes only what suits its kind', () => {
    const editor = newEditor();
    editor.input.kind = 'phone';
    expect(send(editor, '+44 (20) x79')).toBe('+442079');
  });

  it('steps through the symbols of a phone number with the * key', () => {
    const editor = newEditor();
    editor.input.kind = 'phone';
    expect(send(editor, '**44***##', { fromKeypad: true })).toBe('+44p##');
    expect(send(editor, '**')).toBe('+44p##**');
  });

  it('keeps styles with their characters through edits, and wraps by their widths', () => {
    const editor = newEditor({ wraps: true });
    send(editor, 'mm mm');
    expect(editor.lines).toHaveLength(1);
    editor.buffer.document.restyle(3, 5, () => ({ size: 32 }));
    editor.buffer.select(0);
    send(editor, 'i');
    expect(editor.buffer.document.runs()).toMatchObject([
      { end: 4, style: {} },
      { end: 6, style: { size: 32 } },
    ]);
    expect(editor.lines).toHaveLength(2);
  });

  it('never shows or describes a secret', () => {
    const editor = newEditor({ secret: true });
    send(editor, 'pin');
    expect([textsPaintedBy(editor), editor.describe()[0].text, editor.buffer.text]).toEqual([['***'], '***', 'pin']);
  });

  it('wraps, follows the cursor, and lets Up and Down pass at the ends', () => {
    const editor = newEditor({ wraps: true, allowsParagraphs: true });
    send(editor, [...'first second', Key.Enter, ...'third']);
    expect(textsPaintedBy(editor)).toEqual(['second', 'third']);
    const used = [Key.Down, Key.Up, Key.Up, Key.Up].map((key) => editor.handleKey(keyPress(key)));
    expect(used).toEqual([false, true, true, false]);
    expect(textsPaintedBy(editor)).toEqual(['first', 'second']);
    expect(editor.describe()[0].text).toBe('first second\nthird');
  });
});

describe('a field editor', () => {
  const newEditor = (...fields) => Object.assign(new FieldEditor(testLook()), { fields });
  const time = () => newEditor(new NumberField(0, 23, 2, ':'), new NumberField(0, 59, 2));

  it.each(['0930', '9:30', '09:30'])('reads the time %s', (keys) => {
    expect(send(time(), keys)).toBe('09:30');
  });

  it('brings a field into range when the cursor leaves it', () => {
    expect(send(time(), '99')).toBe('23:00');
  });

  it('takes a sign only where the range has negative numbers', () => {
    expect(send(newEditor(new NumberField(-50, 50)), '-12')).toBe('-12');
    expect(send(newEditor(new NumberField(0, 50)), '-12')).toBe('12');
  });
});
