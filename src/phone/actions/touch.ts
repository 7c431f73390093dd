// Taps and drags on a touch screen, or with a communicator's virtual cursor.
import { InputError } from '../../formats/input-error.js';
import type { Point } from '../../graphics/geometry.js';
import { userActivityOf } from '../../services/user-activity.js';
import { DEVICES } from '../devices.js';
import type { Driver } from '../driver.js';
import { KEY_DOWN_MS } from './keys.js';

/** A drag is this many moves, this far apart in phone time. */
const DRAG_MOVES = 10;
const DRAG_MOVE_MS = 20;

function touchable({ kernel, screen }: Driver, x: number, y: number): Point {
  const { name, touch, isCommunicator } = kernel.hardware;
  const { width, height } = screen.display.size;
  if (!touch && !isCommunicator) {
    const others = DEVICES.filter((device) => device.touch).map((device) => device.name);
    throw new InputError(`The ${name} has no touch screen. The ${others.join(' or ')} has.`);
  }
  if (!(x >= 0 && x < width && y >= 0 && y < height)) {
    throw new InputError(`${x}, ${y} is outside the ${width}x${height} screen.`);
  }
  return { x: Math.floor(x), y: Math.floor(y) };
}

async function touch(driver: Driver, point: Point, whileDown: () => Promise<unknown>): Promise<void> {
  const { pointer } = driver.screen.display;
  driver.throwNewFailure();
  userActivityOf(driver.kernel).reset();
  pointer.down(point);
  try {
    await whileDown();
  } finally {
    pointer.up(pointer.position);
  }
  await driver.settle();
}

export const touchActions = {
  async tap(driver: Driver, x: number, y: number): Promise<void> {
    return touch(driver, touchable(driver, x, y), () => driver.runBriefly(KEY_DOWN_MS));
  },

  async pointAt(driver: Driver, x: number, y: number): Promise<void> {
    const { name, isCommunicator } = driver.kernel.hardware;
    if (!isCommunicator) throw new InputError(`The ${name} has no virtual cursor.`);
    const point = touchable(driver, x, y);
    driver.throwNewFailure();
    userActivityOf(driver.kernel).reset();
    driver.screen.display.pointer.move(point);
    await driver.settle();
  },

  async holdAt(driver: Driver, x: number, y: number, milliseconds: number): Promise<void> {
    return touch(driver, touchable(driver, x, y), () => driver.pass(milliseconds));
  },

  async drag(driver: Driver, start: Point, end: Point): Promise<void> {
    const [from, to] = [touchable(driver, start.x, start.y), touchable(driver, end.x, end.y)];
    return touch(driver, from, async () => {
      for (let move = 1; move <= DRAG_MOVES; move++) {
        await driver.pass(DRAG_MOVE_MS);
        const along = (first: number, last: number): number => first + Math.round(((last - first) * move) / DRAG_MOVES);
        driver.screen.display.pointer.move({ x: along(from.x, to.x), y: along(from.y, to.y) });
      }
      await driver.runBriefly(KEY_DOWN_MS);
    });
  },
};
