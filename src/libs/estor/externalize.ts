// What `<<` and `>>` call for descriptors, counts, geometry and the like.
import {
  declareExports,
  Des16,
  Des8,
  int32,
  int64,
  newHeapDescriptorL,
  TPoint,
  TRect,
  TSize,
  uint32,
  valueStruct,
} from '../../abi/index.js';
import type { Descriptor, DescriptorClass, Guest, Ref, Task, ValueType } from '../../abi/index.js';
import { ScsuDecoder } from '../../formats/rsc/scsu.js';
import { KErrCorrupt, KErrOverflow } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { StreamEncoder } from '../../formats/stream-coding.js';
import { leavingIfCorrupt } from '../../services/stores/stream-values.js';
import { FixedArray } from '../euser/collections/array-views.js';
import { BufferBase } from '../euser/collections/buffer-storage.js';
import { ReadStream, WriteStream } from './streams.js';

const MAX_STREAM_ID = 0x0fff_ffff;
const RUNS_OUT = Symbol('more bytes are needed');

/** The stream does not say how many bytes the text takes, and none may be read beyond it. */
function* readCompressedText(stream: ReadStream, length: number): Task<string> {
  const decoder = new ScsuDecoder();
  let [bytes, position] = [new Uint8Array(), 0];
  const next = (): number => {
    if (position === bytes.length) throw RUNS_OUT;
    return bytes[position++];
  };
  while (decoder.text.length < length) {
    const start = position;
    try {
      leavingIfCorrupt(() => decoder.step(next));
    } catch (thrown) {
      if (thrown !== RUNS_OUT) throw thrown;
      // A byte gives at most two units of text.
      const more = yield* stream.readL(Math.ceil((length - decoder.text.length) / 2));
      [bytes, position] = [new Uint8Array(Buffer.concat([bytes.subarray(start), more])), 0];
    }
  }
  return decoder.text.slice(0, length);
}

/** A descriptor of either width, as `<<` wrote it. Leaves with `KErrOverflow` if it is too long. */
export function* readDescriptorL(stream: ReadStream, maxLength: number = Infinity): Task<string> {
  const header = yield* stream.readCardinalityL();
  const length = header >> 1;
  if (length > maxLength) throw new Leave(KErrOverflow);
  return header & 1
    ? Buffer.from(yield* stream.readL(length)).toString('latin1')
    : yield* readCompressedText(stream, length);
}

export function writeDescriptorL(stream: WriteStream, text: string): Task {
  return stream.writeL(new StreamEncoder().descriptor16(text).finish());
}

export function writeCardinalityL(count: number, stream: WriteStream): Task {
  return stream.writeL(new StreamEncoder().cardinality(count).finish());
}

const TCheckedUid = valueStruct({ uid1: uint32, uid2: uint32, uid3: uint32, checksum: uint32 });

const { method, func, declarations } = declareExports({
  RReadStream: ReadStream,
  RWriteStream: WriteStream,
  TCardinality: int32,
  TStreamId: uint32,
  TCheckedUid,
  CBufBase: BufferBase,
  CArrayFixBase: FixedArray,
});
export const externalizeExports = declarations;

/** A character that does not fit in a byte becomes 1. */
function fitted(text: string, unitSize: number): string {
  return unitSize === 1 ? text.replace(/[\u0100-\uffff]/g, '\x01') : text;
}

function* internalize(buffer: Descriptor, stream: ReadStream): Task {
  buffer.setText(fitted(yield* readDescriptorL(stream, buffer.maxLength), buffer.unitSize));
}

func('ExternalizeL(TDesC8 const&, RWriteStream&)', (data: Descriptor, stream: WriteStream) =>
  stream.writeL(new StreamEncoder().descriptor8(data.bytes).finish()),
);
func('ExternalizeL(TDesC16 const&, RWriteStream&)', ({ text }: Descriptor, stream: WriteStream) =>
  writeDescriptorL(stream, text),
);
func('InternalizeL(TDes8&, RReadStream&)', internalize);
func('InternalizeL(TDes16&, RReadStream&)', internalize);

