// What groups and windows share: a place in the tree, ordered among siblings by priority and then by position.
import type { Fade } from '../../graphics/color.js';
import type { Client } from './client.js';
import type { Display } from './display.js';
import type { WindowEvent } from './events.js';

export abstract class WindowNode {
  readonly display: Display;
  /** Front to back. */
  readonly children: WindowNode[] = [];
  /** The event types, of those sent only on request, that it has asked for. */
  readonly subscriptions = new Set<number>();
  priority = 0;
  fadeCount = 0;
  /** How it fades, if not in the screen's usual way. */
  fade: Fade | undefined;
  isNonFading = false;

  /** `handle` is what events call it. It starts in front of the siblings of its priority. */
  constructor(
    readonly client: Client,
    public parent: WindowNode | undefined,
    public handle: number,
  ) {
    this.display = client.display;
    client.nodes.add(this);
    this.insert(0);
  }

  get isClosed(): boolean {
    return !this.client.nodes.has(this);
  }

  /** Front to back, itself included. */
  get siblings(): WindowNode[] {
    return this.parent?.children ?? [];
  }

  /** Among the siblings of the same priority; 0 is in front. */
  get ordinalPosition(): number {
    return this.siblings.filter((node) => node.priority === this.priority).indexOf(this);
  }

  /** Itself and everything under it. */
  get subtree(): WindowNode[] {
    return [this, ...this.children.flatMap((child) => child.subtree)];
  }

  /** A negative or too large position is the back of that priority. */
  setOrdinalPosition(position: number, priority: number = this.priority): void {
    this.detach();
    this.priority = priority;
    this.insert(position);
    this.display.layoutChanged(this);
  }

  moveUnder(parent: WindowNode): void {
    this.detach();
    this.parent = parent;
    this.setOrdinalPosition(0);
  }

  setFaded(isFaded: boolean, includeChildren = true, fade?: Fade): void {
    for (const node of includeChildren ? this.subtree : [this]) {
      node.fadeCount = Math.max(0, node.fadeCount + (isFaded ? 1 : -1));
      node.fade = fade;
    }
    this.display.layoutChanged();
  }

  setNonFading(isNonFading: boolean): void {
    for (const node of this.subtree) node.isNonFading = isNonFading;
    this.display.layoutChanged();
  }

  post(event: Omit<WindowEvent, 'handle'>): void {
    this.client.post({ ...event, handle: this.handle }, this);
  }

  /** Its children stay open but no longer show. Closing twice is harmless. */
  close(): void {
    if (!this.client.nodes.delete(this)) return;
    this.detach();
    this.parent = undefined;
    this.client.discardEvents((_event, target) => target === this);
    this.display.layoutChanged();
  }

  private insert(position: number): void {
    const { siblings } = this;
    const first = siblings.filter((node) => node.priority > this.priority).length;
    const peers = siblings.filter((node) => node.priority === this.priority).length;
    siblings.splice(first + (position < 0 ? peers : Math.min(position, peers)), 0, this);
  }

  private detach(): void {
    const index = this.siblings.indexOf(this);
    if (index >= 0) this.siblings.splice(index, 1);
  }
}
