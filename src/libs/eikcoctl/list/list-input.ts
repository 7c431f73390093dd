// What a list box does with keys and the stylus.
import type { Task } from '../../../abi/index.js';
import { EventType, type KeyEvent, PointerAction, type PointerEvent } from '../../../services/display/events.js';
import { EStdKeyYes } from '../../../services/display/keys.js';
import { Key } from '../../../ui/keys.js';
import { ControlEvent } from '../../cone/control.js';
import { hasShift, redraw } from '../shown-widget.js';
import { type ListBox, ListEvent, ListFlag } from './list-box.js';

const HASH = '#'.charCodeAt(0);

function* reportChangeL(listBox: ListBox): Task {
  listBox.store();
  redraw(listBox);
  yield* listBox.reportEventL(ControlEvent.StateChanged);
}

/** Select marks in a list that is for choosing several. In one that is only markable it takes Shift too, or #. */
function marks({ listFlags }: ListBox, { code, modifiers }: KeyEvent): boolean {
  const isSelect = code === Key.Select || code === Key.Enter;
  if (!(listFlags & ListFlag.MultipleSelection)) return false;
  if (listFlags & ListFlag.EnterMarks) return isSelect;
  return code === HASH || (isSelect && hasShift(modifiers));
}

export function* offerKeyL(listBox: ListBox, key: KeyEvent, type: number): Task<boolean> {
  const list = yield* listBox.sync();
  const { current, count } = list.scroller;
  if (count === 0) return key.scanCode !== EStdKeyYes;
  if (type !== EventType.Key) return false;
  if (marks(listBox, key)) {
    yield* listBox.mark(current);
    yield* reportChangeL(listBox);
  } else if (key.code === Key.Select || key.code === Key.Enter) {
    yield* listBox.reportListEventL(ListEvent.EnterKeyPressed);
  } else if (list.handleKey(key.code)) {
    if (list.scroller.current !== current) yield* reportChangeL(listBox);
  } else return false;
  return true;
}

/** The first tap on an item moves the highlight there and is a click; a tap on the highlighted one is a double click. */
export function* handlePointerL(listBox: ListBox, { action, position }: PointerEvent): Task {
  const list = yield* listBox.sync();
  const { listState } = listBox;
  const { press } = listState;
  const index = list.indexAt(position);
  if (action === PointerAction.Down && index !== undefined) {
    const wasCurrent = index === list.scroller.current;
    listState.press = { index, y: position.y, wasCurrent, isDrag: false };
    list.scroller.moveTo(index);
    if (!wasCurrent) yield* reportChangeL(listBox);
    if (listBox.isAlive) yield* listBox.reportListEventL(ListEvent.PenDownOnItem);
  } else if (action === PointerAction.Drag && press) {
    const rows = Math.trunc((position.y - press.y) / list.rowHeight);
    if (rows === 0 && !press.isDrag) return;
    press.isDrag = true;
    list.scroller.moveTo(press.index + rows * list.scroller.columns);
    yield* reportChangeL(listBox);
    if (listBox.isAlive) yield* listBox.reportListEventL(ListEvent.ItemDragged);
  } else if (action === PointerAction.Up) {
    listState.press = undefined;
    if (!press || press.isDrag || press.index !== index) return;
    if (listBox.listFlags & ListFlag.EnterMarks) yield* listBox.mark(index);
    yield* listBox.reportListEventL(press.wasCurrent ? ListEvent.ItemDoubleClicked : ListEvent.ItemClicked);
  }
}
