// CAknDialog: a dialog with an Options menu.
import { declareExports, inherited, pointerTo, type Task } from '../../../abi/index.js';
import { EventType, type KeyEvent } from '../../../services/display/events.js';
import { Key } from '../../../ui/keys.js';
import { StackFlag, StackPriority } from '../../cone/control-stack.js';
import { doNothing } from '../../cone/defaults.js';
import { createMenuBarL, MenuBar } from '../../eikcoctl/application/menu-bar.js';
import { MOP_SUPPLY, USUAL_OVERRIDES } from '../../eikcoctl/shown-widget.js';
import { Softkey } from '../../eikcore/commands.js';
import { MenuObserver } from '../../eikcore/observers.js';
import { offerKeyL } from '../../eikdlg/dialog-input.js';
import { Dialog } from '../../eikdlg/dialog.js';

/** What every class derived from `CEikDialog` exports and adds nothing to. */
export const DIALOG_OVERRIDES = [...USUAL_OVERRIDES, 'CEikDialog_Reserved_1()', 'CEikDialog_Reserved_2()'];

export class AknDialog extends Dialog.extend('CAknDialog', { menuBar: ['iMenuBar', pointerTo(() => MenuBar)] }) {
  *constructMenuL(resourceId: number): Task {
    if (this.menuBar) this.menuBar.resourceId = resourceId;
    this.menuBar ??= createMenuBarL(this.as(AknDialog).asBase(MenuObserver), resourceId);
    yield* this.coeEnv.ui.addToStackL(this.menuBar, StackPriority.Menu, StackFlag.RefusesFocus);
  }

  *hideMenu(): Task {
    if (this.menuBar?.isDisplayed) yield* this.menuBar.stopDisplaying();
  }

  *okToExitL(button: number): Task<boolean> {
    yield* this.hideMenu();
    if (button === Softkey.Options && this.menuBar) yield* this.menuBar.displayL();
    return button !== Softkey.Options && button !== Softkey.Mark && button !== Softkey.Unmark;
  }

  *offerKeyL(key: KeyEvent, type: number): Task<boolean> {
    const escapes = type === EventType.Key && key.code === Key.Escape;
    return (this.isFocused || escapes) && (yield* offerKeyL(this, key, type));
  }
}

const { method, inert, declarations } = declareExports({ CAknDialog: AknDialog });

method('CAknDialog::CAknDialog()', (dialog) => dialog.construct());
method('CAknDialog::ConstructL(int)', (dialog, menuBar) => dialog.constructMenuL(menuBar));
method('CAknDialog::~CAknDialog()', function* ({ menuBar, coeEnv }, guest) {
  if (coeEnv.appUi) yield* coeEnv.appUi.removeFromStack(menuBar);
  yield* guest.delete(menuBar);
});

method('CAknDialog::OkToExitL(int)', (dialog, button) => dialog.okToExitL(button));
method('CAknDialog::OfferKeyEventL(TKeyEvent const&, TEventCode)', (dialog, key, type) => dialog.offerKeyL(key, type));
method('CAknDialog::ProcessCommandL(int)', (dialog) => dialog.hideMenu());
method('CAknDialog::HideMenu()', (dialog) => dialog.hideMenu());
method('CAknDialog::DisplayMenuL()', ({ menuBar }) => menuBar?.displayL());
method('CAknDialog::MenuShowing() const', ({ menuBar }) => menuBar?.isDisplayed ?? false);

// While the menu is open it lies above the dialog on the control stack, or the dialog would keep the keys.
method('CAknDialog::SetEmphasis(CCoeControl*, int)', function* ({ menuBar, coeEnv: { ui } }, _menu, isOn) {
  if (!menuBar) return;
  yield* ui.removeFromStack(menuBar);
  yield* ui.addToStackL(
    menuBar,
    isOn ? StackPriority.Dialog : StackPriority.Menu,
    isOn ? StackFlag.Standard : StackFlag.RefusesFocus,
  );
});

inert('CAknDialog::CAknDialog_Reserved()');

export const aknDialogExports = [
  declarations,
  doNothing('CAknDialog', 'DynInitMenuPaneL(int, CEikMenuPane*)', 'Reserved_MtsmObject()', 'Reserved_MtsmPosition()'),
  inherited('CAknDialog', ...DIALOG_OVERRIDES, MOP_SUPPLY, 'ExecuteLD(int)', 'PrepareLC(int)', 'RunLD()'),
  inherited('CAknDialog', 'Draw(TRect const&) const', 'SizeChanged()', 'FocusChanged(TDrawNow)'),
].flat();
