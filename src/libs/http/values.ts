// THTTPHdrVal: a number, a pooled string or a time, in two words.
import { declareExports, type Guest, int32, uint32, type ValueOf, valueStruct } from '../../abi/index.js';
import { fromCalendar, toCalendar, type CalendarTime } from '../../formats/symbian-time.js';
import { Panic } from '../../kernel/failures.js';
import { keepString, type Pooled, PooledString } from '../bafl/string-pool.js';
import { TDateTime } from '../euser/time/date-time.js';

const Kind = { number: 0, string: 1, time: 2, foldedString: 3, none: 4 };
const EHeaderInvalidType = 4;
const WORD_BITS = 32n;

const THTTPHdrVal = valueStruct({ kind: int32, first: uint32, second: uint32 });
export type HeaderValue = ValueOf<typeof THTTPHdrVal>;

export const VALUE_TYPES = { THTTPHdrVal, RString: PooledString, RStringF: PooledString };

export function httpPanic(reason: number, detail: string): Panic {
  return new Panic('HTTP-CORE', reason, detail);
}

const stringIn = ({ first, second }: HeaderValue): Pooled => ({ pool: first, value: second });

/** Takes a hold of its own on the string in it, if there is one. */
export function keepValue(guest: Guest, value: HeaderValue): HeaderValue {
  if (value.kind === Kind.string || value.kind === Kind.foldedString) keepString(guest, stringIn(value));
  return value;
}

function ofKind(value: HeaderValue, kind: number): HeaderValue {
  if (value.kind !== kind) throw httpPanic(EHeaderInvalidType, 'a header value was read as another type than it has');
  return value;
}

function timeValue(calendar: CalendarTime): HeaderValue {
  const time = BigInt.asUintN(64, fromCalendar(calendar));
  return { kind: Kind.time, first: Number(BigInt.asUintN(32, time)), second: Number(time >> WORD_BITS) };
}

const isSame = (one: HeaderValue, other: HeaderValue): boolean =>
  one.kind === other.kind && one.first === other.first && one.second === other.second;

const { method, declarations } = declareExports({ ...VALUE_TYPES, TDateTime });
export const valueExports = declarations;

const VALUE = 'THTTPHdrVal';

method(`${VALUE}::${VALUE}()`, (self) => void (self.value = { kind: Kind.none, first: 0, second: 0 }));
for (const member of [VALUE, 'SetInt'] as const) {
  method(`${VALUE}::${member}(int)`, (self, first) => void (self.value = { kind: Kind.number, first, second: 0 }));
}
for (const member of [VALUE, 'SetDateTime'] as const) {
  method(`${VALUE}::${member}(TDateTime)`, (self, time) => void (self.value = timeValue(time)));
}
for (const [folded, kind] of [
  ['', Kind.string],
  ['F', Kind.foldedString],
] as const) {
  for (const member of [VALUE, `SetStr${folded}`] as const) {
    method(`${VALUE}::${member}(RString${folded})`, (self, { pool, value }) => {
      self.value = { kind, first: pool, second: value };
    });
  }
  method(`${VALUE}::Str${folded}() const -> RString`, (value) => stringIn(ofKind(value, kind)));
}

method(`${VALUE}::Type() const`, ({ kind }) => kind);
method(`${VALUE}::Int() const`, (value) => ofKind(value, Kind.number).first);
method(`${VALUE}::DateTime() const -> TDateTime`, (value) => {
  const { first, second } = ofKind(value, Kind.time);
  return toCalendar(BigInt.asIntN(64, (BigInt(second) << WORD_BITS) | BigInt(first)));
});
method(`${VALUE}::Copy() const -> ${VALUE}`, (value, guest) => keepValue(guest, value));
method(`${VALUE}::operator==(${VALUE}) const`, isSame);
method(`${VALUE}::operator!=(${VALUE}) const`, (one, other) => !isSame(one, other));
