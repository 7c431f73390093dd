// epocuke.awt.HeavyPeer: a component's window on the display.
import type { Color } from '../../graphics/color.js';
import { EMPTY_RECT, heightOf, type Rect, rectAt, widthOf } from '../../graphics/geometry.js';
import type { Painter } from '../../graphics/painter.js';
import { PointerAction, type PointerEvent } from '../../services/display/events.js';
import { Window } from '../../services/display/window.js';
import { Canvas } from '../../ui/canvas.js';
import { type JavaObject, type JavaThread, natives } from '../api.js';
import { outOfMemory } from '../objects.js';
import { type Application, applicationOf } from './application.js';
import type { Control } from './controls/control.js';
import { fontOf, type JavaFont } from './fonts.js';
import type { Input } from './input.js';
import type { Surface } from './surface.js';

export interface Peer<Host extends HostPeer = HostPeer> extends JavaObject {
  host: Host;
}

/** What a window has, in front of its siblings, when it is to stay there. */
export const KEPT_IN_FRONT = 1;

/** Each change to a window lays them all out, so a program that opens them without end would stall the host. */
const MAX_WINDOWS = 1024;

const POINTER_INPUTS: Readonly<Record<number, Input['kind']>> = {
  [PointerAction.Down]: 'pointerDown',
  [PointerAction.Up]: 'pointerUp',
};

export class HostPeer<Shown extends Control | undefined = Control | undefined> implements Surface {
  /** Only while it is open. */
  window?: Window;
  readonly application: Application;

  /** With a control, the host paints it. Without, the program does. */
  constructor(
    { vm }: JavaThread,
    readonly control: Shown,
  ) {
    this.application = applicationOf(vm);
  }

  open(peer: Peer, parent: HostPeer | undefined, isInFront: boolean): Window {
    const { application, control } = this;
    if (application.openWindows === MAX_WINDOWS) {
      throw outOfMemory(`a program can have ${MAX_WINDOWS} windows and heavyweight components at most`);
    }
    application.openWindows++;
    const paint = control && ((painter: Painter): void => control.paint(new Canvas(painter, application.look)));
    const window = new Window(parent?.window ?? application.group, { rect: EMPTY_RECT, paint });
    window.grabsPointer = true;
    window.onPointer = ({ action }: PointerEvent) => {
      const { x, y } = application.display.pointer.position;
      application.post({ kind: POINTER_INPUTS[action] ?? 'pointerMove', values: [x, y], peer });
    };
    if (!isInFront) window.setOrdinalPosition(-1);
    application.peers.set(window, peer);
    return (this.window = window);
  }

  /** What comes back into view is painted afresh, since the program's requests were ignored while it was hidden. */
  place(rect: Rect, isVisible: boolean): void {
    const window = this.window!;
    this.control?.place(rectAt(0, 0, widthOf(rect), heightOf(rect)));
    window.setRect(rect);
    if (isVisible === window.layout.isActive) return;
    window.update({ isActive: isVisible });
    if (isVisible) for (const each of window.subtree as Window[]) each.invalidate();
  }

  draw(draw: (painter: Painter) => void): void {
    this.window?.draw(draw);
  }

  /** To be called after any change to the control. */
  refresh(): void {
    if (this.control) this.window?.invalidate();
  }
}

export const heavyPeer = natives('epocuke/awt/HeavyPeer', {
  'create()'(self: Peer, thread: JavaThread) {
    self.host = new HostPeer(thread, undefined);
  },

  'openWindow(HeavyPeer?, boolean)'(self: Peer, parent: Peer | null, isInFront: boolean) {
    self.host.open(self, parent?.host, isInFront);
  },

  'closeWindow()'({ host }: Peer) {
    if (!host.window) return;
    host.application.openWindows--;
    host.window.close();
    host.window = undefined;
  },

  'placeWindow(int, int, int, int, boolean)'(
    { host }: Peer,
    x: number,
    y: number,
    width: number,
    height: number,
    isVisible: boolean,
  ) {
    if (host.window) host.place(rectAt(x, y, Math.max(0, width), Math.max(0, height)), isVisible);
  },

  'setStyle(int, int, boolean, Font, boolean)'(
    { host }: Peer,
    color: Color,
    background: Color,
    isOwnBackground: boolean,
    font: JavaFont,
    isEnabled: boolean,
    thread: JavaThread,
  ) {
    const { window, control } = host;
    const ownBackground = isOwnBackground ? background >>> 0 : undefined;
    control?.restyle({ color: color >>> 0, ownBackground, font: fontOf(font, thread, true), isEnabled });
    host.refresh();
    if (!window || window.background === background >>> 0) return false;
    window.background = background >>> 0;
    return true;
  },

  'invalidateWindow()': ({ host }: Peer) => host.window?.invalidate(),

  'takeExposed(int[])'({ host: { window } }: Peer, area: Int32Array) {
    if (!window || window.invalid.isEmpty) return;
    window.beginRedraw();
    const rect = window.redrawRect!;
    window.endRedraw();
    area.set([rect.left, rect.top, widthOf(rect), heightOf(rect)]);
  },

  'keepInFront()': ({ host }: Peer) => host.window?.setOrdinalPosition(0, KEPT_IN_FRONT),

  'showFocus(boolean)'({ host }: Peer, hasFocus: boolean) {
    if (host.control) host.control.focused = hasFocus;
    host.refresh();
  },
});
