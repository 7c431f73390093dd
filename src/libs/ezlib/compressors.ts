// CEZCompressor and CEZDecompressor, which ask a buffer manager for input and room; and the manager for two files.
import * as pako from 'pako';
import { CBase, declareExports, Des8, GuestObject, HostState, int32, pointerTo, uint32 } from '../../abi/index.js';
import type { Descriptor, Guest, Span, Task, ViewClass } from '../../abi/index.js';
import { KErrNoMemory } from '../../kernel/errors.js';
import { Leave, Panic } from '../../kernel/failures.js';
import { File } from '../efsrv/file.js';
import { convertWhole, Z_DEFLATED, ZStream, type Direction } from './z-stream.js';

const KEZlibErrUnexpected = -11505;
const KEZlibErrInflateDictionary = -11508;
const TERMINATED = { deflate: -11506, inflate: -11507 };
const LEAVE_CODES: Partial<Record<number, number>> = {
  [pako.Z_STREAM_ERROR]: -11501,
  [pako.Z_DATA_ERROR]: -11502,
  [pako.Z_BUF_ERROR]: -11503,
  [pako.Z_MEM_ERROR]: KErrNoMemory,
};

export function leaveIfFailed(code: number): void {
  if (code !== pako.Z_OK) throw new Leave(LEAVE_CODES[code] ?? KEZlibErrUnexpected);
}

class BufferManager extends GuestObject.extend('MEZBufferManager') {}

interface Progress {
  readonly manager: BufferManager;
  readonly dictionary?: Uint8Array;
  stage: 'feeding' | 'finishing' | 'finished' | 'over';
}

const progressOf = new HostState<Progress>('CEZZStream');

class Converter extends CBase.extend('CEZZStream', {
  stream: ['iStream', ZStream],
  outputStart: ['iOutputPointer', uint32],
  outputSize: ['iOutputBufferLength', int32],
}) {
  get output(): Span {
    return { pointer: this.outputStart, length: this.outputSize - this.stream.outputLeft };
  }

  setInput({ pointer, length }: Descriptor): void {
    Object.assign(this.stream, { input: pointer, inputLeft: length });
  }

  setOutput({ pointer, maxLength }: Descriptor): void {
    [this.outputStart, this.outputSize] = [pointer, maxLength];
    Object.assign(this.stream, { output: pointer, outputLeft: maxLength });
  }

  *beginL(manager: BufferManager, dictionary?: Uint8Array): Task {
    progressOf.set(this, { manager, dictionary, stage: 'feeding' });
    yield* manager.callVirtual('InitializeL', this);
  }

  /** Returns whether there is more to do. */
  *stepL(direction: Direction): Task<boolean> {
    const progress = progressOf.of(this);
    const { manager, stage, dictionary } = progress;
    if (stage === 'over') throw new Leave(TERMINATED[direction]);
    if (stage === 'finished') {
      yield* manager.callVirtual('FinalizeL', this);
      progress.stage = 'over';
      return false;
    }
    const code = this.stream.run(direction, stage === 'finishing' ? pako.Z_FINISH : pako.Z_NO_FLUSH);
    if (code === pako.Z_STREAM_END) progress.stage = 'finished';
    else if (code === pako.Z_BUF_ERROR && direction === 'deflate' && stage === 'feeding') progress.stage = 'finishing';
    else if (code === pako.Z_NEED_DICT) {
      if (!dictionary) leaveIfFailed(pako.Z_DATA_ERROR);
      else if (this.stream.setDictionary(direction, dictionary) !== pako.Z_OK)
        throw new Leave(KEZlibErrInflateDictionary);
    } else {
      leaveIfFailed(code);
      if (this.stream.inputLeft === 0) yield* manager.callVirtual('NeedInputL', this);
      if (this.stream.outputLeft === 0) yield* manager.callVirtual('NeedOutputL', this);
    }
    return true;
  }
}

class Compressor extends Converter.extend('CEZCompressor') {}
class Decompressor extends Converter.extend('CEZDecompressor') {}

class FileManager extends CBase.extend('CEZFileBufferManager', {
  inputFile: ['iInputFile', pointerTo(() => File)],
  outputFile: ['iOutputFile', pointerTo(() => File)],
  inputCell: ['iInputBuffer', uint32],
  outputCell: ['iOutputBuffer', uint32],
  input: ['iInputDescriptor', Des8],
  output: ['iOutputDescriptor', Des8],
}) {
  feedL(converter: Converter): void {
    this.input.setBytes(this.inputFile!.readL(this.input.maxLength));
    converter.setInput(this.input);
  }

  drainL({ output: { pointer, length } }: Converter): void {
    this.outputFile!.writeL(this.guest.memory.readable(pointer, length));
  }
}

const { method, func, declarations } = declareExports({
  CEZZStream: Converter,
  CEZCompressor: Converter,
  CEZDecompressor: Converter,
  CEZFileBufferManager: FileManager,
  MEZBufferManager: BufferManager,
  RFile: File,
});
export const compressorExports = declarations;

