// The compilers' own helpers for copying, filling and unaligned access.
import { declareExports, type Guest, type Ref } from '../../abi/index.js';
import { copyMemory, fillMemory } from '../euser/mem.js';

const { func, declarations } = declareExports();
export const memoryExports = declarations;

for (const alignment of ['', '4', '8'] as const) {
  func(`__aeabi_memcpy${alignment}(void*, void const*, int)`, copyMemory);
  func(`__aeabi_memmove${alignment}(void*, void const*, int)`, copyMemory);
  func(`__aeabi_memset${alignment}(void*, int, int)`, fillMemory);
  func(`__aeabi_memclr${alignment}(void*, int)`, (target: number, size: number, guest: Guest) =>
    fillMemory(target, size, 0, guest),
  );
}

func('__aeabi_uread4(int const&)', (value: number) => value);
func('__aeabi_uread8(long long const&) -> long long', (value: bigint) => value);
func('__aeabi_uwrite4(int, int&)', (value: number, place: Ref<number>) => (place.value = value));
func(
  '__aeabi_uwrite8(long long, long long&) -> long long',
  (value: bigint, place: Ref<bigint>) => (place.value = value),
);
