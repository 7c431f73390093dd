// Keys and touches. The phone settles after each going down and each coming up.
import { InputError } from '../../formats/input-error.js';
import type { KeyStroke } from '../../services/display/keyboard.js';
import { userActivityOf } from '../../services/user-activity.js';
import { DEVICES } from '../devices.js';
import type { Driver } from '../driver.js';
import { keyNamed, typedKey } from '../keys.js';

/** A busy app gets this long with the key down: less than it takes for the key to repeat. */
const KEY_DOWN_MS = 50;

async function strike(driver: Driver, key: KeyStroke, heldMs?: number): Promise<void> {
  const { keyboard } = driver.screen.display;
  driver.throwNewFailure();
  userActivityOf(driver.kernel).reset();
  keyboard.down(key);
  try {
    // However long the app takes over the key, the finger does not stay on it.
    if (heldMs === undefined) await driver.runBriefly(KEY_DOWN_MS);
    else await driver.pass(heldMs);
  } finally {
    keyboard.up(key);
  }
  await driver.settle();
}

export const keyActions = {
  async press(driver: Driver, name: string, times = 1): Promise<void> {
    const key = keyNamed(name);
    for (let count = 0; count < times; count++) await strike(driver, key);
  },

  hold(driver: Driver, name: string, milliseconds: number): Promise<void> {
    return strike(driver, keyNamed(name), milliseconds);
  },

  async type(driver: Driver, text: string): Promise<void> {
    for (let index = 0; index < text.length; index++) await strike(driver, typedKey(text.charCodeAt(index)));
  },

  async tap(driver: Driver, x: number, y: number): Promise<void> {
    const { pointer, size } = driver.screen.display;
    const { name, touch } = driver.kernel.hardware;
    if (!touch) {
      const others = DEVICES.filter((device) => device.touch).map((device) => device.name);
      throw new InputError(`The ${name} has no touch screen. The ${others.join(' or ')} has.`);
    }
    if (!(x >= 0 && x < size.width && y >= 0 && y < size.height)) {
      throw new InputError(`${x}, ${y} is outside the ${size.width}x${size.height} screen.`);
    }
    const point = { x: Math.floor(x), y: Math.floor(y) };
    userActivityOf(driver.kernel).reset();
    pointer.down(point);
    await driver.runBriefly(KEY_DOWN_MS);
    pointer.up(point);
    await driver.settle();
  },
};
