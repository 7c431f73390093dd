// CEikColumnListBox: a list whose columns stand side by side, each with its own width.
import { declareExports, HostState, inherited, type Task } from '../../abi/index.js';
import { type Rect, rectOf, widthOf } from '../../graphics/geometry.js';
import { rectFromCoordinates } from '../avkon/utilities/coordinates.js';
import { TAknWindowLineLayout } from '../avkon/utilities/layout.js';
import { GuestResourceReader } from '../bafl/resource-reader.js';
import { Control } from '../cone/control.js';
import { celledListExports } from '../eikcoctl/list/celled-lists.js';
import { ListData } from '../eikcoctl/list/data.js';
import { startEditingL, TextItemEditor } from '../eikcoctl/list/item-editor.js';
import { creatingModel, TextListBox, textListConstructors } from '../eikcoctl/list/list-box-exports.js';
import { ListModel, TextModel, textOfSpan } from '../eikcoctl/list/model.js';
import { USUAL_OVERRIDES } from '../eikcoctl/shown-widget.js';
import { drawTextInBox } from '../gdi/context-text.js';
import { GuestFont } from '../gdi/font.js';
import { WindowGc } from '../ws32/window-gc.js';

export class ColumnListBox extends TextListBox.extend('CEikColumnListBox') {}

const editedColumns = new HostState<number>('CEikColumnListBoxEditor');

class ColumnEditor extends TextItemEditor.extend('CEikColumnListBoxEditor') {
  get column(): number {
    return editedColumns.find(this) ?? 0;
  }
}

function moveEdges(data: ListData, column: number, edges: Partial<Rect>): void {
  data.changeCell(column, { place: { ...data.settingsOf(column).place, ...edges } });
}

/** The columns after it move along. In a style, the texts and the icons at the end keep their right edges. */
function setWidth(data: ListData, column: number, width: number): void {
  const { style } = data.data;
  const rects = Array.from({ length: Math.max(column + 1, data.columnCount) }, (_, index) => data.cell(index).rect);
  const isPlaced = (index: number): boolean => !!(style?.columns[index] ?? data.settingsOf(index).place);
  const left = isPlaced(column) ? rects[column].left : Math.max(0, ...rects.slice(0, column).map(({ right }) => right));
  const growth = width - widthOf(rects[column]);
  rects.forEach((rect, index) => {
    const kind = style?.columns[index];
    if (index <= column || !isPlaced(index) || kind === 'trailingIcon') return;
    moveEdges(data, index, { left: rect.left + growth, ...(kind !== 'text' && { right: rect.right + growth }) });
  });
  moveEdges(data, column, { left, right: left + width });
}

/** The part of an item that a column has, if there is such a column. */
function columnRect(data: ListData, column: number, item: Rect): Rect | undefined {
  if (column < 0 || column >= data.columnCount) return undefined;
  const { left, right } = data.cell(column).rect;
  return { ...item, left: item.left + left, right: item.left + right };
}

const { method, inert, declarations } = declareExports({
  CCoeControl: Control,
  CColumnListBoxData: ListData,
  CEikColumnListBox: ColumnListBox,
  CEikColumnListBoxEditor: ColumnEditor,
  CFont: GuestFont,
  CWindowGc: WindowGc,
  MListBoxModel: ListModel,
  TAknWindowLineLayout,
  TResourceReader: GuestResourceReader,
});

const construct = textListConstructors((listBox) => listBox.as(ColumnListBox).callVirtual('CreateModelL'));

method('CEikColumnListBox::ConstructL(CCoeControl const*, int)', construct.withParent);
method('CEikColumnListBox::ConstructFromResourceL(TResourceReader&)', construct.fromResource);
method('CEikColumnListBox::CreateModelL()', (listBox) => void creatingModel(TextModel)(listBox));
method('CEikColumnListBox::EditItemL(int, int)', function* (listBox, column, maxLength, guest): Task {
  const data = listBox.drawer?.listData;
  const rect = data && columnRect(data, column, listBox.list.itemRect(listBox.view.current));
  if (!rect || data.cell(column).isGraphic) return;
  const create = (): ColumnEditor => {
    const editor = guest.createL(ColumnEditor).constructEditor(listBox.model);
    editedColumns.set(editor, column);
    return editor;
  };
  yield* startEditingL(listBox, create, rect, maxLength);
});

