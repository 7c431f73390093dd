// CDocumentHandler: opens a file in the application that handles its type, or saves it among the user's files.
import { CBase, declareExports, type Guest, HostState } from '../../abi/index.js';
import { KErrNone } from '../../kernel/errors.js';
import { Leave, Panic } from '../../kernel/failures.js';
import type { Process } from '../../kernel/process.js';
import { EFileRead, EFileShareReadersOnly, EFileWrite } from '../../services/files/open-file.js';
import { extensionOf, fileNameOf, withoutExtension } from '../../services/files/paths.js';
import { handlerOf } from '../apgrfx/application-list.js';
import { extensionsOf, recognize } from '../apgrfx/recognition.js';
import { DataType } from '../apmime/data-type.js';
import { Command, startApplicationL } from '../apparc/launch.js';
import { ServerExitObserver } from '../avkon/application/application.js';
import { ActivePriority, DeferredCalls } from '../cone/deferred-calls.js';
import type { FileClient } from '../efsrv/file-client.js';
import { File } from '../efsrv/file.js';
import { Fs } from '../efsrv/session.js';

const KMimeNotSupported = -12003;
const KNullContent = -12005;
const KNotInitialized = -12009;
const USER_FILES = 'C:\\Data\\';
const FOLDERS: Readonly<Record<string, string>> = { image: 'Images\\', audio: 'Sounds\\Digital\\', video: 'Videos\\' };

interface HandlerState {
  exits?: DeferredCalls;
  observer?: ServerExitObserver | null;
  /** What was last asked about, opened or saved. */
  last?: { readonly uid: number; readonly path: string };
}

const states = new HostState<HandlerState>('CDocumentHandler');

class DocumentHandler extends CBase.extend('CDocumentHandler', { fs: ['iFs', Fs] }) {
  get files(): FileClient {
    return this.fs.client;
  }

  get last(): NonNullable<HandlerState['last']> {
    const { last } = states.of(this);
    if (!last) throw new Panic('DocumentHandler', KNotInitialized, 'the handler has not been given a document');
    return last;
  }

  /** Returns the UID of the application for the type, or 0. */
  consider({ name }: DataType, path: string = ''): number {
    return (states.of(this).last = { uid: handlerOf(this.guest, name), path }).uid;
  }

  /** It starts as an application in its own right, since none can be embedded. */
  openL({ path, bytes }: Content, type: DataType): number {
    identify(type, path, bytes);
    const uid = this.consider(type, path);
    if (uid === 0) return KMimeNotSupported;
    const exits = (states.of(this).exits ??= new DeferredCalls(this.guest, ActivePriority.Standard));
    this.watch(startApplicationL(this.guest, uid, { command: Command.Open, document: path }), exits);
    return KErrNone;
  }

  /** Under a name that is not taken, in the folder for its type. */
  saveL({ path, bytes }: Content, type: DataType, name: string, root: string = ''): number {
    if (bytes.length === 0) throw new Leave(KNullContent);
    identify(type, path, bytes);
    const folder = (root || USER_FILES) + (FOLDERS[type.name.split('/')[0]] ?? 'Others\\');
    const wanted = folder + withExtensionFor(name || fileNameOf(path) || 'Unnamed', type.name);
    let target = wanted;
    for (let copy = 1; this.files.exists(target); copy++)
      target = `${withoutExtension(wanted)}(${copy})${extensionOf(wanted)}`;
    this.files.ensureDirectory(target);
    const file = this.files.open(target, EFileWrite, 'create');
    try {
      file.write(bytes);
    } finally {
      file.close();
    }
    this.consider(type, target);
    return KErrNone;
  }

  moveL(source: string, type: DataType, name: string, root?: string): number {
    this.saveL(this.contentAt(source), type, name, root);
    this.files.delete(source);
    return KErrNone;
  }

  contentAt(name: string): Content {
    return { path: this.files.resolveFile(name, 'read'), bytes: this.files.read(name) };
  }

  private watch(process: Process, exits: DeferredCalls): void {
    const state = states.of(this);
    process.exitListeners.add(({ reason }) => {
      if (state.exits) exits.post(() => state.observer?.callVirtual('HandleServerAppExit', reason));
    });
  }
}

interface Content {
  /** Empty for data that is in no file. */
  readonly path: string;
  readonly bytes: Uint8Array;
}

function contentOf({ file }: File): Content {
  return { path: file.path, bytes: file.contents() };
}

