// What moving a list's highlight does to its marks, in each TSelectionMode.
import type { Task } from '../../../abi/index.js';
import { type ListBox, ListFlag } from './list-box.js';

const Mode = { None: 0, Single: 1, Contiguous: 2, Disjoint: 3, ChangeMarkMode: 6 } as const;

export function* markRange(listBox: ListBox, from: number, to: number, isMarked: boolean): Task {
  for (let index = Math.min(from, to); index <= Math.max(from, to); index++) yield* listBox.mark(index, isMarked);
}

export function* updateSelection(listBox: ListBox, mode: number): Task {
  const { listState } = listBox;
  const current = yield* listBox.currentIndex();
  const { anchor, end } = listState.run ?? { anchor: current, end: current };
  if (current < 0 || mode === Mode.ChangeMarkMode) return;
  listState.run =
    mode === Mode.None ? undefined : { anchor: mode === Mode.Contiguous ? anchor : current, end: current };
  if (mode === Mode.Single) yield* listBox.setMarks([]);
  if (mode === Mode.Contiguous) {
    yield* markRange(listBox, anchor, end, false);
    yield* markRange(listBox, anchor, current, true);
  } else if (mode !== Mode.None) yield* listBox.mark(current, mode === Mode.Disjoint ? undefined : true);
}

/** An item that does not exist is ignored. Only a list for choosing several marks on the way. */
export function* moveToItem(listBox: ListBox, index: number, mode: number = Mode.None): Task {
  const { first, count } = (yield* listBox.sync()).scroller;
  if (index < first || index >= count) return;
  yield* listBox.setCurrentIndex(index);
  if (listBox.listFlags & ListFlag.MultipleSelection) yield* updateSelection(listBox, mode);
}
