import { expect, it } from 'vitest';
import { TextConsole } from './console.js';
import { testLook, textsPaintedBy } from './look.test-support.js';

const newConsole = () => new TextConsole(testLook(), 'Test');

it('wraps a long line on screen but keeps it whole in its text', () => {
  const console = newConsole();
  const line = 'x'.repeat(console.size.width);
  console.write(`${line}end\nnext`);
  expect(textsPaintedBy(console)).toEqual(['Test', line, 'end', 'next']);
  expect(console.text).toBe(`${line}end\nnext`);
});

it('obeys carriage return, backspace, tab and the cursor', () => {
  const console = newConsole();
  console.write('10%\r20\na\bb\tc');
  console.cursor = { x: 2, y: 3 };
  console.write('here');
  expect(console.text).toBe('20%\nb       c\n\n  here');
});

it('keeps what has scrolled off or been cleared', () => {
  const console = newConsole();
  for (let line = 0; line < 100; line++) console.write(`line ${line}\n`);
  expect(textsPaintedBy(console).slice(1)).toHaveLength(console.size.height - 1);
  expect(textsPaintedBy(console).at(-1)).toBe('line 99');
  console.write('\ffresh');
  expect(console.describe()[0].text).toBe('fresh');
  expect(console.text).toMatch(/^line 0\n.*line 99\n+fresh$/s);
});
