import { expect, it } from 'vitest';
import { Des16, int32, RequestStatus, uint32, uint64 } from '../../abi/index.js';
import { Dir } from './dir.js';
import { FileBase } from './file-base.js';
import { File } from './file.js';
import { withFiles } from './with-files.test-support.js';

const FILES = { 'C:/Data/b.txt': 'b', 'C:/Data/a.txt': 'a', 'C:/Data/c.dat': 'c' };

it('lists the open files of each session with its thread', () =>
  withFiles(FILES, function* ({ guest, call, fs }) {
    const [scan, list, id] = [guest.stackAlloc(24), guest.temporary(uint32, 0), guest.temporary(uint64, 0n)];
    guest.temporaryObject(File).openL(fs, 'C:\\Data\\b.txt', 0);
    yield* call('TOpenFileScan::TOpenFileScan(RFs&)', scan, fs);
    yield* call('TOpenFileScan::NextL(CDir*&)', scan, list);
    yield* call('TOpenFileScan::ThreadId() const', id, scan);
    const dir = new Dir(guest, list.value);
    expect([dir.entries.map(({ name }) => name), id.value]).toEqual([['b.txt'], BigInt(guest.thread.id)]);
    yield* guest.delete(dir);
    yield* call('TOpenFileScan::NextL(CDir*&)', scan, list);
    expect(list.value).toBe(0);
  }));

it.each([false, true])('runs an operation that a program derives over the entries that match (waiting: %s)', (waits) =>
  withFiles(FILES, function* ({ guest, call, fs }) {
    const base = guest.createL(FileBase);
    yield* call('CFileBase::CFileBase(RFs&)', base, fs);
    yield* call('CFileBase::ConstructL()', base);
    // The derived class's DoOperationL only asks for the current entry, which panics if there is none.
    const vtable = guest.stackAlloc(20);
    guest.memory.copy(vtable, guest.memory.readU32(base.address), 16);
    guest.memory.write32(vtable + 16, guest.runtime.functionAddress('efsrv', 'CFileBase::CurrentEntry()'));
    guest.memory.write32(base.address, vtable);
    base.source.set('C:\\Data\\*.txt');
    const status = (base.status = waits ? guest.temporaryObject(RequestStatus) : null);
    yield* call('CFileBase::RunL()', base);
    yield* call('RSemaphore::Signal()', base.synchronizer);
    if (status) yield* guest.waitForRequest(status);
    expect([base.processedCount, status?.value ?? base.lastError]).toEqual([2, 0]);
    yield* guest.delete(base);
  }),
);

it('answers for raw disks, mounts and control commands as a phone does to an application', () =>
  withFiles(
    {},
    function* ({ guest, call, fs, buffer }) {
      expect(yield* call('RRawDisk::Open(RFs&, int)', guest.stackAlloc(12), fs, 4)).toBe(-46);
      expect(yield* call('RFs::MountPlugin(TDesC16 const&, int) const', fs, 'Scanner', 2)).toBe(-46);
      expect(yield* call('RFs::SetNotifyChange(int)', fs, 0)).toBe(-46);
      expect(yield* call('RFs::SetStartupConfiguration(int, void*, void*) const', fs, 0, 0, 0)).toBe(-46);
      expect(yield* call('RFs::InitialisePropertiesFile(TPtrC8 const&) const', fs, guest.stackAlloc(8))).toBe(-46);
      expect(yield* call('RFs::SetLocalDriveMapping(TDesC8 const&)', fs, '')).toBe(-21);
      expect(yield* call('RFs::LoaderHeapFunction(int, void*, void*)', fs, 0, 0, 0)).toBe(-5);
      const [started, notified] = [guest.temporaryObject(RequestStatus), guest.temporaryObject(RequestStatus)];
      yield* call('RFs::StartupInitComplete(TRequestStatus&)', fs, started);
      yield* call('RFs::DebugNotify(int, unsigned int, TRequestStatus&)', fs, 2, 0, notified);
      expect([started.value, notified.value]).toEqual([-11, -5]);
      expect(yield* call('RFs::FinaliseDrives()', fs)).toBe(-46);
      expect(yield* call('RFs::ControlIo(int, int)', fs, 2, 0)).toBe(-5);
      expect(yield* call('RFs::ControlIo(int, int)', fs, 26, 0)).toBe(-6);
      expect(yield* call('RFs::ExtensionName(TDes16&, int, int)', fs, buffer(32), 2, 0)).toBe(-1);
    },
    { capabilities: 0 },
  ));

it('describes a volume, and says what is wrong with a name', () =>
  withFiles({}, function* ({ guest, call, fs, buffer8 }) {
    const answer = buffer8(72);
    const subType = new Des16(guest, answer.pointer);
    subType.constructBuffer(32);
    yield* call('RFs::QueryVolumeInfoExt(int, TQueryVolumeInfoExtCmd, TDes8&) const', fs, 4, 0, answer);
    expect(subType.text).toBe('FAT16');
    const report = guest.temporary({ ...int32, size: 12 }, 0);
    expect(yield* call('RFs::IsValidName(TDesC16 const&, RFs::TNameValidParam&)', fs, 'C:\\a<b', report)).toBe(0);
    expect([report.value, guest.memory.readI32(report.address + 8)]).toEqual([1, 5]);
  }));
