// The designs of the ready-made grids: how many cells they have, and what each column of an item is.
import type { Size } from '../../graphics/geometry.js';
import type { Look } from '../look.js';
import { scrollBarWidth } from '../scroll-bar.js';
import type { CellSettings } from './cells.js';
import type { GridLayout } from './grid-layout.js';

/** What a column shows, and its left, top, right and bottom edges in hundredths of the cell. */
type Part = readonly ['icon' | 'text', number, number, number, number];

export interface GridDesign {
  readonly lanes: number;
  readonly lines: number;
  readonly byColumns?: boolean;
  /** Without one, the rows share out the height. */
  readonly rowHeight?: number;
  readonly parts: readonly Part[];
  /** The column in which a marked item has its mark. */
  readonly markColumn?: number;
}

const WHOLE = 100;
const GAP = 1;
const PICTURE: Part = ['icon', 10, 10, 90, 90];
const TOP_RIGHT: Part = ['icon', 68, 2, 98, 32];
const BOTTOM_RIGHT: Part = ['icon', 68, 68, 98, 98];
const THUMBNAIL_AND_NUMBER: readonly Part[] = [PICTURE, BOTTOM_RIGHT];

export const GRID_STYLES = {
  pinboard: { lanes: 5, lines: 5, byColumns: true, parts: [PICTURE, BOTTOM_RIGHT, TOP_RIGHT], markColumn: 2 },
  speedDials: {
    lanes: 3,
    lines: 3,
    parts: [
      // A name in one line, an icon, and a name in three lines.
      ['text', 3, 35, 97, 65],
      BOTTOM_RIGHT,
      ['text', 3, 5, 97, 35],
      ['text', 3, 35, 97, 65],
      ['text', 3, 65, 68, 95],
      // A phone has a pair of columns for each of five shapes of thumbnail.
      ...Array.from({ length: 5 }, () => THUMBNAIL_AND_NUMBER).flat(),
      PICTURE,
    ],
  },
  month: {
    lanes: 7,
    lines: 8,
    byColumns: true,
    parts: [['icon', 0, 0, 100, 100], BOTTOM_RIGHT, ['text', 0, 0, 100, 100]],
  },
  pictures: { lanes: 2, lines: 4, parts: [PICTURE, TOP_RIGHT], markColumn: 1 },
} satisfies Record<string, GridDesign>;

export function layOutDesign(
  look: Look,
  design: GridDesign,
  area: Size,
): { layout: GridLayout; settings: CellSettings[] } {
  const { lanes, lines, byColumns, rowHeight } = design;
  const [columns, rows] = byColumns ? [lines, lanes] : [lanes, lines];
  const share = (room: number, count: number): number => Math.max(1, Math.floor(room / count) - GAP);
  const width = share(area.width - scrollBarWidth(look), columns);
  const height = rowHeight ?? share(area.height, rows);
  const edge = (hundredths: number, length: number): number => Math.round((hundredths * length) / WHOLE);
  const settings = design.parts.map(([kind, left, top, right, bottom]): CellSettings => ({
    isGraphic: kind === 'icon',
    align: 'center',
    place: { left: edge(left, width), top: edge(top, height), right: edge(right, width), bottom: edge(bottom, height) },
  }));
  const gap = { width: GAP, height: rowHeight ? 0 : GAP };
  return { layout: { lanes, lines, byColumns, cell: { width, height }, gap }, settings };
}
