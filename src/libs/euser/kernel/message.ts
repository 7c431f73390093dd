// RMessagePtr2 and RMessage2: a server's view of a client's message, and its window on the client's descriptors.
import {
  declareExports,
  Des16,
  Des8,
  type Descriptor,
  type Guest,
  GuestObject,
  Handle,
  int32,
  uint32,
  valueStruct,
} from '../../../abi/index.js';
import { KErrArgument, KErrBadDescriptor, KErrDied, KErrNone } from '../../../kernel/errors.js';
import type { Exit } from '../../../kernel/exit.js';
import { leaveIfError, Panic } from '../../../kernel/failures.js';
import { KernelObject } from '../../../kernel/handles.js';
import { ipcOf, type Message } from '../../../kernel/ipc.js';
import type { Thread } from '../../../kernel/thread.js';
import { panicCategory } from '../start-up.js';
import { kernelPanic } from './failures.js';
import { maxLengthOf, readRemote, remote, writeRemote } from './remote-descriptors.js';

const ETMesCompletion = 70;
const KProcessFlagPriorityControl = 0x4000_0000;

// The bits of a `TIpcArgs::TArgType`.
export const EFlag16Bit = 1;
const EFlagConst = 2;
export const EFlagDes = 4;
export const BITS_PER_TYPE = 3;

export function messageAt({ kernel }: Guest, handle: number): Message {
  const message = ipcOf(kernel).received.get(handle);
  if (!message) throw kernelPanic('badMessageHandle', 'the message has been completed, or was never received');
  return message;
}

export function clientOf(guest: Guest, handle: number): Thread | undefined {
  return messageAt(guest, handle).client;
}

export class MessagePointer extends GuestObject.extend('RMessagePtr2', { handle: ['iHandle', int32] }) {
  get message(): Message {
    return messageAt(this.guest, this.handle);
  }

  complete(code: number): void {
    if (this.handle === 0) throw new Panic('USER', ETMesCompletion, 'a message was completed twice');
    const { message } = this;
    this.handle = 0;
    message.complete(code);
  }

  /** Ends the thread that sent it, and completes it. */
  endClient(exit: Exit): void {
    this.message.client?.end(exit);
    if (!this.guest.thread.exit) this.complete(KErrNone);
  }

  panicClient(category: string, reason: number): void {
    this.endClient({ type: 'panic', category, reason, detail: `the server ${this.message.session.name} panicked it` });
  }

  /** Runs `use` on one of the client's descriptors, in the client's memory. Whatever goes wrong is an error code. */
  withDescriptor(index: number, use: (descriptor: Descriptor, isConstant: boolean) => number): number {
    const { client, parameters } = this.message;
    if (index < 0 || index >= parameters.words.length) return KErrArgument;
    const type = parameters.types >> (index * BITS_PER_TYPE);
    if (!(type & EFlagDes)) return KErrBadDescriptor;
    const descriptor = new (type & EFlag16Bit ? Des16 : Des8)(this.guest, parameters.words[index] >>> 0);
    return remote(client, descriptor, (type & EFlagConst) !== 0)(use);
  }
}

export class ReceivedMessage extends MessagePointer.extend('RMessage2', {
  functionNumber: ['iFunction', int32],
  words: ['iArgs', valueStruct({ 0: int32, 1: int32, 2: int32, 3: int32 })],
  session: ['iSessionPtr', uint32],
  flags: ['iFlags', int32],
}) {
  load({ handle, functionNumber, parameters, session }: Message): void {
    Object.assign(this, { handle, functionNumber, words: parameters.words, session: session.cookie, flags: 0 });
  }
}

function read(pointer: MessagePointer, index: number, target: Descriptor, offset: number): number {
  return readRemote((use) => pointer.withDescriptor(index, use), target, offset, KErrArgument);
}

function write(pointer: MessagePointer, index: number, source: Descriptor, offset: number): number {
  return writeRemote((use) => pointer.withDescriptor(index, use), source, offset, KErrArgument);
}

const { method, declarations } = declareExports({
  RMessagePtr2: MessagePointer,
  RMessage2: ReceivedMessage,
  RThread: Handle,
});
export const messageExports = declarations;

for (const [suffix, report] of [
  ['', (code: number): number => code],
  ['L', leaveIfError],
] as const) {
  for (const bits of [8, 16] as const) {
    method(
      `RMessagePtr2::Read${suffix}(int, TDes${bits}&, int) const`,
      (pointer: MessagePointer, index: number, target: Descriptor, offset: number) =>
        report(read(pointer, index, target, offset)),
    );
    method(
      `RMessagePtr2::Write${suffix}(int, TDesC${bits} const&, int) const`,
      (pointer: MessagePointer, index: number, source: Descriptor, offset: number) =>
        report(write(pointer, index, source, offset)),
    );
  }
  method(`RMessagePtr2::GetDesLength${suffix}(int) const`, (pointer: MessagePointer, index: number) =>
    report(pointer.withDescriptor(index, ({ length }) => length)),
  );
  method(`RMessagePtr2::GetDesMaxLength${suffix}(int) const`, (pointer: MessagePointer, index: number) =>
    report(pointer.withDescriptor(index, maxLengthOf)),
  );
}

method('RMessagePtr2::Complete(int) const', (pointer: MessagePointer, code: number) => pointer.complete(code));
method('RMessagePtr2::Kill(int) const', (pointer: MessagePointer, reason: number) =>
  pointer.endClient({ type: 'kill', reason }),
);
method('RMessagePtr2::Terminate(int) const', (pointer: MessagePointer, reason: number) =>
  pointer.endClient({ type: 'terminate', reason }),
);
method(
  'RMessagePtr2::Panic(TDesC16 const&, int) const',
  (pointer: MessagePointer, category: Descriptor, reason: number) =>
    pointer.panicClient(panicCategory(category), reason),
);
method('RMessage2::RMessage2(RMessagePtr2 const&)', (message: ReceivedMessage, pointer: MessagePointer) =>
  message.load(pointer.message),
);

/** The client's result is a handle of its own to the same object. */
method('RMessagePtr2::Complete(RHandleBase) const', (pointer: MessagePointer, handle: Handle) => {
  const object = handle.object(KernelObject);
  const { client } = pointer.message;
  pointer.complete(client && !client.exit ? client.openHandle(object) : KErrDied);
});

method(
  'RMessagePtr2::Client(RThread&, TOwnerType) const',
  ({ message: { client } }: MessagePointer, thread: Handle, owner: number) => {
    if (!client) return KErrDied;
    thread.open(client, owner);
    return KErrNone;
  },
);

method('RMessagePtr2::ClientStatus() const', ({ message }: MessagePointer) => message.parameters.status ?? 0);
method('RMessagePtr2::ClientProcessFlags() const', ({ message }: MessagePointer) =>
  message.client?.process.allowsPriorityControl ? KProcessFlagPriorityControl : 0,
);
