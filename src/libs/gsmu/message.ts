// CSmsMessage, its PDU and the buffer through which it sees an editable text.
import { CBase, declareExports, type Guest, HostState, int32, pointerTo, TTime } from '../../abi/index.js';
import { PlainText } from '../etext/plain-text.js';
import { lastingSpan } from '../msgs/entry-values.js';
import { bodyOf, setBody } from '../msgs/store.js';

export const PduType = { deliver: 0, submit: 1 } as const;

interface PduState {
  address: string;
  serviceCentre: string;
  stamp: { time: bigint; quarterHours: number };
}

const pduStates = new HostState<PduState>('CSmsPDU');
const texts = new HostState<PlainText>('CSmsEditorBuffer');

export class Pdu extends CBase.extend('CSmsPDU', { type: ['iSmsPDUType', int32] }) {
  get state(): PduState {
    return pduStates.of(this);
  }
}

class EditorBuffer extends CBase.extend('CSmsEditorBuffer') {}

export class SmsMessage extends CBase.extend('CSmsMessage', {
  time: ['iTime', TTime],
  pdu: ['iSmsPDU', pointerTo(() => Pdu)],
  buffer: ['iBuffer', pointerTo(() => EditorBuffer)],
}) {}

export function newSmsMessageL(guest: Guest, type: number, text: PlainText): SmsMessage {
  const message = guest.cleanup.push(guest.createL(SmsMessage));
  const time = guest.kernel.clock.now;
  message.time = time;
  message.pdu = Object.assign(guest.createL(Pdu), { type });
  pduStates.set(message.pdu, { address: '', serviceCentre: '', stamp: { time, quarterHours: 0 } });
  message.buffer = guest.createL(EditorBuffer);
  texts.set(message.buffer, text);
  guest.cleanup.pop();
  return message;
}

const { method, declarations } = declareExports({
  CSmsMessage: SmsMessage,
  CSmsPDU: Pdu,
  CSmsDeliver: Pdu,
  CSmsEditorBuffer: EditorBuffer,
});
export const messageExports = declarations;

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

method('CSmsEditorBuffer::Length() const', (buffer) => texts.of(buffer).text.length);
method('CSmsEditorBuffer::Extract(TDes16&, int, int) const', (buffer, into, position, length) =>
  into.setText(bodyOf(texts.of(buffer)).slice(position, position + length)),
);
method('CSmsEditorBuffer::InsertL(int, TDesC16 const&)', (buffer, position, { text }) => {
  texts.of(buffer).replace(position, 0, text);
});
method('CSmsEditorBuffer::DeleteL(int, int)', (buffer, position, length) => {
  texts.of(buffer).replace(position, length, '');
});
method('CSmsEditorBuffer::Reset()', (buffer) => setBody(texts.of(buffer), ''));
