import { expect, it } from 'vitest';
import { TextEditor } from '../editors/text-editor.js';
import { Key } from '../keys.js';
import { SCREENS, testLook, textsPaintedBy } from '../look.test-support.js';
import { Heading, Message, ProgressBar } from './parts.js';
import { Popup } from './popup.js';
import { QueryBody } from './query-body.js';

const LONG = 'All work and no play. '.repeat(40);

it('puts a short note on the softkeys, three lines high', () => {
  const note = Popup.note(testLook(), 'error', 'Not found');
  expect(note.describe()).toMatchObject([
    { kind: 'note', variant: 'error', text: 'Not found', rect: { left: 0, top: 201, right: 240, bottom: 293 } },
  ]);
});

it('scrolls a message by pages, and no further than its end', () => {
  const look = testLook();
  const message = Object.assign(new Message(look), { text: [...'abcdefghij'].join('\n') });
  const popup = new Popup(look, 'query', [Object.assign(new Heading(look), { text: 'About' }), message]);
  expect(textsPaintedBy(popup).join('')).toBe('Aboutabcdefg');
  message.handleKey(Key.Down);
  expect(textsPaintedBy(popup).join('')).toBe('Aboutdefghij');
  expect(popup.describe()).toMatchObject([{ heading: 'About', text: message.text, children: [] }]);
});

it.each(SCREENS)('keeps overlong queries below the title on a $width x $height screen', (screen) => {
  const look = testLook(screen);
  const bodies = [0, 1].map(() => {
    const body = new QueryBody(look);
    body.prompt.text = LONG;
    body.editor = Object.assign(new TextEditor(look), { framed: true, wraps: true, maxLines: 5 });
    body.editor.buffer.text = LONG;
    return body;
  });
  const { rect } = new Popup(look, 'query', bodies);
  expect(rect.top).toBeGreaterThanOrEqual(look.mainPane.top - look.navigationHeight);
  for (const { prompt, editor } of bodies) expect(prompt.rect.bottom).toBeLessThanOrEqual(editor.rect.top);
});

it('describes progress as a percentage', () => {
  const bar = Object.assign(new ProgressBar(testLook()), { value: 3, finalValue: 8 });
  expect(bar.describe()[0].text).toBe('37%');
});
