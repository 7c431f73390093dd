// RAdvGsmSmsMessaging and CAdvGsmSmspList.
import {
  declareExports,
  GuestObject,
  int32,
  type Ref,
  type RequestStatus,
  textBuffer,
  uint8,
  valueStruct,
} from '../../abi/index.js';
import { KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { BLANK_CENTRE, MOST_SIM_CENTRES, type SimCentre } from '../../services/telephony/sim.js';
import { tell, waitFor } from '../etel/client.js';
import { MessagingHandle } from '../etel/messaging.js';
import { Sms, TGsmTelNumber } from '../gsmbas/values.js';
import { CentreList, newCentreListL } from './centre-list.js';

const ESmsSubmitReportAck = 0;

const TSmspEntry = valueStruct({
  name: textBuffer(50),
  validParts: uint8,
  destination: TGsmTelNumber,
  centre: TGsmTelNumber,
  protocol: uint8,
  coding: uint8,
  validity: uint8,
});

class SendResult extends GuestObject.extend('RAdvGsmSmsMessaging::TSmsSendResult', {
  reference: ['iMsgRef', int32],
  type: ['iType', int32],
}) {}

const { method, func, declarations } = declareExports({
  RAdvGsmSmsMessaging: MessagingHandle,
  'RAdvGsmSmsMessaging::TSmspEntry': TSmspEntry,
  'RAdvGsmSmsMessaging::TSmsSendResult': SendResult,
  CAdvGsmSmspList: CentreList,
  TSms: Sms,
});
export const messagingExports = declarations;

const MESSAGING = 'RAdvGsmSmsMessaging';
const SENDING = `TSms const&, ${MESSAGING}::TSmsSendResult&`;
const ENTRY = `${MESSAGING}::TSmspEntry`;

function send({ messaging }: MessagingHandle, status: RequestStatus, sms: Sms, result: SendResult): void {
  messaging.send('SendAdvSmsMessage', status, sms.decoded(), (reference) =>
    Object.assign(result, { reference, type: ESmsSubmitReportAck }),
  );
}

method(`${MESSAGING}::${MESSAGING}()`, (handle) => handle.construct());
method(`${MESSAGING}::SendAdvSmsMessage(TRequestStatus&, ${SENDING}) const`, send);
method(`${MESSAGING}::SendAdvSmsMessage(${SENDING}) const`, (handle, sms, result, guest) =>
  waitFor(guest, 'a message to be sent', (status) => send(handle, status, sms, result)),
);
method(`${MESSAGING}::RetrieveSmsParameterListLC()`, (_handle, guest) => guest.cleanup.push(newCentreListL(guest)));
method(`${MESSAGING}::StoreSmsParameterListL(CAdvGsmSmspList*) const`, (_handle, list) => list!.storeOnSim());
method(`${MESSAGING}::StoreSmsParameterListL(TRequestStatus&, CAdvGsmSmspList*) const`, (_handle, status, list) =>
  status.begin().complete(list!.storeOnSim()),
);
for (const request of ['SendAdvSmsMessage', 'StoreSmsParameterList'] as const) {
  method(`${MESSAGING}::${request}Cancel() const`, ({ messaging }) => messaging.cancel(request));
}

method(`${ENTRY}::TSmspEntry()`, (entry) => void (entry.value = BLANK_CENTRE));

func('CAdvGsmSmspList::NewL(int)', (_count, guest) => newCentreListL(guest, []));
method('CAdvGsmSmspList::~CAdvGsmSmspList()', ({ state }, { heap }) => state.cells.forEach((cell) => heap.free(cell)));
method('CAdvGsmSmspList::EnumerateEntries(int&) const', ({ state }, count) => tell(count, state.centres.length));
method('CAdvGsmSmspList::GetMaxNumEntries(int&) const', (_list, count) => tell(count, MOST_SIM_CENTRES));

function read({ state }: CentreList, index: number, into: Ref<SimCentre>): number {
  return index in state.centres ? tell(into, state.centres[(state.current = index)]) : KErrNotFound;
}

function replace({ state }: CentreList, index: number, ...centres: SimCentre[]): number {
  if (!(index in state.centres)) return KErrNotFound;
  state.centres.splice(index, 1, ...centres);
  return KErrNone;
}

method(`CAdvGsmSmspList::GetEntry(int, ${ENTRY}&) const`, read);
method(`CAdvGsmSmspList::GetNextEntry(${ENTRY}&) const`, (list, into) => read(list, list.state.current + 1, into));
method(`CAdvGsmSmspList::GetPreviousEntry(${ENTRY}&) const`, (list, into) => read(list, list.state.current - 1, into));
method(`CAdvGsmSmspList::AddEntryL(${ENTRY} const&) const`, (list, centre) => list.insert(MOST_SIM_CENTRES, centre));
method(`CAdvGsmSmspList::InsertEntryL(int, ${ENTRY} const&) const`, (list, index, centre) =>
  index < 0 || index > list.state.centres.length ? KErrNotFound : list.insert(index, centre),
);
method(`CAdvGsmSmspList::ChangeEntry(int, ${ENTRY} const&) const`, (list, index, centre) =>
  replace(list, index, centre),
);
method('CAdvGsmSmspList::DeleteEntry(int) const', (list, index) => replace(list, index));
