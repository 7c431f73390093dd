// Reads a compiled resource file in any of its four layouts, and unpacks every resource.
import { ByteReader, wordAt } from '../byte-reader.js';
import { ByteWriter } from '../byte-writer.js';
import { uidChecksum, type Uids } from '../checksums.js';
import { InputError } from '../input-error.js';
import { checkSize, LIMITS } from '../limits.js';
import { damagedResources, DictionaryExpander, readIndexedStreams, type BitStreams } from './dictionary.js';
import { COMPRESSED_TEXT_UID, DICTIONARY_UID, TEXT_PADDING, type ResourceFile } from './resource-file.js';
import { decodeScsu } from './scsu.js';

const UID_BYTES = 16;
const DictionaryFlag = { GeneratedSignature: 0x40, BitmapIsFirstResource: 0x20, TokenBitsMask: 0x07 } as const;
const SIGNATURE_VERSION = 4;

/** A packed resource is runs of compressed text and of plain bytes in turn, starting with text. */
function expandText(packed: Uint8Array): Uint8Array {
  const input = new ByteReader(packed, 'a resource');
  const output = new ByteWriter();
  for (let isText = true; input.remaining > 0; isText = !isText) {
    const first = input.u8();
    const run = input.section(first < 0x80 ? first : ((first & 0x7f) << 8) | input.u8());
    if (!isText) output.bytes(run.data);
    else if (run.remaining > 0) output.align(2, TEXT_PADDING).utf16(decodeScsu(run));
  }
  return output.finish();
}

function expandTexts(resources: Uint8Array[], hasText: Uint8Array): Uint8Array[] {
  return resources.map((resource, index) =>
    hasText[index >> 3] & (1 << (index & 7)) ? expandText(resource) : resource,
  );
}

/** The file ends with each resource's position, and then the position of that list. */
function readIndexed(file: ByteReader): Uint8Array[] {
  const indexStart = file.seek(file.data.length - 2).u16();
  const starts = file.seek(indexStart).repeat(file.remaining >> 1, () => file.u16());
  if (file.remaining > 0 || starts.length === 0) throw damagedResources();
  return starts.slice(1).map((end, index) => file.seek(starts[index]).bytes(end - starts[index]));
}

function expandAll(expander: DictionaryExpander, streams: BitStreams, largestResource: number): Uint8Array[] {
  checkSize('the unpacked resource file', streams.ends.length * largestResource, LIMITS.resourceFileBytes);
  return streams.ends.map((_, index) => expander.expand(streams, index));
}

function readWithDictionary(file: ByteReader, uids: Uids): Uint8Array[] {
  const [flags, largestResource, resourcesStart] = [file.seek(UID_BYTES).u8(), file.u16(), file.u16()];
  const headerEnd = file.position;
  const streams = readIndexedStreams(file.seek(resourcesStart), file.data.length);
  const bitmapIsResource = (flags & DictionaryFlag.BitmapIsFirstResource) !== 0;
  const bitmap = file.seek(headerEnd).bytes(bitmapIsResource ? 0 : Math.ceil(streams.ends.length / 8));
  const entries = readIndexedStreams(file, resourcesStart);
  const tokenBits = 3 + (flags & DictionaryFlag.TokenBitsMask);
  const expander = new DictionaryExpander({ entries, tokenBits, longRunBase: 11, largestResource });
  const packed = expandAll(expander, streams, largestResource);
  const resources = bitmapIsResource ? expandTexts(packed.slice(1), packed[0] ?? bitmap) : expandTexts(packed, bitmap);
  if (!(flags & DictionaryFlag.GeneratedSignature)) return resources;
  return [new ByteWriter().words([SIGNATURE_VERSION, (uids[2] << 12) | 1]).finish(), ...resources];
}

/** Series 60 on Symbian 6.1 had a dictionary layout of its own, with each index before its streams. */
function readWithEarlyDictionary(file: ByteReader): Uint8Array[] {
  const [count, , unusedTokens] = [file.seek(2).u16(), file.u8(), file.u8()];
  const [resourcesStart, largestResource, tokenBits] = [file.u16(), file.u16(), file.u8()];
  if (tokenBits > 11) throw damagedResources();
  const readStreams = (streamCount: number): BitStreams => ({
    ends: file.repeat(streamCount + 1, () => file.u16()).slice(1),
    data: file.rest(),
  });
  const entries = readStreams((1 << tokenBits) - unusedTokens);
  file.seek(resourcesStart);
  const expander = new DictionaryExpander({ entries, tokenBits, longRunBase: 0, largestResource });
  return expandAll(expander, readStreams(count), largestResource);
}

/** The oldest layout opens with the position and size of its index, plus 1 if the text is Unicode. */
function isPlainLayout(file: ByteReader): boolean {
  return file.seek(0).u16() + (file.u16() & ~1) === file.data.length;
}

export function readResourceFile(bytes: Uint8Array): ResourceFile {
  if (bytes.length === 0) throw new InputError('the file is empty');
  const file = new ByteReader(bytes, 'the resource file');
  const uids: Uids = [wordAt(bytes, 0), wordAt(bytes, 4), wordAt(bytes, 8)];
  const hasUids = bytes.length >= UID_BYTES && wordAt(bytes, 12) === uidChecksum(uids);
  if (hasUids && uids[0] === DICTIONARY_UID) return { uids, resources: readWithDictionary(file, uids) };
  if (hasUids && uids[0] === COMPRESSED_TEXT_UID) {
    const packed = readIndexed(file);
    return { uids, resources: expandTexts(packed, file.seek(UID_BYTES + 3).bytes(Math.ceil(packed.length / 8))) };
  }
  if (!hasUids && isPlainLayout(file)) return { uids: [0, 0, 0], resources: readIndexed(file) };
  if (!hasUids && file.seek(0).u16() === SIGNATURE_VERSION) {
    return { uids: [0, 0, 0], resources: readWithEarlyDictionary(file) };
  }
  throw new InputError('this is not a compiled resource file');
}
