// The resource files that an application has open, together with the system's own.
import { InputError } from '../../formats/input-error.js';
import type { AbiName } from '../../formats/ordinal-table.js';
import {
  findResource,
  RESOURCE_INDEX_MASK,
  type ResourceFile,
  resourceSignature,
} from '../../formats/rsc/resource-file.js';
import { ResourceReader } from '../../formats/rsc/resource-reader.js';
import { hex } from '../../kernel/backtrace.js';
import { KErrCorrupt } from '../../kernel/errors.js';
import { Leave, Unimplemented } from '../../kernel/failures.js';
import { unpackedResources } from '../../services/files/resources.js';
import { baflPanic } from '../bafl/panics.js';
import { conePanic } from './panics.js';
import { systemFileOf, systemResource } from './system-resources/index.js';

/** Turns a parser's complaint into the failure that the guest would get. */
function parsing<T>(parse: () => T, failure: () => unknown): T {
  try {
    return parse();
  } catch (error) {
    throw error instanceof InputError ? failure() : error;
  }
}

export class Resources {
  /** By the offset that their ids carry. */
  private readonly files = new Map<number, { readonly file: ResourceFile; uses: number }>();

  constructor(private readonly abi: AbiName) {}

  /** Returns the file's offset. A second file with the same `NAME` only counts as another use of the first. */
  addL(bytes: Uint8Array, name: string): number {
    const file = parsing(
      () => unpackedResources(bytes),
      () => new Leave(KErrCorrupt),
    );
    const offset = resourceSignature(file)?.offset;
    if (!offset) throw conePanic('ResourceFileHasNullName', `${name} has no NAME or no RSS_SIGNATURE`);
    const entry = this.files.get(offset) ?? { file, uses: 0 };
    entry.uses++;
    this.files.set(offset, entry);
    return offset;
  }

  remove(offset: number): void {
    if (offset === 0) return;
    const entry = this.files.get(offset >>> 0);
    if (!entry) throw conePanic('UnknownResourceFile', `no resource file with the offset ${hex(offset)} is open`);
    if (--entry.uses === 0) this.files.delete(offset >>> 0);
  }

  /** An id with no offset belongs to the first file that has so many resources. */
  find(id: number): Uint8Array | undefined {
    if (id === (id & RESOURCE_INDEX_MASK))
      return [...this.files.values()].map(({ file }) => findResource(file, id)).find(Boolean);
    const entry = this.files.get((id & ~RESOURCE_INDEX_MASK) >>> 0);
    return entry ? findResource(entry.file, id) : systemResource(id, this.abi);
  }

  bytes(id: number): Uint8Array {
    const found = this.find(id);
    if (found) return found;
    const systemFile = systemFileOf(id);
    if (systemFile) throw new Unimplemented(`resource ${hex(id)} of ${systemFile}`);
    throw conePanic('NoResourceFileForId', `no open resource file has the resource ${hex(id)}`);
  }

  reader(id: number): ResourceReader {
    return new ResourceReader(this.bytes(id));
  }

  /** A resource that ends too soon panics, as it does under `TResourceReader`. */
  parse<T>(id: number, read: (reader: ResourceReader, open: (id: number) => ResourceReader) => T): T {
    return parsing(
      () => read(this.reader(id), (other) => this.reader(other)),
      () => baflPanic('pastResourceEnd'),
    );
  }

  /** A TBUF. */
  text(id: number): string {
    return this.reader(id).buf();
  }
}
