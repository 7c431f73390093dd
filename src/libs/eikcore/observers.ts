// MEikCommandObserver and MEikMenuObserver: whoever is told what the user chose.
import { declareExports, GuestObject, type Task } from '../../abi/index.js';
import { Control } from '../cone/control.js';
import { doNothing, plainInterface, reservedSlots } from '../cone/defaults.js';
import { required } from '../cone/panics.js';
import { openResourceLC } from '../cone/resource-exports.js';

/** MEikMenuObserver::TMenuType. */
export const MenuPart = { Pane: 0, Bar: 1 } as const;

export class CommandObserver extends GuestObject.extend('MEikCommandObserver') {
  processCommandL(command: number): Task<unknown> {
    return this.callVirtual('ProcessCommandL', command);
  }
}

export class MenuObserver extends CommandObserver.extend('MEikMenuObserver') {}

const { method, declarations } = declareExports({ CCoeControl: Control, MEikMenuObserver: MenuObserver });

method(
  'MEikMenuObserver::RestoreMenuL(CCoeControl*, int, MEikMenuObserver::TMenuType)',
  function* (observer, control, id, part, guest) {
    const menu = required(control, 'there is no menu to restore');
    yield* menu.callVirtual('ConstructFromResourceL', openResourceLC(menu.coeEnv, id));
    yield* guest.cleanup.popAndDestroy();
    yield* observer.callVirtual(part === MenuPart.Pane ? 'DynInitMenuPaneL' : 'DynInitMenuBarL', id, menu);
  },
);

method('MEikMenuObserver::CheckHotKeyNotDimmedL(int)', () => true);
method('MEikMenuObserver::CreateCustomCommandControlL(int)', () => null);
method('MEikCommandObserver::CreateCustomCommandControlL(int)', () => null);

export const observerExports = [
  ...declarations,
  ...plainInterface('MEikCommandObserver'),
  ...doNothing(
    'MEikMenuObserver',
    'MEikMenuObserver()',
    'DynInitMenuPaneL(int, CEikMenuPane*)',
    'DynInitMenuBarL(int, CEikMenuBar*)',
    'OfferKeyToAppL(TKeyEvent const&, TEventCode)',
    'HandleAttemptDimmedSelectionL(int)',
    'HandleSideBarMenuL(int, TPoint const&, int, CEikHotKeyTable const*)',
    'Reserved_1_MenuObserver()',
    'Reserved_2_MenuObserver()',
  ),
  ...reservedSlots('MEikMenuObserver::MEikCommandObserver_Reserved', 1, 2),
  ...plainInterface('MEikCDlgDialogFactory'),
  ...plainInterface('MEikPrintDialogFactory'),
];
