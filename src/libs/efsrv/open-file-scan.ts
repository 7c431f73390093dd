// TOpenFileScan: the open files of each session with the file server, and the thread that made the session.
import { declareExports, type Guest, GuestObject, int32, type Ref, TObjectId } from '../../abi/index.js';
import { OpenFile } from '../../services/files/open-file.js';
import { Dir } from './dir.js';
import { FileShare } from './file.js';
import { sessionsOf } from './session.js';

class OpenFileScan extends GuestObject.extend('TOpenFileScan', {
  threadId: ['iThreadId', TObjectId],
  position: ['iScanPos', int32],
}) {}

const { method, declarations } = declareExports({ TOpenFileScan: OpenFileScan });
export const openFileScanExports = declarations;

method(
  'TOpenFileScan::TOpenFileScan(RFs&)',
  (scan: OpenFileScan) => void Object.assign(scan, { threadId: 0n, position: 0 }),
);
method('TOpenFileScan::ThreadId() const -> TThreadId', (scan: OpenFileScan) => scan.threadId);

method('TOpenFileScan::NextL(CDir*&)', (scan: OpenFileScan, list: Ref<number>, guest: Guest) => {
  list.value = 0;
  for (const [{ subSessions }, creator] of [...sessionsOf(guest.kernel)].slice(scan.position)) {
    scan.position++;
    const files = [...subSessions.values()]
      .map((each) => (each instanceof FileShare ? each.file : each))
      .filter((each) => each instanceof OpenFile);
    if (files.length === 0) continue;
    scan.threadId = BigInt(creator.id);
    list.value = Dir.createL(
      guest,
      files.map(({ entry }) => ({ ...entry, uids: [0, 0, 0] })),
    ).address;
    return;
  }
});
