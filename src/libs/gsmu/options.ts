// A PDU's alphabet, class and requests to the network, and how many PDUs a text needs. None changes how it is sent.
import { declareExports, int32, type Task } from '../../abi/index.js';
import { capacityOf, MOST_PARTS, partsOf } from '../../formats/sms-pdu.js';
import { Pdu, SmsMessage } from './message.js';

const { method, declarations } = declareExports({
  CSmsMessage: SmsMessage,
  CSmsPDU: Pdu,
  CSmsSubmit: Pdu,
  CSmsDeliver: Pdu,
  'TSmsDataCodingScheme::TSmsClass': int32,
});
export const optionExports = declarations;

method('CSmsPDU::Alphabet() const', ({ state }) => state.alphabet);
method('CSmsPDU::SetAlphabet(TSmsDataCodingScheme::TSmsAlphabet)', ({ state }, alphabet) => {
  state.alphabet = alphabet;
});
method('CSmsPDU::SetClass(int, TSmsDataCodingScheme::TSmsClass)', ({ state }, isDefined, messageClass) => {
  state.messageClass = isDefined ? messageClass : undefined;
});
method('CSmsPDU::Class(TSmsDataCodingScheme::TSmsClass&) const', ({ state: { messageClass } }, into) => {
  if (messageClass !== undefined) into.value = messageClass;
  return messageClass !== undefined;
});

for (const [owner, name, type] of [
  ['CSmsPDU', 'PIDType', 'TSmsProtocolIdentifier::TSmsPIDType'],
  ['CSmsPDU', 'TextCompressed', 'int'],
  ['CSmsDeliver', 'MoreMessagesToSend', 'int'],
  ['CSmsDeliver', 'ReplyPath', 'int'],
  ['CSmsDeliver', 'StatusReportIndication', 'int'],
  ['CSmsSubmit', 'MessageReference', 'int'],
  ['CSmsSubmit', 'RejectDuplicates', 'int'],
  ['CSmsSubmit', 'ReplyPath', 'int'],
  ['CSmsSubmit', 'StatusReportRequest', 'int'],
  ['CSmsSubmit', 'ValidityPeriodFormat', 'TSmsFirstOctet::TSmsValidityPeriodFormat'],
  ['CSmsSubmit', 'ValidityPeriod', 'TTimeIntervalMinutes const&'],
] as const) {
  method(`${owner}::${name}() const`, ({ state }) => state.requests[name] ?? 0);
  method(`${owner}::Set${name}(${type as 'int'})`, ({ state }, value) => void (state.requests[name] = value));
}

function* partsIn({ buffer, pdu }: SmsMessage): Task<number[][]> {
  return partsOf(yield* buffer!.read(), pdu!.state.alphabet);
}

method('CSmsMessage::TextPresent() const', () => true);
method('CSmsMessage::MaxMessageLength() const', ({ pdu }) => MOST_PARTS * capacityOf(pdu!.state.alphabet, true));
method('CSmsMessage::MessageLengthL()', function* (message) {
  return (yield* partsIn(message)).flat().length;
});
method('CSmsMessage::NumMessagePDUsL()', function* (message) {
  return (yield* partsIn(message)).length;
});
