// CSmsMessage to and from the PDUs of Symbian 6's telephony server.
import { declareExports, type Task } from '../../../abi/index.js';
import { Alphabet, encodePdus, fitsSevenBits } from '../../../formats/sms-pdu.js';
import { KErrCorrupt } from '../../../kernel/errors.js';
import { Leave } from '../../../kernel/failures.js';
import { FixedArray } from '../../euser/collections/array-views.js';
import { Sms, TGsmTelNumber } from '../../gsmbas/values.js';
import { SmsBuffer } from '../buffers.js';
import { newSmsMessageL, Pdu, PduType, SmsMessage } from '../message.js';

function* decodeL(message: SmsMessage, parts: readonly Sms[], hasCentre: number): Task {
  const decoded = parts.flatMap((sms) => sms.decoded(hasCentre !== 0) ?? []);
  if (decoded.length < Math.max(1, parts.length)) throw new Leave(KErrCorrupt);
  const [{ isIncoming, address, serviceCentre, alphabet, messageClass, time = message.time }] = decoded;
  const pdu = Object.assign(message.pdu!, { type: isIncoming ? PduType.deliver : PduType.submit });
  Object.assign(pdu.state, { address, serviceCentre, alphabet, messageClass, stamp: { time, quarterHours: 0 } });
  yield* message.buffer!.writeL(decoded.map(({ text }) => text).join(''));
}

const { method, func, declarations } = declareExports({
  CSmsMessage: SmsMessage,
  CSmsPDU: Pdu,
  CSmsBufferBase: SmsBuffer,
  TSms: Sms,
  TGsmTelNumber,
  'CArrayFix<TSms>': FixedArray,
});
export const messageExports = declarations;

func('CSmsMessage::NewL(CSmsPDU::TSmsPDUType, CSmsBufferBase*, int)', (type, buffer) => newSmsMessageL(buffer!, type));
func('CSmsMessage::NewL(TSms const&, CSmsBufferBase*, int, int, int)', function* (sms, buffer, hasCentre) {
  const { cleanup } = sms.guest;
  const message = cleanup.push(newSmsMessageL(buffer!, PduType.submit));
  yield* decodeL(message, [sms], hasCentre);
  return cleanup.popped(message);
});

method('CSmsMessage::DecodeMessagePDUsL(CArrayFix<TSms> const&, int)', (message, array, hasCentre, guest) =>
  decodeL(
    message,
    Array.from({ length: array.count }, (_, index) => new Sms(guest, array.at(index))),
    hasCentre,
  ),
);
method('CSmsMessage::EncodeMessagePDUsL(CArrayFix<TSms>&, int, int)', function* (message, array, hasCentre, reference) {
  const [{ type, state }, text] = [message.pdu!, yield* message.buffer!.read()];
  // The store keeps a message's text and not its alphabet, so one that was loaded says "seven bits" whatever it holds.
  const alphabet = state.alphabet === Alphabet.sevenBit && !fitsSevenBits(text) ? Alphabet.unicode : state.alphabet;
  const whole = { ...state, isIncoming: type === PduType.deliver, text, alphabet, time: state.stamp.time };
  array.reset();
  for (const pdu of encodePdus(whole, hasCentre !== 0, reference)) {
    new Sms(message.guest, yield* array.expandL(array.count)).construct(
      Buffer.from(pdu).toString('latin1'),
      !hasCentre,
    );
  }
});

for (const [name, key] of [
  ['ToFromAddress', 'address'],
  ['ServiceCenterAddress', 'serviceCentre'],
] as const) {
  method(`CSmsPDU::Parsed${name}(TGsmTelNumber&) const`, ({ state }, into) => void (into.value = state[key]));
  method(`CSmsPDU::SetParsed${name}L(TGsmTelNumber const&)`, ({ state }, number) => void (state[key] = number));
}