function newFromStream(
  width: DescriptorClass,
  pushes: boolean,
): (stream: ReadStream, maxLength: number, guest: Guest) => Task<Descriptor> {
  return function* (stream, maxLength, guest) {
    const buffer = newHeapDescriptorL(
      guest,
      width,
      fitted(yield* readDescriptorL(stream, maxLength), width.prototype.unitSize),
    );
    if (pushes) guest.cleanup.pushCell(buffer.address);
    return buffer;
  };
}

func('HBufC8::NewL(RReadStream&, int)', newFromStream(Des8, false));
func('HBufC8::NewLC(RReadStream&, int)', newFromStream(Des8, true));
func('HBufC16::NewL(RReadStream&, int)', newFromStream(Des16, false));
func('HBufC16::NewLC(RReadStream&, int)', newFromStream(Des16, true));

// These are in a stream just as they are in memory.
function writing<T>(type: ValueType<T>): (value: T, stream: WriteStream) => Task {
  return (value, stream) => stream.writeValueL(type, value);
}

function reading<T>(type: ValueType<T>): (place: Ref<T>, stream: ReadStream) => Task {
  return function* (place, stream) {
    place.value = yield* stream.readValueL(type);
  };
}

func('ExternalizeL(long long, RWriteStream&)', writing(int64));
func('ExternalizeL(TPoint, RWriteStream&)', writing(TPoint));
func('ExternalizeL(TSize, RWriteStream&)', writing(TSize));
func('ExternalizeL(TRect const&, RWriteStream&)', writing(TRect));
func('ExternalizeL(TCheckedUid const&, RWriteStream&)', writing(TCheckedUid));
func('InternalizeL(long long&, RReadStream&)', reading(int64));
func('InternalizeL(TPoint&, RReadStream&)', reading(TPoint));
func('InternalizeL(TSize&, RReadStream&)', reading(TSize));
func('InternalizeL(TRect&, RReadStream&)', reading(TRect));
func('InternalizeL(TCheckedUid&, RReadStream&)', reading(TCheckedUid));

func('ExternalizeL(CBufBase const&, RWriteStream&)', (buffer: BufferBase, stream: WriteStream) =>
  stream.writeL(new StreamEncoder().cardinality(buffer.size).bytes(buffer.read(0, buffer.size)).finish()),
);
func('InternalizeL(CBufBase&, RReadStream&)', function* (buffer: BufferBase, stream: ReadStream) {
  const bytes = yield* stream.readL(yield* stream.readCardinalityL());
  buffer.reset();
  buffer.insertL(0, bytes);
});

function* transferAll(array: FixedArray, stream: ReadStream | WriteStream, transferOne: number, guest: Guest): Task {
  for (let index = 0; index < array.count; index++) yield* guest.call(transferOne, array.at(index), stream);
}

func('DoExternalizeAllL(CArrayFixBase const&, RWriteStream&, TExternalizer<void>)', transferAll);
func('DoInternalizeAllL(CArrayFixBase&, RReadStream&, TInternalizer<void>)', transferAll);
func('ArrayExternalizeCountL(int, RWriteStream&)', writeCardinalityL);
func('ArrayInternalizeCountL(RReadStream&)', (stream: ReadStream) => stream.readCardinalityL());
method('TCardinality::ExternalizeL(RWriteStream&) const', writeCardinalityL);
method('TCardinality::InternalizeL(RReadStream&)', function* (count: Ref<number>, stream: ReadStream) {
  count.value = yield* stream.readCardinalityL();
});

export function* readStreamIdL(stream: ReadStream): Task<number> {
  const id = yield* stream.readValueL(uint32);
  if (id > MAX_STREAM_ID) throw new Leave(KErrCorrupt);
  return id;
}

method('TStreamId::InternalizeL(RReadStream&)', function* (id: Ref<number>, stream: ReadStream) {
  id.value = yield* readStreamIdL(stream);
});
