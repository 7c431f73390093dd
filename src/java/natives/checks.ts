// The checks that native methods make of their arguments.
import { JavaError } from '../api.js';

export function checkRange(length: number, offset: number, count: number, kind = 'Array'): void {
  if (offset >= 0 && count >= 0 && offset + count <= length) return;
  throw new JavaError(
    `java/lang/${kind}IndexOutOfBoundsException`,
    `offset ${offset}, count ${count}, length ${length}`,
  );
}

export function outOfRange(message: string): JavaError {
  return new JavaError('java/lang/StringIndexOutOfBoundsException', message);
}

export function checkSpan(text: string, start: number, end: number): void {
  if (start < 0 || start > end || end > text.length)
    throw outOfRange(`begin ${start}, end ${end}, length ${text.length}`);
}

export function illegalArgument(message: string): JavaError {
  return new JavaError('java/lang/IllegalArgumentException', message);
}
