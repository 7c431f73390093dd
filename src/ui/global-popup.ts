// Notes and queries that the phone itself shows, in front of every application.
import type { Timer } from '../kernel/clock.js';
import type { Client } from '../services/display/client.js';
import type { Display } from '../services/display/display.js';
import { EventType } from '../services/display/events.js';
import { WindowGroup } from '../services/display/window-group.js';
import type { SoftkeyLabels } from '../services/display/widget-description.js';
import { Key } from './keys.js';
import { lookOf } from './look.js';
import { type NoteKind, Popup } from './popups/popup.js';
import { SoftkeyBar } from './softkey-bar.js';
import { WidgetWindow } from './widget-window.js';

const IN_FRONT_OF_APPLICATIONS = 1000;

/** How long each kind of note stays, in microseconds. */
export const NOTE_TIMEOUTS: Readonly<Record<NoteKind, number>> = {
  confirmation: 1_500_000,
  information: 3_000_000,
  warning: 3_000_000,
  error: 3_000_000,
};

export interface GlobalPopupOptions {
  readonly softkeys?: SoftkeyLabels;
  /** In microseconds. Without one it stays until it is closed. */
  readonly timeout?: number;
  /** Without this, any key closes it. */
  readonly onKey?: (code: number) => void;
  readonly onClose?: () => void;
}

/** It has the keyboard until it closes. */
export class GlobalPopup {
  private readonly client: Client;
  private readonly window: WidgetWindow<Popup>;
  private readonly timer: Timer | undefined;

  constructor(
    display: Display,
    popup: Popup,
    private readonly options: GlobalPopupOptions = {},
  ) {
    const { softkeys, timeout } = options;
    this.client = display.connect();
    const group = new WindowGroup(this.client);
    group.setOrdinalPosition(0, IN_FRONT_OF_APPLICATIONS);
    this.window = new WidgetWindow(group, popup, { isPopup: true, onTap: () => this.press(Key.Select) });
    const bar = Object.assign(new SoftkeyBar(popup.look), softkeys && { labels: softkeys });
    new WidgetWindow(group, bar, { onTap: (point) => this.press(bar.keyAt(point)) });
    this.timer = timeout === undefined ? undefined : display.clock.after(timeout, () => this.close());
    this.takeEvents();
  }

  get isOpen(): boolean {
    return !this.window.window.isClosed;
  }

  /** To be called after a change to one of the pop-up's parts. */
  refresh(): void {
    if (!this.isOpen) return;
    this.window.widget.layOut();
    this.window.refresh();
  }

  close(): void {
    if (!this.isOpen) return;
    this.timer?.cancel();
    this.client.close();
    this.options.onClose?.();
  }

  private press(code: number): void {
    if (this.options.onKey) this.options.onKey(code);
    else this.close();
    this.refresh();
  }

  private takeEvents(): void {
    while (this.isOpen && this.client.hasEvents) {
      const { type, key } = this.client.takeEvent();
      if (type === EventType.Key && key) this.press(key.code);
    }
    if (this.isOpen) this.client.whenEvent(() => this.takeEvents());
  }
}

/** It goes by itself after a moment, or at any key. */
export function showGlobalNote(display: Display, kind: NoteKind, text: string, onClose?: () => void): GlobalPopup {
  return new GlobalPopup(display, Popup.note(lookOf(display), kind, text), { timeout: NOTE_TIMEOUTS[kind], onClose });
}
