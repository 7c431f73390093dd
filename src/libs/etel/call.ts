// RCall. Its parameters are those of a modem, and mean nothing to a voice call.
import { declareExports, type Descriptor, Handle, int32, valueStruct } from '../../abi/index.js';
import { KErrNotFound, KErrNotSupported } from '../../kernel/errors.js';
import { callCapsOf, CallClient, CallHandle, KErrEtelCallNotActive } from './call-state.js';
import { ClientHandle, tell, waitFor } from './client.js';
import { LineHandle } from './line.js';
import { belowPhone, callNamesOf, hookOf, LINE_CAPS, statusOf } from './names.js';
import { TName } from './phone.js';

const KErrEtelAlreadyCallOwner = -2002;
const KErrEtelNoClientInterestedInThisCall = -2005;
const Ownership = { nobody: 0, thisClient: 2 };

const TCallParams = valueStruct({
  speaker: int32,
  volume: int32,
  interval: int32,
  dialTone: int32,
  isDefault: int32,
  extension: int32,
});

type Parent = Handle | ClientHandle;

function openNew(handle: CallHandle, parent: Parent, line: string, name?: Descriptor): number {
  if (!LINE_CAPS.has(line)) return KErrNotFound;
  const named = callNamesOf(handle.guest.kernel).add(line);
  name?.setText(named.name);
  return handle.openUnder(parent, new CallClient(handle.guest, named));
}

function openExisting(handle: CallHandle, parent: Parent, [line, name]: readonly string[]): number {
  const named = callNamesOf(handle.guest.kernel)
    .onLine(line)
    .find((each) => each.name === name);
  if (!named) return KErrNotFound;
  named.references++;
  return handle.openUnder(parent, new CallClient(handle.guest, named));
}

const { method, declarations } = declareExports({
  RTelServer: Handle,
  RPhone: ClientHandle,
  RLine: LineHandle,
  RCall: CallHandle,
  'RCall::TCallInfo': valueStruct({ name: TName, line: TName, hook: int32, status: int32, seconds: int32 }),
  'RCall::TCallParams': TCallParams,
  'RCall::TCaps': int32,
  'RCall::TStatus': int32,
  'RCall::THookStatus': int32,
  'RCall::TOwnershipStatus': int32,
});
export const callExports = declarations;

const TEXT = 'TDesC16 const&';
const PARAMETERS = 'TDesC8 const&';
const STATUS = 'TRequestStatus&';

method('RCall::RCall()', (handle) => handle.construct());
method('RCall::Close()', (handle) => handle.close());

method('RCall::OpenNewCall(RLine&)', (handle, parent) => openNew(handle, parent, parent.line.lineName));
method('RCall::OpenNewCall(RLine&, TDes16&)', (handle, parent, name) =>
  openNew(handle, parent, parent.line.lineName, name),
);
method(`RCall::OpenNewCall(RPhone&, ${TEXT})`, (handle, phone, line) => openNew(handle, phone, line.text));
method(`RCall::OpenNewCall(RPhone&, ${TEXT}, TDes16&)`, (handle, phone, line, name) =>
  openNew(handle, phone, line.text, name),
);
method(`RCall::OpenNewCall(RTelServer&, ${TEXT})`, (handle, server, line) =>
  openNew(handle, server, belowPhone(line.text)[0]),
);
method(`RCall::OpenNewCall(RTelServer&, ${TEXT}, TDes16&)`, (handle, server, line, name) =>
  openNew(handle, server, belowPhone(line.text)[0], name),
);
method(`RCall::OpenExistingCall(RLine&, ${TEXT})`, (handle, parent, { text }) =>
  openExisting(handle, parent, [parent.line.lineName, text]),
);
method(`RCall::OpenExistingCall(RPhone&, ${TEXT})`, (handle, phone, { text }) =>
  openExisting(handle, phone, text.split('::')),
);
method(`RCall::OpenExistingCall(RTelServer&, ${TEXT})`, (handle, server, { text }) =>
  openExisting(handle, server, belowPhone(text)),
);

method(`RCall::Dial(${STATUS}, ${TEXT})`, ({ call }, status, { text }) => call.dial(status, text));
method(`RCall::Dial(${STATUS}, ${PARAMETERS}, ${TEXT})`, ({ call }, status, _parameters, { text }) =>
  call.dial(status, text),
);
const dial = ({ call, guest }: CallHandle, number: string): ReturnType<typeof waitFor> =>
  waitFor(guest, 'its call to be answered', (status) => call.dial(status, number));
method(`RCall::Dial(${TEXT}) const`, (handle, { text }) => dial(handle, text));
method(`RCall::Dial(${PARAMETERS}, ${TEXT}) const`, (handle, _parameters, { text }) => dial(handle, text));

const answer = ({ call, guest }: CallHandle): ReturnType<typeof waitFor> =>
  waitFor(guest, 'a call to come in', (status) => call.answer(status));
