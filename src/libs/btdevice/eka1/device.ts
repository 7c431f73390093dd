// CBTDevice as it was when a device's own name was Unicode, and devices were compared rather than searched for.
import { declareExports } from '../../../abi/index.js';
import type { KnownDevice } from '../../../services/bluetooth/registry.js';
import { Device } from '../device.js';

/** The bits of `TBTDeviceComparisonResult`. Pairing stands for the link key. */
const COMPARED = { address: 0x1, name: 0x2, friendlyName: 0x4, deviceClass: 0x8, isPaired: 0x10, security: 0x20 };
const EIndividualSecurityArray = 0x40;
const EAllTheSame = 0x7f;

export const COMPARED_KEYS = Object.keys(COMPARED) as (keyof typeof COMPARED)[];

function compare(one: KnownDevice, other: KnownDevice): number {
  const same = COMPARED_KEYS.filter((key) => one[key] === other[key]);
  return same.reduce((bits, key) => bits | COMPARED[key], EIndividualSecurityArray);
}

const { method, declarations } = declareExports({ CBTDevice: Device });
export const deviceExports = declarations;

const OTHER = '(CBTDevice const&)';

method('CBTDevice::DeviceName() const', ({ known }, { runtime }) => runtime.area.literal(known.name ?? ''));
method('CBTDevice::SetDeviceName(TDesC16 const&)', (device, { text }) => device.update({ name: text }));
method('CBTDevice::SetFriendlyName(TDesC16 const&)', (device, { text }) => device.update({ friendlyName: text }));
method('CBTDevice::DeleteLinkKey()', (device) => device.update({ isPaired: false }));
method('CBTDevice::IsValidIndividualSecurity() const', () => false);
method(`CBTDevice::UpdateL${OTHER}`, (device, source) => device.update(source.valid));
method(`CBTDevice::CompareTo${OTHER} const`, ({ known }, other) => compare(known, other.known));
method(`CBTDevice::operator==${OTHER} const`, ({ known }, other) => compare(known, other.known) === EAllTheSame);
method(`CBTDevice::operator!=${OTHER} const`, ({ known }, other) => compare(known, other.known) !== EAllTheSame);
