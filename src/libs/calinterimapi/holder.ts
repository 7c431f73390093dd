// An object whose value lives on the host. The texts that it lends to the guest are on the heap until it goes.
import { CBase, Des16, type Descriptor, type DescriptorClass, HostState, newHeapDescriptorL } from '../../abi/index.js';

interface Held {
  value: unknown;
  readonly texts: Map<string, Descriptor>;
}

const held = new HostState<Held>('calendar object');

export class Holder<Value = unknown> extends CBase {
  get value(): Value {
    return held.of(this).value as Value;
  }

  hold(value: Value): this {
    held.set(this, { value, texts: held.find(this)?.texts ?? new Map() });
    return this;
  }

  change(change: Partial<Value>): void {
    this.hold({ ...this.value, ...change });
  }

  /** It stays where it is until it is asked for with another text. */
  lendL(key: string, text: string, width: DescriptorClass = Des16): Descriptor {
    const { texts } = held.of(this);
    const old = texts.get(key);
    if (old?.text === text) return old;
    texts.set(key, newHeapDescriptorL(this.guest, width, text));
    if (old) this.guest.heap.free(old.address);
    return texts.get(key)!;
  }

  freeTexts(): void {
    for (const { address } of held.find(this)?.texts.values() ?? []) this.guest.heap.free(address);
  }
}

/** The base for a view of such a class. */
export function holderOf<Value>(className: string): ReturnType<typeof Holder.extend<Holder<Value>>> {
  return (Holder<Value>).extend(className);
}
