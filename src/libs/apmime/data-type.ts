// TDataType: a MIME type, or the UID of the application that a native document belongs to.
import { declareExports, Des8, GuestObject, int32, textBuffer, uint32 } from '../../abi/index.js';

const MAX_LENGTH = 256;
const NATIVE = /^x-epoc\/x-app(-?\d+)$/i;

export class DataType extends GuestObject.extend('TDataType', {
  name: ['iDataType', textBuffer(MAX_LENGTH, 1)],
  uid: ['iUid', uint32],
}) {
  set(name: string): void {
    Object.assign(this, { name, uid: Number(NATIVE.exec(name)?.[1] ?? 0) >>> 0 });
  }

  equals(other: DataType): boolean {
    return this.name.toLowerCase() === other.name.toLowerCase();
  }
}

export class RecognitionResult extends GuestObject.extend('TDataRecognitionResult', {
  type: ['iDataType', DataType],
  confidence: ['iConfidence', int32],
}) {}

export const NOT_RECOGNIZED = -0x8000_0000;

export function nativeType(uid: number): string {
  return `x-epoc/x-app${uid | 0}`;
}

const { method, declarations } = declareExports({ TDataRecognitionResult: RecognitionResult, TDataType: DataType });
export const dataTypeExports = declarations;

method('TDataType::TDataType()', (type) => type.set(''));
method('TDataType::TDataType(TDataType const&)', (type, { name }) => type.set(name));
method('TDataType::TDataType(TDesC8 const&)', (type, { text }) => type.set(text));
method('TDataType::TDataType(TUid)', (type, uid) => type.set(nativeType(uid)));
method('TDataType::Des() const -> TBuf<256>', ({ name }) => name);
method('TDataType::Des8() const -> TPtrC8', (type) => type.as(Des8));
method('TDataType::Uid() const', ({ uid }) => uid);
method('TDataType::IsNative() const', ({ uid }) => uid !== 0);
method('TDataType::operator==(TDataType const&) const', (type, other) => type.equals(other));
method('TDataType::operator!=(TDataType const&) const', (type, other) => !type.equals(other));

method('TDataRecognitionResult::Reset()', (result) => {
  result.type.set('');
  result.confidence = NOT_RECOGNIZED;
});
