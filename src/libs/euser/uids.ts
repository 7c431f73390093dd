// TUid, TUidType and TCheckedUid.
import {
  declareExports,
  type Descriptor,
  GuestObject,
  type Ref,
  TUidType,
  uint32,
  type ValueOf,
} from '../../abi/index.js';
import { uidChecksum } from '../../formats/checksums.js';
import { Panic } from '../../kernel/failures.js';

type UidType = ValueOf<typeof TUidType>;

const ETFuncUidTypeBadIndex = 37;
const ETFuncCheckedUidBadSet = 38;
const CHECKED_UID_SIZE = 16;

const listed = ({ uid1, uid2, uid3 }: UidType): [number, number, number] => [uid1, uid2, uid3];
const uidType = (uid1 = 0, uid2 = 0, uid3 = 0): UidType => ({ uid1, uid2, uid3 });
const areEqual = (one: UidType, other: UidType): boolean => String(listed(one)) === String(listed(other));

class CheckedUid extends GuestObject.extend('TCheckedUid', { type: ['iType', TUidType], check: ['iCheck', uint32] }) {
  set(type: UidType): void {
    this.type = type;
    this.check = uidChecksum(listed(type));
  }

  /** Bytes with a wrong checksum give null UIDs. */
  load({ bytes }: Descriptor): void {
    if (bytes.length !== CHECKED_UID_SIZE)
      throw new Panic('USER', ETFuncCheckedUidBadSet, `a TCheckedUid of ${bytes.length} bytes`);
    this.guest.memory.writeBytes(this.address, bytes);
    if (this.check !== uidChecksum(listed(this.type))) this.set(uidType());
  }
}

/** Returned by reference, so it needs an address. */
class UidArray extends GuestObject {}

const { method, declarations } = declareExports({ TCheckedUid: CheckedUid });
const inPlace = declareExports({ TUidType: UidArray });

method('TUid::operator==(TUid const&) const', (uid: number, other: number) => uid === other);
method('TUid::operator!=(TUid const&) const', (uid: number, other: number) => uid !== other);
method('TUid::Name() const -> TBuf<10>', (uid: number) => `[${uid.toString(16).padStart(8, '0')}]`);

method('TUidType::TUidType()', (type: Ref<UidType>) => void (type.value = uidType()));
method('TUidType::TUidType(TUid)', (type: Ref<UidType>, uid1: number) => void (type.value = uidType(uid1)));
method(
  'TUidType::TUidType(TUid, TUid)',
  (type: Ref<UidType>, uid1: number, uid2: number) => void (type.value = uidType(uid1, uid2)),
);
method(
  'TUidType::TUidType(TUid, TUid, TUid)',
  (type: Ref<UidType>, uid1: number, uid2: number, uid3: number) => void (type.value = uidType(uid1, uid2, uid3)),
);
method('TUidType::operator==(TUidType const&) const', areEqual);
method('TUidType::operator!=(TUidType const&) const', (type: UidType, other: UidType) => !areEqual(type, other));
method('TUidType::IsPresent(TUid) const', (type: UidType, uid: number) => listed(type).includes(uid));
method('TUidType::IsValid() const', (type: UidType) => listed(type).some((uid) => uid !== 0));
method('TUidType::MostDerived() const', ({ uid1, uid2, uid3 }: UidType) => uid3 || uid2 || uid1);

inPlace.method('TUidType::operator[](int) const', ({ address }: UidArray, index: number) => {
  if (index < 0 || index > 2) throw new Panic('USER', ETFuncUidTypeBadIndex, `UID number ${index}`);
  return address + index * 4;
});

method(
  'TCheckedUid::TCheckedUid()',
  (checked: CheckedUid) => void Object.assign(checked, { type: uidType(), check: 0 }),
);
method('TCheckedUid::Check() const', ({ type }: CheckedUid) => uidChecksum(listed(type)));
method('TCheckedUid::Des() const -> TPtrC8', ({ address }: CheckedUid) => ({
  pointer: address,
  length: CHECKED_UID_SIZE,
}));

for (const name of ['TCheckedUid', 'Set'] as const) {
  method(`TCheckedUid::${name}(TUidType const&)`, (checked: CheckedUid, type: UidType) => checked.set(type));
  method(`TCheckedUid::${name}(TDesC8 const&)`, (checked: CheckedUid, bytes: Descriptor) => checked.load(bytes));
}

export const uidExports = [...declarations, ...inPlace.declarations];