/** A type that is left empty is filled in for the caller. */
function identify(type: DataType, path: string, bytes: Uint8Array): void {
  if (type.name === '') type.set(recognize(path, bytes)?.type ?? '');
}

function withExtensionFor(name: string, type: string): string {
  const extensions = extensionsOf(type);
  const isRight = extensions.length === 0 || extensions.includes(extensionOf(name).toLowerCase());
  return isRight ? name : withoutExtension(name) + extensions[0];
}

function newL(guest: Guest): DocumentHandler {
  const handler = guest.createL(DocumentHandler);
  handler.fs.connect();
  states.set(handler, {});
  return handler;
}

const { method, func, declarations } = declareExports({
  CDocumentHandler: DocumentHandler,
  MAknServerAppExitObserver: ServerExitObserver,
  RFile: File,
  TDataType: DataType,
});
export const documentHandlerExports = declarations;

func('CDocumentHandler::NewL()', newL);
func('CDocumentHandler::NewL(CEikProcess*)', (_process, guest) => newL(guest));
func('CDocumentHandler::NewLC()', (guest) => guest.cleanup.push(newL(guest)));
func('CDocumentHandler::NewLC(CEikProcess*)', (_process, guest) => guest.cleanup.push(newL(guest)));

method('CDocumentHandler::~CDocumentHandler()', function* (handler) {
  const state = states.of(handler);
  if (state.exits) yield* state.exits.close();
  state.exits = undefined;
  handler.fs.close();
});

for (const verb of ['OpenFileL', 'OpenFileEmbeddedL'] as const) {
  method(`CDocumentHandler::${verb}(TDesC16 const&, TDataType&)`, (handler, { text }, type) =>
    handler.openL(handler.contentAt(text), type),
  );
  method(`CDocumentHandler::${verb}(RFile&, TDataType&)`, (handler, file, type) =>
    handler.openL(contentOf(file), type),
  );
}

// Anything can be saved.
for (const verb of ['CanHandleL', 'CanSaveL'] as const) {
  method(`CDocumentHandler::${verb}(TDataType const&)`, (handler, type) => {
    handler.consider(type);
    return true;
  });
}

method('CDocumentHandler::CanOpenL(TDataType const&)', (handler, type) => handler.consider(type) !== 0);
method('CDocumentHandler::CanHandleProgressivelyL(TDataType const&, TUid&)', () => false);
method(
  'CDocumentHandler::SetExitObserver(MAknServerAppExitObserver*)',
  (handler, observer) => void (states.of(handler).observer = observer),
);
method('CDocumentHandler::CheckFileNameExtension(TDes16&, TDataType const&)', (_handler, name, type) =>
  name.setText(withExtensionFor(name.text, type.name)),
);
method('CDocumentHandler::OpenTempFileL(TDesC16 const&, RFile&)', ({ fs }, { text }, file) =>
  file.openL(fs, text, EFileRead | EFileShareReadersOnly),
);
method('CDocumentHandler::SaveL(TDesC8 const&, TDataType&, unsigned int)', (handler, { bytes }, type) =>
  handler.saveL({ path: '', bytes }, type, ''),
);
method(
  'CDocumentHandler::SaveL(TDesC8 const&, TDataType&, TDesC16 const&, unsigned int)',
  (handler, { bytes }, type, name) => handler.saveL({ path: '', bytes }, type, name.text),
);
method(
  'CDocumentHandler::CopyL(TDesC16 const&, TDesC16 const&, TDataType&, unsigned int)',
  (handler, source, name, type) => handler.saveL(handler.contentAt(source.text), type, name.text),
);
method('CDocumentHandler::CopyL(RFile const&, TDesC16 const&, TDataType&, unsigned int)', (handler, file, name, type) =>
  handler.saveL(contentOf(file), type, name.text),
);
method(
  'CDocumentHandler::MoveL(TDesC16 const&, TDesC16 const&, TDataType&, unsigned int)',
  (handler, source, name, type) => handler.moveL(source.text, type, name.text),
);
method(
  'CDocumentHandler::SilentMoveL(TDesC16 const&, TDesC16 const&, TDesC16 const&, TDataType&, unsigned int)',
  (handler, source, name, root, type) => handler.moveL(source.text, type, name.text, root.text),
);

method('CDocumentHandler::GetPath(TDes16&)', ({ last }, path) => {
  path.setText(last.path);
  return KErrNone;
});

method('CDocumentHandler::HandlerAppUid(TUid&)', ({ last }, uid) => {
  uid.value = last.uid;
  return KErrNone;
});
