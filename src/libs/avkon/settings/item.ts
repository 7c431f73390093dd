// CAknSettingItem: one line of a setting list, which edits a copy of the application's variable until it is stored.
import {
  CBase,
  declareExports,
  Des16,
  HostState,
  int32,
  newHeapDescriptorL,
  pointerTo,
  type Task,
  type ViewClass,
} from '../../../abi/index.js';
import { withPlainOverrides } from '../plain-overrides.js';
import { PageObserver, SettingPage, type Subject, UpdateMode } from './page.js';

export const Protection = { None: 0, ViewOnly: 1, Protected: 2 } as const;
const NO_NUMBER = -1;
const EMPTY_TEXT = 'None';
const TEXTS = ['settingName', 'emptyText', 'compulsoryText', 'listText'] as const;

const states = new HostState<{ isNumbered: boolean; isHidden: boolean; protection: number; valueText?: Des16 }>(
  'CAknSettingItem',
);

export interface ItemSetUp {
  readonly isNumbered: boolean;
  readonly ordinal: number;
  readonly name: string;
  readonly pageResource: number;
  readonly controlType: number;
  readonly editorResource: number;
  readonly associatedResource: number;
}

export class SettingItem extends CBase.extend('CAknSettingItem', {
  identifier: ['iIdentifier', int32],
  ordinal: ['iOrdinal', int32],
  pageResource: ['iSettingPageResourceId', int32],
  controlType: ['iEditorControlType', int32],
  editorResource: ['iSettingEditorResourceId', int32],
  associatedResource: ['iAssociatedResourceId', int32],
  emptyText: ['iEmptyItemText', pointerTo(() => Des16)],
  settingName: ['iSettingName', pointerTo(() => Des16)],
  listText: ['iListBoxText', pointerTo(() => Des16)],
  compulsoryText: ['iCompulsoryText', pointerTo(() => Des16)],
  page: ['iSettingPage', pointerTo(() => SettingPage)],
  visibleIndex: ['iVisibleIndex', int32],
  pageFlags: ['iSettingPageFlags', int32],
}) {
  construct(identifier: number): this {
    states.set(this, { isNumbered: false, isHidden: false, protection: Protection.None });
    return Object.assign(this, { identifier });
  }

  get item(): ReturnType<typeof states.of> {
    return states.of(this);
  }

  get number(): number {
    return this.item.isNumbered ? this.ordinal : NO_NUMBER;
  }

  *constructL({ isNumbered, name, ...members }: ItemSetUp): Task {
    Object.assign(this, members).item.isNumbered = isNumbered;
    this.setTextL('settingName', name);
    for (const step of ['CompleteConstructionL', 'LoadL', 'UpdateListBoxTextL']) yield* this.callVirtual(step);
  }

  setTextL(role: (typeof TEXTS)[number], text: string): void {
    const copy = newHeapDescriptorL(this.guest, Des16, text);
    this.guest.heap.free(this[role]?.address ?? 0);
    this[role] = copy;
  }

  /** What `SettingTextL` returns, which lasts until it is next called. */
  valueTextL(text: string): Des16 {
    const { item, guest } = this;
    const copy = newHeapDescriptorL(guest, Des16, text || (this.emptyText?.text ?? EMPTY_TEXT));
    guest.heap.free(item.valueText?.address ?? 0);
    return (item.valueText = copy);
  }

  createPageL(view: ViewClass<SettingPage>, subject: Subject): SettingPage {
    const { settingName, number, controlType, editorResource, pageResource: resourceId } = this;
    const options = { title: settingName?.text, number, controlType, editorResource, resourceId };
    const page = this.guest.createL(view).constructPage(options, subject);
    page.page.isUnnumbered = !this.item.isNumbered;
    return page;
  }

  /** For the items that let a derived class make the page. */
  *runOwnPageL(): Task {
    yield* this.runPageLD(new SettingPage(this.guest, yield* this.callVirtual('CreateSettingPageL')));
  }

  *runPageLD(page: SettingPage): Task {
    this.page = Object.assign(page, { pageObserver: this.as(SettingItem).asBase(PageObserver) });
    page.page.isEditable = this.item.protection === Protection.None;
    try {
      yield* page.executeLD(UpdateMode.WhenChanged);
    } finally {
      if (states.find(this)) this.page = null;
    }
  }
}

const { method, inert, declarations } = declareExports({ CAknSettingItem: SettingItem, CAknSettingPage: SettingPage });

