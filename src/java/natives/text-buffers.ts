// StringBuffer and StringBuilder, whose text is a string of the host.
import { type JavaObject, type JavaThread, natives } from '../api.js';
import { CHARACTER_BYTES } from '../heap.js';
import { checkTextLength } from '../objects.js';
import { checkSpan, outOfRange } from './checks.js';

interface TextBuffer extends JavaObject {
  host: string;
}

/** A text is joined up whenever it has grown by about an eighth, and by at least 2 to the power of this. */
const LEAST_JOIN_BITS = 8;

function checkBufferIndex(text: string, index: number): number {
  if (index >>> 0 >= text.length) throw outOfRange(`index ${index}, length ${text.length}`);
  return index;
}

function grow({ host }: TextBuffer, characters: number, thread: JavaThread): void {
  checkTextLength(host.length + characters);
  thread.heap.claim(thread, characters * CHARACTER_BYTES);
}

function append(buffer: TextBuffer, text: string, thread: JavaThread): TextBuffer {
  grow(buffer, text.length, thread);
  const { host } = buffer;
  const bits = Math.max(LEAST_JOIN_BITS, 28 - Math.clz32(host.length));
  const isDue = host.length >> bits !== (host.length + text.length) >> bits;
  // With `+` alone V8 keeps each piece apart, at 32 bytes however short it is.
  buffer.host = isDue ? [host, text].join('') : host + text;
  return buffer;
}

function replace(buffer: TextBuffer, start: number, end: number, text: string, thread: JavaThread): TextBuffer {
  const old = buffer.host;
  checkSpan(old, start, Math.min(end, old.length));
  grow(buffer, text.length, thread);
  thread.charge(old.length - start + text.length);
  buffer.host = old.slice(0, start) + text + old.slice(end);
  return buffer;
}

const BUILDER_METHODS = {
  'append(String?)': (buffer: TextBuffer, text: string | null, thread: JavaThread) => {
    thread.charge(text?.length ?? 0);
    return append(buffer, text ?? 'null', thread);
  },
  'append(char)': (buffer: TextBuffer, unit: number, thread: JavaThread) =>
    append(buffer, String.fromCharCode(unit), thread),
  'append(int)': (buffer: TextBuffer, value: number, thread: JavaThread) => append(buffer, String(value), thread),
  'replace(int, int, String)': replace,
  'toString()': ({ host }: TextBuffer) => host,
  'reverse()': (buffer: TextBuffer, thread: JavaThread) =>
    replace(buffer, 0, buffer.host.length, Array.from(buffer.host).reverse().join(''), thread),
};

export const textBufferNatives = [
  natives('java/lang/StringBuffer', BUILDER_METHODS),
  natives('java/lang/StringBuilder', BUILDER_METHODS),
  natives('java/lang/TextBuffer', {
    'start(String)': (buffer: TextBuffer, text: string) => void (buffer.host = text),
    'length()': ({ host }: TextBuffer) => host.length,
    'charAt(int)': ({ host }: TextBuffer, index: number) => host.charCodeAt(checkBufferIndex(host, index)),
    'setCharAt(int, char)': (buffer: TextBuffer, index: number, unit: number) => {
      const { host } = buffer;
      checkBufferIndex(host, index);
      buffer.host = host.slice(0, index) + String.fromCharCode(unit) + host.slice(index + 1);
    },
    'setLength(int)': (buffer: TextBuffer, length: number, thread: JavaThread) => {
      if (length < 0) throw outOfRange(`String index out of range: ${length}`);
      grow(buffer, Math.max(0, length - buffer.host.length), thread);
      buffer.host = buffer.host.slice(0, length).padEnd(length, '\0');
    },
  }),
];
