// SCnvConversionData: the tables of a character set, as the SDK's cnvtool generates them for a program.
import { type Guest, GuestObject, int32, uint32, uint8, type ViewClass } from '../../abi/index.js';

export const [ELittleEndian, EBigEndian] = [0, 1];
const EUnspecified = 0;
const [EDirect, EOffset, EIndexedTable16, EKeyedTable1616, EKeyedTable16OfIndexedTables16] = [0, 1, 2, 3, 4];
/** The three kinds of table come again with entries of 32 bits. */
const TABLE_KINDS = 3;
const MAX_CODE_POINT = 0x10_ffff;

class ByteRange extends GuestObject.extend('SCnvConversionData::SVariableByteData::SRange', {
  first: ['iFirstInitialByteValueInRange', uint8],
  last: ['iLastInitialByteValueInRange', uint8],
  following: ['iNumberOfSubsequentBytes', uint8],
}) {}

class CodeRange extends GuestObject.extend('SCnvConversionData::SOneDirectionData::SRange', {
  first: ['iFirstInputCharacterCodeInRange', uint32],
  last: ['iLastInputCharacterCodeInRange', uint32],
  algorithm: ['iAlgorithm', uint8],
  size: ['iSizeOfOutputCharacterCodeInBytesIfForeign', uint8],
  data: ['iData', GuestObject],
}) {
  convert(code: number): number | undefined {
    const { guest, algorithm, first, data } = this;
    const { memory } = guest;
    if (code < first || code > this.last) return undefined;
    if (algorithm === EDirect) return code;
    if (algorithm === EOffset) return code + memory.readI32(data.address);
    const isWide = algorithm >= EIndexedTable16 + TABLE_KINDS;
    const [kind, width] = isWide ? [algorithm - TABLE_KINDS, 4] : [algorithm, 2];
    const entry = (table: number, index: number): number =>
      isWide ? memory.readU32(table + index * width) : memory.readU16(table + index * width);
    if (kind === EIndexedTable16) return entry(memory.readU32(data.address), code - first);
    const hasTables = kind === EKeyedTable16OfIndexedTables16;
    // A row is a key and its code, or a first and a last key and the address of their codes.
    const [rows, rowSize] = [memory.readU32(data.address + 4), width * 2 + (kind === EKeyedTable1616 ? 0 : 4)];
    for (let [low, high] = [0, memory.readI32(data.address)]; low < high;) {
      const middle = (low + high) >> 1;
      const row = rows + middle * rowSize;
      if (code < entry(row, 0)) high = middle;
      else if (code > entry(row, Number(hasTables))) low = middle + 1;
      else return hasTables ? entry(memory.readU32(row + width * 2), code - entry(row, 0)) : entry(row, 1);
    }
    return undefined;
  }
}

class Ranges extends GuestObject.extend('SCnvConversionData::SOneDirectionData', {
  count: ['iNumberOfRanges', int32],
  array: ['iRangeArray', uint32],
}) {
  *each<View extends GuestObject>(view: ViewClass<View>): Generator<View> {
    const { guest, count, array } = this;
    const { size } = guest.layoutOf(view);
    for (let index = 0; index < count; index++) yield new view(guest, array + index * size);
  }

  convert(input: number): { code: number; size: number } | undefined {
    for (const range of this.each(CodeRange)) {
      const code = range.convert(input);
      if (code !== undefined) return { code, size: range.size };
    }
    return undefined;
  }
}

/** One character of the input. Without `output`, it is one that the other set lacks. */
export type Step = { readonly length: number; readonly output?: string } | 'truncated' | 'ill-formed';

export class ConversionData extends GuestObject.extend('SCnvConversionData', {
  order: ['iEndiannessOfForeignCharacters', int32],
  byteRanges: ['iForeignVariableByteData', Ranges],
  toUnicode: ['iForeignToUnicodeData', Ranges],
  toForeign: ['iUnicodeToForeignData', Ranges],
}) {
  /** Adds the tables for ASCII to the system's constants. */
  static ascii(this: void, { area }: Guest['runtime']): number {
    const [bytes, codes] = [area.addWords([0xff00]), area.addWords([0, 0x7f, EDirect | (1 << 8), 0, 0])];
    return area.addWords([EUnspecified, 1, bytes, 1, codes, 1, codes, 0, 0]);
  }

  isBigEndian(defaultOrder: number): boolean {
    return (this.order === EUnspecified ? defaultOrder : this.order - 1) === EBigEndian;
  }

  decode(bytes: Uint8Array, at: number, isBigEndian: boolean): Step {
    const range = [...this.byteRanges.each(ByteRange)].find(
      ({ first, last }) => first <= bytes[at] && bytes[at] <= last,
    );
    if (!range) return 'ill-formed';
    const length = 1 + range.following;
    if (at + length > bytes.length) return 'truncated';
    const own = Array.from(bytes.subarray(at, at + length));
    const found = this.toUnicode.convert((isBigEndian ? own : own.reverse()).reduce((code, byte) => code * 256 + byte));
    return {
      length,
      output: found && found.code >>> 0 <= MAX_CODE_POINT ? String.fromCodePoint(found.code) : undefined,
    };
  }

  encode(text: string, at: number, isBigEndian: boolean): Step {
    const point = text.codePointAt(at)!;
    if (point >= 0xd800 && point < 0xdc00) return at + 1 === text.length ? 'truncated' : 'ill-formed';
    const found = this.toForeign.convert(point);
    const bytes = found && Array.from({ length: found.size }, (_, index) => (found.code >>> (index * 8)) & 0xff);
    return {
      length: point > 0xffff ? 2 : 1,
      output: bytes && String.fromCharCode(...(isBigEndian ? bytes.reverse() : bytes)),
    };
  }
}
