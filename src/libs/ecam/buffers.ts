// MCameraBuffer and MFrameBuffer: one frame, lent to the client until it releases it.
import {
  declareExports,
  Des8,
  type Guest,
  GuestObject,
  HostState,
  int32,
  newHeapDescriptorL,
} from '../../abi/index.js';
import { type Descriptor, type Task, TTime } from '../../abi/index.js';
import { Bitmap } from '../../graphics/bitmap.js';
import { KErrArgument, KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { createBitmapL, FbsBitmap } from '../fbscli/bitmap.js';
import type { Frame } from './formats.js';

const FIELDS = { frameNumber: ['iIndexOfFirstFrameInBuffer', int32], elapsed: ['iElapsedTime', TTime] } as const;

export class CameraBuffer extends GuestObject.extend('MCameraBuffer', FIELDS) {}
export class FrameBuffer extends GuestObject.extend('MFrameBuffer', FIELDS) {}
export type LentBuffer = CameraBuffer | FrameBuffer;

interface Contents {
  /** A frame that nobody looks at is never made. */
  readonly make: () => Frame;
  /** All that its camera has lent. */
  readonly lent: Set<LentBuffer>;
  readonly self: LentBuffer;
  frame?: Frame;
  copy?: FbsBitmap | Descriptor;
}

const contents = new HostState<Contents>('camera buffer');

export function lend<Lent extends LentBuffer>(buffer: Lent, lent: Set<LentBuffer>, make: () => Frame): Lent {
  contents.set(buffer, { make, lent, self: buffer });
  lent.add(buffer);
  return buffer;
}

export function* release(buffer: LentBuffer): Task {
  const { lent, self, copy } = contents.of(buffer);
  contents.delete(buffer);
  lent.delete(self);
  yield* freeCopy(copy);
  buffer.guest.heap.free(buffer.address);
}

/** A `CFbsBitmap` or an `HBufC8`, on the heap. */
export function copyToGuestL(guest: Guest, frame: Frame): FbsBitmap | Descriptor {
  if (frame instanceof Bitmap) return createBitmapL(guest, frame);
  const data = newHeapDescriptorL(guest, Des8, '', frame.length);
  data.constructConstant(Buffer.from(frame).toString('latin1'));
  return data;
}

export function* freeCopy(copy: FbsBitmap | Descriptor | undefined): Task {
  if (copy instanceof FbsBitmap) yield* copy.guest.delete(copy);
  else copy?.guest.heap.free(copy.address);
}

function frameL(buffer: LentBuffer, index: number): Frame {
  if (index !== 0) throw new Leave(KErrArgument);
  const state = contents.of(buffer);
  return (state.frame ??= state.make());
}

function copyL(buffer: LentBuffer, index: number, isBitmap: boolean): GuestObject {
  const frame = frameL(buffer, index);
  if (frame instanceof Bitmap !== isBitmap) throw new Leave(KErrNotSupported);
  return (contents.of(buffer).copy ??= copyToGuestL(buffer.guest, frame));
}

const { method, declarations } = declareExports({ MCameraBuffer: CameraBuffer, MFrameBuffer: FrameBuffer });
export const bufferExports = declarations;

for (const owner of ['MCameraBuffer', 'MFrameBuffer'] as const) {
  method(`${owner}::DataL(int)`, (buffer: LentBuffer, index: number) => copyL(buffer, index, false));
  method(`${owner}::Release()`, release);
}
method('MFrameBuffer::FrameL(int)', (buffer, index) => copyL(buffer, index, true));
method('MCameraBuffer::BitmapL(int)', (buffer, index) => copyL(buffer, index, true));
method('MCameraBuffer::NumFrames()', () => 1);
method('MCameraBuffer::FrameSize(int)', (buffer, index) => {
  const frame = frameL(buffer, index);
  return (frame instanceof Bitmap ? frame.bytes : frame).length;
});
for (const member of ['ChunkL()', 'ChunkOffsetL(int)'] as const) {
  method(`MCameraBuffer::${member}`, () => {
    throw new Leave(KErrNotSupported);
  });
}
