// The digest algorithms. Node has the later ones, and no package has an MD2 that takes bytes.
import { createHash } from 'node:crypto';
import { md4 } from 'js-md4';

export interface Hasher {
  update(bytes: Uint8Array): Hasher;
  copy(): Hasher;
  digest(): Uint8Array;
}

/** The permutation of RFC 1319. */
const SUBSTITUTIONS = Buffer.from(
  '292e43c9a2d87c013d3654a1ecf0061362a705f3c0c7738c98932bd9bc4c82ca' +
    '1e9b573cfdd4e01667426f188a17e512be4ec4d6da9ede49a0fbf58ebb2fee7a' +
    'a968799115b2073f94c210890b225f21807f5d9a5a903227353ecce7bff79703' +
    'ff1930b348a5b5d1d75e922aac56aac64fb838d296a47db676fc6be29c7404f1' +
    '459d705964718720865bcf65e62da8021b6025adaeb0b9f61c46616934407e0f' +
    '5547a323dd51af3ac35cf9cebac5ea262c530d6e85288409d3dfcdf441814d52' +
    '6adc37c86cc1abfa24e17b080cbdb14a7888958be363e86de9cbd5fe3b001d39' +
    'f2efb70e6658d0e4a67772f8eb754b0a314450b48fed1f1adb998d339f118314',
  'hex',
);

function md2(message: Uint8Array): Uint8Array {
  const padding = 16 - (message.length % 16);
  const padded = Buffer.concat([message, Buffer.alloc(padding, padding)]);
  const checksum = new Uint8Array(16);
  padded.reduce((last, byte, index) => (checksum[index % 16] ^= SUBSTITUTIONS[byte ^ last]), 0);
  const [input, state] = [Buffer.concat([padded, checksum]), new Uint8Array(48)];
  for (let start = 0; start < input.length; start += 16) {
    input
      .subarray(start, start + 16)
      .forEach((byte, index) => ([state[16 + index], state[32 + index]] = [byte, byte ^ state[index]]));
    for (let round = 0, last = 0; round < 18; last = (last + round++) % 256) {
      for (let index = 0; index < state.length; index++) last = state[index] ^= SUBSTITUTIONS[last];
    }
  }
  return state.subarray(0, 16);
}

const rotated = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits));

/** The withdrawn first SHA, which is SHA-1 without a rotation as the block is expanded. */
function sha0(message: Uint8Array): Uint8Array {
  const input = Buffer.alloc(Math.ceil((message.length + 9) / 64) * 64);
  input.set([...message, 0x80]);
  input.writeBigUInt64BE(BigInt(message.length * 8), input.length - 8);
  let state = [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0];
  for (let start = 0; start < input.length; start += 64) {
    const words: number[] = [];
    let [a, b, c, d, e] = state;
    for (let step = 0; step < 80; step++) {
      words.push(
        step < 16
          ? input.readInt32BE(start + step * 4)
          : words[step - 3] ^ words[step - 8] ^ words[step - 14] ^ words[step - 16],
      );
      const round = Math.floor(step / 20);
      const mixed = [(b & c) | (~b & d), b ^ c ^ d, (b & c) | (b & d) | (c & d), b ^ c ^ d][round];
      const constant = [0x5a827999, 0x6ed9eba1, 0x8f1bbcdc, 0xca62c1d6][round];
      [a, b, c, d, e] = [(rotated(a, 5) + mixed + e + words[step] + constant) | 0, a, rotated(b, 30), c, d];
    }
    state = [a, b, c, d, e].map((word, index) => (word + state[index]) | 0);
  }
  return Buffer.from(Int32Array.from(state).buffer).swap32();
}

const WHOLE_MESSAGE: Readonly<Record<string, (message: Uint8Array) => Uint8Array>> = {
  md2,
  md4: (message) => new Uint8Array(md4.arrayBuffer(message)),
  sha0,
};

/** Keeps the message, for an algorithm that needs all of it at once. */
function collecting(digest: (message: Uint8Array) => Uint8Array, parts: Uint8Array[]): Hasher {
  return {
    update(bytes) {
      parts.push(Uint8Array.from(bytes));
      return this;
    },
    copy: () => collecting(digest, [...parts]),
    digest: () => digest(Buffer.concat(parts)),
  };
}

export function createHasher(algorithm: string): Hasher {
  return algorithm in WHOLE_MESSAGE ? collecting(WHOLE_MESSAGE[algorithm], []) : createHash(algorithm);
}

export function blockSize(algorithm: string): number {
  return { md2: 16, sha384: 128, sha512: 128 }[algorithm] ?? 64;
}
