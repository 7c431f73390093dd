// What GCC 2.9's code calls for `new`, `delete` and TRAP.
import { pureVirtualPanic } from '../../../abi/binding.js';
import { enterTrap, exitTrap } from '../../../abi/eka1/traps.js';
import { declareExports, type Guest, type GuestObject, leaveIfNull, type Ref } from '../../../abi/index.js';

const { method, func, declarations } = declareExports();
export const languageExports = declarations;

for (const form of ['', 'vec_'] as const) {
  func(`__builtin_${form}new(int)`, (size: number, { heap }: Guest) => heap.alloc(size));
  func(`__builtin_${form}delete(void*)`, (cell: number, { heap }: Guest) => heap.free(cell));
}

func('operator new(unsigned int, unsigned int)', (size: number, extra: number, { heap }: Guest) =>
  heap.alloc((size + extra) | 0),
);
func('CBase::operator new(unsigned int)', (size: number, { heap }: Guest) => heap.allocZeroed(size | 0));
func('CBase::operator new(unsigned int, unsigned int)', (size: number, extra: number, { heap }: Guest) =>
  heap.allocZeroed((size + extra) | 0),
);
func('CBase::newL(unsigned int)', (size: number, { heap }: Guest) => leaveIfNull(heap.allocZeroed(size | 0)));
method('CBase::CBase()', () => {});

func('__pure_virtual()', () => {
  throw pureVirtualPanic();
});

method('TTrap::Trap(int&)', (_trap: GuestObject, result: Ref<number>, guest: Guest) =>
  enterTrap(guest, result.address),
);
func('TTrap::UnTrap()', exitTrap);
