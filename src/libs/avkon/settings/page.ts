// CAknSettingPage: takes over the main pane to change one value. What it edits, and with what, is its subject.
import { completed, declareExports, GuestObject, HostState, int32, pointerTo, type Task } from '../../../abi/index.js';
import type { ResourceReader } from '../../../formats/rsc/resource-reader.js';
import { EventType } from '../../../services/display/events.js';
import { Key } from '../../../ui/keys.js';
import { describePopup } from '../../../ui/popups/popup.js';
import { SettingFrame } from '../../../ui/setting-frame.js';
import { StackFlag, StackPriority } from '../../cone/control-stack.js';
import { Control, ControlEvent, ControlObserver } from '../../cone/control.js';
import { doNothing } from '../../cone/defaults.js';
import { required } from '../../cone/panics.js';
import { ResourceChange } from '../../cone/resource-changes.js';
import { softkeysResource } from '../../cone/system-resources/softkeys.js';
import { currentLook } from '../../cone/widget-control.js';
import { createMenuBarL, MenuBar } from '../../eikcoctl/application/menu-bar.js';
import { createSoftkeysL, SoftkeyContainer } from '../../eikcoctl/application/softkeys.js';
import { mainPaneOf } from '../../eikcoctl/client-rect.js';
import { attachWidget, drawWidget, measureOf, redraw, widgetOf } from '../../eikcoctl/shown-widget.js';
import { EikAppUi } from '../../eikcore/app-ui.js';
import { Softkey } from '../../eikcore/commands.js';
import { MenuObserver } from '../../eikcore/observers.js';
import { SchedulerWait } from '../../euser/active/scheduler-wait.js';
import { withPlainOverrides } from '../plain-overrides.js';

export const UpdateMode = { WhenChanged: 0, WhenAccepted: 1 } as const;
const PageEvent = { Changed: 0, Cancelled: 1, Accepted: 2 } as const;
const ACCEPTING: readonly number[] = [Softkey.Ok, Softkey.Select, Softkey.Done];
const NO_NUMBER = -1;

export interface Subject {
  /** Makes `page.editorOrNull`, showing the value as it is now. */
  createEditorL(page: SettingPage): Task;
  /** From the editor to the application's variable. */
  store(page: SettingPage): Task | void;
  /** Puts back what the variable held at first. */
  restore(): Task | void;
  isValid?(page: SettingPage): boolean;
  /** What the Select key does, if it does not accept the page. */
  select?(page: SettingPage): Task;
}

/** What a page's constructor may give in place of the members of its resource. */
export interface PageOptions {
  readonly resourceId: number;
  readonly title?: string;
  readonly number?: number;
  readonly controlType?: number;
  readonly editorResource?: number;
}

type PageResource = Record<
  'number' | 'validSoftkeys' | 'invalidSoftkeys' | 'menuBar' | 'controlType' | 'editorResource',
  number
> & { title: string };

/** An AVKON_SETTING_PAGE. */
export function readPage(reader: ResourceReader): PageResource {
  const [number, title] = [reader.i16(), reader.ltext(), reader.ltext()];
  const [validSoftkeys, menuBar, controlType] = [reader.i32(), reader.i32(), reader.i16()];
  return {
    number,
    title,
    validSoftkeys,
    menuBar,
    controlType,
    editorResource: reader.i32(),
    invalidSoftkeys: reader.i32(),
  };
}

export class PageObserver extends GuestObject.extend('MAknSettingPageObserver') {}

