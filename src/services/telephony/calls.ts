// Voice calls: their states, the rules of holding and waiting, and their entries in the event log.
import { MICROSECONDS_PER_SECOND, type SymbianTime } from '../../formats/symbian-time.js';
import type { Timer } from '../../kernel/clock.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { eventLogOf } from '../log/instance.js';
import { Direction, DurationType, EventType } from '../log/log-event.js';
import { logEvent } from './parties.js';
import { radioOf } from './radio.js';

/** `answering`, `connecting` and `disconnecting` take no time, but listeners are told of them. */
export type CallState =
  'dialling' | 'ringing' | 'answering' | 'connecting' | 'connected' | 'held' | 'disconnecting' | 'ended';

export type CallEnding = 'hung up here' | 'hung up there' | 'busy' | 'no answer' | 'no coverage';

export interface Call {
  readonly direction: 'incoming' | 'outgoing';
  /** Empty when the caller withholds it. */
  readonly number: string;
  readonly startedAt: SymbianTime;
  state: CallState;
  connectedAt?: SymbianTime;
  ending?: CallEnding;
  /** The DTMF tones sent so far. */
  tones: string;
}

/** How long the network lets a call ring, in microseconds. */
export const RINGING_TIME = 60_000_000;

export class Calls {
  /** Those not yet ended, oldest first. */
  readonly current: Call[] = [];
  readonly history: Call[] = [];
  readonly listeners = new Set<() => void>();
  private readonly timers = new Map<Call, Timer>();
  private readonly logIds = new Map<Call, number | undefined>();

  constructor(private readonly kernel: Kernel) {
    const radio = radioOf(kernel);
    radio.listeners.add(() => {
      if (!radio.hasService) this.endAll('no coverage');
    });
  }

  /** The call that is being set up, else the one being spoken on, else one on hold. */
  get foremost(): Call | undefined {
    const isSettled = ({ state }: Call): boolean => state === 'connected' || state === 'held';
    return this.current.find((call) => !isSettled(call)) ?? this.find('connected') ?? this.find('held');
  }

  /** One call may wait, or be made, beside one other. */
  get hasRoom(): boolean {
    return this.current.length < 2 && !this.find('ringing') && !this.find('dialling');
  }

  find(state: CallState): Call | undefined {
    return this.current.find((call) => call.state === state);
  }

  secondsOf({ connectedAt }: Call): number {
    if (connectedAt === undefined) return 0;
    return Math.max(0, Number((this.kernel.clock.now - connectedAt) / MICROSECONDS_PER_SECOND));
  }

  ring(number: string): Call {
    return this.start('incoming', number);
  }

  dial(number: string): Call {
    this.holdConnected();
    return this.start('outgoing', number);
  }

  /** Either end picks up. A call in progress is put on hold. */
  connect(call: Call): void {
    this.holdConnected();
    this.timers.get(call)?.cancel();
    this.enter(call, call.direction === 'incoming' ? 'answering' : 'connecting');
    call.connectedAt = this.kernel.clock.now;
    this.logIds.set(call, this.log(call, Direction[call.direction]));
    this.enter(call, 'connected');
  }

  holdConnected(): void {
    const call = this.find('connected');
    if (call) this.enter(call, 'held');
  }

  resume(call: Call): void {
    this.holdConnected();
    this.enter(call, 'connected');
  }

  end(call: Call, ending: CallEnding): void {
    this.timers.get(call)?.cancel();
    call.ending = ending;
    this.enter(call, 'disconnecting');
    if (call.connectedAt !== undefined) this.logDuration(call);
    else if (call.direction === 'incoming' && ending !== 'hung up here') this.log(call, Direction.missed);
    else this.log(call, Direction[call.direction]);
    this.current.splice(this.current.indexOf(call), 1);
    this.enter(call, 'ended');
  }

  endAll(ending: CallEnding): void {
    for (const call of this.current.slice()) this.end(call, ending);
  }

  private start(direction: Call['direction'], number: string): Call {
    const { clock } = this.kernel;
    const state = direction === 'incoming' ? 'ringing' : 'dialling';
    const call: Call = { direction, number, state, startedAt: clock.now, tones: '' };
    this.current.push(call);
    this.history.push(call);
    this.timers.set(
      call,
      clock.after(RINGING_TIME, () => this.end(call, 'no answer')),
    );
    this.enter(call, state);
    return call;
  }

  private enter(call: Call, state: CallState): void {
    call.state = state;
    for (const listener of this.listeners) listener();
  }

  private log({ number, startedAt }: Call, direction: string): number | undefined {
    const event = { type: EventType.call, direction, number, time: startedAt, durationType: DurationType.valid };
    return logEvent(this.kernel, event)?.id;
  }

  /** An app may have deleted the event meanwhile. */
  private logDuration(call: Call): void {
    const log = eventLogOf(this.kernel);
    const event = log.all().find(({ id }) => id === this.logIds.get(call));
    if (event) log.change({ ...event, duration: this.secondsOf(call) });
  }
}

export const callsOf = lazyState((kernel: Kernel) => new Calls(kernel));
