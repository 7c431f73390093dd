// CAknSettingPage: takes over the main pane to change one value. What it edits, and with what, is its subject.
import { GuestObject, HostState, int32, pointerTo, type Task } from '../../../abi/index.js';
import type { ResourceReader } from '../../../formats/rsc/resource-reader.js';
import { describePopup } from '../../../ui/popups/popup.js';
import { SettingFrame } from '../../../ui/setting-frame.js';
import { StackFlag, StackPriority } from '../../cone/control-stack.js';
import { Control, ControlObserver } from '../../cone/control.js';
import { required } from '../../cone/panics.js';
import { plainEditorResource } from '../../cone/system-resources/dialogs.js';
import { softkeysResource } from '../../cone/system-resources/softkeys.js';
import { currentLook } from '../../cone/widget-control.js';
import { findFurniture } from '../../eikcoctl/application/app-ui-factory.js';
import { createMenuBarL, MenuBar } from '../../eikcoctl/application/menu-bar.js';
import { createSoftkeysL, SoftkeyContainer } from '../../eikcoctl/application/softkeys.js';
import { mainPaneOf } from '../../eikcoctl/client-rect.js';
import { EikLabel } from '../../eikcoctl/label.js';
import { constructFromResourceL } from '../../eikcoctl/resource-reading.js';
import { attachWidget, lodgeL, measureOf, redraw, widgetOf } from '../../eikcoctl/shown-widget.js';
import { newStockControlL } from '../../eikcoctl/stock-controls.js';
import { MenuObserver } from '../../eikcore/observers.js';
import { SchedulerWait } from '../../euser/active/scheduler-wait.js';

export const UpdateMode = { WhenChanged: 0, WhenAccepted: 1 } as const;
export const PageEvent = { Changed: 0, Cancelled: 1, Accepted: 2 } as const;
export const NO_NUMBER = -1;
const NO_ID = -1;

export interface Subject {
  /** Makes `page.editorOrNull`, showing the value as it is now. */
  createEditorL(page: SettingPage): Task;
  /** From the editor to the application's variable. */
  store(page: SettingPage): Task | void;
  /** Puts back what the variable held at first. */
  restore(): Task | void;
  isValid?(page: SettingPage): boolean;
  /** What `SelectCurrentItemL` does. */
  select?(page: SettingPage): Task;
  /** The Select key only selects, and does not go on to accept the page. */
  readonly selectsMany?: boolean;
}

/** Gives a page a stock editor, made from the page's resource for it or else from a plain one. */
export function* createStockEditorL(page: SettingPage, type: number): Task<Control> {
  const editor = required(yield* newStockControlL(page.guest, type), `${type} is not the type of a stock control`);
  yield* lodgeL((page.editorOrNull = editor), page);
  yield* constructFromResourceL(
    editor,
    page.editorResource || required(plainEditorResource(type), 'the setting page names no resource for its editor'),
  );
  return editor;
}

/** For a page of the application's own: its resource names the editor, and its class fills and reads it. */
const OWN_SUBJECT: Subject = {
  *createEditorL(page) {
    yield* createStockEditorL(page, page.controlType);
  },
  store() {},
  restore() {},
};

/** What a page's constructor may give in place of the members of its resource. */
export interface PageOptions {
  readonly resourceId: number;
  readonly title?: string;
  readonly number?: number;
  /** It shows no number, even if its resource has one. */
  readonly isUnnumbered?: boolean;
  readonly controlType?: number;
  readonly editorResource?: number;
}

export type PageResource = Record<
  'number' | 'validSoftkeys' | 'invalidSoftkeys' | 'menuBar' | 'controlType' | 'editorResource',
  number
> & { title: string; hint: string };

/** An AVKON_SETTING_PAGE. */
export function readPage(reader: ResourceReader): PageResource {
  const [number, title, hint] = [reader.i16(), reader.ltext(), reader.ltext()];
  const [validSoftkeys, menuBar, controlType] = [reader.i32(), reader.i32(), reader.i16()];
  return {
    number,
    title,
    hint,
    validSoftkeys,
    menuBar,
    controlType,
    editorResource: reader.i32(),
    invalidSoftkeys: reader.i32(),
  };
}

export class PageObserver extends GuestObject.extend('MAknSettingPageObserver') {}

