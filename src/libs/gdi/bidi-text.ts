// TBidiText: text wrapped to a width, for drawing. Right-to-left text is recognised, but not reordered.
import { declareExports, type Guest, GuestObject, HostState, int32, Ref } from '../../abi/index.js';
import type { Font } from '../../graphics/fonts/font.js';
import { ELLIPSIS, wrapText } from '../../graphics/fonts/wrap.js';
import type { Point } from '../../graphics/geometry.js';
import { alignedLeft } from '../../graphics/painter.js';
import { KErrNone } from '../../kernel/errors.js';
import { Panic } from '../../kernel/failures.js';
import { ALIGNMENTS, drawText } from './context-text.js';
import { Context } from './context.js';
import { GuestFont } from './font.js';

const RIGHT_TO_LEFT = /[\p{Script=Hebrew}\p{Script=Arabic}\p{Script=Syriac}\p{Script=Thaana}]/u;
/** Arabic, Farsi, Hebrew and Urdu, as `TLanguage` values. */
const RIGHT_TO_LEFT_LANGUAGES = [37, 50, 57, 94];
const UNWRAPPED = 0xffff;
const LINE_SEPARATOR = '\u2028';

interface State {
  readonly capacity: number;
  readonly maxLines: number;
  text: string;
  isRightToLeft: boolean;
  lines: { readonly text: string; readonly width: number }[];
  width: number;
  truncation: string;
}

const states = new HostState<State>('TBidiText');

/** One heap cell with no destructor. It holds the text, and then the text as it is shown. */
class BidiText extends GuestObject.extend('TBidiText') {
  get state(): State {
    return states.of(this);
  }

  setText(text: string, isRightToLeft: boolean): number {
    const { state } = this;
    if (text.length > state.capacity) throw new Panic('USER', 11, 'the text is longer than the TBidiText was made for');
    Object.assign(state, { text, isRightToLeft, lines: [{ text, width: 0 }], width: UNWRAPPED });
    return KErrNone;
  }

  wrap(width: number, font: Font, maxLines = Infinity): void {
    const { state } = this;
    const lines = wrapText(state.text, font, width, Math.min(maxLines, state.maxLines));
    const shown = lines.map((line) => (state.text.includes(line) ? line : line.replace(/…$/, state.truncation)));
    Object.assign(state, { width, lines: shown.map((text) => ({ text, width: font.width(text) })) });
  }

  /** Puts the text where the program can read it. */
  expose(text: string, offset: number): { pointer: number; length: number } {
    const pointer = this.address + 2 * offset;
    this.guest.memory.writeBytes(pointer, Buffer.from(text, 'utf16le'));
    return { pointer, length: text.length };
  }

  exposeDisplayText(): { pointer: number; length: number } {
    return this.expose(this.state.lines.map(({ text }) => text).join(LINE_SEPARATOR), this.state.capacity);
  }
}

/** That of the first letter, if there is one. */
function directionOf(text: string): boolean | undefined {
  const letter = /\p{L}/u.exec(text)?.[0];
  return letter === undefined ? undefined : RIGHT_TO_LEFT.test(letter);
}

function createL(capacity: number, lines: number, guest: Guest): BidiText {
  const maxLines = Math.max(1, lines);
  const self = new BidiText(guest, guest.allocL(2 * (2 * capacity + maxLines + 1)));
  states.set(self, {
    capacity,
    maxLines,
    text: '',
    isRightToLeft: false,
    lines: [],
    width: UNWRAPPED,
    truncation: ELLIPSIS,
  });
  return self;
}

function createWithTextL(text: string, maxLines: number, isRightToLeft: boolean, guest: Guest): BidiText {
  const self = createL(text.length, maxLines, guest);
  self.setText(text, isRightToLeft);
  return self;
}

function draw({ state }: BidiText, gc: Context, { x, y }: Point, lineSpacing: number, alignment?: number): void {
  const align = ALIGNMENTS[alignment ?? -1] ?? (state.isRightToLeft ? 'right' : 'left');
  const box = { left: x, top: y, right: x + state.width, bottom: y };
  const paragraph = { text: state.text, lineCount: state.lines.filter(({ text }) => text.trim() !== '').length };
  for (const [index, { text, width }] of state.lines.entries()) {
    const left = state.width === UNWRAPPED ? x : alignedLeft(box, width, align);
    drawText(gc, text, { x: left, y: y + index * lineSpacing }, 'right', paragraph);
  }
}

