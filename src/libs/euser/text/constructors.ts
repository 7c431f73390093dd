// TPtrC, TPtr, TBufC and TBuf: the descriptors that need no heap.
import {
  declareExports,
  type Descriptor,
  Des16,
  Des8,
  EBufCPtr,
  type Guest,
  readZeroTerminated,
} from '../../../abi/index.js';
import { scanned, WIDTHS } from './widths.js';

const { method, func, declarations } = declareExports({
  TBufCBase8: Des8,
  TBufCBase16: Des16,
  TBufBase8: Des8,
  TBufBase16: Des16,
});
export const descriptorConstructorExports = declarations;

export function checkLengths(descriptor: Descriptor, length: number, maxLength: number): void {
  if (maxLength < 0) throw descriptor.panic('maxLengthNegative', `a maximum length of ${maxLength}`);
  if (length < 0 || length > maxLength)
    throw descriptor.panic('lengthOutOfRange', `a length of ${length} where ${maxLength} is the most`);
}

function pointWritable(target: Descriptor, pointer: number, length: number, maxLength: number, type?: number): void {
  checkLengths(target, length, maxLength);
  target.pointAtWritable(pointer, length, maxLength, type);
}

export function assignConstant(target: Descriptor, text: string, maxLength: number): void {
  checkLengths(target, text.length, maxLength);
  target.constructConstant(text);
}

function constructBuffer(target: Descriptor, text: string, maxLength: number): void {
  target.constructBuffer(maxLength);
  target.setText(text);
}

for (const { bits, unit, unitSize } of WIDTHS) {
  const text = `TDesC${bits} const&` as const;
  const units = `${unit} const*` as const;
  const cString = (guest: Guest, pointer: number): string => readZeroTerminated(guest, pointer, unitSize);

  func(`User::StringLength(${units})`, (pointer: number, guest: Guest) => cString(guest, pointer).length);

  const constant = `TPtrC${bits}::TPtrC${bits}` as const;
  method(`${constant}()`, (target: Descriptor) => target.pointAt(0, 0));
  method(`${constant}(${text})`, (target: Descriptor, source: Descriptor) =>
    target.pointAt(source.pointer, source.length),
  );
  method(`${constant}(${units})`, (target: Descriptor, pointer: number, guest: Guest) =>
    target.pointAt(pointer, cString(guest, pointer).length),
  );
  method(`${constant}(${units}, int)`, (target: Descriptor, pointer: number, length: number) => {
    if (length < 0) throw target.panic('lengthNegative', `a length of ${length}`);
    target.pointAt(pointer, length);
  });

  const pointer = `TPtr${bits}::TPtr${bits}` as const;
  method(`${pointer}(${unit}*, int)`, (target: Descriptor, start: number, maxLength: number) =>
    pointWritable(target, start, 0, maxLength),
  );
  method(`${pointer}(${unit}*, int, int)`, (target: Descriptor, start: number, length: number, maxLength: number) =>
    pointWritable(target, start, length, maxLength),
  );
  method(`${pointer}(TBufCBase${bits}&, int)`, (target: Descriptor, buffer: Descriptor, maxLength: number) =>
    pointWritable(target, buffer.address, buffer.length, maxLength, EBufCPtr),
  );

  method(`TBufCBase${bits}::TBufCBase${bits}()`, (target: Descriptor) => target.constructConstant(''));
  for (const member of [`TBufCBase${bits}`, 'Copy'] as const) {
    method(`TBufCBase${bits}::${member}(${text}, int)`, (target: Descriptor, source: Descriptor, maxLength: number) =>
      assignConstant(target, scanned(source), maxLength),
    );
    method(
      `TBufCBase${bits}::${member}(${units}, int)`,
      (target: Descriptor, start: number, maxLength: number, guest: Guest) =>
        assignConstant(target, cString(guest, start), maxLength),
    );
  }

  const buffer = `TBufBase${bits}::TBufBase${bits}` as const;
  method(`${buffer}(int)`, (target: Descriptor, maxLength: number) => target.constructBuffer(maxLength));
  method(`${buffer}(${text}, int)`, (target: Descriptor, source: Descriptor, maxLength: number) =>
    constructBuffer(target, scanned(source), maxLength),
  );
  method(`${buffer}(${units}, int)`, (target: Descriptor, start: number, maxLength: number, guest: Guest) =>
    constructBuffer(target, cString(guest, start), maxLength),
  );
  method(`${buffer}(int, int)`, (target: Descriptor, length: number, maxLength: number) => {
    checkLengths(target, length, maxLength);
    target.constructBuffer(maxLength);
    target.setLength(length);
  });
}