method('CEikColumnListBoxEditor::CEikColumnListBoxEditor(MListBoxModel*)', (editor, model) =>
  editor.constructEditor(model),
);
method('CEikColumnListBoxEditor::~CEikColumnListBoxEditor()', () => {});
method('CEikColumnListBoxEditor::ConstructL(int)', (editor, column) => void editedColumns.set(editor, column));
method('CEikColumnListBoxEditor::Column() const', (editor) => editor.column);
method('CEikColumnListBoxEditor::ItemText() -> TPtrC16', function* (editor) {
  const item = yield* editor.model.span(editor.editorState.index);
  const columns = textOfSpan(editor, item).split('\t');
  const start = columns.slice(0, editor.column).reduce((sum, { length }) => sum + length + 1, 0);
  return { pointer: item.pointer + start * Uint16Array.BYTES_PER_ELEMENT, length: columns[editor.column]?.length ?? 0 };
});
method('CEikColumnListBoxEditor::UpdateModelL()', (editor) =>
  editor.updateModelL((item, edited) => Object.assign(item.split('\t'), { [editor.column]: edited }).join('\t')),
);

method('CColumnListBoxData::LastColumn() const', (data) => data.columnCount - 1);
method('CColumnListBoxData::SetColumnWidthPixelL(int, int)', setWidth);
method('CColumnListBoxData::ColumnWidthPixel(int) const', (data, column) => widthOf(data.cell(column).rect));
for (const [name, edge] of [
  ['X', 'left'],
  ['EndX', 'right'],
] as const) {
  method(`CColumnListBoxData::SetColumn${name}L(int, int) const`, (data, column, x) =>
    moveEdges(data, column, { [edge]: x }),
  );
  method(`CColumnListBoxData::Column${name}(int) const`, (data, column) => data.cell(column).rect[edge]);
}
method('CColumnListBoxData::MakeColumnRect(int, TRect&)', (data, column, rect) => {
  const part = columnRect(data, column, rect.value);
  if (part) rect.value = part;
  return part !== undefined;
});
method('CColumnListBoxData::SetColumnHorizontalGapL(int, int)', (data, column, gap) =>
  data.changeCell(column, { gap }),
);
method('CColumnListBoxData::ColumnHorizontalGap(int) const', (data, column) => data.settingsOf(column).gap);
method('CColumnListBoxData::SetOptionalColumnL(int, int)', (data, column, is) =>
  data.changeCell(column, { isOptional: is !== 0 }),
);
method(
  'CColumnListBoxData::ColumnIsOptional(int) const',
  (data, column) => data.settingsOf(column).isOptional ?? data.data.style?.columns[column] === 'trailingIcon',
);
method('CColumnListBoxData::SetGraphicSubCellL(int, TAknWindowLineLayout const&)', (data, column, line) =>
  data.changeCell(column, { isGraphic: true, place: rectFromCoordinates(rectOf(data.data.itemSize), line) }),
);
method('CColumnListBoxData::ResetSLSubCellArray()', (data) => data.resetLayout());
method('CColumnListBoxData::StretchingEnabled() const', () => false);
// With no marquee, it is always the clipped text that is drawn.
method(
  'CColumnListBoxData::DrawText(CWindowGc&, TRect const&, TDesC16 const&, TDesC16 const&, int, CGraphicsContext::TTextAlign, CFont const&, int, int) const',
  (_data, gc, rect, _whole, clipped, baseline, alignment) =>
    drawTextInBox(gc, clipped.text, rect, { baseline, alignment }),
);

inert('CColumnListBoxData::SetMarqueeParams(int, int, int)');
// Cells may always overlap.
inert('CColumnListBoxData::SubCellsMightIntersect(int)');
inert('CColumnListBoxView::Reserved_1()');

export const columnListExports = [
  declarations,
  celledListExports('Column'),
  inherited('CColumnListBoxItemDrawer', 'Reserved_1()'),
  inherited('CEikColumnListBoxEditor', ...USUAL_OVERRIDES),
].flat();
