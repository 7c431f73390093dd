import { describe, expect, test } from 'vitest';
import { ByteReader, wordAt } from '../byte-reader.js';
import { ByteWriter, setWordAt } from '../byte-writer.js';
import { refusedMutations } from '../mutations.test-support.js';
import { SeededRandom } from '../seeded-random.js';
import { packBytePairs, unpackBytePairs } from './byte-pair.js';
import { deflate, inflate } from './deflate.js';
import { bareDllName, type E32Image } from './image.js';
import { HEADER_CRC_OFFSET, headerCrc } from './layout.js';
import { readE32 } from './read.js';
import { writeE32 } from './write.js';

const CODE_OFFSET_FIELD = 100;
const CODE_RELOCATIONS_FIELD = 112;
const UNPACKED_SIZE_FIELD = 124;

/** Repetitive in the way that code is. */
function compressible(random: SeededRandom, length: number) {
  const phrases = Array.from({ length: 1 + random.below(200) }, () => random.bytes(1 + random.below(12)));
  const output = new ByteWriter();
  while (output.length < length) output.bytes(random.pick(phrases));
  return output.finish().slice(0, length);
}

function sampleImage(changes: Partial<E32Image> = {}, codeSize = 0x1100): E32Image {
  const code = compressible(new SeededRandom(1), codeSize);
  const addend = changes.abi === 'eka1' ? 0 : 8;
  [0x40_0004, 0x8020, 650, (addend << 16) | 123, 0x8031, 0x8041].forEach((word, index) =>
    setWordAt(code, 0x80 + index * 4, word),
  );
  const codeAt = (offset: number) => ({ offset, target: 'code' as const });
  return {
    abi: 'eka2',
    compression: 'none',
    uids: [0x10000079, 0x1000008d, 0xe0001234],
    isDll: true,
    moduleVersion: 0xa0001,
    usesVfp: false,
    secureId: 0xe0001235,
    vendorId: 7,
    capabilities: 0x18000,
    priority: 350,
    stackSize: 0x2000,
    heapSizeMin: 0x1000,
    heapSizeMax: 0x10_0000,
    codeBase: 0x8000,
    dataBase: 0x40_0000,
    entryPoint: 4,
    code,
    data: new ByteWriter().words([0x8010, 5]).finish(),
    bssSize: 24,
    exportDirectoryOffset: 0x90,
    exportCount: 2,
    exceptionDescriptor: 0x60,
    codeRelocations: [{ offset: 0x80, target: 'data' }, ...[0x84, 0x90, 0x94].map(codeAt)],
    dataRelocations: [codeAt(0)],
    imports: [
      {
        dll: 'euser.dll',
        linkName: 'EUser{000a0000}[100039e5].dll',
        entries: [{ offset: 0x88, ordinal: 650, addend: 0 }],
      },
      { dll: 'drtaeabi.dll', linkName: 'drtaeabi{000a0000}.dll', entries: [{ offset: 0x8c, ordinal: 123, addend }] },
    ],
    ...changes,
  };
}

function withFreshCrc(bytes: Uint8Array) {
  setWordAt(bytes, HEADER_CRC_OFFSET, headerCrc(bytes.subarray(0, wordAt(bytes, CODE_OFFSET_FIELD))));
  return bytes;
}

describe('compression', () => {
  const random = new SeededRandom(7);
  const inputs = [0, 1, 2, 300, 4096, 4097, 9000].flatMap((length) => [
    compressible(random, length),
    random.bytes(length),
    new Uint8Array(length),
  ]);

  test('deflate round-trips', () => {
    for (const input of inputs) expect(Buffer.from(inflate(deflate(input), input.length)).equals(input)).toBe(true);
    expect(deflate(new Uint8Array(9000)).length).toBeLessThan(100);
  });

  test('byte pairs round-trip', () => {
    for (const input of inputs) {
      const output = Buffer.alloc(input.length);
      expect(unpackBytePairs(new ByteReader(packBytePairs(input), 'it'), output)).toBe(input.length);
      expect(output.equals(input)).toBe(true);
    }
    expect(packBytePairs(new Uint8Array(4096)).length).toBeLessThan(100);
  });

  const unpackPage = (page: number[], size: number) => {
    const output = Buffer.alloc(size);
    const packed = new ByteWriter().words([0, size]).u16(1).u16(page.length).bytes(page).finish();
    unpackBytePairs(new ByteReader(packed, 'it'), output);
    return [...output];
  };

  test('a byte-pair page expands tokens inside tokens, and escapes', () => {
    expect(unpackPage([2, 0xee, 0xa0, 1, 2, 0xa1, 0xa0, 3, 0xa1, 0xee, 0xa0, 0xa0], 6)).toEqual([1, 2, 3, 0xa0, 1, 2]);
  });

  test('a token that stands for itself is refused', () => {
    expect(() => unpackPage([1, 0xee, 0xa0, 0xa0, 0xa0, 0xa0], 100)).toThrow('damaged');
  });
});

