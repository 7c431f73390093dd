// CBufferedEncryptor and CBufferedDecryptor: a block cipher over data of any length, padded as in PKCS #7.
import {
  CBase,
  declareExports,
  Des8,
  type Descriptor,
  type Guest,
  HostState,
  type Task,
  temporaryDescriptor,
} from '../../abi/index.js';
import { Leave } from '../../kernel/failures.js';

const KErrInvalidPadding = -11001;

class Block extends CBase.extend('CBlockTransformation') {}
class Padding extends CBase {}
class Buffered extends CBase.extend('CSymmetricCipher').extendPrivately('cryptography', 'CBufferedCipher') {}

interface Stream {
  readonly block: Block;
  readonly padding: Padding;
  readonly blockSize: number;
  readonly decrypts: boolean;
  /** What is not yet transformed, one character to a byte. */
  pending: string;
}

const streams = new HostState<Stream>('CBufferedTransformation');

function* transformed({ block, blockSize }: Stream, data: string): Task<string> {
  const buffer = temporaryDescriptor(block.guest, Des8, '', blockSize);
  let result = '';
  for (let start = 0; start < data.length; start += blockSize) {
    buffer.setText(data.slice(start, start + blockSize));
    yield* block.callVirtual('Transform', buffer);
    result += buffer.text;
  }
  return result;
}

/** A decryptor holds its last block back, as that may be the one with the padding. */
function readyLength({ pending, blockSize, decrypts }: Stream, more: number): number {
  const available = Math.max(0, pending.length + more - Number(decrypts));
  return available - (available % blockSize);
}

function* process(stream: Stream, input: Descriptor, output: Descriptor): Task {
  const length = readyLength(stream, input.length);
  const data = stream.pending + input.text;
  stream.pending = data.slice(length);
  output.append(yield* transformed(stream, data.slice(0, length)));
}

function* finishL(stream: Stream): Task<string> {
  const { pending, blockSize, decrypts } = stream;
  const paddingOf = (count: number): string => String.fromCharCode(count).repeat(count);
  stream.pending = '';
  if (!decrypts) return yield* transformed(stream, pending + paddingOf(blockSize - pending.length));
  const last = pending.length === blockSize ? yield* transformed(stream, pending) : '';
  const count = last.charCodeAt(blockSize - 1) || 0;
  if (count === 0 || !last.endsWith(paddingOf(count))) throw new Leave(KErrInvalidPadding);
  return last.slice(0, -count);
}

const { method, func, declarations } = declareExports({
  CBlockTransformation: Block,
  CPadding: Padding,
  CBufferedCipher: Buffered,
});
export const bufferedExports = declarations;

func('CPaddingPKCS7::NewL(int)', (_blockSize, guest) => guest.createL(Padding));
func('CPaddingPKCS7::NewLC(int)', (_blockSize, guest) => guest.cleanup.push(guest.createL(Padding)));

for (const owner of ['CBufferedEncryptor', 'CBufferedDecryptor'] as const) {
  const createL = function* (block: Block | null, padding: Padding | null, guest: Guest): Task<Buffered> {
    const blockSize = yield* block!.callVirtual('BlockSize');
    const cipher = guest.createL(Buffered);
    streams.set(cipher, {
      block: block!,
      padding: padding!,
      blockSize,
      decrypts: owner === 'CBufferedDecryptor',
      pending: '',
    });
    return cipher;
  };
  func(`${owner}::NewL(CBlockTransformation*, CPadding*)`, createL);
  func(`${owner}::NewLC(CBlockTransformation*, CPadding*)`, function* (block, padding, guest) {
    return guest.cleanup.push(yield* createL(block, padding, guest));
  });
}

method('CBufferedCipher::~CBufferedCipher()', function* (cipher, guest) {
  yield* guest.delete(streams.of(cipher).block);
  yield* guest.delete(streams.of(cipher).padding);
});
method('CBufferedCipher::Process(TDesC8 const&, TDes8&)', (cipher, input, output) =>
  process(streams.of(cipher), input, output),
);
method('CBufferedCipher::ProcessFinalL(TDesC8 const&, TDes8&)', function* (cipher, input, output) {
  yield* process(streams.of(cipher), input, output);
  output.append(yield* finishL(streams.of(cipher)));
});
method('CBufferedCipher::Reset()', (cipher) =>
  Object.assign(streams.of(cipher), { pending: '' }).block.callVirtual('Reset'),
);
method('CBufferedCipher::BlockSize() const', (cipher) => streams.of(cipher).blockSize);
method('CBufferedCipher::KeySize() const', (cipher) => streams.of(cipher).block.callVirtual('KeySize'));
method('CBufferedCipher::MaxOutputLength(int) const', (cipher, length) => readyLength(streams.of(cipher), length));
method('CBufferedCipher::MaxFinalOutputLength(int) const', (cipher, length) => {
  const stream = streams.of(cipher);
  return readyLength(stream, length) + stream.blockSize;
});
