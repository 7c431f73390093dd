// TSecurityPolicy, TCapabilitySet, TSecurityInfo, and the checks that programs make on one another.
import {
  converted,
  declareExports,
  type Descriptor,
  type Guest,
  GuestObject,
  Handle,
  int8,
  readValue,
  type Ref,
  writeValue,
  uint32,
  uint8,
  type ValueOf,
  valueStruct,
} from '../../../abi/index.js';
import { KErrArgument, KErrNone, KErrPermissionDenied } from '../../../kernel/errors.js';
import { Panic } from '../../../kernel/failures.js';
import { Process } from '../../../kernel/process.js';
import {
  bitFor,
  decodePolicy,
  DENIED,
  ECapability_None,
  ETypeC3,
  ETypeC7,
  ETypeS3,
  ETypeV3,
  maskOf,
  passes,
  type SecurityPolicy,
} from '../../../kernel/security-policy.js';
import { ALL_CAPABILITIES, capabilitiesOf } from '../../../kernel/security.js';
import { CAPABILITIES } from '../../../formats/e32/capabilities.js';
import { Thread } from '../../../kernel/thread.js';
import { clientOf } from './message.js';
import { launchOf } from './opening.js';

const ECapabilityInvalid = 189;
const POLICY_SIZE = 8;

/** The last word holds an id, or four more capabilities. */
const storedPolicy = valueStruct({ type: uint8, first: int8, second: int8, third: int8, last: uint32 });
type StoredPolicy = ValueOf<typeof storedPolicy>;

function readPolicy({ type, first, second, third, last }: StoredPolicy): SecurityPolicy {
  return decodePolicy(
    Buffer.concat([Uint8Array.of(type, first, second, third), new Uint8Array(Uint32Array.of(last).buffer)]),
  );
}

/** For reading only. */
export const TSecurityPolicy = converted(storedPolicy, readPolicy, (): StoredPolicy => {
  throw new Error('A security policy is never written back');
});

class Policy extends GuestObject {
  construct(type: number, capabilities: number[], last = 0xffff_ffff): void {
    if (capabilities.some((each) => each < -2 || each >= CAPABILITIES.length))
      throw new Panic('USER', ECapabilityInvalid, 'there is no such capability');
    const [first = ECapability_None, second = ECapability_None, third = ECapability_None, ...more] = capabilities;
    const stored = {
      type,
      first,
      second,
      third,
      last: more.length > 0 ? new Uint32Array(Int8Array.from(more).buffer)[0] : last,
    };
    writeValue(this.guest.memory, storedPolicy, this.address, stored);
  }

  check(process: Process | undefined): boolean {
    return (
      process !== undefined &&
      passes(
        process,
        readValue(this.guest.memory, TSecurityPolicy, this.address),
        `pass a check by ${this.guest.process.name}`,
      )
    );
  }
}

/** Two words of bits, of which only the first is used. */
const TCapabilitySet = converted(
  valueStruct({ low: uint32, high: uint32 }),
  ({ low }) => low,
  (low) => ({ low, high: 0 }),
);

export class SecurityInfo extends GuestObject.extend('TSecurityInfo', {
  secureId: ['iSecureId', uint32],
  vendorId: ['iVendorId', uint32],
  capabilities: ['iCaps', TCapabilitySet],
}) {
  describe(process: Process | undefined): void {
    const { secureId = 0, vendorId = 0 } = process?.identity ?? {};
    Object.assign(this, { secureId, vendorId, capabilities: process ? capabilitiesOf(process) : 0 });
  }
}

const { method, func, declarations } = declareExports({
  TSecurityPolicy: Policy,
  TCapabilitySet,
  TSecurityInfo: SecurityInfo,
});
export const securityExports = declarations;

const C = 'TCapability';

method('TSecurityPolicy::TSecurityPolicy(TSecurityPolicy::TSecPolicyType)', (policy: Policy, type: number) =>
  policy.construct(type, []),
);
method(`TSecurityPolicy::TSecurityPolicy(${C}, ${C}, ${C})`, (policy: Policy, a: number, b: number, c: number) =>
  policy.construct(ETypeC3, [a, b, c]),
);
method(
  `TSecurityPolicy::TSecurityPolicy(TSecureId, ${C}, ${C}, ${C})`,
  (policy: Policy, id: number, a: number, b: number, c: number) => policy.construct(ETypeS3, [a, b, c], id),
);
method(
  `TSecurityPolicy::TSecurityPolicy(TVendorId, ${C}, ${C}, ${C})`,
  (policy: Policy, id: number, a: number, b: number, c: number) => policy.construct(ETypeV3, [a, b, c], id),
);
method(
  `TSecurityPolicy::TSecurityPolicy(${C}, ${C}, ${C}, ${C}, ${C}, ${C}, ${C})`,
  (policy: Policy, a: number, b: number, c: number, d: number, e: number, f: number, g: number) =>
    policy.construct(ETypeC7, [a, b, c, d, e, f, g]),
);
method('TSecurityPolicy::Package() const -> TPtrC8', ({ address }: Policy) => ({
  pointer: address,
  length: POLICY_SIZE,
}));

method('TSecurityPolicy::Set(TDesC8 const&)', (policy: Policy, { bytes }: Descriptor, guest: Guest) => {
  if (bytes.length !== POLICY_SIZE || bytes[0] > ETypeV3) return KErrArgument;
  guest.memory.writeBytes(policy.address, bytes);
  return KErrNone;
});

const creatorOf = (guest: Guest): Process | undefined => launchOf(guest.process).creator;