const { method, func, inert, declarations } = declareExports({
  TBidiText: BidiText,
  CFont: GuestFont,
  CGraphicsContext: Context,
});
export const bidiTextExports = declarations;

func('TBidiText::ScriptDirectionality(TLanguage)', (language) => RIGHT_TO_LEFT_LANGUAGES.includes(language));
func('TBidiText::TextDirectionality(TDesC16 const&, int*)', ({ text }, found, guest) => {
  if (found !== 0) new Ref(guest, found, int32).value = Number(directionOf(text) !== undefined);
  return directionOf(text) ?? false;
});
func('TBidiText::NewL(int, int)', createL);
func('TBidiText::NewL(TDesC16 const&, int)', ({ text }, lines, guest) =>
  createWithTextL(text, lines, directionOf(text) ?? false, guest),
);
func('TBidiText::NewL(TDesC16 const&, int, TBidiText::TDirectionality)', ({ text }, lines, direction, guest) =>
  createWithTextL(text, lines, direction !== 0, guest),
);
method('TBidiText::SetText(TDesC16 const&, RRunInfoArray&)', (self, { text }) =>
  self.setText(text, directionOf(text) ?? false),
);
method('TBidiText::SetText(TDesC16 const&, TBidiText::TDirectionality, RRunInfoArray&)', (self, { text }, direction) =>
  self.setText(text, direction !== 0),
);
method('TBidiText::SetTruncationChar(TChar)', ({ state }, code) => void (state.truncation = String.fromCharCode(code)));
method('TBidiText::TruncationChar() const', ({ state }) => state.truncation.charCodeAt(0));
method('TBidiText::Directionality() const', ({ state }) => state.isRightToLeft);
method('TBidiText::WrappingWidth() const', ({ state }) => state.width);
method('TBidiText::NumberOfLinesInDisplayText() const', ({ state }) => state.lines.length);
method('TBidiText::Text() const -> TPtrC16', (self) => self.expose(self.state.text, 0));
method('TBidiText::DisplayText() const -> TPtrC16', (self) => self.exposeDisplayText());
method('TBidiText::LineOfDisplayText(int, int&) const -> TPtrC16', (self, index, width) => {
  const { lines } = self.state;
  const offset = lines.slice(0, index).reduce((sum, { text }) => sum + text.length + 1, 0);
  width.value = lines[index]?.width ?? 0;
  return { pointer: self.exposeDisplayText().pointer + 2 * offset, length: lines[index]?.text.length ?? 0 };
});
method('TBidiText::WrapText(int, CFont const&, MLineBreaker const*)', (self, width, { font }) =>
  self.wrap(width, font),
);
method(
  'TBidiText::WrapText(int, CFont const&, MLineBreaker const*, int)',
  (self, width, { font }, _breaker, maxLines) => self.wrap(width, font, maxLines),
);
method(
  'TBidiText::MinimumSize(int, CFont const&, int, int, MLineBreaker const*) const -> TSize',
  ({ state }, width, { font }, lineGap, maxLines) => {
    const lines = wrapText(state.text, font, width, maxLines < 0 ? Infinity : maxLines);
    const height = lines.length * font.height + (lines.length - 1) * lineGap;
    return { width: Math.max(...lines.map((line) => font.width(line))), height };
  },
);
method('TBidiText::DrawText(CGraphicsContext&, TPoint const&) const', (self, gc, at) => draw(self, gc, at, 0, 0));
method('TBidiText::DrawText(CGraphicsContext&, TPoint const&, int) const', (self, gc, at, spacing) =>
  draw(self, gc, at, spacing),
);
method('TBidiText::DrawText(CGraphicsContext&, TPoint const&, int, CGraphicsContext::TTextAlign) const', draw);

// Reordering would need this scratch space.
for (const member of ['OpenL', 'Close']) inert(`RRunInfoArray::${member}()`);
method('RRunInfoArray::RRunInfoArray()', () => {});
