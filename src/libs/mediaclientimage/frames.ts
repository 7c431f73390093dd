// The frames of a picture, as the old media server reads and describes them.
import { int32, int64, TRect, TSize, uint32, valueStruct } from '../../abi/index.js';
import { anyFormatOf, decodeAny } from '../../graphics/images/any-format.js';
import type { Frame } from '../../graphics/images/decode.js';
import { KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { decodingL } from '../fbscli/files.js';

/** Symbian 7.0s added to the end of this, where a program for 6.1 has no room. */
export const TFrameInfo = valueStruct({
  rect: TRect,
  twips: TSize,
  bitsPerPixel: int32,
  delay: int64,
  flags: uint32,
  overallSize: TSize,
});

export function framesL(bytes: Uint8Array): readonly Frame[] {
  if (!anyFormatOf(bytes)) throw new Leave(KErrNotSupported);
  return decodingL(() => decodeAny(bytes));
}
