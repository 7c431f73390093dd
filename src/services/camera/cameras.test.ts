import { expect, it } from 'vitest';
import { hexOf } from '../../graphics/color.js';
import { Cameras } from './cameras.js';

const VGA = { width: 640, height: 480 };

it('has one client at a time, and lets only a more important one take over', () => {
  const cameras = new Cameras([VGA, VGA]);
  const [first, equal, higher] = [cameras.connect(0), cameras.connect(1), cameras.connect(0, 10)];
  const losers = [];
  first.lossListeners.add(() => losers.push(first));
  expect([first, first, equal, higher].map((client) => client.reserve())).toEqual([0, 0, -21, 0]);
  expect(losers).toEqual([first]);
  cameras.disconnect(higher);
  expect(equal.reserve()).toBe(0);
});

it.each([
  ['as it is', VGA, {}, undefined, false, ['#ffffff', '#000000']],
  ['mirrored', VGA, {}, undefined, true, ['#000000', '#ffffff']],
  ['zoomed twice', VGA, { zoom: 10 }, undefined, false, ['#00ffff', '#ff0000']],
  ['cut to a square', { width: 480, height: 480 }, {}, undefined, false, ['#ffff00', '#0000ff']],
  ['clipped', VGA, {}, { left: 80, top: 0, right: 240, bottom: 10 }, false, ['#ffff00', '#00ffff']],
  ['darker', VGA, { brightness: -50 }, undefined, false, ['#bfbfbf', '#000000']],
  ['without contrast', VGA, { contrast: -100 }, undefined, false, ['#808080', '#808080']],
])('shows the test card %s', (_name, size, settings, part, isMirrored, corners) => {
  const client = new Cameras([VGA]).connect(0);
  client.settings = { ...client.settings, ...settings };
  const picture = client.view(size, part, isMirrored);
  expect([0, picture.width - 1].map((x) => hexOf(picture.colorAt(x, 0)))).toEqual(corners);
});
