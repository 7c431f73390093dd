// CEikDialog: a window of lines with softkeys of its own. Notes, queries and forms are all dialogs.
import { bool32, HostState, int32, pointerTo, type Task } from '../../abi/index.js';
import { Panic } from '../../kernel/failures.js';
import type { Tabs } from '../../ui/navigation.js';
import type { PopupKind } from '../../ui/popups/popup.js';
import { StackPriority } from '../cone/control-stack.js';
import { Control, ControlObserver } from '../cone/control.js';
import { required } from '../cone/panics.js';
import { SoftkeyContainer, SoftkeyPosition, type Softkeys } from '../eikcoctl/application/softkeys.js';
import { valueEditors, variableAt } from '../eikcoctl/editor-value.js';
import { redraw } from '../eikcoctl/shown-widget.js';
import { Softkey } from '../eikcore/commands.js';
import { eikonEnvOf } from '../eikcore/eikon-env.js';
import { CommandObserver } from '../eikcore/observers.js';
import { SchedulerWait } from '../euser/active/scheduler-wait.js';
import type { Line } from './line.js';
import { showPageTabs } from './page-tabs.js';

export const DialogFlag = {
  Wait: 0x1,
  NotifyEscape: 0x2,
  NoUserExit: 0x10,
  Modeless: 0x20,
  FillScreen: 0x100,
  FillClientRect: 0x1000,
  Sleeping: 0x2_0000,
  NoBackgroundFade: 0x8_0000,
  PassesUpAndDownEvents: 0x20_0000,
} as const;

export const FormFlag = { HideEmptyFields: 0x1, ShowBitmaps: 0x2, EditModeOnly: 0x4, DoubleSpaced: 0x8 } as const;

const EEikDialogPanicNoSuchControl = 0;

export interface Page {
  readonly id: number;
  readonly text: string;
  readonly lines: Line[];
  /** Undefined unless it is a form. */
  formFlags?: number;
  current?: Line;
  /** The lines that are laid out now, from the top. */
  shown: Line[];
  isDimmed?: boolean;
}

export interface DialogState {
  readonly pages: Page[];
  activePage: number;
  kind: PopupKind;
  title: string;
  /** Where `RunLD` will find the result, since the dialog is gone by then. */
  readonly exit: { result: number };
  isRunning: boolean;
  /** Each runs when the dialog is deleted. */
  readonly cleanUps: (() => Task | void)[];
  tabs?: Tabs;
}

const states = new HostState<DialogState>('CEikDialog');

