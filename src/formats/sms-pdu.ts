// SMS-SUBMIT and SMS-DELIVER as GSM 03.40 lays them out, in the alphabets of GSM 03.38.
import { InputError } from './input-error.js';
import { fromCalendar, type SymbianTime, toCalendar } from './symbian-time.js';

/** As the bits of the data coding scheme. */
export const Alphabet = { sevenBit: 0, eightBit: 4, unicode: 8 } as const;

export interface PduMessage {
  readonly isIncoming: boolean;
  /** The sender, or the recipient. */
  readonly address: string;
  readonly serviceCentre: string;
  /** Eight-bit data has one character to a byte. */
  readonly text: string;
  readonly alphabet: number;
  /** 0 is shown at once, and not stored. */
  readonly messageClass?: number;
  /** In UTC. Only what comes in has one. */
  readonly time?: SymbianTime;
}

const ESCAPE = 0x1b;
const SEVEN_BIT =
  '@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞ\x1bÆæßÉ !"#¤%&\'()*+,-./0123456789:;<=>?' +
  '¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà';
const ESCAPED = new Map(
  Object.entries({ '\f': 10, '^': 20, '{': 40, '}': 41, '\\': 47, '[': 60, '~': 61, ']': 62, '|': 64, '€': 101 }),
);
const DIGITS = '0123456789*#abc';
const AddressType = { unknown: 0x81, international: 0x91, alphanumeric: 0xd0, kindMask: 0x70 };
const FirstOctet = {
  typeMask: 0x3,
  submit: 0x1,
  noMoreMessages: 0x4,
  validityMask: 0x18,
  relative: 0x10,
  header: 0x40,
};
const Coding = { hasClass: 0x10, classMask: 0x3, alphabetMask: 0xc, dataGroup: 0xf0 };
const USER_DATA_SIZE = 140;
/** The header of one part of a longer message, before its reference, the number of parts and its own number. */
const PART_HEADER = [5, 0, 3];
const PART_HEADER_SIZE = 6;
export const MOST_PARTS = 255;
const TIME_SIZE = 7;
const NEGATIVE_ZONE = 0x8;
const QUARTER_HOUR = 900_000_000n;
const CENTURY = 2000;

function septetsOf(character: string): number[] | undefined {
  const code = SEVEN_BIT.indexOf(character);
  if (code >= 0 && code !== ESCAPE) return [code];
  return ESCAPED.has(character) ? [ESCAPE, ESCAPED.get(character)!] : undefined;
}

export function fitsSevenBits(text: string): boolean {
  return Array.from(text).every(septetsOf);
}

/** A character's septets or bytes. */
function unitsOf(character: string, alphabet: number): number[] {
  if (alphabet === Alphabet.sevenBit) return septetsOf(character) ?? septetsOf('?')!;
  const bytes = Buffer.from(character, alphabet === Alphabet.unicode ? 'utf16le' : 'latin1');
  return [...(alphabet === Alphabet.unicode ? bytes.swap16() : bytes)];
}

function unitBits(alphabet: number): number {
  return alphabet === Alphabet.sevenBit ? 7 : 8;
}

/** How many units fit in one PDU. */
export function capacityOf(alphabet: number, isPart: boolean): number {
  return Math.floor(((USER_DATA_SIZE - (isPart ? PART_HEADER_SIZE : 0)) * 8) / unitBits(alphabet));
}

/** The units of each PDU that the text needs. No character is split. */
export function partsOf(text: string, alphabet: number): number[][] {
  const characters = Array.from(text, (character) => unitsOf(character, alphabet));
  const capacity = capacityOf(alphabet, characters.flat().length > capacityOf(alphabet, false));
  const parts: number[][] = [[]];
  for (const units of characters) {
    if (parts.at(-1)!.length + units.length > capacity) parts.push([]);
    parts.at(-1)!.push(...units);
  }
  return parts;
}

function pack(units: readonly number[], bits: number): number[] {
  const value = units.reduceRight((packed, unit) => (packed << BigInt(bits)) | BigInt(unit), 0n);
  const length = Math.ceil((units.length * bits) / 8);
  return Array.from({ length }, (_, index) => Number(BigInt.asUintN(8, value >> BigInt(8 * index))));
}

function unpack(bytes: readonly number[], bits: number, length: number): number[] {
  const value = bytes.reduceRight((packed, byte) => (packed << 8n) | BigInt(byte), 0n);
  return Array.from({ length }, (_, index) => Number(BigInt.asUintN(bits, value >> BigInt(bits * index))));
}

function textOf(units: readonly number[], alphabet: number): string {
  if (alphabet === Alphabet.eightBit) return Buffer.from(units).toString('latin1');
  if (alphabet === Alphabet.unicode) {
    return Buffer.from(units.slice(0, units.length & ~1))
      .swap16()
      .toString('utf16le');
  }
  const escaped = (unit: number): string | undefined => [...ESCAPED].find(([, code]) => code === unit)?.[0];
  const character = (unit: number, at: number): string =>
    (units[at - 1] === ESCAPE && escaped(unit)) || SEVEN_BIT[unit];
  return units.map((unit, at) => (unit === ESCAPE ? '' : character(unit, at))).join('');
}

function packDigits(digits: string): number[] {
  const nibbles = Array.from(digits, (digit) => DIGITS.indexOf(digit));
  return pack(nibbles.length % 2 === 0 ? nibbles : [...nibbles, 0xf], 4);
}

