// CListItemDrawer and CTextListItemDrawer. Applications derive from them to draw items their own way.
import {
  bool32,
  CBase,
  declareExports,
  Des16,
  type Guest,
  HostState,
  inherited,
  int32,
  pointerTo,
} from '../../../abi/index.js';
import { type Task, TRect, TSize, uint32, type ValueOf, valueStruct, type ViewClass } from '../../../abi/index.js';
import { BLACK, WHITE } from '../../../graphics/color.js';
import { type Rect, rectOf, type Size } from '../../../graphics/geometry.js';
import { COLORS } from '../../../ui/skin/colors.js';
import { doNothing } from '../../cone/defaults.js';
import { required } from '../../cone/panics.js';
import { currentLook } from '../../cone/widget-control.js';
import { guestFontFor } from '../../fbscli/font.js';
import { GuestFont } from '../../gdi/font.js';
import { WindowGc } from '../../ws32/window-gc.js';
import { ListData } from './data.js';
import { ListModel } from './model.js';

export const TListItemProperties = valueStruct({ flags: uint32, color: uint32 });
export type ItemProperties = ValueOf<typeof TListItemProperties>;
export const PLAIN_ITEM: ItemProperties = { flags: 0, color: BLACK };
export const ItemFlag = { Dimmed: 0x8, SelectionHidden: 0x20 } as const;

export const DrawerFlag = { DrawsMarks: 0x1, DisableHighlight: 0x8 } as const;
const NO_MARK_COLUMN = -1;

export class ItemDrawer extends CBase.extend('CListItemDrawer', {
  cellSize: ['iItemCellSize', TSize],
  viewRect: ['iViewRect', TRect],
  markGutter: ['iMarkGutter', int32],
  markColumnWidth: ['iMarkColumnWidth', int32],
  gc: ['iGc', pointerTo(() => WindowGc)],
  textColor: ['iTextColor', uint32],
  backColor: ['iBackColor', uint32],
  highlightedTextColor: ['iHighlightedTextColor', uint32],
  highlightedBackColor: ['iHighlightedBackColor', uint32],
  dimmedTextColor: ['iDimmedTextColor', uint32],
  dimmedBackColor: ['iDimmedBackColor', uint32],
  listData: ['iData', pointerTo(() => ListData)],
  drawerFlags: ['iFlags', uint32],
}) {
  constructDrawer(): this {
    const { text, selection, dimmedText } = COLORS;
    const backs = { backColor: WHITE, highlightedBackColor: selection, dimmedBackColor: WHITE };
    return Object.assign(this, { textColor: text, highlightedTextColor: text, dimmedTextColor: dimmedText, ...backs });
  }

  get activeGc(): WindowGc {
    return required(this.gc, 'the item drawer has no graphics context');
  }
}

/** Set only on a text drawer: the properties of the items that have any. */
const itemProperties = new HostState<Map<number, ItemProperties>>('CTextListItemDrawer');

