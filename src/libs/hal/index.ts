// hal.dll: facts about the hardware.
import { declareExports, type Guest, Library, type Ref } from '../../abi/index.js';
import { KErrNoMemory, KErrNone, KErrNotSupported } from '../../kernel/errors.js';
import { ATTRIBUTE_COUNT, halAttribute } from '../../services/hal.js';

const { func, declarations } = declareExports();

function get(attribute: number, target: Ref<number>, { kernel }: Guest): number {
  const value = halAttribute(kernel, attribute);
  if (value !== undefined) target.value = value;
  return value === undefined ? KErrNotSupported : KErrNone;
}

func('HAL::Get(HALData::TAttribute, int&)', get);
func(
  'HAL::Get(int, HALData::TAttribute, int&)',
  (device: number, attribute: number, target: Ref<number>, guest: Guest) =>
    device === 0 ? get(attribute, target, guest) : KErrNotSupported,
);

const EEntryValid = 1;

/** The caller frees the list, which has a word of properties and a value for each attribute. */
func('HAL::GetAll(int&, HAL::SEntry*&)', (count: Ref<number>, list: Ref<number>, { kernel, heap, memory }: Guest) => {
  const values = Array.from({ length: ATTRIBUTE_COUNT }, (_, attribute) => halAttribute(kernel, attribute));
  const entries = Int32Array.from(values.flatMap((value) => (value === undefined ? [0, 0] : [EEntryValid, value])));
  list.value = heap.alloc(entries.byteLength);
  count.value = list.value && ATTRIBUTE_COUNT;
  if (list.value === 0) return KErrNoMemory;
  memory.writeBytes(list.value, new Uint8Array(entries.buffer));
  return KErrNone;
});

// None of this phone's attributes can be set.
func('HAL::Set(HALData::TAttribute, int)', () => KErrNotSupported);
func('HAL::Set(int, HALData::TAttribute, int)', () => KErrNotSupported);

export const library = new Library(declarations);
