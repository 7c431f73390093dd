// CEikEdwin's text, cursor, selection, clipboard and undo.
import { declareExports, Des16, int32, newHeapDescriptorL, type Task, valueStruct } from '../../../abi/index.js';
import { foldUnits } from '../../../formats/unicode.js';
import type { Kernel } from '../../../kernel/kernel.js';
import { lazyState } from '../../../kernel/lazy-state.js';
import type { TextEditor } from '../../../ui/editors/text-editor.js';
import { updateAllFieldsL } from '../../etext/fields.js';
import { GlobalText } from '../../etext/formatted-text.js';
import { redraw } from '../shown-widget.js';
import { Edwin, EdwinFlag } from './edwin.js';

export const TCursorSelection = valueStruct({ cursor: int32, anchor: int32 });

const Clipboard = { Cut: 1, Copy: 2, Paste: 3 } as const;
const FindFlag = { Backwards: 0x1, CaseSensitive: 0x4 } as const;
const EUseText = 0;

/** What editors cut and copy. It is not the file that `CClipboard` reads. */
const clipboardOf = lazyState((_kernel: Kernel) => ({ text: '' }));

function moveToLineEdge(editor: TextEditor, edge: 'start' | 'end', selecting: boolean): void {
  const position = editor.lines[editor.cursorLine][edge];
  editor.buffer.select(position, selecting ? editor.buffer.anchor : position);
}

/** By `TCursorPosition::TMovementType`. */
export const MOVEMENTS: readonly ((editor: TextEditor, selecting: boolean) => unknown)[] = [
  () => {},
  (editor, selecting) => editor.moveByCharacter(-1, selecting),
  (editor, selecting) => editor.moveByCharacter(1, selecting),
  (editor, selecting) => editor.moveByLines(-1, selecting),
  (editor, selecting) => editor.moveByLines(1, selecting),
  (editor, selecting) => editor.moveByLines(-editor.linesInView, selecting),
  (editor, selecting) => editor.moveByLines(editor.linesInView, selecting),
  (editor, selecting) => moveToLineEdge(editor, 'start', selecting),
  (editor, selecting) => moveToLineEdge(editor, 'end', selecting),
];

export function select(edwin: Edwin, cursor: number, anchor: number): void {
  edwin.editor.buffer.select(cursor, anchor);
  redraw(edwin);
}

export function useClipboard(edwin: Edwin, action: number): Task {
  const clipboard = clipboardOf(edwin.guest.kernel);
  return edwin.edit(({ buffer, readOnly }) => {
    if (action !== Clipboard.Paste && buffer.selectedText) clipboard.text = buffer.selectedText;
    if (!readOnly && action === Clipboard.Cut) buffer.insert('');
    if (!readOnly && action === Clipboard.Paste && clipboard.text) buffer.insert(clipboard.text);
  });
}

function undo(edwin: Edwin): Task {
  const { undo: before } = edwin.edwinState;
  return edwin.edit(({ buffer }) => {
    if (!before) return;
    buffer.text = before.text;
    buffer.select(before.cursor);
  });
}

function find({ editor: { buffer } }: Edwin, wanted: string, from: number, flags: number): number {
  const comparable = (text: string): string => (flags & FindFlag.CaseSensitive ? text : foldUnits(text));
  const [text, part] = [comparable(buffer.text), comparable(wanted)];
  return flags & FindFlag.Backwards ? text.slice(0, from).lastIndexOf(part) : text.indexOf(part, from);
}

const hasSelection = (edwin: Edwin): boolean => edwin.editor.buffer.selectedText !== '';
const canUndo = (edwin: Edwin): boolean => edwin.edwinState.undo !== undefined;

const { method, declarations } = declareExports({ CEikEdwin: Edwin, CGlobalText: GlobalText, TCursorSelection });
export const edwinTextExports = declarations;

method('CEikEdwin::Text() const', (edwin) => edwin.text);
method('CEikEdwin::TextView() const', (edwin) => edwin.textView);
method('CEikEdwin::TextLayout() const', (edwin) => edwin.textLayout);
method('CEikEdwin::UpdateAllFieldsL()', function* (edwin) {
  yield* updateAllFieldsL(edwin.plainText);
  select(edwin, edwin.editor.buffer.cursor, edwin.editor.buffer.anchor);
  yield* edwin.reportSizeL();
});
method('CEikEdwin::TextLength() const', (edwin) => edwin.plainText.text.length);
method('CEikEdwin::SetTextL(TDesC16 const*)', (edwin, text) => edwin.setText(text?.text ?? ''));
method('CEikEdwin::GetText(TDes16&) const', (edwin, buffer) => buffer.setText(edwin.plainText.text));
method('CEikEdwin::GetTextInHBufL() const', ({ plainText: { text } }, guest) =>
  text ? newHeapDescriptorL(guest, Des16, text) : null,
);
method('CEikEdwin::CountWords()', (edwin) => edwin.plainText.wordCount);
method('CEikEdwin::GetWordInfo(int, int&, int&) const', (edwin, position, start, length) => {
  ({ start: start.value, length: length.value } = edwin.plainText.wordAt(position));
});

