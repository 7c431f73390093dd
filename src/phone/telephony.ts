// `phone.telephony`: the network, the battery and voice calls, from outside the phone.
import { type Rows, tableOf } from '../services/tables/table.js';
import { type Call, type Calls, callsOf, type CallState } from '../services/telephony/calls.js';
import { radioOf, type RadioState } from '../services/telephony/radio.js';
import { describeCalls } from './actions/telephony.js';
import type { Phone } from './phone.js';

export type CallSummary = Readonly<Pick<Call, 'direction' | 'number' | 'state' | 'tones'>>;

/** Spaces, brackets and hyphens do not count. */
export function isSameNumber(one: string, other: string): boolean {
  const bare = (number: string): string => number.replace(/[\s().-]/g, '');
  return bare(one) === bare(other);
}

export class PhoneTelephony {
  constructor(private readonly phone: Phone) {}

  get radio(): RadioState {
    return radioOf(this.phone.session.kernel).state;
  }

  /** Every call so far, oldest first. */
  get calls(): CallSummary[] {
    return this.line.history.map(({ direction, number, state, tones }) => ({ direction, number, state, tones }));
  }

  /** Losing the network ends any call. */
  changeRadio(changes: Partial<RadioState>): Promise<void> {
    return this.phone.session.perform('changeRadio', changes);
  }

  /** For apps of Symbian 6 and 7 to list and edit. Nothing ever connects through one. */
  addAccessPoints(rows: Rows): Promise<void> {
    return this.phone.session.perform('addAccessPoints', tableOf(rows));
  }

  /** It rings for a minute. An empty number is a withheld one. */
  receiveCall(number: string): Promise<void> {
    return this.phone.session.perform('receiveCall', number);
  }

  /** It rings, apps react, and the caller gives up. */
  missCall(number: string): Promise<void> {
    return this.phone.session.perform('missCall', number);
  }

  /** As the user would, from the phone's own dialler. */
  dial(number: string): Promise<void> {
    return this.phone.session.perform('dial', number);
  }

  answer(): Promise<void> {
    return this.phone.session.perform('answerCall');
  }

  /** Rejects a call that is ringing. */
  endCall(): Promise<void> {
    return this.phone.session.perform('endCall');
  }

  /** It waits for the phone to dial. */
  async otherPartyAnswers(): Promise<void> {
    await this.expectCall('dialling');
    return this.phone.session.perform('otherPartyAnswers');
  }

  /** It waits for the phone to dial. */
  async otherPartyIsBusy(): Promise<void> {
    await this.expectCall('dialling');
    return this.phone.session.perform('otherPartyIsBusy');
  }

  otherPartyHangsUp(): Promise<void> {
    return this.phone.session.perform('otherPartyHangsUp');
  }

  expectCall(state: CallState, number?: string): Promise<void> {
    const fits = (call: Call): boolean => call.state === state && isSameNumber(call.number, number ?? call.number);
    const party = number === undefined ? '' : ` with "${number}"`;
    return this.phone.eventually((waited) =>
      this.line.current.some(fits) ? undefined : `No call${party} was ${state} ${waited}. ${describeCalls(this.line)}`,
    );
  }

  expectNoCall(): Promise<void> {
    return this.phone.eventually((waited) =>
      this.line.foremost ? `There was still a call ${waited}. ${describeCalls(this.line)}` : undefined,
    );
  }

  /** All the DTMF tones of the latest call. */
  expectTones(tones: string): Promise<void> {
    return this.phone.eventually((waited) => {
      const sent = this.line.history.at(-1)?.tones ?? '';
      return sent === tones ? undefined : `The tones sent were "${sent}", not "${tones}", ${waited}.`;
    });
  }

  private get line(): Calls {
    return callsOf(this.phone.session.kernel);
  }
}
