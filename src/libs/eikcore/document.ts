// CEikDocument and CEikProcess: an application's data, and the file that it is kept in.
import {
  bool32,
  declareExports,
  GuestObject,
  int32,
  leaveIfNull,
  pointerTo,
  type Task,
  trap,
} from '../../abi/index.js';
import { KErrAccessDenied, KErrInUse } from '../../kernel/errors.js';
import { leaveIfError, Panic, Unimplemented } from '../../kernel/failures.js';
import type { Disposition } from '../../services/files/file-system.js';
import { EFileRead, EFileShareReadersOnly, EFileWrite } from '../../services/files/open-file.js';
import { folderOf } from '../../services/files/paths.js';
import { GroupName } from '../apgrfx/window-group-name.js';
import { ApaDocument } from '../apparc/application.js';
import { KUidAppDllDoc, openFileL, readIdentifierL, readRootLC, writeRootForL } from '../apparc/document-store.js';
import { doNothing } from '../cone/defaults.js';
import { coeEnvOf } from '../cone/env.js';
import { required } from '../cone/panics.js';
import { File } from '../efsrv/file.js';
import { Fs } from '../efsrv/session.js';
import { Dictionary } from '../estor/dictionaries.js';
import { FileStore, KDirectFileStoreLayoutUid } from '../estor/file-stores.js';
import { EikAppUi } from './app-ui.js';
import { EikApplication } from './application.js';
import { type EikonEnv, EikProcess } from './eikon-env.js';

const EEikPanicProcessNoStore = 2;

export class EikDocument extends ApaDocument.extend('CEikDocument', {
  appUi: ['iAppUi', pointerTo(() => GuestObject)],
  editStore: ['iEditStore', pointerTo(() => GuestObject)],
  hasChanged: ['iChanged', bool32],
  fileMode: ['iAppFileMode', int32],
}) {
  construct(application: EikApplication): void {
    Object.assign(this, { application, process: application.process });
  }

  get owner(): EikApplication {
    return required(this.application, 'the document has no application').as(EikApplication);
  }

  get eikProcess(): EikProcess {
    return required(this.process, 'the document has no process').as(EikProcess);
  }

  /** The environment owns the UI from the start, so that it is deleted however its construction ends. */
  *prepareToEditL(): Task<EikAppUi> {
    const env = coeEnvOf(this.guest);
    if (env.appUi) throw new Unimplemented('an embedded application');
    const appUi = leaveIfNull(this.guest.view(EikAppUi, yield* this.callVirtual('CreateAppUiL')));
    this.appUi = env.appUi = Object.assign(appUi, { document: this });
    yield* appUi.callVirtual('ConstructL');
    return appUi;
  }

  /** A new file that holds the document. */
  *writeLC(fs: Fs, name: string, disposition: Disposition): Task<FileStore> {
    const { guest, owner } = this;
    const file = openFileL(fs, name, EFileWrite, disposition);
    guest.cleanup.pushAction(file.address, () => file.close());
    const store = guest.cleanup.push(guest.cleanup.popped(FileStore.newL(KDirectFileStoreLayoutUid, file)));
    store.setTypeL([KDirectFileStoreLayoutUid, KUidAppDllDoc, yield* owner.uid()]);
    const dictionary = guest.cleanup.push(Dictionary.createL(guest));
    yield* this.callVirtual('StoreL', store, dictionary);
    yield* writeRootForL(store, dictionary, owner);
    yield* store.callVirtual('DoCommitL');
    yield* guest.cleanup.popAndDestroy();
    return store;
  }

  *restoreL(openFile: () => File): Task<FileStore> {
    const { guest } = this;
    const { store, dictionary } = yield* readRootLC(guest, openFile);
    yield* this.callVirtual('RestoreL', store, dictionary);
    guest.cleanup.pop();
    yield* guest.cleanup.popAndDestroy();
    return store;
  }
}

/** The thread takes the caption as its name too. */
export function* updateTaskNameL(env: EikonEnv): Task {
  const document = env.process?.mainDocument?.as(EikDocument);
  if (!document) return;
  yield* document.callVirtual('UpdateTaskNameL', env.taskName);
  env.publishTaskName();
  env.guest.thread.name = env.taskName.value.caption.replace(/[^ -~]|[?:*]/g, '_');
}

function* setMainStore(process: EikProcess, store: FileStore | null): Task {
  const previous = process.mainStore;
  process.mainStore = store;
  if (previous?.address !== store?.address) yield* process.guest.delete(previous);
}

/** The old file is replaced only when the new one is complete. */
function* saveL(process: EikProcess, document: EikDocument | null, newName?: string): Task {
  const { guest, fs } = process;
  if (!process.mainStore || !document)
    throw new Panic('EIKON-PANIC', EEikPanicProcessNoStore, 'the document has no file to be saved in');
  const name = newName ?? process.documentName?.text ?? '';
  const draft = newName ?? `${name}~`;
  const written = yield* document.writeLC(fs, draft, newName ? 'create' : 'replace');
  if (newName) {
    process.setDocumentNameL(newName);
    return yield* setMainStore(process, (document.editStore = guest.cleanup.popped(written)));
  }
  yield* guest.cleanup.popAndDestroy();
  yield* setMainStore(process, (document.editStore = null));
  fs.client.replace(draft, name);
  const { store } = yield* readRootLC(guest, () => openFileL(fs, name, EFileWrite));
  process.mainStore = document.editStore = guest.cleanup.popped(store);
  yield* guest.cleanup.popAndDestroy();
}

