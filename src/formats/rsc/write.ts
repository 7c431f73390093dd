// Writes a compiled resource file, with compressed text for Symbian 7 and later or plain for Symbian 6.
import { ByteReader, alignUp } from '../byte-reader.js';
import { ByteWriter } from '../byte-writer.js';
import { checkedUids } from '../checksums.js';
import { InputError } from '../input-error.js';
import { COMPRESSED_TEXT_UID } from './resource-file.js';
import { encodeScsu } from './scsu.js';

export interface CompiledResource {
  /** As a program will see it. */
  bytes: Uint8Array;
  /** The 16-bit texts in `bytes`, in order. One that starts at an odd offset starts with its padding. */
  texts: { start: number; end: number }[];
}

export interface ResourceFileOptions {
  layout: 'compressed' | 'plain';
  uid2: number;
  uid3: number;
  /** Whether `uid3` is the file's `NAME`, for want of a UID of its own. */
  uid3IsOffset: boolean;
}

const LARGEST_POSITION = 0xffff;
const LONGEST_RUN = 0x7fff;

/** Undefined if compressing would save nothing. */
function compressTexts({ bytes, texts }: CompiledResource): Uint8Array | undefined {
  const runs: Uint8Array[] = [];
  let position = 0;
  for (const { start, end } of texts) {
    const textStart = alignUp(start, 2);
    const packed = encodeScsu(new ByteReader(bytes, 'a resource').seek(textStart).utf16((end - textStart) / 2));
    if (packed.length + 2 >= end - start) continue;
    if (runs.length === 0 && start > 0) runs.push(new Uint8Array());
    if (runs.length > 0) runs.push(bytes.subarray(position, start));
    runs.push(packed);
    position = end;
  }
  if (runs.length === 0) return undefined;
  if (position < bytes.length) runs.push(bytes.subarray(position));
  if (runs.some((run) => run.length > LONGEST_RUN)) return undefined;
  const output = new ByteWriter();
  for (const run of runs)
    output.bytes(run.length < 0x80 ? [run.length] : [0x80 | (run.length >> 8), run.length]).bytes(run);
  return output.finish();
}

function appendIndexed(file: ByteWriter, resources: readonly Uint8Array[]): Uint8Array {
  const positions = [file.length, ...resources.map((resource) => file.bytes(resource).length)];
  if (file.length > LARGEST_POSITION) {
    throw new InputError(`the resources take ${file.length} bytes, and one file holds at most ${LARGEST_POSITION}`);
  }
  for (const position of positions) file.u16(position);
  return file.finish();
}

export function writeResourceFile(resources: readonly CompiledResource[], options: ResourceFileOptions): Uint8Array {
  const plain = resources.map((resource) => resource.bytes);
  if (options.layout === 'plain') {
    const indexStart = plain.reduce((size, resource) => size + resource.length, 4);
    const UNICODE = 1;
    return appendIndexed(new ByteWriter().u16(indexStart).u16((plain.length + 1) * 2 + UNICODE), plain);
  }
  const largest = Math.max(0, ...plain.map((resource) => resource.length));
  if (largest > LARGEST_POSITION) throw new InputError(`a resource takes more than ${LARGEST_POSITION} bytes`);
  const packed = resources.map(compressTexts);
  const hasText = new Uint8Array(Math.ceil(resources.length / 8));
  packed.forEach((resource, index) => (hasText[index >> 3] |= resource ? 1 << (index & 7) : 0));
  const file = new ByteWriter().bytes(checkedUids([COMPRESSED_TEXT_UID, options.uid2, options.uid3]));
  file.u8(Number(options.uid3IsOffset)).u16(largest).bytes(hasText);
  return appendIndexed(
    file,
    packed.map((resource, index) => resource ?? plain[index]),
  );
}