export class TextDrawer extends ItemDrawer.extend('CTextListItemDrawer', {
  model: ['iModel', pointerTo(() => ListModel)],
  font: ['iFont', pointerTo(() => GuestFont)],
  markColumn: ['iItemMarkPos', int32],
  markReplacement: ['iItemMarkReplacement', Des16],
  replacesWhenMarked: ['iItemMarkReverse', bool32],
}) {
  /** With data of the given class. */
  static createL<Drawer extends TextDrawer>(
    guest: Guest,
    view: ViewClass<Drawer>,
    model: ListModel | null,
    data: ViewClass<ListData>,
  ): Drawer {
    const drawer = guest.cleanup.push(guest.createL(view).constructText(model));
    drawer.listData = guest.createL(data);
    return guest.cleanup.popped(drawer);
  }

  /** Undefined for a drawer of another kind. */
  static from(drawer: ItemDrawer | null): TextDrawer | undefined {
    return drawer && itemProperties.find(drawer) ? drawer.as(TextDrawer) : undefined;
  }

  constructText(model: ListModel | null, font?: GuestFont | null, data: ListData | null = null): this {
    const { guest } = this;
    itemProperties.set(this.constructDrawer(), new Map());
    this.markReplacement.pointAt(0, 0);
    font ??= guestFontFor(guest, currentLook(guest).font('primary'));
    return Object.assign(this, { model, font, listData: data, markColumn: NO_MARK_COLUMN });
  }

  get properties(): Map<number, ItemProperties> {
    return itemProperties.of(this);
  }

  get dataL(): ListData {
    return (this.listData ??= this.guest.createL(ListData));
  }

  /** A mark is a column replaced, if the application or the list's style says which, and otherwise a tick. */
  *drawText(index: number, text: string, rect: Rect, isCurrent: boolean, isMarked: boolean): Task {
    const { markColumn } = this;
    const columns = text.split('\t');
    if (markColumn !== NO_MARK_COLUMN && isMarked === this.replacesWhenMarked)
      columns[markColumn] = this.markReplacement.text;
    const { flags, color: ownColor } = yield* this.callVirtualFor(TListItemProperties, 'Properties', index);
    const usual = isCurrent ? this.highlightedTextColor : this.textColor;
    const color = flags & ItemFlag.Dimmed ? this.dimmedTextColor : ownColor !== PLAIN_ITEM.color ? ownColor : usual;
    const look = {
      isHighlighted: isCurrent,
      ticked: isMarked && markColumn === NO_MARK_COLUMN,
      color: color === COLORS.text ? undefined : color,
    };
    yield* this.dataL.paintItem(
      this.activeGc,
      Array.from(columns, (column) => column ?? ''),
      rect,
      look,
    );
  }
}

const { method, inert, declarations } = declareExports({
  CFont: GuestFont,
  CListBoxData: ListData,
  CListItemDrawer: ItemDrawer,
  CTextListItemDrawer: TextDrawer,
  CWindowGc: WindowGc,
  MTextListBoxModel: ListModel,
  TListItemProperties,
});

method('TListItemProperties::TListItemProperties()', (properties) => void (properties.value = PLAIN_ITEM));

method('CListItemDrawer::CListItemDrawer()', (drawer) => drawer.constructDrawer());
method('CListItemDrawer::~CListItemDrawer()', (drawer, guest) => guest.delete(drawer.listData));
method('CListItemDrawer::SetData(CListBoxData*)', function* (drawer, data, guest) {
  yield* guest.delete(drawer.listData);
  drawer.listData = data;
});
method('CListItemDrawer::SetGc(CWindowGc*)', (drawer, gc) => void (drawer.gc = gc));
method('CListItemDrawer::Gc() const', (drawer) => drawer.gc);
method('CListItemDrawer::SetItemCellSize(TSize const&)', (drawer, size) => void (drawer.cellSize = size));
method('CListItemDrawer::ItemCellSize() const -> TSize', (drawer) => drawer.cellSize);
method('CListItemDrawer::SetViewRect(TRect const&)', (drawer, rect) => void (drawer.viewRect = rect));
method('CListItemDrawer::SetMarkGutter(int)', (drawer, width) => void (drawer.markGutter = width));
method('CListItemDrawer::MarkGutter() const', (drawer) => drawer.markGutter);
method('CListItemDrawer::SetMarkColumnWidth(int)', (drawer, width) => void (drawer.markColumnWidth = width));
method('CListItemDrawer::MarkColumn() const', (drawer) => drawer.markColumnWidth);
method('CListItemDrawer::SetFlags(int)', (drawer, flags) => void (drawer.drawerFlags |= flags));
method('CListItemDrawer::ClearFlags(int)', (drawer, flags) => void (drawer.drawerFlags &= ~flags));
method('CListItemDrawer::MinimumCellSize() const -> TSize', (drawer) => drawer.cellSize);
method('CListItemDrawer::ItemWidthInPixels(int) const', (drawer) => drawer.cellSize.width);
method('CListItemDrawer::Properties(int) const -> TListItemProperties', () => PLAIN_ITEM);
method('CListItemDrawer::VerticalInterItemGap() const', () => 0);
method('CListItemDrawer::SkinBackgroundControlContext() const', () => null);
method('CListItemDrawer::ClearRect(TRect const&) const', ({ gc, backColor }, rect) =>
  gc?.draw((painter) => painter.fillRect(rect, backColor)),
);
method('CListItemDrawer::ResetGc() const', ({ gc }) => gc?.reset());

