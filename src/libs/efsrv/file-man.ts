// CFileMan: runs a job over the entries that match, and lets an observer steer it.
import { completed, declareExports, HostState, int32, RequestStatus, trap } from '../../abi/index.js';
import type { Descriptor, Guest, Task } from '../../abi/index.js';
import { KErrCancel, KErrInUse, KErrNoMemory, KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { EPriorityMuchLess } from '../../kernel/priorities.js';
import type { Thread } from '../../kernel/thread.js';
import { fileNameOf, folderOf } from '../../services/files/paths.js';
import { createTrapCleanup } from '../euser/cleanup.js';
import { GuestEntry } from './entry.js';
import { clientPanic, errorOf } from './failures.js';
import { ECancel, EContinue, FileBase, Observer, WORKER_STACK_SIZE } from './file-base.js';
import type { FileClient } from './file-client.js';
import * as jobs from './file-jobs.js';
import { maskedName, Trouble, type Item, type Job } from './file-jobs.js';
import { entryUpdate, File } from './file.js';
import { ESortByName } from './listing.js';
import { Parse } from './parse.js';
import { abbreviated, scanFolders, type ScannedFolder } from './scan.js';
import { Fs } from './session.js';

interface Progress {
  item?: Item;
  rootLength: number;
  worker?: Thread;
}

const progressOf = new HostState<Progress>('CFileMan');

export class FileMan extends FileBase.extend('CFileMan', {
  action: ['iAction', int32],
  bytesCopied: ['iBytesTransferred', int32],
  folder: ['iTmpParse', Parse],
  entry: ['iTmpEntry', GuestEntry],
}) {
  static createL(guest: Guest, fs: Fs, observer: Observer | null = null): FileMan {
    const fileMan = guest.createL(FileMan);
    fileMan.fs.handle = fs.handle;
    fileMan.observer = observer;
    fileMan.folder.construct();
    progressOf.set(fileMan, { rootLength: 0 });
    return fileMan;
  }

  get item(): Item {
    const { item } = progressOf.of(this);
    if (!item) throw clientPanic('noCurrentEntry');
    return item;
  }

  /** Returns the outcome of the last entry, as a phone does: only an observer learns of earlier failures. */
  *run(client: FileClient, plan: (client: FileClient) => Job): Task<number> {
    [this.lastError, this.trouble] = [KErrNone, Trouble.None];
    const code = yield* this.catching(() => this.visitAll(client, plan(client)));
    progressOf.of(this).item = undefined;
    return code === KErrNone ? this.lastError : (this.lastError = code);
  }

  private *visitAll(client: FileClient, job: Job): Task {
    const { source, only, mask, order } = job;
    this.action = job.action;
    this.trouble = Trouble.Initialization;
    progressOf.of(this).rootLength = folderOf(source).length;
    const folders = only
      ? [{ path: folderOf(source), relativePath: '\\', entries: [only] }]
      : scanFolders(client, source, { mask, order, sortKey: ESortByName });
    let [visited, trouble] = [0, this.trouble];
    for (const folder of folders) {
      this.folder.set(folder.path);
      for (const item of this.itemsOf(job, folder)) yield* this.visit(job, item);
      visited += folder.entries.length;
      trouble = folder.entries.length > 0 ? this.trouble : trouble;
      this.trouble = Trouble.NextDirectory;
    }
    this.trouble = visited > 0 ? trouble : job.finish ? Trouble.None : Trouble.NoFiles;
    if (job.finish) job.finish();
    else if (visited === 0) throw new Leave(KErrNotFound);
  }

  private itemsOf({ target = '' }: Job, { path, relativePath, entries }: ScannedFolder): Item[] {
    return entries.map((entry) => ({
      entry,
      source: path + entry.name,
      target: target && folderOf(target) + relativePath.slice(1) + maskedName(fileNameOf(target), entry.name),
      blame: (trouble) => void (this.trouble = trouble),
      copied: (bytes) => this.copied(bytes),
    }));
  }

  private *visit(job: Job, item: Item): Task {
    progressOf.of(this).item = item;
    this.entry.value = item.entry;
    yield* this.attemptL(() => job.handle(item));
  }

  private *copied(bytes: number): Task<boolean> {
    this.bytesCopied = bytes;
    const goesOn = (yield* this.ask('NotifyFileManOperation', [EContinue, ECancel])) === EContinue;
    if (!goesOn) this.lastError = KErrCancel;
    return goesOn;
  }

  private catching(work: () => Task | void): Task<number> {
    return trap(this.guest, () => completed(work()));
  }
}

const { method, func, declarations } = declareExports({
  CFileMan: FileMan,
  CFileBase: FileMan,
  MFileManObserver: Observer,
  RFs: Fs,
  RFile: File,
});
export const fileManExports = declarations;

/** As on a phone, the job and its observer run in a thread of their own, which shares the caller's heap. */
function startWorker(fileMan: FileMan, client: FileClient, job: Job, status: RequestStatus): number {
  const { runtime, process, thread } = fileMan.guest;
  const { heap } = thread;
  const progress = progressOf.of(fileMan);
  const worker = runtime.createHostThread(process, 'CFileMan', WORKER_STACK_SIZE, function* (guest) {
    guest.thread.heap = heap;
    const trapCleanup = createTrapCleanup(guest);
    const code = trapCleanup ? yield* new FileMan(guest, fileMan.address).run(client, () => job) : KErrNoMemory;
    yield* guest.delete(trapCleanup);
    progress.worker = undefined;
    request.complete(code);
    return KErrNone;
  });
  if (!worker) return KErrNoMemory;
  const request = status.begin();
  progress.worker = worker;
  worker.priority = EPriorityMuchLess;
  worker.resume();
  return KErrNone;
}

/** `rest` starts with a status in the form that returns at once. */
function* perform(fileMan: FileMan, [status]: unknown[], plan: (client: FileClient) => Job): Task<number> {
  if (progressOf.of(fileMan).worker) return KErrInUse;
  const { client } = fileMan.fs;
  if (!(status instanceof RequestStatus)) return yield* fileMan.run(client, plan);
  let started = KErrNone;
  const code = errorOf(() => (started = startWorker(fileMan, client, plan(client), status)));
  if (code !== KErrNone) status.begin().complete(code);
  return code || started;
}

func('CFileMan::NewL(RFs&)', (fs: Fs, guest: Guest) => FileMan.createL(guest, fs));
func('CFileMan::NewL(RFs&, MFileManObserver*)', (fs: Fs, observer: Observer | null, guest: Guest) =>
  FileMan.createL(guest, fs, observer),
);
method('CFileBase::~CFileBase()', function* (base: FileMan, guest: Guest) {
  progressOf.find(base)?.worker?.end({ type: 'kill', reason: KErrCancel });
  yield* base.dropListing();
  yield* guest.delete(base.scanner);
  base.thread.close();
  base.synchronizer.close();
});

for (const end of [')', ', TRequestStatus&)'] as const) {
  for (const [name, job] of [
    ['Copy', jobs.copyJob],
    ['Move', jobs.moveJob],
    ['Rename', jobs.renameJob],
  ] as const) {
    method(
      `CFileMan::${name}(TDesC16 const&, TDesC16 const&, unsigned int${end}`,
      (fileMan: FileMan, from: Descriptor, to: Descriptor, switches: number, ...rest: unknown[]) =>
        perform(fileMan, rest, (client) => job(client, from.text, to.text, switches)),
    );
  }
  method(
    `CFileMan::Copy(RFile const&, TDesC16 const&, unsigned int${end}`,
    (fileMan: FileMan, from: File, to: Descriptor, switches: number, ...rest: unknown[]) =>
      perform(fileMan, rest, (client) => jobs.copyOpenFileJob(client, from.file, to.text, switches)),
  );
  method(
    `CFileMan::Delete(TDesC16 const&, unsigned int${end}`,
    (fileMan: FileMan, name: Descriptor, switches: number, ...rest: unknown[]) =>
      perform(fileMan, rest, (client) => jobs.deleteJob(client, name.text, switches)),
  );
  method(`CFileMan::RmDir(TDesC16 const&${end}`, (fileMan: FileMan, name: Descriptor, ...rest: unknown[]) =>
    perform(fileMan, rest, (client) => jobs.removeFolderJob(client, name.text)),
  );
  method(
    `CFileMan::Attribs(TDesC16 const&, unsigned int, unsigned int, TTime const&, unsigned int${end}`,
    (
      fileMan: FileMan,
      name: Descriptor,
      set: number,
      clear: number,
      time: bigint,
      switches: number,
      ...rest: unknown[]
    ) =>
      perform(fileMan, rest, (client) =>
        jobs.attributesJob(client, name.text, entryUpdate(set, clear, time || undefined), switches),
      ),
  );
}

method('CFileMan::CurrentAction()', (fileMan: FileMan) => fileMan.action);
method('CFileMan::BytesTransferredByCopyStep()', (fileMan: FileMan) => fileMan.bytesCopied);
method('CFileMan::GetCurrentSource(TBuf<256>&)', (fileMan: FileMan, name: Descriptor) =>
  name.setText(fileMan.item.source),
);
method('CFileMan::GetCurrentTarget(TBuf<256>&)', (fileMan: FileMan, name: Descriptor) =>
  name.setText(fileMan.item.target),
);

// A class that a program derives has a scanner, and none of `CFileMan`'s own members.
method('CFileBase::CurrentEntry()', (base: FileMan) => {
  const entry = base.scanner ? base.listing?.entries[base.entryIndex] : base.item && base.entry;
  if (!entry) throw clientPanic('noCurrentEntry');
  return entry.address;
});
method('CFileBase::FullPath() -> TPtrC16', (base: FileMan) => (base.scanner ?? base).folder.span('drive', 'path'));
method(
  'CFileBase::AbbreviatedPath() -> TPtrC16',
  (base: FileMan) => base.scanner?.abbreviatedPath ?? abbreviated(base.folder, progressOf.of(base).rootLength),
);
