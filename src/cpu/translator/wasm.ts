// WebAssembly instructions as nested expressions.

/** Bytes, in any nesting. A function stands for code that is not known until the whole region has been seen. */
export type Code = number | readonly Code[] | (() => Code);

export const I32 = 0x7f;
export const I64 = 0x7e;
export const F32 = 0x7d;
export const F64 = 0x7c;

const NO_RESULT = 0x40;
export const BLOCK: Code = [0x02, NO_RESULT];
export const LOOP: Code = [0x03, NO_RESULT];
export const IF: Code = [0x04, NO_RESULT];
export const END = 0x0b;
export const DROP = 0x1a;
export const UNREACHABLE = 0x00;

export function unsigned(value: number): Code {
  return value < 0x80 ? value : [(value & 0x7f) | 0x80, unsigned(value >>> 7)];
}

function signed(value: number): Code {
  return value >= -0x40 && value < 0x40 ? value & 0x7f : [(value & 0x7f) | 0x80, signed(Math.floor(value / 0x80))];
}

export const int = (value: number): Code => [0x41, signed(value | 0)];
export const long = (value: number): Code => [0x42, signed(value)];
export const get = (local: number): Code => [0x20, local];
export const set = (local: number, value: Code): Code => [value, 0x21, local];
export const select = (test: Code, ifTrue: Code, ifFalse: Code): Code => [ifTrue, ifFalse, test, 0x1b];
/** The body must not branch to an enclosing label. */
export const when = (test: Code, ...body: Code[]): Code => [test, IF, body, END];
export const branch = (depth: number): Code => [0x0c, unsigned(depth)];
export const branchIf = (test: Code, depth: number): Code => [test, 0x0d, unsigned(depth)];
export const branchTable = (index: Code, depths: readonly number[]): Code => [
  [index, 0x0e, unsigned(depths.length - 1)],
  depths.map(unsigned),
];
export const returns = (...values: Code[]): Code => [values, 0x0f];
export const call = (index: number, ...values: Code[]): Code => [values, 0x10, unsigned(index)];
export const tailCall = (index: number, ...values: Code[]): Code => [values, 0x12, unsigned(index)];
export const tailCallIndirect = (type: number, index: Code, ...values: Code[]): Code => [values, index, 0x13, type, 0];

export type Unary = (value: Code) => Code;
export type Binary = (left: Code, right: Code) => Code;
export type Load = (address: Code, offset?: number) => Code;
export type Store = (address: Code, value: Code, offset?: number) => Code;

const unary =
  (opcode: Code): Unary =>
  (value) => [value, opcode];
const binary =
  (opcode: number): Binary =>
  (left, right) => [left, right, opcode];
const load =
  (opcode: number): Load =>
  (address, offset = 0) => [address, opcode, 0, unsigned(offset)];
const store =
  (opcode: number): Store =>
  (address, value, offset = 0) => [address, value, opcode, 0, unsigned(offset)];

// prettier-ignore
export const i32 = {
  load: load(0x28), load8S: load(0x2c), load8U: load(0x2d), load16S: load(0x2e), load16U: load(0x2f),
  store: store(0x36), store8: store(0x3a), store16: store(0x3b),
  eqz: unary(0x45), eq: binary(0x46), ne: binary(0x47),
  ltS: binary(0x48), ltU: binary(0x49), gtS: binary(0x4a), gtU: binary(0x4b),
  leS: binary(0x4c), leU: binary(0x4d), geS: binary(0x4e), geU: binary(0x4f),
  clz: unary(0x67), add: binary(0x6a), sub: binary(0x6b), mul: binary(0x6c), divS: binary(0x6d), divU: binary(0x6e),
  and: binary(0x71), or: binary(0x72), xor: binary(0x73),
  shl: binary(0x74), shrS: binary(0x75), shrU: binary(0x76), rotr: binary(0x78),
  wrap: unary(0xa7), extend8: unary(0xc0), extend16: unary(0xc1),
  not: (value: Code): Code => [value, int(-1), 0x73],
};

// prettier-ignore
export const i64 = {
  ltS: binary(0x53), add: binary(0x7c), sub: binary(0x7d), mul: binary(0x7e),
  shl: binary(0x86), shrS: binary(0x87), shrU: binary(0x88),
  extendS: unary(0xac), extendU: unary(0xad),
  join: (high: Code, low: Code): Code => i64.add(i64.shl(i64.extendU(high), long(32)), i64.extendU(low)),
};

// prettier-ignore
export const f32 = {
  constant: (value: number): Code => [0x43, ...new Uint8Array(Float32Array.of(value).buffer)],
  load: load(0x2a), store: store(0x38), fromBits: unary(0xbe), toBits: unary(0xbc),
  eq: binary(0x5b), ne: binary(0x5c), lt: binary(0x5d), gt: binary(0x5e), le: binary(0x5f), ge: binary(0x60),
  abs: unary(0x8b), neg: unary(0x8c), sqrt: unary(0x91),
  add: binary(0x92), sub: binary(0x93), mul: binary(0x94), div: binary(0x95),
  convertS: unary(0xb2), convertU: unary(0xb3), fromOtherPrecision: unary(0xb6),
  saturateS: unary([0xfc, 0]), saturateU: unary([0xfc, 1]),
};

// prettier-ignore
export const f64: typeof f32 = {
  constant: (value) => [0x44, ...new Uint8Array(Float64Array.of(value).buffer)],
  load: load(0x2b), store: store(0x39), fromBits: unary(0xbf), toBits: unary(0xbd),
  eq: binary(0x61), ne: binary(0x62), lt: binary(0x63), gt: binary(0x64), le: binary(0x65), ge: binary(0x66),
  abs: unary(0x99), neg: unary(0x9a), sqrt: unary(0x9f),
  add: binary(0xa0), sub: binary(0xa1), mul: binary(0xa2), div: binary(0xa3),
  convertS: unary(0xb7), convertU: unary(0xb8), fromOtherPrecision: unary(0xbb),
  saturateS: unary([0xfc, 2]), saturateU: unary([0xfc, 3]),
};

export function floatOf(isDouble: boolean): typeof f32 {
  return isDouble ? f64 : f32;
}
