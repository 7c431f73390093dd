// Steps for features/compat/jdk-demos.feature.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { Given, Then } from '@cucumber/cucumber';
import type { PhoneWorld } from 'epocuke/steps';
import { writeJar } from '../../src/formats/java/jar.js';
import { DEMOS_FOLDER, demosProblem } from './corpus-files.js';
import { SLOW } from './project.js';

const BLACK = '#000000';

/** Installs the folder as a JAR, every file as it is, and launches that. */
async function start({ phone }: PhoneWorld, folder: string, command: string): Promise<'skipped' | undefined> {
  if (demosProblem()) return 'skipped';
  const root = join(DEMOS_FOLDER, folder);
  const paths = readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
  const jar = writeJar(new Map(paths.map((path) => [relative(root, path).replaceAll('\\', '/'), readFileSync(path)])));
  await phone.session.perform('installJar', 'demo.jar', jar, Buffer.from(`-cp demo.jar ${command}`), {});
  await phone.launch('demo');
  return undefined;
}

Given('the JDK demo page {string} is open', SLOW, function (this: PhoneWorld, page: string) {
  return start(this, dirname(page), `sun.applet.AppletViewer ${basename(page)}`);
});

Given('the JDK demo {string} is run as {string}', SLOW, function (this: PhoneWorld, folder: string, command: string) {
  return start(this, folder, command);
});

function colorsIn({ phone }: PhoneWorld, left: number, top: number, width: number, height: number): Set<string> {
  const at = (index: number): string => phone.colorAt(left + (index % width), top + Math.floor(index / width));
  return new Set(Array.from({ length: width * height }, (_, index) => at(index)));
}

Then(
  'the area {int}x{int} at {int}, {int} has at least {int} colours',
  function (this: PhoneWorld, width: number, height: number, left: number, top: number, least: number) {
    const colors = colorsIn(this, left, top, width, height);
    assert.ok(colors.size >= least, `It has ${[...colors].join(', ')}.`);
  },
);

/** The player's crosses are the marks that look like the first that was made. */
Then('the board is {string}', function (this: PhoneWorld, wanted: string) {
  const cells = Array.from({ length: 9 }, (_, cell) => [(cell % 3) * 40 + 2, Math.floor(cell / 3) * 40 + 2]);
  const looks = cells.map(([left, top]) => [...colorsIn(this, left, top, 37, 37)]);
  const cross = looks[wanted.replaceAll('/', '').indexOf('X')]?.join();
  const marks = looks.map((colors) => (colors.length === 1 ? '.' : colors.join() === cross ? 'X' : 'O'));
  assert.equal(marks.join('').replace(/(...)(?!$)/g, '$1/'), wanted);
});

Then(/^the 50 bars at (\d+) are (in|out of) order$/, function (this: PhoneWorld, left: string, order: string) {
  const lengthAt = (y: number): number => {
    let length = 0;
    while (length < 100 && this.phone.colorAt(Number(left) + length, y) === BLACK) length++;
    return length;
  };
  const lengths = Array.from({ length: 50 }, (_, bar) => lengthAt(2 * bar + 1)).filter((length) => length > 0);
  // A red and a blue marker may each hide one.
  assert.ok(new Set(lengths).size >= 48, `Their lengths are ${lengths.join(' ')}.`);
  const isSorted = lengths.every((length, bar) => bar === 0 || lengths[bar - 1] < length);
  assert.equal(isSorted, order === 'in', `Their lengths are ${lengths.join(' ')}.`);
});

Then('the button {string} is at {int}, {int}', function (this: PhoneWorld, text: string, left: number, top: number) {
  const controls = this.phone.session.driver.screen.panelControls ?? [];
  const { rect } = controls.find((control) => control.kind === 'button' && control.text === text) ?? {};
  assert.deepEqual([rect?.left, rect?.top], [left, top]);
});
