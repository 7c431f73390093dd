import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readSis } from '../formats/sis/read.js';
import { writeSis } from '../formats/sis/write.js';
import { deviceFor } from './suitable-device.js';

it.each([
  ['!', 'Nokia 7650'],
  ['E', 'Nokia 3650'],
])('gives a 1st Edition package for drive %s the %s', (drive, name) => {
  const sis = readSis(readFileSync('examples/eka1/mechanisms/mechanisms.sis'));
  const items = sis.items.map((item) => ({ ...item, target: drive + item.target.slice(1) }));
  expect(deviceFor(writeSis({ ...sis, items })).name).toBe(name);
});
