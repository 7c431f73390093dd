// RProperty.
import {
  declareExports,
  type Descriptor,
  type Guest,
  Handle,
  type Ref,
  type RequestStatus,
} from '../../../abi/index.js';
import { hex } from '../../../kernel/backtrace.js';
import {
  KErrAlreadyExists,
  KErrArgument,
  KErrCancel,
  KErrNone,
  KErrNotFound,
  KErrOverflow,
  KErrPermissionDenied,
  KErrTooBig,
} from '../../../kernel/errors.js';
import { KernelObject } from '../../../kernel/handles.js';
import {
  KMaxLargePropertySize,
  KMaxPropertySize,
  type Property,
  type PropertyValue,
} from '../../../kernel/properties.js';
import type { Request } from '../../../kernel/request.js';
import { ALWAYS_PASS, passes, type SecurityPolicy } from '../../../kernel/security-policy.js';
import { permits } from '../../../kernel/security.js';
import { phoneProperty } from '../../../services/system-properties.js';
import { kernelPanic } from './failures.js';
import { openOn } from './opening.js';
import { TSecurityPolicy } from './security.js';

const [EInt, EByteArray, ELargeByteArray] = [0, 1, 2];
/** Programs with a secure id below this are old enough to define properties in categories other than their own. */
const KUidSecurityThresholdCategoryValue = 0x1027_3357;

class Attachment extends KernelObject {
  readonly kind = 'property';
  private request?: Request;
  private readonly notify = (code: number): void => this.request?.complete(code);

  constructor(readonly property: Property) {
    super();
  }

  subscribe(status: RequestStatus): void {
    if (this.request?.isPending)
      throw kernelPanic('requestAlreadyPending', 'a second subscription through one RProperty');
    this.request = status.begin();
    if (this.property.definition && !mayAccess(status.guest, this.property, 'readPolicy'))
      this.request.complete(KErrPermissionDenied);
    else this.property.subscribers.add(this.notify);
  }

  cancel(): void {
    this.property.subscribers.delete(this.notify);
    this.notify(KErrCancel);
  }

  protected override destroy(): void {
    this.cancel();
  }
}

function mayAccess({ process }: Guest, { definition }: Property, policy: 'readPolicy' | 'writePolicy'): boolean {
  return passes(process, definition![policy], `${policy === 'readPolicy' ? 'read' : 'set'} a property`);
}

function checkAccess(
  guest: Guest,
  property: Property,
  policy: 'readPolicy' | 'writePolicy',
  isNumber: boolean,
): number {
  if (!property.definition) return KErrNotFound;
  if (!mayAccess(guest, property, policy)) return KErrPermissionDenied;
  return (typeof property.value === 'number') === isNumber ? KErrNone : KErrArgument;
}

function getNumber(property: Property, target: Ref<number>): number {
  const code = checkAccess(target.guest, property, 'readPolicy', true);
  if (code === KErrNone) target.value = property.value as number;
  return code;
}

function getBytes(property: Property, target: Descriptor): number {
  const code = checkAccess(target.guest, property, 'readPolicy', false);
  if (code !== KErrNone) return code;
  const bytes = property.value as Uint8Array;
  const room = target.maxLength * target.unitSize;
  target.setBytes(bytes.subarray(0, room));
  return bytes.length > room ? KErrOverflow : KErrNone;
}

function set(guest: Guest, property: Property, value: PropertyValue): number {
  const code = checkAccess(guest, property, 'writePolicy', typeof value === 'number');
  if (code !== KErrNone) return code;
  if (typeof value !== 'number' && value.length > property.definition!.maxSize) return KErrTooBig;
  property.publish(typeof value === 'number' ? value : value.slice());
  return KErrNone;
}

function define(
  { kernel, process }: Guest,
  category: number,
  key: number,
  type: number,
  readPolicy: SecurityPolicy,
  writePolicy: SecurityPolicy,
  reserved: number,
): number {
  const owner = process.identity.secureId >>> 0;
  const maxSize = type === ELargeByteArray ? KMaxLargePropertySize : KMaxPropertySize;
  if (![EInt, EByteArray, ELargeByteArray].includes(type) || reserved < 0 || (type === EInt && reserved > 0))
    return KErrArgument;
  if (reserved > maxSize) return KErrTooBig;
  if (
    category !== owner &&
    !(
      owner < KUidSecurityThresholdCategoryValue &&
      permits(process, 'WriteDeviceData', `define a property in category ${hex(category)}`)
    )
  ) {
    return KErrPermissionDenied;
  }
  const property = phoneProperty(kernel, category, key);
  if (property.definition) return KErrAlreadyExists;
  property.define({ maxSize, readPolicy, writePolicy, owner }, type === EInt ? 0 : new Uint8Array());
  return KErrNone;
}

