// Makes a dictionary in StarDict's format: a description, a sorted index, and the meanings in one dictzip chunk.
import { constants, crc32, deflateRawSync } from 'node:zlib';
import { type DataTable, Given } from '@cucumber/cucumber';
import type { PhoneWorld } from 'epocuke/steps';

const CHUNK_LENGTH = 58_315;
const GZIP_WITH_EXTRA_FIELD = [0x1f, 0x8b, 8, 4, 0, 0, 0, 0, 0, 3];

function dictzip(text: Buffer): Buffer {
  const chunk = deflateRawSync(text, { finishFlush: constants.Z_FULL_FLUSH });
  const extra = Uint16Array.of(12, Buffer.from('RA').readUInt16LE(), 8, 1, CHUNK_LENGTH, 1, chunk.length);
  const trailer = Uint32Array.of(crc32(text), text.length);
  const parts = [Buffer.from(GZIP_WITH_EXTRA_FIELD), Buffer.from(extra.buffer), chunk, deflateRawSync('')];
  return Buffer.concat([...parts, Buffer.from(trailer.buffer)]);
}

Given(
  'the StarDict dictionary {string} at {string}:',
  async function (this: PhoneWorld, name: string, path: string, table: DataTable) {
    const entries = table.raw();
    let offset = 0;
    const index = entries.flatMap(([word, meaning]) => {
      const place = Buffer.alloc(8);
      place.writeUInt32BE(offset);
      place.writeUInt32BE(Buffer.byteLength(meaning), 4);
      offset += Buffer.byteLength(meaning);
      return [Buffer.from(`${word}\0`), place];
    });
    const { files } = this.phone;
    await files.write(`${path}.ifo`, Buffer.from(`StarDict's dict ifo file\nbookname=${name}\nsametypesequence=m\n`));
    await files.write(`${path}.idx`, Buffer.concat(index));
    await files.write(`${path}.dict.dz`, dictzip(Buffer.from(entries.map(([, meaning]) => meaning).join(''))));
  },
);
