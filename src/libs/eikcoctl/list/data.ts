// A list's CListBoxData: its icons and the settings of its columns, and the painting of one item from them.
import { CBase, HostState, int32, type Task } from '../../../abi/index.js';
import { BLACK, type Color, WHITE } from '../../../graphics/color.js';
import { EMPTY_RECT, ORIGIN, type Rect, type Size, topLeftOf } from '../../../graphics/geometry.js';
import { Canvas, type Icon } from '../../../ui/canvas.js';
import type { Cell, CellColors, CellSettings } from '../../../ui/lists/cells.js';
import { layOutRow, paintListRow } from '../../../ui/lists/list-row.js';
import { LIST_STYLES, type ListStyle } from '../../../ui/lists/list-styles.js';
import { COLORS } from '../../../ui/skin/colors.js';
import type { SkinContext } from '../../aknskins/contexts.js';
import type { Control } from '../../cone/control.js';
import { currentLook } from '../../cone/widget-control.js';
import { GulIcon } from '../../egul/icon.js';
import type { FixedArray } from '../../euser/collections/array-views.js';
import type { GuestFont } from '../../gdi/font.js';
import type { WindowGc } from '../../ws32/window-gc.js';

export const ItemFlag = {
  Bold: 0x1,
  Italics: 0x2,
  Underlined: 0x4,
  Dimmed: 0x8,
  SeparatorAfter: 0x10,
  SelectionHidden: 0x20,
} as const;

export interface ItemProperties {
  readonly flags: number;
  readonly color: Color;
}

export const PLAIN_ITEM: ItemProperties = { flags: 0, color: BLACK };

export const USUAL_COLORS = {
  text: COLORS.text,
  back: WHITE,
  highlightedText: COLORS.text,
  highlightedBack: COLORS.selection,
  separator: COLORS.text,
} as const;

export interface ColumnSettings extends CellSettings {
  /** The application's handle on `font`. */
  readonly guestFont?: GuestFont;
  readonly isNumber?: boolean;
  /** The `TPenStyle` of its rule. */
  readonly penStyle?: number;
  /** A heap cell with its `TColors`, because they are handed out by reference. */
  readonly colorsAddress?: number;
}

/** What a drawer knows of the item that it is drawing, and `Draw` has no parameter for. */
export interface ItemInHand {
  readonly index: number;
  readonly ticked: boolean;
  readonly dimmedColor: Color;
}

export interface DataState {
  icons: FixedArray | null;
  /** For a list that is given no icons of its own. */
  skinIcons?: readonly Icon[];
  /** Set by one of Avkon's list styles. The settings then only change its layout. */
  style?: ListStyle;
  readonly settings: (ColumnSettings | undefined)[];
  /** By row, and then by column. */
  readonly rowFonts: Map<number, Map<number, GuestFont | undefined>>;
  control: Control | null;
  itemSize: Size;
  item?: ItemInHand;
  isSkinned: boolean;
  drawsBackground: boolean;
  skinContext?: SkinContext | null;
  /** The highlight shows only while the control has the focus. */
  respectsFocus: boolean;
  /** A bit for each column that is underlined in an underlined item. */
  underlined: number;
  /** A bit for each column of the highlighted item that was cut short. */
  clipped: number;
  search: string;
  /** What else it deletes along with itself. */
  readonly owned: CBase[];
}

const ALL_COLUMNS = -1;
const states = new HostState<DataState>('CListBoxData');

/** Lends a canvas in the coordinates of the context's window. */
export function paintWith(gc: WindowGc, paint: (canvas: Canvas) => void): void {
  const origin = gc.window ? topLeftOf(gc.window.screenRect) : ORIGIN;
  gc.draw((painter) => paint(new Canvas(painter, currentLook(gc.guest), origin)));
}

export class ListData extends CBase.extend('CListBoxData', { alignment: ['iAlign', int32] }) {
  get data(): DataState {
    return (
      states.find(this) ??
      states.set(this, {
        icons: null,
        settings: [],
        rowFonts: new Map(),
        control: null,
        itemSize: { width: 0, height: 0 },
        isSkinned: true,
        drawsBackground: true,
        respectsFocus: false,
        underlined: ALL_COLUMNS,
        clipped: 0,
        search: '',
        owned: [],
      })
    );
  }

  settingsOf(column: number): ColumnSettings {
    return this.data.settings[column] ?? {};
  }

  changeCell(column: number, changes: ColumnSettings): void {
    if (column >= 0) this.data.settings[column] = { ...this.settingsOf(column), ...changes };
  }

  /** Where a column is drawn in an item that has all of its columns. */
  cell(column: number): Partial<Cell> & Pick<Cell, 'rect'> {
    const { style, settings, itemSize } = this.data;
    const columns = style?.columns.map(() => '0') ?? [];
    const cells = layOutRow(currentLook(this.guest), itemSize, style, { columns, settings });
    return cells[column] ?? { ...this.settingsOf(column), rect: EMPTY_RECT };
  }

