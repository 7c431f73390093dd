// TLex8 and TLex16: scanning text for tokens and numbers.
import {
  declareExports,
  type Descriptor,
  GuestObject,
  readZeroTerminated,
  type Ref,
  type Span,
  uint32,
} from '../../../abi/index.js';
import { KErrGeneral, KErrNone, KErrOverflow, KErrUnderflow } from '../../../kernel/errors.js';
import { Panic } from '../../../kernel/failures.js';
import { localeOf } from '../time/locale.js';
import { isSpace } from './characters.js';
import { readUnits, WIDTHS } from './widths.js';

/** USER panics of the 8-bit class. Those of the 16-bit one are five higher. */
const ETLexUnGetUnderflow = 59;
const ETLexIncOutOfRange = 60;
const ETLexSkipOutOfRange = 61;
const ETLexMarkOutOfRange = 63;

const DECIMAL = 10;
const MAX_INT64 = 2n ** 63n - 1n;
const POINT = '.'.charCodeAt(0);
/** No number is longer, so a long text is not read whole for each one. */
const LONGEST_NUMBER = 1024;

class Lex16 extends GuestObject.extend('TLex16', {
  next: ['iNext', uint32],
  start: ['iBuf', uint32],
  end: ['iEnd', uint32],
  mark: ['iMark', uint32],
}) {
  get unitSize(): number {
    return 2;
  }

  assign(start: number, length: number): void {
    Object.assign(this, { start, next: start, mark: start, end: start + length * this.unitSize });
  }

  /** 0 at the end. */
  peek(): number {
    const { next, guest } = this;
    return next >= this.end ? 0 : this.unitSize === 1 ? guest.memory.readU8(next) : guest.memory.readU16(next);
  }

  step(): void {
    if (this.next < this.end) this.next += this.unitSize;
  }

  move(count: number, reason: number): void {
    this.next = this.inside(this.next + count * this.unitSize, reason);
  }

  skipWhile(spaces: boolean): void {
    while (this.next < this.end && isSpace(this.peek()) === spaces) this.step();
  }

  inside(address: number, reason = ETLexMarkOutOfRange): number {
    if (address < this.start || address > this.end) {
      throw new Panic('USER', reason + (this.unitSize === 2 ? 5 : 0), 'a TLex was moved outside its text');
    }
    return address;
  }

  span(from: number, to: number): Span {
    return { pointer: this.inside(from), length: (to - from) / this.unitSize };
  }

  /** Consumes the number only if it is valid, and returns an error code. */
  scanInteger(store: (value: bigint) => void, radix: number, limit: bigint, isSigned: boolean): number {
    const digits = '0123456789abcdef'.slice(0, radix);
    const [whole, sign, body] = new RegExp(`^(${isSigned ? '[-+]?' : ''})([${digits}]*)`, 'i').exec(this.ahead)!;
    if (body === '') return KErrGeneral;
    const size = Array.from(body).reduce((sum, digit) => sum * BigInt(radix) + BigInt(parseInt(digit, 16)), 0n);
    if (size > (sign === '-' ? limit + 1n : limit)) return KErrOverflow;
    store(sign === '-' ? -size : size);
    return this.consume(whole);
  }

  /** `narrow` rounds to the target's precision. */
  scanReal(target: Ref<number>, point: number, narrow: (value: number) => number): number {
    const text = this.ahead.replaceAll('.', point === POINT ? '.' : ' ').replaceAll(String.fromCharCode(point), '.');
    const [whole, mantissa] = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?/i.exec(text) ?? [];
    if (whole === undefined) return KErrGeneral;
    const value = narrow(Number(whole));
    target.value = value;
    this.consume(whole);
    return !Number.isFinite(value) ? KErrOverflow : value === 0 && /[1-9]/.test(mantissa!) ? KErrUnderflow : KErrNone;
  }

  private get ahead(): string {
    const { guest, unitSize, next } = this;
    return readUnits(guest, unitSize, next, Math.min(LONGEST_NUMBER, (this.end - next) / unitSize));
  }

  private consume(text: string): number {
    this.next += text.length * this.unitSize;
    this.guest.charge(text.length * 8);
    return KErrNone;
  }
}

/** It has the same layout. */
class Lex8 extends Lex16 {
  override get unitSize(): number {
    return 1;
  }
}

type Lex = Lex16;

const { method, declarations } = declareExports({ TLex8: Lex8, TLex16: Lex16, TLexMark8: uint32, TLexMark16: uint32 });
export const lexExports = declarations;

const intoNumber =
  (target: Ref<number>) =>
  (value: bigint): void =>
    void (target.value = Number(value));
const intoLong =
  (target: Ref<bigint>) =>
  (value: bigint): void =>
    void (target.value = value);