method('CAknSettingItem::CAknSettingItem(int)', (item, identifier) => item.construct(identifier));
method('CAknSettingItem::~CAknSettingItem()', (item, guest) => {
  for (const text of [...TEXTS.map((role) => item[role]), item.item.valueText]) guest.heap.free(text?.address ?? 0);
});
method(
  'CAknSettingItem::ConstructL(int, int, TDesC16 const&, CArrayPtr<CGulIcon>*, int, int, int, int)',
  (item, isNumbered, ordinal, { text: name }, _icons, pageResource, controlType, editorResource, associatedResource) =>
    item.constructL({
      isNumbered: isNumbered !== 0,
      ordinal,
      name,
      pageResource,
      controlType,
      editorResource,
      associatedResource,
    }),
);

method('CAknSettingItem::SettingTextL()', (item) => item.valueTextL(''));
method('CAknSettingItem::UpdateListBoxTextL()', function* (item, guest) {
  const value = new Des16(guest, yield* item.callVirtual('SettingTextL')).text.replace(/[\t\n\u2028\u2029]/g, ' ');
  const columns = [
    item.item.isNumbered ? item.ordinal : ' ',
    item.settingName?.text,
    '',
    value,
    item.compulsoryText?.text,
  ];
  item.setTextL('listText', columns.join('\t'));
});
method(
  'CAknSettingItem::HandleSettingPageEventL(CAknSettingPage*, MAknSettingPageObserver::TAknSettingPageEvent)',
  (item) => item.callVirtual('UpdateListBoxTextL'),
);
method('CAknSettingItem::SetUpStandardSettingPageL()', ({ page, settingName, number }) => {
  if (page) page.frame.title = settingName?.text ?? '';
  page?.setNumber(number);
});
for (const member of ['LoadL()', 'StoreL()', 'CompleteConstructionL()', 'EditItemL(int)'] as const) {
  method(`CAknSettingItem::${member}`, () => {});
}

method('CAknSettingItem::SetEmptyItemTextL(TDesC16 const&)', (item, { text }) => item.setTextL('emptyText', text));
method(
  'CAknSettingItem::EmptyItemText() const',
  ({ emptyText }, guest) => emptyText ?? guest.runtime.area.literal(EMPTY_TEXT),
);
method('CAknSettingItem::SetCompulsoryIndTextL(TDesC16 const&)', (item, { text }) =>
  item.setTextL('compulsoryText', text),
);
method('CAknSettingItem::SettingName() -> TPtrC16', ({ settingName }) => settingName ?? { pointer: 0, length: 0 });
method('CAknSettingItem::ListBoxText() -> TPtrC16', ({ listText }) => listText ?? { pointer: 0, length: 0 });
method('CAknSettingItem::SetHidden(int)', ({ item }, isHidden) => void (item.isHidden = isHidden !== 0));
method('CAknSettingItem::IsHidden() const', ({ item }) => item.isHidden);
method(
  'CAknSettingItem::SetProtectionState(CAknSettingItem::TSettingItemProtection)',
  ({ item }, state) => void (item.protection = state),
);
method('CAknSettingItem::ProtectionState()', ({ item }) => item.protection);
method('CAknSettingItem::SetSettingPage(CAknSettingPage*)', (item, page) => void (item.page = page));
method('CAknSettingItem::SettingPage() const', (item) => item.page);
method('CAknSettingItem::SetSettingPageFlags(int)', (item, flags) => void (item.pageFlags = flags));
method('CAknSettingItem::SettingPageFlags() const', (item) => item.pageFlags);
method('CAknSettingItem::Identifier() const', (item) => item.identifier);
method('CAknSettingItem::SettingNumber() const', (item) => item.number);
method('CAknSettingItem::IsNumberedStyle() const', ({ item }) => item.isNumbered);
method('CAknSettingItem::VisibleIndex()', (item) => item.visibleIndex);
method('CAknSettingItem::SettingPageResourceId() const', (item) => item.pageResource);
method('CAknSettingItem::SettingEditorResourceId() const', (item) => item.editorResource);
method('CAknSettingItem::AssociatedResourceId() const', (item) => item.associatedResource);
// Every item shows its value as a text.
method('CAknSettingItem::HasIcon() const', () => false);
method('CAknSettingItem::CreateBitmapL()', () => null);
inert('CAknSettingItem::CAknSettingItem_Reserved()');

export const settingItemExports = withPlainOverrides(declarations, 'CAknSettingItem');
