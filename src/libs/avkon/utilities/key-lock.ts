// RAknKeyLock.
import { declareExports, Handle } from '../../../abi/index.js';
import { displayOf } from '../../../services/display/instance.js';
import { GlobalNote } from '../../aknnotify/note.js';
import { connectNotifier } from '../../euser/notifier.js';

const EAknGlobalConfirmationNote = 3;

const { method, inert, declarations } = declareExports({ RAknKeylock2: Handle });
export const keyLockExports = declarations;

for (const [verb, isLocked, news] of [
  ['Enable', true, 'Keypad locked'],
  ['Disable', false, 'Keypad active'],
] as const) {
  method(`RAknKeyLock::${verb}WithoutNote()`, (_lock, guest) => displayOf(guest.kernel).keyboard.lock(isLocked));
  method(`RAknKeyLock::${verb}KeyLock()`, function* (_lock, guest) {
    if (displayOf(guest.kernel).keyboard.isLocked === isLocked) return;
    displayOf(guest.kernel).keyboard.lock(isLocked);
    const note = GlobalNote.createL(guest);
    note.show(EAknGlobalConfirmationNote, news);
    yield* guest.delete(note);
  });
}

method('RAknKeyLock::IsKeyLockEnabled()', (_lock, { kernel }) => displayOf(kernel).keyboard.isLocked);
method('RAknKeylock2::Connect()', connectNotifier);
// A locked phone shows no reminders and no hints on how to unlock it.
inert('RAknKeyLock::EnableSoftNotifications(int)');
inert('RAknKeyLock::CancelAllNotifications()');
