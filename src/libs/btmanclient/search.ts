// TBTRegistrySearch: conditions, all of which a device must meet.
import {
  constantSpan,
  declareExports,
  type Guest,
  Ref,
  type Span,
  TTime,
  uint32,
  type ValueOf,
  valueStruct,
} from '../../abi/index.js';
import { NO_ADDRESS } from '../../services/bluetooth/addresses.js';
import { isTrusted, type KnownDevice } from '../../services/bluetooth/registry.js';
import { TBTDevAddr } from '../bluetooth/values.js';
import { classParts, TBTDeviceClass } from '../btdevice/device-class.js';

/** The names are the caller's own descriptors, which must last until the view is made. */
export const TSearch = valueStruct({
  conditions: uint32,
  address: TBTDevAddr,
  deviceClass: uint32,
  seen: TTime,
  used: TTime,
  name: constantSpan,
  friendlyName: constantSpan,
});
type Search = ValueOf<typeof TSearch>;

const NO_TEXT: Span = { pointer: 0, length: 0 };
const EMPTY: Search = {
  conditions: 0,
  address: NO_ADDRESS,
  deviceClass: 0,
  seen: 0n,
  used: 0n,
  name: NO_TEXT,
  friendlyName: NO_TEXT,
};
const EMajorDevice = 1;
const EMinorDevice = 2;

function textAt({ memory }: Guest, { pointer, length }: Span, isWide: boolean): string {
  return Buffer.from(memory.readable(pointer, isWide ? 2 * length : length)).toString(isWide ? 'utf16le' : 'utf8');
}

const samePart = (part: 'majorClass' | 'minorClass', device: KnownDevice, search: Search): boolean =>
  classParts(device.deviceClass ?? 0)[part] === classParts(search.deviceClass)[part];

const CONDITIONS = {
  address: (device, search): boolean => device.address === search.address,
  bonded: (device): boolean => device.isPaired === true,
  trusted: isTrusted,
  deviceClass: (device, search): boolean => device.deviceClass === search.deviceClass,
  majorClass: (device, search): boolean => samePart('majorClass', device, search),
  minorClass: (device, search): boolean => samePart('minorClass', device, search),
  seen: (device, search): boolean => (device.seen ?? 0n) >= search.seen,
  used: (device, search): boolean => (device.used ?? 0n) >= search.used,
  name: (device, search, guest): boolean => device.name === textAt(guest, search.name, false),
  friendlyName: (device, search, guest): boolean => device.friendlyName === textAt(guest, search.friendlyName, true),
  owned: (device, _search, guest): boolean => device.owner === guest.process.identity.secureId,
} satisfies Record<string, (device: KnownDevice, search: Search, guest: Guest) => boolean>;

export function meets(device: KnownDevice, search: Search, guest: Guest): boolean {
  return Object.values(CONDITIONS).every(
    (holds, bit) => !(search.conditions & (1 << bit)) || holds(device, search, guest),
  );
}

function demand(search: Ref<Search>, condition: keyof typeof CONDITIONS, values: Partial<Search> = {}): void {
  const conditions = search.value.conditions | (1 << Object.keys(CONDITIONS).indexOf(condition));
  search.value = { ...search.value, ...values, conditions };
}

const { method, declarations } = declareExports({ TBTRegistrySearch: TSearch, TBTDevAddr, TBTDeviceClass });
export const searchExports = declarations;

for (const name of ['TBTRegistrySearch', 'Reset', 'FindAll'] as const) {
  method(`TBTRegistrySearch::${name}()`, (search) => void (search.value = EMPTY));
}
method(
  'TBTRegistrySearch::TBTRegistrySearch(TBTRegistrySearch const&)',
  (search, value) => void (search.value = value),
);
method('TBTRegistrySearch::operator=(TBTRegistrySearch const&)', (search, value) => Object.assign(search, { value }));
method('TBTRegistrySearch::FindBonded()', (search) => demand(search, 'bonded'));
method('TBTRegistrySearch::FindTrusted()', (search) => demand(search, 'trusted'));
method('TBTRegistrySearch::FindCurrentProcessOwned()', (search) => demand(search, 'owned'));
method('TBTRegistrySearch::FindAddress(TBTDevAddr const&)', (search, address) =>
  demand(search, 'address', { address }),
);
method('TBTRegistrySearch::FindSinceSeen(TTime const&)', (search, seen) => demand(search, 'seen', { seen }));
method('TBTRegistrySearch::FindSinceUsed(TTime const&)', (search, used) => demand(search, 'used', { used }));
method('TBTRegistrySearch::FindBluetoothName(TDesC8 const&)', (search, name) => demand(search, 'name', { name }));
method('TBTRegistrySearch::FindFriendlyName(TDesC16 const&)', (search, friendlyName) =>
  demand(search, 'friendlyName', { friendlyName }),
);
method('TBTRegistrySearch::FindCoD(TBTDeviceClass const&)', (search, deviceClass) =>
  demand(search, 'deviceClass', { deviceClass }),
);
method('TBTRegistrySearch::FindCoD(TBTDeviceClass const&, TBTDeviceClassSearch)', (search, deviceClass, parts) => {
  if (parts & EMajorDevice) demand(search, 'majorClass', { deviceClass });
  if (parts & EMinorDevice) demand(search, 'minorClass', { deviceClass });
});
