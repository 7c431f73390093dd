// TUnicodeCompressor and TUnicodeExpander: the Standard Compression Scheme for Unicode, a piece at a time.
import { declareExports, type Guest, GuestObject, HostState, type Ref, type Task } from '../../abi/index.js';
import { ScsuDecoder, scsuEncoder } from '../../formats/rsc/scsu.js';
import { leavingIfCorrupt } from '../../services/stores/stream-values.js';
import { ReadStream, WriteStream } from './streams.js';

class Source extends GuestObject.extend('MUnicodeSource') {}
class Sink extends GuestObject.extend('MUnicodeSink') {}

const SHORT_OF_INPUT = Symbol('short of input');

/** Turns units of one kind into the other, and keeps those that it has made and not yet been asked for. */
class Converter {
  readonly made: number[] = [];

  constructor(private readonly convert: (unit: number) => Iterable<number>) {}

  /** Returns how many units it took. */
  *run(read: () => Task<number>, maxInput: number, maxOutput: number): Task<number> {
    let taken = 0;
    for (; taken < maxInput && this.made.length < maxOutput; taken++) this.made.push(...this.convert(yield* read()));
    return taken;
  }
}

function newCompressor(): Converter {
  const encode = scsuEncoder();
  return new Converter((unit) => encode(String.fromCharCode(unit)));
}

function newExpander(): Converter {
  const decoder = new ScsuDecoder();
  let started: number[] = [];
  return new Converter((byte) => {
    const rest = [...started, byte];
    started = [...rest];
    decoder.text = '';
    try {
      leavingIfCorrupt(() => decoder.step(() => rest.shift() ?? shortOfInput()));
      started = [];
    } catch (thrown) {
      if (thrown !== SHORT_OF_INPUT) throw thrown;
    }
    return Array.from({ length: decoder.text.length }, (_, index) => decoder.text.charCodeAt(index));
  });
}

function shortOfInput(): never {
  throw SHORT_OF_INPUT;
}

const converters = new HostState<Converter>('Unicode compressor or expander');

const unitsOf = (source: Source) =>
  function* (): Task<number> {
    return (yield* source.callVirtual('ReadUnicodeValueL')) & 0xffff;
  };

function bytesOf(guest: Guest, input: ReadStream | number): () => Task<number> {
  let offset = 0;
  return function* () {
    return typeof input === 'number' ? guest.memory.readU8(input + offset++) : (yield* input.readL(1))[0];
  };
}

/** Hands over as much as is wanted of what has been made, and returns how much that was. */
function* deliver(self: GuestObject, output: WriteStream | Sink | number, maxOutput: number): Task<number> {
  const units = converters.of(self).made.splice(0, maxOutput);
  if (output instanceof Sink) for (const unit of units) yield* output.callVirtual('WriteUnicodeValueL', unit);
  else if (typeof output !== 'number') yield* output.writeL(Uint8Array.from(units));
  else if (output !== 0) self.guest.memory.writeBytes(output, Uint8Array.from(units));
  return units.length;
}

function* convert(
  self: GuestObject,
  output: WriteStream | Sink | number,
  read: () => Task<number>,
  [maxOutput, maxInput, outputCount, inputCount]: number[],
): Task {
  const taken = yield* converters.of(self).run(read, maxInput, maxOutput);
  const given = yield* deliver(self, output, maxOutput);
  if (outputCount !== 0) self.guest.memory.write32(outputCount, given);
  if (inputCount !== 0) self.guest.memory.write32(inputCount, taken);
}

/** Returns how much is still to come. */
function* flush(
  self: GuestObject,
  output: WriteStream | Sink | number,
  maxOutput: number,
  count: Ref<number>,
): Task<number> {
  count.value = yield* deliver(self, output, maxOutput);
  return converters.of(self).made.length;
}

function* measure(converter: Converter, read: () => Task<number>, count: number): Task<number> {
  yield* converter.run(read, count, Infinity);
  return converter.made.length;
}

const { method, func, declarations } = declareExports({
  MUnicodeSource: Source,
  MUnicodeSink: Sink,
  RReadStream: ReadStream,
  RWriteStream: WriteStream,
});
export const unicodeCompressionExports = declarations;

method('TUnicodeCompressor::TUnicodeCompressor()', (self: GuestObject) => void converters.set(self, newCompressor()));
method('TUnicodeExpander::TUnicodeExpander()', (self: GuestObject) => void converters.set(self, newExpander()));
method('TUnicodeExpander::FlushL(MUnicodeSink&, int, int&)', flush);
func('TUnicodeCompressor::CompressedSizeL(MUnicodeSource&, int)', (source: Source, count: number) =>
  measure(newCompressor(), unitsOf(source), count),
);

for (const output of ['RWriteStream&', 'unsigned char*'] as const) {
  method(`TUnicodeCompressor::FlushL(${output}, int, int&)`, flush);
  method(
    `TUnicodeCompressor::CompressL(${output}, MUnicodeSource&, int, int, int*, int*)`,
    (
      self: GuestObject,
      target: WriteStream | number,
      source: Source,
      ...rest: [number, number, number, number, Guest]
    ) => convert(self, target, unitsOf(source), rest.slice(0, -1) as number[]),
  );
}

for (const input of ['RReadStream&', 'unsigned char const*'] as const) {
  func(`TUnicodeExpander::ExpandedSizeL(${input}, int)`, (source: ReadStream | number, count: number, guest: Guest) =>
    measure(newExpander(), bytesOf(guest, source), count),
  );
  method(
    `TUnicodeExpander::ExpandL(MUnicodeSink&, ${input}, int, int, int*, int*)`,
    (self: GuestObject, sink: Sink, source: ReadStream | number, ...rest: [number, number, number, number, Guest]) =>
      convert(self, sink, bytesOf(self.guest, source), rest.slice(0, -1) as number[]),
  );
}
