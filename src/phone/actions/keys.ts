// Keys. The phone settles after each going down and each coming up.
import type { KeyStroke } from '../../services/display/keyboard.js';
import { userActivityOf } from '../../services/user-activity.js';
import type { Driver } from '../driver.js';
import { keyNamed, typedKey } from '../keys.js';

/** A busy app gets this long with the key down: less than it takes for the key to repeat. */
export const KEY_DOWN_MS = 50;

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
};
