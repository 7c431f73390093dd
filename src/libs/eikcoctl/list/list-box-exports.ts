// CEikListBox and CEikTextListBox.
import {
  completed,
  declareExports,
  GuestObject,
  inherited,
  type Task,
  trap,
  type ViewClass,
} from '../../../abi/index.js';
import { KErrArgument } from '../../../kernel/errors.js';
import { Leave } from '../../../kernel/failures.js';
import { EventType, PointerAction } from '../../../services/display/events.js';
import { PointerFilter } from '../../../services/display/window.js';
import { newTextArrayL } from '../../bafl/descriptor-arrays.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { appendColorUseL } from '../../cone/color-use.js';
import { Control } from '../../cone/control.js';
import { doNothing } from '../../cone/defaults.js';
import { Input, NO_INPUT, TCoeInputCapabilities } from '../../cone/input-capabilities.js';
import { logicalColorNamed } from '../../egul/color-list.js';
import { FixedArray } from '../../euser/collections/array-views.js';
import { TPointerEvent } from '../../ws32/event.js';
import { readTexts } from '../resource-reading.js';
import { COLOR_USE, INTERNAL_STATE, lodgeL, RESOURCE_CHANGE, USUAL_OVERRIDES } from '../shown-widget.js';
import { ListData } from './data.js';
import { ItemDrawer, TextDrawer } from './drawer.js';
import { setItemEditor } from './item-editor.js';
import { ListBox, ListBoxView, ListFlag, ListObserver } from './list-box.js';
import { dragToL, handlePointerL, offerKeyL } from './list-input.js';
import { clearMatchBuffer, createMatchBufferL, matchers } from './matching.js';
import { ListModel, TextModel } from './model.js';

const COLOR_USES = [
  ['ControlText', 'Foreground', 'Contents', 'Active'],
  ['ControlDimmedText', 'Foreground', 'Contents', 'Dimmed'],
  ['ControlBackground', 'Background', 'Contents', 'Active'],
  ['ControlHighlightText', 'Foreground', 'Highlights', 'Active'],
  ['ControlHighlightBackground', 'Background', 'Highlights', 'Active'],
] as const;

class ItemChangeObserver extends GuestObject.extend('MListBoxItemChangeObserver') {}
class SelectionObserver extends GuestObject.extend('MListBoxSelectionObserver') {}

/** A list box whose model is a `CTextListBoxModel`, and which has the virtual `CreateItemDrawerL`. */
export class TextListBox extends ListBox.extend('CEikTextListBox') {}

/** Makes the model of one kind of text list, without its array. */
export type CreateModel = (listBox: TextListBox) => Task<unknown> | void;

export function creatingModel(view: ViewClass<TextModel>): CreateModel {
  return (listBox) => void (listBox.model = listBox.guest.createL(view).listModel);
}

export function* constructL(listBox: ListBox, parent: Control | null, flags: number): Task {
  listBox.listFlags = flags;
  if (parent) yield* lodgeL(listBox, parent);
  else if (!listBox.win) listBox.createWindowL();
  yield* listBox.callVirtual('CreateViewL');
}

/** `arrayId` is an ARRAY of texts, or 0. */
export function* createTextPartsL(listBox: TextListBox, createModel: CreateModel, arrayId = 0): Task {
  yield* completed(createModel(listBox));
  const { guest, coeEnv, model } = listBox;
  yield* model!.textModel.constructL(
    arrayId === 0 ? null : (yield* newTextArrayL(guest, readTexts(coeEnv, arrayId))).source,
  );
  yield* listBox.callVirtual('CreateItemDrawerL');
}

export function readCommonMembers(listBox: ListBox, source: GuestResourceReader): void {
  const hasWideFlags = listBox.guest.abi === 'eka2';
  [, listBox.listFlags, listBox.requiredRows] = source.read((reader) => [
    reader.u8(),
    hasWideFlags ? reader.i32() : reader.u16(),
    reader.i16(),
  ]);
}

