// CAknSelectionListDialog and CAknMarkableListDialog: a list that fills the main pane, run as a dialog.
import {
  bool32,
  completeObject,
  declareExports,
  type Guest,
  HostState,
  inherited,
  int32,
  pointerTo,
  type Ref,
  type Task,
  uint32,
} from '../../../abi/index.js';
import type { ViewClass } from '../../../abi/index.js';
import { TypeInfo } from '../../../abi/rtti.js';
import { TextSource } from '../../bafl/descriptor-arrays.js';
import { doNothing } from '../../cone/defaults.js';
import { MenuPane } from '../../eikcoctl/application/menu-pane.js';
import { ListBox, ListEvent, ListObserver } from '../../eikcoctl/list/list-box.js';
import { ELbmDoesNotOwnItemArray } from '../../eikcoctl/list/model.js';
import { ScrollBarFrame } from '../../eikcoctl/scroll-bar-frame.js';
import { EAknCmdFindPopupActivated, EAknCmdOpen, Softkey } from '../../eikcore/commands.js';
import { CommandObserver } from '../../eikcore/observers.js';
import { drawDialog } from '../../eikdlg/dialog-layout.js';
import { FixedArray } from '../../euser/collections/array-views.js';
import { AknDialog, DIALOG_OVERRIDES } from '../dialogs/dialog.js';
import { FilteredModel } from './filter.js';
import { chosenIndex, copyMarksL, findFieldOf, setUpFindL } from './list-dialogs.js';
import { SearchStyle } from './search-field.js';
import { dimMarkCommands, offerKeyToFindL, processMarkCommandL } from './services.js';

const ESelectionListControl = 1;
const FindType = { None: 0, Popup: 2 } as const;

const findTypes = new HostState<number>('CAknSelectionListDialog');

class SelectionDialog extends AknDialog.extend('CAknSelectionListDialog', {
  isChosen: ['iEnterKeyPressed', bool32],
  indexAddress: ['iSelectedItem', uint32],
  array: ['iArray', pointerTo(() => TextSource)],
  observer: ['iCmdObserver', pointerTo(() => CommandObserver)],
}) {
  get listBox(): ListBox {
    return this.line(ESelectionListControl).content.as(ListBox);
  }

  constructSelection(index: Ref<number>, array: TextSource | null, observer: CommandObserver | null): this {
    return Object.assign(this.construct(), { indexAddress: index.address, array, observer });
  }

  /** The application's own `ProcessCommandL` has seen the command first, and may have kept the dialog open. */
  *exitIfChosenL(): Task {
    if (this.isAlive && this.isChosen) yield* Object.assign(this, { isChosen: false }).tryExitL(Softkey.Ok);
  }

  /** The find pane of the dialog's resource behaves as the application has asked. */
  *applyFindType(): Task {
    const [field, type] = [findFieldOf(this), findTypes.find(this)];
    if (!field || type === undefined) return;
    field.style = type === FindType.Popup || type === FindType.None ? SearchStyle.Popup : SearchStyle.Fixed;
    field.setFlag('isDimmed', type === FindType.None);
    yield* field.makeVisible(!field.popsUp);
  }

  *storeIndex(): Task {
    this.guest.memory.write32(this.indexAddress, yield* chosenIndex(this, this.listBox));
  }
}

class MarkableDialog extends SelectionDialog.extend('CAknMarkableListDialog', {
  markArray: ['iSelectionIndexArray', pointerTo(() => FixedArray)],
  menuBarId: ['iMenuBarResourceId', int32],
}) {}

type Parts = readonly [index: Ref<number>, array: TextSource | null, observer: CommandObserver | null];

function* createLC<Created extends SelectionDialog>(
  guest: Guest,
  view: ViewClass<Created>,
  menuBar: number,
  ...parts: Parts
): Task<Created> {
  const dialog = guest.cleanup.push(guest.createL(view).constructSelection(...parts));
  yield* dialog.constructMenuL(menuBar);
  return dialog;
}

const { method, func, inert, declarations } = declareExports({
  'CArrayFix<int>': FixedArray,
  'CArrayPtr<CGulIcon>': FixedArray,
  CAknMarkableListDialog: MarkableDialog,
  CAknSelectionListDialog: SelectionDialog,
  CEikMenuPane: MenuPane,
  MDesC16Array: TextSource,
  MEikCommandObserver: CommandObserver,
});

