// The character sets that the phone has, and converting as much text as fits.
import iconv from 'iconv-lite';

export interface CharacterSet {
  readonly id: number;
  /** The Internet's name for it, which is also the converter's. */
  readonly name: string;
  readonly mib: number;
}

const set = (id: number, name: string, mib: number): CharacterSet => ({ id, name, mib });

export const UTF8 = set(0x1000582d, 'UTF-8', 106);
export const UTF7 = set(0x1000582c, 'UTF-7', 1012);
export const UCS2 = set(0x101ff492, 'ISO-10646-UCS-2', 1000);

export const CHARACTER_SETS: readonly CharacterSet[] = [
  UTF8,
  UTF7,
  UCS2,
  set(0x10004cc6, 'US-ASCII', 3),
  set(0x100012b6, 'windows-1252', 2252),
  set(0x101f3fae, 'UTF-16LE', 1014),
  set(0x101f4052, 'UTF-16BE', 1013),
  set(0x10003b10, 'ISO-8859-1', 4),
  set(0x1000507e, 'ISO-8859-2', 5),
  set(0x10008a28, 'ISO-8859-3', 6),
  set(0x1000507f, 'ISO-8859-4', 7),
  set(0x10005080, 'ISO-8859-5', 8),
  set(0x10008a29, 'ISO-8859-6', 9),
  set(0x10005081, 'ISO-8859-7', 10),
  set(0x10008a2a, 'ISO-8859-8', 11),
  set(0x10005082, 'ISO-8859-9', 12),
  set(0x10008a2b, 'ISO-8859-10', 13),
  set(0x10008a2c, 'ISO-8859-13', 109),
  set(0x10008a2d, 'ISO-8859-14', 110),
  set(0x10008a2e, 'ISO-8859-15', 111),
  set(0x100059d6, 'windows-1250', 2250),
  set(0x100059d7, 'windows-1251', 2251),
  set(0x100059d8, 'windows-1253', 2253),
  set(0x100059d9, 'windows-1254', 2254),
  set(0x101f8547, 'windows-1255', 2255),
  set(0x101f8548, 'windows-1256', 2256),
  set(0x100059da, 'windows-1257', 2257),
  set(0x102073b8, 'windows-1258', 2258),
  set(0x101f854a, 'windows-874', 2109),
  set(0x101f8778, 'KOI8-R', 2084),
  set(0x101f8761, 'KOI8-U', 2088),
  set(0x102825ad, 'IBM850', 2009),
  set(0x10000fbe, 'GB2312', 2025),
  set(0x10003ecb, 'GBK', 113),
  set(0x10287038, 'GB18030', 114),
  set(0x10000fbf, 'Big5', 2026),
  set(0x10000fbd, 'Shift_JIS', 17),
  set(0x10006067, 'EUC-JP', 18),
  set(0x2000e526, 'EUC-KR', 38),
];

export interface Conversion {
  /** One character for each unit of the target, as a descriptor's `text` has. */
  readonly output: string;
  /** Units of the source that did not fit, or that end in the middle of a character. */
  readonly unconverted: number;
  /** Where in the source the characters stood that the other side lacks. */
  readonly failures: number[];
}

export function fromUnicode(encoding: string, text: string, room: number, replacement: string): Conversion {
  const failures: number[] = [];
  let output = '';
  let position = 0;
  for (const character of text) {
    const bytes = iconv.encode(character, encoding);
    const isKept = iconv.decode(bytes, encoding, { stripBOM: false }) === character;
    const units = isKept ? bytes.toString('latin1') : replacement;
    if (output.length + units.length > room) break;
    if (!isKept) failures.push(position);
    output += units;
    position += character.length;
  }
  return { output, unconverted: text.length - position, failures };
}

export function toUnicode(encoding: string, bytes: Uint8Array, room: number): Conversion {
  const decoder = iconv.getDecoder(encoding, { stripBOM: false });
  const failures: number[] = [];
  let output = '';
  let position = 0;
  for (let end = 1; end <= bytes.length; end++) {
    // UTF-7 may stop in the middle of its Base64, and that is a proper end.
    const units =
      decoder.write(Buffer.of(bytes[end - 1])) +
      (end === bytes.length && encoding === UTF7.name ? (decoder.end() ?? '') : '');
    if (units === '') continue;
    if (output.length + units.length > room) break;
    if (units.includes('\ufffd') && !encoding.startsWith('UTF-16')) failures.push(position);
    output += units;
    position = end;
  }
  return { output, unconverted: bytes.length - position, failures };
}
