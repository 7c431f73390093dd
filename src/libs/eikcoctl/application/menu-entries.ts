// The items of a menu pane and the titles of a menu bar, which applications read and change in place.
import {
  CBase,
  declareExports,
  Des16,
  GuestObject,
  HostState,
  int32,
  type Guest,
  type Task,
} from '../../../abi/index.js';
import type { MenuItem, MenuTitle } from '../../eikcore/resource-structures.js';
import { heightOf, type Rect, rectOf, sizeOf, widthOf } from '../../../graphics/geometry.js';
import { ScaleMode, setIconSize } from '../../aknicon/icon.js';
import { Context } from '../../gdi/context.js';
import { GulIcon } from '../../egul/icon.js';
import { FbsBitmap } from '../../fbscli/bitmap.js';
import { FixedArray } from '../../euser/collections/array-views.js';

const NOMINAL_TEXT_LENGTH = 40;
const POINTER_SIZE = 4;
/** A text may come in several lengths, longest first, with this between them. */
const VARIANT_SEPARATOR = '\u0001';

const wholeTexts = new HostState<string>('CEikMenuPaneItem');

const icons = new HostState<GulIcon | null>('menu entry');

function* setIcon(entry: GuestObject, icon: GulIcon | null): Task {
  yield* entry.guest.delete(icons.find(entry));
  icons.set(entry, icon);
}

export class ItemData extends GuestObject.extend('CEikMenuPaneItem::SData', {
  command: ['iCommandId', int32],
  cascade: ['iCascadeId', int32],
  flags: ['iFlags', int32],
  text: ['iText', Des16],
  extraText: ['iExtraText', Des16],
}) {
  get value(): MenuItem {
    const { command, cascade, flags, text } = this;
    return { command, cascade, flags, text: text.text, extraText: '' };
  }
}

export class PaneItem extends CBase.extend('CEikMenuPaneItem', { data: ['iData', ItemData] }) {
  static createL(guest: Guest, { command, cascade, flags, text }: MenuItem): PaneItem {
    const item = guest.createL(PaneItem).construct();
    Object.assign(item.data, { command, cascade, flags });
    item.text = text;
    return item;
  }

  construct(): this {
    this.data.text.constructBuffer(NOMINAL_TEXT_LENGTH);
    this.data.extraText.constructBuffer(1);
    return this;
  }

  /** Whole, though the item's data holds only its start. */
  get text(): string {
    const stored = this.data.text.text;
    const whole = wholeTexts.find(this);
    return whole?.slice(0, NOMINAL_TEXT_LENGTH) === stored ? whole : stored;
  }

  set text(text: string) {
    const [longest] = text.split(VARIANT_SEPARATOR);
    this.data.text.setText(wholeTexts.set(this, longest).slice(0, NOMINAL_TEXT_LENGTH));
  }
}

export class BarTitle extends CBase.extend('CEikMenuBarTitle', {
  pane: ['iData.iMenuPaneResourceId', int32],
  text: ['iData.iText', Des16],
  flags: ['iTitleFlags', int32],
}) {
  static createL(guest: Guest, { pane, text, flags }: MenuTitle): BarTitle {
    const title = Object.assign(guest.createL(BarTitle), { pane, flags });
    title.text.constructBuffer(NOMINAL_TEXT_LENGTH);
    title.text.setText(text.slice(0, NOMINAL_TEXT_LENGTH));
    return title;
  }
}

/** An array of pointers that owns what they point to. */
export class EntryArray extends FixedArray.extend('CEikMenuPane::CItemArray') {
  construct(): this {
    return this.constructFlat(POINTER_SIZE);
  }

  /** It takes the entry over even if it leaves. */
  *adoptL(index: number, entry: GuestObject): Task {
    this.guest.cleanup.push(entry);
    yield* this.insertWordL(index, entry.address);
    this.guest.cleanup.pop();
  }

  *destroyAt(index: number): Task {
    const entry = new CBase(this.guest, this.words[index]);
    this.delete(index);
    yield* this.guest.delete(entry);
  }

  *destroyAll(): Task {
    while (this.count > 0) yield* this.destroyAt(this.count - 1);
  }
}

export class TitleArray extends EntryArray.extend('CEikMenuBar::CTitleArray') {}