method('CEZZStream::SetInput(TDesC8 const&)', (converter: Converter, data: Descriptor) => converter.setInput(data));
method('CEZZStream::SetOutput(TDes8&)', (converter: Converter, buffer: Descriptor) => converter.setOutput(buffer));
method('CEZZStream::OutputDescriptor() const -> TPtrC8', ({ output }: Converter) => output);
method('CEZZStream::Adler32() const', ({ stream }: Converter) => stream.adler);
method('CEZZStream::AvailIn() const', ({ stream }: Converter) => stream.inputLeft);
method('CEZZStream::AvailOut() const', ({ stream }: Converter) => stream.outputLeft);
method('CEZZStream::TotalIn() const', ({ stream }: Converter) => stream.totalIn);
method('CEZZStream::TotalOut() const', ({ stream }: Converter) => stream.totalOut);
method('CEZZStream::Progress(int) const', ({ stream }: Converter, total: number) =>
  total === 0 ? 100 : Math.trunc((stream.totalIn * 100) / total),
);

for (const [owner, direction] of [
  ['CEZCompressor', 'deflate'],
  ['CEZDecompressor', 'inflate'],
] as const) {
  method(`${owner}::~${owner as 'CEZCompressor'}()`, ({ stream }: Converter) => void stream.end(direction));
  method(`${owner}::ResetL(MEZBufferManager&)`, function* (converter: Converter, manager: BufferManager) {
    yield* converter.beginL(manager, progressOf.of(converter).dictionary);
    leaveIfFailed(converter.stream.reset(direction));
  });
}
method('CEZCompressor::DeflateL()', (converter: Converter) => converter.stepL('deflate'));
method('CEZDecompressor::InflateL()', (converter: Converter) => converter.stepL('inflate'));

function convertL(target: Descriptor, source: Descriptor, level?: number): void {
  const room = { address: target.pointer, size: target.maxLength };
  const { code, size } = convertWhole(target.guest, room, { address: source.pointer, size: source.length }, level);
  leaveIfFailed(code);
  target.setLength(size);
}

func('CEZCompressor::CompressL(TDes8&, TDesC8 const&, int)', convertL);
func('CEZDecompressor::DecompressL(TDes8&, TDesC8 const&)', (target: Descriptor, source: Descriptor) =>
  convertL(target, source),
);

/** `rest` is the numbers that zlib is started with, after a dictionary if there is one, and before the `Guest`. */
function* newConverterLC(view: ViewClass<Converter>, manager: BufferManager, rest: unknown[]): Task<Converter> {
  const dictionary = rest[0] instanceof GuestObject ? (rest.shift() as Descriptor).bytes.slice() : undefined;
  const [first, windowBits, memoryLevel, strategy] = rest as number[];
  const converter = manager.guest.cleanup.push(manager.guest.createL(view));
  const { stream } = converter;
  yield* converter.beginL(manager, dictionary);
  if (view === Decompressor) leaveIfFailed(stream.startInflating(first));
  else {
    leaveIfFailed(stream.startDeflating(first, Z_DEFLATED, windowBits, memoryLevel, strategy));
    if (dictionary) leaveIfFailed(stream.setDictionary('deflate', dictionary));
  }
  return converter;
}

function newFileManagerLC(input: File, output: File, size: number, guest: Guest): FileManager {
  if (size <= 0) throw new Panic('FileBuffer', 1, `a buffer of ${size} bytes`);
  const manager = Object.assign(guest.cleanup.push(guest.createL(FileManager)), {
    inputFile: input,
    outputFile: output,
  });
  manager.input.pointAtWritable((manager.inputCell = guest.allocL(size)), 0, size);
  manager.output.pointAtWritable((manager.outputCell = guest.allocL(size)), 0, size);
  return manager;
}

for (const form of ['NewL', 'NewLC'] as const) {
  const finish = <Made extends CBase>(made: Made): Made => (form === 'NewL' ? made.guest.cleanup.popped(made) : made);
  const creating = (view: ViewClass<Converter>) =>
    function* (manager: BufferManager, ...rest: unknown[]): Task<Converter> {
      return finish(yield* newConverterLC(view, manager, rest));
    };
  for (const start of ['MEZBufferManager&', 'MEZBufferManager&, TDesC8 const&'] as const) {
    func(`CEZCompressor::${form}(${start}, int, int, int, CEZCompressor::TStrategy)`, creating(Compressor));
    func(`CEZDecompressor::${form}(${start}, int)`, creating(Decompressor));
  }
  func(`CEZFileBufferManager::${form}(RFile&, RFile&, int)`, (input: File, output: File, size: number, guest: Guest) =>
    finish(newFileManagerLC(input, output, size, guest)),
  );
}

method('CEZFileBufferManager::~CEZFileBufferManager()', ({ inputCell, outputCell }: FileManager, { heap }: Guest) => {
  heap.free(inputCell);
  heap.free(outputCell);
});
method('CEZFileBufferManager::InitializeL(CEZZStream&)', (manager: FileManager, converter: Converter) => {
  manager.feedL(converter);
  converter.setOutput(manager.output);
});
method('CEZFileBufferManager::NeedInputL(CEZZStream&)', (manager: FileManager, converter: Converter) =>
  manager.feedL(converter),
);
method('CEZFileBufferManager::FinalizeL(CEZZStream&)', (manager: FileManager, converter: Converter) =>
  manager.drainL(converter),
);
method('CEZFileBufferManager::NeedOutputL(CEZZStream&)', (manager: FileManager, converter: Converter) => {
  manager.drainL(converter);
  converter.setOutput(manager.output);
});