/** The two ways to construct a kind of text list: with a parent and flags, or from a LISTBOX. */
export function textListConstructors(createModel: CreateModel): {
  withParent(listBox: TextListBox, parent: Control | null, flags: number): Task;
  fromResource(listBox: TextListBox, source: GuestResourceReader): Task;
} {
  return {
    *withParent(listBox, parent, flags) {
      yield* createTextPartsL(listBox, createModel);
      yield* constructL(listBox, parent, flags);
    },
    *fromResource(listBox, source) {
      readCommonMembers(listBox, source);
      const [, arrayId] = source.read((reader) => [reader.i16(), reader.i32()]);
      yield* createTextPartsL(listBox, createModel, arrayId);
      yield* listBox.callVirtual('CreateViewL');
    },
  };
}

function* constructWithPartsL(
  listBox: ListBox,
  model: ListModel | null,
  drawer: ItemDrawer | null,
  parent: Control | null,
  flags: number,
): Task {
  yield* Object.assign(listBox, { model, drawer }).callVirtual('ConstructL', parent, flags);
}

/** The button that popped a list out is let go when the list is deleted. */
function* release(button: Control): Task {
  const { guest, position } = button;
  const event = { action: PointerAction.Up, modifiers: 0, position, parentPosition: position };
  yield* button.callVirtual('HandlePointerEventL', guest.temporary(TPointerEvent, event));
}

function fireItemChange(listBox: ListBox): Task {
  return listBox.listState.observers.ItemChange.notify('ListBoxItemsChanged', listBox);
}

export function* reportItemsChanged(listBox: ListBox): Task {
  clearMatchBuffer(listBox);
  yield* listBox.itemsChanged();
  yield* fireItemChange(listBox);
}

/** The marks stay with their items. */
export function* itemsRemoved(listBox: ListBox, removed: readonly number[]): Task {
  const kept = listBox.marks.filter((index) => !removed.includes(index));
  yield* listBox.setMarks(kept.map((index) => index - removed.filter((each) => each < index).length));
  yield* reportItemsChanged(listBox);
}

const { method, inert, declarations } = declareExports({
  'CArrayFix<int>': FixedArray,
  'CArrayFix<TCoeColorUse>': FixedArray,
  CCoeControl: Control,
  CEikListBox: ListBox,
  CEikButtonBase: Control,
  CEikTextListBox: TextListBox,
  CListItemDrawer: ItemDrawer,
  MEikListBoxObserver: ListObserver,
  MListBoxModel: ListModel,
  TCoeInputCapabilities,
  TPointerEvent,
  TResourceReader: GuestResourceReader,
});

method('CEikListBox::CEikListBox()', (listBox) => listBox.construct());
method('CEikListBox::~CEikListBox()', function* (listBox, guest) {
  yield* setItemEditor(listBox, null);
  guest.heap.free(matchers.find(listBox)?.address ?? 0);
  if (!listBox.keepsScrollBarFrame) yield* guest.delete(listBox.scrollBarFrame);
  if (!(listBox.listFlags & ListFlag.KeepModel)) yield* guest.delete(listBox.model);
  // The view has taken the drawer over.
  yield* guest.delete(listBox.viewOrNull ?? listBox.drawer);
  const button = listBox.launchingButton;
  if (button?.isAlive) yield* trap(guest, () => release(button));
});

method('CEikListBox::ConstructL(CCoeControl const*, int)', constructL);
method('CEikListBox::ConstructL(MListBoxModel*, CListItemDrawer*, CCoeControl const*, int)', constructWithPartsL);
method(
  'CEikListBox::ConstructL(MListBoxModel*, CListItemDrawer*, CCoeControl const*, TGulBorder, int)',
  (listBox, model, drawer, parent, _border, flags) => constructWithPartsL(listBox, model, drawer, parent, flags),
);
method('CEikListBox::RestoreCommonListBoxPropertiesL(TResourceReader&)', readCommonMembers);
method('CEikListBox::CreateViewL()', (listBox) => {
  if (listBox.listFlags & ListFlag.IncrementalMatching) createMatchBufferL(listBox);
  return listBox.createViewL();
});
method('CEikListBox::MakeViewClassInstanceL()', (_listBox, guest) => guest.createL(ListBoxView));
method('CEikListBox::SetContainerWindowL(CCoeControl const&)', function* (listBox, container) {
  if (listBox.listFlags & (ListFlag.OwnWindow | ListFlag.Popout)) {
    listBox.closeWindow();
    listBox.createWindowL(container.win ?? undefined);
    listBox.setParent(container);
  } else yield* listBox.setContainerWindowL(container);
  if (listBox.win) listBox.window.pointerFilter &= ~PointerFilter.Drag;
});

