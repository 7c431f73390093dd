// A window group: an application's place in the task order, and the receiver of its keys.
import type { Rect } from '../../graphics/geometry.js';
import type { Client } from './client.js';
import { EventType } from './events.js';
import { WindowNode } from './window-node.js';
import type { Window } from './window.js';

export interface TextCursor {
  readonly window: Window;
  /** In the window's coordinates. */
  readonly rect: Rect;
  readonly isHollow: boolean;
  /** It is exclusive-ored with the screen. */
  readonly color: number;
}

export interface GroupMessage {
  readonly uid: number;
  readonly data: Uint8Array;
}

export class WindowGroup extends WindowNode {
  readonly id: number;
  /** Sent by other programs and not yet fetched. */
  readonly messages: GroupMessage[] = [];
  /** Whether a tap on one of its windows brings it to the front. */
  comesForwardOnTap = true;
  /** The group to return to when this one closes while in front. */
  ownerId = 0;
  /** The group that it is chained in front of, as an embedded application is. */
  chainParentId = 0;
  private ownName = '';
  private cursor: TextCursor | undefined;

  constructor(
    client: Client,
    handle = 0,
    private takesFocus = true,
  ) {
    super(client, client.display.root, handle);
    this.id = this.display.nextGroupId();
    this.display.layoutChanged(this);
    this.display.broadcast(EventType.WindowGroupsChanged);
  }

  get name(): string {
    return this.ownName;
  }

  set name(name: string) {
    this.ownName = name;
    this.display.broadcast(EventType.WindowGroupsChanged);
  }

  get acceptsFocus(): boolean {
    return this.takesFocus;
  }

  set acceptsFocus(accepts: boolean) {
    this.takesFocus = accepts;
    this.display.layoutChanged();
  }

  get textCursor(): TextCursor | undefined {
    return this.cursor;
  }

  /** It shows while the group has the focus, and does not blink, so that a screen does not depend on the moment. */
  set textCursor(cursor: TextCursor | undefined) {
    for (const each of [this.cursor, cursor]) each?.window.damage(each.rect);
    this.cursor = cursor;
  }

  send(message: GroupMessage): void {
    this.messages.push(message);
    this.post({ type: EventType.MessageReady, data: [this.id, message.uid, message.data.length] });
  }

  override close(): void {
    if (this.isClosed) return;
    if (this.display.focusedGroup === this) this.display.groupById(this.ownerId)?.setOrdinalPosition(0);
    super.close();
    this.display.broadcast(EventType.WindowGroupsChanged);
    this.display.broadcast(EventType.WindowGroupListChanged);
  }
}
