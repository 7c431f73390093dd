// CPlainText: the text behind an editor. It always ends in one paragraph delimiter, which its length leaves out.
import { bool32, CBase, declareExports, type Guest, HostState, type Span, type ViewClass } from '../../abi/index.js';
import { Panic } from '../../kernel/failures.js';
import { TextDocument, type TrackedRun } from '../../ui/editors/text-document.js';
import { PARAGRAPH_END } from '../../ui/editors/text-editor.js';
import { ReadStream } from '../estor/streams.js';

const ECharPosBeyondDocument = 12;
const CYCLES_PER_CHARACTER = 4;
const WORD = /[\p{L}\p{N}']+/gu;

interface TextState {
  readonly document: TextDocument;
  /** A copy on the heap for `Read` to point into, made when it is asked for. */
  copy?: { readonly pointer: number; readonly revision: number };
}

const states = new HostState<TextState>('text object');
/** It keeps the fields whose text has been deleted too, until the text itself is. */
export const fieldObjects = new HostState<Map<TrackedRun, CBase>>('text with fields');

export class PlainText extends CBase.extend('CPlainText', { hasChanged: ['iHasChanged', bool32] }) {
  static createL<Text extends PlainText>(guest: Guest, view: ViewClass<Text>): Text {
    const text = guest.createL(view);
    text.construct();
    return text;
  }

  construct(): void {
    states.set(this, { document: new TextDocument() });
  }

  get document(): TextDocument {
    return states.of(this).document;
  }

  get text(): string {
    return this.document.text;
  }

  checked(position: number): number {
    const { length } = this.text;
    if (position >= 0 && position <= length) return position;
    throw new Panic('ETEXT', ECharPosBeyondDocument, `position ${position} in a text of ${length} characters`);
  }

  /** Returns whether that joined two paragraphs. */
  replace(position: number, length: number, text: string): boolean {
    const removed = this.text.slice(this.checked(position), this.checked(position + length));
    this.document.replace(position, position + length, text);
    this.hasChanged = true;
    this.guest.charge(text.length * CYCLES_PER_CHARACTER);
    return removed.includes(PARAGRAPH_END);
  }

  read(position: number, length = Infinity): Span {
    const state = states.of(this);
    const { heap, memory } = this.guest;
    const whole = this.text + PARAGRAPH_END;
    if (state.copy?.revision !== this.document.revision) {
      heap.free(state.copy?.pointer ?? 0);
      state.copy = undefined;
      state.copy = { pointer: this.guest.allocL(2 * whole.length), revision: this.document.revision };
      memory.writeBytes(state.copy.pointer, Buffer.from(whole, 'utf16le'));
    }
    return {
      pointer: state.copy.pointer + 2 * this.checked(position),
      length: Math.min(length, whole.length - position),
    };
  }

  paragraphStart(position: number): number {
    return this.text.slice(0, this.checked(position)).lastIndexOf(PARAGRAPH_END) + 1;
  }

  /** The word that touches a position. It is empty between two spaces. */
  wordAt(position: number): { start: number; length: number } {
    const word = [...this.text.matchAll(WORD)].find(
      ({ index, 0: text }) => index <= position && position <= index + text.length,
    );
    return { start: word?.index ?? position, length: word?.[0].length ?? 0 };
  }

  get wordCount(): number {
    return this.text.match(/\S+/g)?.length ?? 0;
  }

  get paragraphs(): string[] {
    return this.text.split(PARAGRAPH_END);
  }
}

const { method, func, declarations } = declareExports({
  CEditableText: PlainText,
  CPlainText: PlainText,
  RReadStream: ReadStream,
});
export const plainTextExports = declarations;

func('CPlainText::NewL(CEditableText::TDocumentStorage, int)', (_storage, _granularity, guest) =>
  PlainText.createL(guest, PlainText),
);
method('CPlainText::CPlainText()', (text) => text.construct());
method('CPlainText::ConstructL(CEditableText::TDocumentStorage, int)', (text) => void (text.hasChanged = false));
method('CPlainText::~CPlainText()', function* (text, guest) {
  guest.heap.free(states.find(text)?.copy?.pointer ?? 0);
  for (const field of fieldObjects.find(text)?.values() ?? []) yield* guest.delete(field);
});
method('CEditableText::SetHasChanged(int)', (text, hasChanged) => void (text.hasChanged = hasChanged !== 0));

method('CPlainText::Reset()', (text) => void Object.assign(text.document, { text: '' }));
method('CPlainText::InsertL(int, TDesC16 const&)', (text, at, more) => void text.replace(at, 0, more.text));
method(
  'CPlainText::InsertL(int, TChar const&)',
  (text, at, code) => void text.replace(at, 0, String.fromCodePoint(code)),
);
method('CPlainText::DeleteL(int, int)', (text, at, length) => text.replace(at, length, ''));

method('CPlainText::DocumentLength() const', ({ text }) => text.length);
method('CPlainText::Read(int) const -> TPtrC16', (text, at) => text.read(at));
method('CPlainText::Read(int, int) const -> TPtrC16', (text, at, length) => text.read(at, length));
method('CPlainText::Extract(TDes16&, int) const', (text, buffer, at) =>
  buffer.setText(text.text.slice(text.checked(at))),
);
method('CPlainText::Extract(TDes16&, int, int) const', (text, buffer, at, length) => {
  buffer.setText(text.text.slice(text.checked(at), at + length));
});

const EExtractVisible = 1;

method('CPlainText::ExtractSelectively(TDes16&, int, int, unsigned int)', (text, buffer, at, length, flags) => {
  const part = text.text.slice(text.checked(at), at + length);
  buffer.setText(
    flags & EExtractVisible ? part.replace(/[\t\f\u2028\u2029]/g, ' ').replace(/[\p{Cc}\p{Cf}]/gu, '') : part,
  );
});

method('CPlainText::WordCount() const', (text) => text.wordCount);
method('CPlainText::ParagraphCount() const', (text) => text.paragraphs.length);
method('CPlainText::ToParagraphStart(int&) const', (text, position) => {
  const from = position.value;
  position.value = text.paragraphStart(from);
  return from - position.value;
});
method('CPlainText::ParagraphNumberForPos(int&) const', (text, position) => {
  position.value = text.paragraphStart(position.value);
  return text.text.slice(0, position.value).split(PARAGRAPH_END).length - 1;
});
method('CPlainText::CharPosOfParagraph(int&, int) const', ({ paragraphs }, length, index) => {
  if (paragraphs[index] === undefined) return -1;
  length.value = paragraphs[index].length + 1;
  return paragraphs.slice(0, index).reduce((sum, paragraph) => sum + paragraph.length + 1, 0);
});
method('CPlainText::GetWordInfo(int, int&, int&, int, int) const', (text, position, start, length) => {
  ({ start: start.value, length: length.value } = text.wordAt(text.checked(position)));
});

const EOrganiseByParagraph = 0;

method(
  'CPlainText::ImportTextL(int, RReadStream&, CPlainText::TTextOrganisation, int, int, int*, int*)',
  function* (text, position, stream, organisation, maxOutput, maxInput, outputCount, inputCount, guest) {
    const input = Buffer.from(yield* stream.readAllL())
      .toString('utf16le')
      .slice(0, maxInput);
    const lines = input.replace(/\r\n?/g, '\n');
    // Text that is organised by line has a blank line between its paragraphs.
    const joined =
      organisation === EOrganiseByParagraph ? lines : lines.replace(/\n\n?/g, (end) => (end.length > 1 ? '\n' : ' '));
    const output = joined.replaceAll('\n', PARAGRAPH_END).slice(0, maxOutput);
    text.replace(position, 0, output);
    if (outputCount) guest.memory.write32(outputCount, output.length);
    if (inputCount) guest.memory.write32(inputCount, input.length);
  },
);
