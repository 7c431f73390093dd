// java.util.zip. Node unpacks, since it checks the checksums; fflate packs, since it gives the same bytes everywhere.
import { crc32, gunzipSync, inflateSync } from 'node:zlib';
import { gzipSync, unzipSync, zipSync, zlibSync } from 'fflate';
import { FILE_TIME } from '../../formats/java/jar.js';
import { checkSize } from '../../formats/limits.js';
import { type JavaArray, JavaError, type JavaThread, natives, textOf } from '../api.js';
import { unsignedBytes } from '../conversions.js';
import { arrayOf, HEAP_BYTES, type ObjectArray } from '../objects.js';
import { checkRange } from './checks.js';

const CYCLES_PER_BYTE = 30;

function unpacking<T>(unpack: () => T): T {
  try {
    return unpack();
  } catch (error) {
    throw new JavaError('java/util/zip/ZipException', (error as Error).message);
  }
}

export default [
  natives('java/util/zip/Archives', {
    'crc(int, byte[], int, int)': (
      crc: number,
      bytes: Int8Array,
      offset: number,
      count: number,
      thread: JavaThread,
    ) => {
      checkRange(bytes.length, offset, count);
      thread.charge(count);
      return count === 0 ? crc : crc32(bytes.subarray(offset, offset + count), crc >>> 0);
    },
    'inflate(byte[], boolean)': (bytes: Int8Array, isGzip: boolean, thread: JavaThread) => {
      const plain = unpacking(() => (isGzip ? gunzipSync : inflateSync)(bytes, { maxOutputLength: HEAP_BYTES }));
      thread.charge(plain.length * CYCLES_PER_BYTE);
      return new Int8Array(plain);
    },
    'deflate(byte[], boolean)': (bytes: Int8Array, isGzip: boolean, thread: JavaThread) => {
      thread.charge(bytes.length * CYCLES_PER_BYTE);
      return isGzip ? gzipSync(unsignedBytes(bytes), { mtime: 0 }) : zlibSync(unsignedBytes(bytes));
    },
    'unzip(byte[])': (archive: Int8Array, thread: JavaThread) => {
      const { vm } = thread;
      const names: string[] = [];
      let total = 0;
      const files = unpacking(() =>
        unzipSync(unsignedBytes(archive), {
          filter: ({ name, size, originalSize }) => {
            checkSize('the unpacked archive', (total += Math.max(size, originalSize)), HEAP_BYTES);
            return names.push(name) > 0;
          },
        }),
      );
      thread.charge(total * CYCLES_PER_BYTE);
      const parts = names.flatMap((name) => [
        vm.newString(name),
        arrayOf(vm.classes.load('[B'), new Int8Array(files[name])),
      ]);
      return arrayOf(vm.classes.load('[Ljava/lang/Object;'), parts);
    },
    'zip(Object[])': ({ data }: ObjectArray, thread: JavaThread) => {
      const files: Record<string, Uint8Array> = Object.create(null);
      for (let index = 0; index < data.length; index += 2) {
        const contents = (data[index + 1] as JavaArray<Int8Array>).data;
        thread.charge(contents.length * CYCLES_PER_BYTE);
        files[textOf(data[index]!)] = unsignedBytes(contents);
      }
      return zipSync(files, { mtime: FILE_TIME });
    },
  }),
];
