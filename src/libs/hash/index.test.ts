import { expect, it } from 'vitest';
import { CBase, constantSpan } from '../../abi/index.js';
import { runGuest } from '../test-guest.js';

const Digest = CBase.extend('CMessageDigest');

function* hexOf(digest, member, ...values) {
  const { pointer, length } = yield* digest.callVirtualFor(constantSpan, member, ...values);
  return Buffer.from(digest.guest.memory.readable(pointer, length)).toString('hex');
}

it('goes on after Hash and starts afresh after Final', () =>
  runGuest(function* (guest, call) {
    const cells = guest.heap.cells.size;
    const sha1 = new Digest(guest, yield* call('CSHA1::NewL()'));
    yield* hexOf(sha1, 'Hash', 'a');
    expect(yield* hexOf(sha1, 'Final(TDesC8 const&)', 'bc')).toBe('a9993e364706816aba3e25717850c26c9cd0d89d');
    expect(yield* hexOf(sha1, 'Final()')).toBe('da39a3ee5e6b4b0d3255bfef95601890afd80709');
    yield* guest.delete(sha1);
    expect(guest.heap.cells.size).toBe(cells);
  }));

it('gives the HMAC of RFC 2202', () =>
  runGuest(function* (guest, call) {
    const hmac = new Digest(
      guest,
      yield* call('CHMAC::NewL(TDesC8 const&, CMessageDigest*)', 'Jefe', yield* call('CMD5::NewL()')),
    );
    expect(yield* hexOf(hmac, 'Hash', 'what do ya want for nothing?')).toBe('750c783e6ab0b503eaa86e310a5db738');
  }));
