// Client and server: sessions, and the messages that wait in a server's queue until it receives and completes them.
import { KErrNone, KErrServerBusy, KErrServerTerminated } from './errors.js';
import { withdraw } from './global-objects.js';
import { KernelObject } from './handles.js';
import type { Kernel } from './kernel.js';
import { lazyState } from './lazy-state.js';
import type { Thread } from './thread.js';

export const EConnect = -1;
export const EDisConnect = -2;

// `TIpcSessionType`.
export const UNSHARABLE = 0;
export const SHARABLE = 1;
export const GLOBALLY_SHARABLE = 2;

// `TIpcServerRole`.
export const [STANDALONE, MASTER, SLAVE] = [1, 2, 3];

/** A session that asked for no slots of its own may have this many messages outstanding. */
export const KMaxMsgLimit = 255;
const LOGGED_MESSAGES = 10_000;

export interface MessageArguments {
  readonly words: readonly number[];
  /** Three bits for each word, a `TIpcArgs::TArgType`. */
  readonly types: number;
  /** The address of the client's `TRequestStatus`, if it is waiting for an answer. */
  readonly status?: number;
}

export const NO_ARGUMENTS: MessageArguments = { words: [0, 0, 0, 0], types: 0 };

/** What steps can assert on. */
export interface LoggedMessage {
  readonly server: string;
  /** The sending program's file name. */
  readonly client: string;
  readonly function: number;
  readonly arguments: MessageArguments;
  /** Undefined until the server completes it. */
  result?: number;
}

export const ipcOf = lazyState((_kernel: Kernel) => ({
  /** Those that a server has received and not completed, by handle. */
  received: new Map<number, Message>(),
  lastHandle: 0,
  /** The most recent, oldest first. */
  log: [] as LoggedMessage[],
}));

export class Message {
  handle = 0;

  /** A disconnection has no client. */
  constructor(
    readonly session: Session,
    readonly client: Thread | undefined,
    readonly functionNumber: number,
    readonly parameters: MessageArguments,
    private readonly onComplete: (code: number) => void,
  ) {}

  complete(code: number): void {
    ipcOf(this.session.server.kernel).received.delete(this.handle);
    if (this.session.outstanding.delete(this)) this.onComplete(code);
  }
}

export class Server extends KernelObject {
  readonly kind = 'server';
  readonly kernel: Kernel;
  readonly sessions = new Set<Session>();
  isTerminated = false;
  private queue: Message[] = [];
  /** Gets the next message, or undefined if it is cancelled. */
  private receiver?: (message: Message | undefined) => void;

  constructor(
    readonly thread: Thread,
    /** How far its sessions may be shared. */
    readonly sessionType: number,
    readonly role: number = STANDALONE,
  ) {
    super();
    this.kernel = thread.kernel;
    thread.exitListeners.add(this.terminate);
  }

  get isReceiving(): boolean {
    return this.receiver !== undefined;
  }

  receive(receiver: (message: Message | undefined) => void): void {
    this.receiver = receiver;
    this.deliver();
  }

  cancelReceive(): void {
    const { receiver } = this;
    this.receiver = undefined;
    receiver?.(undefined);
  }

  post(message: Message): void {
    message.session.outstanding.add(message);
    this.queue.push(message);
    this.deliver();
  }

  /** Gives another server a session, with the messages that it has queued here. */
  transfer(session: Session, other: Server): void {
    const queued = this.queue.filter((message) => message.session === session);
    this.queue = this.queue.filter((message) => message.session !== session);
    this.sessions.delete(session);
    other.sessions.add(session);
    session.server = other;
    for (const message of queued) other.post(message);
  }

  protected override destroy(): void {
    this.terminate();
  }

  private readonly terminate = (): void => {
    this.isTerminated = true;
    this.thread.exitListeners.delete(this.terminate);
    withdraw(this.kernel, this);
    this.cancelReceive();
    for (const session of this.sessions)
      for (const message of session.outstanding) message.complete(KErrServerTerminated);
  };

  private deliver(): void {
    const { receiver } = this;
    const message = receiver && this.queue.shift();
    if (!message) return;
    const ipc = ipcOf(this.kernel);
    message.handle = ++ipc.lastHandle;
    ipc.received.set(message.handle, message);
    this.receiver = undefined;
    receiver(message);
  }
}

export class Session extends KernelObject {
  readonly kind = 'session';
  readonly outstanding = new Set<Message>();
  /** The address of the server's `CSession2`, once it has connected. */
  cookie = 0;
  private slotsInUse = 0;

  constructor(
    public server: Server,
    /** For asynchronous and blind messages. A thread always has one of its own for a synchronous message. */
    private readonly slots: number,
    public type: number,
  ) {
    super();
    this.name = server.name;
    server.sessions.add(this);
  }

  /** Returns an error code. Only if that is `KErrNone` will `onComplete` be called. */
  send(
    client: Thread,
    functionNumber: number,
    parameters: MessageArguments,
    takesSlot: boolean,
    onComplete: (code: number) => void,
  ): number {
    const { server } = this;
    if (server.isTerminated) return KErrServerTerminated;
    if (takesSlot && this.slotsInUse >= this.slots) return KErrServerBusy;
    const entry: LoggedMessage = {
      server: server.name,
      client: client.process.name,
      function: functionNumber,
      arguments: parameters,
    };
    const { log } = ipcOf(server.kernel);
    if (functionNumber >= 0 && log.push(entry) > 2 * LOGGED_MESSAGES) log.splice(0, LOGGED_MESSAGES);
    this.slotsInUse += Number(takesSlot);
    server.post(
      new Message(this, client, functionNumber, parameters, (code) => {
        this.slotsInUse -= Number(takesSlot);
        entry.result = code;
        onComplete(code);
      }),
    );
    return KErrNone;
  }

  /** The server is told last, after whatever was sent before. What it has not answered by then is never completed. */
  protected override destroy(): void {
    const { server } = this;
    if (server.isTerminated) return;
    server.post(
      new Message(this, undefined, EDisConnect, NO_ARGUMENTS, () => {
        server.sessions.delete(this);
        this.outstanding.clear();
      }),
    );
  }
}
