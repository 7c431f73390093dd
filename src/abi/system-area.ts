// The read-only memory that stands in for a ROM: stubs for system functions, and constant data.
import { READ } from '../cpu/memory.js';
import { shortcutNumber } from '../cpu/shortcuts.js';
import { alignUp, READ_EXECUTE, type Region } from '../kernel/address-space.js';
import type { Kernel } from '../kernel/kernel.js';
import { lazyState } from '../kernel/lazy-state.js';
import type { HostFunction, SystemFunction } from './binding.js';

const AREA_SIZE = 0x40_0000;
const SVC = 0xef00_0000;
const PLAIN_STUB = [SVC];

export interface Stub {
  readonly target: SystemFunction;
  /** Set on the first call. */
  run?: HostFunction;
}

/** What is the same about a stub on every phone. Booting makes thousands of stubs, so it is worked out once. */
export interface StubPlan {
  readonly target: SystemFunction;
  /** The same for functions that share a stub. */
  readonly id: number;
  readonly shortcut?: number;
}

const ids = new Map<string, number>();

export const planStub = lazyState((target: SystemFunction): StubPlan => {
  const { dll, ordinal, name, thunkOffset = 0, tag } = target;
  const key = `${dll} ${ordinal ?? name} ${thunkOffset} ${tag}`;
  if (!ids.has(key)) ids.set(key, ids.size);
  return { target, id: ids.get(key)!, shortcut: shortcutNumber(name) };
});

export class SystemArea {
  /** A guest function that host code has called returns here. It is the first stub. */
  readonly returnAddress: number;
  private readonly code: Region;
  private readonly data: Region;
  private readonly stubs: Stub[] = [];
  private readonly stubAddresses = new Map<number, number>();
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
    return this.stubsFor([planStub(target)])[0];
  }

  stubsFor(plans: readonly StubPlan[]): number[] {
    const { stubs, code } = this;
    const first = stubs.length;
    const instructions: number[] = [];
    const addresses = plans.map(({ target, id, shortcut }) => {
      let address = this.stubAddresses.get(id);
      if (address === undefined) {
        this.stubAddresses.set(id, (address = code.start + stubs.length * 4));
        const stub: Stub = { target, run: undefined };
        for (const instruction of shortcut === undefined ? PLAIN_STUB : [SVC | shortcut, SVC]) {
          stubs.push(stub);
          instructions.push(instruction);
        }
      }
      return address;
    });
    if (instructions.length === 0) return addresses;
    if (stubs.length * 4 > code.top) code.commit(stubs.length * 4);
    this.writeWords(code.start + first * 4, instructions);
    this.kernel.cpu.invalidate(code.start + first * 4, instructions.length * 4);
    return addresses;
  }

  /** Copies bytes to where every process can read them for as long as the phone runs. */
  addConstant(bytes: Uint8Array): number {
    const address = this.takeData(bytes.length);
    this.kernel.memory.rawBytes.set(bytes, address);
    return address;
  }

  addWords(words: readonly number[]): number {
    return this.writeWords(this.takeData(words.length * 4), words);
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

  private takeData(size: number): number {
    const address = this.data.start + this.dataSize;
    this.dataSize = alignUp(this.dataSize + size, 4);
    if (this.dataSize > AREA_SIZE) throw new Error('The system area is full');
    if (this.dataSize > this.data.top) this.data.commit(this.dataSize);
    return address;
  }

  private writeWords(address: number, words: readonly number[]): number {
    const { rawView } = this.kernel.memory;
    for (let index = 0; index < words.length; index++) rawView.setInt32(address + index * 4, words[index], true);
    return address;
  }

  private reserve(permission: number): Region {
    const { addressSpace } = this.kernel;
    const region = addressSpace.reserve('system', AREA_SIZE, permission)!;
    addressSpace.map(addressSpace.shared, region);
    return region;
  }
}
