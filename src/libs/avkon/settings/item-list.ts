// CAknSettingItemList, and the CAknSettingItemArray that its list box reads.
import { declareExports, int32, pointerTo, type Task, uint32 } from '../../../abi/index.js';
import type { ResourceReader } from '../../../formats/rsc/resource-reader.js';
import { isEmpty, rectOf, sizeOf } from '../../../graphics/geometry.js';
import { displayOf } from '../../../services/display/instance.js';
import { showGlobalNote } from '../../../ui/global-popup.js';
import { TextSource } from '../../bafl/descriptor-arrays.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { Control } from '../../cone/control.js';
import { required } from '../../cone/panics.js';
import { ResourceChange } from '../../cone/resource-changes.js';
import { furnitureOf } from '../../eikcoctl/application/app-ui-factory.js';
import { TextListBox } from '../../eikcoctl/list/list-box-exports.js';
import { ListEvent, ListObserver } from '../../eikcoctl/list/list-box.js';
import { ELbmDoesNotOwnItemArray } from '../../eikcoctl/list/model.js';
import { constructFromResourceL } from '../../eikcoctl/resource-reading.js';
import { ScrollBarFrame } from '../../eikcoctl/scroll-bar-frame.js';
import { newControlL } from '../../eikcoctl/stock-controls.js';
import { createFlatArrayL, FixedArray } from '../../euser/collections/array-views.js';
import { withPlainOverrides } from '../plain-overrides.js';
import { type ItemSetUp, Protection, SettingItem } from './item.js';

const ListFlag = { Numbered: 0x1, CountsHidden: 0x2 } as const;

class ItemArray extends FixedArray.extend('CAknSettingItemArray', {
  firstOrdinal: ['iInitialOrdinal', int32],
  listFlags: ['iFlags', int32],
  visibleCount: ['iVisibleCount', int32],
}) {
  get items(): SettingItem[] {
    return this.words.map((address) => new SettingItem(this.guest, address));
  }

  get visible(): SettingItem[] {
    return this.items.filter(({ visibleIndex }) => visibleIndex >= 0);
  }

  indexOf(visibleIndex: number): number {
    return visibleIndex < 0 ? -1 : this.items.findIndex((item) => item.visibleIndex === visibleIndex);
  }

  *renumberL(): Task {
    let shown = 0;
    for (const [index, item] of this.items.entries()) {
      item.ordinal = this.firstOrdinal + (this.listFlags & ListFlag.CountsHidden ? index : shown);
      item.visibleIndex = item.item.isHidden ? -1 : shown++;
      yield* item.callVirtual('UpdateListBoxTextL');
    }
    this.visibleCount = shown;
  }
}

/** An AVKON_SETTING_ITEM. */
function readItem(reader: ResourceReader): {
  identifier: number;
  empty: string;
  compulsory: string;
  members: Omit<ItemSetUp, 'isNumbered' | 'ordinal' | 'icons'>;
} {
  const [identifier, name, pageResource, controlType] = [reader.i16(), reader.ltext(), reader.i32(), reader.i16()];
  const [editorResource, associatedResource, empty, compulsory] = [
    reader.i32(),
    reader.i32(),
    reader.ltext(),
    reader.ltext(),
    reader.i32(),
  ];
  return {
    identifier,
    empty,
    compulsory,
    members: { name, pageResource, controlType, editorResource, associatedResource },
  };
}

class ItemList extends Control.extend('CAknSettingItemList', {
  listBoxOrNull: ['iSettingItemListBox', pointerTo(() => TextListBox)],
  arrayOrNull: ['iSettingItemArray', pointerTo(() => ItemArray)],
}) {
  get listBox(): TextListBox {
    return required(this.listBoxOrNull, 'the setting list has not been constructed');
  }

  get array(): ItemArray {
    return required(this.arrayOrNull, 'the setting list has not been constructed');
  }

  /** An AVKON_SETTING_ITEM_LIST. Unless it has been put in a window, it makes its own and fills the main pane. */
  *readL(source: GuestResourceReader): Task {
    const { guest } = this;
    const [listFlags, , firstOrdinal, items] = source.read(
      (reader) => [reader.i16(), reader.ltext(), reader.i16(), reader.array(() => readItem(reader))] as const,
    );
    const isNumbered = (listFlags & ListFlag.Numbered) !== 0;
    const array = (this.arrayOrNull = Object.assign(guest.createL(ItemArray).constructFlat(uint32.size), {
      listFlags,
      firstOrdinal,
    }));
    if (!this.win) this.createWindowL();
    const listBox = (this.listBoxOrNull = (yield* newControlL(
      guest,
      `CAknSetting${isNumbered ? 'Number' : ''}StyleListBox`,
    )).as(TextListBox));
    yield* listBox.callVirtual('ConstructL', this, 0);
    const icons = (listBox.textDrawer!.dataL.data.icons = createFlatArrayL(guest, uint32.size));
    for (const { identifier, empty, compulsory, members } of items) {
      yield* array.reserveL(array.count + 1);
      const item = guest.view(SettingItem, yield* this.callVirtual('CreateSettingItemL', identifier));
      if (!item) continue;
      yield* array.insertWordL(array.count, item.address);
      if (empty) item.setTextL('emptyText', empty);
      if (compulsory) item.setTextL('compulsoryText', compulsory);
      yield* item.constructL({ ...members, icons, isNumbered, ordinal: firstOrdinal + array.count - 1 });
    }
    const model = listBox.model!.textModel;
    yield* model.setArray(array.asBase(TextSource));
    model.ownership = ELbmDoesNotOwnItemArray;
    (listBox.scrollBarFrame = ScrollBarFrame.createL(listBox)).showsVertical = true;
    listBox.observer = this.as(ItemList).asBase(ListObserver);
    yield* this.refreshL();
    yield* this.fillMainPane();
  }

  *fillMainPane(): Task {
    const mainPane = yield* furnitureOf(this.guest).clientRect();
    if (this.ownsWindow) yield* this.setRect(mainPane);
    // Before Symbian 9 the list box does not follow the list's size, so programs do not set that.
    else if (this.guest.abi === 'eka1' && isEmpty(this.rect)) yield* this.setRect(rectOf(sizeOf(mainPane)));
    yield* this.listBox.setRect(this.rect);
  }

  *refreshL(): Task {
    yield* this.array.renumberL();
    yield* this.listBox.itemsChanged();
  }
}