method('RCall::AnswerIncomingCall() const', answer);
method(`RCall::AnswerIncomingCall(${PARAMETERS}) const`, answer);
method(`RCall::AnswerIncomingCall(${STATUS})`, ({ call }, status) => call.answer(status));
method(`RCall::AnswerIncomingCall(${STATUS}, ${PARAMETERS})`, ({ call }, status) => call.answer(status));

method('RCall::HangUp() const', ({ call }) => call.hangUp());
method(`RCall::HangUp(${STATUS}) const`, ({ call }, status) => status.begin().complete(call.hangUp()));

method('RCall::GetStatus(RCall::TStatus&) const', ({ call }, status) => tell(status, statusOf(call.live)));
method('RCall::GetCaps(RCall::TCaps&) const', ({ call }, caps) => tell(caps, callCapsOf(call.named)));
method('RCall::GetCallDuration(TTimeIntervalSeconds&) const', ({ call }, seconds) => tell(seconds, call.seconds));
method('RCall::ReferenceCount() const', ({ call }) => call.named.references);
method('RCall::GetOwnershipStatus(RCall::TOwnershipStatus&) const', ({ call }, ownership) =>
  tell(ownership, call.live && call.live.state !== 'ringing' ? Ownership.thisClient : Ownership.nobody),
);
method('RCall::TCallInfo::TCallInfo()', (info) => {
  info.value = { name: '', line: '', hook: hookOf(undefined), status: 0, seconds: 0 };
});
method('RCall::GetInfo(RCall::TCallInfo&) const', ({ call: { named, live, seconds } }, info) =>
  tell(info, { name: named.name, line: named.line, hook: hookOf(live), status: statusOf(live), seconds }),
);

method(`RCall::NotifyStatusChange(${STATUS}, RCall::TStatus&)`, ({ call }, status, into) =>
  call.watch('NotifyStatusChange', status, () => statusOf(call.live), into),
);
method(`RCall::NotifyHookChange(${STATUS}, RCall::THookStatus&)`, ({ call }, status, into) =>
  call.watch('NotifyHookChange', status, () => hookOf(call.live), into),
);
method(`RCall::NotifyCapsChange(${STATUS}, RCall::TCaps&)`, ({ call }, status, into) =>
  call.watch('NotifyCapsChange', status, () => callCapsOf(call.named), into),
);
method(`RCall::NotifyCallDurationChange(${STATUS}, TTimeIntervalSeconds&)`, ({ call }, status, into) =>
  call.watchDuration(status, into),
);

// Whoever has a call open may control it, so there is nobody to take it from or give it to.
method(`RCall::AcquireOwnership(${STATUS}) const`, ({ call }, status) =>
  status.begin().complete(call.live ? KErrEtelAlreadyCallOwner : KErrEtelCallNotActive),
);
method('RCall::TransferOwnership() const', ({ call }) =>
  call.live ? KErrEtelNoClientInterestedInThisCall : KErrEtelCallNotActive,
);

// These are for data and fax, and every call here is a voice call.
for (const member of [
  'Connect() const',
  `Connect(${PARAMETERS}) const`,
  'LoanDataPort(RCall::TCommPort&) const',
  'RecoverDataPort() const',
  'GetBearerServiceInfo(RCall::TBearerService&) const',
  'GetFaxSettings(RCall::TFaxSessionSettings&) const',
  'SetFaxSettings(RCall::TFaxSessionSettings const&) const',
]) {
  method(`RCall::${member as 'Connect() const'}`, () => KErrNotSupported);
}
for (const member of [
  `Connect(${STATUS})`,
  `Connect(${STATUS}, ${PARAMETERS})`,
  `LoanDataPort(${STATUS}, RCall::TCommPort&)`,
]) {
  method(`RCall::${member as 'Connect(TRequestStatus&)'}`, (_handle, status) =>
    status.begin().complete(KErrNotSupported),
  );
}

for (const request of [
  'AcquireOwnership',
  'Connect',
  'LoanDataPort',
  'Dial',
  'AnswerIncomingCall',
  'HangUp',
  'NotifyStatusChange',
  'NotifyHookChange',
  'NotifyCapsChange',
  'NotifyCallDurationChange',
] as const) {
  method(`RCall::${request}Cancel() const`, ({ call }) => call.cancel(request));
}

const SPEAKER = 'RCall::TMonitorSpeaker';

method('RCall::TCallParams::TCallParams()', (parameters) => {
  parameters.value = { speaker: 0, volume: 0, interval: 0, dialTone: 0, isDefault: 1, extension: 0 };
});
method(
  `RCall::TCallParams::TCallParams(${SPEAKER}Control, ${SPEAKER}Volume, unsigned int, RCall::TWaitForDialTone)`,
  (parameters, speaker, volume, interval, dialTone) => {
    parameters.value = { speaker, volume, interval, dialTone, isDefault: 0, extension: 0 };
  },
);
method('RCall::TCallParams::IsDefault()', ({ value }) => value.isDefault);
method('RCall::TCallParams::ExtensionId()', ({ value }) => value.extension);
