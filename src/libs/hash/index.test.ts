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

it.each([
  ['CMD2', 'abcdefghijklmnopqrstuvwxyz', '4e8ddff3650292ab5a4108c3aa47940b'],
  ['CMD2', '', '8350e5a3e24c153df2275c9f80692773'],
  ['CMD4', 'message digest', 'd9130a8164549fe818874806e1c7014b'],
  ['CSHA', 'abcdbcdecdefdefgefghfghighijhijkijkljklmklmnlmnomnopnopq', 'd2516ee1acfa5baf33dfc1c471e438449ef134c8'],
])('gives the published %s of "%s"', (name, message, expected) =>
  runGuest(function* (guest, call) {
    const digest = new Digest(guest, yield* call(`${name}::NewL()`));
    yield* digest.callVirtual('Update', message.slice(0, 5));
    expect(yield* hexOf(digest, 'Hash', message.slice(5))).toBe(expected);
  }),
);