for (const { bits, unit, unitSize } of WIDTHS) {
  const self = `TLex${bits}` as const;
  const mark = `TLexMark${bits}` as const;
  const span = `TPtrC${bits}` as const;

  method(`${self}::${self}()`, (lex: Lex) => lex.assign(0, 0));
  method(`${self}::Assign(TDesC${bits} const&)`, (lex: Lex, text: Descriptor) => lex.assign(text.pointer, text.length));
  method(`${self}::Assign(${unit} const*)`, (lex: Lex, pointer: number) =>
    lex.assign(pointer, readZeroTerminated(lex.guest, pointer, unitSize).length),
  );

  method(`${self}::Peek() const`, (lex: Lex) => lex.peek());
  method(`${self}::Inc()`, (lex: Lex) => lex.step());
  method(`${self}::Inc(int)`, (lex: Lex, count: number) => lex.move(count, ETLexIncOutOfRange));
  method(`${self}::UnGet()`, (lex: Lex) => lex.move(-1, ETLexUnGetUnderflow));
  method(`${self}::UnGetToMark(${mark})`, (lex: Lex, place: number) => void (lex.next = lex.inside(place)));
  method(`${self}::SkipSpace()`, (lex: Lex) => lex.skipWhile(true));
  method(`${self}::SkipCharacters()`, (lex: Lex) => lex.skipWhile(false));

  method(`${self}::Get()`, (lex: Lex) => {
    const character = lex.peek();
    lex.step();
    return character;
  });

  method(`${self}::SkipAndMark(int, ${mark}&)`, (lex: Lex, count: number, place: Ref<number>) => {
    lex.move(count, ETLexSkipOutOfRange);
    place.value = lex.next;
  });

  method(`${self}::SkipSpaceAndMark(${mark}&)`, (lex: Lex, place: Ref<number>) => {
    lex.skipWhile(true);
    place.value = lex.next;
  });

  method(`${self}::NextToken() -> ${span}`, (lex: Lex) => {
    lex.skipWhile(true);
    const start = lex.next;
    lex.skipWhile(false);
    return lex.span(start, lex.next);
  });

  method(`${self}::Offset() const`, (lex: Lex) => lex.span(lex.start, lex.next).length);
  method(
    `${self}::MarkedOffset(${mark}) const`,
    (lex: Lex, place: number) => lex.span(lex.start, lex.inside(place)).length,
  );
  method(`${self}::TokenLength(${mark}) const`, (lex: Lex, place: number) => lex.span(place, lex.next).length);
  method(`${self}::MarkedToken() const -> ${span}`, (lex: Lex) => lex.span(lex.mark, lex.next));
  method(`${self}::MarkedToken(${mark}) const -> ${span}`, (lex: Lex, place: number) => lex.span(place, lex.next));
  method(`${self}::Remainder() const -> ${span}`, (lex: Lex) => lex.span(lex.next, lex.end));
  method(`${self}::RemainderFromMark() const -> ${span}`, (lex: Lex) => lex.span(lex.mark, lex.end));
  method(`${self}::RemainderFromMark(${mark}) const -> ${span}`, (lex: Lex, place: number) => lex.span(place, lex.end));

  for (const [signed, unsigned, most] of [
    ['signed char', 'unsigned char', 0xffn],
    ['short', 'unsigned short', 0xffffn],
    ['long', 'unsigned long', 0xffff_ffffn],
  ] as const) {
    method(`${self}::Val(${signed}&)`, (lex: Lex, target: Ref<number>) =>
      lex.scanInteger(intoNumber(target), DECIMAL, most >> 1n, true),
    );
    method(`${self}::Val(${unsigned}&, TRadix)`, (lex: Lex, target: Ref<number>, radix: number) =>
      lex.scanInteger(intoNumber(target), radix, most, false),
    );
  }
  method(`${self}::Val(long long&)`, (lex: Lex, target: Ref<bigint>) =>
    lex.scanInteger(intoLong(target), DECIMAL, MAX_INT64, true),
  );
  method(`${self}::Val(long long&, TRadix)`, (lex: Lex, target: Ref<bigint>, radix: number) =>
    lex.scanInteger(intoLong(target), radix, 2n * MAX_INT64 + 1n, false),
  );
  method(`${self}::BoundedVal(long&, int)`, (lex: Lex, target: Ref<number>, limit: number) =>
    lex.scanInteger(intoNumber(target), DECIMAL, BigInt(limit >>> 0), true),
  );
  method(
    `${self}::BoundedVal(unsigned long&, TRadix, unsigned int)`,
    (lex: Lex, target: Ref<number>, radix: number, limit: number) =>
      lex.scanInteger(intoNumber(target), radix, BigInt(limit), false),
  );
  method(`${self}::BoundedVal(long long&, long long const&)`, (lex: Lex, target: Ref<bigint>, limit: bigint) =>
    lex.scanInteger(intoLong(target), DECIMAL, limit, true),
  );
  method(
    `${self}::BoundedVal(long long&, TRadix, long long const&)`,
    (lex: Lex, target: Ref<bigint>, radix: number, limit: bigint) =>
      lex.scanInteger(intoLong(target), radix, BigInt.asUintN(64, limit), false),
  );

  for (const [type, narrow] of [
    ['double', Number],
    ['float', Math.fround],
  ] as const) {
    method(`${self}::Val(${type}&)`, (lex: Lex, target: Ref<number>) =>
      lex.scanReal(target, localeOf(lex.guest.kernel).decimalSeparator.charCodeAt(0), narrow),
    );
    method(`${self}::Val(${type}&, TChar)`, (lex: Lex, target: Ref<number>, point: number) =>
      lex.scanReal(target, point, narrow),
    );
  }
}
