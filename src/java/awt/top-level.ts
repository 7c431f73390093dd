// epocuke.awt.WindowPeer: a frame, dialog or plain window, with its title bar and its description.
import { type Rect, shrunk } from '../../graphics/geometry.js';
import type { Painter } from '../../graphics/painter.js';
import { Region } from '../../graphics/region.js';
import type { WidgetDescription } from '../../services/display/widget-description.js';
import { Window } from '../../services/display/window.js';
import { Canvas } from '../../ui/canvas.js';
import { COLORS } from '../../ui/skin/colors.js';
import { type JavaThread, natives } from '../api.js';
import { describeControls } from './describe.js';
import { HostPeer, KEPT_IN_FRONT, type Peer } from './peer.js';

const INACTIVE = 0xff778899;

interface Decoration {
  /** It covers all but the program's area. */
  readonly window: Window;
  readonly titleHeight: number;
  readonly border: number;
  readonly isDialog: boolean;
}

class TopLevel extends HostPeer<undefined> {
  title = '';
  isActive = false;
  private decoration?: Decoration;

  override open(peer: Peer): Window {
    const window = super.open(peer, undefined, true);
    window.describesChildren = true;
    window.describers.add(() => this.describe(window));
    return window;
  }

  override place(rect: Rect, isVisible: boolean): void {
    super.place(rect, isVisible);
    this.fitDecoration();
  }

  override refresh(): void {
    this.decoration?.window.invalidate();
  }

  decorate(titleHeight: number, border: number, isDialog: boolean): void {
    this.decoration?.window.close();
    this.decoration = undefined;
    if (titleHeight === 0) return;
    const window = new Window(this.window!, { paint: (painter) => this.paintDecoration(painter) });
    window.onPointer = () => {};
    window.setOrdinalPosition(0, KEPT_IN_FRONT);
    this.decoration = { window, titleHeight, border, isDialog };
    this.fitDecoration();
  }

  private fitDecoration(): void {
    if (!this.decoration) return;
    const { window, titleHeight, border } = this.decoration;
    const { bounds } = this.window!;
    const shape = Region.of(bounds).subtract({ ...shrunk(bounds, border), top: titleHeight });
    window.update({ rect: bounds, shape, isActive: true });
    window.invalidate();
  }

  private get titleRect(): Rect {
    const { window, titleHeight } = this.decoration!;
    return { ...shrunk(window.bounds, 2 * this.application.look.gap, 0), bottom: titleHeight };
  }

  private paintDecoration(painter: Painter): void {
    const canvas = new Canvas(painter, this.application.look);
    canvas.fill(this.decoration!.window.bounds, this.isActive ? COLORS.accent : INACTIVE);
    canvas.text(this.title, this.titleRect, { font: 'primary', color: COLORS.navigationText });
  }

  /** Only the active window is a panel, since Tab leads to the controls of no other. */
  private describe(window: Window): WidgetDescription[] {
    const { decoration, title } = this;
    const controls = describeControls(window, this.application);
    const body: WidgetDescription[] = this.isActive
      ? [{ kind: 'panel', rect: window.bounds, children: controls }]
      : controls;
    if (!decoration || title === '' || decoration.window.visibleRegion.isEmpty) return body;
    return [
      { kind: 'title', variant: decoration.isDialog ? 'dialog' : undefined, rect: this.titleRect, text: title },
      ...body,
    ];
  }
}

type WindowPeer = Peer<TopLevel>;

export const windowPeer = natives('epocuke/awt/WindowPeer', {
  'create()'(self: WindowPeer, thread: JavaThread) {
    self.host = new TopLevel(thread, undefined);
  },

  'setTitle(String?)'({ host }: WindowPeer, title: string | null) {
    host.title = title ?? '';
    host.refresh();
  },

  'decorate(int, int, boolean)': ({ host }: WindowPeer, titleHeight: number, border: number, isDialog: boolean) =>
    host.decorate(titleHeight, border, isDialog),

  'showActive(boolean)'({ host }: WindowPeer, isActive: boolean) {
    host.isActive = isActive;
    host.refresh();
  },

  'stackAt(int)': ({ host }: WindowPeer, position: number) => host.window?.setOrdinalPosition(position),
});
