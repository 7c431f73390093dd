// RFs's requests to be told of changes to files and to free space.
import { declareExports, type Descriptor, type RequestStatus } from '../../abi/index.js';
import { KErrArgument, KErrCancel, KErrNone } from '../../kernel/errors.js';
import { Leave, Unimplemented } from '../../kernel/failures.js';
import type { FileEvent } from '../../services/files/changes.js';
import { foldName, folderOf, matchesWildcards } from '../../services/files/paths.js';
import { mountedDrive } from './drives.js';
import { errorOf } from './failures.js';
import { Fs, type Notification } from './session.js';

/** `TNotifyType`. */
const ENotifyAll = 0x01;
const ENotifyEntry = 0x02;
const ENotifyFile = 0x04;
const ENotifyDir = 0x08;
const ENotifyAttributes = 0x10;
const ENotifyWrite = 0x20;
const ENotifyDisk = 0x40;

const EFsDismountRegisterClient = 1;

type Test = (event: FileEvent) => boolean;

const { method, declarations } = declareExports({ RFs: Fs });
export const notifyExports = declarations;

function typesOf({ kind, isFolder }: FileEvent): number {
  if (kind === 'media') return ENotifyDisk | ENotifyEntry;
  if (kind === 'written') return ENotifyWrite;
  return kind === 'attributes' ? ENotifyAttributes : ENotifyEntry | (isFolder ? ENotifyDir : ENotifyFile);
}

/** `prepare` checks the request, and returns the test for the event that it waits for. */
function watch(fs: Fs, kind: Notification['kind'], status: RequestStatus, prepare: () => Test): void {
  const { session, files } = fs.client;
  const request = status.begin();
  const code = errorOf(() => {
    const isWanted = prepare();
    const stop = files.changes.watch((event) => isWanted(event) && session.complete(notification, KErrNone));
    const notification = { kind, statusAddress: status.address, request, stop };
    session.notifications.add(notification);
  });
  if (code !== KErrNone) request.complete(code);
}

function cancel({ session }: Fs, kind: Notification['kind'], status?: RequestStatus): void {
  for (const notification of session.notifications) {
    const isMeant = notification.kind === kind && (!status || status.address === notification.statusAddress);
    if (isMeant) session.complete(notification, KErrCancel);
  }
}

function ofType(type: number): Test {
  return (event) => event.kind !== 'space' && ((ENotifyAll | typesOf(event)) & type) !== 0;
}

/** At or below the path, or to a folder or drive that holds it. A drive of `?` or `*` is every drive. */
function concerning({ client }: Fs, name: string): Test {
  if (name === '') throw new Leave(KErrArgument);
  const isAnyDrive = /^[?*]:/.test(name);
  const path = client.realPath(isAnyDrive ? name.slice(2) : name);
  client.resolve(folderOf(path), 'read');
  const watched = foldName(isAnyDrive ? `?${path.slice(1)}` : path);
  return (event) => {
    const changed = foldName(event.isFolder ? event.path.replace(/\\?$/, '\\') : event.path);
    return (
      matchesWildcards(changed, `${watched}*`) ||
      (event.isFolder && matchesWildcards(changed, watched.slice(0, changed.length)))
    );
  };
}

method('RFs::NotifyChange(TNotifyType, TRequestStatus&)', (fs: Fs, type: number, status: RequestStatus) =>
  watch(fs, 'change', status, () => ofType(type)),
);
method(
  'RFs::NotifyChange(TNotifyType, TRequestStatus&, TDesC16 const&)',
  (fs: Fs, type: number, status: RequestStatus, name: Descriptor) =>
    watch(fs, 'change', status, () => {
      const tests = [ofType(type), concerning(fs, name.text)];
      return (event) => tests.every((test) => test(event));
    }),
);
method('RFs::NotifyChangeCancel()', (fs: Fs) => cancel(fs, 'change'));
method('RFs::NotifyChangeCancel(TRequestStatus&)', (fs: Fs, status: RequestStatus) => cancel(fs, 'change', status));

method(
  'RFs::NotifyDiskSpace(long long, int, TRequestStatus&)',
  (fs: Fs, threshold: bigint, number: number, status: RequestStatus) =>
    watch(fs, 'space', status, () => {
      const drive = mountedDrive(fs, number);
      if (threshold <= 0 || threshold >= drive.spec.capacity) throw new Leave(KErrArgument);
      const wasBelow = drive.free < threshold;
      return () => !drive.present || drive.free < threshold !== wasBelow;
    }),
);
method('RFs::NotifyDiskSpaceCancel()', (fs: Fs) => cancel(fs, 'space'));
method('RFs::NotifyDiskSpaceCancel(TRequestStatus&)', (fs: Fs, status: RequestStatus) => cancel(fs, 'space', status));

// Nothing ever dismounts a drive in an orderly way, so this request only waits to be cancelled.
method(
  'RFs::NotifyDismount(int, TRequestStatus&, TNotifyDismountMode) const',
  (fs: Fs, number: number, status: RequestStatus, mode: number) =>
    watch(fs, 'dismount', status, () => {
      fs.client.drive(number);
      if (mode !== EFsDismountRegisterClient) throw new Unimplemented('RFs::NotifyDismount that dismounts a drive');
      return () => false;
    }),
);
method('RFs::NotifyDismountCancel() const', (fs: Fs) => cancel(fs, 'dismount'));
method('RFs::NotifyDismountCancel(TRequestStatus&) const', (fs: Fs, status: RequestStatus) =>
  cancel(fs, 'dismount', status),
);
