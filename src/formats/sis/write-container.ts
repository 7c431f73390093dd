// Writes the outer layer of a Symbian 9 package. fflate, unlike Node's zlib, gives the same bytes on every host.
import { zlibSync } from 'fflate';
import { ByteWriter } from '../byte-writer.js';
import { checkedUids, crc16 } from '../checksums.js';
import type { SisContainer } from './container.js';
import { arrayField, Compression, concatenate, Field, field, FieldReader, SIS_UID } from './fields.js';

/** The bytes of a Compressed field that come before the stored data. */
export const COMPRESSED_HEADER_BYTES = 12;

/** The contents of a Compressed field. Data that would not shrink is stored as it is. */
export function compress(data: Uint8Array): Uint8Array {
  const packed = zlibSync(data, { level: 9 });
  const shrinks = packed.length < data.length;
  const output = new ByteWriter().u32(shrinks ? Compression.Zlib : Compression.None).u64(data.length);
  return output.bytes(shrinks ? packed : data).finish();
}

export function writeContainer(container: SisContainer): Uint8Array {
  const checksum = (type: Field, raw: Uint8Array): Uint8Array => field(type, new ByteWriter().u16(crc16(raw)).finish());
  const controller = field(Field.Compressed, compress(field(Field.Controller, container.controller)));
  const units = container.dataUnits.map((unit) => field(Field.DataUnit, unit));
  const data = field(Field.Data, arrayField(Field.DataUnit, units));
  const checksums = [checksum(Field.ControllerChecksum, controller), checksum(Field.DataChecksum, data)];
  return concatenate([checkedUids([SIS_UID, 0, container.uid]), field(Field.Contents, ...checksums, controller, data)]);
}

/** Splits a controller before its last field, the index of its data unit, which no signature covers. */
export function withoutDataIndex(controller: Uint8Array): Uint8Array {
  const start = controller.length - 12;
  new FieldReader(controller).seek(start).field(Field.DataIndex);
  return controller.subarray(0, start);
}
