// CApaApplication, CApaDocument and CApaProcess: an application, its documents, and what holds them.
import {
  CBase,
  declareExports,
  Des16,
  type Guest,
  HostState,
  int32,
  leaveIfNull,
  newHeapDescriptorL,
  pointerTo,
  type Task,
  textBuffer,
  uint32,
  valueStruct,
} from '../../abi/index.js';
import type { ValueOf } from '../../abi/index.js';
import { KErrNone, KErrNotSupported } from '../../kernel/errors.js';
import { Leave, Unimplemented } from '../../kernel/failures.js';
import { extensionOf, withoutExtension } from '../../services/files/paths.js';
import { doNothing, plainInterface, reservedSlots } from '../cone/defaults.js';
import { errorOf } from '../efsrv/failures.js';
import { Fs } from '../efsrv/session.js';

const ETypeFunction = 0;

export const TFileName = textBuffer(256);
export const TApaApplicationFactory = valueStruct({ type: int32, data: uint32, application: uint32, spare: int32 });
export type ApplicationFactory = ValueOf<typeof TApaApplicationFactory>;

export class ApaApplication extends CBase.extend('CApaApplication') {
  *uid(): Task<number> {
    return (yield* this.callVirtual('AppDllUid')) >>> 0;
  }

  fullName(): Task<string> {
    return this.callVirtualFor(TFileName, 'AppFullName');
  }
}

export class ApaDocument extends CBase.extend('CApaDocument', {
  application: ['iApplication', pointerTo(() => ApaApplication)],
  process: ['iApaProcess', pointerTo(() => CBase)],
}) {}

/** Each application with its document, once it has one. */
const contents = new HostState<{ readonly application: ApaApplication; document?: ApaDocument }[]>('CApaProcess');

export class ApaProcess extends CBase.extend('CApaProcess', {
  mainDocument: ['iMainDoc', pointerTo(() => ApaDocument)],
  documentName: ['iMainDocFileName', pointerTo(() => Des16)],
  fs: ['iFsSession', Fs],
}) {
  construct(fs: Fs): this {
    this.fs.handle = fs.handle;
    contents.set(this, []);
    return this;
  }

  *addDocumentL({ type, data }: ApplicationFactory): Task<ApaDocument> {
    const { guest } = this;
    if (type !== ETypeFunction) throw new Unimplemented('an application that is an ECom plug-in');
    const entry: { application: ApaApplication; document?: ApaDocument } = {
      application: leaveIfNull(guest.view(ApaApplication, yield* guest.call(data))),
    };
    contents.of(this).push(entry);
    yield* entry.application.callVirtual('PreDocConstructL');
    const address = yield* entry.application.callVirtual('CreateDocumentL(CApaProcess*)', this);
    return (entry.document = leaveIfNull(guest.view(ApaDocument, address)));
  }

  setDocumentNameL(name: string): void {
    const copy = newHeapDescriptorL(this.guest, Des16, name);
    this.guest.heap.free(this.documentName?.address ?? 0);
    this.documentName = copy;
  }

  /** With their applications. */
  *destroyDocuments(isDoomed: (document: ApaDocument | undefined) => boolean): Task {
    const all = contents.of(this);
    for (const entry of all.filter(({ document }) => isDoomed(document))) {
      all.splice(all.indexOf(entry), 1);
      yield* this.guest.delete(entry.document);
      yield* this.guest.delete(entry.application);
      if (entry.document?.address === this.mainDocument?.address) this.mainDocument = null;
    }
  }
}

/** `Name`, `Name(01)`, `Name(02)`: the first that no file has. */
export function unusedFileName({ client }: Fs, name: string): string {
  const stem = withoutExtension(name).replace(/\(\d+\)$/, '');
  let candidate = name;
  for (let number = 1; client.exists(candidate); number++)
    candidate = `${stem}(${String(number).padStart(2, '0')})${extensionOf(name)}`;
  return candidate;
}

function notSupported(): never {
  throw new Leave(KErrNotSupported);
}

const { method, func, declarations } = declareExports({
  CApaApplication: ApaApplication,
  CApaDocument: ApaDocument,
  CApaProcess: ApaProcess,
  RFs: Fs,
  TApaApplicationFactory,
});

method('TApaApplicationFactory::TApaApplicationFactory(CApaApplication* (*)())', (factory, data) => {
  factory.value = { type: ETypeFunction, data, application: 0, spare: 0 };
});

method(
  'CApaApplication::AppFullName() const -> TBuf<256>',
  (_application, { process }: Guest) => process.identity.path,
);
method('CApaApplication::DllName() const -> TBuf<256>', (_application, { process }: Guest) => process.identity.path);
method('CApaApplication::NewAppServerL(CApaAppServer*&)', notSupported);

method('CApaApplication::OpenIniFileL(RFs&) const', function* (application, fs, guest) {
  return guest.cleanup.popped(new CBase(guest, yield* application.callVirtual('OpenIniFileLC', fs)));
});

func('CApaApplication::GenerateFileName(RFs&, TBuf<256>&)', (fs, name) =>
  errorOf(() => {
    fs.client.ensureDirectory(name.text);
    name.setText(unusedFileName(fs, name.text));
    return KErrNone;
  }),
);

method('CApaDocument::CApaDocument(CApaApplication&, CApaProcess&)', (document, application, process) => {
  Object.assign(document, { application, process });
});
method('CApaDocument::GlassPictureL()', notSupported);
// Neither drawing as glass nor printing.
method('CApaDocument::Capability() const -> TSize', () => ({ width: 0, height: 0 }));

func('CApaProcess::NewL(RFs const&)', (fs, guest) => guest.createL(ApaProcess).construct(fs));
method('CApaProcess::AddNewDocumentL(TApaApplicationFactory)', (process, factory) => process.addDocumentL(factory));
method('CApaProcess::SetMainDocument(CApaDocument*)', (process, document) => void (process.mainDocument = document));
method('CApaProcess::SetMainDocFileNameL(TDesC16 const&)', (process, { text }) => process.setDocumentNameL(text));
method('CApaProcess::SetMainDocFileName(TDesC16 const&)', (process, { text }) => process.setDocumentNameL(text));
method('CApaProcess::ResetL()', (process) => process.destroyDocuments(() => true));
method('CApaProcess::DestroyDocument(CApaDocument*)', (process, doomed) =>
  process.destroyDocuments((document) => document !== undefined && document.address === doomed?.address),
);

method('CApaProcess::MainDocFileName() const -> TPtrC16', ({ documentName }) => ({
  pointer: documentName?.pointer ?? 0,
  length: documentName?.length ?? 0,
}));

method('CApaProcess::~CApaProcess()', function* (process, guest) {
  yield* process.destroyDocuments(() => true);
  guest.heap.free(process.documentName?.address ?? 0);
});

export const applicationExports = [
  ...declarations,
  ...doNothing('CApaApplication', 'CApaApplication()', '~CApaApplication()'),
  ...reservedSlots('CApaApplication::CApaApplication_Reserved', 1, 2),
  ...doNothing(
    'CApaDocument',
    'CApaDocument()',
    '~CApaDocument()',
    'ValidatePasswordL() const',
    'Reserved_2()',
    'ExternalizeL(RWriteStream&) const',
    'OpenFileL(CFileStore*&, RFile&)',
    'DetachFromStoreL(CPicture::TDetach)',
  ),
  ...reservedSlots('CApaProcess::CApaProcess_Reserved', 1, 2),
  ...['MApaEmbeddedDocObserver', 'MApaServerAppExitObserver', 'MApaAppStarter'].flatMap((name) => plainInterface(name)),
];
