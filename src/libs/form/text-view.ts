// CTextView: an editor's cursor and selection, and telling it that its text has changed.
import { bool32, declareExports, int32, type Task, valueStruct } from '../../abi/index.js';
import { MOVEMENTS, select, TCursorSelection } from '../eikcoctl/edwin/edwin-text.js';
import { edgeOf, TTmDocPos } from './layout.js';
import { TextView } from './views.js';

const TViewYPosQualifier = valueStruct({ hotSpot: int32, fillsScreen: bool32, fullyVisible: int32 });
const CharacterEdit = { insertion: 0, newParagraph: 1, deleteLeft: 2 };

/** Gives the number of pixels that the view scrolled by. */
function* moveTo({ edwin }: TextView, cursor: number, anchor = cursor): Task<number> {
  const { editor } = edwin;
  const { topLine } = editor;
  select(edwin, cursor, anchor);
  editor.scrollTo(topLine);
  yield* edwin.reportSizeL();
  return (topLine - editor.topLine) * editor.lineHeight;
}

function reformat(view: TextView): Task<number> {
  const { cursor, anchor } = view.edwin.editor.buffer;
  return moveTo(view, cursor, anchor);
}

const { method, declarations } = declareExports({
  CTextView: TextView,
  TCursorSelection,
  TTmDocPos,
  TViewYPosQualifier,
  'TCursorPosition::TMovementType': int32,
});
export const textViewExports = declarations;

method('CTextView::~CTextView()', () => {});
method('CTextView::ViewRect() const', (view, { layouts }) => {
  view.viewRect = view.edwin.rect;
  return view.address + layouts.offsetOf('CTextView', 'iViewRect');
});
method('CTextView::Selection() const -> TCursorSelection', ({ edwin }) => edwin.editor.buffer);
method('CTextView::GetCursorPos(TTmDocPos&) const', ({ edwin }, place) => {
  place.value = { position: edwin.editor.buffer.cursor, isLeading: true };
});
method('CTextView::DocPosToXyPosL(int, TPoint&)', ({ edwin: { editor, rect } }, position, point) => {
  const { x, y } = edgeOf(editor, position);
  point.value = { x: rect.left + x, y: rect.top + y };
  return y >= 0 && rect.top + y <= rect.bottom;
});
method('CTextView::XyPosToDocPosL(TPoint&)', ({ edwin: { editor, rect } }, point) => {
  const { x, y } = point.value;
  const position = editor.positionAt({ x: x - rect.left + editor.rect.left, y: y - rect.top + editor.rect.top });
  const edge = edgeOf(editor, position);
  point.value = { x: rect.left + edge.x, y: rect.top + edge.y };
  return position;
});
// A text here holds no pictures.
method('CTextView::IsPictureFrameSelected(TRect&, int&) const', () => false);

method('CTextView::SetDocPosL(int, int) -> TPoint', function* (view, position, selects) {
  return { x: 0, y: yield* moveTo(view, position, selects ? view.edwin.editor.buffer.anchor : position) };
});
method('CTextView::MoveCursorL(TCursorPosition::TMovementType&, int) -> TPoint', function* (view, movement, selects) {
  const { editor } = view.edwin;
  const { cursor } = editor.buffer;
  MOVEMENTS[movement.value]?.(editor, selects !== 0);
  if (editor.buffer.cursor === cursor) movement.value = 0;
  return { x: 0, y: yield* reformat(view) };
});
method('CTextView::SetSelectionL(TCursorSelection const&)', (view, { cursor, anchor }) => moveTo(view, cursor, anchor));
method('CTextView::SetPendingSelection(TCursorSelection const&)', ({ edwin }, { cursor, anchor }) =>
  select(edwin, cursor, anchor),
);

method('CTextView::FormatTextL()', reformat);
method('CTextView::FinishBackgroundFormattingL()', ({ edwin }) => edwin.reportSizeL());
method('CTextView::HandleGlobalChangeL(TViewYPosQualifier)', reformat);
method('CTextView::HandleRangeFormatChangeL(TCursorSelection, int) -> TPoint', function* (view) {
  return { x: 0, y: yield* reformat(view) };
});
method('CTextView::HandleInsertDeleteL(TCursorSelection, int, int) -> TPoint', function* (view, { cursor }) {
  return { x: 0, y: yield* moveTo(view, cursor) };
});
method('CTextView::HandleCharEditL(unsigned int, int)', (view, edit) => {
  const step = edit <= CharacterEdit.newParagraph ? 1 : edit === CharacterEdit.deleteLeft ? -1 : 0;
  return moveTo(view, view.edwin.editor.buffer.cursor + step);
});

method(
  'TViewYPosQualifier::SetFillScreen(int)',
  (self, fills) => void (self.value = { ...self.value, fillsScreen: fills !== 0 }),
);
method('TViewYPosQualifier::SetMakeLineFullyVisible(TViewYPosQualifier::TFullyVisible)', (self, fullyVisible) => {
  self.value = { ...self.value, fullyVisible };
});
