// The part of the screen that the application's panes leave free.
import type { Task } from '../../abi/index.js';
import type { Rect } from '../../graphics/geometry.js';
import type { Control } from '../cone/control.js';
import { currentLook } from '../cone/widget-control.js';
import { furnitureOf } from './application/app-ui-factory.js';

/** A dialog or setting page has softkeys of its own, so it leaves room for them even in a full-screen application. */
export function* mainPaneOf({ guest }: Control): Task<Rect> {
  const client = yield* furnitureOf(guest).clientRect();
  return { ...client, bottom: Math.min(client.bottom, currentLook(guest).mainPane.bottom) };
}
