// hash.dll: message digests.
import { CBase, declareExports, type Descriptor, type Guest, HostState, Library, type Span } from '../../abi/index.js';
import { KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { blockSize, createHasher, type Hasher } from './algorithms.js';

const MAX_DIGEST_SIZE = 64;
const CYCLES_PER_BYTE = 20;
const [INNER_PAD, OUTER_PAD] = [0x36, 0x5c];

/** By `TSH2Algo`. */
const SHA2 = ['sha224', 'sha256', 'sha384', 'sha512'];
/** By `CMessageDigest::THashId`. */
const BY_ID = ['md2', 'md5', 'sha1', 'hmac', 'md4', ...SHA2];

interface Running {
  readonly algorithm: string;
  /** An HMAC's key, padded to a block. */
  readonly key?: Uint8Array;
  /** A heap cell for the digest that the caller is shown. */
  readonly result: number;
  hash: Hasher;
  stored?: Hasher;
}

function start(algorithm: string, key: Uint8Array | undefined, pad = INNER_PAD): Hasher {
  return createHasher(algorithm).update(key?.map((byte) => byte ^ pad) ?? new Uint8Array());
}

const states = new HostState<Running>('CMessageDigest');

class Digest extends CBase.extend('CMessageDigest').extendPrivately('hash', 'CDigest') {
  get state(): Running {
    return states.of(this);
  }

  reset(): void {
    this.state.hash = start(this.state.algorithm, this.state.key);
  }

  update({ bytes }: Descriptor): void {
    this.state.hash.update(bytes);
    this.guest.charge(bytes.length * CYCLES_PER_BYTE);
  }

  /** Of all that has been added so far. More may follow. */
  digest(): Span {
    const { algorithm, key, hash, result } = this.state;
    const inner = hash.copy().digest();
    const bytes = key ? start(algorithm, key, OUTER_PAD).update(inner).digest() : inner;
    this.guest.memory.writeBytes(result, bytes);
    return { pointer: result, length: bytes.length };
  }

  finish(): Span {
    const span = this.digest();
    this.reset();
    return span;
  }
}

function newDigestL(guest: Guest, algorithm: string | undefined, key?: Uint8Array): Digest {
  if (algorithm === undefined || algorithm === 'hmac') throw new Leave(KErrNotSupported);
  const digest = guest.cleanup.push(guest.createL(Digest));
  states.set(digest, { algorithm, key, result: guest.allocL(MAX_DIGEST_SIZE), hash: start(algorithm, key) });
  guest.cleanup.pop();
  return digest;
}

function newHmacL(guest: Guest, algorithm: string | undefined, { bytes }: Descriptor): Digest {
  if (algorithm === undefined || algorithm === 'hmac') throw new Leave(KErrNotSupported);
  const key = new Uint8Array(blockSize(algorithm));
  key.set(bytes.length > key.length ? createHasher(algorithm).update(bytes).digest() : bytes);
  return newDigestL(guest, algorithm, key);
}

const CLASSES = ['CDigest', 'CMD2', 'CMD4', 'CMD5', 'CSHA', 'CSHA1', 'CSHA2', 'CHMAC'] as const;

const { method, func, declarations } = declareExports({
  CMessageDigest: Digest,
  CDigest: Digest,
  CMD2: Digest,
  CMD4: Digest,
  CMD5: Digest,
  CSHA: Digest,
  CSHA1: Digest,
  CSHA2: Digest,
  CHMAC: Digest,
});

for (const [self, algorithm] of [
  ['CMD2', 'md2'],
  ['CMD4', 'md4'],
  ['CMD5', 'md5'],
  ['CSHA', 'sha0'],
  ['CSHA1', 'sha1'],
] as const) {
  func(`${self}::NewL()`, (guest: Guest) => newDigestL(guest, algorithm));
}

// For a digest that a program derives for itself.
method('CMessageDigest::CMessageDigest()', () => {});
method('CMessageDigest::CMessageDigest(CMessageDigest const&)', () => {});
method('CMessageDigest::~CMessageDigest()', () => {});

for (const suffix of ['L', 'LC'] as const) {
  const kept = (digest: Digest): Digest => (suffix === 'LC' ? digest.guest.cleanup.push(digest) : digest);
  func(`CSHA2::New${suffix}(TSH2Algo)`, (which: number, guest: Guest) => kept(newDigestL(guest, SHA2[which])));
  func(`CMessageDigestFactory::NewDigest${suffix}(CMessageDigest::THashId)`, (id: number, guest: Guest) =>
    kept(newDigestL(guest, BY_ID[id])),
  );
  func(
    `CMessageDigestFactory::NewHMAC${suffix}(CMessageDigest::THashId, TDesC8 const&)`,
    (id: number, key: Descriptor, guest: Guest) => kept(newHmacL(guest, BY_ID[id], key)),
  );
}

/** It takes over the digest that it is given, of which only the algorithm matters. */
func('CHMAC::NewL(TDesC8 const&, CMessageDigest*)', function* (key: Descriptor, inner: Digest | null, guest: Guest) {
  const hmac = newHmacL(guest, inner?.state.algorithm, key);
  yield* guest.delete(inner);
  return hmac;
});

method('CDigest::~CDigest()', (digest: Digest, guest: Guest) => guest.heap.free(states.find(digest)?.result ?? 0));
method('CDigest::StoreState()', ({ state }: Digest) => void (state.stored = state.hash.copy()));
method('CDigest::RestoreState()', ({ state }: Digest) => void (state.hash = state.stored?.copy() ?? state.hash));

// Callers reach these through the vtable, or directly where they know the class.
for (const self of CLASSES) {
  method(`${self}::BlockSize()`, ({ state }: Digest) => blockSize(state.algorithm));
  method(`${self}::HashSize()`, ({ state }: Digest) => createHasher(state.algorithm).digest().length);
  method(`${self}::Reset()`, (digest: Digest) => digest.reset());
  method(`${self}::Update(TDesC8 const&)`, (digest: Digest, message: Descriptor) => digest.update(message));
  method(`${self}::Final() -> TPtrC8`, (digest: Digest) => digest.finish());
  method(`${self}::ReplicateL()`, ({ state }: Digest, guest: Guest) => newDigestL(guest, state.algorithm, state.key));

  for (const [name, end] of [
    ['Hash', 'digest'],
    ['Final', 'finish'],
  ] as const) {
    method(`${self}::${name}(TDesC8 const&) -> TPtrC8`, (digest: Digest, message: Descriptor) => {
      digest.update(message);
      return digest[end]();
    });
  }

  method(`${self}::CopyL()`, ({ state }: Digest, guest: Guest) => {
    const copy = newDigestL(guest, state.algorithm, state.key);
    copy.state.hash = state.hash.copy();
    return copy;
  });
}

export const library = new Library(declarations);
