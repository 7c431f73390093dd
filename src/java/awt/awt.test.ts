import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { FontStore } from '../../graphics/fonts/font.js';
import { Phone } from '../../phone/phone.js';
import { runJava } from '../run.test-support.js';

async function start(main: string) {
  const { phone } = await runJava({ tests: 'awt', main });
  let seen = phone.consoleText.length;
  const printed = () =>
    phone.consoleText
      .slice(seen, (seen = phone.consoleText.length))
      .trim()
      .split('\n');
  return { phone, printed };
}

// Recorded with: javac --release 7 -d out java/awt-tests/*.java; java -Djava.awt.headless=true -cp out Layouts
it.each(['Layouts', 'Values'])('%s prints what a desktop JVM prints', async (main) => {
  const { output } = await runJava({ tests: 'awt', main });
  expect(output).toBe(readFileSync(`java/awt-tests/${main}.txt`, 'utf8'));
});

it.each([
  ['line', '......... .#....... ..#...... ...#..... ....#.... .........'],
  ['fillPolygon', '#####.... ####..... ###...... ##....... #........ .........'],
  ['oval', '..#####.. .#.....#. #.......# .#.....#. ..#####.. .........'],
  ['arc', '....###.. ....####. ....##### ......... ......... .........'],
  ['xor', '#####.### #...##..# #..#.#..# #.#..#### ##....... #........'],
  ['clip', '......... ......... ..####... ..####... ......... .........'],
  ['flip', '......##. ......##. ....####. ....####. ......... .........'],
])('draws: %s', async (shape, rows) => {
  const { output } = await runJava({ tests: 'awt', main: 'Drawing', args: shape });
  expect(output.trim().split('\n')).toEqual(rows.split(' '));
});

it('limits the windows that are open at once', async () => {
  expect((await runJava({ tests: 'awt', main: 'Crowding', limit: '20s' })).output).toBe('1023\nroom again\n');
});

describe('the 1.1 event model', () => {
  const brief = (line: string) => line.replace(/^[\w.]+\[(\w+).* on /, '$1 ');

  it('gives a key as pressed, typed and released, and a listener may refuse or change it', async () => {
    const { phone, printed } = await start('Listening');
    await phone.type('A');
    expect(printed()).toEqual([
      "java.awt.event.KeyEvent[KEY_PRESSED,keyCode=65,keyChar='A',modifiers=Shift] on textfield0",
      "java.awt.event.KeyEvent[KEY_TYPED,keyCode=0,keyChar='A',modifiers=Shift] on textfield0",
      'java.awt.event.TextEvent[TEXT_VALUE_CHANGED] on textfield0',
      "java.awt.event.KeyEvent[KEY_RELEASED,keyCode=65,keyChar='A',modifiers=Shift] on textfield0",
    ]);
    await phone.type('1x\n');
    expect(printed()).toContain('java.awt.event.ActionEvent[ACTION_PERFORMED,cmd=Ay] on textfield0');
  });

  it('gives a click, and the focus, to a canvas, and counts a second click', async () => {
    const { phone, printed } = await start('Listening');
    await phone.tap(101, 100);
    expect(printed().map(brief)).toEqual([
      'MOUSE_ENTERED canvas0',
      'MOUSE_MOVED canvas0',
      'MOUSE_PRESSED canvas0',
      'FOCUS_LOST textfield0',
      'FOCUS_GAINED canvas0',
      'MOUSE_RELEASED canvas0',
      'MOUSE_CLICKED canvas0',
    ]);
    await phone.tap(101, 100);
    expect(printed().at(-1)).toContain('MOUSE_CLICKED,(100,59),mods=16,clickCount=2');
  });

  it("opens a pop-up menu on a long press, and fails the scenario with a listener's exception", async () => {
    const { phone } = await start('Listening');
    await phone.holdAt(100, 100, '1s');
    await phone.chooseFromMenu('Explode');
    await expect(phone.press('Up')).rejects.toThrow(/IllegalStateException: Explode\n.*Listening\.java/);
  });
});

it('passes events of the 1.0 model up to the frame', async () => {
  const { phone, printed } = await start('Handling');
  for (const name of ['Go', 'Tick', 'two', 'item one']) await phone.select(name);
  await phone.press('Tab');
  await phone.press('Right');
  await phone.press('Home');
  await phone.chooseFromMenu('Save');
  await phone.tap(30, 150);
  expect(printed().join(' / ')).toBe(
    '1001 Go / 1001 true / 1001 two / 701 0 / 1001 item one / 602 1 / 403 1000 / 605 0 / 1001 Save / 501 30,150',
  );
  await phone.closeApp();
  expect(phone.appExit?.reason).toBe(7);
});

it('paces a program that repaints as it paints, so that the phone falls idle', async () => {
  const { phone } = await start('Animating');
  await phone.wait('1s');
  const frames = Number(/Frame (\d+)/.exec(phone.screenText.join())?.[1]);
  expect(frames).toBeGreaterThan(30);
  expect(frames).toBeLessThanOrEqual(51);
});

it.each<[string, (phone: Phone) => Promise<void>, RegExp]>([
  ['a dimmed button', (phone) => phone.select('Land'), /^"Land" is dimmed/],
  [
    'a misspelt label',
    (phone) => phone.select('Nme'),
    /^No control is called "Nme".*button "Launch".*Closest: "Name:"\.$/s,
  ],
  ['a dimmed menu item', (phone) => phone.chooseFromMenu('Print'), /^The menu item "Print" is dimmed/],
  ['a missing menu item', (phone) => phone.chooseFromMenu('Save'), /"View > Controls".*"Windows > Options"/],
  ['a missing command button', (phone) => phone.pressSoftkey('OK'), /^There is no "OK" command button/],
])('explains %s', async (_, act, message) => {
  const phone = new Phone({ device: 'Nokia 9210' });
  await phone.install('examples/java-gallery/gallery.jar');
  await phone.launch('gallery');
  await expect(act(phone)).rejects.toThrow(message);
  phone.close();
});

it('keeps the thin bar of an E in text that has hard edges', () => {
  const inkedRows = (keepsThinStrokes: boolean) => {
    const { alpha, width } = new FontStore().get({ size: 12, antialiased: false, keepsThinStrokes }).glyph(0x45);
    return alpha.filter((amount, index) => amount && index % width === width >> 1).length;
  };
  expect([inkedRows(false), inkedRows(true)]).toEqual([2, 3]);
});
