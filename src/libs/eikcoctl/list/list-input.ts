// What a list box does with keys and the stylus.
import type { Task } from '../../../abi/index.js';
import type { Point } from '../../../graphics/geometry.js';
import { EventType, type KeyEvent, PointerAction, type PointerEvent } from '../../../services/display/events.js';
import { EStdKeyLeftShift, EStdKeyYes } from '../../../services/display/keys.js';
import { isPrintable, Key } from '../../../ui/keys.js';
import { scrolledByStylus } from '../../../ui/scroll-bar.js';
import { ControlEvent } from '../../cone/control.js';
import { hasShift, redraw } from '../shown-widget.js';
import { type ListBox, ListEvent, ListFlag } from './list-box.js';
import { clearMatchBuffer, matchTypedCharL } from './matching.js';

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
  const { listState, listFlags } = listBox;
  listState.modifiers = key.modifiers;
  if (type !== EventType.Key) {
    if (key.scanCode === EStdKeyLeftShift && listFlags & ListFlag.ShiftEnterMarks)
      yield* listState.observers.Selection.notify('SelectionModeChanged', listBox, type === EventType.KeyDown);
    return false;
  }
  if (marks(listBox, key)) {
    yield* listBox.mark(current);
    yield* reportChangeL(listBox);
  } else if (key.code === Key.Select || key.code === Key.Enter) {
    yield* listBox.reportListEventL(ListEvent.EnterKeyPressed);
  } else if (list.handleKey(key.code)) {
    clearMatchBuffer(listBox);
    if (list.scroller.current !== current) yield* reportChangeL(listBox);
  } else if (listFlags & ListFlag.IncrementalMatching && isPrintable(key.code)) {
    yield* matchTypedCharL(listBox, key.code);
    if (list.scroller.current !== current) yield* reportChangeL(listBox);
  } else return false;
  return true;
}

/** The highlight goes to the item under the stylus, or a row towards it if it is above or below them all. */
export function* dragToL(listBox: ListBox, position: Point): Task {
  const list = yield* listBox.sync();
  const { scroller, viewRect } = list;
  const { current, columns } = scroller;
  const rows = Number(position.y >= viewRect.bottom) - Number(position.y < viewRect.top);
  scroller.moveTo(list.indexAt(position) ?? current + rows * columns);
  if (scroller.current !== current) yield* reportChangeL(listBox);
}

/** The first tap on an item moves the highlight there and is a click; a tap on the highlighted one is a double click. */
export function* handlePointerL(listBox: ListBox, { action, position }: PointerEvent): Task {
  const list = yield* listBox.sync();
  const { listState } = listBox;
  if (action === PointerAction.Down) {
    const bar = list.scrollBarAt(position);
    listState.barPress = bar && { bar, y: position.y };
  }
  const { press, barPress } = listState;
  if (barPress) {
    const row = scrolledByStylus(barPress.bar, barPress.y, position.y);
    if (action === PointerAction.Up) listState.barPress = undefined;
    return void (yield* listBox.view.callVirtual('VScrollTo(int)', row * list.scroller.columns));
  }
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
