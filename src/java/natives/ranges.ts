// The checks that native methods make of offsets and counts.
import { JavaError } from '../api.js';

export function checkRange(length: number, offset: number, count: number, kind = 'Array'): void {
  if (offset >= 0 && count >= 0 && offset + count <= length) return;
  throw new JavaError(
    `java/lang/${kind}IndexOutOfBoundsException`,
    `offset ${offset}, count ${count}, length ${length}`,
  );
}

export function illegalArgument(message: string): JavaError {
  return new JavaError('java/lang/IllegalArgumentException', message);
}
