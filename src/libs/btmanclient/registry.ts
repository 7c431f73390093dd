// RBTRegServ and RBTRegistry: a view of the registry, and changes to it.
import { declareExports, Handle, type RequestStatus } from '../../abi/index.js';
import { KErrInUse, KErrNone, KErrNotFound, KErrPermissionDenied } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { type Capability, permits } from '../../kernel/security.js';
import { type DeviceRegistry, deviceRegistryOf, type KnownDevice } from '../../services/bluetooth/registry.js';
import { TBTDevAddr } from '../bluetooth/values.js';
import { Device, NamelessDevice, utf8Of } from '../btdevice/device.js';
import { errorOf } from '../efsrv/failures.js';
import { Part, Session, VirtualSubSession } from '../esock/sub-session.js';
import { meets, TSearch } from './search.js';

class View extends Part {
  readonly kind = 'Bluetooth registry';
  addresses?: string[];
}

export class RegistryHandle extends VirtualSubSession {
  get view(): View {
    return this.subSession.part(View);
  }

  /** Leaves unless the view has some. */
  get devicesL(): KnownDevice[] {
    const devices = this.view.addresses?.flatMap((address) => deviceRegistryOf(this.guest.kernel).find(address) ?? []);
    if (!devices?.length) throw new Leave(KErrNotFound);
    return devices;
  }

  /** `act` may leave, or give a code other than `KErrNone`. */
  request(
    status: RequestStatus,
    act: (registry: DeviceRegistry, view: View) => number | void,
    needs?: Capability,
  ): void {
    const { view, guest } = this;
    const capabilities: Capability[] = needs ? ['LocalServices', needs] : ['LocalServices'];
    let code = KErrPermissionDenied;
    if (capabilities.every((each) => permits(guest.process, each, 'do that to the Bluetooth registry'))) {
      code = errorOf(() => void (code = act(deviceRegistryOf(guest.kernel), view) ?? KErrNone)) || code;
    }
    status.begin().complete(code);
  }
}

const { method, declarations } = declareExports({
  RBTRegServ: Handle,
  RBTRegistry: RegistryHandle,
  RBTManSubSession: RegistryHandle,
  TBTRegistrySearch: TSearch,
  TBTDevAddr,
  CBTDevice: Device,
  TBTNamelessDevice: NamelessDevice,
});
export const registryExports = declarations;

const STATUS = 'TRequestStatus&';

method('RBTRegServ::RBTRegServ()', (server) => void (server.handle = 0));
method('RBTRegServ::Close()', (server) => server.close());
method('RBTRegServ::Connect()', (server) => {
  server.open(new Session());
  return KErrNone;
});

method('RBTRegistry::RBTRegistry()', ({ subSession }) => subSession.construct());
method('RBTRegistry::Open(RBTRegServ&)', ({ subSession }, server) => subSession.open(server, new View()));
method('RBTRegistry::Close()', ({ subSession }) => subSession.close());
// Every request completes at once, so all that is left to do is to check the handle.
method(`RBTManSubSession::CancelRequest(${STATUS})`, ({ view }) => void view);

method(`RBTRegistry::CreateView(TBTRegistrySearch const&, ${STATUS})`, (handle, search, status, guest) =>
  handle.request(status, (registry, view) => {
    if (view.addresses) return KErrInUse;
    view.addresses = registry.all.filter((device) => meets(device, search, guest)).map(({ address }) => address);
    return view.addresses.length || KErrNotFound;
  }),
);
method('RBTRegistry::CloseView()', ({ view }) => {
  view.addresses = undefined;
  return KErrNone;
});

method(`RBTRegistry::GetDevice(TBTNamelessDevice&, ${STATUS})`, (handle, device, status) =>
  handle.request(status, (registry) => device.update(registry.device(device.deviceAddress))),
);
method(`RBTRegistry::AddDeviceL(CBTDevice const&, ${STATUS})`, (handle, { known }, status, { process }) =>
  handle.request(status, (registry) => registry.add({ ...known, owner: process.identity.secureId })),
);
method(`RBTRegistry::ModifyDevice(TBTNamelessDevice const&, ${STATUS})`, (handle, { known }, status) =>
  handle.request(status, (registry) => registry.change(known.address, known), 'WriteDeviceData'),
);
method(
  `RBTRegistry::ModifyFriendlyDeviceNameL(TBTDevAddr const&, TDesC16 const&, ${STATUS})`,
  (handle, address, name, status) =>
    handle.request(status, (registry) => registry.change(address, { friendlyName: name.text })),
);
method(
  `RBTRegistry::ModifyBluetoothDeviceNameL(TBTDevAddr const&, TDesC8 const&, ${STATUS})`,
  (handle, address, name, status) =>
    handle.request(status, (registry) => registry.change(address, { name: utf8Of(name) })),
);
method(`RBTRegistry::UnpairDevice(TBTDevAddr const&, ${STATUS})`, (handle, address, status) =>
  handle.request(status, (registry) => registry.change(address, { isPaired: false }), 'WriteDeviceData'),
);

for (const [name, act] of [
  ['Unpair', (registry: DeviceRegistry, address: string): void => registry.change(address, { isPaired: false })],
  ['Delete', (registry: DeviceRegistry, address: string): void => registry.delete(address)],
] as const) {
  method(`RBTRegistry::${name}AllInView(${STATUS})`, (handle, status) =>
    handle.request(
      status,
      (registry) => handle.devicesL.forEach(({ address }) => act(registry, address)),
      'WriteDeviceData',
    ),
  );
}