method('CEikEdwin::CopyDocumentContentL(CGlobalText&, CGlobalText&)', (_edwin, from, to) =>
  to.document.copyFrom(from.document),
);
method('CEikEdwin::SetDocumentContentL(CGlobalText&, CEikEdwin::TSetContent)', function* (edwin, text, how, guest) {
  if (how !== EUseText) edwin.plainText.document.copyFrom(text.document);
  else if (text.address !== edwin.text?.address) {
    if (!(edwin.userFlags & EdwinFlag.KeepDocument)) yield* guest.delete(edwin.text);
    edwin.useText(text);
  }
  select(edwin, 0, 0);
});

method(
  'CEikEdwin::InsertDeleteCharsL(int, TDesC16 const&, TCursorSelection const&)',
  (edwin, position, text, deleted) => {
    const start = Math.min(deleted.cursor, deleted.anchor);
    edwin.plainText.replace(start, Math.abs(deleted.cursor - deleted.anchor), '');
    edwin.plainText.replace(position, 0, text.text);
    select(edwin, position + text.length, position + text.length);
  },
);

method('CEikEdwin::CursorPos() const', (edwin) => edwin.editor.buffer.cursor);
method('CEikEdwin::Selection() const -> TCursorSelection', (edwin) => edwin.editor.buffer);
method('CEikEdwin::SelectionLength() const', (edwin) => edwin.editor.buffer.selectedText.length);
method('CEikEdwin::SetSelectionL(int, int)', select);
method('CEikEdwin::SelectAllL()', (edwin) => select(edwin, edwin.plainText.text.length, 0));
method('CEikEdwin::ClearSelectionL()', (edwin) =>
  select(edwin, edwin.editor.buffer.cursor, edwin.editor.buffer.cursor),
);
method('CEikEdwin::SetCursorPosL(int, int)', (edwin, at, selects) =>
  select(edwin, at, selects ? edwin.editor.buffer.anchor : at),
);
method('CEikEdwin::CancelSelectionL(CEikEdwin::TEnd)', (edwin, isEnd) => {
  const position = edwin.editor.buffer.selection[isEnd ? 'end' : 'start'];
  select(edwin, position, position);
});

method('CEikEdwin::MoveCursorL(TCursorPosition::TMovementType, int)', (edwin, movement, selects) =>
  edwin.edit((editor) => void MOVEMENTS[movement]?.(editor, selects !== 0)),
);
method('CEikEdwin::MoveDisplayL(TCursorPosition::TMovementType)', (edwin, movement) => {
  const { editor } = edwin;
  const distances = [0, 0, 0, -1, 1, -editor.linesInView, editor.linesInView];
  editor.moveByLines(distances[movement] ?? 0);
  redraw(edwin);
});

method('CEikEdwin::FindTextL(TDesC16 const*, int, int)', (edwin, text, from, flags) =>
  find(edwin, text?.text ?? '', from, flags),
);
method('CEikEdwin::FindL(TDesC16 const*, int)', (edwin, text, flags) => {
  const { selection, selectedText } = edwin.editor.buffer;
  const wanted = text?.text ?? selectedText;
  const found = wanted ? find(edwin, wanted, flags & FindFlag.Backwards ? selection.start : selection.end, flags) : -1;
  if (found >= 0) select(edwin, found + wanted.length, found);
  return found >= 0;
});

method('CEikEdwin::ClipboardL(CEikEdwin::TClipboardFunc)', useClipboard);
method('CEikEdwin::PlaceDataOnClipboardL()', (edwin) => useClipboard(edwin, Clipboard.Copy));
method('CEikEdwin::CcpuCutL()', (edwin) => useClipboard(edwin, Clipboard.Cut));
method('CEikEdwin::CcpuCopyL()', (edwin) => useClipboard(edwin, Clipboard.Copy));
method('CEikEdwin::CcpuPasteL()', (edwin) => useClipboard(edwin, Clipboard.Paste));
method('CEikEdwin::CcpuIsFocused() const', (edwin) => edwin.isFocused);
method('CEikEdwin::CcpuCanCopy() const', hasSelection);
method('CEikEdwin::CcpuCanCut() const', (edwin) => hasSelection(edwin) && !edwin.editor.readOnly);
method(
  'CEikEdwin::CcpuCanPaste() const',
  (edwin, guest) => clipboardOf(guest.kernel).text !== '' && !edwin.editor.readOnly,
);

method('CEikEdwin::CanUndo() const', canUndo);
method('CEikEdwin::CcpuCanUndo() const', canUndo);
method('CEikEdwin::UndoL()', undo);
method('CEikEdwin::CcpuUndoL()', undo);
method('CEikEdwin::ClearUndo()', (edwin) => void (edwin.edwinState.undo = undefined));