for (const name of ['NewL', 'NewLC'] as const) {
  const kept = <Created extends SelectionDialog>(dialog: Created): Created =>
    name === 'NewL' ? dialog.guest.cleanup.popped(dialog) : dialog;
  func(
    `CAknSelectionListDialog::${name}(int&, MDesC16Array*, int, MEikCommandObserver*)`,
    function* (index, array, menuBar, observer, guest) {
      return kept(yield* createLC(guest, SelectionDialog, menuBar, index, array, observer));
    },
  );
  func(
    `CAknMarkableListDialog::${name}(int&, CArrayFix<int>*, MDesC16Array*, int, MEikCommandObserver*)`,
    function* (index, markArray, array, menuBar, observer, guest) {
      return kept(
        Object.assign(yield* createLC(guest, MarkableDialog, menuBar, index, array, observer), { markArray }),
      );
    },
  );
  func(
    `CAknMarkableListDialog::${name}(int&, CArrayFix<int>*, MDesC16Array*, int, int, MEikCommandObserver*)`,
    function* (index, markArray, array, menuBar, _okMenuBar, observer, guest) {
      return kept(
        Object.assign(yield* createLC(guest, MarkableDialog, menuBar, index, array, observer), { markArray }),
      );
    },
  );
}

method(
  'CAknSelectionListDialog::CAknSelectionListDialog(int&, MDesC16Array*, MEikCommandObserver*)',
  (dialog, index, array, observer) => dialog.constructSelection(index, array, observer),
);
method('CAknSelectionListDialog::ConstructL(int)', (dialog, menuBar) => dialog.constructMenuL(menuBar));
method('CAknSelectionListDialog::~CAknSelectionListDialog()', () => {});
method('CAknSelectionListDialog::ListBox() const', (dialog) => dialog.listBox);
method('CAknSelectionListDialog::FindBox() const', findFieldOf);
method('CAknSelectionListDialog::IconArray() const', ({ listBox }) => listBox.textDrawer?.dataL.data.icons);
method('CAknSelectionListDialog::SetIconArrayL(CArrayPtr<CGulIcon>*)', ({ listBox }, icons) =>
  listBox.textDrawer?.dataL.replaceIcons(icons),
);
method('CAknSelectionListDialog::SetupFind(CAknSelectionListDialog::TFindType)', (dialog, type) => {
  findTypes.set(dialog, type);
  return dialog.applyFindType();
});
method('CAknSelectionListDialog::IsFormattedCellListBox() const', ({ listBox }, { runtime }) => {
  const formatted = new TypeInfo(listBox.guest, runtime.classes.typeInfoAddress('CEikFormattedCellListBox'));
  return completeObject(listBox).type?.findBase(formatted, listBox.address) !== undefined;
});
// A phone draws nothing here, so an application may call it with no graphics context active.
method('CAknSelectionListDialog::Draw(TRect const&) const', (dialog) =>
  dialog.systemGc.window ? drawDialog(dialog) : undefined,
);
method('CAknSelectionListDialog::IsAcceptableListBoxType(int, int&) const', () => false);

method('CAknSelectionListDialog::PreLayoutDynInitL()', function* (dialog) {
  const { listBox, array } = dialog;
  const model = FilteredModel.of(listBox);
  if (array) yield* model.setArray(array);
  if (array) model.ownership = ELbmDoesNotOwnItemArray;
  (listBox.scrollBarFrame ??= ScrollBarFrame.createL(listBox)).showsVertical = true;
  listBox.observer = dialog.as(SelectionDialog).asBase(ListObserver);
  yield* setUpFindL(dialog, listBox);
  yield* dialog.applyFindType();
});

