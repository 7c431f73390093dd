// Requests sent by their numbers, as libraries built without the multimode headers send them.
import { declareExports, Des16, type Descriptor, type Guest, int32, int8, Ref } from '../../abi/index.js';
import type { RequestStatus } from '../../abi/index.js';
import { Unimplemented } from '../../kernel/failures.js';
import { packaged, phoneExports } from '../etelmm/phone.js';
import { ClientHandle } from './client.js';

/** Each argument travels as a descriptor over its bytes. */
type Unpack = (packet: Descriptor) => unknown;

const asIs: Unpack = (packet) => packet;
const text: Unpack = ({ guest, pointer }) => new Des16(guest, pointer);
const strength: Unpack = ({ guest, pointer }) => new Ref(guest, pointer, int32);
const bars: Unpack = ({ guest, pointer }) => new Ref(guest, pointer, int8);

/** The member of `RMobilePhone` that sends each, and its arguments. */
const REQUESTS: Partial<Record<number, readonly [member: string, ...Unpack[]]>> = {
  3007: ['GetBatteryInfo', packaged],
  3008: ['NotifyBatteryInfoChange', packaged],
  3010: ['GetSignalStrength', strength, bars],
  3011: ['NotifySignalStrengthChange', strength, bars],
  3016: ['GetPhoneId', packaged],
  3017: ['GetSubscriberId', text],
  3030: ['GetCurrentNetwork', asIs, packaged],
  3031: ['NotifyCurrentNetworkChange', asIs, packaged],
};

function send(phone: ClientHandle, number: number, status: RequestStatus, packets: Descriptor[], guest: Guest): void {
  const [member, ...unpackers] = REQUESTS[number] ?? [];
  const declaration = phoneExports.find(({ signature }) => signature.startsWith(`RMobilePhone::${member}(`));
  if (!declaration || unpackers.length !== packets.length) throw new Unimplemented(`the telephony request ${number}`);
  declaration.run(phone, status, ...unpackers.map((unpack, at) => unpack(packets[at])), guest);
}

const { method, declarations } = declareExports({ RTelSubSessionBase: ClientHandle });
export const numberedRequestExports = declarations;

method(
  'RTelSubSessionBase::Get(int, TRequestStatus&, TDes8&, RTelSubSessionBase::TReqPriorityType) const',
  (phone, number, status, packet, _priority, guest) => send(phone, number, status, [packet], guest),
);
method(
  'RTelSubSessionBase::Get(int, TRequestStatus&, TDes8&, TDes8&, RTelSubSessionBase::TReqPriorityType) const',
  (phone, number, status, first, second, _priority, guest) => send(phone, number, status, [first, second], guest),
);
method('RTelSubSessionBase::CancelReq(int, int) const', ({ client }, _cancellation, number) => client.cancel(number));
