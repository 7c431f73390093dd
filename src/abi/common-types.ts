// The C++ types that every declaration knows without listing them.
import { constantSpan, textBuffer, writableSpan } from './descriptor-values.js';
import { Des16, Des8 } from './descriptor.js';
import { CBase, type ViewClass } from './guest-object.js';
import { Handle } from './handle.js';
import { RequestStatus } from './request-status.js';
import {
  converted,
  float32,
  float64,
  int16,
  int32,
  int64,
  int8,
  perAbi,
  uint16,
  uint32,
  uint64,
  uint8,
  valueStruct,
  type ValueOf,
  type ValueType,
  wrapped,
} from './value-types.js';

export type GuestType = ValueType<unknown> | ViewClass;
export type TypeMap = Readonly<Record<string, GuestType>>;

/** A pointer to one of these is a bare address. */
export const BUILT_IN_TYPES = {
  void: uint32,
  bool: uint8,
  char: uint8,
  'signed char': int8,
  'unsigned char': uint8,
  wchar_t: uint16,
  short: int16,
  'unsigned short': uint16,
  int: int32,
  'unsigned int': uint32,
  long: int32,
  'unsigned long': uint32,
  'long long': int64,
  'unsigned long long': uint64,
  float: float32,
  double: float64,
};

export const TPoint = valueStruct({ x: int32, y: int32 });
export const TSize = valueStruct({ width: int32, height: int32 });
export const TRect = valueStruct({ left: int32, top: int32, right: int32, bottom: int32 });
export const TTime = wrapped(int64);
export const TCallBack = valueStruct({ function: uint32, argument: uint32 });
export const TVersion = valueStruct({ major: int8, minor: int8, build: int16 });
export const TUidType = valueStruct({ uid1: uint32, uid2: uint32, uid3: uint32 });
export const TKeyEvent = valueStruct({ code: uint32, scanCode: int32, modifiers: uint32, repeats: int32 });

function withRedAndBlueSwapped(color: number): number {
  return ((color & 0xff) << 16) | (color & 0xff00) | ((color >>> 16) & 0xff);
}

/** As 0xAARRGGBB. Before Symbian 9 it was kept as 0x00BBGGRR, and was always opaque. */
export const TRgb = perAbi({
  eka2: uint32,
  eka1: converted(uint32, (stored) => (withRedAndBlueSwapped(stored) | 0xff00_0000) >>> 0, withRedAndBlueSwapped),
});
export const TListItemProperties = valueStruct({ flags: uint32, color: TRgb });

/** A `TThreadId` or `TProcessId`. */
export const TObjectId = perAbi({ eka2: wrapped(int64), eka1: converted(uint32, BigInt, Number) });

export type CallBack = ValueOf<typeof TCallBack>;

export const COMMON_TYPES = {
  ...BUILT_IN_TYPES,
  TPoint,
  TSize,
  TRect,
  TTime,
  TCallBack,
  TVersion,
  TUidType,
  TKeyEvent,
  TThreadId: TObjectId,
  TProcessId: TObjectId,
  TInt64: int64,
  TListItemProperties,
  TUid: uint32,
  TChar: uint32,
  TRgb,
  TTimeIntervalMicroSeconds: TTime,
  TTimeIntervalMicroSeconds32: int32,
  TTimeIntervalSeconds: int32,
  TTimeIntervalMinutes: int32,
  TTimeIntervalHours: int32,
  TTimeIntervalDays: int32,
  TTimeIntervalMonths: int32,
  TTimeIntervalYears: int32,
  TRequestStatus: RequestStatus,
  RHandleBase: Handle,
  CBase,
  TDesC8: Des8,
  TDes8: Des8,
  TPtrC8: Des8,
  TPtr8: Des8,
  HBufC8: Des8,
  RBuf8: Des8,
  TDesC16: Des16,
  TDes16: Des16,
  TPtrC16: Des16,
  TPtr16: Des16,
  HBufC16: Des16,
  RBuf16: Des16,
};

/** As results, these are plain values rather than views. So is a `TBuf<n>`: a string. */
export const RESULT_TYPES = {
  TPtrC8: constantSpan,
  TPtrC16: constantSpan,
  TPtr8: writableSpan,
  TPtr16: writableSpan,
};

const BUFFER = /^TBuf(8|16)?<(\d+)>$/;

export function findType(name: string, types: TypeMap): GuestType | undefined {
  const buffer = BUFFER.exec(name);
  if (buffer) return buffer[1] === '8' ? Des8 : Des16;
  return types[name] ?? (COMMON_TYPES as TypeMap)[name];
}

/** The plain value type for a result, or for a `TBuf` or `TPtrC` that is passed whole. */
export function findDescriptorValueType(name: string): ValueType<unknown> | undefined {
  const buffer = BUFFER.exec(name);
  if (buffer) return textBuffer(Number(buffer[2]), buffer[1] === '8' ? 1 : 2);
  return (RESULT_TYPES as Record<string, ValueType<unknown>>)[name];
}
