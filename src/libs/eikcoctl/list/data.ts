// CListBoxData: a list's icons and the layout of its columns, and the painting of one item from them.
import { CBase, declareExports, type Descriptor, HostState, type Task } from '../../../abi/index.js';
import type { Color } from '../../../graphics/color.js';
import { EMPTY_RECT, isEmpty, ORIGIN, type Rect, topLeftOf } from '../../../graphics/geometry.js';
import { Canvas, type Icon } from '../../../ui/canvas.js';
import { type Cell, paintCells } from '../../../ui/lists/cells.js';
import { paintListRow } from '../../../ui/lists/list-row.js';
import { LIST_STYLES, type ListStyle } from '../../../ui/lists/list-styles.js';
import { currentLook } from '../../cone/widget-control.js';
import { GulIcon } from '../../egul/icon.js';
import type { FixedArray } from '../../euser/collections/array-views.js';
import type { WindowGc } from '../../ws32/window-gc.js';

export interface DataState {
  icons: FixedArray | null;
  /** Set by one of Avkon's list styles, whose layout then wins over the cells. */
  style?: ListStyle;
  readonly cells: (Cell | undefined)[];
  /** For a list that is given no icons of its own. */
  skinIcons?: readonly Icon[];
}

export interface ItemLook {
  readonly isHighlighted: boolean;
  readonly ticked?: boolean;
  readonly color?: Color;
}

const states = new HostState<DataState>('CListBoxData');

export class ListData extends CBase.extend('CListBoxData') {
  get data(): DataState {
    return states.find(this) ?? states.set(this, { icons: null, cells: [] });
  }

  cell(index: number): Cell {
    return this.data.cells[index] ?? { rect: EMPTY_RECT, isGraphic: false };
  }

  changeCell(index: number, changes: Partial<Cell>): void {
    this.data.cells[index] = { ...this.cell(index), ...changes };
  }

  get hasOwnLayout(): boolean {
    const { style, cells } = this.data;
    return !style && cells.some((cell) => cell && !isEmpty(cell.rect));
  }

  /** What each column is, for describing an item. */
  get style(): ListStyle {
    if (!this.hasOwnLayout) return this.data.style ?? LIST_STYLES.plain;
    return {
      height: 1,
      columns: Array.from(this.data.cells, (cell) => (!cell ? 'unused' : cell.isGraphic ? 'icon' : 'text')),
    };
  }

  /** It takes the array over, and deletes the one that it had. */
  *replaceIcons(icons: FixedArray | null): Task {
    const old = this.data.icons;
    this.data.icons = icons;
    if (old && old.address !== icons?.address) yield* destroyIcons(old);
  }

  *paintItem(gc: WindowGc, columns: readonly string[], rect: Rect, { isHighlighted, ticked, color }: ItemLook): Task {
    const { style } = this;
    const icons = new Map<string, Icon | undefined>();
    for (const [index, column] of columns.entries()) {
      if (/icon/i.test(style.columns[index]) && /^\d+$/.test(column))
        icons.set(column, yield* this.iconAt(Number(column)));
    }
    const row = { columns, ticked, color, iconFor: (column: string) => icons.get(column) };
    gc.draw((painter) => {
      const canvas = new Canvas(painter, currentLook(this.guest), gc.window ? topLeftOf(gc.window.screenRect) : ORIGIN);
      if (isHighlighted) canvas.highlight(rect);
      if (this.hasOwnLayout) paintCells(canvas, rect, this.data.cells, row);
      else paintListRow(canvas, rect, style, row);
    });
  }

  /** For an application's own drawer, which has the text and the colours already. */
  paintWithColors(
    gc: WindowGc,
    text: Descriptor | null,
    rect: Rect,
    isCurrent: number,
    colors: Record<'text' | 'highlightedText', Color>,
  ): Task {
    const look = { isHighlighted: isCurrent !== 0, color: isCurrent ? colors.highlightedText : colors.text };
    return this.paintItem(gc, (text?.text ?? '').split('\t'), rect, look);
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

const { method, inert, declarations } = declareExports({ CListBoxData: ListData });
export const dataExports = declarations;

method('CListBoxData::CListBoxData()', () => {});
method('CListBoxData::~CListBoxData()', (data) => data.replaceIcons(null));
// The skin chooses the fonts, is always on, and does not underline what was searched for.
for (const member of [
  'ConstructL(CFont const*)',
  'SetFontHeight(int)',
  'SetSkinEnabledL(int)',
  'SetSearchStringL(TDesC16 const*)',
  'Reserved_1()',
  'Reserved_2()',
]) {
  inert(`CListBoxData::${member}`);
}
inert('CListBoxData::SetSkinBackgroundControlContextL(MAknsControlContext*)');