function remove(category: number, key: number, { kernel, process }: Guest): number {
  const property = phoneProperty(kernel, category, key);
  if (!property.definition) return KErrNotFound;
  if (property.definition.owner !== process.identity.secureId >>> 0) return KErrPermissionDenied;
  property.delete();
  return KErrNone;
}

const { method, func, declarations } = declareExports({ RProperty: Handle, TSecurityPolicy });
export const propertyExports = declarations;

const NAME = 'TUid, unsigned int';
const POLICIES = 'TSecurityPolicy const&, TSecurityPolicy const&';
const ownCategory = (guest: Guest): number => guest.process.identity.secureId >>> 0;
const attached = (handle: Handle): Property => handle.object(Attachment).property;

func(
  `RProperty::Define(${NAME}, int, int)`,
  (category: number, key: number, type: number, reserved: number, guest: Guest) =>
    define(guest, category, key, type, ALWAYS_PASS, ALWAYS_PASS, reserved),
);
func(
  `RProperty::Define(${NAME}, int, ${POLICIES}, int)`,
  (
    category: number,
    key: number,
    type: number,
    read: SecurityPolicy,
    write: SecurityPolicy,
    reserved: number,
    guest: Guest,
  ) => define(guest, category, key, type, read, write, reserved),
);
func(
  `RProperty::Define(unsigned int, int, ${POLICIES}, int)`,
  (key: number, type: number, read: SecurityPolicy, write: SecurityPolicy, reserved: number, guest: Guest) =>
    define(guest, ownCategory(guest), key, type, read, write, reserved),
);
func(`RProperty::Delete(${NAME})`, remove);
func('RProperty::Delete(unsigned int)', (key: number, guest: Guest) => remove(ownCategory(guest), key, guest));

method(
  `RProperty::Attach(${NAME}, TOwnerType)`,
  (handle: Handle, category: number, key: number, owner: number, { kernel }: Guest) =>
    openOn(handle, new Attachment(phoneProperty(kernel, category, key)), owner),
);
method('RProperty::Subscribe(TRequestStatus&)', (handle: Handle, status: RequestStatus) =>
  handle.object(Attachment).subscribe(status),
);
method('RProperty::Cancel()', (handle: Handle) => handle.object(Attachment).cancel());

func(`RProperty::Get(${NAME}, int&)`, (category: number, key: number, target: Ref<number>, { kernel }: Guest) =>
  getNumber(phoneProperty(kernel, category, key), target),
);
func(`RProperty::Set(${NAME}, int)`, (category: number, key: number, value: number, guest: Guest) =>
  set(guest, phoneProperty(guest.kernel, category, key), value),
);
method('RProperty::Get(int&)', (handle: Handle, target: Ref<number>) => getNumber(attached(handle), target));
method('RProperty::Set(int)', (handle: Handle, value: number, guest: Guest) => set(guest, attached(handle), value));

for (const bits of [8, 16] as const) {
  func(
    `RProperty::Get(${NAME}, TDes${bits}&)`,
    (category: number, key: number, target: Descriptor, { kernel }: Guest) =>
      getBytes(phoneProperty(kernel, category, key), target),
  );
  func(
    `RProperty::Set(${NAME}, TDesC${bits} const&)`,
    (category: number, key: number, { bytes }: Descriptor, guest: Guest) =>
      set(guest, phoneProperty(guest.kernel, category, key), bytes),
  );
  method(`RProperty::Get(TDes${bits}&)`, (handle: Handle, target: Descriptor) => getBytes(attached(handle), target));
  method(`RProperty::Set(TDesC${bits} const&)`, (handle: Handle, { bytes }: Descriptor, guest: Guest) =>
    set(guest, attached(handle), bytes),
  );
}
