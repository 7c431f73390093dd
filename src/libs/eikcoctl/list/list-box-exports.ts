// CEikListBox and CEikTextListBox.
import { completed, declareExports, inherited, type Task, type ViewClass } from '../../../abi/index.js';
import { moved, type Size } from '../../../graphics/geometry.js';
import { EventType } from '../../../services/display/events.js';
import { PointerFilter } from '../../../services/display/window.js';
import { newTextArrayL } from '../../bafl/descriptor-arrays.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { Control } from '../../cone/control.js';
import { doNothing } from '../../cone/defaults.js';
import { Input, NO_INPUT, TCoeInputCapabilities } from '../../cone/input-capabilities.js';
import { FixedArray } from '../../euser/collections/array-views.js';
import { TPointerEvent } from '../../ws32/event.js';
import { readTexts } from '../resource-reading.js';
import { ScrollBarFrame } from '../scroll-bar-frame.js';
import { COLOR_USE, INTERNAL_STATE, lodgeL, redraw, RESOURCE_CHANGE, USUAL_OVERRIDES } from '../shown-widget.js';
import { ListData } from './data.js';
import { ItemDrawer, TextDrawer } from './drawer.js';
import { ListBox, ListBoxView, ListFlag, ListObserver, listPanic } from './list-box.js';
import { handlePointerL, offerKeyL } from './list-input.js';
import { ListModel, TextModel } from './model.js';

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

function* refresh(listBox: ListBox): Task {
  if (listBox.viewOrNull) yield* listBox.sync();
  redraw(listBox);
}

function sizeFor({ list, size }: ListBox, rows: number): Size {
  return { width: size.width || list.look.screen.width, height: rows * list.rowHeight };
}

/** The marks stay with their items. */
export function* itemsRemoved(listBox: ListBox, removed: readonly number[]): Task {
  const kept = listBox.marks.filter((index) => !removed.includes(index));
  yield* listBox.setMarks(kept.map((index) => index - removed.filter((each) => each < index).length));
  yield* listBox.itemsChanged();
}

const { method, inert, declarations } = declareExports({
  'CArrayFix<int>': FixedArray,
  CCoeControl: Control,
  CEikListBox: ListBox,
  CEikScrollBarFrame: ScrollBarFrame,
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
  if (!listBox.keepsScrollBarFrame) yield* guest.delete(listBox.scrollBarFrame);
  if (!(listBox.listFlags & ListFlag.KeepModel)) yield* guest.delete(listBox.model);
  yield* guest.delete(listBox.viewOrNull);
  yield* guest.delete(listBox.drawer);
});

method('CEikListBox::ConstructL(CCoeControl const*, int)', constructL);
method('CEikListBox::ConstructL(MListBoxModel*, CListItemDrawer*, CCoeControl const*, int)', constructWithPartsL);
method(
  'CEikListBox::ConstructL(MListBoxModel*, CListItemDrawer*, CCoeControl const*, TGulBorder, int)',
  (listBox, model, drawer, parent, _border, flags) => constructWithPartsL(listBox, model, drawer, parent, flags),
);
method('CEikListBox::RestoreCommonListBoxPropertiesL(TResourceReader&)', readCommonMembers);
method('CEikListBox::CreateViewL()', (listBox) => listBox.createViewL());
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
  method(`CEikListBox::${member}`, refresh);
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
method('CEikListBox::HighlightRect() const -> TRect', ({ list, view, window: { screenRect } }) =>
  moved(list.itemRect(view.current), screenRect.left, screenRect.top),
);

method('CEikListBox::SelectionIndexes() const', ({ view }) => view.marks);
method('CEikListBox::SetSelectionIndexesL(CArrayFix<int>*)', (listBox, indexes) =>
  listBox.setMarks(indexes?.words ?? []),
);
method('CEikListBox::ClearSelection()', (listBox) => listBox.setMarks([]));
method('CEikListBox::IsMultiselection()', ({ listFlags }) => (listFlags & ListFlag.MultipleSelection) !== 0);

