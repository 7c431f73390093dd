// CBTRegistry. A device that is given as a pattern stands for all that agree with what is valid of it.
import { CBase, declareExports, type Guest } from '../../abi/index.js';
import { KErrArgument, KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { type DeviceRegistry, deviceRegistryOf, type KnownDevice } from '../../services/bluetooth/registry.js';
import { Device, newDeviceL } from '../btdevice/device.js';
import { COMPARED_KEYS } from '../btdevice/eka1/device.js';
import { errorOf } from '../efsrv/failures.js';
import { FixedArray } from '../euser/collections/array-views.js';
import { PortSettings } from './port-settings.js';

class Registry extends CBase.extend('CBTRegistry') {
  get devices(): DeviceRegistry {
    return deviceRegistryOf(this.guest.kernel);
  }

  matching({ valid }: Device): KnownDevice[] {
    return this.devices.all.filter((known) => COMPARED_KEYS.every((key) => (valid[key] ?? known[key]) === known[key]));
  }

  forEachLike(pattern: Device, act: (address: string) => void): number {
    const found = this.matching(pattern);
    for (const { address } of found) act(address);
    return found.length > 0 ? KErrNone : KErrNotFound;
  }
}

const { method, func, declarations } = declareExports({
  CBTRegistry: Registry,
  CBTDevice: Device,
  TBTCommPortSettings: PortSettings,
  'CArrayPtrFlat<CBTDevice>': FixedArray,
});
export const registryExports = declarations;

const DEVICE = 'CBTDevice const&';
const newRegistryL = (guest: Guest): Registry => guest.createL(Registry);

func('CBTRegistry::NewL()', newRegistryL);
func('CBTRegistry::NewLC()', (guest) => guest.cleanup.push(newRegistryL(guest)));

method(`CBTRegistry::Add(${DEVICE})`, ({ devices }, { valid, known }) =>
  valid.address === undefined ? KErrArgument : errorOf(() => devices.add(known)),
);
method(`CBTRegistry::Delete(${DEVICE})`, (registry, pattern) =>
  registry.forEachLike(pattern, (address) => registry.devices.delete(address)),
);
method(`CBTRegistry::Modify(${DEVICE}, ${DEVICE})`, (registry, pattern, { valid }) =>
  registry.forEachLike(pattern, (address) => registry.devices.change(address, valid)),
);
method(`CBTRegistry::Retrieve(${DEVICE}, CArrayPtrFlat<CBTDevice>&)`, function* (registry, pattern, into, guest) {
  const found = registry.matching(pattern);
  for (const known of found) {
    yield* into.insertWordL(into.count, guest.cleanup.push(newDeviceL(guest, known)).address);
    guest.cleanup.pop();
  }
  return found.length > 0 ? KErrNone : KErrNotFound;
});

method('CBTRegistry::SetDefaultCommPort(TBTCommPortSettings const&)', ({ devices }, settings) => {
  const { name, uuid, port, security, device } = settings;
  devices.serialPorts.set(port, { name, uuid, port, security, device });
  return KErrNone;
});
method('CBTRegistry::GetDefaultCommPort(unsigned long, TBTCommPortSettings&)', ({ devices }, port, into) => {
  const settings = devices.serialPorts.get(port);
  if (settings) into.assign(settings);
  return settings ? KErrNone : KErrNotFound;
});
