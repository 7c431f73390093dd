// The outer layer of a Symbian 9 package: a controller that describes it, and the stored files of each package in it.
import { checkSize, LIMITS } from '../limits.js';
import { Compression, damagedPackage, Field, FieldReader } from './fields.js';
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
