// Views: typed windows on objects in guest memory, with fields found by name in the ABI's layout table.
import { annexOf } from './eka1/absent-fields.js';
import type { Guest } from './guest.js';
import type { Layouts, PrivateClass } from './layouts.js';
import type { Task } from './task.js';
import { readValue, uint32, type ValueType } from './value-types.js';

export interface ViewClass<View extends GuestObject = GuestObject> {
  new (guest: Guest, address: number): View;
  readonly className: string;
  /** Innermost base first. */
  readonly privateClasses: readonly PrivateClass[];
  readonly extend: typeof GuestObject.extend;
  readonly extendPrivately: typeof GuestObject.extendPrivately;
}

export interface PointerType<View extends GuestObject> {
  readonly pointsTo: () => ViewClass<View>;
}

/** A field that holds a pointer to an object, or null. The class comes from a function so it may be declared later. */
export function pointerTo<View extends GuestObject>(pointsTo: () => ViewClass<View>): PointerType<View> {
  return { pointsTo };
}

/** A view class as a field's type means an object embedded there. */
type FieldType = ValueType<unknown> | ViewClass | PointerType<GuestObject>;
type FieldMap = Record<string, readonly [guestName: string, type: FieldType]>;

type FieldValue<Type> =
  Type extends ValueType<infer T>
    ? T
    : Type extends PointerType<infer View>
      ? View | null
      : Type extends ViewClass<infer View>
        ? View
        : never;

export type Fields<Map extends FieldMap> = { -readonly [Name in keyof Map]: FieldValue<Map[Name][1]> };

/** What host code may pass to a guest function. Strings and plain values are converted as the parameter requires. */
export type CallArgument = number | boolean | bigint | string | object | null;

/** Where a field is in an object, worked out again only when a phone of the other ABI asks. */
function fieldLocator(className: string, guestName: string): (object: GuestObject) => number {
  let offset = 0;
  /** The class that has the field on Symbian 9, if this ABI's has not. */
  let owner: string | undefined;
  let offsetIsFrom: Layouts | undefined;
  return (object) => {
    const { layouts } = object.guest;
    if (offsetIsFrom !== layouts) {
      const { newer } = layouts;
      owner = layouts.findField(className, guestName) ? undefined : newer?.findField(className, guestName)?.owner;
      offset = owner ? newer!.offsetOf(owner, guestName) : layouts.offsetOf(className, guestName);
      offsetIsFrom = layouts;
    }
    return (owner ? annexOf(object, owner) : object.address) + offset;
  };
}

function accessors(className: string, guestName: string, type: FieldType): PropertyDescriptor & ThisType<GuestObject> {
  const addressIn = fieldLocator(className, guestName);
  if (typeof type === 'function') {
    return {
      get(): GuestObject {
        return new type(this.guest, addressIn(this));
      },
    };
  }
  if ('pointsTo' in type) {
    return {
      get(): GuestObject | null {
        return this.guest.view(type.pointsTo(), readValue(this.guest.memory, uint32, addressIn(this)));
      },
      set(object: GuestObject | null): void {
        this.guest.memory.write32(addressIn(this), object?.address ?? 0);
      },
    };
  }
  return {
    get(): unknown {
      return this.guest.read(type, addressIn(this));
    },
    set(value: unknown): void {
      this.guest.write(type, addressIn(this), value);
    },
  };
}

export class GuestObject {
  static readonly className: string = '';
  static readonly privateClasses: readonly PrivateClass[] = [];

  /** The base for a view of a system class. `fields` maps a property to the C++ member and its type. */
  static extend<View extends GuestObject, const Map extends FieldMap = Record<never, never>>(
    this: ViewClass<View>,
    className: string,
    fields?: Map,
  ): ViewClass<View & Fields<Map>> {
    const derived = class extends (this as ViewClass) {
      static override readonly className = className;
    };
    for (const [property, [guestName, type]] of Object.entries(fields ?? {})) {
      Object.defineProperty(derived.prototype, property, accessors(className, guestName, type));
    }
    return derived as unknown as ViewClass<View & Fields<Map>>;
  }

  /** The base for a view of a class that exists only inside `dll`. It overrides the virtuals declared in its name. */
  static extendPrivately<View extends GuestObject>(this: ViewClass<View>, dll: string, name: string): ViewClass<View> {
    const privateClasses = [...this.privateClasses, { name, dll, base: this.className }];
    return Object.defineProperty(this.extend(name), 'privateClasses', { value: privateClasses });
  }

  // Only declared, because defining a field is slow in a base that has hundreds of subclasses.
  declare readonly guest: Guest;
  declare readonly address: number;

  constructor(guest: Guest, address: number) {
    this.guest = guest;
    this.address = address;
  }

  /** The same address seen as another class. */
  as<View extends GuestObject>(view: ViewClass<View>): View {
    return new view(this.guest, this.address);
  }

  /** One of the object's bases, such as an M class, at its own address. */
  asBase<View extends GuestObject>(base: ViewClass<View>): View {
    const { name } = this.guest.layoutOf(this.constructor as ViewClass);
    const offset = this.guest.layouts.baseOffset(name, base.className);
    if (offset === undefined) throw new Error(`${base.className} is not a base of ${name}`);
    return new base(this.guest, this.address + offset);
  }

  /** Calls through the object's vtable. Give an overloaded member its parameters: `SaveL()`. */
  callVirtual(member: string, ...values: CallArgument[]): Task<number> {
    return this.guest.callVirtual(this, member, values, undefined);
  }

  /** `callVirtual` for a function whose result is not one plain word. */
  callVirtualFor<T>(result: ValueType<T>, member: string, ...values: CallArgument[]): Task<T> {
    return this.guest.callVirtual(this, member, values, result);
  }
}

export class CBase extends GuestObject.extend('CBase') {}

/** A reference to a plain value in guest memory, such as a `TInt&`. */
export class Ref<T> extends GuestObject {
  constructor(
    guest: Guest,
    address: number,
    private readonly type: ValueType<T>,
  ) {
    super(guest, address);
  }

  get value(): T {
    return this.guest.read(this.type, this.address);
  }

  set value(value: T) {
    this.guest.write(this.type, this.address, value);
  }
}
