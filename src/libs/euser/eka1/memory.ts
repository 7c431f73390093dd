// Mem and RHeap, as they were before memcpy and RAllocator took over their work.
import { borrowFrom } from '../../../abi/eka1/same-as.js';
import { declareExports, type Guest } from '../../../abi/index.js';
import { library } from '../index.js';
import { copyMemory, fillMemory } from '../mem.js';

const { func, inert, declarations } = declareExports();
const { sameAs, moved, borrowed } = borrowFrom(library);

/** Returns the end of the copy. */
for (const verb of ['Copy', 'Move'] as const) {
  func(
    `Mem::${verb}(void*, void const*, int)`,
    (target: number, source: number, size: number, guest: Guest) => copyMemory(target, source, size, guest) + size,
  );
}
func('Mem::Fill(void*, int, TChar)', fillMemory);
func('Mem::FillZ(void*, int)', (target: number, size: number, guest: Guest) => fillMemory(target, size, 0, guest));
sameAs('Mem::Compare(unsigned char const*, int, unsigned char const*, int)', 'memcompare');

const MAY_MOVE = 0;
sameAs('User::ReAlloc(void*, int)', 'User::ReAlloc(void*, int, int)', MAY_MOVE);
sameAs('User::ReAllocL(void*, int)', 'User::ReAllocL(void*, int, int)', MAY_MOVE);
sameAs('RHeap::ReAlloc(void*, int)', 'RHeap::ReAlloc(void*, int, int)', MAY_MOVE);
sameAs('RHeap::ReAllocL(void*, int)', 'RAllocator::ReAllocL(void*, int, int)', MAY_MOVE);
sameAs('User::Heap()', 'User::Allocator()');
sameAs('User::SwitchHeap(RHeap*)', 'User::SwitchAllocator(RAllocator*)');
sameAs(
  'UserHeap::ChunkHeap(TDesC16 const*, int, int, int)',
  'UserHeap::ChunkHeap(TDesC16 const*, int, int, int, int, int)',
  0,
  0,
);
sameAs('UserHeap::FixedHeap(void*, int)', 'UserHeap::FixedHeap(void*, int, int, int)', 0, 1);
sameAs(
  'UserHeap::ChunkHeap(RChunk&, int, int)',
  'UserHeap::ChunkHeap(RChunk, int, int, int, int, int, unsigned long)',
  0,
  0,
  0,
  0,
);
moved('RHeap', 'RAllocator', 'AllocL(int)', 'AllocLC(int)', 'FreeZ(void*&)', 'Open()', 'Close()', 'Check() const');
moved('RHeap', 'RAllocator', 'Base() const', 'Size() const', 'Count() const', 'Count(int&) const');
sameAs('RHeap::FreeAll()', 'RHeap::Reset()');
sameAs('RHeap::CompressAll()', 'RHeap::Compress()');

// A phone's ROM has the release build of this library, in which heap marks and simulated failures do nothing.
moved('RHeap', 'RAllocator', '__DbgMarkStart()', '__DbgMarkEnd(int)', '__DbgMarkCheck(int, int, TDesC8 const&, int)');
inert('RHeap::__DbgSetAllocFail(RHeap::TAllocFail, int)');
inert('User::__DbgMarkStart(RHeap::TDbgHeapType)');
inert('User::__DbgMarkCheck(RHeap::TDbgHeapType, int, int, TDesC8 const&, int)');
inert('User::__DbgMarkEnd(RHeap::TDbgHeapType, int)', 0);
inert('User::__DbgSetAllocFail(RHeap::TDbgHeapType, RHeap::TAllocFail, int)');

export const memoryExports = [...declarations, ...borrowed];
