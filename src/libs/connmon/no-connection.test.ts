import { expect, it } from 'vitest';
import { Des8, Handle, int32, RequestStatus, temporaryDescriptor } from '../../abi/index.js';
import { radioOf } from '../../services/telephony/radio.js';
import { observe } from '../observer.test-support.js';
import { runGuest } from '../test-guest.js';

it('counts no connections, and tells of a change of network', () =>
  runGuest(function* (guest, call) {
    const { observer, until } = yield* observe(guest, call, 'MConnectionMonitorObserver');
    const [monitor, count, status] = [
      guest.stackAlloc(40),
      guest.temporary(int32, 9),
      guest.temporaryObject(RequestStatus),
    ];
    yield* call('RConnectionMonitor::ConnectL()', monitor);
    yield* call('RConnectionMonitor::GetConnectionCount(unsigned int&, TRequestStatus&)', monitor, count, status);
    yield* guest.waitForRequest(status);
    expect([status.value, count.value]).toEqual([0, 0]);

    yield* call('RConnectionMonitor::NotifyEventL(MConnectionMonitorObserver&)', monitor, observer);
    radioOf(guest.kernel).change({ network: 'roaming' });
    const [event] = yield* until('EventL');
    expect([4, 12].map((offset) => guest.memory.readI32(event + offset))).toEqual([10, 8]);
    yield* call('RConnectionMonitor::Close()', monitor);
  }));

it('finds no access point, and reports the failure of a start as progress', () =>
  runGuest(function* (guest, call) {
    const database = yield* call('CCommsDatabase::NewL()');
    const view = yield* call('CCommsDatabaseBase::OpenTableLC(TDesC16 const&)', database, 'IAP');
    expect(yield* call('CCommsDbTableView::GotoFirstRecord()', view)).toBe(-1);

    const preference = guest.stackAlloc(76);
    yield* call('TCommDbConnPref::TCommDbConnPref()', preference);
    yield* call('TCommDbConnPref::SetIapId(unsigned long)', preference, 7);
    expect(yield* call('TCommDbConnPref::IapId() const', preference)).toBe(7);
    expect(yield* call('TConnPref::ExtensionId() const', preference + 4)).toBe(1);

    const [server, connection] = [guest.temporaryObject(Handle), guest.stackAlloc(16)];
    const [progress, status] = [temporaryDescriptor(guest, Des8, '\0'.repeat(8)), guest.temporaryObject(RequestStatus)];
    yield* call('RSocketServ::Connect(unsigned int)', server, 8);
    yield* call('RConnection::Open(RSocketServ&, unsigned int)', connection, server, 0x800);
    const watch = 'RConnection::ProgressNotification(TPckgBuf<TNifProgress>&, TRequestStatus&, unsigned int)';
    yield* call(watch, connection, progress, status, 0);
    expect(yield* call('RConnection::Start(TConnPref&)', connection, preference + 4)).toBe(-34);
    yield* guest.waitForRequest(status);
    expect(guest.memory.readI32(progress.pointer + 4)).toBe(-34);
  }));