method('CEikListBox::Model() const', (listBox) => listBox.model);
method('CEikListBox::View() const', (listBox) => listBox.viewOrNull);
method(
  'CEikListBox::SetListBoxObserver(MEikListBoxObserver*)',
  (listBox, observer) => void (listBox.observer = observer),
);
method('CEikListBox::ReportListBoxEventL(MEikListBoxObserver::TListBoxEvent)', (listBox, event) =>
  listBox.observer?.callVirtual('HandleListBoxEventL', listBox, event),
);

method('CEikListBox::Draw(TRect const&) const', (listBox) => listBox.viewOrNull?.callVirtual('Draw', null));
method('CEikListBox::OfferKeyEventL(TKeyEvent const&, TEventCode)', offerKeyL);
method('CEikListBox::HandlePointerEventL(TPointerEvent const&)', handlePointerL);
method('CEikListBox::HandleDragEventL(TPoint)', dragToL);
method('CEikListBox::SimulateArrowKeyEventL(TKeyCode)', (listBox, code) =>
  offerKeyL(listBox, { code, scanCode: 0, modifiers: 0, repeats: 0 }, EventType.Key),
);
method('CEikListBox::InputCapabilities() const -> TCoeInputCapabilities', () => ({
  ...NO_INPUT,
  capabilities: Input.Navigation,
}));

for (const member of [
  'SizeChanged()',
  'HandleViewRectSizeChangeL()',
  'UpdateScrollBarsL()',
  'UpdateScrollBarThumbs() const',
  'AdjustTopItemIndex() const',
  'RedrawItem(int)',
  'DrawItem(int) const',
] as const) {
  method(`CEikListBox::${member}`, (listBox: ListBox) => listBox.refresh());
}

method('CEikListBox::CurrentItemIndex() const', (listBox) => listBox.currentIndex());
for (const member of ['SetCurrentItemIndex', 'SetCurrentItemIndexAndDraw', 'UpdateCurrentItem'] as const) {
  method(`CEikListBox::${member}(int) const`, (listBox, index) => listBox.setCurrentIndex(index));
}
method('CEikListBox::TopItemIndex() const', ({ view }) => view.top);
method('CEikListBox::BottomItemIndex() const', ({ view }) => view.bottom);
method('CEikListBox::SetTopItemIndex(int) const', ({ view }, index) => void (view.top = Math.max(0, index)));
method('CEikListBox::ScrollToMakeItemVisible(int) const', ({ view }, index) =>
  view.callVirtual('ScrollToMakeItemVisible', index),
);
method('CEikListBox::ItemExists(int) const', function* (listBox, index) {
  return index >= 0 && index < (yield* listBox.sync()).items.count;
});

method('CEikListBox::SelectionIndexes() const', ({ view }) => view.marks);
method('CEikListBox::SetSelectionIndexesL(CArrayFix<int>*)', (listBox, indexes) =>
  listBox.setMarks(indexes?.words ?? []),
);
method('CEikListBox::ClearSelection()', (listBox) => listBox.setMarks([]));
method('CEikListBox::IsMultiselection()', ({ listFlags }) => (listFlags & ListFlag.MultipleSelection) !== 0);

method('CEikListBox::HandleItemAdditionL()', reportItemsChanged);
method('CEikListBox::HandleItemAdditionL(CArrayFix<int>&)', function* (listBox, added) {
  const ascending = added.words.sort((one, other) => one - other);
  yield* listBox.setMarks(
    listBox.marks.map((mark) => ascending.reduce((index, each) => (index >= each ? index + 1 : index), mark)),
  );
  yield* reportItemsChanged(listBox);
});
method('CEikListBox::HandleItemRemovalL()', (listBox) => itemsRemoved(listBox, listBox.marks));
method('CEikListBox::HandleItemRemovalL(CArrayFix<int>&)', (listBox, removed) => itemsRemoved(listBox, removed.words));
method('CEikListBox::Reset()', (listBox) => {
  Object.assign(listBox.view, { current: 0, top: 0 });
  return itemsRemoved(listBox, listBox.marks);
});