method('CEikListBox::HandleItemAdditionL()', (listBox) => listBox.itemsChanged());
method('CEikListBox::HandleItemAdditionL(CArrayFix<int>&)', function* (listBox, added) {
  const ascending = added.words.sort((one, other) => one - other);
  yield* listBox.setMarks(
    listBox.marks.map((mark) => ascending.reduce((index, each) => (index >= each ? index + 1 : index), mark)),
  );
  yield* listBox.itemsChanged();
});
method('CEikListBox::HandleItemRemovalL()', (listBox) => itemsRemoved(listBox, listBox.marks));
method('CEikListBox::HandleItemRemovalL(CArrayFix<int>&)', (listBox, removed) => itemsRemoved(listBox, removed.words));
method('CEikListBox::Reset()', (listBox) => {
  Object.assign(listBox.view, { current: 0, top: 0 });
  return itemsRemoved(listBox, listBox.marks);
});

method('CEikListBox::ItemHeight() const', ({ list }) => list.rowHeight);
method('CEikListBox::SetItemHeightL(int)', (listBox, height) => {
  if (height <= 0) throw listPanic('badHeight', `an item height of ${height}`);
  listBox.list.fixedRowHeight = height;
  return refresh(listBox);
});
method('CEikListBox::MinimumSize() -> TSize', (listBox) =>
  sizeFor(listBox, listBox.requiredRows || listBox.listState.count),
);
method('CEikListBox::CalcSizeInPixels(int, int) const -> TSize', (listBox, _characters, rows) =>
  sizeFor(listBox, rows),
);
method('CEikListBox::CalcHeightBasedOnNumOfItems(int) const', (listBox, rows) => sizeFor(listBox, rows).height);
method('CEikListBox::AdjustRectHeightToWholeNumberOfItems(TRect&) const', ({ list }, rect) => {
  const spare = (rect.value.bottom - rect.value.top) % list.rowHeight;
  rect.value = { ...rect.value, bottom: rect.value.bottom - spare };
  return spare;
});
method('CEikListBox::RestoreClientRectFromViewRect(TRect&) const', (listBox, rect) => void (rect.value = listBox.rect));
for (const member of [
  'VerticalInterItemGap() const',
  'HorizontalMargin() const',
  'VerticalMargin() const',
  'HorizontalNudgeValue() const',
  'HorizScrollGranularityInPixels() const',
  'ShortcutValueForNextList()',
] as const) {
  method(`CEikListBox::${member}`, () => 0);
}

for (const options of ['int', 'int, int', 'int, int, int'] as const) {
  method(
    `CEikListBox::CreateScrollBarFrameL(${options})`,
    (listBox: ListBox) => (listBox.scrollBarFrame ??= ScrollBarFrame.createL(listBox)),
  );
}
method('CEikListBox::ScrollBarFrame()', (listBox) => (listBox.scrollBarFrame ??= ScrollBarFrame.createL(listBox)));
method(
  'CEikListBox::SetScrollBarFrame(CEikScrollBarFrame*, CEikListBox::TScrollBarOwnerShip)',
  function* (listBox, frame, isKept, guest) {
    if (!listBox.keepsScrollBarFrame) yield* guest.delete(listBox.scrollBarFrame);
    Object.assign(listBox, { scrollBarFrame: frame, keepsScrollBarFrame: isKept });
  },
);

// The skin sets the margins; there is no sideways or kinetic scrolling, no middle softkey and no digit shortcuts.
for (const member of [
  'SetHorizontalMargin(int)',
  'SetVerticalMargin(int)',
  'HandleLeftArrowKeyL(CListBoxView::TSelectionMode)',
  'HandleRightArrowKeyL(CListBoxView::TSelectionMode)',
  'HandleScrollEventL(CEikScrollBar*, TEikScrollEvent)',
  'HandleDragEventL(TPoint)',
  'DisableScrolling(int)',
  'SuspendEffects(int)',
  'DisableSingleClick(int)',
  'DisableItemSpecificMenu()',
  'EnableMSKObserver(int)',
  'SetShortcutValueFromPrevList(int)',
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
  doNothing('CEikListBox', 'UpdateViewColors()', 'UpdateItemDrawerColors()'),
  inherited(
    'CEikListBox',
    'ExtensionInterface(TUid)',
    COLOR_USE,
    RESOURCE_CHANGE,
    'ActivateL()',
    'SetDimmed(int)',
    'MakeVisible(int)',
  ),
  inherited('CEikListBox', 'FocusChanged(TDrawNow)', 'CountComponentControls() const', 'ComponentControl(int) const'),
  inherited('CEikTextListBox', ...LIST_OVERRIDES, COLOR_USE, INTERNAL_STATE, RESOURCE_CHANGE),
].flat();
