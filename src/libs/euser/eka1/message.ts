// RMessage and RMessagePtr: a server's view of a client's message before Symbian 9.
import {
  type Declaration,
  declareExports,
  type Descriptor,
  GuestObject,
  Handle,
  int32,
  uint32,
  valueStruct,
  type ViewClass,
} from '../../../abi/index.js';
import type { Exit } from '../../../kernel/exit.js';
import type { Message, Session } from '../../../kernel/ipc.js';
import { lazyState } from '../../../kernel/lazy-state.js';
import { Thread } from '../../../kernel/thread.js';
import { messageAt } from '../kernel/message.js';
import { panicCategory } from '../start-up.js';
import { readRemoteL, writeRemoteL } from './remote-descriptors.js';

/** The server's handle to each thread that has used a session. They last until it disconnects. */
export const clientHandlesOf = lazyState((_session: Session) => new Map<Thread, number>());

class MessagePointer extends GuestObject.extend('RMessagePtr', { handle: ['iHandle', int32] }) {}

export class OldMessage extends GuestObject.extend('RMessage', {
  functionNumber: ['iFunction', int32],
  words: ['iArgs', valueStruct({ 0: int32, 1: int32, 2: int32, 3: int32 })],
  client: ['iClient', Handle],
  session: ['iSessionPtr', uint32],
  handle: ['iHandle', int32],
}) {
  get message(): Message {
    return messageAt(this.guest, this.handle);
  }

  load({ handle, functionNumber, parameters, session, client }: Message): void {
    Object.assign(this, { handle, functionNumber, words: parameters.words, session: session.cookie });
    const handles = clientHandlesOf(session);
    if (client && !handles.has(client)) handles.set(client, this.guest.thread.openHandle(client));
    this.client.handle = client ? handles.get(client)! : 0;
  }
}

const { method, declarations } = declareExports({ RMessage: OldMessage, RMessagePtr: MessagePointer });
export const messageExports = declarations;

method('RMessage::RMessage()', (message: OldMessage) => void (message.client.handle = 0));
method('RMessage::Complete(int) const', ({ message }: OldMessage, code: number) => message.complete(code));
method('RMessagePtr::Complete(int) const', ({ guest, handle }: MessagePointer, code: number) =>
  messageAt(guest, handle).complete(code),
);

type HasClient = GuestObject & { readonly client: Handle };

/** RMessage and CSession both offer their client's descriptors, and ways to end it. The message stays open. */
export function clientMembers(owner: 'RMessage' | 'CSession', view: ViewClass<HasClient>): readonly Declaration[] {
  const members = declareExports({ RMessage: view, CSession: view });
  const clientOf = ({ client }: HasClient): Thread => client.object(Thread);
  const end = (self: HasClient, exit: Exit): void => clientOf(self).end(exit);
  for (const bits of [8, 16] as const) {
    members.method(
      `${owner}::ReadL(void const*, TDes${bits}&) const`,
      (self: HasClient, at: number, target: Descriptor) => readRemoteL(clientOf(self), at, target, 0),
    );
    members.method(
      `${owner}::ReadL(void const*, TDes${bits}&, int) const`,
      (self: HasClient, at: number, target: Descriptor, offset: number) =>
        readRemoteL(clientOf(self), at, target, offset),
    );
    members.method(
      `${owner}::WriteL(void const*, TDesC${bits} const&) const`,
      (self: HasClient, at: number, source: Descriptor) => writeRemoteL(clientOf(self), at, source, 0),
    );
    members.method(
      `${owner}::WriteL(void const*, TDesC${bits} const&, int) const`,
      (self: HasClient, at: number, source: Descriptor, offset: number) =>
        writeRemoteL(clientOf(self), at, source, offset),
    );
  }
  members.method(`${owner}::Kill(int) const`, (self: HasClient, reason: number) => end(self, { type: 'kill', reason }));
  members.method(`${owner}::Terminate(int) const`, (self: HasClient, reason: number) =>
    end(self, { type: 'terminate', reason }),
  );
  members.method(
    `${owner}::Panic(TDesC16 const&, int) const`,
    (self: HasClient, category: Descriptor, reason: number) =>
      end(self, { type: 'panic', category: panicCategory(category), reason, detail: 'a server panicked it' }),
  );
  return members.declarations;
}
