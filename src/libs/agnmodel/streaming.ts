// ExternalizeL and InternalizeL for the agenda model's T classes, which write their members as they are in memory.
import { type Declaration, declareExports, type GuestObject, type ValueType } from '../../abi/index.js';
import { ReadStream, WriteStream } from '../estor/streams.js';

const POINTER_SIZE = 4;

/** Where each run of an object's members starts in it, and its size. */
type Runs = (object: GuestObject) => (readonly [offset: number, size: number])[];

function streamed(className: string, runsOf: Runs): readonly Declaration[] {
  const { method, declarations } = declareExports({ RReadStream: ReadStream, RWriteStream: WriteStream });
  const owner = className as 'TAgnRpt';
  method(`${owner}::ExternalizeL(RWriteStream&) const`, function* (object, stream, { memory }) {
    for (const [offset, size] of runsOf(object)) yield* stream.writeL(memory.readable(object.address + offset, size));
  });
  method(`${owner}::InternalizeL(RReadStream&)`, function* (object, stream, { memory }) {
    for (const [offset, size] of runsOf(object)) memory.writeBytes(object.address + offset, yield* stream.readL(size));
  });
  return declarations;
}

export function streamedValues(types: Readonly<Record<string, ValueType<unknown>>>): Declaration[] {
  return Object.entries(types).flatMap(([name, { size }]) => streamed(name, () => [[0, size]]));
}

/** For classes with virtual functions. The vptr is left out, and so is the pointer to a model that may follow it. */
export function streamedObjects(...classNames: string[]): Declaration[] {
  return classNames.flatMap((name) =>
    streamed(name, ({ guest }) => {
      const { size, vtables } = guest.layouts.of(name);
      const [vptr] = vtables.keys();
      const rest = guest.layouts.findField(name, 'iEntryModel') ? vptr + 2 * POINTER_SIZE : vptr + POINTER_SIZE;
      return [
        [0, vptr],
        [rest, size - rest],
      ];
    }),
  );
}
