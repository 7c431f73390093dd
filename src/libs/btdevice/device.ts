// CBTDevice and TBTNamelessDevice: what is known of one device.
import {
  bool32,
  CBase,
  declareExports,
  Des16,
  Des8,
  type Guest,
  GuestObject,
  HostState,
  TTime,
  uint32,
} from '../../abi/index.js';
import { NO_ADDRESS } from '../../services/bluetooth/addresses.js';
import type { KnownDevice } from '../../services/bluetooth/registry.js';
import { TBTDevAddr } from '../bluetooth/values.js';
import { TBTDeviceClass, TBTDeviceSecurity } from './device-class.js';

/** The bit of `TBTDeviceSet` that says that each is valid. */
const VALID = { address: 0x1, deviceClass: 0x2, security: 0x8, used: 0x100, seen: 0x200, isPaired: 0x400 };
type Property = keyof typeof VALID;

export class NamelessDevice extends GuestObject.extend('TBTNamelessDevice', {
  valid: ['iSetMask', uint32],
  deviceAddress: ['iBDAddr', TBTDevAddr],
  deviceClass: ['iDeviceClass', TBTDeviceClass],
  security: ['iGlobalSecurity', TBTDeviceSecurity],
  used: ['iUsed', TTime],
  seen: ['iSeen', TTime],
  isPaired: ['iPaired', bool32],
}) {
  /** Only what is valid. */
  get known(): KnownDevice {
    const keys = (['deviceClass', 'security', 'used', 'seen', 'isPaired'] as const).filter((key) => this.has(key));
    return { address: this.deviceAddress, ...Object.fromEntries(keys.map((key) => [key, this[key]])) };
  }

  has(property: Property): boolean {
    return (this.valid & VALID[property]) !== 0;
  }

  field(name: string): number {
    return this.address + this.guest.layouts.offsetOf('TBTNamelessDevice', name);
  }

  reset(): this {
    const blank = { deviceAddress: NO_ADDRESS, deviceClass: 0, security: 0, used: 0n, seen: 0n, isPaired: false };
    return Object.assign(this, { ...blank, valid: 0 });
  }

  update(device: Partial<KnownDevice>): void {
    for (const key of Object.keys(VALID) as Property[]) {
      if (device[key] === undefined) continue;
      Object.assign(this, { [key === 'address' ? 'deviceAddress' : key]: device[key] });
      this.valid |= VALID[key];
    }
  }
}

const names = new HostState<{ name?: string; friendlyName?: string }>('CBTDevice');

export class Device extends CBase.extend('CBTDevice', { nameless: ['iDevice', NamelessDevice] }) {
  get known(): KnownDevice {
    return { ...this.nameless.known, ...names.of(this) };
  }

  /** Without what has never been set. */
  get valid(): Partial<KnownDevice> {
    const known = { ...this.known, address: this.nameless.has('address') ? this.known.address : undefined };
    return Object.fromEntries(Object.entries(known).filter(([, value]) => value !== undefined));
  }

  update(changes: Partial<KnownDevice>): void {
    const { name, friendlyName } = { ...names.find(this), ...changes };
    this.nameless.update(changes);
    names.set(this, { name, friendlyName });
  }
}

export function newDeviceL(guest: Guest, known: Partial<KnownDevice> = {}): Device {
  const device = guest.createL(Device);
  device.update(known);
  return device;
}

export const utf8Of = ({ bytes }: Des8): string => Buffer.from(bytes).toString();
const asBytes = (text: string): string => Buffer.from(text).toString('latin1');

const { method, func, declarations } = declareExports({
  CBTDevice: Device,
  TBTNamelessDevice: NamelessDevice,
  TBTDevAddr,
  TBTDeviceClass,
  TBTDeviceSecurity,
});
export const deviceExports = declarations;

func('CBTDevice::NewL()', (guest) => newDeviceL(guest));
func('CBTDevice::NewLC()', (guest) => guest.cleanup.push(newDeviceL(guest)));
func('CBTDevice::NewL(TBTDevAddr const&)', (address, guest) => newDeviceL(guest, { address }));
func('CBTDevice::NewLC(TBTDevAddr const&)', (address, guest) => guest.cleanup.push(newDeviceL(guest, { address })));
func('CBTDevice::NewL(TBTNamelessDevice const&)', ({ known }, guest) => newDeviceL(guest, known));
func('CBTDevice::NewLC(TBTNamelessDevice const&)', ({ known }, guest) => guest.cleanup.push(newDeviceL(guest, known)));
method('CBTDevice::~CBTDevice()', () => {});
method('CBTDevice::CopyL() const', ({ known }, guest) => newDeviceL(guest, known));
method('CBTDevice::AsNamelessDevice()', ({ nameless }) => nameless);
method('CBTDevice::AsNamelessDevice() const', ({ nameless }) => nameless);

