// Decodes source files, and says where in them a fault lies.
import { isUtf8 } from 'node:buffer';
import { InputError } from '../formats/input-error.js';
import { decodeAs, wideEncodingOf } from '../formats/user-text.js';
import { displayPath, readInput } from './project-files.js';

export interface Place {
  file: string;
  line: number;
}

export type Warn = (message: string) => void;

export function describePlace({ file, line }: Place): string {
  return `${displayPath(file)}:${line}`;
}

export function errorAt(place: Place, cause: string): InputError {
  return new InputError(`${describePlace(place)}: ${cause}`);
}

/** Puts the place in front of whatever `work` refuses. */
export function reportingAt<T>(place: Place, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? errorAt(place, error.message) : error;
  }
}

/** The Unicode form that a byte-order mark or the zero bytes of UTF-16 give away. */
export function declaredEncodingOf(bytes: Uint8Array): string | undefined {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 'utf-8' : wideEncodingOf(bytes);
}

/** Comments are often in the author's code page, so no 8-bit text is refused: what is not UTF-8 is read in `codePage`. */
export function decodeSource(bytes: Uint8Array, codePage: string = 'windows-1252'): string {
  const encoding = declaredEncodingOf(bytes) ?? (isUtf8(bytes) ? 'utf-8' : codePage);
  const text = encoding === 'utf-8' ? new TextDecoder().decode(bytes) : decodeAs(bytes, encoding);
  return withPlainLineEnds(text);
}

/** Also drops the end-of-file mark that DOS editors leave. */
export function withPlainLineEnds(text: string): string {
  return text.replace(/\r+\n?/g, '\n').replaceAll('\x1a', '');
}

export function readSource(path: string, codePage?: string): string {
  return decodeSource(readInput(path), codePage);
}