const { method, declarations } = declareExports({
  CApaWindowGroupName: GroupName,
  CEikApplication: EikApplication,
  CEikDocument: EikDocument,
  CEikProcess: EikProcess,
  CFileStore: FileStore,
  RFile: File,
  RFs: Fs,
});

method('CEikDocument::CEikDocument(CEikApplication&)', (document, application) => document.construct(application));
method('CEikDocument::PrepareToEditL()', (document) => document.prepareToEditL());
method('CEikDocument::PrepareToEditL(MApaEmbeddedDocObserver*, int)', (document) => document.prepareToEditL());
method('CEikDocument::IsEmpty() const', () => true);
method('CEikDocument::HasChanged() const', (document) => document.hasChanged);
method('CEikDocument::SetChanged(int)', (document, on) => void (document.hasChanged = on !== 0));
method('CEikDocument::AppCaption() const', ({ owner }) => owner.caption);
method('CEikDocument::AppFileMode() const', (document) => document.fileMode);
method('CEikDocument::SetAppFileMode(unsigned int)', (document, mode) => void (document.fileMode = mode));
method('CEikDocument::CreateFileStoreLC(RFs&, TDesC16 const&)', (document, fs, { text }) =>
  document.writeLC(fs, text, 'replace'),
);

method('CEikDocument::EditL(MApaEmbeddedDocObserver*, int)', function* (document) {
  yield* (yield* document.prepareToEditL()).callVirtual('HandleModelChangeL');
});

method('CEikDocument::SetEditStoreL(CStreamStore*)', (document, store) => {
  document.editStore = store;
  return document.appUi?.as(EikAppUi).callVirtual('HandleModelChangeL');
});

method('CEikDocument::SaveL()', function* (document) {
  yield* saveL(document.eikProcess, document);
  document.hasChanged = false;
});

method('CEikDocument::SaveL(MSaveObserver::TSaveType)', (document) =>
  document.eikProcess.mainStore ? document.callVirtual('SaveL()') : undefined,
);

method('CEikDocument::UpdateTaskNameL(CApaWindowGroupName*)', function* ({ owner, eikProcess }, name) {
  name?.changeL({
    uid: yield* owner.uid(),
    caption: owner.caption.text,
    document: eikProcess.documentName?.text ?? '',
  });
});

method('CEikDocument::OpenFileL(int, TDesC16 const&, RFs&)', function* (document, exists, { text: name }, fs, guest) {
  document.fileMode = EFileWrite;
  if (!exists) {
    yield* document.callVirtual('NewDocumentL');
    fs.client.ensureDirectory(name);
    return guest.cleanup.popped(new FileStore(guest, yield* document.callVirtual('CreateFileStoreLC', fs, name)));
  }
  const error = yield* trap(guest, () => openFileL(fs, name, EFileWrite).close());
  if (error === KErrAccessDenied || error === KErrInUse) document.fileMode = EFileRead | EFileShareReadersOnly;
  else leaveIfError(error);
  return yield* document.restoreL(() => openFileL(fs, name, document.fileMode));
});

method('CEikDocument::OpenFileL(CFileStore*&, RFile&)', function* (document, result, file) {
  result.value = (yield* document.restoreL(() => file)).address;
});

method('CEikProcess::~CEikProcess()', function* (process) {
  yield* process.destroyDocuments(() => true);
  yield* setMainStore(process, null);
});

method('CEikProcess::MainStore() const', (process) => process.mainStore);
method('CEikProcess::SetMainStore(CFileStore*)', (process, store) => void (process.mainStore = store));
method('CEikProcess::MainDocFolder() const -> TBuf<256>', ({ documentName }) => folderOf(documentName?.text ?? ''));
method('CEikProcess::SaveToDirectFileStoreL(CEikDocument*, TBuf<256> const*)', (process, document, name) =>
  saveL(process, document, name?.text),
);
method(
  'CEikProcess::SaveToDirectFileStoreL(CEikDocument*, TBuf<256> const*, int, TBuf<256>*)',
  (process, document, name) => saveL(process, document, name?.text),
);

method('CEikProcess::AppFromDocL(TDes16&, TDesC16 const&) const', function* ({ fs }, result, name, guest) {
  const { store, dictionary } = yield* readRootLC(guest, () => openFileL(fs, name.text, EFileRead));
  result.setText((yield* readIdentifierL(store, dictionary)).name);
  yield* guest.cleanup.popAndDestroy(2);
});

export const documentExports = [
  ...declarations,
  ...doNothing(
    'CEikDocument',
    'CEikDocument()',
    '~CEikDocument()',
    'NewDocumentL()',
    'PrintL(CStreamStore const&)',
    'Reserved_2()',
    'ValidatePasswordL() const',
    'StoreL(CStreamStore&, CStreamDictionary&) const',
    'RestoreL(CStreamStore const&, CStreamDictionary const&)',
    'ExternalizeL(RWriteStream&) const',
  ),
];