const { method, declarations } = declareExports({
  CAknSettingItemArray: ItemArray,
  CAknSettingItemList: ItemList,
  TResourceReader: GuestResourceReader,
});

method('CAknSettingItemArray::CAknSettingItemArray(int, int, int)', (array, granularity, _isNumbered, firstOrdinal) =>
  Object.assign(array.constructFlat(uint32.size, granularity), { firstOrdinal }),
);
method('CAknSettingItemArray::~CAknSettingItemArray()', function* ({ items }, guest) {
  for (const item of items) yield* guest.delete(item);
});
method('CAknSettingItemArray::MdcaCount() const', (array) => array.visibleCount);
method('CAknSettingItemArray::VisibleCount() const', (array) => array.visibleCount);
method('CAknSettingItemArray::SetVisibleCount(int)', (array, count) => void (array.visibleCount = count));
method(
  'CAknSettingItemArray::MdcaPoint(int) const -> TPtrC16',
  ({ visible }, index) => visible[index]?.listText ?? { pointer: 0, length: 0 },
);
method('CAknSettingItemArray::ItemIndexFromVisibleIndex(int) const', (array, index) => array.indexOf(index));
method('CAknSettingItemArray::RecalculateVisibleIndicesL()', (array) => array.renumberL());
method('CAknSettingItemArray::SetInitialOrdinal(int)', (array, ordinal) => void (array.firstOrdinal = ordinal));
method('CAknSettingItemArray::SetFlags(int)', (array, flags) => void (array.listFlags = flags));

method('CAknSettingItemList::CAknSettingItemList()', (list) => list.construct());
method('CAknSettingItemList::~CAknSettingItemList()', function* (list, guest) {
  for (const owned of [list.listBoxOrNull, list.arrayOrNull]) yield* guest.delete(owned);
});
method('CAknSettingItemList::ConstructFromResourceL(TResourceReader&)', (list, source) => list.readL(source));
method('CAknSettingItemList::ConstructFromResourceL(int)', constructFromResourceL);
method('CAknSettingItemList::CreateSettingItemL(int)', (_list, identifier, guest) =>
  guest.createL(SettingItem).construct(identifier),
);
method('CAknSettingItemList::ListBox()', (list) => list.listBoxOrNull);
method('CAknSettingItemList::SettingItemArray() const', (list) => list.arrayOrNull);
method('CAknSettingItemList::IsNumberedStyle()', ({ array }) => array.listFlags & ListFlag.Numbered);
method('CAknSettingItemList::SetIncludeHiddenInOrdinal(int)', ({ array }, isOn) => {
  array.listFlags = (array.listFlags & ~ListFlag.CountsHidden) | (isOn ? ListFlag.CountsHidden : 0);
});
method('CAknSettingItemList::HandleChangeInItemArrayOrVisibilityL()', (list) => list.refreshL());

method('CAknSettingItemList::LoadSettingsL()', function* (list) {
  for (const item of list.array.items) yield* item.callVirtual('LoadL');
  yield* list.refreshL();
});
method('CAknSettingItemList::StoreSettingsL()', function* ({ array }) {
  for (const item of array.items) yield* item.callVirtual('StoreL');
});
method('CAknSettingItemList::EditItemL(int, int)', function* (list, index, isFromMenu, guest) {
  const item = new SettingItem(guest, guest.memory.readU32(list.array.at(index)));
  if (item.item.protection === Protection.Protected)
    showGlobalNote(displayOf(guest.kernel), 'warning', 'Setting is protected');
  else yield* item.callVirtual('EditItemL', isFromMenu);
  if (list.isAlive) yield* list.listBox.itemsChanged();
});
method(
  'CAknSettingItemList::HandleListBoxEventL(CEikListBox*, MEikListBoxObserver::TListBoxEvent)',
  function* (list, _box, event) {
    if (event !== ListEvent.EnterKeyPressed && event !== ListEvent.ItemDoubleClicked) return;
    const index = list.array.indexOf(yield* list.listBox.currentIndex());
    if (index >= 0) yield* list.callVirtual('EditItemL', index, false);
  },
);

method('CAknSettingItemList::OfferKeyEventL(TKeyEvent const&, TEventCode)', ({ listBox }, key, type) =>
  listBox.callVirtual('OfferKeyEventL', key, type),
);
method('CAknSettingItemList::CountComponentControls() const', (list) => (list.listBoxOrNull ? 1 : 0));
method('CAknSettingItemList::ComponentControl(int) const', (list) => list.listBoxOrNull);
method('CAknSettingItemList::FocusChanged(TDrawNow)', (list) => list.listBoxOrNull?.setFocus(list.isFocused));
method('CAknSettingItemList::HandleResourceChange(int)', (list, type) =>
  type === ResourceChange.Layout ? list.fillMainPane() : undefined,
);

export const itemListExports = withPlainOverrides(declarations, 'CAknSettingItemList');
