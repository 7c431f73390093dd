// The names by which clients open the phone, its lines and their calls, and the statuses that they are told.
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { type Call, type Calls, callsOf, type CallState } from '../../services/telephony/calls.js';

export const PHONE_NAME = 'DefaultPhone';
/** The only line that ever has a call. */
export const VOICE_LINE = 'Voice1';

/** Each line's `RLine::TCapsFlags`, which are its calls' `RCall::TCapsEnum` too. */
export const LINE_CAPS: ReadonlyMap<string, number> = new Map([
  [VOICE_LINE, 0x4],
  ['Data', 0x1],
  ['Fax', 0x2],
  ['Voice2', 0x4],
]);

const STATUS: Readonly<Record<CallState, number>> = {
  ended: 1,
  dialling: 2,
  ringing: 3,
  answering: 4,
  connecting: 5,
  connected: 6,
  held: 6,
  disconnecting: 7,
};
const Hook = { off: 0, on: 1 };

/** An `RCall::TStatus`. */
export function statusOf(call: Call | undefined): number {
  return STATUS[call?.state ?? 'ended'];
}

export function hookOf(call: Call | undefined): number {
  return !call || call.state === 'ended' || call.state === 'ringing' ? Hook.on : Hook.off;
}

/** What an `RCall` refers to. It is idle until it has a call, and may be dialled on again afterwards. */
export interface NamedCall {
  readonly name: string;
  readonly line: string;
  call?: Call;
  references: number;
}

export class CallNames {
  /** Told when a name is added. */
  readonly listeners = new Set<() => void>();
  private named: NamedCall[] = [];
  private count = 0;
  private dialling?: NamedCall;

  /** It listens before any client does, so a call has its name by the time that they hear of it. */
  constructor(private readonly calls: Calls) {
    calls.listeners.add(() => this.nameNewCalls());
    this.nameNewCalls();
  }

  /** Oldest first. */
  onLine(line: string): NamedCall[] {
    this.named = this.named.filter(({ call, references }) => references > 0 || (call && call.state !== 'ended'));
    return this.named.filter((each) => each.line === line);
  }

  /** `call` is one that no client made. Otherwise the name starts with its client's reference. */
  add(line: string, call?: Call): NamedCall {
    const named = { name: `${line}${++this.count}`, line, call, references: call ? 0 : 1 };
    this.named.push(named);
    for (const listener of this.listeners) listener();
    return named;
  }

  dial(named: NamedCall, number: string): Call {
    this.dialling = named;
    return this.calls.dial(number);
  }

  private nameNewCalls(): void {
    for (const call of this.calls.current.filter((each) => !this.named.some((named) => named.call === each))) {
      if (this.dialling) this.dialling.call = call;
      else this.add(VOICE_LINE, call);
      this.dialling = undefined;
    }
  }
}

export const callNamesOf = lazyState((kernel: Kernel) => new CallNames(callsOf(kernel)));

/** The parts of a name such as `DefaultPhone::Voice1` below the phone. None if it is some other phone's. */
export function belowPhone(fullName: string): string[] {
  const [phone, ...rest] = fullName.split('::');
  return phone === PHONE_NAME ? rest : [];
}
