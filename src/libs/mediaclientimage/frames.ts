// The frames of a picture, as the old media server reads and describes them.
import { valueStruct } from '../../abi/index.js';
import { anyFormatOf, decodeAny } from '../../graphics/images/any-format.js';
import type { Frame } from '../../graphics/images/decode.js';
import { KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { decodingL } from '../fbscli/files.js';
import { FIRST_FRAME_FIELDS } from '../imageconversion/frame-info.js';

/** Symbian 7.0s added to the end of this, where a program for 6.1 has no room. */
export const TFrameInfo = valueStruct(FIRST_FRAME_FIELDS);

export function framesL(bytes: Uint8Array): readonly Frame[] {
  if (!anyFormatOf(bytes)) throw new Leave(KErrNotSupported);
  return decodingL(() => decodeAny(bytes));
}