method('CAknSelectionListDialog::OfferKeyEventL(TKeyEvent const&, TEventCode)', function* (dialog, key, type) {
  if (yield* offerKeyToFindL(key, type, findFieldOf(dialog))) {
    yield* dialog.update();
    return true;
  }
  const isUsed = yield* dialog.offerKeyL(key, type);
  yield* dialog.exitIfChosenL();
  return isUsed;
});
method(
  'CAknSelectionListDialog::HandleListBoxEventL(CEikListBox*, MEikListBoxObserver::TListBoxEvent)',
  function* (dialog, _listBox, event) {
    if (event !== ListEvent.EnterKeyPressed && event !== ListEvent.ItemDoubleClicked) return;
    yield* dialog.callVirtual('ProcessCommandL', EAknCmdOpen);
    // After a key, it is `OfferKeyEventL` that closes it.
    if (event === ListEvent.ItemDoubleClicked) yield* dialog.exitIfChosenL();
  },
);

method('CAknSelectionListDialog::ProcessCommandL(int)', function* (dialog, command) {
  const isFromMenu = dialog.menuBar?.isDisplayed;
  yield* dialog.hideMenu();
  const field = findFieldOf(dialog);
  if (command === EAknCmdFindPopupActivated && field) yield* field.makeVisible(true);
  yield* dialog.update();
  yield* dialog.storeIndex();
  if (dialog.observer) yield* dialog.observer.processCommandL(command);
  if (!dialog.isAlive) return;
  if (command !== EAknCmdOpen) yield* dialog.callVirtual('SelectionListProcessCommandL', command);
  else if (isFromMenu) yield* dialog.tryExitL(Softkey.Ok);
  else dialog.isChosen = true;
});

method('CAknSelectionListDialog::OkToExitL(int)', function* (dialog, button) {
  yield* dialog.storeIndex();
  return yield* dialog.okToExitL(button);
});
inert('CAknSelectionListDialog::CAknSelectionListDialog_Reserved()');

method(
  'CAknMarkableListDialog::CAknMarkableListDialog(int&, CArrayFix<int>*, MDesC16Array*, MEikCommandObserver*)',
  (dialog, index, markArray, array, observer) =>
    Object.assign(dialog.constructSelection(index, array, observer), { markArray }),
);
method(
  'CAknMarkableListDialog::CAknMarkableListDialog(int&, CArrayFix<int>*, MDesC16Array*, int, int, MEikCommandObserver*)',
  (dialog, index, markArray, array, menuBarId, _okMenuBar, observer) =>
    Object.assign(dialog.constructSelection(index, array, observer), { markArray, menuBarId }),
);
method('CAknMarkableListDialog::ConstructL(int)', (dialog, menuBar) => dialog.constructMenuL(menuBar));
method('CAknMarkableListDialog::~CAknMarkableListDialog()', () => {});
method('CAknMarkableListDialog::SelectionListProcessCommandL(int)', ({ listBox }, command) =>
  processMarkCommandL(command, listBox),
);
method('CAknMarkableListDialog::DynInitMenuPaneL(int, CEikMenuPane*)', ({ listBox }, _id, pane) =>
  dimMarkCommands(pane, listBox),
);
method('CAknMarkableListDialog::OkToExitL(int)', function* (dialog, button) {
  const { markArray, listBox } = dialog;
  yield* processMarkCommandL(button, listBox);
  yield* dialog.storeIndex();
  if (markArray) yield* copyMarksL(dialog, listBox, markArray);
  return yield* dialog.okToExitL(button);
});

const SHARED = [...DIALOG_OVERRIDES, 'CAknDialog_Reserved()', 'PostLayoutDynInitL()'];

export const selectionDialogExports = [
  declarations,
  doNothing('CAknSelectionListDialog', 'SelectionListProcessCommandL(int)'),
  inherited('CAknSelectionListDialog', ...SHARED, 'SetSizeAndPosition(TSize const&)', 'CreateCustomControlL(int)'),
  inherited('CAknSelectionListDialog', 'CountComponentControls() const', 'ComponentControl(int) const'),
  inherited(
    'CAknMarkableListDialog',
    ...SHARED,
    'CAknSelectionListDialog_Reserved()',
    'PreLayoutDynInitL()',
    'ProcessCommandL(int)',
  ),
  inherited('CAknMarkableListDialog', 'OfferKeyEventL(TKeyEvent const&, TEventCode)'),
  inherited('CAknMarkableListDialog', 'HandleListBoxEventL(CEikListBox*, MEikListBoxObserver::TListBoxEvent)'),
].flat();
