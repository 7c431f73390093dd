// Playing the network and the other party: the radio's state, calls and short messages.
import type { Table } from '../../formats/csv.js';
import { InputError } from '../../formats/input-error.js';
import { addAccessPoints } from '../../services/comms/access-points.js';
import { eventLogOf } from '../../services/log/instance.js';
import { checkedText, messagesFromTable } from '../../services/messages/rows.js';
import { shortMessagesOf } from '../../services/messages/sms.js';
import { type Call, type Calls, callsOf, type CallState } from '../../services/telephony/calls.js';
import { checkedParty, isTelephoneNumber } from '../../services/telephony/parties.js';
import { radioOf, type RadioState } from '../../services/telephony/radio.js';
import { callsWithScreen } from '../../ui/call-screen.js';
import type { Driver } from '../driver.js';
import { logAsSetUp } from './log.js';

export function describeCalls({ current }: Calls): string {
  const described = current.map(({ direction, number, state }) => `an ${direction} call with "${number}" is ${state}`);
  return described.length > 0 ? `Now ${described.join(', and ')}.` : 'There is no call.';
}

function roomForCall(driver: Driver, number: string): Calls {
  checkedParty(number);
  radioOf(driver.kernel).requireService('A call');
  const calls = callsWithScreen(driver.kernel);
  if (!calls.hasRoom) throw driver.failure(`The line is busy. ${describeCalls(calls)}`);
  return calls;
}

/** What the outside world adds to the log is no change that an app made. */
function settleAsSetUp(driver: Driver): Promise<void> {
  logAsSetUp(driver.kernel).events = eventLogOf(driver.kernel).all();
  return driver.settle();
}

function withCall(
  driver: Driver,
  state: CallState | undefined,
  act: (calls: Calls, call: Call) => void,
): Promise<void> {
  const calls = callsOf(driver.kernel);
  const call = state ? calls.find(state) : calls.foremost;
  if (!call) throw driver.failure(`No call is ${state ?? 'in progress'}. ${describeCalls(calls)}`);
  act(calls, call);
  return settleAsSetUp(driver);
}

export const telephonyActions = {
  addAccessPoints(driver: Driver, table: Table): Promise<void> {
    addAccessPoints(driver.kernel, table);
    return driver.settle();
  },

  changeRadio(driver: Driver, changes: Partial<RadioState>): Promise<void> {
    radioOf(driver.kernel).change(changes);
    return driver.settle();
  },

  receiveCall(driver: Driver, number: string): Promise<void> {
    roomForCall(driver, number).ring(number);
    return driver.settle();
  },

  /** An app may answer it or end it while it rings. */
  async missCall(driver: Driver, number: string): Promise<void> {
    const calls = roomForCall(driver, number);
    const call = calls.ring(number);
    await driver.settle();
    if (call.state === 'ringing') calls.end(call, 'hung up there');
    return settleAsSetUp(driver);
  },

  dial(driver: Driver, number: string): Promise<void> {
    if (!isTelephoneNumber(number)) throw new InputError(`"${number}" is not a number that a phone can dial.`);
    roomForCall(driver, number).dial(number);
    return driver.settle();
  },

  answerCall: (driver: Driver): Promise<void> => withCall(driver, 'ringing', (calls, call) => calls.connect(call)),
  endCall: (driver: Driver): Promise<void> =>
    withCall(driver, undefined, (calls, call) => calls.end(call, 'hung up here')),
  otherPartyAnswers: (driver: Driver): Promise<void> =>
    withCall(driver, 'dialling', (calls, call) => calls.connect(call)),
  otherPartyIsBusy: (driver: Driver): Promise<void> =>
    withCall(driver, 'dialling', (calls, call) => calls.end(call, 'busy')),
  otherPartyHangsUp: (driver: Driver): Promise<void> =>
    withCall(driver, undefined, (calls, call) => calls.end(call, 'hung up there')),

  receiveSms(driver: Driver, sender: string, text: string): Promise<void> {
    radioOf(driver.kernel).requireService('A message');
    shortMessagesOf(driver.kernel).receive(checkedParty(sender), checkedText(text));
    return settleAsSetUp(driver);
  },

  addMessages(driver: Driver, table: Table): Promise<void> {
    for (const { folder, draft } of messagesFromTable(table)) shortMessagesOf(driver.kernel).file(folder, draft);
    return driver.settle();
  },
};
