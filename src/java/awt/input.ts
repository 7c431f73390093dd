// What the host reports to the class epocuke.awt.Input.
import type { JavaObject } from '../api.js';

/** Java knows each by its index. */
export const INPUT_KINDS = [
  'keyDown',
  'keyUp',
  'pointerDown',
  'pointerUp',
  'pointerMove',
  'expose',
  'menuKey',
  'menuChoice',
  'commandButton',
  'tick',
  'close',
] as const;

export interface Input {
  readonly kind: (typeof INPUT_KINDS)[number];
  /** A key's code, character and modifiers; a point on the screen; or an index. */
  readonly values?: readonly number[];
  readonly peer?: JavaObject;
}
