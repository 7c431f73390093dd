import { expect, it } from 'vitest';
import { Phone } from '../phone/phone.js';
import { displayOf } from './display/instance.js';
import { phoneProperty } from './system-properties.js';
import { callsOf } from './telephony/calls.js';
import { radioOf } from './telephony/radio.js';

async function withPhone(body) {
  const phone = new Phone();
  const { kernel } = phone.session;
  try {
    await body(phone, kernel, (category, ...keys) => keys.map((key) => phoneProperty(kernel, category, key).value));
  } finally {
    phone.close();
  }
}

it('follows the battery and the call', () =>
  withPhone((_phone, kernel, read) => {
    expect([read(0x10205041, 1, 2, 3), read(0x102029ac, 1)]).toEqual([[7, 0, 0], [1]]);
    radioOf(kernel).change({ battery: 10, charging: true });
    callsOf(kernel).ring('123');
    expect([read(0x10205041, 1, 2, 3), read(0x102029ac, 1)]).toEqual([[1, 1, 1], [3]]);
  }));

it('keeps the keys locked until the left softkey and * are pressed in a row', () =>
  withPhone(async (phone, kernel, read) => {
    displayOf(kernel).keyboard.lock(true);
    for (const key of ['*', 'LeftSoftkey', '1', '*', 'LeftSoftkey']) await phone.press(key);
    expect(read(0x10207218, 1)).toEqual([1]);
    await phone.press('*');
    expect(read(0x10207218, 1)).toEqual([0]);
  }));