const states = new HostState<{
  subject?: Subject;
  isAccepted: boolean;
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
  softkeys: ['iCba', pointerTo(() => SoftkeyContainer)],
  menuBar: ['iMenuBar', pointerTo(() => MenuBar)],
  wait: ['iWait', SchedulerWait],
}) {
  constructPage({ title = '', number = NO_NUMBER, ...ids }: PageOptions, subject?: Subject): this {
    states.set(this.construct(), { subject, isAccepted: false, isValid: true, isEditable: true });
    attachWidget(this, Object.assign(new SettingFrame(currentLook(this.guest)), { title }));
    this.setNumber(number);
    return Object.assign(this, ids);
  }

  get page(): ReturnType<typeof states.of> {
    return states.of(this);
  }

  get frame(): SettingFrame {
    return widgetOf(this);
  }

  get editor(): Control {
    return required(this.editorOrNull, 'the setting page has no editor yet: call ConstructL first');
  }

  setNumber(number: number): void {
    this.frame.number = number < 0 || this.page.isUnnumbered ? undefined : number;
  }

  *constructL(): Task {
    if (this.win) return;
    const { coeEnv } = this;
    const observer = this.as(SettingPage).asBase(MenuObserver);
    this.createWindowL();
    this.state.combine = (parts) => [describePopup('dialog', this.rect, parts)];
    const menuBar = this.resourceId === 0 ? 0 : this.readResource();
    this.validSoftkeys ||= softkeysResource('OK_CANCEL');
    this.invalidSoftkeys ||= softkeysResource('CANCEL');
    if (menuBar !== 0) this.menuBar = createMenuBarL(observer, menuBar);
    this.softkeys = yield* createSoftkeysL(coeEnv, observer, this.validSoftkeys);
    yield* this.createEditorL();
  }

  *createEditorL(): Task {
    yield* required(this.page.subject, 'this kind of setting page is not implemented').createEditorL(this);
    this.editor.state.observer = this.as(SettingPage).asBase(ControlObserver);
    yield* this.layOut();
  }

  *layOut(): Task {
    this.frame.content = yield* measureOf(this.editor);
    yield* this.setRect(yield* mainPaneOf(this));
    yield* this.editor.setRect(this.frame.contentRect);
    redraw(this);
  }

  /** Returns whether the user accepted it. */
  *executeLD(updateMode: number): Task<boolean> {
    const { guest, page, coeEnv } = this;
    guest.cleanup.push(this).updateMode = updateMode;
    if (!this.win) yield* this.callVirtual('ConstructL');
    yield* coeEnv.ui.addToStackL(this, StackPriority.Dialog);
    if (this.menuBar) yield* coeEnv.ui.addToStackL(this.menuBar, StackPriority.Menu, StackFlag.RefusesFocus);
    for (const step of ['DynamicInitL', 'CheckAndSetDataValidity', 'UpdateCbaL', 'ActivateL'])
      yield* this.callVirtual(step);
    const isWanted = yield* this.callVirtual('PostDisplayCheckL');
    guest.cleanup.pop();
    if (isWanted) yield* this.wait.start();
    if (states.find(this) === page) yield* guest.delete(this);
    return page.isAccepted;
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
    if (this.wait.isStarted) this.wait.stop();
  }

  *changedL(): Task {
    yield* this.callVirtual('CheckAndSetDataValidity');
    yield* this.callVirtual('UpdateCbaL');
    if (this.updateMode === UpdateMode.WhenChanged) yield* this.callVirtual('UpdateSettingL');
    yield* this.layOut();
  }

  *reportL(event: number): Task {
    if (this.pageObserver) yield* this.pageObserver.callVirtual('HandleSettingPageEventL', this, event);
  }

  /** Returns the id of its menu bar. */
  private readResource(): number {
    const { number, title, menuBar, controlType, editorResource, ...softkeys } = this.coeEnv.resources.parse(
      this.resourceId,
      readPage,
    );
    Object.assign(this, softkeys);
    if (this.controlType <= 0) this.controlType = controlType;
    this.editorResource ||= editorResource;
    this.frame.title ||= title;
    this.setNumber(this.frame.number ?? number);
    return menuBar;
  }
}

const { method, declarations } = declareExports({
  CAknSettingPage: SettingPage,
  MAknSettingPageObserver: PageObserver,
});

method('CAknSettingPage::~CAknSettingPage()', function* (page, guest) {
  yield* page.close();
  for (const owned of [page.editorOrNull, page.menuBar, page.softkeys]) yield* guest.delete(owned);
});
method('CAknSettingPage::ConstructL()', (page) => page.constructL());
method('CAknSettingPage::BaseConstructL()', (page) => page.constructL());
method('CAknSettingPage::IsBaseConstructed()', ({ win }) => win !== null);
method('CAknSettingPage::ExecuteLD(CAknSettingPage::TAknSettingPageUpdateMode)', (page, mode) => page.executeLD(mode));
method('CAknSettingPage::AttemptExitL(int)', (page, accepts) => page.attemptExitL(accepts !== 0));
method('CAknSettingPage::DismissL(int)', (page, accepts) => page.dismissL(accepts !== 0));
method('CAknSettingPage::OkToExitL(int)', () => true);
method('CAknSettingPage::PostDisplayCheckL()', () => true);
method('CAknSettingPage::Waiting()', ({ wait }) => wait.isStarted);

method('CAknSettingPage::AcceptSettingL()', (page) => page.page.subject?.store(page));
method('CAknSettingPage::RestoreOriginalSettingL()', ({ page }) => page.subject?.restore());
method('CAknSettingPage::UpdateSettingL()', function* (page) {
  if (page.page.isValid) yield* completed(page.page.subject?.store(page));
  yield* page.reportL(PageEvent.Changed);
});
method(
  'CAknSettingPage::CheckAndSetDataValidity()',
  (page) => void (page.page.isValid = page.page.subject?.isValid?.(page) ?? true),
);
method('CAknSettingPage::SetDataValidity(int)', ({ page }, isValid) => void (page.isValid = isValid !== 0));
method('CAknSettingPage::DataValidity() const', ({ page }) => page.isValid);
method('CAknSettingPage::UpdateCbaL()', ({ softkeys, page, validSoftkeys, invalidSoftkeys }) =>
  softkeys?.softkeys.setCommandSet(page.isValid && page.isEditable ? validSoftkeys : invalidSoftkeys),
);