const { method, declarations } = declareExports({
  CEikMenuBarTitle: BarTitle,
  CFbsBitmap: FbsBitmap,
  CGulIcon: GulIcon,
  CWindowGc: Context,
  CEikMenuPaneItem: PaneItem,
  'CEikMenuBar::CTitleArray': TitleArray,
  'CEikMenuPane::CItemArray': EntryArray,
});
export const menuEntryExports = declarations;

method('CEikMenuPaneItem::CEikMenuPaneItem()', (item) => item.construct());

method('CEikMenuPaneItem::SetScaleableTextL(TDesC16 const&)', (item, text) => void (item.text = text.text));
method('CEikMenuPaneItem::ScaleableText() const -> TPtrC16', ({ data: { text } }) => ({
  pointer: text.pointer,
  length: text.length,
}));
method('CEikMenuBarTitle::CEikMenuBarTitle()', (title) => title.text.constructBuffer(NOMINAL_TEXT_LENGTH));

method('CEikMenuPane::CItemArray::CItemArray()', (array) => array.construct());
method('CEikMenuPane::CItemArray::~CItemArray()', (array) => array.destroyAll());
method('CEikMenuPane::CItemArray::AddItemL(CEikMenuPaneItem*)', (array, item) =>
  item ? array.adoptL(array.count, item) : undefined,
);
method('CEikMenuBar::CTitleArray::CTitleArray()', (array) => array.construct());
method('CEikMenuBar::CTitleArray::~CTitleArray()', (array) => array.destroyAll());
method('CEikMenuBar::CTitleArray::AddTitleL(CEikMenuBarTitle*)', (array, title) =>
  title ? array.adoptL(array.count, title) : undefined,
);

function* drawIcon(entry: GuestObject, gc: Context, rect: Rect, left?: number): Task {
  const { bitmap, mask } = icons.find(entry) ?? {};
  if (!bitmap) return;
  const { width = 0, height = 0 } = bitmap.bitmap ?? {};
  const centred = (room: number): number => Math.max(0, room >> 1);
  const at = {
    x: rect.left + (left ?? centred(widthOf(rect) - width)),
    y: rect.top + centred(heightOf(rect) - height),
  };
  yield* gc.callVirtual('BitBltMasked', at, bitmap, rectOf({ width, height }), mask ?? null, true);
}

method('CEikMenuBarTitle::DrawIcon(CWindowGc&, TRect, int) const', (title, gc, rect, left) =>
  drawIcon(title, gc, rect, left),
);

method('CEikMenuPaneItem::DrawItemIcon(CWindowGc&, TRect, int, int) const', function* (item, gc, rect) {
  const bitmap = icons.find(item)?.bitmap;
  if (bitmap) yield* setIconSize(bitmap, sizeOf(rect), ScaleMode.Preserved);
  yield* drawIcon(item, gc, rect);
});

// An entry owns its icon and hands it back, but our menus show only text.
for (const owner of ['CEikMenuPaneItem', 'CEikMenuBarTitle'] as const) {
  method(`${owner}::~${owner}()` as 'CBase::~CBase()', (entry) => setIcon(entry, null));
  method(`${owner}::SetIcon(CGulIcon*)`, setIcon);
  method(
    `${owner}::CreateIconL(CFbsBitmap*, CFbsBitmap*)`,
    (entry: GuestObject, bitmap: FbsBitmap | null, mask: FbsBitmap | null) =>
      setIcon(entry, GulIcon.createL(entry.guest, bitmap, mask)),
  );
  method(
    `${owner}::SetBitmapsOwnedExternally(int)`,
    (entry: GuestObject, on: number) => void Object.assign(icons.find(entry) ?? {}, { isOwnedExternally: on !== 0 }),
  );
  for (const [name, part] of [
    ['Bitmap', 'bitmap'],
    ['Mask', 'mask'],
  ] as const) {
    method(`${owner}::Icon${name}() const`, (entry: GuestObject) => icons.find(entry)?.[part] ?? null);
    method(`${owner}::SetIcon${name}L(CFbsBitmap*)`, function* (entry: GuestObject, bitmap: FbsBitmap | null) {
      const icon = icons.find(entry) ?? icons.set(entry, GulIcon.createL(entry.guest))!;
      if (!icon.isOwnedExternally && icon[part]?.address !== bitmap?.address) yield* entry.guest.delete(icon[part]);
      icon[part] = bitmap;
    });
  }
}
