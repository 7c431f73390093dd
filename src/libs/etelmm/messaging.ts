// RMobileSmsMessaging, and the list of the SIM's service centres.
import { declareExports, GuestObject, HostState, int32 } from '../../abi/index.js';
import { KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { Leave, leaveIfError } from '../../kernel/failures.js';
import { MOST_SIM_CENTRES, type SimCentre, simOf } from '../../services/telephony/sim.js';
import { ClientHandle, etelPanic } from '../etel/client.js';
import { MessagingHandle } from '../etel/messaging.js';
import { Active } from '../euser/active/active.js';
import { CentreList, newCentreListL } from '../gsmadv/centre-list.js';
import { CentreEntry, KETelExtMultimodeV1, membersOf } from './packages.js';

const EEtelPanicIndexOutOfRange = 10;

class Retriever extends Active.extend('CRetrieveMobilePhoneSmspList') {}

const retrieved = new HostState<readonly SimCentre[]>('CRetrieveMobilePhoneSmspList');

const { method, func, declarations } = declareExports({
  RMobilePhone: ClientHandle,
  RMobileSmsMessaging: MessagingHandle,
  CMobilePhoneListBase: CentreList,
  CMobilePhoneSmspList: CentreList,
  CRetrieveMobilePhoneSmspList: Retriever,
});
export const messagingExports = declarations;

method('RMobileSmsMessaging::RMobileSmsMessaging()', (handle) => handle.construct());
method('RMobileSmsMessaging::Open(RMobilePhone&)', (handle, phone) => handle.openOn(phone));
method('RMobileSmsMessaging::Close()', (handle) => handle.close());
method('RMobileSmsMessaging::StoreSmspListL(TRequestStatus&, CMobilePhoneSmspList*) const', (_handle, status, list) =>
  status.begin().complete(list!.storeOnSim()),
);

func('CRetrieveMobilePhoneSmspList::NewL(RMobileSmsMessaging&)', (_messaging, guest) => guest.createL(Retriever));
method('CRetrieveMobilePhoneSmspList::~CRetrieveMobilePhoneSmspList()', () => {});
method('CRetrieveMobilePhoneSmspList::Start(TRequestStatus&)', (retriever, status, { kernel }) => {
  retrieved.set(retriever, [...simOf(kernel).centres]);
  status.begin().complete(KErrNone);
});
method('CRetrieveMobilePhoneSmspList::RetrieveListL()', (retriever, guest) => {
  const centres = retrieved.find(retriever);
  if (!centres) throw new Leave(KErrNotFound);
  retrieved.delete(retriever);
  return newCentreListL(guest, centres);
});

func('CMobilePhoneSmspList::NewL()', (guest) => newCentreListL(guest, []));
method('CMobilePhoneListBase::Enumerate() const', ({ state }) => state.centres.length);
method('CMobilePhoneListBase::MaxNumberEntries() const', () => MOST_SIM_CENTRES);
method('CMobilePhoneListBase::AddEntryL(void const*)', (list, entry, guest) => {
  leaveIfError(list.insert(MOST_SIM_CENTRES, membersOf(new GuestObject(guest, entry), CentreEntry).value));
});
method('CMobilePhoneListBase::GetEntryL(int) const', ({ state: { centres, cells } }, index, guest) => {
  if (!(index in centres)) throw etelPanic(EEtelPanicIndexOutOfRange, `entry ${index} of a list`);
  const entry = new GuestObject(guest, (cells[index] ??= guest.allocL(int32.size + CentreEntry.size)));
  guest.memory.write32(entry.address, KETelExtMultimodeV1);
  membersOf(entry, CentreEntry).value = { ...centres[index], index };
  return entry;
});