/** Its length in half bytes, its type, and the address. */
function encodeAddress(address: string): number[] {
  if (/[^\d+*#pw ()./-]/i.test(address)) {
    const [septets] = partsOf(address.slice(0, 11), Alphabet.sevenBit);
    return [Math.ceil((septets.length * 7) / 4), AddressType.alphanumeric, ...pack(septets, 7)];
  }
  const digits = address.replace(/[^\d*#]/g, '').slice(0, 20);
  return [
    digits.length,
    address.includes('+') ? AddressType.international : AddressType.unknown,
    ...packDigits(digits),
  ];
}

function decodeAddress([type, ...bytes]: readonly number[], halfBytes: number): string {
  const is = (other: number): boolean => (type & AddressType.kindMask) === (other & AddressType.kindMask);
  if (is(AddressType.alphanumeric)) return textOf(unpack(bytes, 7, Math.floor((halfBytes * 4) / 7)), Alphabet.sevenBit);
  const digits = unpack(bytes, 4, halfBytes).map((nibble) => DIGITS[nibble] ?? '');
  return (is(AddressType.international) ? '+' : '') + digits.join('');
}

function encodeTime(time: SymbianTime): number[] {
  const { year, month, day, hour, minute, second } = toCalendar(time);
  return packDigits(
    [year % 100, month, day, hour, minute, second, 0].map((each) => `${each}`.padStart(2, '0')).join(''),
  );
}

function decodeTime(bytes: readonly number[]): SymbianTime {
  const decimal = (byte: number): number => (byte & 0xf) * 10 + (byte >> 4);
  const [year, month, day, hour, minute, second] = bytes.map(decimal);
  if (month < 1 || month > 12) throw new InputError(`A short message's time has the month ${month}.`);
  const zone = bytes[TIME_SIZE - 1];
  const offset = BigInt(decimal(zone & ~NEGATIVE_ZONE)) * (zone & NEGATIVE_ZONE ? -QUARTER_HOUR : QUARTER_HOUR);
  return fromCalendar({ year: CENTURY + year, month, day, hour, minute, second }) - offset;
}

/** `reference` tells the parts of one long message from those of another. */
export function encodePdus(message: PduMessage, hasCentre: boolean, reference = 0): Uint8Array[] {
  const { isIncoming, address, serviceCentre, text, alphabet, messageClass, time = 0n } = message;
  const centre = serviceCentre === '' ? [] : encodeAddress(serviceCentre).slice(1);
  const coding = alphabet | (messageClass === undefined ? 0 : Coding.hasClass | messageClass);
  const [parts, bits] = [partsOf(text, alphabet), unitBits(alphabet)];
  return parts.map((units, index) => {
    const header = parts.length > 1 ? [...PART_HEADER, reference, parts.length, index + 1] : [];
    const all = [...unpack(header, bits, Math.ceil((header.length * 8) / bits)), ...units];
    const flags = header.length > 0 ? FirstOctet.header : 0;
    return Uint8Array.from([
      ...(hasCentre ? [centre.length, ...centre] : []),
      ...(isIncoming ? [flags | FirstOctet.noMoreMessages] : [flags | FirstOctet.submit, 0]),
      ...encodeAddress(address),
      0,
      coding,
      ...(isIncoming ? encodeTime(time) : []),
      all.length,
      ...pack(all, bits),
    ]);
  });
}

function decodeCoding(coding: number): Pick<PduMessage, 'alphabet' | 'messageClass'> {
  const isData = coding >= Coding.dataGroup;
  const alphabet = coding & (isData ? Alphabet.eightBit : Coding.alphabetMask);
  if (alphabet === Coding.alphabetMask) throw new InputError("A short message's alphabet is the reserved one.");
  return { alphabet, ...(coding & Coding.hasClass && { messageClass: coding & Coding.classMask }) };
}

/** One PDU. A header, such as that of one part of a longer message, is left out of the text. */
export function decodePdu(bytes: Uint8Array, hasCentre: boolean): PduMessage {
  const rest = [...bytes];
  const take = (count: number): number[] => {
    if (count > rest.length) throw new InputError('A short message ends too soon.');
    return rest.splice(0, count);
  };
  const centre = hasCentre ? take(take(1)[0]) : [];
  const serviceCentre = centre.length > 0 ? decodeAddress(centre, 2 * (centre.length - 1)) : '';
  const [first] = take(1);
  if ((first & FirstOctet.typeMask) > FirstOctet.submit) throw new InputError('That PDU is a report or a command.');
  const isIncoming = (first & FirstOctet.submit) === 0;
  const halfBytes = take(isIncoming ? 1 : 2).at(-1)!;
  const address = decodeAddress(take(1 + Math.ceil(halfBytes / 2)), halfBytes);
  const coding = decodeCoding(take(2)[1]);
  const validity = first & FirstOctet.validityMask;
  const stamp = take(isIncoming || (validity && validity !== FirstOctet.relative) ? TIME_SIZE : Math.sign(validity));
  const [[length], bits] = [take(1), unitBits(coding.alphabet)];
  const data = take(Math.ceil((length * bits) / 8));
  const skipped = first & FirstOctet.header ? Math.ceil((((data[0] ?? 0) + 1) * 8) / bits) : 0;
  const text = textOf(unpack(data, bits, length).slice(skipped), coding.alphabet);
  return { isIncoming, address, serviceCentre, text, ...coding, ...(isIncoming && { time: decodeTime(stamp) }) };
}
