// RResourceFile and CResourceFile: a compiled resource file, unpacked on the host.
import { CBase, declareExports, Des8, GuestObject, HostState, newHeapDescriptorL, pointerTo } from '../../abi/index.js';
import type { Descriptor, Guest } from '../../abi/index.js';
import { wordAt } from '../../formats/byte-reader.js';
import { InputError } from '../../formats/input-error.js';
import { RESOURCE_INDEX_MASK, resourceSignature, type ResourceFile } from '../../formats/rsc/resource-file.js';
import { KErrCorrupt, KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { unpackedResources } from '../../services/files/resources.js';
import { Fs } from '../efsrv/session.js';
import { baflPanic } from './panics.js';

const BODY_SIZE = 64;

export class OpenResources {
  /** What ids carry above their index. It is zero until the signature has been confirmed. */
  offset = 0;
  readonly file: ResourceFile;

  constructor(bytes: Uint8Array) {
    try {
      this.file = unpackedResources(bytes);
    } catch (error) {
      throw error instanceof InputError ? new Leave(KErrCorrupt) : error;
    }
  }

  get signature(): { signature: number; offset: number } {
    const signature = resourceSignature(this.file);
    if (!signature) throw new Leave(KErrCorrupt);
    return signature;
  }

  find(id: number): Uint8Array | undefined {
    const offset = (id & ~RESOURCE_INDEX_MASK) >>> 0;
    return offset === 0 || offset === this.offset ? this.file.resources[(id & RESOURCE_INDEX_MASK) - 1] : undefined;
  }

  readL(id: number): Uint8Array {
    const resource = this.find(id);
    if (!resource) throw new Leave(KErrNotFound);
    return resource;
  }
}

/** Programs copy an `RResourceFile`, so its state belongs to a heap cell that it points to, as on a phone. */
const resourcesOf = new HostState<OpenResources>('resource file');

export class ResourceFileView extends GuestObject.extend('RResourceFile', {
  body: ['iImpl', pointerTo(() => GuestObject)],
}) {
  get resources(): OpenResources {
    if (!this.body) throw baflPanic('notOpened');
    return resourcesOf.of(this.body);
  }

  openL(bytes: Uint8Array): void {
    this.close();
    const resources = new OpenResources(bytes);
    this.body = new GuestObject(this.guest, this.guest.allocL(BODY_SIZE));
    resourcesOf.set(this.body, resources);
  }

  close(): void {
    if (!this.body) return;
    resourcesOf.delete(this.body);
    this.guest.heap.free(this.body.address);
    this.body = null;
  }
}

export class HeapResourceFile extends CBase.extend('CResourceFile', { file: ['iImpl', ResourceFileView] }) {
  get resources(): OpenResources {
    return this.file.resources;
  }
}

const { method, func, declarations } = declareExports({
  RResourceFile: ResourceFileView,
  CResourceFile: HeapResourceFile,
  RFs: Fs,
});
export const resourceFileExports = declarations;

type Either = ResourceFileView | HeapResourceFile;

/** A size of zero means the whole file. */
function contents(fs: Fs, { text }: Descriptor, offset: number, size: number): Uint8Array {
  const bytes = fs.client.read(text);
  return offset === 0 && size === 0 ? bytes : bytes.slice(offset, size === 0 ? undefined : offset + size);
}

export function allocResourceL(guest: Guest, resource: Uint8Array): Descriptor {
  return newHeapDescriptorL(guest, Des8, Buffer.from(resource).toString('latin1'));
}

method('RResourceFile::RResourceFile()', (file: ResourceFileView) => void (file.body = null));
method('RResourceFile::Close()', (file: ResourceFileView) => file.close());
method('RResourceFile::OpenL(RFs&, TDesC16 const&)', (file: ResourceFileView, fs: Fs, name: Descriptor) =>
  file.openL(contents(fs, name, 0, 0)),
);
method(
  'RResourceFile::OpenL(RFs&, TDesC16 const&, unsigned int, int)',
  (file: ResourceFileView, fs: Fs, name: Descriptor, offset: number, size: number) =>
    file.openL(contents(fs, name, offset, size)),
);
method('RResourceFile::Offset2() const', ({ resources }: Either) => resources.offset);
method(
  'RResourceFile::OwnsResourceId(int) const',
  ({ resources }: Either, id: number) => resources.find(id) !== undefined,
);

function newFileLC(guest: Guest, bytes: Uint8Array): HeapResourceFile {
  const created = guest.cleanup.push(guest.createL(HeapResourceFile));
  created.file.openL(bytes);
  return created;
}

function newFileL(guest: Guest, bytes: Uint8Array): HeapResourceFile {
  return guest.cleanup.popped(newFileLC(guest, bytes));
}

func(
  'CResourceFile::NewL(RFs&, TDesC16 const&, unsigned int, int)',
  (fs: Fs, name: Descriptor, offset: number, size: number, guest: Guest) =>
    newFileL(guest, contents(fs, name, offset, size)),
);
func(
  'CResourceFile::NewLC(RFs&, TDesC16 const&, unsigned int, int)',
  (fs: Fs, name: Descriptor, offset: number, size: number, guest: Guest) =>
    newFileLC(guest, contents(fs, name, offset, size)),
);
func('CResourceFile::NewL(TDesC8 const&)', (data: Descriptor, guest: Guest) => newFileL(guest, data.bytes.slice()));
method('CResourceFile::~CResourceFile()', ({ file }: HeapResourceFile) => file.close());
method('CResourceFile::Offset() const', ({ resources }: Either) => resources.offset);

for (const owner of ['RResourceFile', 'CResourceFile'] as const) {
  method(`${owner}::SignatureL() const`, ({ resources }: Either) => resources.signature.signature);
  method(
    `${owner}::OwnsResourceIdL(int) const`,
    ({ resources }: Either, id: number) => resources.find(id) !== undefined,
  );
  method(
    `${owner}::ConfirmSignatureL(int)`,
    ({ resources }: Either) => void (resources.offset = resources.signature.offset),
  );
  method(`${owner}::ConfirmSignatureL()`, ({ resources }: Either) => {
    const { offset } = resources.signature;
    if ((wordAt(resources.readL(1), 4) & RESOURCE_INDEX_MASK) !== 1) throw new Leave(KErrCorrupt);
    resources.offset = offset;
  });
  method(`${owner}::UidType() const -> TUidType`, ({ resources }: Either) => {
    const [uid1, uid2, uid3] = resources.file.uids;
    return { uid1, uid2, uid3 };
  });
  method(`${owner}::AllocReadL(int) const`, (file: Either, id: number, guest: Guest) =>
    allocResourceL(guest, file.resources.readL(id)),
  );
  method(`${owner}::AllocReadLC(int) const`, (file: Either, id: number, guest: Guest) => {
    const buffer = allocResourceL(guest, file.resources.readL(id));
    guest.cleanup.pushCell(buffer.address);
    return buffer;
  });
  method(`${owner}::ReadL(TDes8&, int) const`, (file: Either, buffer: Descriptor, id: number) =>
    buffer.setBytes(file.resources.readL(id)),
  );
}
