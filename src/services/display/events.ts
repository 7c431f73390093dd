// The events that the window server queues for its clients.
import type { Point } from '../../graphics/geometry.js';

/** The values are those of TEventCode. Programs may also send each other types of their own. */
export const EventType = {
  Null: 0,
  Key: 1,
  KeyUp: 2,
  KeyDown: 3,
  ModifiersChanged: 4,
  Pointer: 5,
  PointerEnter: 6,
  PointerExit: 7,
  FocusLost: 10,
  FocusGained: 11,
  WindowGroupsChanged: 14,
  MessageReady: 16,
  ScreenDeviceChanged: 20,
  FocusGroupChanged: 21,
  WindowGroupListChanged: 24,
  WindowVisibilityChanged: 25,
  User: 1000,
} as const;

/** The values are those of TPointerEvent::TType. */
export const PointerAction = { Down: 0, Up: 1, Drag: 6, Move: 7, Repeat: 8 } as const;

export interface KeyEvent {
  readonly code: number;
  readonly scanCode: number;
  readonly modifiers: number;
  readonly repeats: number;
}

export interface PointerEvent {
  readonly action: number;
  readonly modifiers: number;
  /** In the window that gets the event. */
  readonly position: Point;
  readonly parentPosition: Point;
}

export interface WindowEvent {
  readonly type: number;
  /** What the client calls the group or window that the event is for. */
  readonly handle: number;
  readonly key?: KeyEvent;
  readonly pointer?: PointerEvent;
  /** The payload of any other type, as words. */
  readonly data?: readonly number[];
}

export interface QueuedEvent extends WindowEvent {
  readonly time: bigint;
}