for (const [kind, type] of [
  ['ItemChange', ItemChangeObserver],
  ['Selection', SelectionObserver],
] as const) {
  method(`CEikListBox::Add${kind}ObserverL(MListBox${kind}Observer*)`, ({ listState }, observer) => {
    if (!observer) throw new Leave(KErrArgument);
    listState.observers[kind].add(observer.as(type));
  });
  method(`CEikListBox::Remove${kind}Observer(MListBox${kind}Observer*)`, ({ listState }, observer) => {
    const wasThere = [...listState.observers[kind]].some(({ address }) => address === observer?.address);
    listState.observers[kind].remove(observer);
    return wasThere;
  });
}
method('CEikListBox::FireItemChange()', fireItemChange);

method('CEikListBox::ShortcutValueForNextList()', () => 0);
method('CEikListBox::EventModifiers()', ({ listState }) => listState.modifiers);
method('CEikListBox::IsHighlightEnabled()', ({ listFlags }) => !(listFlags & ListFlag.Viewer));
method('CEikListBox::BackColor() const -> TRgb', ({ drawer }) => drawer?.backColor ?? 0);
method('CEikListBox::BackgroundDrawingSuppressed() const', () => false);
method(
  'CEikListBox::SetLaunchingButton(CEikButtonBase*)',
  (listBox, button) => void (listBox.launchingButton = button),
);
method('CEikListBox::SetItemsInSingleLine(int)', ({ listState }, count) => void (listState.itemsInLine = count));
method(
  'CEikListBox::ItemsInSingleLine() const',
  ({ listState, list }) => listState.itemsInLine ?? list.scroller.columns,
);

method('CEikListBox::GetColorUseListL(CArrayFix<TCoeColorUse>&) const', function* (_listBox, uses) {
  for (const [name, ...use] of COLOR_USES) yield* appendColorUseL(uses, logicalColorNamed(name), ...use);
});

// These concern the single-tap lists and the middle softkey of phones that are not emulated.
for (const member of [
  'DisableSingleClick(int)',
  'DisableItemSpecificMenu()',
  'SetMarkingMode(int)',
  'SetMarkingModeObserver(MAknMarkingModeObserver*)',
  'SetPointerEventFilterDisabledL(CArrayFix<int> const&)',
  'EnableMSKObserver(int)',
  'CEikListBox_Reserved()',
]) {
  inert(`CEikListBox::${member}`);
}

const text = textListConstructors(creatingModel(TextModel));

method('CEikTextListBox::CEikTextListBox()', (listBox) => listBox.construct());
method('CEikTextListBox::~CEikTextListBox()', () => {});
method('CEikTextListBox::ConstructL(CCoeControl const*, int)', text.withParent);
method('CEikTextListBox::ConstructFromResourceL(TResourceReader&)', text.fromResource);
method('CEikTextListBox::Model() const', ({ model }) => model?.textModel);
method('CEikTextListBox::CreateItemDrawerL()', (listBox, guest) => {
  listBox.drawer = TextDrawer.createL(guest, TextDrawer, listBox.model, ListData);
});

/** What every class derived from `CEikListBox` exports and adds nothing to. */
export const LIST_OVERRIDES = [...USUAL_OVERRIDES, 'CEikListBox_Reserved()'];

export const listBoxExports = [
  declarations,
  doNothing('CEikListBox', 'UpdateViewColors()', 'UpdateItemDrawerColors()', 'SetShortcutValueFromPrevList(int)'),
  inherited(
    'CEikListBox',
    'ExtensionInterface(TUid)',
    RESOURCE_CHANGE,
    'ActivateL()',
    'SetDimmed(int)',
    'MakeVisible(int)',
  ),
  inherited('CEikListBox', 'FocusChanged(TDrawNow)', 'CountComponentControls() const', 'ComponentControl(int) const'),
  inherited('CEikTextListBox', ...LIST_OVERRIDES, COLOR_USE, INTERNAL_STATE, RESOURCE_CHANGE),
].flat();
