// The window server: the tree of groups and windows, the keyboard focus, and the screen that they make.
import { Bitmap } from '../../graphics/bitmap.js';
import { DEFAULT_FADE } from '../../graphics/color.js';
import type { Fade } from '../../graphics/color.js';
import { DisplayMode } from '../../graphics/display-mode.js';
import { FontStore } from '../../graphics/fonts/font.js';
import { rectOf } from '../../graphics/geometry.js';
import type { Size } from '../../graphics/geometry.js';
import type { VisibleText } from '../../graphics/reading.js';
import { Region } from '../../graphics/region.js';
import type { Clock } from '../../kernel/clock.js';
import { Client } from './client.js';
import { compose, textOn, widgetsIn } from './compose.js';
import { EventType } from './events.js';
import { Keyboard } from './keyboard.js';
import { changedRegion, layOut } from './layout.js';
import type { Layout, Placement } from './layout.js';
import { Pointer } from './pointer.js';
import type { WidgetDescription } from './widget-description.js';
import { WindowGroup } from './window-group.js';
import { WindowNode } from './window-node.js';
import { Window } from './window.js';

export type DisplayClock = Pick<Clock, 'now' | 'after'>;

/** The flags of TWsVisibilityChangedEvent. */
const [PARTLY_VISIBLE, NOT_VISIBLE, FULLY_VISIBLE] = [1, 2, 5];
/** Beyond this many pieces, composing their bounding box is quicker than keeping track. */
const MOST_DAMAGED_RECTS = 16;

class Root extends WindowNode {}

function visibilityOf(placement: Placement | undefined): number {
  if (!placement || placement.visible.isEmpty) return NOT_VISIBLE;
  return placement.area.subtract(placement.visible).isEmpty ? FULLY_VISIBLE : PARTLY_VISIBLE;
}

export class Display {
  readonly fonts = new FontStore();
  readonly clients = new Set<Client>();
  readonly root: WindowNode = new Root(new Client(this), undefined, 0);
  readonly keyboard: Keyboard = new Keyboard(this);
  readonly pointer: Pointer = new Pointer(this);
  /** Called after any change to which window is where. */
  readonly layoutListeners = new Set<() => void>();
  /** Changes whenever the pixels may have. */
  revision = 0;
  focusedGroup: WindowGroup | undefined;
  /** Whether a program writes straight to the frame, which `revision` cannot see. */
  isFrameShared = false;
  private layout: Layout = new Map();
  private damaged: Region;
  private frame: Bitmap | undefined;
  private fading = { fade: DEFAULT_FADE, isAllFaded: false };
  private lastGroupId = 0;

  constructor(
    public size: Size,
    readonly clock: DisplayClock,
    readonly mode: DisplayMode = DisplayMode.Color16MU,
  ) {
    this.damaged = Region.of(rectOf(size));
  }

  /** Front to back. */
  get groups(): readonly WindowGroup[] {
    return this.root.children as WindowGroup[];
  }

  /** The active, visible windows, front to back, covered or not. */
  get shownWindows(): Window[] {
    return [...this.layout.keys()];
  }

  connect(threadId?: number): Client {
    const client = new Client(this, threadId);
    this.clients.add(client);
    return client;
  }

  groupById(id: number): WindowGroup | undefined {
    return this.groups.find((group) => group.id === id);
  }

  nextGroupId(): number {
    return ++this.lastGroupId;
  }

  placementOf(window: Window): Placement | undefined {
    return this.layout.get(window);
  }

  /** The live frame: copy it to keep it. What is drawn straight on it stays until a window paints there. */
  screen(): Bitmap {
    this.frame ??= new Bitmap(this.size, this.mode);
    if (!this.damaged.isEmpty) {
      const { revision, damaged, isFrameShared } = this;
      this.isFrameShared = false;
      compose(this.frame, this.layout, damaged, this.focusedGroup?.textCursor);
      // Host windows paint while being composed, which is no further change.
      Object.assign(this, { revision, isFrameShared, damaged: Region.EMPTY });
    }
    return this.frame;
  }

  /** In reading order. */
  visibleText(): VisibleText[] {
    return textOn(this.screen());
  }

  /** What the windows that can be seen say about themselves, front to back, in the screen's coordinates. */
  widgets(): WidgetDescription[] {
    return widgetsIn(this.layout);
  }

  /** Keeps the frame in memory that a program writes to, and so keeps it up to date at all times. */
  shareFrame(storage: Uint8Array): void {
    this.frame = this.screen().movedTo(storage);
    this.isFrameShared = true;
  }

  /** Turns the screen between portrait and landscape. */
  resize(size: Size): void {
    this.size = size;
    this.frame = this.isFrameShared ? new Bitmap(size, this.mode, this.frame?.bytes) : undefined;
    this.layoutChanged();
    this.damage(Region.of(rectOf(size)));
    this.broadcast(EventType.ScreenDeviceChanged);
  }

  setFading(changes: { fade?: Fade; isAllFaded?: boolean }): void {
    this.fading = { ...this.fading, ...changes };
    this.layoutChanged();
  }

  get isAllFaded(): boolean {
    return this.fading.isAllFaded;
  }

  /** Sends an event to each group and window that has asked for its type. */
  broadcast(type: number, data?: readonly number[]): void {
    for (const node of this.root.subtree) if (node.subscriptions.has(type)) node.post({ type, data });
  }

  damage(region: Region): void {
    if (region.isEmpty) return;
    this.revision++;
    if (region.subtract(this.damaged).isEmpty && !this.isFrameShared) return;
    this.damaged = this.damaged.union(region);
    if (this.isFrameShared) this.screen();
    else if (this.damaged.rects.length > MOST_DAMAGED_RECTS) this.damaged = Region.of(this.damaged.bounds);
  }

  /** `restacked` has changed its place in the order, or how it shows. */
  layoutChanged(restacked?: WindowNode): void {
    const before = this.layout;
    // A program builds a tree of windows while its top is hidden, and nothing in it shows.
    const isInHiddenWindow = restacked?.parent instanceof Window && !before.has(restacked.parent);
    if (isInHiddenWindow && !before.has(restacked as Window)) return;
    this.layout = layOut(this.root, rectOf(this.size), this.fading.fade, this.isAllFaded);
    this.updateFocus();
    this.damage(changedRegion(before, this.layout));
    for (const node of restacked?.subtree ?? []) if (node instanceof Window) node.damage(node.bounds);
    if (restacked instanceof WindowGroup) this.broadcast(EventType.WindowGroupListChanged);
    for (const window of new Set([...before.keys(), ...this.layout.keys()])) {
      if (window.isClosed || !window.subscriptions.has(EventType.WindowVisibilityChanged)) continue;
      if (visibilityOf(before.get(window)) !== visibilityOf(this.layout.get(window))) this.reportVisibility(window);
    }
    for (const listener of this.layoutListeners) listener();
    for (const client of this.clients) client.signal();
  }

  reportVisibility(window: Window): void {
    window.post({ type: EventType.WindowVisibilityChanged, data: [visibilityOf(this.layout.get(window))] });
  }

  private updateFocus(): void {
    const [lost, gained] = [this.focusedGroup, this.groups.find((group) => group.acceptsFocus)];
    if (lost === gained) return;
    this.focusedGroup = gained;
    this.keyboard.stopRepeating();
    for (const cursor of [lost?.textCursor, gained?.textCursor]) cursor?.window.damage(cursor.rect);
    if (lost && !lost.isClosed) lost.post({ type: EventType.FocusLost });
    gained?.post({ type: EventType.FocusGained });
    this.broadcast(EventType.FocusGroupChanged);
  }
}