/** The process behind each kind of handle. */
const SUBJECTS = [
  ['RProcess', (guest: Guest, handle: number): Process => guest.thread.objectAt(handle, Process)],
  ['RThread', (guest: Guest, handle: number): Process => guest.thread.objectAt(handle, Thread).process],
  ['RMessagePtr2', (guest: Guest, handle: number): Process | undefined => clientOf(guest, handle)?.process],
] as const;

function hasAll(guest: Guest, process: Process | undefined, ...capabilities: number[]): boolean {
  const mask = maskOf(capabilities);
  return (
    process !== undefined &&
    passes(process, { capabilities: mask & ~DENIED, alwaysFails: mask < 0 }, `pass a check by ${guest.process.name}`)
  );
}

// The forms with a last `char const*` carry a message for a debug build's log.
for (const diagnostic of ['', 'char const*'] as const) {
  const more = diagnostic === '' ? '' : ', char const*';
  for (const [type, processOf] of SUBJECTS) {
    method(`TSecurityPolicy::DoCheckPolicy(${type}${more}) const`, (policy: Policy, handle: number) =>
      policy.check(processOf(policy.guest, handle)),
    );
    const subject = (object: GuestObject): Process | undefined => processOf(object.guest, object.as(Handle).handle);
    method(`${type}::DoHasCapability(${C}${more}) const`, (object: GuestObject, a: number) =>
      hasAll(object.guest, subject(object), a),
    );
    method(`${type}::DoHasCapability(${C}, ${C}${more}) const`, (object: GuestObject, a: number, b: number) =>
      hasAll(object.guest, subject(object), a, b),
    );
  }
  method(`TSecurityPolicy::DoCheckPolicyCreator(${diagnostic}) const`, (policy: Policy) =>
    policy.check(creatorOf(policy.guest)),
  );
}

func(`User::DoCreatorHasCapability(${C})`, (a: number, guest: Guest) => hasAll(guest, creatorOf(guest), a));
func(`User::DoCreatorHasCapability(${C}, char const*)`, (a: number, _text: number, guest: Guest) =>
  hasAll(guest, creatorOf(guest), a),
);
func(`User::DoCreatorHasCapability(${C}, ${C})`, (a: number, b: number, guest: Guest) =>
  hasAll(guest, creatorOf(guest), a, b),
);
func(`User::DoCreatorHasCapability(${C}, ${C}, char const*)`, (a: number, b: number, _text: number, guest: Guest) =>
  hasAll(guest, creatorOf(guest), a, b),
);
method('TSecurityInfo::SetToCreatorInfo()', (info: SecurityInfo, guest: Guest) => info.describe(creatorOf(guest)));

for (const [name, id] of [
  ['SecureId', 'secureId'],
  ['VendorId', 'vendorId'],
] as const) {
  func(`User::Creator${name}()`, (guest: Guest) => creatorOf(guest)?.identity[id] ?? 0);
  for (const [type, processOf] of SUBJECTS) {
    method(
      `${type}::${name}() const`,
      (object: GuestObject, guest: Guest) => processOf(guest, object.as(Handle).handle)?.identity[id] ?? 0,
    );
  }
}

for (const [type, processOf] of SUBJECTS) {
  method(`TSecurityInfo::TSecurityInfo(${type})`, (info: SecurityInfo, handle: number, guest: Guest) =>
    info.describe(processOf(guest, handle)),
  );
}

type Mask = Ref<number>;

method(
  `TCapabilitySet::TCapabilitySet(${C}, ${C})`,
  (set: Mask, a: number, b: number) => void (set.value = maskOf([a, b]) & ~DENIED),
);
method('TCapabilitySet::SetEmpty()', (set: Mask) => void (set.value = 0));
// A phone enforces every capability, so none is disabled.
method('TCapabilitySet::SetDisabled()', (set: Mask) => void (set.value = 0));
method('TCapabilitySet::SetAllSupported()', (set: Mask) => void (set.value = ALL_CAPABILITIES));
method(`TCapabilitySet::AddCapability(${C})`, (set: Mask, a: number) => void (set.value |= bitFor(a) & ~DENIED));
method(`TCapabilitySet::RemoveCapability(${C})`, (set: Mask, a: number) => void (set.value &= ~bitFor(a)));
method('TCapabilitySet::Union(TCapabilitySet const&)', (set: Mask, other: number) => void (set.value |= other));
method('TCapabilitySet::Intersection(TCapabilitySet const&)', (set: Mask, other: number) => void (set.value &= other));
method('TCapabilitySet::Remove(TCapabilitySet const&)', (set: Mask, other: number) => void (set.value &= ~other));
method(`TCapabilitySet::HasCapability(${C}) const`, (set: number, a: number) => (bitFor(a) & ~set) === 0);
method(
  'TCapabilitySet::HasCapabilities(TCapabilitySet const&) const',
  (set: number, other: number) => (other & ~set) === 0,
);

/** By `TConfigSetting`: enforcement, diagnostics, process isolation, code only in \sys\bin, and locked. */
const SETTINGS = [true, false, true, true, true];

// Every check is enforced, and a refusal is recorded where it is made, not written to the debug port.
func('PlatSec::IsCapabilityEnforced(TCapability)', (capability: number) => capability in CAPABILITIES);
func('PlatSec::ConfigSetting(PlatSec::TConfigSetting)', (setting: number) => SETTINGS[setting] ?? false);
func('PlatSec::EmitDiagnostic()', () => KErrPermissionDenied);
func('PlatSec::EmitDiagnostic(TPlatSecDiagnostic&, char const*)', () => KErrPermissionDenied);