  get columnCount(): number {
    const { style, settings } = this.data;
    return Math.max(style?.columns.length ?? 0, settings.length);
  }

  /** A style that is laid out again forgets where the application put its cells, and in what fonts. */
  resetLayout(): void {
    const { settings } = this.data;
    settings.forEach((each, column) => {
      const { place: _place, font: _font, guestFont: _handle, align: _align, baseline: _base, ...kept } = each ?? {};
      settings[column] = kept;
    });
  }

  get hasOwnLayout(): boolean {
    const { style, settings } = this.data;
    return !style && settings.some((each) => each?.place);
  }

  /** Of the columns that the application has placed. 0 with a style, which fits any width. */
  get ownWidth(): number {
    return this.data.style
      ? 0
      : this.data.settings.reduce((width, each) => Math.max(width, each?.place?.right ?? 0), 0);
  }

  /** What each column is, for describing an item. */
  get style(): ListStyle {
    if (!this.hasOwnLayout) return this.data.style ?? LIST_STYLES.plain;
    const columns = Array.from(this.data.settings, (each) => (!each ? 'unused' : each.isGraphic ? 'icon' : 'text'));
    return { height: 1, columns };
  }

  /** It takes the array over, and deletes the one that it had. */
  *replaceIcons(icons: FixedArray | null): Task {
    const old = this.data.icons;
    this.data.icons = icons;
    if (old && old.address !== icons?.address) yield* destroyIcons(old);
  }

  /** `first` changes the settings of the first column, which is all that a plain text list has. */
  *paintItem(
    gc: WindowGc,
    text: string,
    rect: Rect,
    look: { properties: ItemProperties; colors: CellColors; isCurrent: boolean; first?: CellSettings },
  ): Task {
    const { data, hasOwnLayout, style } = this;
    const { properties, colors, isCurrent } = look;
    const columns = text.split('\t');
    const icons = yield* this.iconsIn(columns);
    const isHighlighted = isCurrent && !(data.respectsFocus && !data.control?.isFocused);
    const ink = this.inkFor(properties, colors, isHighlighted);
    const row = {
      columns,
      iconFor: (column: string) => icons.get(column),
      ticked: data.item?.ticked,
      color: ink === COLORS.text ? undefined : ink,
      isHighlighted,
      isUnskinned: !data.isSkinned,
      underlined: properties.flags & ItemFlag.Underlined ? data.underlined : 0,
      search: data.search,
      settings: this.settingsOfRow(look.first),
    };
    paintWith(gc, (canvas) => {
      if (!data.isSkinned) canvas.fill(rect, isHighlighted ? colors.highlightedBack : colors.back);
      else if (isHighlighted) canvas.highlight(rect);
      const clipped = paintListRow(canvas, rect, hasOwnLayout ? undefined : style, row);
      if (isCurrent) data.clipped = clipped;
      if (properties.flags & ItemFlag.SeparatorAfter) canvas.fill({ ...rect, top: rect.bottom - 1 }, COLORS.dimmedText);
    });
  }

  private inkFor({ flags, color }: ItemProperties, colors: CellColors, isHighlighted: boolean): Color {
    if (flags & ItemFlag.Dimmed) return this.data.item?.dimmedColor ?? COLORS.dimmedText;
    if (color !== PLAIN_ITEM.color && color !== colors.text) return color;
    return isHighlighted ? colors.highlightedText : colors.text;
  }

  private settingsOfRow(first: CellSettings | undefined): (CellSettings | undefined)[] {
    const { item, rowFonts } = this.data;
    const settings: (CellSettings | undefined)[] = this.data.settings.slice();
    if (first) settings[0] = { ...first, ...settings[0] };
    for (const [column, font] of (item && rowFonts.get(item.index)) ?? [])
      if (font) settings[column] = { ...settings[column], font: font.font };
    return settings;
  }

  private *iconsIn(columns: readonly string[]): Task<Map<string, Icon | undefined>> {
    const { style } = this;
    const icons = new Map<string, Icon | undefined>();
    for (const [index, column] of columns.entries()) {
      const isGraphic = this.settingsOf(index).isGraphic ?? /icon/i.test(style.columns[index]);
      if (isGraphic && /^\d+$/.test(column)) icons.set(column, yield* this.iconAt(Number(column)));
    }
    return icons;
  }

  private *iconAt(index: number): Task<Icon | undefined> {
    const { icons, skinIcons } = this.data;
    if (!icons || index >= icons.count) return skinIcons?.[index];
    const icon = this.guest.view(GulIcon, this.guest.memory.readU32(icons.at(index)));
    return icon ? yield* icon.drawable() : undefined;
  }
}

export function* emptyIconArray(icons: FixedArray): Task {
  for (const address of icons.words) yield* icons.guest.delete(icons.guest.view(CBase, address));
  icons.reset();
}

function* destroyIcons(icons: FixedArray): Task {
  yield* emptyIconArray(icons);
  yield* icons.guest.delete(icons);
}
