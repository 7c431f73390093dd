// CAknListQueryDialog and its control: a query whose answer is one item of a list, or several.
import { bool32, declareExports, inherited, pointerTo, type Task, uint32 } from '../../../abi/index.js';
import { heightOf } from '../../../graphics/geometry.js';
import { Unimplemented } from '../../../kernel/failures.js';
import { Stack } from '../../../ui/popups/stack.js';
import { TextSource } from '../../bafl/descriptor-arrays.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { Control } from '../../cone/control.js';
import { doNothing } from '../../cone/defaults.js';
import { required } from '../../cone/panics.js';
import { currentLook } from '../../cone/widget-control.js';
import { SoftkeyPosition } from '../../eikcoctl/application/softkeys.js';
import { ControlType } from '../../eikcoctl/control-types.js';
import { newControlL, newStockControlL } from '../../eikcoctl/stock-controls.js';
import { ListBox, ListEvent, ListFlag, ListObserver } from '../../eikcoctl/list/list-box.js';
import { attachWidget, lodgeL, RESOURCE_CHANGE, USUAL_OVERRIDES, widgetOf } from '../../eikcoctl/shown-widget.js';
import { Softkey } from '../../eikcore/commands.js';
import { layOutDialog } from '../../eikdlg/dialog-layout.js';
import { FixedArray } from '../../euser/collections/array-views.js';
import { HeadingPane } from '../dialogs/heading-pane.js';
import { QUERY_OVERRIDES, QueryDialog } from '../dialogs/query-dialog.js';
import { FilteredModel } from './filter.js';
import { chosenIndex, copyMarksL, findFieldOf, setUpFindL } from './list-dialogs.js';
import { choosesItem } from './popup-list.js';
import { offerKeyToFindL } from './services.js';

const EAknListQueryWithMsgBox = 5776;

class ListQueryControl extends Control.extend('CAknListQueryControl', {
  listBox: ['iListBox', pointerTo(() => ListBox)],
  heading: ['iHeading', pointerTo(() => HeadingPane)],
  message: ['iMessageBox', pointerTo(() => Control)],
}) {
  get parts(): Control[] {
    return [this.heading, this.message, this.listBox].filter((part) => part !== null);
  }

  *readL(source: GuestResourceReader): Task {
    const { guest } = this;
    const readType = (): number => source.read((reader) => reader.i16());
    const firstType = readType();
    const type = firstType === EAknListQueryWithMsgBox ? readType() : firstType;
    const listBox = (this.listBox = (yield* newStockControlL(guest, type))?.as(ListBox) ?? null);
    if (!listBox) throw new Unimplemented(`the list of type ${type} in a query`);
    yield* (yield* lodgeL(listBox, this)).callVirtual('ConstructFromResourceL', source);
    listBox.moveIntoPopupL();
    if (firstType === EAknListQueryWithMsgBox) {
      this.message = yield* newControlL(guest, 'CAknMessageQueryControl');
      yield* (yield* lodgeL(this.message, this)).callVirtual('ConstructFromResourceL', source);
    }
    this.heading = guest.createL(HeadingPane).construct();
    yield* (yield* lodgeL(this.heading, this)).readL(source);
    attachWidget(
      this,
      new Stack(
        currentLook(guest),
        this.parts.map((part) => widgetOf(part)),
      ),
    );
    this.state.describe = undefined;
  }
}

class ListQuery extends QueryDialog.extend('CAknListQueryDialog', {
  isEnterPressed: ['iEnterKeyPressed', bool32],
  indexAddress: ['iIndex', uint32],
  markArray: ['iSelectionIndexArray', pointerTo(() => FixedArray)],
}) {
  get findControl(): ListQueryControl | undefined {
    return this.controlsOfType(ControlType.ListQueryControl).at(0)?.as(ListQueryControl);
  }

  get listBox(): ListBox {
    return required(this.findControl?.listBox, 'the query has no list yet: call PrepareLC first');
  }

  /** There must be an item to choose. */
  *updateLeftSoftkey(): Task {
    this.softkeys.setVisibleAt(SoftkeyPosition.Left, (yield* this.listBox.sync()).items.count > 0);
  }
}

const { method, declarations } = declareExports({
  'CArrayFix<int>': FixedArray,
  'CArrayPtr<CGulIcon>': FixedArray,
  CAknListQueryControl: ListQueryControl,
  CAknListQueryDialog: ListQuery,
  MDesC16Array: TextSource,
  TResourceReader: GuestResourceReader,
});

method('CAknListQueryControl::CAknListQueryControl()', (control) => control.construct());
method('CAknListQueryControl::~CAknListQueryControl()', function* (control, guest) {
  for (const part of control.parts) yield* guest.delete(part);
});
method('CAknListQueryControl::ConstructFromResourceL(TResourceReader&)', (control, source) => control.readL(source));
method('CAknListQueryControl::CountComponentControls() const', (control) => control.parts.length);
method('CAknListQueryControl::ComponentControl(int) const', (control, index) => control.parts[index]);
method('CAknListQueryControl::OfferKeyEventL(TKeyEvent const&, TEventCode)', ({ listBox }, key, type) =>
  listBox?.callVirtual('OfferKeyEventL', key, type),
);

