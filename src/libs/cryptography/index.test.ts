import { createCipheriv } from 'node:crypto';
import { expect, it } from 'vitest';
import { CBase, Des8, newHeapDescriptorL, temporaryDescriptor } from '../../abi/index.js';
import { runGuest } from '../test-guest.js';

const Cipher = CBase.extend('CBlockTransformation');
const latin1 = (hex) => Buffer.from(hex, 'hex').toString('latin1');

it('gives the AES-128 example of FIPS 197, and undoes it', () =>
  runGuest(function* (guest, call) {
    const key = latin1('000102030405060708090a0b0c0d0e0f');
    const plain = latin1('00112233445566778899aabbccddeeff');
    const block = newHeapDescriptorL(guest, Des8, plain);
    const pointer = guest.allocL(12);
    // A TPtr8 on the block's own bytes.
    [0x2000_0010, 16, block.pointer].forEach((word, index) => guest.memory.write32(pointer + 4 * index, word));

    yield* new Cipher(guest, yield* call('CAESEncryptor::NewL(TDesC8 const&)', key)).callVirtual('Transform', pointer);
    expect(block.text).toBe(latin1('69c4e0d86a7b0430d8cdb78070b4c55a'));
    yield* new Cipher(guest, yield* call('CAESDecryptor::NewL(TDesC8 const&)', key)).callVirtual('Transform', pointer);
    expect(block.text).toBe(plain);
  }));

it.each([0, 5, 16, 33])('pads %i bytes as OpenSSL does, and undoes it', (length) =>
  runGuest(function* (guest, call) {
    const [key, plain] = ['0123456789abcdef', 'x'.repeat(length)];
    function* process(direction, input) {
      const block = yield* call(`CAES${direction}::NewL(TDesC8 const&)`, key);
      const padding = yield* call('CPaddingPKCS7::NewL(int)', 16);
      const cipher = yield* call(`CBuffered${direction}::NewL(CBlockTransformation*, CPadding*)`, block, padding);
      const output = temporaryDescriptor(guest, Des8, '', 64);
      yield* guest.view(CBase.extend('CSymmetricCipher'), cipher).callVirtual('ProcessFinalL', input, output);
      return output.text;
    }
    const openSsl = createCipheriv('aes-128-ecb', key, null);
    const encrypted = Buffer.concat([openSsl.update(plain), openSsl.final()]).toString('latin1');
    expect(yield* process('Encryptor', plain)).toBe(encrypted);
    expect(yield* process('Decryptor', encrypted)).toBe(plain);
  }),
);
