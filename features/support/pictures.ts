// Steps for features/compat/ about pictures that are no longer on the screen, or never were.
import assert from 'node:assert/strict';
import { Given, Then } from '@cucumber/cucumber';
import type { PhoneWorld } from 'epocuke/steps';
import type { Bitmap } from '../../src/graphics/bitmap.js';
import { hexOf } from '../../src/graphics/color.js';
import { decodeImage } from '../../src/graphics/images/decode.js';
import { imageFormatOf } from '../../src/graphics/images/formats.js';
import type { Window } from '../../src/services/display/window.js';

const windowsSeen = new WeakMap<PhoneWorld, Set<Window>>();

function countOf(color: string, bitmap: Bitmap): number {
  let count = 0;
  for (let y = 0; y < bitmap.height; y++) {
    for (let x = 0; x < bitmap.width; x++) if (hexOf(bitmap.colorAt(x, y)) === color) count++;
  }
  return count;
}

function pictureAt({ phone }: PhoneWorld, path: string): Bitmap {
  return decodeImage(phone.files.read(path))[0].bitmap;
}

Given('windows are remembered after they close', function (this: PhoneWorld) {
  const { display } = this.phone.session.driver.screen;
  const seen = new Set<Window>();
  windowsSeen.set(this, seen);
  display.layoutListeners.add(() => display.shownWindows.forEach((window) => window.paint ?? seen.add(window)));
});

Then('the app drew at least {int} pixels of {string}', function (this: PhoneWorld, least: number, color: string) {
  const counts = [...windowsSeen.get(this)!].map((window) => countOf(color, window.contents().bitmap));
  assert.ok(Math.max(0, ...counts) >= least, `Its windows have ${counts.join(' and ')}.`);
});

Then(
  'the file {string} is a {int}x{int} {word} picture',
  function (this: PhoneWorld, path: string, width: number, height: number, format: string) {
    const picture = pictureAt(this, path);
    assert.deepEqual(
      [picture.width, picture.height, imageFormatOf(this.phone.files.read(path))],
      [width, height, format.toLowerCase()],
    );
  },
);

Then(
  'the picture {string} has at least {int} pixels of {string}',
  function (this: PhoneWorld, path: string, least: number, color: string) {
    const count = countOf(color, pictureAt(this, path));
    assert.ok(count >= least, `It has ${count}.`);
  },
);
