// TInetAddr, for version 4 addresses.
import { declareExports, Des8, GuestObject, Ref, uint32 } from '../../abi/index.js';
import { KErrArgument, KErrNone } from '../../kernel/errors.js';
import { SocketAddress } from '../esock/address.js';

const [KAFUnspec, KAfInet] = [0, 0x800];
const CAPACITY = 32;
/** The family, the port and the address follow the header of the buffer. */
const FIRST_WORD = 8;
const V4_LENGTH = 12;

export function addressParts(address: number): number[] {
  return [24, 16, 8, 0].map((shift) => (address >>> shift) & 0xff);
}

export function addressFrom(parts: readonly number[]): number {
  return parts.reduce((address, part) => address * 256 + part, 0);
}

export class InetAddress extends GuestObject.extend('TInetAddr') {
  /** 0 unless it is a version 4 address. */
  get value(): number {
    return this.word(0).value === KAfInet ? this.word(2).value : 0;
  }

  set value(address: number) {
    this.as(Des8).setLength(V4_LENGTH);
    [this.word(0).value, this.word(2).value] = [KAfInet, address >>> 0];
  }

  construct(port: number, address?: number): void {
    this.as(Des8).constructBuffer(CAPACITY);
    this.as(Des8).setText('\0'.repeat(CAPACITY));
    [this.word(0).value, this.word(1).value] = [KAFUnspec, port];
    if (address !== undefined) this.value = address;
  }

  private word(index: number): Ref<number> {
    return new Ref(this.guest, this.address + FIRST_WORD + 4 * index, uint32);
  }
}

const { method, declarations } = declareExports({ TInetAddr: InetAddress });
export const addressExports = declarations;

method('TInetAddr::TInetAddr()', (self) => self.construct(0));
method('TInetAddr::TInetAddr(unsigned int)', (self, port) => self.construct(port));
method('TInetAddr::TInetAddr(unsigned long, unsigned int)', (self, address, port) => self.construct(port, address));
method('TInetAddr::TInetAddr(TSockAddr const&)', (self, source) =>
  self.as(SocketAddress).copy(source.as(SocketAddress)),
);
method('TInetAddr::IsUnspecified() const', ({ value }) => value === 0);
method('TInetAddr::SetAddress(unsigned long)', (self, address) => void (self.value = address));
method('TInetAddr::Address() const', ({ value }) => value);
method('TInetAddr::Output(TDes16&) const', ({ value }, text) => text.setText(addressParts(value).join('.')));

method('TInetAddr::Input(TDesC16 const&)', (self, { text }) => {
  const parts = text.split('.').map(Number);
  if (!/^\d{1,3}(\.\d{1,3}){3}$/.test(text) || parts.some((part) => part > 0xff)) return KErrArgument;
  self.value = addressFrom(parts);
  return KErrNone;
});
