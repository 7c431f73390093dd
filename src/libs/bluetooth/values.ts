// TBTDevAddr and TUUID.
import { declareExports, GuestObject, perAbi, type Span, type ValueType } from '../../abi/index.js';
import { KErrArgument } from '../../kernel/errors.js';
import { Leave, Panic } from '../../kernel/failures.js';
import { fullUuid, NO_ADDRESS, shortestUuid, shortUuid } from '../../services/bluetooth/addresses.js';

export const ADDRESS_SIZE = 6;
const UUID_SIZE = 16;

/** A run of bytes seen as hexadecimal digits. The rest of `size` is padding, which is left alone. */
function hexadecimal(length: number, size: number, alignment: number): ValueType<string> {
  const bytes = (view: DataView, offset: number): Buffer => Buffer.from(view.buffer, view.byteOffset + offset, length);
  return {
    size,
    alignment,
    isScalar: false,
    read: (view, offset) => bytes(view, offset).toString('hex'),
    write: (view, offset, digits) => void bytes(view, offset).write(digits, 'hex'),
  };
}

export const TBTDevAddr = hexadecimal(ADDRESS_SIZE, 8, 2);
export const TUUID = perAbi({ eka1: hexadecimal(UUID_SIZE, UUID_SIZE, 4), eka2: hexadecimal(UUID_SIZE, 24, 4) });
export const NO_UUID = '0'.repeat(2 * UUID_SIZE);

export function hexOf(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('hex');
}

class AddressView extends GuestObject.extend('TBTDevAddr', { digits: ['iAddr', TBTDevAddr] }) {}
class UuidView extends GuestObject.extend('TUUID', { digits: ['iUUID', TUUID] }) {}

const { method, declarations } = declareExports({ TBTDevAddr: AddressView, TUUID: UuidView });
export const valueExports = declarations;

function byteAt({ address }: GuestObject, index: number, size: number): number {
  if (index < 0 || index >= size) throw new Panic('USER', 133, `byte ${index} of ${size}`);
  return address + index;
}

method('TBTDevAddr::TBTDevAddr()', (self) => void (self.digits = NO_ADDRESS));
method('TBTDevAddr::Reset()', (self) => void (self.digits = NO_ADDRESS));
method('TBTDevAddr::TBTDevAddr(long long const&)', (self, value) => {
  self.digits = BigInt.asUintN(48, value).toString(16).padStart(12, '0');
});
method('TBTDevAddr::TBTDevAddr(TDesC8 const&)', (self, { bytes }) => {
  self.digits = hexOf(bytes).padStart(12, '0').slice(-12);
});
method('TBTDevAddr::Des() -> TPtr8', ({ address }) => ({
  pointer: address,
  length: ADDRESS_SIZE,
  maxLength: ADDRESS_SIZE,
}));
method('TBTDevAddr::Des() const -> TPtrC8', ({ address }) => ({ pointer: address, length: ADDRESS_SIZE }));
method('TBTDevAddr::operator==(TBTDevAddr const&) const', (one, other) => one.digits === other.digits);
method('TBTDevAddr::operator!=(TBTDevAddr const&) const', (one, other) => one.digits !== other.digits);
method('TBTDevAddr::operator<=(TBTDevAddr const&) const', (one, other) => one.digits <= other.digits);
method('TBTDevAddr::operator[](int)', (self, index) => byteAt(self, index, ADDRESS_SIZE));
method('TBTDevAddr::operator[](int) const', (self, index) => byteAt(self, index, ADDRESS_SIZE));

method('TBTDevAddr::GetReadable(TDes16&) const', ({ digits }, into) => into.append(digits));
method(
  'TBTDevAddr::GetReadable(TDes16&, TDesC16 const&, TDesC16 const&, TDesC16 const&) const',
  ({ digits }, into, before, between, after) =>
    into.append(before.text + digits.match(/../g)!.join(between.text) + after.text),
);
method('TBTDevAddr::SetReadable(TDesC16 const&)', (self, { text }) => {
  const found = /^\s*(?:0x)?([\da-f]{12})/i.exec(text);
  if (!found) return KErrArgument;
  self.digits = found[1];
  return found[0].length;
});

function spanOf({ address }: UuidView, length: number): Span {
  return { pointer: address + (length === 2 ? 2 : 0), length };
}

const shortestSize = ({ digits }: UuidView): number => shortestUuid(digits).length / 2;
const WORD = 'unsigned long';

method('TUUID::TUUID()', (self) => void (self.digits = NO_UUID));
method(`TUUID::TUUID(${WORD})`, (self, value) => void (self.digits = shortUuid(value)));
method(`TUUID::TUUID(${WORD}, ${WORD}, ${WORD}, ${WORD})`, (self, first, second, third, fourth) => {
  self.digits = [first, second, third, fourth].map((word) => word.toString(16).padStart(8, '0')).join('');
});
method('TUUID::SetL(TDesC8 const&)', (self, { bytes }) => {
  const uuid = fullUuid(hexOf(bytes));
  if (!uuid) throw new Leave(KErrArgument);
  self.digits = uuid;
});
method('TUUID::operator==(TUUID const&) const', (one, other) => one.digits === other.digits);
method('TUUID::operator!=(TUUID const&) const', (one, other) => one.digits !== other.digits);
method('TUUID::operator[](int)', (self, index) => byteAt(self, index, UUID_SIZE));
method('TUUID::operator[](int) const', (self, index) => byteAt(self, index, UUID_SIZE));
method('TUUID::MinimumSize() const', shortestSize);
method('TUUID::LongForm() const -> TPtrC8', (self) => spanOf(self, UUID_SIZE));
method('TUUID::Des() const -> TPtrC8', (self) => spanOf(self, shortestSize(self)));
method('TUUID::ShortestForm() const -> TPtrC8', (self) => spanOf(self, shortestSize(self)));
