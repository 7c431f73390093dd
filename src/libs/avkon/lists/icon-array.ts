// CAknIconArray: an array of icons that owns them.
import { declareExports, type Task, uint32 } from '../../../abi/index.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { coeEnvOf } from '../../cone/env.js';
import { createIconL } from '../../aknicon/icon.js';
import { GulIcon } from '../../egul/icon.js';
import { emptyIconArray } from '../../eikcoctl/list/data.js';
import { withResourceL } from '../../eikcoctl/resource-reading.js';
import { FixedArray } from '../../euser/collections/array-views.js';

const EAknIconArraySimple = 0;

/** An AKN_ICON_ARRAY, or an AKN_ICON_ARRAY_ARRAY of them. */
function* appendL(array: FixedArray, source: GuestResourceReader): Task {
  const { guest } = array;
  if (source.read((reader) => reader.i16()) !== EAknIconArraySimple) {
    for (let left = source.read((reader) => reader.i16()); left > 0; left--) yield* appendL(array, source);
    return;
  }
  const [file, icons] = source.read(
    (reader) => [reader.ltext(), reader.array(() => [reader.i32(), reader.i32()])] as const,
  );
  for (const [id, maskId] of icons) {
    const icon = guest.cleanup.push(GulIcon.createL(guest));
    const { bitmap, mask } = createIconL(guest, file, id, maskId);
    yield* array.insertWordL(array.count, Object.assign(icon, { bitmap, mask }).address);
    guest.cleanup.pop();
  }
}

function appendFromIdL(array: FixedArray, id: number): Task {
  return withResourceL(coeEnvOf(array.guest), id, (source) => appendL(array, source));
}

const { method, declarations } = declareExports({ CAknIconArray: FixedArray, TResourceReader: GuestResourceReader });
export const iconArrayExports = declarations;

method('CAknIconArray::CAknIconArray(int)', (array, granularity) => array.constructFlat(uint32.size, granularity));
method('CAknIconArray::~CAknIconArray()', emptyIconArray);
for (const member of ['ConstructFromResourceL', 'AppendFromResourceL'] as const) {
  method(`CAknIconArray::${member}(TResourceReader&)`, appendL);
  method(`CAknIconArray::${member}(int)`, appendFromIdL);
}
