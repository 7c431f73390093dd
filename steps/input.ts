// Steps that press keys and touch the screen.
import { stepGroup, when } from './definition.js';

export const inputSteps = stepGroup('Keys and touch', [
  when(
    'I press {string}',
    {
      summary:
        'Presses and releases a key: Up, Down, Left, Right, Select, LeftSoftkey, RightSoftkey, Clear, Call, End, Menu, ' +
        'Edit, Enter, Space, Tab, Escape, `0` to `9`, `*`, `#` or a letter. A communicator also has Command1 to ' +
        'Command4, Backspace, Delete, Home, LineEnd, PageUp and PageDown. `Ctrl+` or `Shift+` may come first.',
      examples: ['I press "Down"', 'I press "Ctrl+N"'],
    },
    ({ phone }, key: string) => phone.press(key),
  ),
  when(
    'I press {string} {int} time(s)',
    { summary: 'The same, repeated.', examples: ['I press "Down" 3 times'] },
    ({ phone }, key: string, times: number) => phone.press(key, times),
  ),
  when(
    'I hold {string} for {phoneTime}',
    { summary: 'Keeps a key down while phone time passes.', examples: ['I hold "Left" for 2 seconds'] },
    ({ phone }, key: string, duration: string) => phone.hold(key, duration),
  ),
  when(
    'I press the {string} softkey',
    { summary: 'Presses the softkey that has this label.', examples: ['I press the "OK" softkey'] },
    ({ phone }, label: string) => phone.pressSoftkey(label),
  ),
  when(
    'I press the {string} command button',
    { summary: 'The same, in the words of a communicator.', examples: ['I press the "Close" command button'] },
    ({ phone }, label: string) => phone.pressSoftkey(label),
  ),
  when(
    'I type {string}',
    { summary: 'Enters each character as it is, with no multi-tap.', examples: ['I type "Ada"'] },
    ({ phone }, text: string) => phone.type(text),
  ),
  when(
    'I choose {string} from the menu',
    {
      summary: 'Opens the Options menu if it is shut, and chooses an item. `>` leads into a submenu.',
      examples: ['I choose "Add contact" from the menu', 'I choose "Edit > Copy" from the menu'],
    },
    ({ phone }, path: string) => phone.chooseFromMenu(path),
  ),
  when(
    'I select {string}',
    {
      summary: 'Moves to an item of the focused list, grid or menu with the arrow keys, then presses Select.',
      examples: ['I select "Ada Lovelace"'],
    },
    ({ phone }, text: string) => phone.select(text),
  ),
  when(
    'I highlight {string}',
    { summary: 'Moves to an item, and presses nothing more.', examples: ['I highlight "Ada Lovelace"'] },
    ({ phone }, text: string) => phone.highlight(text),
  ),
  when(
    'I tap at {int}, {int}',
    {
      summary: 'Taps a touch screen, or clicks a virtual cursor, so many pixels from its left and top.',
      examples: ['I tap at 120, 200'],
    },
    ({ phone }, x: number, y: number) => phone.tap(x, y),
  ),
  when(
    'I point at {int}, {int}',
    { summary: "Moves a communicator's virtual cursor, without clicking.", examples: ['I point at 120, 100'] },
    ({ phone }, x: number, y: number) => phone.pointAt(x, y),
  ),
  when(
    'I hold the screen at {int}, {int} for {phoneTime}',
    {
      summary: 'Keeps a finger there while phone time passes.',
      examples: ['I hold the screen at 120, 200 for 1 second'],
    },
    ({ phone }, x: number, y: number, duration: string) => phone.holdAt(x, y, duration),
  ),
  when(
    'I drag from {int}, {int} to {int}, {int}',
    {
      summary: 'Draws a finger along a straight line, in ten moves over a fifth of a second.',
      examples: ['I drag from 180, 500 to 180, 100'],
    },
    ({ phone }, x: number, y: number, toX: number, toY: number) => phone.drag({ x, y }, { x: toX, y: toY }),
  ),
]);
