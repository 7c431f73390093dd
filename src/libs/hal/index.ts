// hal.dll: facts about the hardware.
import { declareExports, type Guest, Library, type Ref } from '../../abi/index.js';
import { KErrNone, KErrNotSupported } from '../../kernel/errors.js';
import { halAttribute } from '../../services/hal.js';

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

// None of this phone's attributes can be set.
func('HAL::Set(HALData::TAttribute, int)', () => KErrNotSupported);
func('HAL::Set(int, HALData::TAttribute, int)', () => KErrNotSupported);

export const library = new Library(declarations);