// The tables give the control no SizeChanged of its own, so its dialog places its parts.
function* layOutParts({ parts, rect }: ListQueryControl, stack: Stack): Task {
  const rects = stack.rectsWithin(rect);
  for (const [index, part] of parts.entries()) yield* part.setRect(rects[index]);
}

method('CAknListQueryDialog::CAknListQueryDialog(int*)', (query, indexAddress) =>
  Object.assign(query.constructQuery(), { indexAddress }),
);
method('CAknListQueryDialog::CAknListQueryDialog(CArrayFix<int>*)', (query, markArray) =>
  Object.assign(query.constructQuery(), { markArray }),
);
method('CAknListQueryDialog::~CAknListQueryDialog()', () => {});

method('CAknListQueryDialog::ListBox() const', (query) => query.listBox);
method('CAknListQueryDialog::ListControl() const', (query) => query.findControl);
method('CAknListQueryDialog::QueryHeading() const', (query) => query.findControl?.heading);
method('CAknListQueryDialog::MessageBox() const', (query) => query.findControl?.message);
method('CAknListQueryDialog::FindBox() const', findFieldOf);
method('CAknListQueryDialog::SetTone(int)', (query, tone) => void (query.tone = tone));
method('CAknListQueryDialog::SetItemTextArray(MDesC16Array*)', ({ listBox }, array) =>
  FilteredModel.of(listBox).setArray(array),
);
method('CAknListQueryDialog::SetOwnershipType(TListBoxModelItemArrayOwnership)', ({ listBox }, ownership) => {
  FilteredModel.of(listBox).ownership = ownership;
});
method('CAknListQueryDialog::SetIconArrayL(CArrayPtr<CGulIcon>*)', ({ listBox }, icons) =>
  listBox.textDrawer?.dataL.replaceIcons(icons),
);

method('CAknListQueryDialog::PreLayoutDynInitL()', function* (query) {
  const { listBox } = query;
  query.isEditable = true;
  listBox.observer = query.as(ListQuery).asBase(ListObserver);
  if (listBox.textDrawer && listBox.listFlags & ListFlag.MultipleSelection)
    listBox.textDrawer.dataL.data.skinIcons = ['checkBoxOn', 'checkBoxOff'];
  yield* setUpFindL(query, listBox);
  yield* query.updateLeftSoftkey();
});

method('CAknListQueryDialog::SetSizeAndPosition(TSize const&)', function* (query) {
  const { findControl: control, listBox } = query;
  const isFiltered = findFieldOf(query)?.text;
  const height = heightOf(listBox.rect);
  yield* listBox.sync();
  // It keeps its size while a find pane narrows it down.
  if (!control || (isFiltered && height > 0)) return;
  yield* layOutDialog(query);
  yield* layOutParts(control, widgetOf(control));
});

method('CAknListQueryDialog::OfferKeyEventL(TKeyEvent const&, TEventCode)', function* (query, key, type) {
  if (yield* offerKeyToFindL(key, type, findFieldOf(query))) {
    yield* query.updateLeftSoftkey();
    return true;
  }
  query.isEnterPressed = false;
  const isUsed = yield* query.offerKeyL(key, type);
  if (query.isAlive && query.isEnterPressed) yield* query.tryExitL(query.leftCommand);
  return isUsed;
});

method(
  'CAknListQueryDialog::HandleListBoxEventL(CEikListBox*, MEikListBoxObserver::TListBoxEvent)',
  function* (query, _listBox, event) {
    // After a key, the query closes only once the list has finished with it.
    if (event === ListEvent.EnterKeyPressed) query.isEnterPressed = true;
    else if (choosesItem(query.listBox, event)) yield* query.tryExitL(query.leftCommand);
  },
);
method('CAknListQueryDialog::CloseState()', (query) => query.tryExitL(Softkey.Cancel));

method('CAknListQueryDialog::OkToExitL(int)', function* (query, button, guest) {
  const { listBox, indexAddress, markArray } = query;
  if (!query.accepts(button)) return button === query.rightCommand;
  if (indexAddress) guest.memory.write32(indexAddress, yield* chosenIndex(query, listBox));
  if (markArray) yield* copyMarksL(query, listBox, markArray);
  return true;
});

export const listQueryExports = [
  declarations,
  doNothing('CAknListQueryControl', 'Draw(TRect const&) const'),
  inherited('CAknListQueryControl', ...USUAL_OVERRIDES, 'MinimumSize()', 'FocusChanged(TDrawNow)'),
  inherited(
    'CAknListQueryDialog',
    ...QUERY_OVERRIDES,
    RESOURCE_CHANGE,
    'PostLayoutDynInitL()',
    'ActivateL()',
    'BorderStyle()',
  ),
].flat();
