// Handing an open file to another process, with the session that it is open in. That is how a private file is shared.
import { declareExports, Handle, type Guest, type Ref } from '../../abi/index.js';
import { KErrArgument, KErrBadHandle, KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { Leave, leaveIfError } from '../../kernel/failures.js';
import { NO_CLOSE } from '../../kernel/handles.js';
import type { MessageArguments } from '../../kernel/ipc.js';
import { EOwnerThread } from '../../kernel/thread.js';
import { BITS_PER_TYPE, MessagePointer } from '../euser/kernel/message.js';
import { checkSlot, launchOf, objectInMessage, openOn, openParameter } from '../euser/kernel/opening.js';
import { setParameter } from '../euser/kernel/process.js';
import { TIpcArgs } from '../euser/kernel/session.js';
import { errorOf } from './failures.js';
import { File, FileShare } from './file.js';
import { FileSession, Fs } from './session.js';

const MESSAGE_SLOTS = 4;
const EHandle = 1;

const { method, declarations } = declareExports({
  RFile: File,
  RFile64: File,
  RFs: Fs,
  RProcess: Handle,
  RMessage2: MessagePointer,
  TIpcArgs,
});
export const filePassingExports = declarations;

/** A second handle in the same session, for the receiver to adopt. */
function duplicateL(file: File): number {
  return file.fs.session.add(file.subSession(FileShare).duplicate());
}

function requireSlots(...slots: number[]): void {
  if (slots.some((slot) => slot < 0 || slot >= MESSAGE_SLOTS)) throw new Leave(KErrArgument);
}

/** `openSession` gives the file a session that it will close with itself. */
function adopt(file: File, handle: number, openSession: (fs: Fs) => number): number {
  const code = openSession(file.fs);
  if (code !== KErrNone) return code;
  file.handle = file.fs.session.subSessions.get(handle) instanceof FileShare ? handle : 0;
  if (file.handle !== 0) return KErrNone;
  file.fs.close();
  return KErrBadHandle;
}

method('RFile::Adopt(RFs&, int)', (file: File, fs: Fs, handle: number) => {
  const share = fs.session.subSessions.get(handle);
  if (!(share instanceof FileShare)) return KErrBadHandle;
  file.handle = fs.session.add(share.duplicate());
  [file.fs.handle, fs.handle] = [fs.handle, 0];
  return KErrNone;
});

for (const owner of ['RFile', 'RFile64'] as const) {
  method(`${owner}::AdoptFromServer(int, int)`, (file: File, sessionOrError: number, handle: number) =>
    adopt(file, handle, (fs) => {
      fs.handle = Math.max(sessionOrError, 0);
      return Math.min(sessionOrError, KErrNone);
    }),
  );
  method(
    `${owner}::AdoptFromClient(RMessage2 const&, int, int)`,
    (file: File, { handle, message }: MessagePointer, sessionSlot: number, fileSlot: number, guest: Guest) =>
      errorOf(() => requireSlots(fileSlot)) ||
      adopt(file, message.parameters.words[fileSlot], (fs) =>
        openOn(fs, objectInMessage(guest, handle, sessionSlot, FileSession), EOwnerThread),
      ),
  );
  method(`${owner}::AdoptFromCreator(int, int)`, (file: File, sessionSlot: number, fileSlot: number, guest: Guest) => {
    const { parameters } = launchOf(guest.process);
    const handle = parameters.get(checkSlot(fileSlot));
    if (typeof handle !== 'number') return handle === undefined ? KErrNotFound : KErrArgument;
    parameters.delete(fileSlot);
    return adopt(file, handle, (fs) => openParameter(fs, sessionSlot, FileSession, EOwnerThread));
  });
}

method(
  'RFile::TransferToServer(TIpcArgs&, int, int) const',
  (file: File, target: Ref<MessageArguments>, sessionSlot: number, fileSlot: number) =>
    errorOf(() => {
      requireSlots(sessionSlot, fileSlot);
      const { words, types } = target.value;
      target.value = {
        words: words.with(sessionSlot, file.fs.handle & ~NO_CLOSE).with(fileSlot, duplicateL(file)),
        types: types | (EHandle << (sessionSlot * BITS_PER_TYPE)),
      };
    }),
);
method('RFile::TransferToClient(RMessage2 const&, int) const', (file: File, pointer: MessagePointer, slot: number) =>
  errorOf(() => {
    requireSlots(slot);
    const handle = new Uint8Array(Int32Array.of(duplicateL(file)).buffer);
    leaveIfError(
      pointer.withDescriptor(slot, (target) => {
        target.setBytes(handle);
        return KErrNone;
      }),
    );
    pointer.complete(pointer.message.client!.openHandle(file.fs.session));
  }),
);
method(
  'RFile::TransferToProcess(RProcess&, int, int) const',
  (file: File, process: Handle, sessionSlot: number, fileSlot: number) =>
    errorOf(() => {
      setParameter(process, fileSlot, duplicateL(file));
      setParameter(process, sessionSlot, file.fs.session);
    }),
);
