// What compiled C++ needs for casts, local statics and arrays of objects.
import { pureVirtualPanic } from '../../abi/binding.js';
import {
  completeObject,
  allocate,
  completed,
  declareExports,
  type Guest,
  GuestObject,
  type Ref,
  type Task,
} from '../../abi/index.js';
import { TypeInfo } from '../../abi/rtti.js';

const { method, func, inert, declarations } = declareExports();
export const objectExports = declarations;

/** In front of an array from `new[]`: the size of an element, then their number. */
const COOKIE_SIZE = 8;

func('__cxa_pure_virtual()', () => {
  throw pureVirtualPanic();
});

func(
  '__dynamic_cast(void*, void*, void*, int)',
  (object: number, _from: number, to: number, _hint: number, guest: Guest) => {
    const { address, type } = completeObject(new GuestObject(guest, object));
    return type?.findBase(new TypeInfo(guest, to), address) ?? 0;
  },
);

const mangledName = ({ guest, address }: GuestObject): string => new TypeInfo(guest, address).mangledName;

method('std::type_info::name() const', ({ guest, address }: GuestObject) => guest.memory.readU32(address + 4));
method(
  'std::type_info::before(std::type_info const&) const',
  (a: GuestObject, b: GuestObject) => mangledName(a) < mangledName(b),
);
method(
  'std::type_info::operator==(std::type_info const&) const',
  (a: GuestObject, b: GuestObject) => mangledName(a) === mangledName(b),
);
method(
  'std::type_info::operator!=(std::type_info const&) const',
  (a: GuestObject, b: GuestObject) => mangledName(a) !== mangledName(b),
);

func('__cxa_guard_acquire(int&)', (guard: Ref<number>) => (guard.value & 1) === 0);
func('__cxa_guard_release(int&)', (guard: Ref<number>) => void (guard.value = 1));
// Acquiring takes no lock, so there is nothing to give back.
inert('__cxa_guard_abort(int&)');

function* constructAll(guest: Guest, array: number, count: number, size: number, constructor: number): Task<number> {
  for (let index = 0; constructor !== 0 && index < count; index++) yield* guest.call(constructor, array + index * size);
  return array;
}

function* destroyAll(guest: Guest, array: number, count: number, size: number, destructor: number): Task {
  for (let index = count - 1; destructor !== 0 && index >= 0; index--)
    yield* guest.call(destructor, array + index * size);
}

function* constructIn(
  guest: Guest,
  block: number,
  padding: number,
  count: number,
  size: number,
  constructor: number,
): Task<number> {
  if (block === 0) return 0;
  if (padding >= COOKIE_SIZE) {
    guest.memory.write32(block + padding - 8, size);
    guest.memory.write32(block + padding - 4, count);
  }
  return yield* constructAll(guest, block + padding, count, size, constructor);
}

function* newArray(guest: Guest, padding: number, count: number, size: number, constructor: number): Task<number> {
  const block = yield* completed(allocate(guest, padding + count * size));
  return yield* constructIn(guest, block, padding, count, size, constructor);
}

function* deleteArray(
  guest: Guest,
  array: number,
  size: number,
  padding: number,
  destructor: number,
  free?: number,
): Task {
  if (array === 0) return;
  if (padding > 0) yield* destroyAll(guest, array, guest.memory.readI32(array - 4), size, destructor);
  if (free === undefined) guest.heap.free(array - padding);
  else yield* guest.call(free, array - padding);
}

func(
  '__aeabi_vec_ctor_nocookie_nodtor(void*, void*, int, int)',
  (array: number, constructor: number, size: number, count: number, guest: Guest) =>
    constructAll(guest, array, count, size, constructor),
);
func(
  '__aeabi_vec_ctor_cookie_nodtor(void*, void*, int, int)',
  (block: number, constructor: number, size: number, count: number, guest: Guest) =>
    constructIn(guest, block, COOKIE_SIZE, count, size, constructor),
);
func('__aeabi_vec_new_cookie_noctor(int, int)', (size: number, count: number, guest: Guest) =>
  newArray(guest, COOKIE_SIZE, count, size, 0),
);
func('__aeabi_vec_new_nocookie(int, int, void*)', (size: number, count: number, constructor: number, guest: Guest) =>
  newArray(guest, 0, count, size, constructor),
);
func(
  '__aeabi_vec_new_cookie_nodtor(int, int, void*)',
  (size: number, count: number, constructor: number, guest: Guest) =>
    newArray(guest, COOKIE_SIZE, count, size, constructor),
);

func(
  '__aeabi_vec_dtor(void*, void*, int, int)',
  function* (array: number, destructor: number, size: number, count: number, guest: Guest) {
    yield* destroyAll(guest, array, count, size, destructor);
    return array - COOKIE_SIZE;
  },
);

func('__aeabi_vec_delete(void*, void*)', (array: number, destructor: number, guest: Guest) =>
  deleteArray(guest, array, array && guest.memory.readI32(array - COOKIE_SIZE), COOKIE_SIZE, destructor),
);

func(
  '__cxa_vec_ctor(void*, int, int, void*, void*)',
  (array: number, count: number, size: number, constructor: number, _destructor: number, guest: Guest) =>
    constructAll(guest, array, count, size, constructor),
);
func(
  '__cxa_vec_dtor(void*, int, int, void*)',
  (array: number, count: number, size: number, destructor: number, guest: Guest) =>
    destroyAll(guest, array, count, size, destructor),
);
func(
  '__cxa_vec_new(int, int, int, void*, void*)',
  (count: number, size: number, padding: number, constructor: number, _destructor: number, guest: Guest) =>
    newArray(guest, padding, count, size, constructor),
);
func(
  '__cxa_vec_delete(void*, int, int, void*)',
  (array: number, size: number, padding: number, destructor: number, guest: Guest) =>
    deleteArray(guest, array, size, padding, destructor),
);
func(
  '__cxa_vec_delete2(void*, int, int, void*, void*)',
  (array: number, size: number, padding: number, destructor: number, free: number, guest: Guest) =>
    deleteArray(guest, array, size, padding, destructor, free),
);

func(
  '__cxa_vec_new2(int, int, int, void*, void*, void*, void*)',
  function* (
    count: number,
    size: number,
    padding: number,
    constructor: number,
    _destructor: number,
    allocate: number,
    _free: number,
    guest: Guest,
  ) {
    const block = yield* guest.call(allocate, padding + count * size);
    return yield* constructIn(guest, block, padding, count, size, constructor);
  },
);
