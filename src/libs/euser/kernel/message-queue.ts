// RMsgQueueBase: fixed-size messages between threads, with no server.
import { declareExports, type Descriptor, type Guest, Handle, RequestStatus, type Task } from '../../../abi/index.js';
import { KErrCancel, KErrNone, KErrOverflow, KErrUnderflow } from '../../../kernel/errors.js';
import { KernelObject } from '../../../kernel/handles.js';
import type { Request } from '../../../kernel/request.js';
import { kernelPanic } from './failures.js';
import { createGlobal, objectInMessage, openGlobal, openOn, openParameter } from './opening.js';

const KMaxLength = 256;

type Condition = 'Data' | 'Space';

class MessageQueue extends KernelObject {
  readonly kind = 'message queue';
  readonly watchers: Partial<Record<Condition, Request>> = {};
  private readonly messages: Uint8Array[] = [];

  constructor(
    private readonly slots: number,
    readonly messageSize: number,
  ) {
    super();
    if (slots <= 0) throw kernelPanic('queueInvalidSlots', `a message queue of ${slots} slots`);
    if (messageSize <= 0 || messageSize > KMaxLength || messageSize % 4 !== 0)
      throw kernelPanic('queueInvalidLength', `messages of ${messageSize} bytes`);
  }

  has(condition: Condition): boolean {
    return condition === 'Data' ? this.messages.length > 0 : this.messages.length < this.slots;
  }

  watch(condition: Condition, status: RequestStatus): void {
    if (this.watchers[condition]?.isPending)
      throw kernelPanic('queueRequestPending', 'two requests on one end of a message queue');
    this.watchers[condition] = status.begin();
    if (this.has(condition)) this.watchers[condition].complete(KErrNone);
  }

  /** Sends if the condition is `Space`, receives if it is `Data`. False if the queue has none. */
  transfer(condition: Condition, { memory }: Guest, address: number, size: number): boolean {
    if (size !== this.messageSize)
      throw kernelPanic('queueInvalidLength', `${size} bytes for a queue of ${this.messageSize}-byte messages`);
    if (!this.has(condition)) return false;
    if (condition === 'Space') this.messages.push(memory.readable(address, size).slice());
    else memory.writeBytes(address, this.messages.shift()!);
    this.watchers[condition === 'Space' ? 'Data' : 'Space']?.complete(KErrNone);
    return true;
  }
}

const { method, declarations } = declareExports({ RMsgQueueBase: Handle });
export const messageQueueExports = declarations;

method(
  'RMsgQueueBase::CreateLocal(int, int, TOwnerType)',
  (handle: Handle, slots: number, size: number, owner: number) => openOn(handle, new MessageQueue(slots, size), owner),
);
method(
  'RMsgQueueBase::CreateGlobal(TDesC16 const&, int, int, TOwnerType)',
  (handle: Handle, name: Descriptor, slots: number, size: number, owner: number) =>
    createGlobal(handle, new MessageQueue(slots, size), name.text, owner),
);
method('RMsgQueueBase::OpenGlobal(TDesC16 const&, TOwnerType)', (handle: Handle, name: Descriptor, owner: number) =>
  openGlobal(handle, MessageQueue, name.text, owner),
);
method('RMsgQueueBase::Open(int, TOwnerType)', (handle: Handle, slot: number, owner: number) =>
  openParameter(handle, slot, MessageQueue, owner),
);
method(
  'RMsgQueueBase::Open(RMessagePtr2, int, TOwnerType)',
  (handle: Handle, message: number, index: number, owner: number, guest: Guest) =>
    openOn(handle, objectInMessage(guest, message, index, MessageQueue), owner),
);
method('RMsgQueueBase::MessageSize()', (handle: Handle) => handle.object(MessageQueue).messageSize);

for (const [verb, pointer, condition, refusal] of [
  ['Send', 'void const*', 'Space', KErrOverflow],
  ['Receive', 'void*', 'Data', KErrUnderflow],
] as const) {
  method(`RMsgQueueBase::${verb}(${pointer}, int)`, (handle: Handle, address: number, size: number, guest: Guest) =>
    handle.object(MessageQueue).transfer(condition, guest, address, size) ? KErrNone : refusal,
  );

  method(
    `RMsgQueueBase::${verb}Blocking(${pointer}, int)`,
    function* (handle: Handle, address: number, size: number, guest: Guest): Task {
      const queue = handle.object(MessageQueue);
      const status = guest.temporaryObject(RequestStatus);
      while (!queue.transfer(condition, guest, address, size)) {
        queue.watch(condition, status);
        yield* guest.waitForRequest(status);
      }
    },
  );

  method(`RMsgQueueBase::Notify${condition}Available(TRequestStatus&)`, (handle: Handle, status: RequestStatus) =>
    handle.object(MessageQueue).watch(condition, status),
  );
  method(`RMsgQueueBase::Cancel${condition}Available()`, (handle: Handle) =>
    handle.object(MessageQueue).watchers[condition]?.complete(KErrCancel),
  );
}