method(
  'CListItemDrawer::DrawItem(int, TPoint, int, int, int, int) const',
  (drawer, index, at, isMarked, isCurrent, isEmphasised, isDimmed) =>
    drawer.callVirtual(
      'DrawActualItem',
      index,
      rectOf(drawer.cellSize, at),
      isCurrent,
      isEmphasised,
      isDimmed,
      isMarked,
    ),
);

// Items touch one another, marks are the skin's own, and there is no cursor for incremental matching.
for (const member of [
  'SetVerticalInterItemGap(int)',
  'SetDrawMark(int)',
  'SetSymbolFont(CFont const*)',
  'SetSkinEnabledL(int)',
  'MatcherCursorAscent(int) const',
  'Reserved_1()',
]) {
  inert(`CListItemDrawer::${member}`);
}

method('CTextListItemDrawer::CTextListItemDrawer()', (drawer) => drawer.constructText(null));
method('CTextListItemDrawer::CTextListItemDrawer(MTextListBoxModel*, CFont const*)', (drawer, model, font) =>
  drawer.constructText(model, font),
);
method('CTextListItemDrawer::~CTextListItemDrawer()', () => {});
method('CTextListItemDrawer::ConstructL(CFont const*)', (drawer, font) => void (drawer.font = font));
method('CTextListItemDrawer::SetFont(CFont const*)', (drawer, font) => void (drawer.font = font));
method('CTextListItemDrawer::Font(int) const', (drawer) => drawer.font);
method('CTextListItemDrawer::MinimumCellSize() const -> TSize', ({ cellSize }, guest): Size => ({
  ...cellSize,
  height: currentLook(guest).rowHeight,
}));
inert('CTextListItemDrawer::SetCellWidthInChars(int)');
inert('CTextListItemDrawer::SetSearchStringL(TDesC16 const*)');

method(
  'CTextListItemDrawer::DrawActualItem(int, TRect const&, int, int, int, int) const',
  (drawer, index, rect, isCurrent, isEmphasised, _isDimmed, isMarked) =>
    drawer.callVirtual(
      'DrawItemText',
      index,
      rect,
      isCurrent && !(drawer.drawerFlags & DrawerFlag.DisableHighlight),
      isEmphasised,
      isMarked,
    ),
);
method(
  'CTextListItemDrawer::DrawItemText(int, TRect const&, int, int, int) const',
  function* (drawer, index, rect, isCurrent, _isEmphasised, isMarked) {
    const text = yield* required(drawer.model, 'the item drawer has no model').text(index);
    yield* drawer.drawText(index, text, rect, isCurrent !== 0, isMarked !== 0);
  },
);
method(
  'CTextListItemDrawer::DoDrawItemText(TDesC16 const&, TRect const&, int, int, int, int) const',
  (drawer, text, rect, isCurrent, _isEmphasised, isMarked, index) =>
    drawer.drawText(index, text.text, rect, isCurrent !== 0, isMarked !== 0),
);

/** What the drawers of column lists and of formatted lists export and add nothing to. */
export const DRAWER_OVERRIDES = [
  'SetItemCellSize(TSize const&)',
  'MinimumCellSize() const',
  'ItemWidthInPixels(int) const',
  'DrawItemText(int, TRect const&, int, int, int) const',
  'DrawItemMark(int, int, TPoint const&) const',
];

export const drawerExports = [
  declarations,
  doNothing('CListItemDrawer', 'DrawItemMark(int, int, TPoint const&) const'),
  inherited(
    'CTextListItemDrawer',
    'SetGc(CWindowGc*)',
    'ResetGc() const',
    'ItemWidthInPixels(int) const',
    'MatcherCursorAscent(int) const',
    'Reserved_1()',
  ),
].flat();
