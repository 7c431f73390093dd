import { expect, it } from 'vitest';
import { deviceNamed } from './devices.js';

it.each(['Nokia E61', '  nokia e61 ', 'E61', 'nokia-e61'])('finds a device by "%s"', (name) => {
  expect(deviceNamed(name).screen).toEqual({ width: 320, height: 240 });
});

it('lists the devices when it knows none by that name', () => {
  expect(() => deviceNamed('Nokia 3310')).toThrow(/no device "Nokia 3310".*Nokia N73, Nokia E61/);
});
