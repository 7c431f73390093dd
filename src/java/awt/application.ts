// A Java program's place on the display: its window group, the furniture round its windows, and its input.
import { type Point, rectOf } from '../../graphics/geometry.js';
import type { Timer } from '../../kernel/clock.js';
import { lazyState } from '../../kernel/lazy-state.js';
import type { Client } from '../../services/display/client.js';
import type { Display } from '../../services/display/display.js';
import { EventType, type KeyEvent, type WindowEvent } from '../../services/display/events.js';
import { displayOf } from '../../services/display/instance.js';
import { EKeyApplication0 } from '../../services/display/keys.js';
import { SystemEvent } from '../../services/display/task-name.js';
import type { SoftkeyLabels } from '../../services/display/widget-description.js';
import { WindowGroup } from '../../services/display/window-group.js';
import { Window } from '../../services/display/window.js';
import { COMMAND_KEYS } from '../../ui/command-buttons.js';
import { type Look, lookOf } from '../../ui/look.js';
import { SoftkeyBar } from '../../ui/softkey-bar.js';
import { WidgetWindow } from '../../ui/widget-window.js';
import type { JavaObject, Jvm } from '../api.js';
import type { Input } from './input.js';
import { javaKeyOf } from './keys.js';

/** The priorities of the group's windows. Those of the program have 0. */
export const Layer = { Backdrop: -1, Menu: 1, CommandButtons: 2, Message: 3 } as const;

const BACKDROP = 0xff8899aa;
const MENU_BUTTONS: CommandButtons = { labels: { left: 'Select', right: 'Cancel', between: ['', ''] }, dimmed: [] };

export interface CommandButtons {
  readonly labels: SoftkeyLabels;
  readonly dimmed: readonly number[];
}

/** It takes the keys for as long as it is open. */
export interface OpenMenu {
  press(code: number): void;
  close(): void;
}

export class Application {
  readonly display: Display;
  readonly client: Client;
  readonly group: WindowGroup;
  readonly look: Look;
  /** The peer of each window that the program paints. */
  readonly peers = new WeakMap<Window, JavaObject>();
  openWindows = 0;
  /** Called when there may be something for `takeInput`. */
  onInput?: () => void;
  private readonly inputs: Input[] = [];
  private readonly timers = new Set<Timer>();
  private readonly backdrop: Window;
  private buttons?: CommandButtons;
  private buttonsWindow?: WidgetWindow<SoftkeyBar>;
  private openMenu?: OpenMenu;

  constructor({ kernel, process }: Jvm) {
    this.display = displayOf(kernel);
    this.look = lookOf(this.display);
    this.client = this.display.connect();
    this.group = new WindowGroup(this.client, 0, false);
    this.backdrop = new Window(this.group, { rect: rectOf(this.display.size), paint: () => {} });
    this.backdrop.background = BACKDROP;
    this.backdrop.setOrdinalPosition(0, Layer.Backdrop);
    this.takeEvents();
    process.exitListeners.add(() => {
      for (const timer of this.timers) timer.cancel();
      // Without the group, none of its windows has to be laid out as it closes.
      this.group.close();
      this.client.close();
    });
  }

  /** It comes to the front when it begins to show. */
  setShown(isShown: boolean): void {
    if (isShown === this.group.acceptsFocus) return;
    this.backdrop.update({ isActive: isShown });
    this.backdrop.invalidate();
    this.group.acceptsFocus = isShown;
    if (isShown) this.group.setOrdinalPosition(0);
  }

  post(input: Input): void {
    this.inputs.push(input);
    this.onInput?.();
  }

  takeInput(): Input | undefined {
    if (this.inputs.length > 0) return this.inputs.shift();
    const redraw = this.client.takeRedraw();
    return redraw && { kind: 'expose', peer: this.peers.get(redraw.window) };
  }

  after(milliseconds: number, act: () => void): void {
    const timer = this.display.clock.after(milliseconds * 1000, () => {
      this.timers.delete(timer);
      act();
    });
    this.timers.add(timer);
  }

  setCommandButtons(buttons: CommandButtons | undefined): void {
    this.buttons = buttons;
    this.showCommandButtons();
  }

  /** Closes any that is open. */
  setMenu(menu: OpenMenu | undefined): void {
    this.openMenu?.close();
    this.openMenu = menu;
    this.showCommandButtons();
  }

  private showCommandButtons(): void {
    if (!this.buttons) return this.buttonsWindow?.window.setVisible(false);
    if (!this.buttonsWindow) {
      const bar = new SoftkeyBar(this.look);
      const onTap = (point: Point): void => this.pressOwnKey(bar.keyAt(point));
      this.buttonsWindow = new WidgetWindow(this.group, bar, { onTap });
      this.buttonsWindow.window.setOrdinalPosition(0, Layer.CommandButtons);
    }
    const { widget, window } = this.buttonsWindow;
    Object.assign(widget, this.openMenu ? MENU_BUTTONS : this.buttons);
    if (!window.layout.isVisible) window.setVisible(true);
    window.invalidate();
  }

  private takeEvents(): void {
    while (this.client.hasEvents) this.handle(this.client.takeEvent());
    this.client.whenEvent(() => this.takeEvents());
  }

  private handle({ type, key, data }: WindowEvent): void {
    if (type === EventType.Key) this.press(key!);
    else if (type === EventType.KeyUp) this.post({ kind: 'keyUp' });
    else if (type === EventType.User && data?.[0] === SystemEvent.Shutdown) this.post({ kind: 'close' });
  }

  private press(key: KeyEvent): void {
    const values = javaKeyOf(key);
    if (values && !this.openMenu) this.post({ kind: 'keyDown', values });
    else this.pressOwnKey(key.code);
  }

  /** A key that is not for the component with the focus. */
  private pressOwnKey(code: number): void {
    if (code === EKeyApplication0) return this.openMenu ? this.setMenu(undefined) : this.post({ kind: 'menuKey' });
    if (this.openMenu) return this.openMenu.press(code);
    if (COMMAND_KEYS.includes(code)) this.post({ kind: 'commandButton', values: [COMMAND_KEYS.indexOf(code)] });
  }
}

export const applicationOf = lazyState((vm: Jvm) => new Application(vm));
