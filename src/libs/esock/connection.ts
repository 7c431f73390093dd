// RConnection, which never starts, and the preferences that it is started with.
import { declareExports, Des8, type Descriptor, Handle, int32, valueStruct } from '../../abi/index.js';
import {
  KErrArgument,
  KErrCancel,
  KErrCouldNotConnect,
  KErrNone,
  KErrNotFound,
  KErrNotReady,
} from '../../kernel/errors.js';
import type { Request } from '../../kernel/request.js';
import { Part, VirtualSubSession } from './sub-session.js';

const KMaxConnPrefSize = 0x40;
const EConnPrefSnap = 3;
/** The kind of preference, and a spare half. */
const PREFERENCE_HEADER = 4;
const KConnectionUninitialised = 0;

const TNifProgress = valueStruct({ stage: int32, error: int32 });

class NoConnection extends Part {
  readonly kind = 'network connection';
  lastError = KErrNone;
  watcher?: { readonly request: Request; readonly into: Descriptor };

  start(): number {
    const { watcher } = this;
    this.lastError = KErrCouldNotConnect;
    if (watcher?.request.isPending) {
      const { guest, pointer } = watcher.into;
      guest.write(TNifProgress, pointer, { stage: KConnectionUninitialised, error: this.lastError });
      watcher.request.complete(KErrNone);
    }
    return this.lastError;
  }

  override shutDown(): void {
    this.watcher?.request.complete(KErrCancel);
  }
}

class Connection extends VirtualSubSession {
  get state(): NoConnection {
    return this.subSession.part(NoConnection);
  }
}

/** A `TConnPref`: a buffer that holds its kind, and then words whose meaning depends on that. */
export class Preference extends Des8 {
  construct(kind: number): void {
    this.constructBuffer(KMaxConnPrefSize);
    this.setBytes(new Uint8Array(KMaxConnPrefSize));
    this.setWord(-1, kind);
  }

  word(index: number): number {
    return this.guest.memory.readU32(this.pointer + PREFERENCE_HEADER + index * int32.size);
  }

  setWord(index: number, value: number): void {
    this.guest.memory.write32(this.pointer + PREFERENCE_HEADER + index * int32.size, value);
  }
}

const { method, declarations } = declareExports({
  RSocketServ: Handle,
  RConnection: Connection,
  TConnPref: Preference,
  TConnSnapPref: Preference,
  TNifProgress,
  'TPckgBuf<TNifProgress>': Des8,
});
export const connectionExports = declarations;

method('TConnPref::TConnPref()', (preference) => preference.construct(0));
method('TConnPref::TConnPref(int)', (preference, kind) => preference.construct(kind));
method('TConnPref::ExtensionId() const', (preference) => preference.word(-1));
method('TConnPref::SetExtensionId(int)', (preference, kind) => preference.setWord(-1, kind));
method('TConnPref::GetUserLen()', ({ length }) => length - PREFERENCE_HEADER);
method('TConnPref::SetUserLen(int)', (preference, length) => preference.setLength(length + PREFERENCE_HEADER));
method('TConnSnapPref::TConnSnapPref()', (preference) => preference.construct(EConnPrefSnap));
method('TConnSnapPref::TConnSnapPref(unsigned long)', (preference, snap) => {
  preference.construct(EConnPrefSnap);
  preference.setWord(0, snap);
});
method('TConnSnapPref::SetSnap(unsigned long)', (preference, snap) => preference.setWord(0, snap));
method('TConnSnapPref::Snap() const', (preference) => preference.word(0));

method('RConnection::RConnection()', ({ subSession }) => subSession.construct());
method('RConnection::~RConnection()', () => {});
method('RConnection::Close()', ({ subSession }) => subSession.close());
method('RConnection::Open(RSocketServ&, unsigned int)', ({ subSession }, server) =>
  subSession.open(server, new NoConnection()),
);
method('RConnection::Start()', ({ state }) => state.start());
method('RConnection::Start(TConnPref&)', ({ state }) => state.start());
method('RConnection::Start(TRequestStatus&)', ({ state }, status) => status.begin().complete(state.start()));
method('RConnection::Start(TConnPref&, TRequestStatus&)', ({ state }, _preferences, status) =>
  status.begin().complete(state.start()),
);

method(
  'RConnection::ProgressNotification(TPckgBuf<TNifProgress>&, TRequestStatus&, unsigned int)',
  ({ state }, into, status) => void (state.watcher = { request: status.begin(), into }),
);
method('RConnection::CancelProgressNotification()', ({ state }) => state.shutDown());
method('RConnection::LastProgressError(TNifProgress&)', ({ state }, into) => {
  into.value = { stage: KConnectionUninitialised, error: state.lastError };
  return KErrNone;
});

method('RConnection::EnumerateConnections(unsigned int&)', (_connection, count) => {
  count.value = 0;
  return KErrNone;
});
method('RConnection::GetConnectionInfo(unsigned int, TDes8&)', () => KErrArgument);
method('RConnection::Attach(TDesC8 const&, RConnection::TConnAttachType)', () => KErrNotFound);

for (const member of [
  'Stop()',
  'Stop(RConnection::TConnStopType)',
  'Progress(TNifProgress&)',
  'EnumerateSubConnections(unsigned int&)',
  'GetIntSetting(TDesC16 const&, unsigned long&)',
  'GetBoolSetting(TDesC16 const&, int&)',
  'GetDesSetting(TDesC16 const&, TDes8&)',
  'GetDesSetting(TDesC16 const&, TDes16&)',
  'GetLongDesSetting(TDesC16 const&, TDes16&)',
] as const) {
  method(`RConnection::${member}`, () => KErrNotReady);
}
