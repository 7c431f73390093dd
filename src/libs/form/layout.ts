// CTextLayout: where a text's lines and characters are, measured from the top left of what is in view.
import { bool32, declareExports, int32, TPoint, TRect, valueStruct } from '../../abi/index.js';
import { heightOf, type Point, widthOf } from '../../graphics/geometry.js';
import { PARAGRAPH_END, type TextEditor } from '../../ui/editors/text-editor.js';
import { TextLayout } from './views.js';

export const TTmDocPos = valueStruct({ position: int32, isLeading: bool32 });
const TTmPosInfo2 = valueStruct({ place: TTmDocPos, isRightToLeft: bool32, edge: TPoint });
const TTmLineInfo = valueStruct({
  outer: TRect,
  inner: TRect,
  baseline: int32,
  start: int32,
  end: int32,
  line: int32,
  paragraph: int32,
  lineInParagraph: int32,
  paragraphTop: int32,
  flags: int32,
});

export const lineAt = ({ lines }: TextEditor, position: number): number =>
  Math.max(
    0,
    lines.findLastIndex(({ start }) => start <= position),
  );
const topOf = ({ topLine, lineHeight }: TextEditor, line: number): number => (line - topLine) * lineHeight;
const isInText = ({ buffer }: TextEditor, position: number): boolean => position >= 0 && position <= buffer.text.length;

/** On the baseline. */
export function edgeOf(editor: TextEditor, position: number): Point {
  const line = lineAt(editor, position);
  return { x: editor.offsetOf(editor.lines[line], position), y: topOf(editor, line) + editor.font.ascent };
}

/** Moves the text down, or up if `lines` is negative, and gives the number of lines that it could. */
export function scrollByLines(editor: TextEditor, lines: number): number {
  const { topLine } = editor;
  editor.scrollTo(topLine - lines);
  return topLine - editor.topLine;
}

const { method, inert, declarations } = declareExports({
  CTextLayout: TextLayout,
  TTmDocPosSpec: TTmDocPos,
  TTmPosInfo2,
  TTmLineInfo,
});
export const layoutExports = declarations;

method('CTextLayout::~CTextLayout()', () => {});
method('CTextLayout::IsFormattingBand() const', () => false);
method('CTextLayout::DocumentLength() const', ({ shown }) => shown.plainText.text.length);
method('CTextLayout::FormattedLength() const', ({ shown }) => shown.plainText.text.length + 1);
method('CTextLayout::NumFormattedLines() const', ({ shown }) => shown.editor.lines.length);
method('CTextLayout::FormattedHeightInPixels() const', ({ shown }) => shown.textHeight);
method('CTextLayout::BandHeight() const', ({ shown }) => heightOf(shown.editor.rect));
method('CTextLayout::IsWrapping() const', ({ shown }) => shown.editor.wraps);
method('CTextLayout::IsBackgroundFormatting() const', () => false);
method('CTextLayout::FirstFormattedPos() const', () => 0);
method('CTextLayout::FirstLineInBand() const', ({ shown }) => shown.editor.topLine);
method(
  'CTextLayout::FirstCharOnLine(int) const',
  ({ shown: { editor } }, lineFromOne) =>
    editor.lines[Math.max(0, Math.min(lineFromOne, editor.lines.length) - 1)].start,
);
method('CTextLayout::YBottomLastFormattedLine() const', ({ shown: { editor } }) => topOf(editor, editor.lines.length));
method('CTextLayout::ScrollLinesL(int&, CTextLayout::TAllowDisallow)', ({ shown: { editor } }, lines) => {
  lines.value = scrollByLines(editor, lines.value);
  return lines.value * editor.lineHeight;
});
method('CTextLayout::PixelsAboveBand() const', ({ shown }) => -topOf(shown.editor, 0));
method(
  'CTextLayout::FirstDocPosFullyInBand() const',
  ({ shown: { editor } }) => editor.lines.at(editor.topLine)?.start ?? 0,
);
method('CTextLayout::PosIsFormatted(int) const', ({ shown }, position) => isInText(shown.editor, position));
method('CTextLayout::GetLineNumber(int)', ({ shown }, position) => lineAt(shown.editor, position));

method('CTextLayout::PosInBand(int, TPoint&) const', ({ shown: { editor } }, position, point) => {
  if (!isInText(editor, position)) return false;
  point.value = edgeOf(editor, position);
  const row = lineAt(editor, position) - editor.topLine;
  return row >= 0 && row < editor.linesInView;
});

method(
  'CTextLayout::FindDocPos(TTmDocPosSpec const&, TTmPosInfo2&, TTmLineInfo*) const',
  ({ shown }, place, info, lineInfo) => {
    const { editor } = shown;
    if (!isInText(editor, place.position)) return false;
    const edge = edgeOf(editor, place.position);
    info.value = { place, isRightToLeft: false, edge };
    if (!lineInfo) return true;
    const line = lineAt(editor, place.position);
    const { start, end } = editor.lines[line];
    const firstLine = lineAt(editor, shown.plainText.paragraphStart(start));
    const outer = { left: 0, top: topOf(editor, line), right: widthOf(shown.rect), bottom: topOf(editor, line + 1) };
    lineInfo.value = {
      outer,
      inner: { ...outer, left: edgeOf(editor, start).x, right: editor.offsetOf(editor.lines[line], end) },
      baseline: edge.y,
      start,
      end,
      line,
      paragraph: editor.buffer.text.slice(0, start).split(PARAGRAPH_END).length - 1,
      lineInParagraph: line - firstLine,
      paragraphTop: topOf(editor, firstLine),
      flags: 0,
    };
    return true;
  },
);

// The whole text is laid out whenever it is asked about.
inert('CTextLayout::SetAmountToFormat(CTextLayout::TAmountFormatted)');
inert('CTextLayout::DiscardFormat()');
inert('CTextLayout::FormatBandL()');
inert('CTextLayout::FormatCharRangeL(int, int)');
inert('CTextLayout::ExtendFormattingToCoverPosL(int)');
inert('CTextLayout::ExtendFormattingToCoverYL(int)');

// An application's own drawing behind and over an editor's text is not modelled: the editor always draws as usual.
inert('CTextLayout::SetCustomDraw(MFormCustomDraw const*)');
method('CTextLayout::CustomDraw() const', () => null);
