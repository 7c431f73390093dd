// CListItemDrawer and CTextListItemDrawer. Applications derive from them to draw items their own way.
import { bool32, CBase, Des16, type Guest, HostState, int32, newHeapDescriptorL } from '../../../abi/index.js';
import { pointerTo, type Task, temporaryDescriptor, TListItemProperties, TRect } from '../../../abi/index.js';
import { TRgb, TSize, uint32, type ViewClass } from '../../../abi/index.js';
import { WHITE } from '../../../graphics/color.js';
import { COLORS } from '../../../ui/skin/colors.js';
import { required } from '../../cone/panics.js';
import { currentLook } from '../../cone/widget-control.js';
import { guestFontFor } from '../../fbscli/font.js';
import { GuestFont } from '../../gdi/font.js';
import { WindowGc } from '../../ws32/window-gc.js';
import { fontForItem } from './data-exports.js';
import { type ItemProperties, ListData, USUAL_COLORS } from './data.js';
import { ListModel } from './model.js';

export const DrawerFlag = { DrawsMarks: 0x1, PaintedSelection: 0x2, DisableHighlight: 0x8 } as const;
const NO_MARK_COLUMN = -1;
/** A longer text is passed to the application on the heap rather than on its stack. */
const LONGEST_ON_STACK = 256;

/** Drawers that were told to draw no marks. */
const unmarking = new HostState<true>('CListItemDrawer');

export class ItemDrawer extends CBase.extend('CListItemDrawer', {
  cellSize: ['iItemCellSize', TSize],
  viewRect: ['iViewRect', TRect],
  markGutter: ['iMarkGutter', int32],
  markColumnWidth: ['iMarkColumnWidth', int32],
  gc: ['iGc', pointerTo(() => WindowGc)],
  textColor: ['iTextColor', TRgb],
  backColor: ['iBackColor', TRgb],
  highlightedTextColor: ['iHighlightedTextColor', TRgb],
  highlightedBackColor: ['iHighlightedBackColor', TRgb],
  dimmedTextColor: ['iDimmedTextColor', TRgb],
  dimmedBackColor: ['iDimmedBackColor', TRgb],
  markColor: ['iMarkColor', TRgb],
  listData: ['iData', pointerTo(() => ListData)],
  symbolFont: ['iSymbolFont', pointerTo(() => GuestFont)],
  itemGap: ['iVerticalInterItemGap', int32],
  drawerFlags: ['iFlags', uint32],
}) {
  constructDrawer(): this {
    const { text, selection, dimmedText } = COLORS;
    const inks = { textColor: text, highlightedTextColor: text, dimmedTextColor: dimmedText, markColor: text };
    const backs = { backColor: WHITE, highlightedBackColor: selection, dimmedBackColor: WHITE };
    return Object.assign(this, inks, backs);
  }

  get activeGc(): WindowGc {
    return required(this.gc, 'the item drawer has no graphics context');
  }

  get colors(): Record<keyof typeof USUAL_COLORS, number> {
    const { textColor: text, backColor: back, highlightedTextColor, highlightedBackColor } = this;
    return {
      ...USUAL_COLORS,
      text,
      back,
      highlightedText: highlightedTextColor,
      highlightedBack: highlightedBackColor,
    };
  }

  get drawsMarks(): boolean {
    return !unmarking.find(this);
  }

  set drawsMarks(draws: boolean) {
    if (draws) unmarking.delete(this);
    else unmarking.set(this, true);
    this.drawerFlags = (this.drawerFlags & ~DrawerFlag.DrawsMarks) | (draws ? DrawerFlag.DrawsMarks : 0);
  }

  propertiesOf(index: number): Task<ItemProperties> {
    return this.callVirtualFor(TListItemProperties, 'Properties', index);
  }

  *dataFont(index: number): Task<GuestFont | null> {
    return this.listData && (yield* fontForItem(this.listData, yield* this.propertiesOf(index)));
  }
}

/** Set only on a text drawer: the properties of the items that have any. */
const itemProperties = new HostState<Map<number, ItemProperties>>('CTextListItemDrawer');

export class TextDrawer extends ItemDrawer.extend('CTextListItemDrawer', {
  model: ['iModel', pointerTo(() => ListModel)],
  font: ['iFont', pointerTo(() => GuestFont)],
  cellCharacters: ['iNumOfCharsInCell', int32],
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

  /** A marked item then has icon 0 in that column. */
  markWithFirstIcon(markColumn: number): void {
    const { pointer, length } = new Des16(this.guest, this.guest.runtime.area.literal('0'));
    Object.assign(this, { markColumn, replacesWhenMarked: true }).markReplacement.pointAt(pointer, length);
  }

  *fontOf(index: number): Task<GuestFont> {
    return (yield* this.dataFont(index)) ?? required(this.font, 'the item drawer has no font');
  }

  /**
   * Hands `draw` the item's text. A mark is a column replaced, if the application or the list's style says which, and
   * otherwise a tick, which the data is told of.
   */
  *drawMarked(index: number, isMarked: boolean, draw: (text: Des16) => Task<unknown>): Task {
    const { markColumn, drawsMarks, guest } = this;
    const { data } = this.dataL;
    const columns = (yield* required(this.model, 'the item drawer has no model').text(index)).split('\t');
    if (drawsMarks && markColumn !== NO_MARK_COLUMN && isMarked === this.replacesWhenMarked)
      columns[markColumn] = this.markReplacement.text;
    const text = columns.join('\t');
    const isLong = text.length > LONGEST_ON_STACK;
    const buffer = (isLong ? newHeapDescriptorL : temporaryDescriptor)(guest, Des16, text);
    const ticked = drawsMarks && isMarked && markColumn === NO_MARK_COLUMN;
    data.item = { index, ticked, dimmedColor: this.dimmedTextColor };
    try {
      yield* draw(buffer);
    } finally {
      data.item = undefined;
      if (isLong) guest.heap.free(buffer.address);
    }
  }
}