const states = new HostState<{
  subject: Subject;
  isAccepted: boolean;
  /** The user backed out of what selecting began, so the page stays. */
  isSelectionAbandoned?: boolean;
  shadowLabel?: EikLabel;
  /** For the navigation pane. */
  hint?: string;
  isValid: boolean;
  isEditable: boolean;
  isUnnumbered?: boolean;
}>('CAknSettingPage');

export class SettingPage extends Control.extend('CAknSettingPage', {
  updateMode: ['iUpdateMode', int32],
  pageObserver: ['iSettingPageObserver', pointerTo(() => PageObserver)],
  resourceId: ['iResourceId', int32],
  settingId: ['iSettingId', int32],
  controlType: ['iControlType', int32],
  editorResource: ['iEditorResourceId', int32],
  validSoftkeys: ['iCbaResourceId', int32],
  invalidSoftkeys: ['iInvalidDataCbaResourceId', int32],
  editorOrNull: ['iEditorControl', pointerTo(() => Control)],
  /** Made only for an application that asks for it. It then holds the title, but is not drawn. */
  titleLabel: ['iTextLabel', pointerTo(() => EikLabel)],
  softkeys: ['iCba', pointerTo(() => SoftkeyContainer)],
  menuBar: ['iMenuBar', pointerTo(() => MenuBar)],
  wait: ['iWait', SchedulerWait],
  shownHint: ['iNaviDecorator', pointerTo(() => Control)],
}) {
  constructPage(
    { title = '', number = NO_NUMBER, isUnnumbered, ...ids }: PageOptions,
    subject: Subject = OWN_SUBJECT,
  ): this {
    states.set(this.construct(), { subject, isAccepted: false, isValid: true, isEditable: true, isUnnumbered });
    attachWidget(this, Object.assign(new SettingFrame(currentLook(this.guest)), { title }));
    this.state.describe = () => this.frame.describe();
    this.setNumber(number);
    this.resetFlags();
    return Object.assign(this, ids);
  }

  resetFlags(): void {
    Object.assign(this, { updateMode: UpdateMode.WhenAccepted, settingId: NO_ID }).page.isValid = true;
  }

  get page(): ReturnType<typeof states.of> {
    return states.of(this);
  }

  get frame(): SettingFrame {
    const frame = widgetOf<SettingFrame>(this);
    return Object.assign(frame, { title: this.titleLabel?.text ?? frame.title });
  }

  setTitleL(title: string): void {
    for (const label of [this.titleLabel, this.page.shadowLabel]) label?.setTextL(title);
    this.frame.title = title;
    redraw(this);
  }

  get editor(): Control {
    return required(this.editorOrNull, 'the setting page has no editor yet: call ConstructL first');
  }

  setNumber(number: number): void {
    this.frame.number = number < 0 || this.page.isUnnumbered ? undefined : number;
  }

  *constructL(resource: PageResource | undefined = this.readResource(this.resourceId)): Task {
    if (this.win) return;
    const { coeEnv } = this;
    const observer = this.as(SettingPage).asBase(MenuObserver);
    this.createWindowL();
    this.state.combine = (parts) => [describePopup('dialog', this.rect, parts)];
    const menuBar = resource ? this.adopt(resource) : 0;
    this.validSoftkeys ||= softkeysResource('OK_CANCEL');
    this.invalidSoftkeys ||= softkeysResource('CANCEL');
    if (menuBar !== 0) this.menuBar = createMenuBarL(observer, menuBar);
    this.softkeys = yield* createSoftkeysL(coeEnv, observer, this.validSoftkeys);
    yield* this.createEditorL();
  }

  *createEditorL(): Task {
    yield* this.page.subject.createEditorL(this);
    this.editor.state.observer = this.as(SettingPage).asBase(ControlObserver);
    yield* this.layOut();
  }

  /** Its `SizeChanged` places the editor. */
  *layOut(): Task {
    yield* this.setRect(yield* mainPaneOf(this));
  }

  *placeEditor(): Task {
    const { editorOrNull: editor } = this;
    if (!editor) return;
    this.frame.content = yield* measureOf(editor);
    yield* editor.setRect(this.frame.contentRect);
    redraw(this);
  }

  /** If it is showing already, it gets a new editor. */
  *changeSubjectL(subject: Subject): Task {
    const { editorOrNull: old } = this;
    this.page.subject = subject;
    if (!old) return;
    this.editorOrNull = null;
    yield* this.guest.delete(old);
    yield* this.createEditorL();
    if (this.has('isActivated')) yield* this.editor.callVirtual('ActivateL');
    yield* this.refreshL();
  }

  /** Returns whether the user accepted it. */
  *executeLD(updateMode: number): Task<boolean> {
    const { guest, page, coeEnv } = this;
    guest.cleanup.push(this).updateMode = updateMode;
    page.isAccepted = false;
    if (!this.win) yield* this.callVirtual('ConstructL');
    yield* coeEnv.ui.addToStackL(this, StackPriority.Dialog);
    if (this.menuBar) yield* coeEnv.ui.addToStackL(this.menuBar, StackPriority.Menu, StackFlag.RefusesFocus);
    for (const step of ['DynamicInitL', 'CheckAndSetDataValidity', 'UpdateCbaL', 'ActivateL'])
      yield* this.callVirtual(step);
    yield* this.showHintL();
    const isWanted = yield* this.callVirtual('PostDisplayCheckL');
    if (!isWanted) yield* this.attemptExitL(false);
    guest.cleanup.pop();
    if (isWanted) yield* this.wait.start();
    if (states.find(this) === page) yield* guest.delete(this);
    return page.isAccepted;
  }

  /** What OK does. */
  *acceptL(): Task {
    const { page } = this;
    page.isSelectionAbandoned = false;
    if (!page.subject.selectsMany) yield* this.callVirtual('SelectCurrentItemL');
    if (!page.isSelectionAbandoned) yield* this.attemptExitL(true);
  }

  *attemptExitL(accepts: boolean): Task {
    if (accepts) yield* this.editor.callVirtual('PrepareForFocusLossL');
    if ((!accepts || this.page.isValid) && (yield* this.callVirtual('OkToExitL', accepts)))
      yield* this.dismissL(accepts);
  }

  *dismissL(accepts: boolean): Task {
    this.page.isAccepted = accepts;
    yield* this.callVirtual(accepts ? 'AcceptSettingL' : 'RestoreOriginalSettingL');
    yield* this.reportL(accepts ? PageEvent.Accepted : PageEvent.Cancelled);
    yield* this.close();
  }

  /** It is deleted only when `ExecuteLD` returns, because its editor may still be handling the key. */
  *close(): Task {
    const { appUi } = this.coeEnv;
    if (appUi) for (const control of [this.menuBar, this]) yield* appUi.removeFromStack(control);
    const { shownHint } = this;
    this.shownHint = null;
    yield* this.guest.delete(shownHint);
    if (this.wait.isStarted) this.wait.stop();
  }

  *changedL(): Task {
    yield* this.refreshL();
    if (this.updateMode === UpdateMode.WhenChanged) yield* this.callVirtual('UpdateSettingL');
  }

  /** Brings the softkeys and the layout into line with what the editor holds. */
  *refreshL(): Task {
    yield* this.callVirtual('CheckAndSetDataValidity');
    yield* this.callVirtual('UpdateCbaL');
    yield* this.layOut();
  }

  *reportL(event: number): Task {
    if (this.pageObserver) yield* this.pageObserver.callVirtual('HandleSettingPageEventL', this, event);
  }

  readResource(id: number): PageResource | undefined {
    return id === 0 ? undefined : this.coeEnv.resources.parse(id, readPage);
  }

  private *showHintL(): Task {
    const [{ hint }, statusPane] = [this.page, findFurniture(this.guest)?.statusPane];
    const navigationPane = hint && statusPane ? yield* statusPane.navigationPaneL() : undefined;
    if (hint && navigationPane) this.shownHint = yield* navigationPane.pushHintL(hint);
  }

  /** Returns the id of its menu bar. */
  private adopt({ number, title, hint, menuBar, controlType, editorResource, ...softkeys }: PageResource): number {
    Object.assign(this, softkeys).page.hint = hint;
    if (this.controlType <= 0) this.controlType = controlType;
    this.editorResource ||= editorResource;
    this.setTitleL(this.frame.title || title);
    this.setNumber(this.frame.number ?? number);
    return menuBar;
  }
}
