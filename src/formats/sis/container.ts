// The outer layer of a Symbian 9 package: a controller that describes it, and the stored files of each package in it.
import { zlibSync } from 'fflate';
import { ByteWriter } from '../byte-writer.js';
import { checkedUids, crc16 } from '../checksums.js';
import { checkSize, LIMITS } from '../limits.js';
import { arrayField, Compression, concatenate, damagedPackage, Field, field, FieldReader, SIS_UID } from './fields.js';
import { Unpacker } from './unpacker.js';

export interface SisContainer {
  uid: number;
  /** The contents of the Controller field. */
  controller: Uint8Array;
  /** The contents of each DataUnit field. */
  dataUnits: Uint8Array[];
}

export function unpackField(compressed: FieldReader, unpacker: Unpacker, subject: string): Uint8Array {
  const method = compressed.u32();
  if (method > Compression.Zlib) throw damagedPackage(`${subject} has an unknown compression method`);
  const size = compressed.u64();
  return unpacker.unpack(compressed.rest(), method === Compression.Zlib, size, subject);
}

/** The bytes of a Compressed field that come before the stored data. */
export const COMPRESSED_HEADER_BYTES = 12;

/** The contents of a Compressed field. Data that would not shrink is stored as it is. */
export function compress(data: Uint8Array): Uint8Array {
  const packed = zlibSync(data, { level: 9 });
  const shrinks = packed.length < data.length;
  const output = new ByteWriter().u32(shrinks ? Compression.Zlib : Compression.None).u64(data.length);
  return output.bytes(shrinks ? packed : data).finish();
}

export function readContainer(bytes: Uint8Array): SisContainer {
  const file = new FieldReader(bytes);
  const [, , uid] = file.repeat(4, () => file.u32());
  const contents = file.field(Field.Contents);
  // Phones ignore these two, and early tools got them wrong. zlib's checksums and the files' hashes cover the same bytes.
  contents.optional(Field.ControllerChecksum);
  contents.optional(Field.DataChecksum);
  const compressed = contents.field(Field.Compressed);
  checkSize("the package's description", new FieldReader(compressed.data).seek(4).u64(), LIMITS.controllerBytes);
  const controller = new FieldReader(unpackField(compressed, new Unpacker(), 'its description'));
  const units = contents.field(Field.Data).array(Field.DataUnit);
  const dataUnits = units.map((unit) => unit.data);
  return { uid, controller: controller.field(Field.Controller).data, dataUnits };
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
