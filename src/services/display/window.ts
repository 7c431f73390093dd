// A window: a rectangle of its parent that keeps what was drawn on it, by a program or by a host `paint` function.
import { Bitmap } from '../../graphics/bitmap.js';
import { TRANSPARENT, WHITE } from '../../graphics/color.js';
import type { Color } from '../../graphics/color.js';
import {
  areaOf,
  EMPTY_RECT,
  intersection,
  isEmpty,
  moved,
  ORIGIN,
  rectOf,
  sameRect,
  sizeOf,
  topLeftOf,
} from '../../graphics/geometry.js';
import type { Point, Rect, Size } from '../../graphics/geometry.js';
import { Painter } from '../../graphics/painter.js';
import { DrawMode } from '../../graphics/raster.js';
import { Region } from '../../graphics/region.js';
import type { PointerEvent } from './events.js';
import type { WidgetDescription } from './widget-description.js';
import { WindowGroup } from './window-group.js';
import { WindowNode } from './window-node.js';

/** The bits of TPointerFilter. A set bit keeps those events from the window. */
export const PointerFilter = { EnterExit: 1, Move: 2, Drag: 4 } as const;

/** A window of more screens than this keeps only the part that is on the screen. */
const MOST_SCREENS_KEPT = 4;

export interface WindowOptions {
  readonly handle?: number;
  /** In its parent's coordinates; by default all of the parent. */
  readonly rect?: Rect;
  /** Makes it a host window: called when the screen is next looked at, clipped to what is invalid. */
  readonly paint?: (painter: Painter, window: Window) => void;
  /** Whether what is behind shows through where its pixels are not opaque. It then starts out clear. */
  readonly translucent?: boolean;
  readonly fadesBehind?: boolean;
  /** Such a window is never asked to redraw. */
  readonly isBackedUp?: boolean;
}

export class Window extends WindowNode {
  /** Asked, when a step wants to know, what the window shows. */
  readonly describers = new Set<() => WidgetDescription | WidgetDescription[] | undefined>();
  /** Whether its describers speak for its children too, and so are asked though those cover it. */
  describesChildren = false;
  readonly paint: WindowOptions['paint'];
  /** What a redraw starts from. With none, a redraw leaves the old pixels. */
  background: Color | undefined;
  /** Takes its pointer events in place of the client's queue. */
  onPointer: ((event: PointerEvent) => void) | undefined;
  /** Told whenever a part of it becomes invalid. */
  onInvalidate: (() => void) | undefined;
  pointerFilter: number = PointerFilter.EnterExit | PointerFilter.Move | PointerFilter.Drag;
  /** Whether touches go through it to what is behind. */
  ignoresPointer = false;
  /** Whether it keeps getting a drag that began in it after that has left it. */
  grabsPointer = false;
  /** Whether it takes the taps on windows behind it: those of its own group, or of all. */
  capturesPointer: 'none' | 'group' | 'all' = 'none';
  /** In its own coordinates. */
  invalid = Region.EMPTY;
  private state: {
    rect: Rect;
    isActive: boolean;
    isVisible: boolean;
    isTranslucent: boolean;
    fadesBehind: boolean;
    /** The alpha of a translucent window as a whole. */
    opacity?: number;
    shape?: Region;
  };
  private backing: { readonly bitmap: Bitmap; readonly area: Rect } | undefined;
  private redrawing: Region | undefined;
  private isRedrawOffered = false;
  private readonly isBackedUp: boolean;

  /** It does not show until it is activated. */
  constructor(parent: WindowNode, options: WindowOptions = {}) {
    super(parent.client, parent, options.handle ?? 0);
    const { translucent = false, fadesBehind = false } = options;
    const rect = options.rect ?? rectOf(parent instanceof Window ? parent.size : this.display.size);
    this.state = { rect, isActive: false, isVisible: true, isTranslucent: translucent, fadesBehind };
    this.paint = options.paint;
    this.isBackedUp = options.isBackedUp ?? false;
    this.background = translucent ? TRANSPARENT : WHITE;
  }

  /** Where it is and how it shows. Change it with `update`. */
  get layout(): Readonly<Window['state']> {
    return this.state;
  }

  /** In its parent's coordinates. */
  get rect(): Rect {
    return this.state.rect;
  }

  get size(): Size {
    return sizeOf(this.rect);
  }

  get bounds(): Rect {
    return rectOf(this.size);
  }

  get screenRect(): Rect {
    const { x, y } = this.parent instanceof Window ? topLeftOf(this.parent.screenRect) : ORIGIN;
    return moved(this.rect, x, y);
  }

  get group(): WindowGroup | undefined {
    const { parent } = this;
    return parent instanceof Window ? parent.group : parent instanceof WindowGroup ? parent : undefined;
  }

  /** The part of the screen where it can be seen. */
  get visibleRegion(): Region {
    return this.display.placementOf(this)?.visible ?? Region.EMPTY;
  }

  get isDescribed(): boolean {
    const windows = this.describesChildren ? (this.subtree as Window[]) : [this];
    return windows.some(({ visibleRegion }) => !visibleRegion.isEmpty);
  }

