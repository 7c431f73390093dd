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
} from '../../../abi/index.js';
import { GulIcon } from '../../egul/icon.js';
import { FixedArray } from '../../euser/collections/array-views.js';
import { FbsBitmap } from '../../fbscli/bitmap.js';
import { withPlainOverrides } from '../plain-overrides.js';
import { NO_NUMBER, PageObserver, type PageOptions, SettingPage, UpdateMode } from './page.js';

export const Protection = { None: 0, ViewOnly: 1, Protected: 2 } as const;
const EMPTY_TEXT = 'None';
const TEXTS = ['settingName', 'emptyText', 'compulsoryText', 'listText'] as const;

const states = new HostState<{
  isNumbered: boolean;
  isHidden: boolean;
  protection: number;
  valueText?: Des16;
  icon?: GulIcon;
}>('CAknSettingItem');

export interface ItemSetUp {
  readonly isNumbered: boolean;
  readonly ordinal: number;
  readonly name: string;
  /** Its list's icons, to which it adds its own if it has one. */
  readonly icons: FixedArray | null;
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
  icons: ['iIconArray', pointerTo(() => FixedArray)],
  iconIndex: ['iIconIndex', int32],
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

  get pageOptions(): PageOptions {
    const { settingName, number, controlType, editorResource, pageResource: resourceId } = this;
    const isUnnumbered = !this.item.isNumbered;
    return { title: settingName?.text, number, isUnnumbered, controlType, editorResource, resourceId };
  }

  /** Takes the mask over, unless it has no icon to put it in. */
  *setIconMask(mask: FbsBitmap | null): Task<boolean> {
    const { icon } = this.item;
    if (!icon || !mask) return false;
    yield* this.guest.delete(icon.mask);
    icon.mask = mask;
    return true;
  }

  /** A new icon is asked for its picture again, because only then can it be given a mask. */
  *updateIconL(): Task {
    const { guest, icons, item } = this;
    const bitmap = icons && guest.view(FbsBitmap, yield* this.callVirtual('CreateBitmapL'));
    if (!bitmap) return;
    if (item.icon) {
      yield* guest.delete(item.icon.bitmap);
      item.icon.bitmap = bitmap;
      return;
    }
    yield* guest.delete(bitmap);
    yield* icons.reserveL(icons.count + 1);
    item.icon = GulIcon.createL(guest);
    yield* icons.insertWordL((this.iconIndex = icons.count), item.icon.address);
    yield* this.updateIconL();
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

const { method, inert, declarations } = declareExports({
  CAknBigSettingItemBase: SettingItem,
  CAknSettingItem: SettingItem,
  CAknSettingPage: SettingPage,
  'CArrayPtr<CGulIcon>': FixedArray,
  CFbsBitmap: FbsBitmap,
});

method('CAknSettingItem::CAknSettingItem(int)', (item, identifier) => item.construct(identifier));
method('CAknSettingItem::~CAknSettingItem()', (item, guest) => {
  for (const text of [...TEXTS.map((role) => item[role]), item.item.valueText]) guest.heap.free(text?.address ?? 0);
});
method(
  'CAknSettingItem::ConstructL(int, int, TDesC16 const&, CArrayPtr<CGulIcon>*, int, int, int, int)',
  (item, isNumbered, ordinal, { text: name }, icons, pageResource, controlType, editorResource, associatedResource) =>
    item.constructL({
      isNumbered: isNumbered !== 0,
      ordinal,
      name,
      icons,
      pageResource,
      controlType,
      editorResource,
      associatedResource,
    }),
);

method('CAknSettingItem::SettingTextL()', (item) => item.valueTextL(''));
method('CAknSettingItem::UpdateListBoxTextL()', function* (item, guest) {
  yield* item.updateIconL();
  const value = new Des16(guest, yield* item.callVirtual('SettingTextL')).text.replace(/[\t\n\u2028\u2029]/g, ' ');
  const columns = [
    item.item.isNumbered ? item.ordinal : ' ',
    item.settingName?.text,
    item.item.icon ? item.iconIndex : '',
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
  page?.setTitleL(settingName?.text ?? '');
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
method('CAknSettingItem::ListBoxText()', (item) => item.listText);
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
method('CAknSettingItem::HasIcon() const', ({ item }) => item.icon !== undefined);
method('CAknSettingItem::SetIconMask(CFbsBitmap*)', (item, mask) => item.setIconMask(mask));
method('CAknSettingItem::CreateBitmapL()', () => null);
inert('CAknSettingItem::CAknSettingItem_Reserved()');

method('CAknBigSettingItemBase::CAknBigSettingItemBase(int)', (item, identifier) => item.construct(identifier));
method('CAknBigSettingItemBase::SettingTextL()', (_item, guest) => guest.runtime.area.literal(''));

export const settingItemExports = withPlainOverrides(declarations, 'CAknSettingItem', 'CAknBigSettingItemBase');
