// The read-only memory that stands in for a ROM: stubs for system functions, and constant data.
import { READ } from '../cpu/memory.js';
import { shortcutNumber } from '../cpu/shortcuts.js';
import { alignUp, READ_EXECUTE, type Region } from '../kernel/address-space.js';
import type { Kernel } from '../kernel/kernel.js';
import { lazyState } from '../kernel/lazy-state.js';
import type { HostFunction, SystemFunction } from './binding.js';

const AREA_SIZE = 0x40_0000;
const SVC = 0xef00_0000;

export interface Stub {
  readonly target: SystemFunction;
  /** Set on the first call. */
  run?: HostFunction;
}

const factsOf = lazyState(({ dll, ordinal, name, thunkOffset = 0, tag }: SystemFunction) => ({
  key: `${dll} ${ordinal ?? name} ${thunkOffset} ${tag}`,
  shortcut: shortcutNumber(name),
}));

export class SystemArea {
  /** A guest function that host code has called returns here. It is the first stub. */
  readonly returnAddress: number;
  private readonly code: Region;
  private readonly data: Region;
  private readonly stubs: Stub[] = [];
  private readonly stubAddresses = new Map<string, number>();
  private readonly texts = new Map<string, number>();
  private dataSize = 0;

  constructor(private readonly kernel: Kernel) {
    this.code = this.reserve(READ_EXECUTE);
    this.data = this.reserve(READ);
    this.returnAddress = this.stubFor({ dll: '', name: 'return to host' });
  }

  /** The stub whose SVC is at this address, if it is one of ours. */
  stubAt(address: number): Stub | undefined {
    const index = (address - this.code.start) / 4;
    return index >= 0 ? this.stubs[index] : undefined;
  }

  stubFor(target: SystemFunction): number {
    const { key, shortcut } = factsOf(target);
    let address = this.stubAddresses.get(key);
    if (address === undefined) {
      address = this.code.start + this.stubs.length * 4;
      const stub = { target };
      if (shortcut !== undefined) this.append(stub, SVC | shortcut);
      this.append(stub, SVC);
      this.stubAddresses.set(key, address);
    }
    return address;
  }

  /** Copies bytes to where every process can read them for as long as the phone runs. */
  addConstant(bytes: Uint8Array): number {
    const address = this.data.start + this.dataSize;
    this.dataSize = alignUp(this.dataSize + bytes.length, 4);
    if (this.dataSize > AREA_SIZE) throw new Error('The system area is full');
    if (this.dataSize > this.data.top) this.data.commit(this.dataSize);
    this.kernel.memory.rawBytes.set(bytes, address);
    return address;
  }

  addWords(words: readonly number[]): number {
    return this.addConstant(new Uint8Array(new Int32Array(words).buffer));
  }

  /** The address of a constant `TDesC`, as `_LIT` makes one. Each text is stored once. */
  literal(text: string, encoding: 'utf16le' | 'latin1' = 'utf16le'): number {
    const key = `${encoding} ${text}`;
    if (!this.texts.has(key)) {
      const header = new Uint8Array(Int32Array.of(text.length).buffer);
      this.texts.set(key, this.addConstant(Buffer.concat([header, Buffer.from(`${text}\0`, encoding)])));
    }
    return this.texts.get(key)!;
  }

  private append(stub: Stub, instruction: number): void {
    const address = this.code.start + this.stubs.length * 4;
    this.stubs.push(stub);
    if (!this.code.contains(address)) this.code.commit(this.stubs.length * 4);
    this.kernel.memory.rawView.setUint32(address, instruction, true);
    this.kernel.cpu.invalidate(address, 4);
  }

  private reserve(permission: number): Region {
    const { addressSpace } = this.kernel;
    const region = addressSpace.reserve('system', AREA_SIZE, permission)!;
    addressSpace.map(addressSpace.shared, region);
    return region;
  }
}
