// Writes the big-endian numbers and the texts of class files and of Java's data streams.
import { encodeModifiedUtf8 } from './modified-utf8.js';

export function u16(value: number): number[] {
  return [(value >> 8) & 0xff, value & 0xff];
}

export function u32(value: number): number[] {
  return [...u16(value >> 16), ...u16(value)];
}

export function utf(text: string): number[] {
  const bytes = encodeModifiedUtf8(text);
  return [...u16(bytes.length), ...bytes];
}
