import { expect, it } from 'vitest';
import { CBase, Des16, Des8, GuestObject, int32, int8 } from '../../abi/index.js';
import { KErrCancel, KErrNone } from '../../kernel/errors.js';
import { radioOf } from '../../services/telephony/radio.js';
import { withTelephone } from '../etel/etel.test-support.js';
import { CallInfo, CentreEntry, membersOf, Network } from './packages.js';

function packageOf(guest, size) {
  const [descriptor, object] = [new Des8(guest, guest.stackAlloc(12)), new GuestObject(guest, guest.stackAlloc(size))];
  descriptor.pointAtWritable(object.address, size, size);
  return { descriptor, object };
}

it('tells the IMEI through either API, and through the machine id', () =>
  withTelephone(function* ({ guest, call, phone, status, name }) {
    radioOf(guest.kernel).change({ imei: '490154203237518' });
    const [newer, older] = [guest.stackAlloc(436), guest.stackAlloc(432)];
    yield* call('RMobilePhone::TMobilePhoneIdentityV1::TMobilePhoneIdentityV1()', newer);
    const getId = 'RMobilePhone::GetPhoneId(TRequestStatus&, RMobilePhone::TMobilePhoneIdentityV1&) const';
    yield* call(getId, phone, status, newer);
    yield* call('RBasicGsmPhone::GetGsmPhoneId(MBasicGsmPhoneId::TId&) const', phone, older);
    yield* call('PlpVariant::GetMachineIdL(TBuf<128>&)', name);
    const told = [new Des16(guest, newer + 328), new Des16(guest, older + 324), name];
    expect(told.map(({ text }) => text)).toEqual(Array(3).fill('490154203237518'));
  }));

it('tells of a new cell, and cancels a notification by its number', () =>
  withTelephone(function* ({ guest, call, phone, status, word }) {
    const [{ descriptor, object }, area] = [packageOf(guest, 248), guest.stackAlloc(16)];
    const parameters = 'TRequestStatus&, TDes8&, RMobilePhone::TMobilePhoneLocationAreaV1&';
    yield* call(`RMobilePhone::NotifyCurrentNetworkChange(${parameters}) const`, phone, status, descriptor, area);
    radioOf(guest.kernel).change({ battery: 5 });
    expect(status.isPending).toBe(true);
    radioOf(guest.kernel).change({ cellId: 77 });
    expect([status.value, guest.read(int32, area + 12)]).toEqual([KErrNone, 77]);
    expect(membersOf(object, Network).value).toMatchObject({ countryCode: '001', longName: 'Test network' });
    const signal = 'RMobilePhone::NotifySignalStrengthChange(TRequestStatus&, long&, signed char&) const';
    yield* call(signal, phone, status, word, guest.temporary(int8, 0));
    yield* call('RTelSubSessionBase::CancelAsyncRequest(int) const', phone, 3011);
    expect(status.value).toBe(KErrCancel);
  }));

it('answers requests that are sent by number, and names one that it does not know', async () => {
  const GET = 'RTelSubSessionBase::Get(int, TRequestStatus&, TDes8&, RTelSubSessionBase::TReqPriorityType) const';
  await withTelephone(function* ({ guest, call, phone, status }) {
    radioOf(guest.kernel).change({ imsi: '244071234567890' });
    const { descriptor, object } = packageOf(guest, 40);
    object.as(Des16).constructBuffer(15);
    yield* call(GET, phone, 3017, status, descriptor, 0);
    expect([status.value, object.as(Des16).text]).toEqual([KErrNone, '244071234567890']);
    yield* call(GET, phone, 3008, status, descriptor, 0);
    yield* call('RTelSubSessionBase::CancelReq(int, int) const', phone, 3508, 3008);
    expect(status.value).toBe(KErrCancel);
  });
  const unknown = withTelephone(function* ({ guest, call, phone, status }) {
    yield* call(GET, phone, 9, status, packageOf(guest, 4).descriptor, 0);
  });
  await expect(unknown).rejects.toThrow('the telephony request 9');
});

it('says who is calling, and holds, resumes and sends tones on the call', () =>
  withTelephone(function* ({ guest, call, calls, phone, line, handle, status, word, name }) {
    const ringing = calls.ring('+447700900001');
    yield* call('RLine::NotifyIncomingCall(TRequestStatus&, TBuf<128>&)', line, status, name);
    yield* call('RCall::OpenExistingCall(RLine&, TDesC16 const&)', handle, line, name);
    const { descriptor, object } = packageOf(guest, int32.size + CallInfo.size);
    yield* call('RMobileCall::GetMobileCallInfo(TDes8&) const', handle, descriptor);
    expect(membersOf(object, CallInfo).value).toMatchObject({ status: 3, remote: { number: '+447700900001' } });
    calls.connect(ringing);
    yield* call('RMobileCall::Hold(TRequestStatus&) const', handle, status);
    yield* call('RMobileLine::GetMobileLineStatus(RMobileCall::TMobileCallStatus&) const', line, word);
    expect([ringing.state, word.value]).toEqual(['held', 10]);
    yield* call('RMobileCall::Resume(TRequestStatus&) const', handle, status);
    yield* call('RMobilePhone::SendDTMFTones(TRequestStatus&, TDesC16 const&) const', phone, status, '12#');
    expect(ringing).toMatchObject({ state: 'connected', tones: '12#' });
  }));

it("lists the SIM's service centres, and frees the list", () =>
  withTelephone(function* ({ guest, call, phone, handle, status }) {
    yield* call('RMobileSmsMessaging::Open(RMobilePhone&)', handle, phone);
    const cells = guest.heap.cells.size;
    const retriever = yield* call('CRetrieveMobilePhoneSmspList::NewL(RMobileSmsMessaging&)', handle);
    yield* call('CRetrieveMobilePhoneSmspList::Start(TRequestStatus&)', retriever, status);
    const list = yield* call('CRetrieveMobilePhoneSmspList::RetrieveListL()', retriever);
    const entry = new GuestObject(guest, yield* call('CMobilePhoneListBase::GetEntryL(int) const', list, 0));
    expect(membersOf(entry, CentreEntry).value.centre).toBe('+447700900000');
    for (const object of [list, retriever]) yield* guest.delete(new CBase(guest, object));
    expect(guest.heap.cells.size).toBe(cells);
  }));
