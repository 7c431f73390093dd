// What a user does to whole applications: switching between them, and turning the phone.
import { InputError } from '../../formats/input-error.js';
import { type Orientation, orientationOf } from '../../services/display/orientation.js';
import { foldName } from '../../services/files/paths.js';
import { applicationsOf } from '../../services/installer/instance.js';
import { CheckFailure } from '../check-failure.js';
import type { Driver } from '../driver.js';

export const taskActions = {
  /** As the task list does. Steps about "the app" then mean this one. */
  async switchTo(driver: Driver, name: string): Promise<void> {
    const { kernel, screen } = driver;
    const { path, caption } = applicationsOf(kernel).find(name);
    const running = [...kernel.processes].find(({ identity }) => foldName(identity.path) === foldName(path));
    if (!running || !screen.bringToFront(running)) throw new CheckFailure(`"${caption}" is not open. Launch it first.`);
    driver.app = running;
    await driver.settle();
  },

  async sendToBackground(driver: Driver): Promise<void> {
    const group = driver.app && driver.screen.groupOf(driver.app);
    if (!group) throw new CheckFailure('No app with a window is open.');
    group.setOrdinalPosition(-1);
    await driver.settle();
  },

  async turn(driver: Driver, orientation: Orientation): Promise<void> {
    if (orientation !== 'portrait' && orientation !== 'landscape') {
      throw new InputError(`A phone is turned to portrait or to landscape, not to "${orientation}".`);
    }
    orientationOf(driver.kernel).hold(orientation);
    await driver.settle();
  },
};
