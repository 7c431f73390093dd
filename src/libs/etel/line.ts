// RLine.
import { declareExports, type Guest, Handle, int32, valueStruct } from '../../abi/index.js';
import { KErrNone, KErrNotFound } from '../../kernel/errors.js';
import type { Call } from '../../services/telephony/calls.js';
import { callCapsOf } from './call-state.js';
import { Client, ClientHandle, tell } from './client.js';
import { belowPhone, callNamesOf, hookOf, LINE_CAPS, type NamedCall, statusOf, VOICE_LINE } from './names.js';
import { lineCapsOf, TName } from './phone.js';

class Line extends Client {
  readonly kind = 'telephone line';
  /** The incoming call that the client was last told of. */
  announced?: NamedCall;

  constructor(
    guest: Guest,
    readonly lineName: string,
  ) {
    super(guest, callNamesOf(guest.kernel).listeners);
  }

  get foremost(): Call | undefined {
    return this.lineName === VOICE_LINE ? this.calls.foremost : undefined;
  }

  get named(): NamedCall[] {
    return callNamesOf(this.guest.kernel).onLine(this.lineName);
  }

  get ringing(): NamedCall | undefined {
    return this.named.find(({ call }) => call?.state === 'ringing');
  }
}

export class LineHandle extends ClientHandle {
  get line(): Line {
    return this.part(Line);
  }

  openNamed(parent: Handle | ClientHandle, name: string): number {
    return LINE_CAPS.has(name) ? this.openUnder(parent, new Line(this.guest, name)) : KErrNotFound;
  }
}

const { method, declarations } = declareExports({
  RTelServer: Handle,
  RPhone: ClientHandle,
  RLine: LineHandle,
  'RLine::TLineInfo': valueStruct({ hook: int32, status: int32, lastAdded: TName, toAnswer: TName }),
  'RLine::TCallInfo': valueStruct({ name: TName, status: int32, caps: int32 }),
  'RLine::TCaps': int32,
  'RCall::TStatus': int32,
  'RCall::THookStatus': int32,
});
export const lineExports = declarations;

method('RLine::RLine()', (handle) => handle.construct());
method('RLine::Close()', (handle) => handle.close());
method('RLine::Open(RPhone&, TDesC16 const&)', (handle, phone, { text }) => handle.openNamed(phone, text));
method('RLine::Open(RTelServer&, TDesC16 const&)', (handle, server, { text }) =>
  handle.openNamed(server, belowPhone(text).join('::')),
);

method('RLine::GetCaps(RLine::TCaps&) const', ({ line }, caps) => tell(caps, lineCapsOf(line.lineName)));
method('RLine::GetStatus(RCall::TStatus&) const', ({ line }, status) => tell(status, statusOf(line.foremost)));
method('RLine::GetHookStatus(RCall::THookStatus&) const', ({ line }, hook) => tell(hook, hookOf(line.foremost)));
method('RLine::TLineInfo::TLineInfo()', (info) => {
  info.value = { hook: hookOf(undefined), status: 0, lastAdded: '', toAnswer: '' };
});
method('RLine::GetInfo(RLine::TLineInfo&) const', ({ line: { foremost, named, ringing } }, info) => {
  const [lastAdded, toAnswer] = [named.at(-1)?.name ?? '', ringing?.name ?? ''];
  return tell(info, { hook: hookOf(foremost), status: statusOf(foremost), lastAdded, toAnswer });
});
method('RLine::EnumerateCall(int&) const', ({ line }, count) => tell(count, line.named.length));
method('RLine::GetCallInfo(int, RLine::TCallInfo&) const', ({ line }, index, info) => {
  const named = line.named[index];
  return named ? tell(info, { name: named.name, status: statusOf(named.call), caps: callCapsOf(named) }) : KErrNotFound;
});

method('RLine::NotifyStatusChange(TRequestStatus&, RCall::TStatus&)', ({ line }, status, into) =>
  line.watch('StatusChange', status, () => statusOf(line.foremost), into),
);
method('RLine::NotifyHookChange(TRequestStatus&, RCall::THookStatus&)', ({ line }, status, into) =>
  line.watch('HookChange', status, () => hookOf(line.foremost), into),
);
method('RLine::NotifyCapsChange(TRequestStatus&, RLine::TCaps&)', ({ line }, status) =>
  line.wait('CapsChange', status, () => undefined),
);
method('RLine::NotifyIncomingCall(TRequestStatus&, TBuf<128>&)', ({ line }, status, name) =>
  line.wait('IncomingCall', status, () => {
    if (!line.ringing || line.ringing === line.announced) return undefined;
    name.setText((line.announced = line.ringing).name);
    return KErrNone;
  }),
);
method('RLine::NotifyCallAdded(TRequestStatus&, TBuf<128>&)', ({ line }, status, name) => {
  const earlier = line.named;
  line.wait('CallAdded', status, () => {
    const added = line.named.find((each) => !earlier.includes(each));
    if (added) name.setText(added.name);
    return added && KErrNone;
  });
});
for (const event of ['StatusChange', 'HookChange', 'CapsChange', 'IncomingCall', 'CallAdded'] as const) {
  method(`RLine::Notify${event}Cancel() const`, ({ line }) => line.cancel(event));
}
