// What stands behind an RCall: dialling, answering and hanging up. A call outlasts the handle that made it.
import { type Guest, type Ref, type RequestStatus, type Task, waitForHost } from '../../abi/index.js';
import { KErrArgument, KErrCouldNotConnect, KErrInUse, KErrNone, KErrNotSupported } from '../../kernel/errors.js';
import type { Call, CallEnding } from '../../services/telephony/calls.js';
import { DIAL_FAILURES } from '../../services/telephony/errors.js';
import { isTelephoneNumber } from '../../services/telephony/parties.js';
import { radioOf } from '../../services/telephony/radio.js';
import { Client, ClientHandle } from './client.js';
import { callNamesOf, LINE_CAPS, type NamedCall, VOICE_LINE } from './names.js';
import { TelephonySession } from './phone.js';

const KErrEtelNoCarrier = -2003;
const KErrEtelBusyDetected = -2004;
export const KErrEtelCallNotActive = -2007;
const KErrEtelNoAnswer = -2008;
const KErrEtelCallAlreadyActive = -2020;
const Ability = { dial: 0x8, hangUp: 0x20, answer: 0x40 };
const ONE_SECOND = 1_000_000;

const BASIC_FAILURES: Readonly<Record<CallEnding, number>> = {
  'hung up here': KErrEtelNoCarrier,
  'hung up there': KErrEtelNoCarrier,
  busy: KErrEtelBusyDetected,
  'no answer': KErrEtelNoAnswer,
  'no coverage': KErrCouldNotConnect,
};

export function callCapsOf({ line, call }: NamedCall): number {
  const whileLive = Ability.hangUp | (call?.state === 'ringing' ? Ability.answer : 0);
  return LINE_CAPS.get(line)! | (call && call.state !== 'ended' ? whileLive : Ability.dial);
}

export class CallClient extends Client {
  readonly kind = 'telephone call';
  /** It outlasts the call, whose duration can still be asked for. */
  private lastSeconds = 0;

  constructor(
    guest: Guest,
    readonly named: NamedCall,
  ) {
    super(guest, callNamesOf(guest.kernel).listeners);
    this.calls.listeners.add(this.noteSeconds);
  }

  get live(): Call | undefined {
    return this.named.call?.state === 'ended' ? undefined : this.named.call;
  }

  get seconds(): number {
    return this.live ? this.calls.secondsOf(this.live) : this.lastSeconds;
  }

  *dial(status: RequestStatus, number: string): Task {
    const { kernel } = this.guest;
    const { callsWithScreen } = yield* waitForHost(import('../../ui/call-screen.js'));
    const refusal = this.dialRefusal(number);
    if (refusal !== KErrNone) return status.begin().complete(refusal);
    callsWithScreen(kernel);
    const call = callNamesOf(kernel).dial(this.named, number);
    this.wait(
      'Dial',
      status,
      () => (call.state === 'connected' ? KErrNone : call.ending && this.failure(call.ending)),
      () => this.calls.end(call, 'hung up here'),
    );
  }

  /** An idle `RCall` waits for the next call to come in. */
  answer(status: RequestStatus): void {
    if (this.live && this.live.state !== 'ringing') return status.begin().complete(KErrEtelCallAlreadyActive);
    const { clock } = this.guest.kernel;
    let pickUp: ReturnType<typeof clock.after> | undefined;
    const answerIfRinging = (): void => {
      const ringing = this.named.line === VOICE_LINE ? this.calls.find('ringing') : undefined;
      if (ringing) this.calls.connect((this.named.call = ringing));
    };
    answerIfRinging();
    this.wait(
      'AnswerIncomingCall',
      status,
      () => {
        // Not from inside the announcement of the ringing, which others have yet to hear.
        if (this.calls.find('ringing')) pickUp = clock.after(0, answerIfRinging);
        return this.live?.state === 'connected' ? KErrNone : undefined;
      },
      () => pickUp?.cancel(),
    );
  }

  hangUp(): number {
    if (this.live) this.calls.end(this.live, 'hung up here');
    return KErrNone;
  }

  watchDuration(status: RequestStatus, into: Ref<number>): void {
    const start = this.seconds;
    this.wait('NotifyCallDurationChange', status, () => {
      if (this.live?.connectedAt === undefined) return undefined;
      if (this.seconds === start) return void this.guest.kernel.clock.after(ONE_SECOND, this.update);
      into.value = this.seconds;
      return KErrNone;
    });
  }

  override shutDown(): void {
    if (this.calls.listeners.delete(this.noteSeconds)) this.named.references--;
    super.shutDown();
  }

  private readonly noteSeconds = (): void => void (this.lastSeconds = this.seconds);

  private dialRefusal(number: string): number {
    if (this.named.line !== VOICE_LINE) return KErrNotSupported;
    if (this.live) return KErrEtelCallAlreadyActive;
    if (!this.calls.hasRoom) return KErrInUse;
    if (!isTelephoneNumber(number)) return KErrArgument;
    return radioOf(this.guest.kernel).hasService ? KErrNone : this.failure('no coverage');
  }

  private failure(ending: CallEnding): number {
    const isExtended = this.session instanceof TelephonySession && this.session.hasExtendedErrors;
    return (isExtended ? DIAL_FAILURES : BASIC_FAILURES)[ending];
  }
}

export class CallHandle extends ClientHandle {
  get call(): CallClient {
    return this.part(CallClient);
  }
}