export class Dialog extends Control.extend('CEikDialog', {
  softkeyContainer: ['iButtonGroupContainer', pointerTo(() => SoftkeyContainer)],
  commandObserver: ['iButtonCommandObserver', pointerTo(() => CommandObserver)],
  dialogFlags: ['iDialogFlags', int32],
  isEditable: ['iIsEditable', bool32],
  wait: ['iWait', SchedulerWait],
}) {
  override construct(): this {
    super.construct();
    states.set(this, {
      pages: [],
      activePage: 0,
      kind: 'dialog',
      title: '',
      exit: { result: 0 },
      isRunning: false,
      cleanUps: [],
    });
    return this;
  }

  /** It is not, in one of our own dialogs that only Symbian 6 and 7 derive from this class. */
  get isConstructed(): boolean {
    return states.find(this) !== undefined;
  }

  get dialog(): DialogState {
    return states.of(this);
  }

  get softkeys(): Softkeys {
    return required(this.softkeyContainer, 'the dialog has no softkeys yet: call PrepareLC first').softkeys;
  }

  get leftCommand(): number {
    return this.softkeys.commandAt(SoftkeyPosition.Left).id;
  }

  get rightCommand(): number {
    return this.softkeys.commandAt(SoftkeyPosition.Right).id;
  }

  get controlObserver(): ControlObserver {
    return this.as(Dialog).asBase(ControlObserver);
  }

  get page(): Page {
    const { pages, activePage } = this.dialog;
    return required(pages[activePage], 'the dialog has no lines yet: call PrepareLC first');
  }

  get lines(): Line[] {
    return this.dialog.pages.flatMap((page) => page.lines);
  }

  get isForm(): boolean {
    return this.page.formFlags !== undefined;
  }

  get isPopup(): boolean {
    return !this.isForm && !(this.dialogFlags & (DialogFlag.FillScreen | DialogFlag.FillClientRect));
  }

  findLine(id: number): Line | undefined {
    return this.lines.find((line) => line.id === id);
  }

  line(id: number): Line {
    const line = this.findLine(id);
    if (!line)
      throw new Panic('EIKON-DIALOG', EEikDialogPanicNoSuchControl, `the dialog has no line with the id ${id}`);
    return line;
  }

  controlsOfType(type: number): Control[] {
    return this.lines.filter((line) => line.type === type).map((line) => line.content);
  }

  /** Lays it out, through the virtual function that derived classes may override. */
  *layOut(): Task {
    yield* this.callVirtual('SetSizeAndPosition', this.size);
    redraw(this);
  }

  /** After a change to what its lines hold. Before it runs there is nothing to bring up to date. */
  *update(): Task {
    if (this.dialog.isRunning) yield* this.layOut();
  }

  /** Moves the focus with no questions asked. */
  *setCurrentLine(line: Line | undefined): Task {
    const { page } = this;
    const previous = page.current;
    page.current = line;
    if (previous?.isAlive) yield* previous.setFocus(false);
    yield* this.focusCurrentLine();
    yield* this.update();
  }

  /** A form that is only being viewed highlights its line, but gives the control no cursor. */
  *focusCurrentLine(): Task {
    const page = this.dialog.pages.at(this.dialog.activePage);
    if (page?.current) yield* page.current.setFocus(this.isFocused && (this.isEditable || !this.isForm));
  }

  /** Leaves if the line that has the focus holds something that it cannot accept. */
  *changeFocusL(line: Line): Task {
    if (line === this.page.current) return;
    yield* this.callVirtual('PrepareForFocusTransitionL');
    const pageIndex = this.dialog.pages.findIndex((page) => page.lines.includes(line));
    if (pageIndex !== this.dialog.activePage) yield* this.showPageL(pageIndex);
    yield* this.setCurrentLine(line);
    yield* this.callVirtual('LineChangedL', line.id);
  }

  *showPageL(index: number): Task {
    const { dialog } = this;
    if (this.page.current) yield* this.page.current.setFocus(false);
    dialog.activePage = index;
    showPageTabs(this);
    yield* this.setCurrentLine(this.page.current ?? this.page.lines.find((line) => line.takesFocus));
    yield* this.callVirtual('PageChangedL', this.page.id);
  }

  /** Shows the dialog, and if its flags say so waits for it. It must be on top of the cleanup stack, unless it sleeps. */
  *runL(): Task<number> {
    const { dialog, dialogFlags, wait, guest } = this;
    dialog.exit.result = 0;
    yield* this.callVirtual('PreLayoutDynInitL');
    yield* this.layOut();
    yield* this.callVirtual('PostLayoutDynInitL');
    this.window.setOrdinalPosition(0);
    this.softkeyContainer?.softkeys.bringToFront();
    if (!(dialogFlags & DialogFlag.Modeless)) yield* this.coeEnv.ui.addToStackL(this, StackPriority.Dialog);
    yield* this.callVirtual('SetInitialCurrentLine');
    if (!dialog.isRunning) eikonEnvOf(guest).bringForwards(true);
    dialog.isRunning = true;
    showPageTabs(this);
    yield* this.layOut();
    for (const line of this.lines) yield* line.callVirtual('ActivateL');
    yield* this.callVirtual('ActivateL');
    if (!(dialogFlags & DialogFlag.Sleeping)) guest.cleanup.pop();
    if (dialogFlags & DialogFlag.Wait) yield* wait.start();
    return dialog.exit.result;
  }

  /** A softkey has been pressed. The dialog is deleted unless `OkToExitL` refuses. */
  *tryExitL(button: number): Task {
    const { dialog, dialogFlags } = this;
    if (dialogFlags & DialogFlag.NoUserExit) return;
    const cancels = button === Softkey.Cancel;
    if (!cancels) yield* this.callVirtual('PrepareForFocusTransitionL');
    if ((!cancels || dialogFlags & DialogFlag.NotifyEscape) && !(yield* this.callVirtual('OkToExitL', button))) return;
    // The application may have deleted it meanwhile.
    if (states.find(this) !== dialog) return;
    if (!cancels) yield* this.storeReturnValues();
    dialog.exit.result = (yield* this.callVirtual('MappedCommandId', button)) === Softkey.Cancel ? 0 : button;
    yield* dialogFlags & DialogFlag.Sleeping ? this.putToSleep() : this.guest.delete(this);
  }

  *setShown(isShown: boolean): Task {
    yield* this.makeVisible(isShown);
    if (this.softkeyContainer) yield* this.softkeyContainer.callVirtual('MakeVisible', isShown);
  }

  *putToSleep(): Task {
    yield* this.setShown(false);
    yield* this.stop();
  }

  *stop(): Task {
    if (this.dialog.isRunning) eikonEnvOf(this.guest).bringForwards(false);
    this.dialog.isRunning = false;
    if (this.coeEnv.appUi) yield* this.coeEnv.appUi.removeFromStack(this);
    if (this.wait.isStarted) this.wait.stop();
  }

  private *storeReturnValues(): Task {
    for (const { returnValue, content, type } of this.lines.filter((line) => line.returnValue !== 0)) {
      const editor = valueEditors.find(content);
      if (editor) variableAt(this.guest, returnValue, editor.kind).value = editor.value;
      else yield* this.callVirtual('GetCustomAutoValue', returnValue, type, content);
    }
  }
}
