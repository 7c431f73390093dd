// The frames of a permanent file store. Each opens with 2 bytes that give its type and length, and none crosses a
// multiple of 16 KiB: a longer run of bytes goes on in continuation frames. An "offset" counts from the end of the
// file's header, and leaves out the 2 bytes that stand at each of those multiples.
import { ByteWriter } from '../../formats/byte-writer.js';
import { KErrCorrupt } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { Medium } from './stream-buffer.js';

export const DATA_FRAME = 0x4000;
export const TABLE_FRAME = 0x8000;
const CONTINUATION_FRAME = 0xc000;
const TYPE_MASK = 0xc000;

export const DESCRIPTOR_SIZE = 2;
const BLOCK_SIZE = 0x4000;
const FIRST_POSITION = 32;

function positionOf(offset: number): number {
  return FIRST_POSITION + offset + DESCRIPTOR_SIZE * Math.floor(offset / BLOCK_SIZE);
}

function roomAt(offset: number): number {
  return BLOCK_SIZE - (offset % BLOCK_SIZE);
}

/** The position in the file just after frames that end at this offset. */
export function endPosition(extent: number): number {
  return positionOf(extent) - (extent % BLOCK_SIZE === 0 ? DESCRIPTOR_SIZE : 0);
}

/** Where in the file the pieces of the run at `offset` lie. */
export function piecesAt(file: Medium, offset: number, type: number): { position: number; length: number }[] {
  const pieces = [];
  for (let at = offset, expected = type; ; expected = CONTINUATION_FRAME) {
    const position = positionOf(at);
    const bytes = file.read(DESCRIPTOR_SIZE, position - DESCRIPTOR_SIZE);
    const descriptor = bytes[0] | (bytes[1] << 8);
    if (bytes.length < DESCRIPTOR_SIZE || (descriptor & TYPE_MASK) !== expected) {
      if (pieces.length === 0) throw new Leave(KErrCorrupt);
      return pieces;
    }
    const length = descriptor & ~TYPE_MASK || roomAt(at);
    if (length > roomAt(at) || position + length > file.size) throw new Leave(KErrCorrupt);
    pieces.push({ position, length });
    at += length;
    if (at % BLOCK_SIZE !== 0) return pieces;
  }
}

export function readFrames(file: Medium, offset: number, type: number): Uint8Array {
  const output = new ByteWriter();
  for (const { position, length } of piecesAt(file, offset, type)) output.bytes(file.read(length, position));
  return output.finish();
}

/** Lays out frames to be written at `endPosition` of the extent that it starts with. */
export class FrameWriter {
  readonly output = new ByteWriter();

  constructor(public extent: number) {}

  /** Returns the offset of `bytes`, which must not be empty. */
  add(bytes: Uint8Array, type: number): number {
    const room = roomAt(this.extent);
    if (room <= DESCRIPTOR_SIZE) this.output.bytes(new Uint8Array(room));
    if (room < BLOCK_SIZE) this.extent += Math.min(room, DESCRIPTOR_SIZE);
    const offset = this.extent;
    for (let done = 0; done < bytes.length;) {
      const piece = bytes.subarray(done, done + roomAt(this.extent));
      const statedLength = piece.length === roomAt(this.extent) ? 0 : piece.length;
      this.output.u16((done === 0 ? type : CONTINUATION_FRAME) | statedLength).bytes(piece);
      done += piece.length;
      this.extent += piece.length;
    }
    return offset;
  }
}
