// zlib's own C functions.
import { declareExports, type Guest, type Ref } from '../../abi/index.js';
import type { Runtime } from '../../abi/runtime.js';
import { crc32 } from '../../formats/checksums.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { constantString } from '../estlib/text.js';
import { convertWhole, DEFAULT_MEM_LEVEL, MAX_WBITS, Z_DEFLATED, ZStream } from './z-stream.js';

const Z_DEFAULT_COMPRESSION = -1;
const ADLER_MODULUS = 65_521;
/** From `Z_NEED_DICT`, which is 2, downwards. */
const MESSAGES = [
  'need dictionary',
  'stream end',
  '',
  'file error',
  'stream error',
  'data error',
  'insufficient memory',
  'buffer error',
  'incompatible version',
];

const { func, declarations } = declareExports({ z_stream: ZStream });
export const zlibExports = declarations;

func('deflateInit_(z_stream&, int)', (stream: ZStream, level: number) =>
  stream.startDeflating(level, Z_DEFLATED, MAX_WBITS, DEFAULT_MEM_LEVEL, 0),
);
func(
  'deflateInit2_(z_stream&, int, int, int, int, int)',
  (stream: ZStream, level: number, method: number, windowBits: number, memoryLevel: number, strategy: number) =>
    stream.startDeflating(level, method, windowBits, memoryLevel, strategy),
);
func('inflateInit_(z_stream&)', (stream: ZStream) => stream.startInflating(MAX_WBITS));
func('inflateInit2_(z_stream&, int)', (stream: ZStream, windowBits: number) => stream.startInflating(windowBits));

for (const direction of ['deflate', 'inflate'] as const) {
  func(`${direction}(z_stream&, int)`, (stream: ZStream, flush: number) => stream.run(direction, flush));
  func(`${direction}End(z_stream&)`, (stream: ZStream) => stream.end(direction));
  func(`${direction}Reset(z_stream&)`, (stream: ZStream) => stream.reset(direction));
  func(
    `${direction}SetDictionary(z_stream&, void const*, unsigned int)`,
    (stream: ZStream, address: number, size: number, { memory }: Guest) =>
      stream.setDictionary(direction, memory.readable(address, size)),
  );
}

function convert(
  target: number,
  room: Ref<number>,
  source: number,
  size: number,
  level: number | undefined,
  guest: Guest,
): number {
  const result = convertWhole(guest, { address: target, size: room.value }, { address: source, size }, level);
  if (result.code === 0) room.value = result.size;
  return result.code;
}

const convertingAt =
  (level?: number) =>
  (target: number, room: Ref<number>, source: number, size: number, guest: Guest): number =>
    convert(target, room, source, size, level, guest);

func('compress2(void*, unsigned long&, void const*, unsigned long, int)', convert);
func('compress(void*, unsigned long&, void const*, unsigned long)', convertingAt(Z_DEFAULT_COMPRESSION));
func('uncompress(void*, unsigned long&, void const*, unsigned long)', convertingAt());
func('compressBound(unsigned long)', (size: number) => size + (size >>> 12) + (size >>> 14) + 11);
func(
  'deflateBound(z_stream&, unsigned long)',
  (_stream: ZStream, size: number) => size + ((size + 7) >>> 3) + ((size + 63) >>> 6) + 11,
);

func('crc32(unsigned long, void const*, unsigned int)', (crc: number, address: number, size: number, guest: Guest) => {
  guest.charge(size * 4);
  return address === 0 ? 0 : ~crc32(guest.memory.readable(address, size), ~crc);
});
func(
  'adler32(unsigned long, void const*, unsigned int)',
  (adler: number, address: number, size: number, guest: Guest) => {
    if (address === 0) return 1;
    guest.charge(size * 4);
    let [low, high] = [adler & 0xffff, adler >>> 16];
    for (const byte of guest.memory.readable(address, size)) {
      low = (low + byte) % ADLER_MODULUS;
      high = (high + low) % ADLER_MODULUS;
    }
    return (high << 16) | low;
  },
);

func('adler32_combine(unsigned long, unsigned long, long)', (first: number, second: number, length: number) => {
  const rest = (first & 0xffff) + ADLER_MODULUS - 1;
  const high = (first >>> 16) + (second >>> 16) + (length % ADLER_MODULUS) * rest;
  return ((high % ADLER_MODULUS) << 16) | ((rest + (second & 0xffff)) % ADLER_MODULUS);
});

/** A checksum is linear, so the first needs only to be carried over as many zeros as the second part is long. */
func(
  'crc32_combine(unsigned long, unsigned long, long)',
  (first: number, second: number, length: number, guest: Guest) => {
    let crc = first;
    const zeros = new Uint8Array(0x1_0000);
    for (let left = length; left > 0; left -= zeros.length) crc = crc32(zeros.subarray(0, left), crc);
    guest.charge(Math.max(0, length));
    return length > 0 ? crc ^ second : first;
  },
);

const crcTableOf = lazyState(({ area }: Runtime) =>
  area.addWords(Array.from({ length: 256 }, (_, byte) => crc32(Uint8Array.of(byte)))),
);

func('get_crc_table()', ({ runtime }: Guest) => crcTableOf(runtime));
// Four types, each of 32 bits.
func('zlibCompileFlags()', () => 0x55);
func('zlibVersion()', (guest: Guest) => constantString(guest, '1.2.3'));
func('zError(int)', (code: number, guest: Guest) => constantString(guest, MESSAGES[2 - code] ?? ''));
