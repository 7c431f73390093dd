import { expect, it } from 'vitest';
import { Handle, int64, RequestStatus } from '../../../abi/index.js';
import { KErrDied, KErrGeneral, KErrInUse, KErrNotFound, KErrPermissionDenied } from '../../../kernel/errors.js';
import { Thread } from '../../../kernel/thread.js';
import { runGuest } from '../../test-guest.js';
import { spawn } from './threads.test-support.js';

const SLEEP = 'User::After(TTimeIntervalMicroSeconds32)';
const newStatus = (guest) => new RequestStatus(guest, guest.stackAlloc(8));
const codeOf = ({ guest, address }) => guest.memory.readI32(address);
const nap = (_guest, call) => call(SLEEP, 1000);

function newHandle(guest, object?) {
  const handle = new Handle(guest, guest.stackAlloc(8));
  if (object) handle.open(object);
  return handle;
}

it('hands an undertaker the thread that died', () =>
  runGuest(function* (guest, call) {
    const [undertaker, dead, status] = [newHandle(guest), newHandle(guest), newStatus(guest)];
    const logOn = () => call('RUndertaker::Logon(TRequestStatus&, int&) const', undertaker, status, dead);
    yield* call('RUndertaker::Create()', undertaker);
    expect([yield* logOn(), yield* logOn()]).toEqual([0, KErrInUse]);
    const worker = spawn(guest, nap);
    yield* guest.waitForRequest(status);
    expect([codeOf(status), dead.object(Thread).id]).toEqual([KErrDied, worker.id]);
    expect(yield* call('RUndertaker::LogonCancel() const', undertaker)).toBe(KErrGeneral);
  }));

it('reports the death of a thread as a change', () =>
  runGuest(function* (guest, call) {
    const [notifier, status] = [newHandle(guest), newStatus(guest)];
    yield* call('RChangeNotifier::Create()', notifier);
    spawn(guest, nap);
    for (let round = 0; round < 2; round++) {
      yield* call('RChangeNotifier::Logon(TRequestStatus&) const', notifier, status);
      yield* guest.waitForRequest(status);
    }
    expect(codeOf(status)).toBe(4);
  }));

it('destroys a thread only when it has ended and lost its handles', () =>
  runGuest(function* (guest, call) {
    const worker = spawn(guest, nap);
    const [handle, status] = [newHandle(guest, worker), newStatus(guest)];
    yield* call('RHandleBase::NotifyDestruction(TRequestStatus&)', handle, status);
    handle.close();
    yield* guest.waitForRequest(status);
    expect(worker.exit).toBeDefined();
  }));

it('counts the handles to an object', () =>
  runGuest(function* (guest, call) {
    const info = guest.stackAlloc(16);
    newHandle(guest, guest.thread);
    yield* call('RHandleBase::HandleInfo(THandleInfo*)', newHandle(guest, guest.thread), info);
    expect([0, 4, 8, 12].map((offset) => guest.memory.readI32(info + offset))).toEqual([0, 2, 0, 1]);
  }));

it('counts the time that a thread runs and not the time that it sleeps', () =>
  runGuest(function* (guest, call) {
    const time = guest.temporary(int64, 0n);
    guest.charge(guest.kernel.clock.cyclesIn(5000));
    yield* call(SLEEP, 1_000_000);
    guest.charge(guest.kernel.clock.cyclesIn(2000));
    yield* call('RThread::GetCpuTime(TTimeIntervalMicroSeconds&) const', newHandle(guest, guest.thread), time);
    expect(time.value / 1000n).toBe(7n);
  }));

it("changes another process's priority only with its consent", () =>
  runGuest(function* (guest, call) {
    const { process } = spawn(
      guest,
      function* (_other, callThere) {
        yield* callThere('User::SetPriorityControl(int)', 1);
        yield* callThere(SLEEP, 1_000_000);
      },
      0,
    );
    const set = (priority) =>
      call('RProcess::SetPriority(TProcessPriority) const', newHandle(guest, process), priority);
    expect(yield* set(250)).toBe(KErrPermissionDenied);
    yield* call(SLEEP, 1000);
    expect([yield* set(450), yield* set(250), process.priority]).toEqual([KErrPermissionDenied, 0, 250]);
  }));

it('makes later threads critical', () =>
  runGuest(function* (guest, call) {
    const earlier = spawn(guest, nap);
    yield* call('User::SetProcessCritical(User::TCritical)', 3);
    expect([earlier.endsProcess, spawn(guest, nap).endsProcess]).toEqual(['never', 'on-panic']);
    expect(yield* call('User::ProcessCritical()')).toBe(3);
  }));

it('creates a chunk from a description, whose restrictions do not bind its creator', () =>
  runGuest(function* (guest, call) {
    const [chunk, info] = [newHandle(guest), guest.stackAlloc(64)];
    yield* call('TChunkCreateInfo::TChunkCreateInfo()', info);
    yield* call('TChunkCreateInfo::SetDoubleEnded(int, int, int)', info, 0x1000, 0x3000, 0x8000);
    yield* call('RChunk::Create(TChunkCreateInfo&)', chunk, info);
    expect([yield* call('RChunk::Bottom() const', chunk), yield* call('RChunk::Top() const', chunk)]).toEqual([
      0x1000, 0x3000,
    ]);
    yield* call('RChunk::SetRestrictions(unsigned int)', chunk, 1);
    expect(yield* call('RChunk::AdjustDoubleEnded(int, int) const', chunk, 0, 0x4000)).toBe(0);
  }));

it('finds no notifier that the phone lacks', () =>
  runGuest(function* (guest, call) {
    const notifier = newHandle(guest);
    yield* call('RNotifier::Connect()', notifier);
    expect(yield* call('RNotifier::StartNotifier(TUid, TDesC8 const&)', notifier, 0x1234, '')).toBe(KErrNotFound);
  }));
