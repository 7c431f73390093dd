// CSmsMessage and its PDU.
import { CBase, declareExports, HostState, int32, pointerTo, TTime } from '../../abi/index.js';
import { Alphabet } from '../../formats/sms-pdu.js';
import { lastingSpan } from '../msgs/entry-values.js';
import { SmsBuffer } from './buffers.js';

export const PduType = { deliver: 0, submit: 1 } as const;

interface PduState {
  address: string;
  serviceCentre: string;
  stamp: { time: bigint; quarterHours: number };
  alphabet: number;
  messageClass?: number;
  /** What the sender asks of the network, by the name of its getter. */
  readonly requests: Record<string, number>;
}

const pduStates = new HostState<PduState>('CSmsPDU');

export class Pdu extends CBase.extend('CSmsPDU', { type: ['iSmsPDUType', int32] }) {
  get state(): PduState {
    return pduStates.of(this);
  }
}

export class SmsMessage extends CBase.extend('CSmsMessage', {
  time: ['iTime', TTime],
  pdu: ['iSmsPDU', pointerTo(() => Pdu)],
  buffer: ['iBuffer', pointerTo(() => SmsBuffer)],
}) {}

/** It owns the buffer, even if it leaves. */
export function newSmsMessageL(buffer: SmsBuffer, type: number): SmsMessage {
  const { guest } = buffer;
  guest.cleanup.push(buffer);
  const message = Object.assign(guest.createL(SmsMessage), { buffer });
  guest.cleanup.pop();
  guest.cleanup.push(message);
  const time = guest.kernel.clock.now;
  message.time = time;
  message.pdu = Object.assign(guest.createL(Pdu), { type });
  const stamp = { time, quarterHours: 0 };
  pduStates.set(message.pdu, { address: '', serviceCentre: '', stamp, alphabet: Alphabet.sevenBit, requests: {} });
  guest.cleanup.pop();
  return message;
}

const { method, func, declarations } = declareExports({
  CSmsBufferBase: SmsBuffer,
  CSmsMessage: SmsMessage,
  CSmsPDU: Pdu,
  CSmsDeliver: Pdu,
});
export const messageExports = declarations;

func('CSmsMessage::NewL(RFs&, CSmsPDU::TSmsPDUType, CSmsBufferBase*, int)', (_files, type, buffer) =>
  newSmsMessageL(buffer!, type),
);
method('CSmsMessage::~CSmsMessage()', function* ({ pdu, buffer }, guest) {
  yield* guest.delete(pdu);
  yield* guest.delete(buffer);
});

for (const [name, key] of [
  ['ToFromAddress', 'address'],
  ['ServiceCenterAddress', 'serviceCentre'],
] as const) {
  method(`CSmsPDU::${name}() const -> TPtrC16`, ({ state }, guest) => lastingSpan(guest, state[key]));
  method(`CSmsPDU::Set${name}L(TDesC16 const&)`, ({ state }, { text }) => void (state[key] = text));
}

method('CSmsDeliver::SetServiceCenterTimeStamp(TTime const&, int)', ({ state }, time, quarterHours) => {
  state.stamp = { time, quarterHours };
});
method('CSmsDeliver::ServiceCenterTimeStamp(TTime&, int&)', ({ state }, time, quarterHours) => {
  ({ time: time.value, quarterHours: quarterHours.value } = state.stamp);
});
