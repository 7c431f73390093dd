// Publish and subscribe: values that any process may define, set and watch, named by a category and a key.
import { KErrNone, KErrNotFound } from './errors.js';
import type { Kernel } from './kernel.js';
import { lazyState } from './lazy-state.js';
import { ALWAYS_PASS, type SecurityPolicy } from './security-policy.js';

export type PropertyValue = number | Uint8Array;

export interface PropertyDefinition {
  readonly maxSize: number;
  readonly readPolicy: SecurityPolicy;
  readonly writePolicy: SecurityPolicy;
  /** The secure id of the process that may delete it. */
  readonly owner: number;
}

export const KMaxPropertySize = 512;
export const KMaxLargePropertySize = 0xffff;

/** It exists, undefined, as soon as anyone asks for it, because a subscription may come before the definition. */
export class Property {
  /** Each is called once, with `KErrNone` for a new value and `KErrNotFound` for a deletion. */
  readonly subscribers = new Set<(code: number) => void>();
  definition?: PropertyDefinition;
  /** Undefined while the property is. */
  value?: PropertyValue;

  define(definition: PropertyDefinition, initialValue: PropertyValue): void {
    this.definition = definition;
    this.value = initialValue;
  }

  /** For the phone's own services and for steps: defines it if need be, open to all. */
  publish(value: PropertyValue): void {
    this.definition ??= { maxSize: KMaxLargePropertySize, readPolicy: ALWAYS_PASS, writePolicy: ALWAYS_PASS, owner: 0 };
    this.value = value;
    this.notify(KErrNone);
  }

  delete(): void {
    this.definition = this.value = undefined;
    this.notify(KErrNotFound);
  }

  private notify(code: number): void {
    const subscribers = [...this.subscribers];
    this.subscribers.clear();
    for (const subscriber of subscribers) subscriber(code);
  }
}

export const propertiesOf = lazyState((_kernel: Kernel) => new Map<string, Property>());

export function propertyAt(kernel: Kernel, category: number, key: number): Property {
  const properties = propertiesOf(kernel);
  const name = `${category >>> 0} ${key >>> 0}`;
  if (!properties.has(name)) properties.set(name, new Property());
  return properties.get(name)!;
}
