// RSmsMessaging and TSms. Messages that come in go to the message server, never to this client.
import { declareExports, type Ref } from '../../abi/index.js';
import { KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { simCentre, simOf } from '../../services/telephony/sim.js';
import { ClientHandle, tell } from '../etel/client.js';
import { MessagingHandle } from '../etel/messaging.js';
import { Sms, TGsmTelNumber } from './values.js';

const { method, declarations } = declareExports({
  RPhone: ClientHandle,
  RSmsMessaging: MessagingHandle,
  TSms: Sms,
  TGsmTelNumber,
});
export const messagingExports = declarations;

method('TSms::TSms()', (sms) => sms.construct());
method('TSms::TSms(TSms::TFormat)', (sms) => sms.construct());
method('TSms::TSms(TBuf8<177> const&)', (sms, { text }) => sms.construct(text));
method('TSms::Format() const', ({ format }) => format);
method('TSms::SetFormat(TSms::TFormat)', (sms, format) => void (sms.format = format));
method('TSms::UseDefaultSca() const', ({ usesDefaultCentre }) => usesDefaultCentre);
method('TSms::SetUseDefaultSca(int const&)', (sms, uses) => void (sms.usesDefaultCentre = uses !== 0));
method('TSms::PduL() const', ({ address }, { layouts }) => address + layouts.offsetOf('TSms', 'iBuf'));
method('TSms::SetPduL(TBuf8<177> const&)', (sms, { text }) => void (sms.pdu = text));

method('RSmsMessaging::RSmsMessaging()', (handle) => handle.construct());
method('RSmsMessaging::Open(RPhone&)', (handle, phone) => handle.openOn(phone));
method('RSmsMessaging::Close()', (handle) => handle.close());

method('RSmsMessaging::SendMessage(TRequestStatus&, unsigned int&, TSms&)', ({ messaging }, status, reference, sms) =>
  messaging.send('SendMessage', status, sms.decoded(), (given) => (reference.value = given)),
);

function getCentre({ guest }: MessagingHandle, into: Ref<string>): number {
  const [first] = simOf(guest.kernel).centres;
  return first ? tell(into, first.centre) : KErrNotFound;
}

function setCentre({ guest }: MessagingHandle, number: string): number {
  simOf(guest.kernel).centres[0] = simCentre(number);
  return KErrNone;
}

method('RSmsMessaging::GetDefaultSCAddress(TGsmTelNumber&) const', getCentre);
method('RSmsMessaging::GetDefaultSCAddress(TRequestStatus&, TGsmTelNumber&) const', (handle, status, into) =>
  status.begin().complete(getCentre(handle, into)),
);
method('RSmsMessaging::SetDefaultSCAddress(TGsmTelNumber const&) const', setCentre);
method('RSmsMessaging::SetDefaultSCAddress(TRequestStatus&, TGsmTelNumber const&)', (handle, status, number) =>
  status.begin().complete(setCentre(handle, number)),
);
for (const request of ['SendMessage', 'GetDefaultSCAddress', 'SetDefaultSCAddress'] as const) {
  method(`RSmsMessaging::${request}Cancel() const`, ({ messaging }) => messaging.cancel(request));
}
