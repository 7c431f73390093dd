// Device drivers and kernel tracing, as a phone answers that has no driver of the name asked for and traces nothing.
import { declareExports, type Descriptor, type Guest, Handle } from '../../../abi/index.js';
import { KErrBadName, KErrNotFound } from '../../../kernel/errors.js';
import { isValidName } from '../../../kernel/global-objects.js';
import { KernelObject } from '../../../kernel/handles.js';
import { objectInMessage, openOn, openParameter } from './opening.js';

/** None is ever made, so no handle is of this kind. */
class Driver extends KernelObject {
  readonly kind = 'device driver';
}

const { method, func, inert, declarations } = declareExports({ RDevice: Handle, RBusLogicalChannel: Handle });
export const driverExports = declarations;

for (const kind of ['Logical', 'Physical'] as const) {
  func(`User::Load${kind}Device(TDesC16 const&)`, () => KErrNotFound);
  func(`User::Free${kind}Device(TDesC16 const&)`, () => KErrNotFound);
  method(`TFind${kind}Device::Next(TBuf<256>&)`, () => KErrNotFound);
}

const openByName = (handle: Handle, { text }: Descriptor): number =>
  openOn(handle, isValidName(text) ? KErrNotFound : KErrBadName, 0);

method('RDevice::Open(TDesC16 const&, TOwnerType)', openByName);
method(
  'RBusLogicalChannel::DoCreate(TDesC16 const&, TVersion const&, int, TDesC16 const*, TDesC8 const*, int)',
  openByName,
);
method('RBusLogicalChannel::Open(int, TOwnerType)', (handle: Handle, slot: number, owner: number) =>
  openParameter(handle, slot, Driver, owner),
);
method(
  'RBusLogicalChannel::Open(RMessagePtr2, int, TOwnerType)',
  (handle: Handle, message: number, index: number, owner: number, guest: Guest) =>
    openOn(handle, objectInMessage(guest, message, index, Driver), owner),
);

// Each of these needs an open handle, and so panics.
for (const signature of [
  'RDevice::GetCaps(TDes8&) const',
  'RDevice::IsAvailable(int, TDesC16 const*, TDesC8 const*) const',
  'RDevice::QueryVersionSupported(TVersion const&) const',
  'RBusLogicalChannel::DoCancel(unsigned int)',
  ...(['', ', void*', ', void*, void*'] as const).flatMap((rest) => [
    `RBusLogicalChannel::DoControl(int${rest})` as const,
    `RBusLogicalChannel::DoRequest(int, TRequestStatus&${rest})` as const,
  ]),
] as const) {
  method(signature, (handle: Handle) => void handle.object(Driver));
}

// Every category of trace is filtered out, which the caller is told by a false result.
const WORD = 'unsigned long';
for (const filter of ['', 'Filtered']) {
  for (const context of ['', 'X']) {
    inert(`BTrace::Out${filter}${context}(${WORD}, ${WORD}, ${WORD}, ${WORD})`, 0);
    inert(`BTrace::Out${filter}N${context}(${WORD}, ${WORD}, ${WORD}, void const*, int)`, 0);
  }
  inert(`BTrace::Out${filter}Big(${WORD}, ${WORD}, void const*, int)`, 0);
}
inert(`BTrace::OutFilteredPcFormatBig(${WORD}, ${WORD}, ${WORD}, unsigned short, void const*, int)`, 0);
inert(`BTrace::CheckFilter(${WORD})`, 0);
inert(`BTrace::CheckFilter2(${WORD}, ${WORD})`, 0);
inert('RHandleBase::BTraceId() const', 0);
inert(`User::SetDebugMask(${WORD})`);
inert(`User::SetDebugMask(${WORD}, unsigned int)`);
inert('UserSvr::DebugMask()', 0);
inert('UserSvr::DebugMask(unsigned int)', 0);
