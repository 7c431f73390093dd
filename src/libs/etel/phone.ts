// RTelServer and RPhone. The phone's own program keeps the one module loaded, so the phone is always there.
import { declareExports, Handle, int32, textBuffer, TVersion, valueStruct } from '../../abi/index.js';
import { foldCase } from '../../formats/unicode.js';
import { KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { Session } from '../esock/sub-session.js';
import { Client, ClientHandle, tell } from './client.js';
import { LINE_CAPS, PHONE_NAME, statusOf, VOICE_LINE } from './names.js';

const MODULE = 'PHONETSY';
const ENetworkTypeMobileDigital = 3;
const EDetectedPresent = 0;
const Mode = { idle: 1, establishingLink: 2, online: 3 };
const DATA_FAX_AND_VOICE = 0x92;
const KCapsEventIncomingCall = 0x1_0000;
const EErrorExtended = 1;

export const TName = textBuffer(128);

export class TelephonySession extends Session {
  /** Whether a failed call gives the network's own reason. */
  hasExtendedErrors = false;
}

class Phone extends Client {
  readonly kind = 'phone';
}

export function lineCapsOf(line: string): number {
  return LINE_CAPS.get(line)! | KCapsEventIncomingCall;
}

function moduleCode(name: string): number {
  return [MODULE, `${MODULE}.TSY`].map(foldCase).includes(foldCase(name)) ? KErrNone : KErrNotFound;
}

const { method, declarations } = declareExports({
  RTelServer: Handle,
  RTelSubSessionBase: ClientHandle,
  RPhone: ClientHandle,
  'RTelServer::TPhoneInfo': valueStruct({ network: int32, name: TName, lines: int32, extensions: int32 }),
  'RPhone::TLineInfo': valueStruct({ status: int32, caps: int32, name: TName }),
  'RPhone::TStatus': valueStruct({ detection: int32, mode: int32 }),
  'RPhone::TPhoneInfo': int32,
  'RPhone::TCaps': int32,
  'RPhone::TModemDetection': int32,
  TVersion,
});
export const phoneExports = declarations;

method('RTelServer::RTelServer()', (server) => void (server.handle = 0));
method('RTelServer::Connect(int)', (server) => {
  server.open(new TelephonySession());
  return KErrNone;
});
for (const verb of ['Load', 'Unload'] as const) {
  method(`RTelServer::${verb}PhoneModule(TDesC16 const&) const`, (server, { text }) => {
    server.object(TelephonySession);
    return moduleCode(text);
  });
}
method('RTelServer::SetExtendedErrorGranularity(RTelServer::TErrorGranularity) const', (server, granularity) => {
  server.object(TelephonySession).hasExtendedErrors = granularity === EErrorExtended;
  return KErrNone;
});
method('RTelServer::EnumeratePhones(int&) const', (_server, count) => tell(count, 1));
method('RTelServer::GetPhoneInfo(int, RTelServer::TPhoneInfo&) const', (_server, index, info) =>
  index === 0
    ? tell(info, { network: ENetworkTypeMobileDigital, name: PHONE_NAME, lines: LINE_CAPS.size, extensions: 0 })
    : KErrNotFound,
);
method('RTelServer::GetTsyName(int, TDes16&) const', (_server, index, name) => {
  if (index === 0) name.setText(MODULE);
  return index === 0 ? KErrNone : KErrNotFound;
});
method('RTelServer::GetTsyVersionNumber(TDesC16 const&, TVersion&) const', (_server, { text }, version) =>
  moduleCode(text) === KErrNone ? tell(version, { major: 1, minor: 0, build: 0 }) : KErrNotFound,
);

method('RTelSubSessionBase::CancelAsyncRequest(int) const', ({ client }, request) => client.cancel(request));

method('RPhone::RPhone()', (phone) => phone.construct());
method('RPhone::Close()', (phone) => phone.close());
method('RPhone::Open(RTelServer&, TDesC16 const&)', (phone, server, { text }, guest) =>
  text === PHONE_NAME ? phone.openUnder(server, new Phone(guest)) : KErrNotFound,
);

// It is ready from the start, so all that is left to do is to check the handle.
method('RPhone::Initialise()', ({ client }) => client && KErrNone);
method('RPhone::Initialise(TRequestStatus&)', ({ client }, status) => status.begin().complete(client && KErrNone));
method('RPhone::InitialiseCancel()', ({ client }) => void client);

method('RPhone::TPhoneInfo::TPhoneInfo()', (info) => void (info.value = EDetectedPresent));
method('RPhone::GetInfo(RPhone::TPhoneInfo&) const', (_phone, info) => tell(info, EDetectedPresent));
method('RPhone::GetCaps(RPhone::TCaps&) const', (_phone, caps) => tell(caps, DATA_FAX_AND_VOICE));
method('RPhone::GetStatus(RPhone::TStatus&) const', ({ client: { calls } }, status) => {
  const busyMode = calls.foremost?.connectedAt === undefined ? Mode.establishingLink : Mode.online;
  return tell(status, { detection: EDetectedPresent, mode: calls.foremost ? busyMode : Mode.idle });
});
method('RPhone::EnumerateLines(int&) const', (_phone, count) => tell(count, LINE_CAPS.size));
method('RPhone::GetLineInfo(int, RPhone::TLineInfo&) const', ({ client }, index, info) => {
  const name = [...LINE_CAPS.keys()][index];
  if (!name) return KErrNotFound;
  const status = statusOf(name === VOICE_LINE ? client.calls.foremost : undefined);
  return tell(info, { status, caps: lineCapsOf(name), name });
});

// Neither ever changes.
method('RPhone::NotifyCapsChange(TRequestStatus&, RPhone::TCaps&)', ({ client }, status) =>
  client.wait('CapsChange', status, () => undefined),
);
method('RPhone::NotifyModemDetected(TRequestStatus&, RPhone::TModemDetection&)', ({ client }, status) =>
  client.wait('ModemDetected', status, () => undefined),
);
for (const event of ['CapsChange', 'ModemDetected'] as const) {
  method(`RPhone::Notify${event}Cancel() const`, ({ client }) => client.cancel(event));
}