describe('images', () => {
  test.each(['none', 'deflate', 'bytepair'] as const)('round-trip with compression %s', (compression) => {
    const image = sampleImage({ compression });
    image.codeRelocations.push({ offset: 0x1004, target: 'code' });
    expect(readE32(writeE32(image))).toEqual(image);
  });

  test.each(['none', 'deflate'] as const)('round-trip for Symbian 6 with compression %s', (compression) => {
    const unsecured = {
      secureId: 0xe0001234,
      vendorId: 0,
      capabilities: 0,
      moduleVersion: 0,
      exceptionDescriptor: undefined,
    };
    const image = sampleImage({ abi: 'eka1', compression, ...unsecured });
    expect(readE32(writeE32(image))).toEqual(image);
  });

  test("Symbian 8's offsets do not count the word that holds the unpacked size", () => {
    const bytes = writeE32(sampleImage({ abi: 'eka1', compression: 'deflate', imports: [] }));
    const image = readE32(bytes);
    const exportsField = CODE_OFFSET_FIELD - 12;
    for (const field of [exportsField, ...[0, 4, 12, 16].map((step) => CODE_OFFSET_FIELD + step)])
      setWordAt(bytes, field, wordAt(bytes, field) - 4);
    expect(wordAt(bytes, CODE_OFFSET_FIELD)).toBe(UNPACKED_SIZE_FIELD);
    expect(readE32(bytes)).toEqual(image);
  });

  test('an inferred relocation is resolved by where its word points', () => {
    const bytes = writeE32(sampleImage());
    const entries = wordAt(bytes, CODE_RELOCATIONS_FIELD) + 16;
    for (const index of [0, 1]) bytes[entries + index * 2 + 1] |= 0x30;
    expect(
      readE32(bytes)
        .codeRelocations.slice(0, 2)
        .map(({ target }) => target),
    ).toEqual(['data', 'code']);
  });

  test('link names lose their version and UID', () => {
    expect(bareDllName('AVKON[100056c6].DLL')).toBe('avkon.dll');
  });
});

describe('refusals', () => {
  const good = writeE32(sampleImage({ compression: 'deflate' }));
  const changed = (offset: number, word: number) => new ByteWriter().bytes(good).patchU32(offset, word).finish();
  const windowsProgram = new ByteWriter().latin1('MZ').align(0x3c).u32(0x40).latin1('PE\0\0').finish();

  test.each([
    ['the file is empty', new Uint8Array()],
    ['not a Symbian executable', Buffer.from('#!/bin/sh\necho hello, world\n')],
    ['x86 emulator build (WINS or WINSCW); an ARM build', windowsProgram],
    ['truncated', good.subarray(0, 90)],
    ['damaged or truncated', good.subarray(0, good.length - 20)],
    ['UID checksum is wrong', changed(8, 1)],
    ['header checksum is wrong', changed(64, 1)],
    ['unknown compression method', changed(28, 1)],
    ['over the limit of 64 MiB', withFreshCrc(changed(UNPACKED_SIZE_FIELD, 0x7000_0000))],
    ['a relocation lies outside', writeE32(sampleImage({ dataRelocations: [{ offset: 6, target: 'code' }] }))],
  ])('%s', (cause, bytes) => {
    expect(() => readE32(bytes)).toThrow(cause);
  });

  test.each(['none', 'deflate', 'bytepair'] as const)(
    'damage to a %s image is an InputError or harmless',
    (compression) => {
      const bytes = writeE32(sampleImage({ compression }, 0x100));
      expect(refusedMutations(bytes, (damaged) => readE32(withFreshCrc(damaged)))).toBeGreaterThan(300);
    },
  );
});
