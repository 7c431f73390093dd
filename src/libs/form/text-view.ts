// CTextView: the cursor, the selection and scrolling, and telling it that its text has changed.
import { bool32, declareExports, int32, type Task, valueStruct } from '../../abi/index.js';
import { MOVEMENTS, TCursorSelection } from '../eikcoctl/edwin/edwin-text.js';
import { edgeOf, lineAt, scrollByLines, TTmDocPos } from './layout.js';
import { FreeText } from './shown-text.js';
import { TextView } from './views.js';

const TViewYPosQualifier = valueStruct({ hotSpot: int32, fillsScreen: bool32, fullyVisible: int32 });
const Movement = { lineUp: 3, lineDown: 4, pageUp: 5, pageDown: 6 };
const CharacterEdit = { insertion: 0, newParagraph: 1, deleteLeft: 2 };

/** Gives the number of pixels that the view scrolled by. */
function* moveTo({ shown }: TextView, cursor: number, anchor = cursor): Task<number> {
  const { editor } = shown;
  const { topLine } = editor;
  editor.buffer.select(cursor, anchor);
  editor.scrollTo(topLine);
  shown.redraw();
  yield* shown.reportSizeL();
  return (topLine - editor.topLine) * editor.lineHeight;
}

function reformat(view: TextView): Task<number> {
  const { cursor, anchor } = view.shown.editor.buffer;
  return moveTo(view, cursor, anchor);
}

/** Down the screen, towards the start of the text. Gives the number of lines that it moved by. */
function scroll({ shown }: TextView, lines: number): number {
  const moved = scrollByLines(shown.editor, lines);
  if (moved !== 0) shown.redraw();
  return moved;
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
  view.viewRect = view.shown.rect;
  return view.address + layouts.offsetOf('CTextView', 'iViewRect');
});
method('CTextView::Selection() const -> TCursorSelection', ({ shown }) => shown.editor.buffer);
method('CTextView::GetCursorPos(TTmDocPos&) const', ({ shown }, place) => {
  place.value = { position: shown.editor.buffer.cursor, isLeading: true };
});
method('CTextView::DocPosToXyPosL(int, TPoint&)', ({ shown: { editor, rect } }, position, point) => {
  const { x, y } = edgeOf(editor, position);
  point.value = { x: rect.left + x, y: rect.top + y };
  return y >= 0 && rect.top + y <= rect.bottom;
});
method('CTextView::XyPosToDocPosL(TPoint&)', ({ shown: { editor, rect } }, point) => {
  const { x, y } = point.value;
  const position = editor.positionAt({ x: x - rect.left + editor.rect.left, y: y - rect.top + editor.rect.top });
  const edge = edgeOf(editor, position);
  point.value = { x: rect.left + edge.x, y: rect.top + edge.y };
  return position;
});
// A text here holds no pictures.
method('CTextView::IsPictureFrameSelected(TRect&, int&) const', () => false);

method('CTextView::SetDocPosL(int, int) -> TPoint', function* (view, position, selects) {
  return { x: 0, y: yield* moveTo(view, position, selects ? view.shown.editor.buffer.anchor : position) };
});
method('CTextView::MoveCursorL(TCursorPosition::TMovementType&, int) -> TPoint', function* (view, movement, selects) {
  const { editor } = view.shown;
  const { cursor } = editor.buffer;
  MOVEMENTS[movement.value]?.(editor, selects !== 0);
  if (editor.buffer.cursor === cursor) movement.value = 0;
  return { x: 0, y: yield* reformat(view) };
});
method('CTextView::SetSelectionL(TCursorSelection const&) -> TPoint', function* (view, { cursor, anchor }) {
  return { x: 0, y: yield* moveTo(view, cursor, anchor) };
});
method('CTextView::SetPendingSelection(TCursorSelection const&)', ({ shown }, { cursor, anchor }) => {
  shown.editor.buffer.select(cursor, anchor);
  if (!(shown instanceof FreeText)) shown.redraw();
});
for (const member of ['CancelSelectionL', 'ClearSelectionL'] as const) {
  method(`CTextView::${member}()`, (view) => moveTo(view, view.shown.editor.buffer.cursor));
}

method('CTextView::ScrollDisplayL(TCursorPosition::TMovementType, CTextLayout::TAllowDisallow)', (view, movement) => {
  const page = view.shown.editor.linesInView;
  const lines = { [Movement.lineUp]: 1, [Movement.lineDown]: -1, [Movement.pageUp]: page, [Movement.pageDown]: -page };
  return scroll(view, lines[movement] ?? 0) * view.shown.editor.lineHeight;
});
method('CTextView::ScrollDisplayLinesL(int&, CTextLayout::TAllowDisallow)', (view, lines) => {
  lines.value = scroll(view, lines.value);
  return lines.value * view.shown.editor.lineHeight;
});
method('CTextView::ScrollDisplayPixelsL(int&)', (view, pixels) => {
  const { lineHeight } = view.shown.editor;
  const lines = Math.sign(pixels.value) * Math.ceil(Math.abs(pixels.value) / lineHeight);
  pixels.value = scroll(view, lines) * lineHeight;
});
method('CTextView::SetViewLineAtTopL(int) -> TPoint', (view, lineFromOne) => {
  const { topLine, lineHeight } = view.shown.editor;
  return { x: 0, y: scroll(view, topLine - (lineFromOne - 1)) * lineHeight };
});
method(
  'CTextView::SetViewL(int, int&, TViewYPosQualifier, CTextView::TDiscard, CTextView::TDoHorizontalScroll) -> TPoint',
  (view, position, y) => {
    const { editor, rect } = view.shown;
    const row = Math.max(0, Math.floor((y.value - rect.top) / editor.lineHeight));
    const lines = scroll(view, editor.topLine - (lineAt(editor, position) - row));
    y.value = rect.top + edgeOf(editor, position).y;
    return { x: 0, y: lines * editor.lineHeight };
  },
);

// Neither draws, but an editor's view is drawn whenever its text may have changed.
const reformatUnseen = (view: TextView): Task<number> | undefined =>
  view.shown instanceof FreeText ? undefined : reformat(view);
method('CTextView::FormatTextL()', reformatUnseen);
method('CTextView::HandleGlobalChangeNoRedrawL(TViewYPosQualifier)', reformatUnseen);
method('CTextView::HandleAdditionalCharactersAtEndL()', reformat);
method('CTextView::FinishBackgroundFormattingL()', ({ shown }) => shown.reportSizeL());
method('CTextView::HandleGlobalChangeL(TViewYPosQualifier)', reformat);
method('CTextView::HandleRangeFormatChangeL(TCursorSelection, int) -> TPoint', function* (view) {
  return { x: 0, y: yield* reformat(view) };
});
method('CTextView::HandleInsertDeleteL(TCursorSelection, int, int) -> TPoint', function* (view, { cursor }) {
  return { x: 0, y: yield* moveTo(view, cursor) };
});
method('CTextView::HandleCharEditL(unsigned int, int)', (view, edit) => {
  const step = edit <= CharacterEdit.newParagraph ? 1 : edit === CharacterEdit.deleteLeft ? -1 : 0;
  return moveTo(view, view.shown.editor.buffer.cursor + step);
});

method(
  'TViewYPosQualifier::SetFillScreen(int)',
  (self, fills) => void (self.value = { ...self.value, fillsScreen: fills !== 0 }),
);
method('TViewYPosQualifier::SetMakeLineFullyVisible(TViewYPosQualifier::TFullyVisible)', (self, fullyVisible) => {
  self.value = { ...self.value, fullyVisible };
});
