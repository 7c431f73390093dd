// Descriptors as plain values, for results and for members of structures.
import { alignUp } from '../kernel/address-space.js';
import { Panic } from '../kernel/failures.js';
import { descriptorHeader, EBuf, EBufCPtr, EPtr, EPtrC } from './descriptor.js';
import { converted, inAbi, int32, perAbi, uint32, valueStruct, type ValueType } from './value-types.js';

const LENGTH_MASK = descriptorHeader(1, 0) - 1;
const BUFFER_HEADER_SIZE = 8;

export interface Span {
  readonly pointer: number;
  /** In characters. */
  readonly length: number;
}

export interface WritableSpan extends Span {
  readonly maxLength: number;
  /** `pointer` is the address of a `TBufC` or `HBufC`, not of its first character. */
  readonly isOverBuffer?: boolean;
}

const TPtrC = valueStruct({ header: int32, pointer: uint32 });

/** A `TPtrC` of either width. */
export const constantSpan: ValueType<Span> = converted(
  perAbi({ eka2: TPtrC, eka1: { ...inAbi('eka1', TPtrC), isReturnedInRegisters: true } }),
  ({ header, pointer }) => ({ pointer, length: header & LENGTH_MASK }),
  ({ pointer, length }) => ({ header: descriptorHeader(EPtrC, length), pointer }),
);

/** A `TPtr` of either width. */
export const writableSpan: ValueType<WritableSpan> = converted(
  valueStruct({ header: int32, maxLength: int32, pointer: uint32 }),
  ({ header, maxLength, pointer }): WritableSpan => {
    const length = header & LENGTH_MASK;
    return { pointer, length, maxLength, isOverBuffer: header === descriptorHeader(EBufCPtr, length) };
  },
  ({ pointer, length, maxLength, isOverBuffer }) => ({
    header: descriptorHeader(isOverBuffer ? EBufCPtr : EPtr, length),
    maxLength,
    pointer,
  }),
);

/** A `TBuf<maxLength>`, or with a `unitSize` of 1 a `TBuf8`. */
export function textBuffer(maxLength: number, unitSize = 2): ValueType<string> {
  const encoding = unitSize === 1 ? 'latin1' : 'utf16le';
  const contents = (view: DataView, offset: number, length: number): Buffer =>
    Buffer.from(view.buffer, view.byteOffset + offset + BUFFER_HEADER_SIZE, length * unitSize);
  return {
    size: alignUp(BUFFER_HEADER_SIZE + maxLength * unitSize, 4),
    alignment: 4,
    isScalar: false,
    read: (view, offset) =>
      contents(view, offset, Math.min(int32.read(view, offset) & LENGTH_MASK, maxLength)).toString(encoding),
    write(view, offset, text) {
      if (text.length > maxLength) {
        throw new Panic('USER', unitSize === 1 ? 23 : 11, `"${text}" does not fit in a descriptor of ${maxLength}`);
      }
      int32.write(view, offset, descriptorHeader(EBuf, text.length));
      int32.write(view, offset + 4, maxLength);
      contents(view, offset, text.length).write(text, encoding);
    },
  };
}