method('CAknSettingPage::ProcessCommandL(int)', function* (page, command) {
  yield* page.callVirtual('HideMenu');
  if (command === Softkey.Options) yield* page.callVirtual('DisplayMenuL');
  else if (command === Softkey.Cancel || command === Softkey.Back) yield* page.attemptExitL(false);
  else if (command === Softkey.Mark || command === Softkey.Unmark) yield* page.callVirtual('SelectCurrentItemL');
  else if (ACCEPTING.includes(command)) yield* page.attemptExitL(true);
});
method('CAknSettingPage::SelectCurrentItemL()', (page) => page.page.subject?.select?.(page));
method('CAknSettingPage::OfferKeyEventL(TKeyEvent const&, TEventCode)', function* (page, key, type) {
  const code = type === EventType.Key ? key.code : undefined;
  if (code === Key.Escape) yield* page.attemptExitL(false);
  else if (!page.page.isEditable) return true;
  else if (code !== Key.Select) yield* page.editor.callVirtual('OfferKeyEventL', key, type);
  else yield* page.page.subject?.select ? page.callVirtual('SelectCurrentItemL') : page.attemptExitL(true);
  return true;
});
method('CAknSettingPage::HandleControlEventL(CCoeControl*, MCoeControlObserver::TCoeEvent)', (page, _control, event) =>
  event === ControlEvent.StateChanged ? page.changedL() : undefined,
);

method('CAknSettingPage::DisplayMenuL()', ({ menuBar }) => menuBar?.displayL());
method('CAknSettingPage::HideMenu()', ({ menuBar }) => (menuBar?.isDisplayed ? menuBar.stopDisplaying() : undefined));
method('CAknSettingPage::MenuShowing() const', ({ menuBar }) => menuBar?.isDisplayed ?? false);
method('CAknSettingPage::SetEmphasis(CCoeControl*, int)', ({ menuBar, coeEnv }, _menu, isOn) =>
  coeEnv.ui.as(EikAppUi).setEmphasis(menuBar, isOn !== 0),
);

method('CAknSettingPage::Draw(TRect const&) const', drawWidget);
method('CAknSettingPage::CountComponentControls() const', (page) => (page.editorOrNull ? 1 : 0));
method('CAknSettingPage::ComponentControl(int) const', (page) => page.editorOrNull);
method('CAknSettingPage::FocusChanged(TDrawNow)', (page) => page.editorOrNull?.setFocus(page.isFocused));
method('CAknSettingPage::SetFocusToEditor()', (page) => page.editor.setFocus(true));
method('CAknSettingPage::StandardSettingPageLayout()', (page) => page.layOut());
method('CAknSettingPage::HandleResourceChange(int)', (page, type) =>
  type === ResourceChange.Layout ? page.layOut() : undefined,
);

method('CAknSettingPage::SetSettingTextL(TDesC16 const&)', ({ frame }, { text }) => void (frame.title = text));
method('CAknSettingPage::SetSettingNumberL(int)', (page, number) => page.setNumber(number));
method('CAknSettingPage::SettingNumber() const', ({ frame }) => frame.number ?? NO_NUMBER);
method('CAknSettingPage::IsNumbered() const', ({ frame }) => frame.number !== undefined);
method('CAknSettingPage::SetNumbered(int)', (page, isOn) => {
  page.page.isUnnumbered = !isOn;
  page.setNumber(page.frame.number ?? NO_NUMBER);
});
method('CAknSettingPage::SetSettingId(int)', (page, id) => void (page.settingId = id));
method('CAknSettingPage::SettingId() const', (page) => page.settingId);
method('CAknSettingPage::SetEditState(int)', ({ page }, isOn) => void (page.isEditable = isOn !== 0));
method('CAknSettingPage::IsEditable() const', ({ page }) => page.isEditable);
method(
  'CAknSettingPage::SetSettingPageObserver(MAknSettingPageObserver*)',
  (page, observer) => void (page.pageObserver = observer),
);
method('CAknSettingPage::SettingPageResourceId()', (page) => page.resourceId);
method('CAknSettingPage::DefaultCbaResourceId() const', (page) => page.validSoftkeys);
method('CAknSettingPage::InvalidDataCbaResourceId() const', (page) => page.invalidSoftkeys);
method('CAknSettingPage::EditorControl() const', (page) => page.editorOrNull);
method('CAknSettingPage::Cba() const', (page) => page.softkeys);

export const settingPageExports = withPlainOverrides(
  [...declarations, ...doNothing('CAknSettingPage', 'DynamicInitL()', 'DynInitMenuPaneL(int, CEikMenuPane*)')],
  'CAknSettingPage',
);
