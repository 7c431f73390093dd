// cryptography.dll: AES, and padding for it. Its other ciphers, chaining modes and public keys are not implemented.
import { ecb } from '@noble/ciphers/aes';
import { CBase, declareExports, type Descriptor, type Guest, HostState, Library } from '../../abi/index.js';
import { KErrArgument } from '../../kernel/errors.js';
import { Leave, Unimplemented } from '../../kernel/failures.js';
import { bufferedExports } from './buffered.js';

const BLOCK_SIZE = 16;
const KEY_SIZES = [16, 24, 32];

const ciphers = new HostState<{ keySize: number; transform(block: Uint8Array): Uint8Array }>('CRijndael');

class Rijndael extends CBase.extend('CBlockTransformation').extendPrivately('cryptography', 'CRijndael') {}

function createL(guest: Guest, { bytes: key }: Descriptor, direction: 'encrypt' | 'decrypt'): Rijndael {
  if (!KEY_SIZES.includes(key.length)) throw new Leave(KErrArgument);
  const ownKey = Uint8Array.from(key);
  const rijndael = guest.createL(Rijndael);
  ciphers.set(rijndael, {
    keySize: key.length,
    transform: (block) => ecb(ownKey, { disablePadding: true })[direction](Uint8Array.from(block)),
  });
  return rijndael;
}

const { method, func, declarations } = declareExports({ CRijndael: Rijndael });

for (const name of ['CAESEncryptor', 'CAESDecryptor'] as const) {
  const direction = name === 'CAESDecryptor' ? 'decrypt' : 'encrypt';
  func(`${name}::NewL(TDesC8 const&)`, (key, guest) => createL(guest, key, direction));
  func(`${name}::NewLC(TDesC8 const&)`, (key, guest) => guest.cleanup.push(createL(guest, key, direction)));
}

method('CRijndael::~CRijndael()', () => {});
// A block does not depend on those before it, so there is nothing to reset.
method('CRijndael::Reset()', () => {});
method('CRijndael::BlockSize() const', () => BLOCK_SIZE);
method('CRijndael::KeySize() const', (rijndael) => ciphers.of(rijndael).keySize);
method('CRijndael::Transform(TDes8&)', (rijndael, block) => {
  if (block.length !== BLOCK_SIZE) throw new Unimplemented(`AES on a block of ${block.length} bytes`);
  block.setBytes(ciphers.of(rijndael).transform(block.bytes));
});

export const library = new Library(declarations, bufferedExports);
