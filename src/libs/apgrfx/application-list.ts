// RApaLsSession: the installed applications, which of them opens a file, and starting them.
import { declareExports, type Guest, GuestObject, Handle, int32, type Ref, trap } from '../../abi/index.js';
import { KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { KernelObject } from '../../kernel/handles.js';
import type { Process } from '../../kernel/process.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { matchesName } from '../../services/files/paths.js';
import type { Application } from '../../services/installer/application-registry.js';
import { applicationsOf } from '../../services/installer/instance.js';
import { settingsOf } from '../../services/settings.js';
import { DataType, NOT_RECOGNIZED, RecognitionResult } from '../apmime/data-type.js';
import { AppInfo, copyCapability, EmbeddabilityFilter } from '../apparc/app-info.js';
import { CommandLine } from '../apparc/command-line.js';
import { Command, startApplicationL, startExecutableL } from '../apparc/launch.js';
import { TextArray } from '../bafl/descriptor-arrays.js';
import { reservedSlots } from '../cone/defaults.js';
import { errorOf } from '../efsrv/failures.js';
import { File } from '../efsrv/file.js';
import { FixedArray } from '../euser/collections/array-views.js';
import { KNOWN_TYPES, RECOGNITION_BYTES, recognize } from './recognition.js';

const ENoMoreAppsInList = 1;
const ENotEmbeddable = 0;

class ListConnection extends KernelObject {
  readonly kind = 'application list session';
  /** What `GetNextApp` has yet to give. */
  remaining: Application[] = [];
}

class ListSession extends GuestObject.extend('RApaLsSession') {
  get handle(): Handle {
    return this.asBase(Handle);
  }

  get connection(): ListConnection {
    return this.handle.object(ListConnection);
  }

  get applications(): Application[] {
    return applicationsOf(this.guest.kernel).list();
  }

  select(isWanted: (application: Application) => boolean = () => true): number {
    this.connection.remaining = this.applications.filter(isWanted);
    return KErrNone;
  }

  /** Returns `KErrNotFound` if there is no such application. */
  withApplication(uid: number, use: (application: Application) => void): number {
    const application = applicationsOf(this.guest.kernel).byUid(uid);
    if (application) use(application);
    return application ? KErrNone : KErrNotFound;
  }
}

export function typeOfFile({ kernel }: Guest, name: string): string {
  const files = fileSystemOf(kernel);
  const isFile = errorOf(() => (files.find(name)?.isFolder === false ? KErrNone : KErrNotFound)) === KErrNone;
  return recognize(name, isFile ? files.readFile(name) : new Uint8Array())?.type ?? '';
}

function isEmbeddable({ registration }: Application): boolean {
  return registration.embeddability !== ENotEmbeddable;
}

function answer<T>(result: Ref<T>, value: T): number {
  result.value = value;
  return KErrNone;
}

/** The application that a native type names, or that registered the type with the highest priority, or 0. */
export function handlerOf(guest: Guest, name: string): number {
  const type = guest.temporaryObject(DataType);
  type.set(name);
  const claims = applicationsOf(guest.kernel)
    .list()
    .flatMap(({ uid, registration }) =>
      registration.dataTypes
        .filter(({ mimeType }) => matchesName(name, mimeType))
        .map(({ priority }) => ({ uid, priority })),
    );
  return type.uid || (claims.sort((a, b) => b.priority - a.priority)[0]?.uid ?? 0);
}

function started(start: () => Process, threadId?: Ref<bigint>): number {
  return errorOf(() => {
    const { mainThread } = start();
    if (threadId) threadId.value = BigInt(mainThread?.id ?? 0);
    return KErrNone;
  });
}

function startDocument(
  guest: Guest,
  uid: number,
  document: string,
  threadId: Ref<bigint>,
  command: number = Command.Open,
): number {
  return started(() => startApplicationL(guest, uid, { command, document }), threadId);
}

function startApp(line: CommandLine, threadId?: Ref<bigint>): number {
  return started(() => startExecutableL(line.guest, line.get('ExecutableName'), line.launch), threadId);
}

function report(result: RecognitionResult, name: string, data: Uint8Array): number {
  const { type = '', confidence = NOT_RECOGNIZED } = recognize(name, data) ?? {};
  result.type.set(type);
  result.confidence = confidence;
  return KErrNone;
}

const { method, inert, declarations } = declareExports({
  CApaCommandLine: CommandLine,
  'CArrayFixFlat<TDataType>': FixedArray,
  CDesC16Array: TextArray,
  RApaLsSession: ListSession,
  RFile: File,
  TApaAppInfo: AppInfo,
  TApaEmbeddabilityFilter: EmbeddabilityFilter,
  TDataRecognitionResult: RecognitionResult,
  TDataType: DataType,
  TLanguage: int32,
});

method('RApaLsSession::RApaLsSession()', ({ handle }) => void (handle.handle = 0));
method('RApaLsSession::Close()', ({ handle }) => handle.close());

method('RApaLsSession::Connect()', ({ handle }) => {
  handle.open(new ListConnection());
  return KErrNone;
});

for (const screenMode of ['', 'int'] as const) {
  method(`RApaLsSession::GetAllApps(${screenMode}) const`, (session: ListSession) => session.select());
  method(`RApaLsSession::GetEmbeddableApps(${screenMode}) const`, (session: ListSession) =>
    session.select(isEmbeddable),
  );
}

method('RApaLsSession::GetFilteredApps(TApaEmbeddabilityFilter const&) const', (session, filter) =>
  session.select(({ registration }) => filter.matches(registration.embeddability)),
);
method('RApaLsSession::GetFilteredApps(unsigned int, unsigned int) const', (session, mask, value) =>
  session.select(({ registration }) => (registration.attributes & mask) === (value & mask)),
);

function getNextApp({ connection }: ListSession, info: AppInfo): number {
  const next = connection.remaining.shift();
  if (next) info.set(next);
  return next ? KErrNone : ENoMoreAppsInList;
}

method('RApaLsSession::GetNextApp(TApaAppInfo&) const', getNextApp);
method('RApaLsSession::GetNextApp(TApaAppInfo&, int) const', getNextApp);
method('RApaLsSession::AppCount(int&) const', ({ applications }, count) => answer(count, applications.length));
method('RApaLsSession::EmbeddableAppCount(int&) const', ({ applications }, count) =>
  answer(count, applications.filter(isEmbeddable).length),
);
method('RApaLsSession::GetAppInfo(TApaAppInfo&, TUid) const', (session, info, uid) =>
  session.withApplication(uid, (found) => info.set(found)),
);
method('RApaLsSession::GetAppCapability(TDes8&, TUid) const', (session, target, uid) =>
  session.withApplication(uid, ({ registration }) => copyCapability(target, registration)),
);
method('RApaLsSession::GetDefaultScreenNumber(int&, TUid) const', (session, screen, uid) =>
  session.withApplication(uid, ({ registration }) => void answer(screen, registration.screenNumber)),
);
method('RApaLsSession::NumberOfOwnDefinedIcons(TUid, int&) const', (session, uid, count) =>
  session.withApplication(uid, ({ localised }) => void answer(count, localised?.iconCount ?? 0)),
);
method('RApaLsSession::GetAppOwnedFiles(CDesC16Array&, TUid) const', function* (_session, names, uid, guest) {
  const application = applicationsOf(guest.kernel).byUid(uid);
  if (!application) return KErrNotFound;
  return yield* trap(guest, function* () {
    names.clear();
    for (const name of application.registration.ownedFiles) yield* names.appendL(name);
  });
});
method('RApaLsSession::ApplicationLanguage(TUid, TLanguage&) const', (session, uid, language, { kernel }) =>
  session.withApplication(uid, () => void answer(language, settingsOf(kernel).language)),
);

method('RApaLsSession::GetPreferredBufSize(int&) const', (_session, size) => answer(size, RECOGNITION_BYTES));
method('RApaLsSession::GetMaxDataBufSize(int&) const', (_session, size) => answer(size, RECOGNITION_BYTES));
method(
  'RApaLsSession::RecognizeData(TDesC16 const&, TDesC8 const&, TDataRecognitionResult&) const',
  (_session, name, data, result) => report(result, name.text, data.bytes),
);
method('RApaLsSession::RecognizeData(TDesC8 const&, TDataRecognitionResult&) const', (_session, data, result) =>
  report(result, '', data.bytes),
);
method('RApaLsSession::RecognizeData(RFile const&, TDataRecognitionResult&) const', (_session, file, result) =>
  errorOf(() => report(result, file.file.path, file.readL(RECOGNITION_BYTES, 0))),
);
method('RApaLsSession::AppForDataType(TDataType const&, TUid&) const', (session, { name }, uid) =>
  answer(uid, handlerOf(session.guest, name)),
);

method('RApaLsSession::AppForDocument(TDesC16 const&, TUid&, TDataType&) const', (session, { text }, uid, type) => {
  type.set(typeOfFile(session.guest, text));
  return answer(uid, handlerOf(session.guest, type.name));
});

method('RApaLsSession::GetSupportedDataTypesL(CArrayFixFlat<TDataType>&) const', function* (_session, types, guest) {
  types.reset();
  for (const name of KNOWN_TYPES) new DataType(guest, yield* types.expandL(types.count)).set(name);
  return KErrNone;
});

const LAUNCH = 'TThreadId&, RApaLsSession::TLaunchType';
method('RApaLsSession::StartApp(CApaCommandLine const&)', (_session, line) => startApp(line));
method('RApaLsSession::StartApp(CApaCommandLine const&, TThreadId&)', (_session, line, threadId) =>
  startApp(line, threadId),
);
method(
  `RApaLsSession::StartDocument(TDesC16 const&, TUid, ${LAUNCH})`,
  (_session, { text }, uid, threadId, _type, guest) => startDocument(guest, uid, text, threadId),
);
method(
  `RApaLsSession::CreateDocument(TDesC16 const&, TUid, ${LAUNCH})`,
  (_session, { text }, uid, threadId, _type, guest) => startDocument(guest, uid, text, threadId, Command.Create),
);
method(
  `RApaLsSession::StartDocument(TDesC16 const&, TDataType const&, ${LAUNCH})`,
  (session, { text }, { name }, threadId, _type, guest) =>
    startDocument(guest, handlerOf(session.guest, name), text, threadId),
);
method(`RApaLsSession::StartDocument(TDesC16 const&, ${LAUNCH})`, (session, { text }, threadId, _type, guest) =>
  startDocument(guest, handlerOf(session.guest, typeOfFile(session.guest, text)), text, threadId),
);
// They let the real library borrow the caller's file server session.
inert('RApaLsSession::SetFsSessionL(RFs&)');
inert('RApaLsSession::ClearFsSession()');

export const applicationListExports = [
  ...declarations,
  ...reservedSlots('RApaLsSession::RApaLsSession_Reserved', 1, 2),
];
