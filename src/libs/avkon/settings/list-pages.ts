// The setting pages that have a list: radio buttons and check boxes.
import {
  bool32,
  CBase,
  declareExports,
  Des16,
  inherited,
  int32,
  newHeapDescriptorL,
  pointerTo,
  Ref,
  type Task,
  uint32,
} from '../../../abi/index.js';
import type { IconName } from '../../../ui/skin/icons.js';
import { TextSource } from '../../bafl/descriptor-arrays.js';
import { TextListBox } from '../../eikcoctl/list/list-box-exports.js';
import { ListBox, ListFlag, ListObserver } from '../../eikcoctl/list/list-box.js';
import { newControlL } from '../../eikcoctl/stock-controls.js';
import { FixedArray } from '../../euser/collections/array-views.js';
import { choosesItem, fillListL, setTextsL } from '../lists/popup-list.js';
import { withPlainOverrides } from '../plain-overrides.js';
import { pageConstructors } from './page-exports.js';
import { SettingPage, type Subject } from './page.js';

class ListPage extends SettingPage.extend('CAknListBoxSettingPage') {}

class RadioPage extends ListPage.extend('CAknRadioButtonSettingPage', {
  variable: ['iCurrentSelectionIndex', uint32],
}) {}

export const RADIO_BUTTONS: readonly IconName[] = ['radioButtonOn', 'radioButtonOff'];

/** Each item has the second of its list's icons, or the first if it is `ticked`. */
export function withButtons(texts: readonly string[], ticked = -1): string[] {
  return texts.map((text, index) => `${index === ticked ? 0 : 1}\t${text}`);
}

class SelectableItem extends CBase.extend('CSelectableItem', {
  source: ['iDesC', pointerTo(() => Des16)],
  text: ['iItem', pointerTo(() => Des16)],
  isSelected: ['iSelected', bool32],
}) {}

const listOf = ({ editor }: SettingPage): ListBox => editor.as(ListBox);

function* createListL(
  page: SettingPage,
  items: readonly string[],
  icons: readonly IconName[],
  flags = 0,
): Task<ListBox> {
  const listBox = (yield* newControlL(page.guest, 'CAknSingleGraphicPopupMenuStyleListBox')).as(TextListBox);
  yield* fillListL((page.editorOrNull = listBox), page, items, icons, flags);
  listBox.observer = page.as(ListPage).asBase(ListObserver);
  return listBox;
}

function radioSubject(radioPage: SettingPage, variable: Ref<number>, items: TextSource | null): Subject {
  radioPage.as(RadioPage).variable = variable.address;
  let texts: string[] = [];
  let original: number | undefined;
  return {
    *createEditorL(page) {
      texts = items ? yield* items.texts() : [];
      original = variable.value;
      const listBox = yield* createListL(page, withButtons(texts, original), RADIO_BUTTONS);
      if (original in texts) yield* listBox.setCurrentIndex(original);
    },
    *store(page) {
      variable.value = yield* listOf(page).currentIndex();
    },
    restore: () => void (variable.value = original ?? variable.value),
    isValid: (page) => listOf(page).listState.count > 0,
    *select(page) {
      yield* setTextsL(listOf(page), withButtons(texts, yield* listOf(page).currentIndex()));
      yield* page.callVirtual('UpdateSettingL');
    },
  };
}

function checkBoxSubject(_page: SettingPage, array: FixedArray | null): Subject {
  const items = (): SelectableItem[] => array?.words.map((address) => new SelectableItem(array.guest, address)) ?? [];
  const apply = (marks: readonly number[]): void =>
    items().forEach((item, index) => (item.isSelected = marks.includes(index)));
  let original: number[] | undefined;
  return {
    *createEditorL(page) {
      const texts = items().map(({ text }) => text?.text ?? '');
      original = items().flatMap(({ isSelected }, index) => (isSelected ? index : []));
      const listBox = yield* createListL(
        page,
        withButtons(texts),
        ['checkBoxOn', 'checkBoxOff'],
        ListFlag.MultipleSelection | ListFlag.EnterMarks,
      );
      yield* listBox.setMarks(original);
    },
    store: (page) => apply(listOf(page).marks),
    restore: () => original && apply(original),
    selectsMany: true,
    *select(page) {
      yield* listOf(page).mark(yield* listOf(page).currentIndex());
      yield* page.changedL();
    },
  };
}

const { method, declarations } = declareExports({
  CAknCheckBoxSettingPage: ListPage,
  CAknListBoxSettingPage: ListPage,
  CAknRadioButtonSettingPage: RadioPage,
  CSelectableItem: SelectableItem,
  CSelectionItemList: FixedArray,
  MDesC16Array: TextSource,
});

method(
  'CAknListBoxSettingPage::HandleListBoxEventL(CEikListBox*, MEikListBoxObserver::TListBoxEvent)',
  (page, _list, event) => (choosesItem(listOf(page), event) ? page.acceptL() : undefined),
);
const PAGES = ['CAknRadioButtonSettingPage', 'CAknCheckBoxSettingPage'] as const;
for (const name of PAGES) method(`${name}::ListBoxControl() const`, (page: ListPage) => page.editorOrNull);

method('CAknCheckBoxSettingPage::SetSelectionItemArrayL(CSelectionItemList*)', (page, items) =>
  page.changeSubjectL(checkBoxSubject(page, items)),
);
method(
  'CAknRadioButtonSettingPage::SetItemArrayAndSelectionL(MDesC16Array const*, int)',
  (page, items, index, guest) => {
    const variable = Object.assign(new Ref(guest, page.variable, int32), { value: index });
    return page.changeSubjectL(radioSubject(page, variable, items));
  },
);

method('CSelectionItemList::CSelectionItemList(int)', (list, granularity) =>
  list.constructFlat(uint32.size, granularity),
);
method('CSelectionItemList::MdcaCount() const', (list) => list.count);
method('CSelectionItemList::MdcaPoint(int) const -> TPtrC16', (list, index, guest) => {
  return new SelectableItem(guest, guest.memory.readU32(list.at(index))).text ?? { pointer: 0, length: 0 };
});

method('CSelectableItem::CSelectableItem(TDesC16&, int)', (item, source, isSelected) =>
  Object.assign(item, { source, isSelected: isSelected !== 0 }),
);
method('CSelectableItem::~CSelectableItem()', ({ text }, guest) => guest.heap.free(text?.address ?? 0));
method(
  'CSelectableItem::ConstructL()',
  (item, guest) => void (item.text = newHeapDescriptorL(guest, Des16, item.source?.text ?? '')),
);
method('CSelectableItem::SelectionStatus()', (item) => item.isSelected);
method('CSelectableItem::SetSelectionStatus(int)', (item, isSelected) => void (item.isSelected = isSelected !== 0));
method('CSelectableItem::ItemText() -> TPtrC16', ({ text }) => text ?? { pointer: 0, length: 0 });

export const listPageExports = withPlainOverrides(
  [
    ...declarations,
    ...inherited(PAGES[0], 'ProcessCommandL(int)'),
    ...pageConstructors(PAGES[0], 'int&, MDesC16Array const*', radioSubject, { MDesC16Array: TextSource }),
    ...pageConstructors(PAGES[1], 'CSelectionItemList*', checkBoxSubject, { CSelectionItemList: FixedArray }),
  ],
  'CAknListBoxSettingPage',
  'CSelectionItemList',
  ...PAGES,
);
