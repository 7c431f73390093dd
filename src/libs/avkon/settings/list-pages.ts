// The setting pages that have a list: radio buttons, check boxes, and the values of an MAknQueryValue.
import {
  bool32,
  CBase,
  completed,
  declareExports,
  Des16,
  newHeapDescriptorL,
  pointerTo,
  type Ref,
  type Task,
  uint32,
} from '../../../abi/index.js';
import type { IconName } from '../../../ui/skin/icons.js';
import { TextSource } from '../../bafl/descriptor-arrays.js';
import { doNothing } from '../../cone/defaults.js';
import type { Variable } from '../../eikcoctl/editor-value.js';
import { TextListBox } from '../../eikcoctl/list/list-box-exports.js';
import { ListBox, ListFlag, ListObserver } from '../../eikcoctl/list/list-box.js';
import { newControlL } from '../../eikcoctl/stock-controls.js';
import { FixedArray } from '../../euser/collections/array-views.js';
import { QueryValue } from '../forms/query-value.js';
import { choosesItem, fillListL } from '../lists/popup-list.js';
import { withPlainOverrides } from '../plain-overrides.js';
import { pageConstructors } from './editor-pages.js';
import { SettingPage, type Subject } from './page.js';

class ListPage extends SettingPage.extend('CAknListBoxSettingPage') {}

class SelectableItem extends CBase.extend('CSelectableItem', {
  source: ['iDesC', pointerTo(() => Des16)],
  text: ['iItem', pointerTo(() => Des16)],
  isSelected: ['iSelected', bool32],
}) {}

const listOf = ({ editor }: SettingPage): ListBox => editor.as(ListBox);

/** Each item has the second icon, or the first if it is `ticked` or marked. */
function* createListL(
  page: SettingPage,
  texts: readonly string[],
  icons: IconName[],
  flags: number,
  ticked = -1,
): Task<ListBox> {
  const listBox = (page.editorOrNull = (yield* newControlL(page.guest, 'CAknSingleGraphicPopupMenuStyleListBox')).as(
    TextListBox,
  ));
  yield* fillListL(
    listBox,
    page,
    texts.map((text, index) => `${index === ticked ? 0 : 1}\t${text}`),
    icons,
    flags,
  );
  listBox.observer = page.as(ListPage).asBase(ListObserver);
  return listBox;
}

export interface Choice {
  texts(): Task<readonly string[]> | readonly string[];
  index(): Task<number> | number;
  choose(index: number): Task<unknown> | void;
}

export function choiceSubject(choice: Choice): Subject {
  let original: number | undefined;
  return {
    *createEditorL(page) {
      const texts = yield* completed(choice.texts());
      original = yield* completed(choice.index());
      const listBox = yield* createListL(page, texts, ['radioButtonOn', 'radioButtonOff'], 0, original);
      if (original in texts) yield* listBox.setCurrentIndex(original);
    },
    *store(page) {
      yield* completed(choice.choose(yield* listOf(page).currentIndex()));
    },
    *restore() {
      if (original !== undefined) yield* completed(choice.choose(original));
    },
    isValid: (page) => listOf(page).listState.count > 0,
  };
}

function radioSubject(variable: Variable, items: TextSource | null): Subject {
  return choiceSubject({
    texts: () => items?.texts() ?? [],
    index: () => Number(variable.value),
    choose: (index) => void (variable.value = index),
  });
}

function checkBoxSubject(array: FixedArray | null): Subject {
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
        texts,
        ['checkBoxOn', 'checkBoxOff'],
        ListFlag.MultipleSelection | ListFlag.EnterMarks,
      );
      yield* listBox.setMarks(original);
    },
    store: (page) => apply(listOf(page).marks),
    restore: () => original && apply(original),
    *select(page) {
      yield* listOf(page).mark(yield* listOf(page).currentIndex());
      yield* page.changedL();
    },
  };
}

const { method, declarations } = declareExports({
  CAknCheckBoxSettingPage: ListPage,
  CAknListBoxSettingPage: ListPage,
  CAknPopupSettingPage: ListPage,
  CAknRadioButtonSettingPage: ListPage,
  CSelectableItem: SelectableItem,
  CSelectionItemList: FixedArray,
  MAknQueryValue: QueryValue,
});

method(
  'CAknListBoxSettingPage::HandleListBoxEventL(CEikListBox*, MEikListBoxObserver::TListBoxEvent)',
  (page, _list, event) => (choosesItem(listOf(page), event) ? page.attemptExitL(true) : undefined),
);
const PAGES = ['CAknRadioButtonSettingPage', 'CAknCheckBoxSettingPage', 'CAknPopupSettingPage'] as const;
for (const name of PAGES) method(`${name}::ListBoxControl() const`, (page: ListPage) => page.editorOrNull);

/** A page that is already showing gets a new list. */
function* changeSubjectL(page: SettingPage, subject: Subject): Task {
  const { editorOrNull: old } = page;
  page.page.subject = subject;
  if (!old) return;
  page.editorOrNull = null;
  yield* page.guest.delete(old);
  yield* page.createEditorL();
  if (page.has('isActivated')) yield* page.editor.callVirtual('ActivateL');
}

method('CAknCheckBoxSettingPage::SetSelectionItemArrayL(CSelectionItemList*)', (page, items) =>
  changeSubjectL(page, checkBoxSubject(items)),
);
method('CAknPopupSettingPage::UpdateQueryValueL(MAknQueryValue*)', (page, value) =>
  value ? changeSubjectL(page, choiceSubject(value)) : undefined,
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
    ...doNothing(
      PAGES[2],
      'HandlePopupSettingListEventL(CAknPopupSettingList*, MAknPopupSettingListObserver::TAknPopupSettingListEvent, int)',
    ),
    ...pageConstructors(
      PAGES[0],
      'int&, MDesC16Array const*',
      (index: Ref<number>, items: TextSource | null) => radioSubject(index, items),
      {
        MDesC16Array: TextSource,
      },
    ),
    ...pageConstructors(PAGES[1], 'CSelectionItemList*', checkBoxSubject, { CSelectionItemList: FixedArray }),
    ...pageConstructors(PAGES[2], 'MAknQueryValue&', (value: QueryValue) => choiceSubject(value), {
      MAknQueryValue: QueryValue,
    }),
  ],
  'CAknListBoxSettingPage',
  'CSelectionItemList',
  ...PAGES,
);
