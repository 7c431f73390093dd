import { expect, it } from 'vitest';
import { ByteWriter } from '../../formats/byte-writer.js';
import { recognize } from './recognition.js';

const typeOf = (name, text) => recognize(name, Buffer.from(text, 'latin1'))?.type;

it('believes the contents before the name', () => {
  expect(typeOf('C:\\a.txt', '\x89PNG\r\n')).toBe('image/png');
  expect(typeOf('C:\\a.TXT', 'hello')).toBe('text/plain');
  expect(typeOf('C:\\a', 'hello')).toBeUndefined();
});

it("names a document's application", () => {
  const uids = new ByteWriter().words([0x10000037, 0x10003a12, 0x101]).finish();
  expect(recognize('C:\\a', uids).type).toBe('x-epoc/x-app257');
});
