// Lets cucumber read feature files as people save them: with a byte-order mark, in UTF-16 or in a Windows code page.
import fs from 'node:fs';
import { Readable } from 'node:stream';
import { readingFile } from '../src/formats/input-error.js';
import { decodeUserText } from '../src/formats/user-text.js';

/**
 * Cucumber has no hook for this: it streams each file as UTF-8. Handing it converted copies would put their paths in
 * its messages and break `file:line` filters, so the one call that it makes is intercepted instead.
 */
export function decodeFeatureFiles(): void {
  const createReadStream = fs.createReadStream;
  fs.createReadStream = (path, options) => {
    const asText = typeof options === 'object' && options.encoding === 'utf-8';
    if (typeof path !== 'string' || !path.endsWith('.feature') || !asText) return createReadStream(path, options);
    return Readable.from(decoded(path)) as fs.ReadStream;
  };
}

function* decoded(path: string): Generator<Buffer> {
  yield Buffer.from(readingFile(path, () => decodeUserText(fs.readFileSync(path))));
}
