// What a dialog does with keys, and with the events of its controls.
import type { Task } from '../../abi/index.js';
import { EventType, type KeyEvent } from '../../services/display/events.js';
import { EStdKeyYes } from '../../services/display/keys.js';
import { Key } from '../../ui/keys.js';
import { type Control, ControlEvent } from '../cone/control.js';
import { Softkey } from '../eikcore/commands.js';
import { linesOnShow } from './dialog-layout.js';
import { type Dialog, DialogFlag } from './dialog.js';

/** Goes round at the ends. Returns whether there was another line to go to. */
export function* rotateFocusL(dialog: Dialog, distance: number): Task<boolean> {
  const lines = linesOnShow(dialog).filter((line) => line.takesFocus);
  const { current } = dialog.page;
  const next = lines.at(((current ? lines.indexOf(current) : -1) + distance) % lines.length);
  if (next && next !== current) yield* dialog.changeFocusL(next);
  return next !== undefined && next !== current;
}

function* turnPageL(dialog: Dialog, direction: number): Task {
  const { pages, activePage } = dialog.dialog;
  let index = activePage + direction;
  while (pages[index]?.isDimmed) index += direction;
  if (!pages[index]) return;
  yield* dialog.callVirtual('PrepareForFocusTransitionL');
  yield* dialog.showPageL(index);
}

/** What a key does when the current line has no use for it. */
function* navigateL(dialog: Dialog, code: number): Task {
  if (code === Key.Up || code === Key.Down || code === Key.Tab) yield* rotateFocusL(dialog, code === Key.Up ? -1 : 1);
  else if (code === Key.Left || code === Key.Right) yield* turnPageL(dialog, code === Key.Left ? -1 : 1);
  else if (code === Key.Select || code === Key.Enter) {
    const { leftCommand } = dialog;
    const accepts = !dialog.isForm && ![0, Softkey.Options, Softkey.Empty].includes(leftCommand);
    // On a phone it is the softkeys that take this key, and they do so only while the dialog is on show.
    if (accepts && dialog.dialog.isRunning) yield* dialog.softkeys.offerKeyL({ code: Key.LeftSoftkey, repeats: 0 });
  }
}

/** A dialog keeps every key but the green one from the controls behind it. */
export function* offerKeyL(dialog: Dialog, key: KeyEvent, type: number): Task<boolean> {
  const { dialogFlags, page } = dialog;
  const isPress = type === EventType.Key;
  if (isPress && key.code === Key.Escape) {
    if (!(dialogFlags & DialogFlag.Modeless)) yield* dialog.tryExitL(Softkey.Cancel);
  } else if (isPress || dialogFlags & DialogFlag.PassesUpAndDownEvents) {
    const line = dialog.isForm && !dialog.isEditable ? undefined : page.current;
    const isUsed = line && (yield* line.callVirtual('OfferKeyEventL', key, type));
    if (!isUsed && isPress && dialog.isAlive) yield* navigateL(dialog, key.code);
  }
  return key.scanCode !== EStdKeyYes;
}

export function* handleControlEventL(dialog: Dialog, control: Control | null, event: number): Task {
  const line = dialog.lines.find((each) => [each.address, each.control?.address].includes(control?.address));
  if (!line || !dialog.dialog.isRunning) return;
  if (event === ControlEvent.InteractionRefused) yield* dialog.callVirtual('HandleInteractionRefused', line.id);
  if (event === ControlEvent.RequestFocus && line.takesFocus) yield* dialog.changeFocusL(line);
  if (event !== ControlEvent.StateChanged) return;
  yield* dialog.update();
  yield* dialog.callVirtual('HandleControlStateChangeL', line.id);
}
