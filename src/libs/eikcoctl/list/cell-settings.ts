// The settings that a column list's columns and a formatted list's cells both have, under different names.
import { type Declaration, declareExports, type Guest } from '../../../abi/index.js';
import { COLORS } from '../../../ui/skin/colors.js';
import { TMargins } from '../../egul/border.js';
import { guestFontFor } from '../../fbscli/font.js';
import { ALIGNMENTS } from '../../gdi/context-text.js';
import { GuestFont } from '../../gdi/font.js';
import { ListData } from './data.js';

export type CelledKind = 'Column' | 'FormattedCell';

const ENullPen = 0;
const NO_MARGINS = { left: 0, right: 0, top: 0, bottom: 0 };

/** The formatted list's names for the column list's functions, where "SubCell" for "Column" is not enough. */
const IRREGULAR: Readonly<Record<string, string>> = {
  SetColumnSeparatorStyleL: 'SetSubCellRightSeparatorStyleL',
  ColumnSeparatorStyle: 'SubCellRightSeparatorStyle',
  SetNumberColumnL: 'SetNumberCellL',
  ColumnIsNumber: 'SubCellIsNumberCell',
  SetColumnUnderlined: 'SetSubcellUnderlined',
};

/** A `TBitFlags32` has a copy constructor, so even by value it is passed as an address. */
export function bitFlagsAt({ memory }: Guest, address: number): number {
  return memory.readI32(address);
}

function fontOf(data: ListData, column: number): GuestFont | undefined {
  const { guestFont } = data.settingsOf(column);
  const { font, isGraphic } = data.cell(column);
  return guestFont ?? (font && !isGraphic ? guestFontFor(data.guest, font) : undefined);
}

const types = { CColumnListBoxData: ListData, CFont: GuestFont, TMargins };
const { method, declarations } = declareExports(types);

method('CColumnListBoxData::SetGraphicsColumnL(int, int)', (data, column, is) =>
  data.changeCell(column, { isGraphic: is !== 0 }),
);
method('CColumnListBoxData::ColumnIsGraphics(int) const', (data, column) => {
  const isUnused = data.data.style?.columns[column] === 'unused';
  return isUnused ? data.settingsOf(column).isGraphic : data.cell(column).isGraphic;
});
method('CColumnListBoxData::SetNumberColumnL(int, int)', (data, column, is) =>
  data.changeCell(column, { isNumber: is !== 0 }),
);
method(
  'CColumnListBoxData::ColumnIsNumber(int) const',
  (data, column) => data.settingsOf(column).isNumber ?? data.data.style?.columns[column] === 'number',
);

method('CColumnListBoxData::SetColumnFontL(int, CFont const*)', (data, column, font) =>
  data.changeCell(column, { font: font?.font, guestFont: font ?? undefined }),
);
method('CColumnListBoxData::ColumnFont(int) const', fontOf);
method('CColumnListBoxData::Font(TListItemProperties const&, int) const', (data, _item, column) =>
  fontOf(data, column),
);
method(
  'CColumnListBoxData::SetColumnFontForRowL(int, int, CFont const*)',
  ({ data: { rowFonts } }, row, column, font) => {
    rowFonts.set(row, (rowFonts.get(row) ?? new Map()).set(column, font ?? undefined));
  },
);
method('CColumnListBoxData::RowAndColumnFont(int, int) const', ({ data }, row, column) =>
  data.rowFonts.get(row)?.get(column),
);
method('CColumnListBoxData::SetColumnUnderlined(TBitFlagsT<unsigned long>)', ({ data }, flags, guest) => {
  data.underlined = bitFlagsAt(guest, flags);
});

method('CColumnListBoxData::SetColumnBaselinePosL(int, int)', (data, column, baseline) =>
  data.changeCell(column, { baseline }),
);
method('CColumnListBoxData::ColumnBaselinePos(int) const', (data, column) => {
  const { baseline, rect, font, isGraphic } = data.cell(column);
  return baseline ?? (font && !isGraphic ? (rect.top + rect.bottom + font.capHeight) >> 1 : 0);
});
method('CColumnListBoxData::SetColumnAlignmentL(int, CGraphicsContext::TTextAlign)', (data, column, align) =>
  data.changeCell(column, { align: ALIGNMENTS[align] }),
);
method('CColumnListBoxData::ColumnAlignment(int) const', (data, column) =>
  ALIGNMENTS.indexOf(data.cell(column).align ?? 'left'),
);
method('CColumnListBoxData::SetColumnMarginsL(int, TMargins)', (data, column, margins) =>
  data.changeCell(column, { margins }),
);
method(
  'CColumnListBoxData::ColumnMargins(int) const -> TMargins',
  (data, column) => data.settingsOf(column).margins ?? NO_MARGINS,
);
method('CColumnListBoxData::SetColumnTextClipGapL(int, int)', (data, column, clipGap) =>
  data.changeCell(column, { clipGap }),
);
method('CColumnListBoxData::ColumnTextClipGap(int) const', (data, column) => data.settingsOf(column).clipGap);
method('CColumnListBoxData::SetSubCellIconSize(int, TSize)', (data, column, iconSize) =>
  data.changeCell(column, { iconSize }),
);

method('CColumnListBoxData::SetColumnSeparatorStyleL(int, CGraphicsContext::TPenStyle)', (data, column, penStyle) =>
  data.changeCell(column, { penStyle, rule: penStyle === ENullPen ? undefined : COLORS.text }),
);
method('CColumnListBoxData::ColumnSeparatorStyle(int) const', (data, column) => data.settingsOf(column).penStyle);

export function cellSettingExports(kind: CelledKind): readonly Declaration[] {
  if (kind === 'Column') return declarations;
  const formatted = { ...types, CFormattedCellListBoxData: ListData };
  return declarations.map((declaration) => {
    const [, name, rest] = /::(\w+)(.*)/.exec(declaration.signature)!;
    const member = IRREGULAR[name] ?? name.replace('Column', 'SubCell');
    return { ...declaration, signature: `CFormattedCellListBoxData::${member}${rest}`, types: formatted };
  });
}
