// CEikAppUi: an application's commands, and the furniture that its EIK_APP_INFO resource asks for.
import { GuestObject, HostState, pointerTo, type Task } from '../../abi/index.js';
import { Leave, Unimplemented } from '../../kernel/failures.js';
import { EventType } from '../../services/display/events.js';
import { EKeyEscape } from '../../services/display/keys.js';
import type { Icon } from '../../ui/canvas.js';
import { ownPictureOf } from '../aknicon/application-icon.js';
import { pictureIcon } from '../aknicon/icon-source.js';
import { contextIconOf } from '../apgrfx/aif-icons.js';
import { ApaDocument } from '../apparc/application.js';
import { KLeaveExit } from '../bafl/scheduler.js';
import { constructAppUiL } from '../cone/app-ui-exports.js';
import { AppUi } from '../cone/app-ui.js';
import { StackFlag } from '../cone/control-stack.js';
import type { Control } from '../cone/control.js';
import { ActivePriority, DeferredCalls } from '../cone/deferred-calls.js';
import { simulateKeyL } from '../cone/env-life.js';
import { required } from '../cone/panics.js';
import { type Furniture, furnitureOf } from '../eikcoctl/application/app-ui-factory.js';
import { EikApplication } from './application.js';
import { EEikCmdExit } from './commands.js';
import { EikonEnv } from './eikon-env.js';
import { MenuObserver } from './observers.js';
import { readAppInfo } from './resource-structures.js';

export const AppUiFlag = { NoResourceFile: 0x1, NonStandardResourceFile: 0x2, NoScreenFurniture: 0x4 } as const;

const APP_INFO_RESOURCE = 3;
const NO_FURNITURE = { menuBar: 0, softkeys: 0, statusPane: 0 };
/** A dialog that refuses to close is given up on after this many tries. */
const MOST_ESCAPES = 50;
const ESCAPE = { code: EKeyEscape, scanCode: 0, modifiers: 0, repeats: 0 };

const shutters = new HostState<DeferredCalls>('CEikAppUi');

export class MessageObserver extends GuestObject.extend('MCoeMessageObserver') {}

export class EikAppUi extends AppUi.extend('CEikAppUi', { document: ['iDocument', pointerTo(() => ApaDocument)] }) {
  get eikonEnv(): EikonEnv {
    return this.coeEnv.as(EikonEnv);
  }

  get furniture(): Furniture {
    return furnitureOf(this.guest);
  }

  get application(): EikApplication | null {
    return this.document?.application?.as(EikApplication) ?? null;
  }

  get menuObserver(): MenuObserver {
    return this.as(EikAppUi).asBase(MenuObserver);
  }

  get messageObserver(): MessageObserver {
    return this.as(EikAppUi).asBase(MessageObserver);
  }

  get isShutterRunning(): boolean {
    return shutters.find(this)?.isEmpty === false;
  }

  *baseConstructL(flags: number): Task {
    const { coeEnv, guest } = this;
    if (coeEnv.appUi && coeEnv.appUi.address !== this.address) throw new Unimplemented('an embedded application');
    coeEnv.appUi = this;
    constructAppUiL(this);
    shutters.set(this, new DeferredCalls(guest, ActivePriority.WindowEvents + 1));
    if (!(flags & (AppUiFlag.NoResourceFile | AppUiFlag.NonStandardResourceFile))) yield* this.readAppInfoL();
    else if (!(flags & AppUiFlag.NoScreenFurniture)) yield* this.furnishL(NO_FURNITURE);
    coeEnv.state.observers.Message.add(this.messageObserver);
    coeEnv.rootWindow.group.subscriptions.add(EventType.ScreenDeviceChanged);
  }

  readAppInfoL(offset: number = 0): Task {
    const base = offset || required(this.application, 'the application UI has no document').resourceOffset;
    return this.furnishL(this.coeEnv.resources.parse(base + APP_INFO_RESOURCE, readAppInfo));
  }

  /** Ends the event loop, from however deep in it. */
  exit(): never {
    throw new Leave(KLeaveExit);
  }

  /** From the scheduler: presses Escape until no menu or dialog is open, and then calls `next`. */
  afterClosingDialogs(next: () => Task<unknown>, escapesLeft: number = MOST_ESCAPES): void {
    shutters.find(this)?.post(() => {
      if (!this.isDisplayingMenuOrDialog) return next();
      if (escapesLeft > 0) this.afterClosingDialogs(next, escapesLeft - 1);
      return simulateKeyL(this.coeEnv, ESCAPE);
    });
  }

  /** Asks the application to exit, as the task list does. */
  runShutter(): void {
    this.afterClosingDialogs(() => this.callVirtual('HandleCommandL', EEikCmdExit));
  }

  *closeShutter(): Task {
    yield* shutters.find(this)?.close() ?? [];
  }

  /** A menu takes the focus while it shows. */
  *setEmphasis(menu: Control | null, isOn: boolean): Task {
    this.updateStackedFlags(menu, isOn ? 0 : StackFlag.RefusesFocus, StackFlag.RefusesFocus);
    yield* this.handleStackChanged();
  }

  *reportResourceChangeL(type: number): Task {
    yield* this.callVirtual('HandleResourceChangeL', type);
    yield* this.reportResourceChangeToControls(type);
  }

  private *furnishL(info: typeof NO_FURNITURE): Task {
    const icon = (yield* this.ownIcon()) ?? 'application';
    yield* this.furniture.buildL(this.menuObserver, info, { title: this.application?.caption.text ?? '', icon });
  }

  private *ownIcon(): Task<Icon | undefined> {
    const { guest } = this;
    if (guest.abi === 'eka1') return contextIconOf(guest);
    const picture = yield* ownPictureOf(guest, guest.process.identity.uids[2]);
    return picture && pictureIcon(picture);
  }
}