method('CBTDevice::IsValidDeviceName() const', ({ known }) => known.name !== undefined);
method('CBTDevice::IsValidFriendlyName() const', ({ known }) => known.friendlyName !== undefined);
method('CBTDevice::DeviceName() const', ({ known }, { runtime }) =>
  runtime.area.literal(asBytes(known.name ?? ''), 'latin1'),
);
method('CBTDevice::FriendlyName() const', ({ known }, { runtime }) => runtime.area.literal(known.friendlyName ?? ''));
method('CBTDevice::SetDeviceNameL(TDesC8 const&)', (device, name) => void (names.of(device).name = utf8Of(name)));
method(
  'CBTDevice::SetFriendlyNameL(TDesC16 const&)',
  (device, { text }) => void (names.of(device).friendlyName = text),
);
method('CBTDevice::BDAddr() const', ({ nameless }) => nameless.field('iBDAddr'));
method('CBTDevice::IsValidBDAddr() const', ({ nameless }) => nameless.has('address'));
method('CBTDevice::SetDeviceAddress(TBTDevAddr const&)', ({ nameless }, address) => nameless.update({ address }));
method('CBTDevice::DeviceClass() const -> TBTDeviceClass', ({ nameless }) => nameless.deviceClass);
method('CBTDevice::GlobalSecurity() const -> TBTDeviceSecurity', ({ nameless }) => nameless.security);

method('TBTNamelessDevice::TBTNamelessDevice()', (device) => void device.reset());
method('TBTNamelessDevice::operator=(TBTNamelessDevice const&)', (device, { known }) => {
  device.reset().update(known);
  return device;
});
method('TBTNamelessDevice::Address() const', (device) => device.field('iBDAddr'));
method('TBTNamelessDevice::IsValidAddress() const', (device) => device.has('address'));
method('TBTNamelessDevice::SetAddress(TBTDevAddr const&)', (device, address) => device.update({ address }));
method('TBTNamelessDevice::DeviceClass() const', (device) => device.field('iDeviceClass'));
method('TBTNamelessDevice::GlobalSecurity() const', (device) => device.field('iGlobalSecurity'));

const namelessOf = (device: Device | NamelessDevice): NamelessDevice =>
  device instanceof Device ? device.nameless : device;

for (const owner of ['CBTDevice', 'TBTNamelessDevice'] as const) {
  for (const [name, property] of [
    ['DeviceClass', 'deviceClass'],
    ['GlobalSecurity', 'security'],
    ['Paired', 'isPaired'],
    ['Seen', 'seen'],
    ['Used', 'used'],
  ] as const) {
    method(`${owner}::IsValid${name}() const`, (device) => namelessOf(device).has(property));
  }
  // A pairing is all that is known of a link key.
  method(`${owner}::IsValidLinkKey() const`, (device) => namelessOf(device).isPaired);
  method(`${owner}::IsPaired() const`, (device) => namelessOf(device).isPaired);
  method(`${owner}::Seen() const`, (device) => namelessOf(device).field('iSeen'));
  method(`${owner}::Used() const`, (device) => namelessOf(device).field('iUsed'));
  method(`${owner}::SetPaired(int)`, (device, isPaired) => namelessOf(device).update({ isPaired: isPaired !== 0 }));
  method(`${owner}::SetSeen(TTime const&)`, (device, seen) => namelessOf(device).update({ seen }));
  method(`${owner}::SetUsed(TTime const&)`, (device, used) => namelessOf(device).update({ used }));
  method(`${owner}::SetDeviceClass(TBTDeviceClass)`, (device, deviceClass) =>
    namelessOf(device).update({ deviceClass }),
  );
  method(`${owner}::SetGlobalSecurity(TBTDeviceSecurity const&)`, (device, security) =>
    namelessOf(device).update({ security }),
  );
}

func('BTDeviceNameConverter::ToUnicodeL(TBuf8<248> const&) -> TBuf<256>', utf8Of);
func('BTDeviceNameConverter::ToUTF8L(TBuf<256> const&) -> TBuf8<248>', ({ text }: Des16) => asBytes(text));
