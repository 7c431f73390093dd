// Incremental matching: typing the start of an item's text moves the highlight to it.
import { declareExports, HostState, type Task } from '../../../abi/index.js';
import { TextSource } from '../../bafl/descriptor-arrays.js';
import { createMatcherL, firstMatchingIndex, type Matcher } from '../../bafl/matcher.js';
import { required } from '../../cone/panics.js';
import { ListBox, ListFlag } from './list-box.js';
import { moveToItem } from './selection.js';

const KEikMaxMatchingBufferLength = 2;

/** Each is one heap cell. */
export const matchers = new HostState<Matcher>('list box with a match buffer');

export function createMatchBufferL(listBox: ListBox): void {
  if (!matchers.find(listBox)) matchers.set(listBox, createMatcherL(listBox.guest, KEikMaxMatchingBufferLength));
}

function setTyped(listBox: ListBox, text: string): void {
  matchers.find(listBox)?.buffer?.setText(text);
  listBox.listState.matcherPosition = text.length;
}

export function clearMatchBuffer(listBox: ListBox): void {
  setTyped(listBox, '');
}

/** Returns whether there is such an item. */
function* goToMatch(listBox: ListBox, typed: string, start: number): Task<boolean> {
  const { guest, model } = listBox;
  const texts = model && guest.view(TextSource, yield* model.callVirtual('MatchableTextArray'));
  const index = texts ? yield* firstMatchingIndex(texts, typed, 'F', start) : undefined;
  if (index !== undefined) yield* moveToItem(listBox, index);
  return index !== undefined;
}

/** With no buffer, a letter leads to the next item that starts with it. */
export function* matchTypedCharL(listBox: ListBox, code: number): Task {
  const { listState, view } = listBox;
  const buffer = matchers.find(listBox)?.buffer;
  const typed = (buffer?.text ?? '') + String.fromCharCode(code);
  const mayMatch = !(listBox.listFlags & ListFlag.NoFirstLetterMatching) && typed.length <= KEikMaxMatchingBufferLength;
  listState.didMatch = mayMatch && (yield* goToMatch(listBox, typed, buffer ? 0 : view.current + 1));
  if (listState.didMatch && buffer) setTyped(listBox, typed);
}

const { method, declarations } = declareExports({ CEikListBox: ListBox });
export const matchingExports = declarations;

method('CEikListBox::CreateMatchBufferL()', createMatchBufferL);
method('CEikListBox::MatchBuffer() const', (listBox) => matchers.find(listBox));
method('CEikListBox::IsMatchBuffer() const', (listBox) => matchers.find(listBox) !== undefined);
method('CEikListBox::ClearMatchBuffer() const', clearMatchBuffer);
method('CEikListBox::MatchTypedCharL(unsigned int)', matchTypedCharL);
method('CEikListBox::LastCharMatched() const', ({ listState }) => listState.didMatch);
method('CEikListBox::UndoLastChar()', function* (listBox) {
  const typed = required(matchers.of(listBox).buffer, 'the matcher has no buffer').text.slice(0, -1);
  setTyped(listBox, typed);
  yield* goToMatch(listBox, typed, 0);
});
method('CEikListBox::DrawMatcherCursor() const', (listBox) =>
  matchers.find(listBox) ? listBox.view.callVirtual('DrawMatcherCursor') : undefined,
);
