// Everything that can be done to a phone. The names and arguments are stored in traces: add to them, never change them.
import type { Driver } from '../driver.js';
import { albumActions } from './album.js';
import { bluetoothActions } from './bluetooth.js';
import { calendarActions } from './calendar.js';
import { cameraActions } from './camera.js';
import { contactActions } from './contacts.js';
import { fileActions } from './files.js';
import { keyActions } from './keys.js';
import { linkActions } from './links.js';
import { logActions } from './log.js';
import { navigationActions } from './navigation.js';
import { programActions } from './programs.js';
import { settingActions } from './settings.js';
import { systemActions } from './system.js';
import { taskActions } from './tasks.js';
import { telephonyActions } from './telephony.js';
import { timeActions } from './time.js';
import { touchActions } from './touch.js';

export const ACTIONS = {
  ...albumActions,
  ...bluetoothActions,
  ...calendarActions,
  ...cameraActions,
  ...contactActions,
  ...fileActions,
  ...keyActions,
  ...linkActions,
  ...logActions,
  ...navigationActions,
  ...programActions,
  ...settingActions,
  ...systemActions,
  ...taskActions,
  ...telephonyActions,
  ...timeActions,
  ...touchActions,
} satisfies Record<string, (driver: Driver, ...values: never[]) => unknown>;

export type ActionName = keyof typeof ACTIONS;
export type ArgumentsOf<Name extends ActionName> =
  Parameters<(typeof ACTIONS)[Name]> extends [unknown?, ...infer Values] ? Values : never;
export type ResultOf<Name extends ActionName> = Awaited<ReturnType<(typeof ACTIONS)[Name]>>;

/** An action's name, then its arguments. */
export type Input = readonly [ActionName, ...unknown[]];

export function isInput(value: unknown): value is Input {
  return Array.isArray(value) && Object.hasOwn(ACTIONS, value[0]);
}
