// The applications that are open on a phone, and their controls.
import { parseTaskName } from '../services/display/task-name.js';
import { type ControlNode, controlTreeOf } from '../libs/cone/control-tree.js';
import { type Orientation, orientationOf } from '../services/display/orientation.js';
import { applicationsOf } from '../services/installer/instance.js';
import type { Session } from './session.js';

export class PhoneApps {
  constructor(private readonly session: Session) {}

  /** The applications that the phone's menu would show. `launch` takes a path or a caption. */
  get installed(): { readonly caption: string; readonly path: string }[] {
    const shown = applicationsOf(this.session.kernel)
      .list()
      .filter(({ registration }) => !registration.hidden);
    return shown.map(({ caption, path }) => ({ caption, path }));
  }

  /** The captions of the open applications, front to back. */
  get open(): string[] {
    return this.session.driver.screen.display.groups.map(({ name }) => parseTaskName(name).caption).filter(Boolean);
  }

  /** The caption of the application in front, or undefined if the phone's own screen is. A note does not count. */
  get foreground(): string | undefined {
    const { groups } = this.session.driver.screen.display;
    const front = groups.find(({ acceptsFocus, priority, name }) => acceptsFocus && (priority <= 0 || name !== ''));
    return parseTaskName(front?.name ?? '').caption || undefined;
  }

  /** Which way the screen is turned, which an application may decide for itself. */
  get orientation(): Orientation {
    return orientationOf(this.session.kernel).current;
  }

  /** The `CCoeControl` objects of the app that was last launched or switched to. */
  get controls(): ControlNode[] {
    const { app } = this.session.driver;
    return app && !app.exit ? controlTreeOf(app) : [];
  }

  /** Brings an open application to the front. Steps about "the app" then mean this one. */
  switchTo(name: string): Promise<void> {
    return this.session.perform('switchTo', name);
  }

  sendToBackground(): Promise<void> {
    return this.session.perform('sendToBackground');
  }

  /** Holds the phone upright or on its side. */
  turn(orientation: Orientation): Promise<void> {
    return this.session.perform('turn', orientation);
  }
}
