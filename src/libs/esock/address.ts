// TSockAddr: a descriptor that holds a family, a port, and whatever the family adds.
import { declareExports, Des8 } from '../../abi/index.js';

export const Family = { sms: 0x10, bluetooth: 0x101, internet: 0x800 } as const;

const MAX_LENGTH = 32;
const COMMON_LENGTH = 8;
const PORT_OFFSET = 4;

export class SocketAddress extends Des8 {
  get family(): number {
    return this.guest.memory.readU32(this.pointer);
  }

  set family(family: number) {
    this.guest.memory.write32(this.pointer, family);
  }

  get port(): number {
    return this.guest.memory.readU32(this.pointer + PORT_OFFSET);
  }

  set port(port: number) {
    this.guest.memory.write32(this.pointer + PORT_OFFSET, port);
  }

  get userData(): number {
    return this.pointer + COMMON_LENGTH;
  }

  construct(family: number, userLength = 0): void {
    this.constructBuffer(MAX_LENGTH);
    this.guest.memory.fill(this.pointer, MAX_LENGTH, 0);
    this.setLength(COMMON_LENGTH + userLength);
    this.family = family;
  }

  copy(source: SocketAddress): void {
    const bytes = source.bytes.slice();
    this.construct(0);
    this.setBytes(bytes);
  }
}

const { method, declarations } = declareExports({ TSockAddr: SocketAddress });
export const addressExports = declarations;

method('TSockAddr::TSockAddr()', (self) => self.construct(0));
method('TSockAddr::TSockAddr(unsigned int)', (self, family) => self.construct(family));
method('TSockAddr::Family() const', ({ family }) => family);
method('TSockAddr::SetFamily(unsigned int)', (self, family) => void (self.family = family));
method('TSockAddr::Port() const', ({ port }) => port);
method('TSockAddr::SetPort(unsigned int)', (self, port) => void (self.port = port));
method('TSockAddr::CmpPort(TSockAddr const&) const', (one, other) => one.port === other.port);
method('TSockAddr::GetUserLen()', ({ length }) => length - COMMON_LENGTH);
method('TSockAddr::SetUserLen(int)', (self, length) => self.setLength(COMMON_LENGTH + length));
