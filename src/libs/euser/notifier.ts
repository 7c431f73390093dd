// RNotifier and User::InfoPrint: messages that the phone shows for a program that has no screen of its own.
import {
  declareExports,
  type Descriptor,
  type Guest,
  Handle,
  type Ref,
  type RequestStatus,
  type Task,
  waitForHost,
} from '../../abi/index.js';
import { KErrCancel, KErrNone, KErrNotFound, KErrNotSupported } from '../../kernel/errors.js';
import { Unimplemented } from '../../kernel/failures.js';
import { KernelObject } from '../../kernel/handles.js';
import type { Request } from '../../kernel/request.js';
import { EOwnerProcess } from '../../kernel/thread.js';

/** A dialog that programs start by UID. It returns the function that takes it down again. */
type NotifierPlugIn = (guest: Guest, input: Descriptor, response: Descriptor, request: Request) => Task<() => void>;

/** A phone that lacks one answers `KErrNotFound`. */
const PLUG_INS: Readonly<Record<number, () => Promise<{ notifier: NotifierPlugIn }>>> = {
  0x100069d1: () => import('../btextnotifiers/device-selection.js'),
};

/** Where `Notify`'s own dialog is kept. */
const PLAIN_DIALOG = 0;

class NotifierSession extends KernelObject {
  readonly kind = 'notifier session';
  readonly shown = new Map<number, { request: Request; close: () => void }>();

  cancel(uid: number): number {
    const dialog = this.shown.get(uid);
    this.shown.delete(uid);
    dialog?.request.complete(KErrCancel);
    dialog?.close();
    return dialog ? KErrNone : KErrNotFound;
  }

  protected override destroy(): void {
    for (const uid of this.shown.keys()) this.cancel(uid);
  }
}

function* infoPrint({ text }: Descriptor, { kernel }: Guest): Task<number> {
  (yield* waitForHost(import('./notifier-popups.js'))).showInformation(kernel, text);
  return KErrNone;
}

const { method, func, declarations } = declareExports({ RNotifier: Handle });
export const notifierExports = declarations;

func('User::InfoPrint(TDesC16 const&)', infoPrint);
method('RNotifier::InfoPrint(TDesC16 const&)', (_notifier: Handle, text: Descriptor, guest: Guest) =>
  infoPrint(text, guest),
);
method('RNotifier::RNotifier()', (notifier: Handle) => void (notifier.handle = 0));
method('RNotifier::Close()', (notifier: Handle) => notifier.close());
method('RNotifier::CancelNotifier(TUid)', (notifier: Handle, uid: number) =>
  notifier.object(NotifierSession).cancel(uid),
);
method('RNotifier::NotifyCancel()', (notifier: Handle) => notifier.object(NotifierSession).cancel(PLAIN_DIALOG));

export function connectNotifier(notifier: Handle): number {
  notifier.open(new NotifierSession(), EOwnerProcess);
  return KErrNone;
}

method('RNotifier::Connect()', connectNotifier);

method(
  'RNotifier::StartNotifierAndGetResponse(TRequestStatus&, TUid, TDesC8 const&, TDes8&)',
  function* (
    handle: Handle,
    status: RequestStatus,
    uid: number,
    input: Descriptor,
    response: Descriptor,
    guest: Guest,
  ) {
    const session = handle.object(NotifierSession);
    const request = status.begin();
    if (!PLUG_INS[uid]) return request.complete(KErrNotFound);
    const { notifier } = yield* waitForHost(PLUG_INS[uid]());
    session.shown.set(uid, { request, close: yield* notifier(guest, input, response, request) });
  },
);

/** Every plug-in that the phone has asks a question, so none is started without a request or updated. */
function unanswered(handle: Handle, uid: number): number {
  handle.object(NotifierSession);
  if (PLUG_INS[uid]) throw new Unimplemented('updating a notifier, or starting one without waiting for its answer');
  return KErrNotFound;
}

method('RNotifier::StartNotifier(TUid, TDesC8 const&)', unanswered);
method('RNotifier::StartNotifier(TUid, TDesC8 const&, TDes8&)', unanswered);
method('RNotifier::UpdateNotifier(TUid, TDesC8 const&, TDes8&)', unanswered);
method(
  'RNotifier::UpdateNotifierAndGetResponse(TRequestStatus&, TUid, TDesC8 const&, TDes8&)',
  (handle: Handle, status: RequestStatus, uid: number) => status.begin().complete(unanswered(handle, uid)),
);

// No release of Symbian supports naming a plug-in's DLL.
method('RNotifier::LoadNotifiers(TUid)', () => KErrNotSupported);
method('RNotifier::UnloadNotifiers(TUid)', () => KErrNotSupported);
method('RNotifier::StartNotifier(TUid, TUid, TDesC8 const&, TDes8&)', () => KErrNotSupported);
method(
  'RNotifier::StartNotifierAndGetResponse(TRequestStatus&, TUid, TUid, TDesC8 const&, TDes8&)',
  (_notifier: Handle, status: RequestStatus) => status.begin().complete(KErrNotSupported),
);

const TEXT = 'TDesC16 const&';

method(
  `RNotifier::Notify(${TEXT}, ${TEXT}, ${TEXT}, ${TEXT}, int&, TRequestStatus&)`,
  function* (
    handle: Handle,
    first: Descriptor,
    second: Descriptor,
    left: Descriptor,
    right: Descriptor,
    button: Ref<number>,
    status: RequestStatus,
    guest: Guest,
  ) {
    const { showQuestion } = yield* waitForHost(import('./notifier-popups.js'));
    const request = status.begin();
    const close = showQuestion(
      guest.kernel,
      `${first.text}\n${second.text}`.trim(),
      [left.text, right.text],
      (chosen) => {
        if (request.isPending) guest.process.withMemory(() => (button.value = chosen));
        request.complete(KErrNone);
      },
    );
    handle.object(NotifierSession).shown.set(PLAIN_DIALOG, { request, close });
  },
);