  get needsRedraw(): boolean {
    if (this.paint || this.isBackedUp || this.isRedrawOffered || this.invalid.isEmpty) return false;
    const { left, top } = this.screenRect;
    return this.visibleRegion.intersects(this.invalid.moved(left, top));
  }

  activate(): void {
    this.invalid = Region.of(this.bounds);
    this.update({ isActive: true });
  }

  setVisible(isVisible: boolean): void {
    this.update({ isVisible });
  }

  setRect(rect: Rect): void {
    if (sameRect(rect, this.rect)) return;
    const isResized = !sameRect(rectOf(sizeOf(rect)), this.bounds);
    this.update({ rect });
    if (isResized || !sameRect(this.keptArea(), this.bounds)) this.invalidate();
  }

  update(changes: Partial<Window['state']>): void {
    this.state = { ...this.state, ...changes };
    this.display.layoutChanged(this);
  }

  invalidate(rect: Rect = this.bounds): void {
    const area = intersection(rect, this.bounds);
    if (isEmpty(area)) return;
    this.invalid = this.invalid.intersect(this.bounds).union(area);
    this.isRedrawOffered = false;
    if (this.paint) this.damage(area);
    else this.client.signal();
    this.onInvalidate?.();
  }

  takeRedrawRect(): Rect {
    this.isRedrawOffered = true;
    return this.invalid.intersect(this.keptArea()).bounds;
  }

  /** Until `endRedraw`, drawing reaches only the invalid part of `rect`, which is cleared and becomes valid. */
  beginRedraw(rect: Rect = this.bounds): void {
    const region = this.invalid.intersect(rect);
    this.invalid = this.invalid.subtract(rect);
    this.isRedrawOffered = false;
    this.redrawing = region;
    const { background } = this;
    if (background === undefined) return;
    this.draw((painter) => {
      painter.raster.mode = DrawMode.WriteAlpha;
      painter.fillRect(region.bounds, background);
    });
  }

  endRedraw(): void {
    this.redrawing = undefined;
    this.client.signal();
  }

  /** A box around what is being redrawn. */
  get redrawRect(): Rect | undefined {
    return this.redrawing?.bounds;
  }

  get isRedrawing(): boolean {
    return this.redrawing !== undefined;
  }

  /** Lends `draw` a painter in the window's coordinates. */
  draw<Result>(draw: (painter: Painter) => Result): Result {
    const { bitmap, area } = this.contents();
    const painter = new Painter(bitmap);
    painter.origin = { x: -area.left, y: -area.top };
    if (this.redrawing) painter.raster.clip = this.redrawing.moved(-area.left, -area.top);
    const result = draw(painter);
    this.damage(moved(painter.raster.touched, area.left, area.top));
    return result;
  }

  /** Moves the pixels of `rect` within `clip`; what they leave behind is invalid. */
  scroll(clip: Rect, offset: Point, rect: Rect): void {
    const arriving = intersection(moved(intersection(rect, this.bounds), offset.x, offset.y), clip);
    this.draw((painter) => painter.clippedTo(clip, () => painter.copyRect(rect, offset)));
    const stale = this.invalid.moved(offset.x, offset.y).intersect(arriving);
    for (const part of Region.of(intersection(rect, clip)).subtract(arriving).union(stale).rects) this.invalidate(part);
  }

  /** Says that the screen must be composed again where this part of the window is. */
  damage(rect: Rect): void {
    if (this.visibleRegion.isEmpty) return;
    const { left, top } = this.screenRect;
    this.display.damage(this.visibleRegion.intersect(moved(rect, left, top)));
  }

  /** What has been drawn, and which part of the window that is. A host window is brought up to date first. */
  contents(): { readonly bitmap: Bitmap; readonly area: Rect } {
    const area = this.keptArea();
    if (!this.backing || !sameRect(this.backing.area, area)) this.backing = this.newBacking(area);
    if (this.paint && !this.isRedrawing && !this.invalid.isEmpty) {
      this.beginRedraw();
      try {
        this.draw((painter) => this.paint?.(painter, this));
      } finally {
        this.endRedraw();
      }
    }
    return this.backing;
  }

  private keptArea(): Rect {
    const screen = rectOf(this.display.size);
    const { left, top } = this.screenRect;
    const isHuge = areaOf(this.bounds) > MOST_SCREENS_KEPT * areaOf(screen);
    const area = isHuge ? intersection(this.bounds, moved(screen, -left, -top)) : this.bounds;
    return isEmpty(area) ? EMPTY_RECT : area;
  }

  private newBacking(area: Rect): { bitmap: Bitmap; area: Rect } {
    const bitmap = new Bitmap(sizeOf(area));
    const blank = this.background ?? (this.layout.isTranslucent ? TRANSPARENT : WHITE);
    if (blank !== TRANSPARENT) bitmap.fill(blank);
    if (this.backing) {
      const painter = new Painter(bitmap);
      painter.raster.mode = DrawMode.WriteAlpha;
      const old = this.backing.area;
      painter.blit(this.backing.bitmap, { x: old.left - area.left, y: old.top - area.top });
    }
    return { bitmap, area };
  }
}
