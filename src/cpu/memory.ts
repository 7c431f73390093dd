// The phone's one flat address space, with a permission byte per page for the running process.

export const PAGE_SHIFT = 12;
export const PAGE_SIZE = 1 << PAGE_SHIFT;

/** Guest pages lie in [GUEST_START, GUEST_END). Below them is the permission table, above them the CPU's own area. */
export const GUEST_START = 0x0040_0000;
export const GUEST_END = 0x4000_0000;
const CPU_AREA_SIZE = 0x10_0000;

const PAGE_COUNT = 1 << (32 - PAGE_SHIFT);
const WASM_PAGE_SIZE = 0x1_0000;
export const WASM_PAGE_COUNT = (GUEST_END + CPU_AREA_SIZE) / WASM_PAGE_SIZE;

export const NO_ACCESS = 0;
export const READ = 1;
export const WRITE = 2;
export const EXECUTE = 4;

/** An access that the running process has no permission for. The kernel turns it into KERN-EXEC 3. */
export class MemoryFault {
  constructor(
    readonly address: number,
    readonly access: 'read' | 'write' | 'execute',
    /** Symbian runs every core with alignment checking on, so an unaligned access by the guest faults too. */
    readonly unaligned = false,
  ) {}
}

export class Memory {
  readonly wasm = new WebAssembly.Memory({ initial: WASM_PAGE_COUNT, maximum: WASM_PAGE_COUNT });
  /** Unchecked views, for the CPU, the loader and the kernel's work on behalf of another process. */
  readonly rawBytes = new Uint8Array(this.wasm.buffer);
  readonly rawView = new DataView(this.wasm.buffer);
  /** Change it only through `protect`. */
  readonly permissions = new Uint8Array(this.wasm.buffer, 0, PAGE_COUNT);
  /** Told when an executable page is written or changes permission, so that the CPU can drop what it decoded there. */
  onCodeChange: (start: number, size: number) => void = () => {};

  /** `start` and `size` are multiples of the page size. As on the phone, a page with any access can be read. */
  protect(start: number, size: number, access: number): void {
    const permission = access === NO_ACCESS ? NO_ACCESS : access | READ;
    for (let page = start >>> PAGE_SHIFT; page < (start + size) >>> PAGE_SHIFT; page++) {
      const old = this.permissions[page];
      this.permissions[page] = permission;
      if (old !== permission && ((old | permission) & EXECUTE) !== 0) this.onCodeChange(page * PAGE_SIZE, PAGE_SIZE);
    }
  }

  allows(address: number, size: number, permission: number): boolean {
    return this.firstRefused(address >>> 0, size, permission) < 0;
  }

  readU8(address: number): number {
    return this.rawBytes[this.check(address, 1, READ)];
  }

  readU16(address: number): number {
    return this.rawView.getUint16(this.check(address, 2, READ), true);
  }

  readI32(address: number): number {
    return this.rawView.getInt32(this.check(address, 4, READ), true);
  }

  readU32(address: number): number {
    return this.readI32(address) >>> 0;
  }

  write8(address: number, value: number): void {
    this.rawBytes[this.check(address, 1, WRITE)] = value;
  }

  write16(address: number, value: number): void {
    this.rawView.setUint16(this.check(address, 2, WRITE), value, true);
  }

  write32(address: number, value: number): void {
    this.rawView.setInt32(this.check(address, 4, WRITE), value, true);
  }

  /** A live window on guest memory, to read from. Copy it to keep it. */
  readable(address: number, size: number): Uint8Array {
    const start = this.check(address, size, READ);
    return this.rawBytes.subarray(start, start + size);
  }

  /** A live window on guest memory, to write to at once. */
  writable(address: number, size: number): Uint8Array {
    const start = this.check(address, size, WRITE);
    return this.rawBytes.subarray(start, start + size);
  }

  writeBytes(address: number, bytes: Uint8Array): void {
    if (bytes.length > 0) this.rawBytes.set(bytes, this.check(address, bytes.length, WRITE));
  }

  /** The two ranges may overlap. */
  copy(target: number, source: number, size: number): void {
    const from = this.check(source, size, READ);
    this.rawBytes.copyWithin(this.check(target, size, WRITE), from, from + size);
  }

  fill(address: number, size: number, byte: number): void {
    const start = this.check(address, size, WRITE);
    this.rawBytes.fill(byte, start, start + size);
  }

  /** Faults unless the range is readable. Returns its offset in the unchecked views. */
  checkRead(address: number, size: number): number {
    return this.check(address, size, READ);
  }

  /** Faults unless the range is writable. Write through the unchecked views at once. */
  checkWrite(address: number, size: number): number {
    return this.check(address, size, WRITE);
  }

  private check(address: number, size: number, permission: number): number {
    const refused = this.firstRefused(address >>> 0, size, permission);
    if (refused >= 0) throw new MemoryFault(refused, permission === WRITE ? 'write' : 'read');
    if (permission === WRITE && this.isExecutable(address, size)) this.onCodeChange(address, size);
    return address >>> 0;
  }

  private isExecutable(start: number, size: number): boolean {
    const { permissions } = this;
    return ((permissions[start >>> PAGE_SHIFT] | permissions[(start + size - 1) >>> PAGE_SHIFT]) & EXECUTE) !== 0;
  }

  /** The first address in the range that lacks the permission, or -1. A negative size is a huge one. */
  private firstRefused(start: number, size: number, permission: number): number {
    const end = start + (size >>> 0);
    for (let address = start; address < end; address = (address | (PAGE_SIZE - 1)) + 1) {
      if ((this.permissions[address >>> PAGE_SHIFT] & permission) === 0) return address;
    }
    return -1;
  }
}
