// RRefBase, on which RRef shares a copy of an object on the heap. The word before the copy counts its users.
import { declareExports, type Guest, leaveIfNull, type Ref, uint32 } from '../../abi/index.js';

const COUNT_SIZE = 4;

const { method, declarations } = declareExports({ RRefBase: uint32 });
export const refExports = declarations;

function changeUsers({ heap, memory }: Guest, object: number, change: number): void {
  if (object === 0) return;
  const users = memory.readI32(object - COUNT_SIZE) + change;
  memory.write32(object - COUNT_SIZE, users);
  if (users === 0) heap.free(object - COUNT_SIZE);
}

function pointTo(reference: Ref<number>, object: number, guest: Guest): void {
  changeUsers(guest, object, 1);
  changeUsers(guest, reference.value, -1);
  reference.value = object;
}

function copyIn(reference: Ref<number>, source: number, size: number, guest: Guest): number {
  const cell = guest.heap.allocZeroed(COUNT_SIZE + size);
  if (cell !== 0) guest.memory.copy(cell + COUNT_SIZE, source, size);
  pointTo(reference, cell && cell + COUNT_SIZE, guest);
  return cell;
}

method('RRefBase::Copy(RRefBase const&)', pointTo);
method('RRefBase::Free()', (reference: Ref<number>, guest: Guest) => pointTo(reference, 0, guest));
method('RRefBase::DoAlloc(void const*, int)', copyIn);
method('RRefBase::DoAllocL(void const*, int)', (reference: Ref<number>, source: number, size: number, guest: Guest) =>
  leaveIfNull(copyIn(reference, source, size, guest)),
);
